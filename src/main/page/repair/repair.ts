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
const MOST_CANDIDATES = 3;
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

interface Match extends Omit<Matcher.Replacement, 'element'> {
  element: () => Promise<ElementHandle<Element>>;
}

/** What could take the place of an element that its locator no longer finds. */
export interface Replacements {
  /** One element is clearly it. */
  sure?: Target;
  /** Otherwise, those that only the tester can decide on, the likeliest first. */
  candidates: Target[];
}

async function matchesIn(frame: Frame, wanted: Matcher.RecordedElement): Promise<Match[]> {
  const matcher = await matcherIn(frame);
  const matches = await matcher.evaluateHandle((exports, asked) => exports.findReplacements(asked), wanted);
  const ratings = await matches.evaluate((all) => all.map(({ score, isSafe }) => ({ score, isSafe })));
  return ratings.map((rating, index) => ({
    ...rating,
    element: () => matches.evaluateHandle((all, at) => all[at]?.element, index) as Promise<ElementHandle<Element>>,
  }));
}

export async function repair(page: Page, target: Target, type: Action['type'], values: Values): Promise<Replacements> {
  const { fingerprint } = target;
  if (!fingerprint) return { candidates: [] };
  const read = (text: Text): string => resolveText(text, values);
  const wanted: Matcher.RecordedElement = {
    use: definitionOf({ type }).use ?? 'pressing',
    isChecked: type === 'check' || type === 'wait',
    tag: fingerprint.tag,
    role: fingerprint.role,
    name: read(fingerprint.name ?? ''),
    isData: fingerprint.isData ?? false,
    attributes: Object.fromEntries(Object.entries(fingerprint.attributes).map(([name, text]) => [name, read(text)])),
    context: fingerprint.context.map(read),
    neighbours: fingerprint.neighbours?.map(read) ?? [],
    places: placesOf(target, fingerprint, read),
  };
  const found = await Promise.all(page.frames().map((frame) => patiently(matchesIn(frame, wanted), SLOWEST_FRAME_MS)));
  const matches = found
    .flatMap((inFrame) => inFrame ?? [])
    .sort((a, b) => Number(b.isSafe) - Number(a.isSafe) || b.score - a.score);
  const [best, second] = matches.filter(({ isSafe }) => isSafe);
  const isClear = best !== undefined && (!second || best.score - second.score >= CLEAR_LEAD);
  const options = {
    anchors: wanted.places.map(({ text }) => text),
    volatile: wanted.isData,
    avoid: Object.values(values),
  };
  const located = await Promise.all(
    matches
      .slice(0, isClear ? 1 : MOST_CANDIDATES)
      .map(async ({ element }) => locate(await element(), options).catch(() => undefined)),
  );
  const targets = located.flatMap((built) => (built ? restoreVariables(built, target, values) : []));
  return isClear ? { sure: targets[0], candidates: [] } : { candidates: targets };
}
