// What the window says about importing test cases.
import { plural } from './plural';

/** The chat and the command line say these too. */
export const importTexts = {
  statuses: { saved: 'Saved', needsHelp: 'Needs help', failed: 'Failed', running: 'Trying', waiting: 'Not tried' },
  counts: ({
    saved,
    needsHelp,
    failed,
    waiting,
  }: Record<'saved' | 'needsHelp' | 'failed' | 'waiting', number>): string =>
    [
      `${saved} saved`,
      needsHelp > 0 && `${needsHelp} ${needsHelp === 1 ? 'needs' : 'need'} help`,
      failed > 0 && `${failed} failed`,
      waiting > 0 && `${waiting} not tried`,
    ]
      .filter(Boolean)
      .join(', '),
};

export const windowImports = {
  ...importTexts,
  invitation: 'Have test cases already?',
  formats: 'Drop an Excel, CSV, Gherkin or Markdown file here.',
  choose: 'Import cases',
  sample: 'Try a sample sheet',
  show: 'Import',
  unfinished: 'An import is not finished',
  left: (cases: number): string => `${plural(cases, 'case')} left`,
  reopen: 'Open it',
  phases: { review: 'Read', running: 'Running', stopped: 'Stopped', finished: 'Finished' },
  read: (cases: number): string => `${plural(cases, 'case')} read`,
  address: 'Address of the site',
  warning: 'Each case is really done on this site, so use one that is meant for testing.',
  remember: 'Remember the passwords of this file on this computer',
  start: (cases: number): string => (cases > 0 ? `Try ${plural(cases, 'case')}` : 'Try the cases'),
  goOn: 'Go on',
  again: 'Try the rest again',
  progress: (done: number, total: number): string => `${done} of ${plural(total, 'case')} tried`,
  results: 'Save results',
  resultsSaved: 'A copy of the sheet with the results is in the reports folder.',
  run: 'Run all tests',
  columns: (name: string): string => (name ? `Columns of ${name}` : 'Columns'),
  column: (number: number): string => `Column ${number}`,
  columnRoles: {
    id: 'Id',
    title: 'Title',
    before: 'Precondition',
    steps: 'Steps',
    data: 'Test data',
    expected: 'Expected result',
    tags: 'Tags',
    other: 'Not used',
  },
  queue: 'Lines that need help',
  queueHint: 'The most needed come first. Showing a line does the lines before it again.',
  moreLines: (lines: number): string => `and ${plural(lines, 'more line')}`,
  roles: { before: 'Precondition', note: 'Precondition', step: 'Step', expected: 'Expected' },
  frees: (cases: number): string => plural(cases, 'case'),
  help: 'Show me',
  holds: 'It holds',
  confirmNotes: (notes: number): string => `All ${notes} preconditions hold`,
  leaveOut: 'Leave out',
  useLogin: (name: string): string => `Use login ${name}`,
  cases: 'Cases',
  all: 'All',
  filter: 'Show',
  range: (from: number, to: number, total: number): string => `${from}–${to} of ${total}`,
  previous: 'Previous cases',
  next: 'Next cases',
  examples: (rows: number): string => `Runs once for each of ${plural(rows, 'row')}.`,
  look: 'Open it at this line',
  forget: 'Forget my answers and try again',
  helping: (line: string): string => `Showing: ${line}`,
  lineDone: 'Line done',
};
