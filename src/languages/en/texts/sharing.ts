import { button } from '../../button';
import { plural } from './plural';

export const sharing = {
  saved: (name: string, steps: number, parameters: string[]): string =>
    `“${name}” is now a shared step of ${plural(steps, 'step')}. Say “${name}” in any recording or test case to do it.` +
    (parameters.length > 0 ? ` It takes ${parameters.join(', ')}: “${name} with ${parameters[0]} VALUE”.` : ''),
  noSuchSteps: (steps: number): string =>
    `Those steps are not in the list, which has ${plural(steps, 'step')}. Say, for example: save steps 1 to 3 as log in`,
  badName: (longest: number): string =>
    `A shared step needs a name in words, of at most ${longest} characters, that is not one of my commands.`,
  needsEarlier: (variable: string): string =>
    `These steps use ${variable}, which an earlier step remembers. Take that step in too.`,
  confirmChange: (name: string, tests: string[], count: number): string =>
    count === 0
      ? `There is a shared step “${name}” already, and no saved test uses it. Replace it?`
      : [
          `Changing “${name}” changes ${plural(count, 'saved test')}:`,
          ...tests.map((test) => `• ${test}`),
          ...(count > tests.length ? [`• and ${count - tests.length} more`] : []),
          'Change them?',
        ].join('\n'),
  changed: (tests: number): string =>
    `Changed ${plural(tests, 'test')}, and kept the earlier files in the history folder. Run them to try the new steps.`,
  notChanged: (tests: string[]): string => `These were not changed: ${tests.join(', ')}.`,
  using: (name: string): string => `Shared step “${name}”:`,
  confirmUpload: (name: string, files: string[]): string =>
    `“${name}” uploads ${files.join(', ')} to this site. Go ahead?`,
  show: (line: string): string =>
    `Show me “${line}” once: tell me each step, or turn on Record my clicks and do it in the page. Then say done.`,
  nothingShown: 'No step was shown, so I have learned nothing.',
  heading: 'Shared steps:',
  none: 'There are no shared steps yet. While recording, say: save steps 1 to 3 as log in',
  entry: (name: string, steps: number, parameters: string[], tests: number): string =>
    `${name}${parameters.length > 0 ? ` (${parameters.join(', ')})` : ''}: ${plural(steps, 'step')}, used by ${plural(tests, 'test')}`,
  forgotten: (name: string): string => `“${name}” is no longer a shared step. The tests that used it keep their steps.`,
  buttons: {
    learn: (line: string) => button('Teach me this', `/aee learn ${line}`),
    shown: button('That is all of it', 'Done'),
  },
};
