import type { ElementHandle } from 'playwright-core';
import { TEXTS } from '../../../languages/texts';
import type { Target } from '../../../shared/target';
import { resolveText } from '../../../shared/text';
import { chosenOption } from '../../finder/answer';
import type { LiveTest } from '../../live/live-test';
import { toLocator } from '../../page/driver/locator';
import { readCommand } from '../../parsing/commands/read';
import { describeCandidate } from '../../replay/describe';
import type { Chat } from '../chat/chat';

/** Numbers the candidates in the page, and gives the index of the chosen one. Any other answer drops the question. */
export async function askForCandidate(chat: Chat, live: LiveTest, candidates: Target[]): Promise<number | undefined> {
  const { language } = chat;
  const { driver, overlay } = live.openSite;
  const { values } = live.list;
  const { whichCandidate, buttons } = TEXTS[language].replay;
  const elementOf = async ({ chain }: Target): Promise<ElementHandle<Element> | undefined> => {
    const found = await toLocator(driver.page, chain, values)
      .elementHandles()
      .catch(() => []);
    return found[0] as ElementHandle<Element> | undefined;
  };
  await overlay.number(await Promise.all(candidates.map(elementOf)));
  const options = candidates.map(({ label, within = '' }) => ({
    words: [label, within].map((text) => resolveText(text, values)).filter(Boolean),
  }));
  const numbered = candidates.map((target, at) => ({
    label: describeCandidate(target, at, language),
    message: String(at + 1),
  }));
  const choice = await chat.turns.ask({
    text: whichCandidate,
    quickReplies: [...numbered, buttons.continue, buttons.adjust, buttons.stop],
    read: ({ text }) => (text === undefined || readCommand(text) ? undefined : chosenOption(text, options)),
  });
  overlay.clear();
  return choice;
}
