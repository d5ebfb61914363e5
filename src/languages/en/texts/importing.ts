import { button } from '../../button';
import { plural } from './plural';
import { importTexts } from './window-imports';

const listed = (lines: string[]): string => lines.map((line) => `“${line}”`).join(', ');

export const importing = {
  ...importTexts,
  objections: {
    unread: 'I could not read this as something to do or to check in the page.',
    noCheck: 'This expected result reads as an action, and not as something to check.',
    passedOver: (words: string[]): string => `I found no check for ${listed(words)}.`,
    strayPlace: (place: string): string => `I would have looked at “${place}”, which the result does not seem to mean.`,
    neverSeen: (text: string): string => `“${text}” was never in the page, so a check that it is gone could not fail.`,
    box: 'This is about a box of the browser’s own. The test answers that box, and cannot check its words.',
    upload: 'It uploads a file from this computer, which only you can choose.',
    otherSite: (site: string): string => `It goes to ${site}, which is not the site that you confirmed.`,
    noValue: (words: string): string => `“${words}” stands for a value, and I could not tell which.`,
    twice: (field: string): string => `It would type into “${field}” again, and undo what was just typed there.`,
    unusedData: 'No step of the case used this test data.',
    table: 'I could not tell what to do with the table of this step.',
    note: 'The page does not show whether this holds. Confirm it, or show how to bring it about.',
    noAccount: 'It names no user and password to sign in with. Show how once, or use a saved login.',
    notSignedIn: 'The site still asks for a password after signing in with this account.',
    otherAnswer: (reason: string): string => `Your earlier answer does not hold here. ${reason}`,
    dialog: (message: string): string =>
      `The page asks “${message.slice(0, 200)}”, and the case does not say what to answer.`,
    noSteps: 'The case has no steps to do.',
    unusedColumn: (heading: string): string =>
      `No step came to use the column “${heading}” of its examples, so every row would do the same.`,
  },
  choices: (labels: string[]): string => `It may mean: ${labels.join('; ')}.`,
  savedWith: (hasCheck: boolean, leftOut: string[]): string =>
    [hasCheck ? '' : 'It checks nothing.', leftOut.length > 0 ? `Left out: ${listed(leftOut)}.` : ''].join(' ').trim(),
  results: {
    passed: 'Passed',
    partly: 'Passed in part',
    unchecked: 'Not checked',
    failed: 'Failed',
    needsHelp: 'Needs help',
    notRun: 'Not run',
    at: (line: string | undefined, reason: string): string => (line === undefined ? reason : `At “${line}”: ${reason}`),
    asExpected: (leftOut: string[]): string =>
      leftOut.length > 0 ? `As expected, but these were left out: ${listed(leftOut)}.` : 'As expected.',
    noCheck: (leftOut: string[]): string =>
      `The steps worked, and nothing was checked.${leftOut.length > 0 ? ` Left out: ${listed(leftOut)}.` : ''}`,
  },
  read: (file: string, cases: number): string =>
    `Read ${plural(cases, 'case')} from ${file}. Look them over, then confirm the address of the site. Nothing runs before that.`,
  noFile: 'Say which file, as in /aee import cases.xlsx, or drop one on the window.',
  notAbsolute: (file: string): string => `Give the whole path of ${file}, or drop the file on the window.`,
  busy: 'Cases are being imported. Wait for them, or stop that import first.',
  tryOn: (url: string): string => `Try them on ${url}`,
  assumed: (lines: string[]): string => `I took it that this holds: ${listed(lines)}.`,
  starting: (cases: number, url: string): string => `Trying ${plural(cases, 'case')} on ${url}.`,
  summary: (file: string, counts: string, isStopped: boolean): string =>
    `${isStopped ? `The import of ${file} was stopped` : `Imported ${file}`}: ${counts}.`,
  helpWaits: (lines: number): string => `${lines === 1 ? 'One line needs' : `${lines} lines need`} your help.`,
  secrets: (names: string[]): string =>
    `The passwords became secrets, and are in no script. Outside this window, give them as ${names.join(', ')}.`,
  resultsAt: (path: string): string => `Results: ${path}`,
  help: {
    none: 'No line needs help.',
    at: (title: string, line: string, cases: number): string =>
      `${title} has come to “${line}”.${cases > 1 ? ` Your answer serves ${cases} cases.` : ''}`,
    showStep: 'Tell me what to do here, point at it, or turn on Record my clicks. Then say done.',
    showCheck: 'Pick a check, tell me what to look for, or point at it. Then say done.',
    nothingShown: 'Nothing has been recorded for this line yet. Show it, or leave it out.',
    needsCheck: 'An expected result needs a check. Say what to look for, or leave the line out.',
    saved: (title: string, name: string): string => `${title} is saved as ${name}.`,
    ended: (title: string, reason: string): string => `${title} is not saved. ${reason}`,
    retrying: (cases: number): string => `Trying ${plural(cases, 'other case')} with this answer.`,
    left: 'The case is left as it was.',
    markedFailed: 'You marked this result as not holding.',
  },
  buttons: {
    help: button('Help with the next line', '/aee import help'),
    done: button('That is the whole line', 'Done'),
    leaveOut: button('Leave this line out', 'Skip'),
    holds: button('It holds', 'Skip'),
    fails: button('The site is wrong here', '/aee import failed'),
    runAll: button('Run all tests', '/aee run all tests'),
  },
};
