import type { DifferenceKind } from '../../../shared/difference';
import { plural } from './plural';

const differences: Record<DifferenceKind, (expected: string, actual: string) => string> = {
  error: (_, actual) => `The page reports a problem: “${actual}”.`,
  errorMissing: (expected) => `The recorded error did not appear: “${expected}”.`,
  otherMessage: (expected, actual) => `The page says “${actual}” instead of “${expected}”.`,
  wrongPage: (expected, actual) => `It led to ${actual} instead of ${expected}.`,
  stayed: (expected, actual) => `The page stayed on ${actual} instead of going to ${expected}.`,
  formStayed: (_, actual) => `The form is still there (${actual}).`,
  formMissing: (expected) => `These fields did not appear: ${expected}.`,
  signInWall: () => 'The page asks for a password, and did not in the record.',
  heading: (expected, actual) =>
    actual ? `The page shows “${actual}” instead of “${expected}”.` : `“${expected}” did not appear.`,
  dialogMissing: (expected) => `The dialog “${expected}” did not open.`,
  dialogStayed: (_, actual) => `The dialog “${actual}” is still open.`,
  noticeMissing: (expected) => `The message “${expected}” did not appear.`,
  emptyResult: (expected) =>
    expected
      ? `There are no results, where the record has ${expected}.`
      : 'There are no results, where the record has some.',
  notEmpty: (_, actual) => `The list should be empty now, but has ${plural(Number(actual), 'row')}.`,
  listUnchanged: (expected, actual) =>
    `The list still has ${plural(Number(actual), 'row')}, where the record has ${expected}.`,
  fieldValue: (expected, actual) => `The field holds “${actual}” instead of “${expected}”.`,
  fieldTicked: () => 'The box is ticked, and was not in the record.',
  fieldUnticked: () => 'The box is not ticked, and was in the record.',
  dataEmpty: (expected, actual) => `The data is ${actual}, where the record has ${expected}.`,
  dataShape: (expected, actual) => `The data is of another kind: ${actual}, where the record has ${expected}.`,
  downloadMissing: (expected) => `No file was downloaded; the record has ${expected}.`,
  otherDownload: (expected, actual) => `${actual} was downloaded instead of ${expected}.`,
  nothingHappened: () => 'The page stayed as it was.',
  textMissing: (expected) => `“${expected}” is not on the page.`,
};

