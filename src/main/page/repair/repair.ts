import type { ElementHandle, Frame, Page } from 'playwright-core';
import type * as Matcher from '../../../injected/repair';
import type { Place } from '../../../injected/repair/candidates';
import source from '../../../injected/repair/index?injected';
import { definitionOf, type Action } from '../../../shared/action';
import type { Fingerprint, Target } from '../../../shared/target';
import { resolveText, type Text, type Values } from '../../../shared/text';
import { injector } from '../inject';
import { locate } from '../locate/locate';
import { patiently } from '../patience';
import { restoreVariables } from './variables';

/** The points by which the best match has to lead. */
const CLEAR_LEAD = 15;
const SLOWEST_FRAME_MS = 10_000;

const matcherIn = injector<typeof Matcher>(source);

/** The texts that identified the target's row or section. A replacement has to be in the same one. */
function placesOf(
  { chain, within }: Target,
  { inRow, context: [row] }: Fingerprint,
  read: (text: Text) => string,
): Place[] {
  const named = chain.slice(0, -1).flatMap((link) => {
    const text = link.by === 'role' ? link.name : 'text' in link ? link.text : undefined;
    const isUsed = text !== undefined && within !== undefined && read(within).includes(read(text));
    return isUsed ? [{ text: read(text), isPart: !('exact' in link && link.exact) }] : [];
  });
  return named.length === 0 && inRow && row !== undefined ? [{ text: read(row), isPart: false }] : named;
}

async function bestIn(
  frame: Frame,
  wanted: Matcher.RecordedElement,
): Promise<{ score: number; element: () => Promise<ElementHandle<Element>> }[]> {
  const matcher = await matcherIn(frame);
  const matches = await matcher.evaluateHandle((exports, asked) => exports.findReplacements(asked), wanted);
  const scores = await matches.evaluate((all) => all.slice(0, 2).map(({ score }) => score));
  return scores.map((score, index) => ({
    score,
    element: () => matches.evaluateHandle((all, at) => all[at]?.element, index) as Promise<ElementHandle<Element>>,
  }));
}

/** A new target for an element that its locator no longer finds, if one element is clearly it. */
export async function repair(
  page: Page,
  target: Target,
  type: Action['type'],
  values: Values,
): Promise<Target | undefined> {
  const { fingerprint } = target;
  if (!fingerprint) return undefined;
  const read = (text: Text): string => resolveText(text, values);
  const wanted: Matcher.RecordedElement = {
    use: definitionOf({ type }).use ?? 'pressing',
    tag: fingerprint.tag,
    role: fingerprint.role,
    name: read(fingerprint.name ?? ''),
    isData: fingerprint.isData ?? false,
    attributes: Object.fromEntries(Object.entries(fingerprint.attributes).map(([name, text]) => [name, read(text)])),
    context: fingerprint.context.map(read),
    neighbours: fingerprint.neighbours?.map(read) ?? [],
    places: placesOf(target, fingerprint, read),
  };
  const found = await Promise.all(page.frames().map((frame) => patiently(bestIn(frame, wanted), SLOWEST_FRAME_MS)));
  const [best, second] = found.flatMap((matches) => matches ?? []).sort((a, b) => b.score - a.score);
  if (!best || (second && best.score - second.score < CLEAR_LEAD)) return undefined;
  const options = {
    anchors: wanted.places.map(({ text }) => text),
    volatile: wanted.isData,
    avoid: Object.values(values),
  };
  const repaired = await locate(await best.element(), options).catch(() => undefined);
  return repaired && restoreVariables(repaired, target, values);
}
