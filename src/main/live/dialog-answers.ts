// Reads the tester's words as the answer to a page's own alert, confirm or prompt.
import type { DialogAnswer } from '../../shared/step';
import type { DialogQuestion } from '../page/driver/dialogs';
import { readTypedText, readYesNo } from '../parsing/commands/answers';
import { readCommand } from '../parsing/commands/read';
import { MENTIONS_DIALOG, STARTS_WITH_CLICK } from '../parsing/cues';
import { skim } from '../reader/skim';
import type { Agenda } from './agenda';

export function readDialogAnswer({ kind, defaultText }: DialogQuestion, text: string): DialogAnswer | undefined {
  const accept = readYesNo(text);
  if (accept !== undefined) {
    return { kind, accept: accept || kind === 'alert', ...(accept && kind === 'prompt' && { text: defaultText }) };
  }
  const isText = kind === 'prompt' && !readCommand(text) && !STARTS_WITH_CLICK.test(text);
  return isText ? { kind, accept: true, text: readTypedText(text) } : undefined;
}

/** Takes the next item of a message as the answer, as in "click Delete and accept the dialog". */
export function answerFromAgenda(dialog: DialogQuestion, agenda: Agenda): DialogAnswer | undefined {
  const [next] = agenda.items;
  const [{ text, rest } = {}] =
    typeof next === 'string' ? [{ text: next, rest: undefined }] : next && 'line' in next ? skim(next, 1) : [];
  if (text === undefined) return undefined;
  // Any line could be taken for a prompt's text, so only one that speaks of the box is.
  if (readYesNo(text) === undefined && !MENTIONS_DIALOG.test(text)) return undefined;
  const answer = readDialogAnswer(dialog, text);
  if (answer) agenda.dropFirst();
  if (answer && rest) agenda.putFirst(rest);
  return answer;
}
