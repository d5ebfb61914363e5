import type { Device } from '../../../shared/device';

import { button } from '../../button';
import { plural } from './plural';
import { runTexts } from './window-runs';

export const runs = {
  ...runTexts,
  /** Where a test went wrong, and how. */
  atStep: (step = 0, description = '', reason = ''): string =>
    step > 0 ? `Step ${step} (${description}): ${reason}` : reason,
  starting: (tests: number, environment?: string): string =>
    `Running ${plural(tests, 'test')}${environment ? ` on ${environment}` : ''}.`,
  summary: (counts: string, tests: number, time: string, environment?: string): string =>
    `Ran ${plural(tests, 'test')}${environment ? ` on ${environment}` : ''} in ${time}: ${counts}.`,
  stopped: (counts: string): string => `The run was stopped: ${counts}.`,
  item: (name: string, status: string, words: string): string => `${name}: ${status}. ${words}`,
  more: (names: string[]): string => `The report has the others: ${names.join(', ')}.`,
  repairsWait: 'Nothing was changed. The repairs wait in the app for you to accept or refuse them.',
  notKept: (cause: string): string => `Results could not be written. ${cause}`,
  reportAt: (path: string): string => `Report: ${path}`,
  skipped: {
    secrets: (names: string[]): string => `It needs the secret ${names.join(', ')}, which was not given.`,
    values: (names: string[]): string => `It needs a value for ${names.join(', ')}, which was not given.`,
    upload: (files: string[]): string =>
      `It would upload ${files.join(', ')}, which you have not chosen on this computer. Step through it once, or pass --allow-uploads on the command line.`,
    otherLogin: (login: string, host: string, wanted: string, url: string): string =>
      `The saved login “${login}” is for ${host}. Save one for this site with: /aee storage ${wanted} ${url}`,
    staleRow: (name: string): string => `Its data rows have a value for ${name}, which is none of its variables.`,
    fixedSite: 'This script has no record and does not read AUTO_E2E_BASE_URL, so it cannot run on another site.',
    stopped: 'The run was stopped before this test ended.',
  },
  failed: {
    noSteps: 'Its record has no steps, so nothing was tested.',
    leftEnvironment: (site: string): string =>
      `The page left this environment for ${site}, where the test was recorded, so the test went no further.`,
    browserLost: 'The browser closed in the middle of this test.',
    expiredLogin: (name: string): string =>
      `The site asks for a password, so the saved login “${name}” may have expired.`,
  },
  rows: {
    unknownHeadings: (headings: string[], test: string, variables: string[]): string =>
      `${test} has no variable for the column ${headings.join(', ')}. ${variables.length > 0 ? `Its variables are ${variables.join(', ')}.` : 'It has no variables.'}`,
    none: 'The sheet has headings, and no row under them.',
    tooMany: (limit: number): string => `The sheet has more than ${limit} rows. Split it.`,
    needsTest: 'Name the test that the data rows are for.',
    which: (file: string, rows: number, tests: string[], environment = 'the recorded site'): string =>
      `${file} has ${plural(rows, 'data row')} for the variables of ${tests.join(', ')}. ${tests.length > 1 ? 'Which test shall I run' : 'Shall I run it'} once for each row on ${environment}?`,
    at: (row: number, reason: string): string => `Data row ${row}: ${reason}`,
  },
  noBrowser:
    'No browser could be started. Install Chrome, Edge or Chromium, or set AUTO_E2E_BROWSER to the path of one.',
  noTests: (folder: string): string => `There are no saved tests in ${folder}.`,
  noneFailed: 'No test failed when it last ran.',
  noneTicked: 'No test is ticked. Tick some under Saved tests first.',
  noneOfBoth: 'No test fits all of that.',
  which: 'Say which tests to run: all, the failed ones, the ticked ones, a tag or a name.',
  confirm: (leftOver: string, names: string[], environment = 'the recorded site'): string =>
    `${leftOver && `I found no part for “${leftOver}”. `}Shall I run ${names.length > 5 ? plural(names.length, 'test') : names.join(', ')} on ${environment} now?`,
  noMatch: (words: string): string => `No test, tag or environment is called “${words}”, so nothing was run.`,
  unknownVariable: (name: string): string => `No test has a variable called ${name}.`,
  alreadyRunning: 'Tests are running already. Wait for them, or stop that run first.',
  cancelled: 'Nothing was run.',
  secrets: {
    title: 'Secrets for this run',
    needed: (names: string[]): string =>
      `These tests need ${names.join(', ')}. You are asked only once. Leave one empty to skip the tests that need it.`,
    forgotten: 'The secrets are forgotten, so the next run asks for them.',
  },
  buttons: {
    runAll: button('Run all tests', '/aee run all tests'),
    runFailed: (which: string, environment?: string) =>
      button('Run the failed tests again', `/aee run ${which}${environment ? ` on ${environment}` : ''}`),
  },
  report: {
    title: 'Test run',
    unfinished: 'This run did not reach its end.',
    failedTitle: (failed: number, tests: number): string => `${failed} of ${plural(tests, 'test')} failed`,
    incomplete: (run: number, tests: number): string => `Only ${run} of ${plural(tests, 'test')} ran`,
    passedTitle: (tests: number): string => (tests === 1 ? 'The test passed' : `All ${tests} tests passed`),
    steps: (steps: number): string => `All steps (${steps})`,
    bugReport: 'Text of the bug report',
  },
  bug: {
    title: (name: string, step?: string): string => (step ? `${name} fails at: ${step}` : `${name} fails`),
    where: (url: string, environment?: string): string => `Site: ${url}${environment ? ` (${environment})` : ''}`,
    when: (date: string): string => `Time: ${date}`,
    device: ({ locale, timeZone, screen }: Device): string =>
      `Browser: Chromium, ${screen} size, ${locale}, ${timeZone}`,
    values: (values: string[]): string => `Values: ${values.join(', ')}`,
    steps: 'Steps to reproduce:',
    open: (url: string): string => `Open ${url}`,
    expected: 'Expected:',
    works: (step: string): string => `This works as it did when it was recorded: ${step}`,
    actual: 'Actual:',
    heading: (title: string): string => `${title}:`,
  },
};