export const replay = {
  differences,
  opened: (name: string, url: string, steps: number): string =>
    `Replaying ${name} on ${url}: ${plural(steps, 'step')}.`,
  nothingToReplay: (name: string): string => `The record ${name} has no steps to replay.`,
  variables: (samples: string[]): string => `Variables: ${samples.join(', ')}. You can change them before running.`,
  howTo: 'Say “next” for one step, “run all” for the rest, or give an instruction of your own in its place.',
  next: (number: number, total: number, step: string): string => `Next, step ${number} of ${total}: ${step}`,
  rows: {
    matched: (number: number, step: string): string => `Step ${number} matched the record: ${step}`,
    accepted: (number: number, step: string): string => `Accepted the difference in step ${number}: ${step}`,
    leftOut: (number: number, step: string): string => `Left out step ${number}: ${step}`,
    added: (number: number, step: string): string => `Added as step ${number}: ${step}`,
  },
  repaired: (repair: string): string => `Repaired: ${repair}`,
  foundAgain: (target: string): string => `${target} has changed in the page and was found again.`,
  foundAs: (before: string, after: string): string => `${before} is now ${after}.`,
  mismatch: (number: number, step: string): string => `Step ${number} does not match the record: ${step}`,
  question: 'Continue and accept the difference, adjust the step, or stop?',
  lost: (candidates: string[], fact = 'Its element is not in the page as it was recorded.'): string =>
    `${fact} It may now be: ${candidates.join('; ')}.`,
  whichCandidate:
    'Choose one by its number, and I will do the step on it. Or continue without doing the step, adjust it, or stop?',
  checks: {
    question:
      'This check failed. Continue keeps it in the script and marks the test as failed. Adjust lets you change it, and “skip” removes it. Continue, adjust, or stop?',
    questionIfLost:
      'This check could not be made, so no script can have it. Continue marks the test as failed, and saves the other steps under a new name. Adjust lets you give another check, and “skip” removes it. Continue, adjust, or stop?',
    adjusting: (number: number, step: string): string =>
      `Tell me the check to make in place of step ${number} (${step}). Any other step is added before it. You can also put the page right and try again, or say “skip” to remove the check.`,
    kept: (number: number, step: string): string =>
      `Step ${number} failed. The check stays in the script, and the test is marked as failed: ${step}`,
    lost: (number: number, step: string): string =>
      `The check in step ${number} could not be made, and the test is marked as failed: ${step}`,
    removed: (number: number, step: string): string => `Removed the check in step ${number} from the script: ${step}`,
  },
  opinion: (same: boolean, reason: string): string =>
    `Claude thinks this is ${same ? 'the same outcome' : 'a real difference'}: ${reason}`,
  consent: (number: number, files: string[], host: string): string =>
    `Step ${number} would upload ${files.join(', ')} from this computer to ${host}, and you have not chosen that here before. Continue and upload, adjust the step, or stop?`,
  unaskedUpload: (files: string[]): string =>
    `This message would upload ${files.join(', ')} from this computer, so it was not carried out. To upload, adjust the step and say so yourself.`,
  notWebAddress: (url: string): string => `“${url}” is not an http or https address, so it was not opened.`,
  adjusting: (number: number, step: string): string =>
    `Tell me what to do in place of step ${number} (${step}). You can also put the page right or change a variable and try again, or skip the step.`,
  interrupted: 'Paused.',
  undone: 'Took the last step out of this run. The page was not touched.',
  nothingToUndo: 'No step has run yet.',
  buttons: {
    next: { label: 'Next', message: 'next' },
    runAll: { label: 'Run all', message: 'run all' },
    continue: { label: 'Continue', message: 'continue' },
    adjust: { label: 'Adjust', message: 'adjust' },
    stop: { label: 'Stop', message: 'stop' },
    retry: { label: 'Try again', message: 'retry' },
    skip: { label: 'Skip it', message: 'skip' },
    updateRecord: { label: 'Update the record', message: 'update record' },
    keepRecord: { label: 'Keep a record', message: 'update record' },
  },
  evidence: {
    address: (url: string): string => `Address: ${url}`,
    title: (title: string): string => `Title: ${title}`,
    headings: (headings: string[]): string => `Headings: ${headings.join(' · ')}`,
    dialog: (title: string): string => `Dialog: ${title}`,
    error: (text: string): string => `Error: ${text}`,
    notice: (text: string): string => `Message: ${text}`,
    fields: (labels: string[]): string => `Fields: ${labels.join(' · ')}`,
    value: (value: string): string => `The field holds “${value}”`,
    ticked: 'Ticked',
    unticked: 'Not ticked',
    list: (name: string, rows: number): string => `${name || 'List'}: ${plural(rows, 'row')}`,
    newText: (lines: string[]): string => `New text: ${lines.join(' · ')}`,
    data: (json: string): string => `Data: ${json}`,
    download: (name: string): string => `Downloaded: ${name}`,
  },
  closing: {
    clean: (name: string, steps: number): string =>
      `The replay of ${name} is complete, and it matched cleanly: ${plural(steps, 'step')}, no differences.`,
    withDifferences: (name: string, differences: number): string =>
      `The replay of ${name} is complete, with ${plural(differences, 'difference')} that you accepted:`,
    complete: (name: string): string => `The replay of ${name} is complete.`,
    failed: (checks: number): string => `The test failed, as ${plural(checks, 'check')} did not hold:`,
    otherDifferences: (differences: number): string => `${plural(differences, 'other difference')}:`,
    partial: (name: string, done: number, total: number): string =>
      `The replay of ${name} ended after ${done} of ${plural(total, 'step')}, so this part is saved under a name of its own.`,
    stopped: (name: string, done: number, total: number): string =>
      `Stopped the replay of ${name} after ${done} of ${plural(total, 'step')}. Its script and record are unchanged.`,
    item: (number: number, text: string): string => `• Step ${number}: ${text}`,
    differed: (step: string, reasons: string): string => `${step}. ${reasons}`,
    leftOut: (step: string, reasons: string): string => `${step} (left out of the script). ${reasons}`.trim(),
    keptCheck: (step: string, reasons: string): string => `${step} (kept in the script, unchanged). ${reasons}`,
    lostCheck: (step: string, reasons: string): string =>
      `${step} (could not be made into a step, so this run’s script lacks it). ${reasons}`,
    removedCheck: (step: string, reasons: string): string =>
      `${step} (you skipped this check, so it is removed from the script). ${reasons}`.trim(),
    replaced: (step: string): string => `changed to ${step}`,
    added: (step: string): string => `added ${step}`,
    repairs: (repairs: number): string => `${plural(repairs, 'repair')}:`,
    earlierScript: (path: string): string => `The earlier script is kept as ${path}`,
    recordUnchanged: 'The record is unchanged. Say “update record” to compare with this run from now on.',
    recordNotKept: 'Say “update record” to keep a record of this run in your library.',
    recordUpdated: (path: string): string => `Later replays will compare with this run. The record is ${path}`,
    noReport: (cause: string): string => `The report could not be written. ${cause}`,
  },
  report: {
    title: 'Replay report',
    steps: 'Steps',
    expected: 'Expected',
    actual: 'Actual',
    fullSize: 'Show at full size',
    picture: (side: string): string => `${side}: a picture of the page`,
    results: { passed: 'Passed', differed: 'Differences accepted', failed: 'Failed', unfinished: 'Not finished' },
    verdicts: {
      pending: 'Not run',
      matched: 'Matched',
      repaired: 'Repaired',
      mismatch: 'Mismatch',
      accepted: 'Accepted',
      adjusted: 'Adjusted',
      failed: 'Failed',
    },
  },
};
