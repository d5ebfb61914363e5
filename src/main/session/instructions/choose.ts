import type { ElementHandle } from 'playwright-core';
import { chosenOption } from '../../finder/answer';
import type { ChoiceOption, Resolution } from '../../finder/resolution';
import type { Overlay } from '../../page/overlay/overlay';
import { readTypedText, readYesNo } from '../../parsing/commands/answers';
import { readCommand } from '../../parsing/commands/read';
import type { Chat } from '../chat/chat';
import type { Question } from '../chat/question';
import { isNewInstruction } from './readings';

/** Puts a question to the tester. With `mayPoint`, a click in the page can answer it. */
export type Ask = <Answer>(question: Question<Answer>, mayPoint: boolean) => Promise<Answer | undefined>;

async function optionPointedAt(options: ChoiceOption[], pointed: ElementHandle<Element>): Promise<number | undefined> {
  const overlaps = await Promise.all(
    options.map(async ({ element }) =>
      // Elements of two frames cannot be compared, and are not the same.
      element?.evaluate((own, other) => own.contains(other) || other.contains(own), pointed).catch(() => false),
    ),
  );
  return overlaps.filter(Boolean).length === 1 ? overlaps.indexOf(true) : undefined;
}

function optionNamed(options: ChoiceOption[], text: string): number | 'none' | undefined {
  if (readCommand(text)) return undefined;
  const isYes = readYesNo(text);
  if (isYes && options.length === 1) return 0;
  return chosenOption(text, options) ?? (isYes === false ? 'none' : undefined);
}

/** Numbers the candidates in the page and lets the tester pick one by number, in words or by pointing. */
export async function askWhich(
  chat: Chat,
  overlay: Overlay,
  { lookedFor, options, leftover = [], isUnsure, doubt: why }: Extract<Resolution, { kind: 'choice' }>,
  ask: Ask,
): Promise<ChoiceOption | undefined> {
  const numbered = options.map(({ label }, index) => ({ label: `${index + 1}. ${label}`, message: String(index + 1) }));
  const only = options.length === 1 ? options[0] : undefined;
  const { find, buttons, checks } = chat.texts;
  await overlay.number(options.map(({ element }) => element));
  const doubt = why
    ? checks.doubts[why](lookedFor)
    : leftover.length > 0
      ? find.leftover(leftover)
      : isUnsure
        ? find.unsure
        : find.several(lookedFor);
  const question: Question<number | 'none'> = {
    text: chat.texts.join([doubt, only ? find.didYouMean(only.label) : find.which(numbered.map(({ label }) => label))]),
    quickReplies: only ? [buttons.yes, buttons.no] : numbered,
    read: ({ text, element }) => {
      if (element) return optionPointedAt(options, element);
      return text === undefined ? undefined : optionNamed(options, text);
    },
  };
  const choice = await ask(
    question,
    options.some(({ element }) => element),
  );
  overlay.clear();
  if (choice === 'none') chat.reply.say(chat.texts.nothingDone);
  return typeof choice === 'number' ? options[choice] : undefined;
}

export async function agrees(chat: Chat, question: string): Promise<boolean> {
  const { buttons, nothingDone } = chat.texts;
  const answer = await chat.turns.ask({
    text: question,
    quickReplies: [buttons.yes, buttons.no],
    read: ({ text }) => (text === undefined ? undefined : readYesNo(text)),
  });
  if (answer === false) chat.reply.say(nothingDone);
  return answer === true;
}

/** Asks what goes into a field. A command or a new instruction is no answer. */
export async function askValue(chat: Chat, field: string): Promise<string | undefined> {
  const answer = await chat.turns.ask({
    text: chat.texts.find.whichValue(field),
    read: ({ text }) => {
      const command = text === undefined ? undefined : readCommand(text);
      const isAddress = command?.type === 'start' && command.casual;
      return text === undefined || (command && !isAddress) || isNewInstruction(text) ? undefined : text;
    },
  });
  if (answer === undefined) return undefined;
  return readYesNo(answer) === false ? void chat.reply.say(chat.texts.nothingDone) : readTypedText(answer);
}

/** Asks in a masked form, so that the answer stays out of the conversation. */
export async function askSecret(chat: Chat, field: string): Promise<string | undefined> {
  const { secrets } = chat.texts;
  const answer = await chat.turns.ask({
    text: secrets.needed([field]),
    form: {
      title: secrets.formTitle,
      fields: [{ name: 'secret', label: field, value: '', secret: true }],
      canRemember: false,
    },
    read: ({ form, text }) =>
      form ??
      (text !== undefined && /^\S+$/.test(text) && !readCommand(text) ? { values: { secret: text } } : undefined),
  });
  return answer?.values?.secret || undefined;
}
