import type { ElementHandle } from 'playwright-core';
import { chosenOption } from '../../finder/answer';
import type { ChoiceOption, Resolution } from '../../finder/resolution';
import { readYesNo } from '../../parsing/commands/answers';
import { readCommand } from '../../parsing/commands/read';
import type { Question } from '../chat/question';
import type { Context } from '../context';
import type { Site } from '../recording/site';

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
  const agrees = readYesNo(text);
  if (agrees && options.length === 1) return 0;
  return chosenOption(text, options) ?? (agrees === false ? 'none' : undefined);
}

/** Numbers the candidates in the page and lets the tester pick one by number, in words or by pointing. */
export async function askWhich(
  context: Context,
  { overlay }: Site,
  { lookedFor, options, leftover = [], isUnsure }: Extract<Resolution, { kind: 'choice' }>,
): Promise<ChoiceOption | undefined> {
  const numbered = options.map(({ label }, index) => ({ label: `${index + 1}. ${label}`, message: String(index + 1) }));
  const only = options.length === 1 ? options[0] : undefined;
  const { find, buttons } = context.texts;
  await overlay.number(options.map(({ element }) => element));
  const doubt = leftover.length > 0 ? find.leftover(leftover) : isUnsure ? find.unsure : find.several(lookedFor);
  const question: Question<number | 'none'> = {
    text: context.texts.join([
      doubt,
      only ? find.didYouMean(only.label) : find.which(numbered.map(({ label }) => label)),
    ]),
    quickReplies: only ? [buttons.yes, buttons.no] : numbered,
    read: ({ text, element }) => {
      if (element) return optionPointedAt(options, element);
      return text === undefined ? undefined : optionNamed(options, text);
    },
  };
  // While clicks are being recorded, a click on the candidate is the step itself.
  const byClick = !context.active?.capturing && options.some(({ element }) => element);
  const choice = await (byClick ? context.askToPoint(question) : context.turns.ask(question));
  overlay.clear();
  if (choice === 'none') context.reply.say(context.texts.nothingDone);
  return typeof choice === 'number' ? options[choice] : undefined;
}
