import type { Texts } from '../../../languages/texts';
import type { Outcome } from '../../../shared/outcome';
import type { Step } from '../../../shared/step';

const MOST_NOTICES = 2;

const shorten = (text: string): string => (text.length > 120 ? `${Array.from(text).slice(0, 120).join('')}…` : text);

export const placeOf = ({ title, headings, url }: Outcome): string => shorten(title || (headings[0] ?? url));

function newPlace(before: Outcome, after: Outcome): string | undefined {
  const [heading] = after.headings;
  const hasNewHeading = heading !== undefined && !before.headings.includes(heading);
  if (after.url === before.url && after.title === before.title) {
    return hasNewHeading && after.dialogs.length === 0 ? shorten(heading) : undefined;
  }
  if (hasNewHeading) return shorten(heading);
  return after.title === before.title ? undefined : placeOf(after);
}

/** What a step changed that the tester would want to hear of, a sentence for each. */
export function describeChanges(
  { outcome: after, signals }: Step,
  before: Outcome | undefined,
  all: Texts['chat'],
): string[] {
  if (!after) return [];
  const texts = all.seen;
  const place = before ? newPlace(before, after) : placeOf(after);
  const dialog = after.dialogs.find((title) => !before?.dialogs.includes(title));
  const resized = after.lists.find(({ name, rows }) =>
    before?.lists.some((list) => list.name === name && list.rows !== rows),
  );
  const sentences = [
    signals?.opensTab && texts.tabOpened,
    signals?.closesTab && texts.tabClosed,
    place && texts.nowOn(place),
    dialog && texts.dialogOpened(shorten(dialog)),
    !dialog && !place && after.dialogs.length < (before?.dialogs.length ?? 0) && texts.dialogClosed,
    ...after.notices
      .slice(0, MOST_NOTICES)
      .map(({ text, isError }) => (isError ? texts.error : texts.notice)(shorten(text))),
    after.download && texts.downloaded(after.download),
    resized && !place && texts.rows(resized.rows),
  ];
  return sentences.filter((sentence): sentence is string => Boolean(sentence));
}
