// What the window says about running tests.

import { plural } from './plural';

/** Reports and the command line say these too. */
export const runTexts = {
  statuses: {
    passed: 'Passed',
    repaired: 'Repaired',
    unsteady: 'Unsteady',
    differed: 'Differed',
    failed: 'Failed',
    skipped: 'Skipped',
    waiting: 'Not run',
    running: 'Running',
  },
  counts: (counts: [status: string, tests: number][]): string =>
    counts.map(([status, tests]) => `${tests} ${status.toLowerCase()}`).join(', '),
  duration: (seconds: number): string =>
    seconds < 60
      ? `${Math.max(1, Math.round(seconds))} s`
      : `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`,
  unsteady: 'It failed, and passed when it was tried once more. This is the failure.',
  step: (number: number, text: string): string => `Step ${number}: ${text}`,
  row: (number: number): string => `row ${number}`,
  consoleErrors: 'Console errors',
  failedRequests: 'Failed requests',
  copyBug: 'Copy as bug report',
  bugCopied: 'The bug report is on the clipboard.',
};

export const windowRuns = {
  ...runTexts,
  runAll: 'Run all',
  runTicked: (count: number): string => `Run ${count} ticked`,
  runTag: (tag: string): string => `Run ${tag}`,
  runFailed: (count: number): string => `Run ${count} failed`,
  title: (environment?: string): string => (environment ? `Test run on ${environment}` : 'Test run'),
  phases: { running: 'Running', finished: 'Finished', stopped: 'Stopped' },
  tests: 'Tests of this run',
  progress: (done: number, total: number): string => `${done} of ${plural(total, 'test')} done`,
  timeLeft: (time: string): string => `about ${time} left`,
  stepOf: (step: number, steps: number): string => `Step ${step} of ${steps}`,
  opening: 'Opening the site',
  usable: 'You can close this and go on working.',
  show: 'Last run',
  running: 'Running the tests…',
  result: {
    open: 'Show the last result',
    never: 'This test has not run yet.',
    noDetails: 'No details of this result were kept. Run the test to get them.',
    lastRun: (date: string): string => `last run ${date}`,
    saved: (date: string): string => `saved ${date}`,
    history: 'Last ten results',
    runAgain: 'Run again',
    checkScript: 'Check the script file',
    steps: 'Steps of the test',
    fullSize: 'Show at full size',
  },
  repairs: {
    title: 'Repairs',
    waiting: (count: number): string => `${plural(count, 'repair')} to review`,
    review: 'Review',
    lead: 'These steps found their element under another name or in another place. Accept changes the script and the record, and keeps the earlier ones in the history folder. After Refuse, the step fails instead.',
    none: 'No repair is waiting.',
    before: 'Before',
    after: 'After',
    accept: 'Accept',
    acceptAlike: (count: number): string => `Accept all ${count} like this`,
    refuse: 'Refuse',
    accepted: (name: string): string => `${name} has been updated.`,
    refused: (name: string): string => `${name} stays as it is.`,
  },
  environments: {
    title: 'Environments',
    picker: 'Run on',
    recorded: 'The recorded site',
    gone: (name: string): string => `${name} (missing)`,
    manage: 'Edit environments',
    lead: 'An environment runs your tests on another site, such as staging, with its own values for variables.',
    add: 'Add an environment',
    edit: 'Edit',
    remove: (name: string): string => `Delete ${name}`,
    name: 'Name',
    baseUrl: 'Base address',
    baseUrlHint: 'It takes the place of the site that each test was recorded on.',
    values: 'Values',
    valuesHint:
      'One name=value on each line. Other variables keep their recorded samples. Secrets are asked for at the run.',
    badLine: (line: number): string => `Line ${line} of the values is not name=value.`,
    trust: 'Accept its certificate even if it is not trusted',
  },
};
