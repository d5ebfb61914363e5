// Lists that draw only the rows in view. What a sentence names may be in one, and not in the page yet.
import type { ElementHandle, Page } from 'playwright-core';
import { readPage, scrollThrough, textPattern, windowedPanes } from '../../runtime';
import { targetOf } from '../../shared/step-parts';
import { showText } from '../../shared/text';
import { locate } from '../page/locate/locate';
import { patiently } from '../page/patience';
import { acting, isConclusion, type FinderContext, type Resolution, type Task } from './resolution';
import { withoutIdleQuestion } from './steps/optional';

const SEEKING_MS = 15_000;
const LONGEST_NAME = 100;
/** Each costs a reading of the whole page. */
const MOST_READINGS = 5;

/** The text that a check of the whole page looks for. */
function checkedText(resolution: Resolution): { text: string; not?: boolean } | undefined {
  if (resolution.kind !== 'action' || resolution.action.type !== 'check') return undefined;
  const { condition } = resolution.action;
  return condition.is === 'shown' && !condition.target ? { ...condition, text: showText(condition.text) } : undefined;
}

/** The words that were not found in the page as it is drawn. */
async function lacking(page: Page, resolution: Resolution): Promise<string[] | undefined> {
  if (resolution.kind === 'missing') return resolution.optional ? undefined : [resolution.lookedFor];
  if (resolution.kind === 'choice' && resolution.isUnsure)
    return [resolution.lookedFor, ...(resolution.leftover ?? [])];
  if (resolution.kind === 'unclear') return [];
  const text = checkedText(resolution)?.text;
  return text === undefined || textPattern(text).test(await readPage(page)) ? undefined : [text];
}

const textsIn = (pane: ElementHandle<Element>): Promise<string[]> =>
  pane.evaluate((element) =>
    [...element.querySelectorAll('*')]
      .flatMap((one) =>
        one.firstElementChild ? [...one.childNodes].filter((node) => node instanceof Text) : [one as Node],
      )
      .map((node) => node.textContent?.trim() ?? ''),
  );

const holds = (whole: string, part: string): boolean =>
  part.length > 1 && whole.toLowerCase().includes(part.toLowerCase()) && textPattern(part).test(whole);

/** A step that goes to the row, for a check that has no element by which a script could find it. */
async function scrollingTo(pane: ElementHandle<Element>, text: string, then: Task): Promise<Resolution> {
  const row = await pane.evaluateHandle(
    (element, wanted) =>
      [...element.querySelectorAll<HTMLElement>('*')].findLast((one) => one.textContent.includes(wanted)) ?? element,
    text,
  );
  return acting({ type: 'scrollTo', target: await locate(row, { label: text, anchors: [text] }) }, then);
}

/** Resolves a task, also when its thing is drawn only once a list has been scrolled. */
export async function seeking(
  page: Page,
  task: Task,
  { signal }: FinderContext,
  resolveAsDrawn: () => Promise<Resolution>,
): Promise<Resolution> {
  const asDrawn = await withoutIdleQuestion(await resolveAsDrawn());
  const names = 'line' in task ? await lacking(page, asDrawn) : undefined;
  const panes = (names && (await patiently(windowedPanes(page), 1500))) ?? [];
  if (!names || panes.length === 0 || !('line' in task)) return asDrawn;

  const said = task.line.slice(task.offset);
  const known = new Set((await Promise.all(panes.map(textsIn))).flat());
  // A word that the drawn rows have too, such as the name of their buttons, tells no row from another.
  const telling = names.filter((name) => ![...known].some((text) => holds(text, name)));
  const isNamed = (text: string): boolean =>
    !known.has(text) && text.length <= LONGEST_NAME && (holds(said, text) || telling.some((name) => holds(text, name)));
  let found: Resolution | undefined;
  let readings = 0;
  const isFound = async (pane: ElementHandle<Element>): Promise<boolean> => {
    signal.throwIfAborted();
    const named = readings < MOST_READINGS ? (await textsIn(pane)).filter(isNamed) : [];
    const [text] = named.sort((a, b) => b.length - a.length);
    if (text === undefined) return false;
    for (const one of named) known.add(one);
    readings++;
    const resolution = await resolveAsDrawn();
    if (await lacking(page, resolution)) return false;
    const isBlind = resolution.kind === 'action' && !targetOf(resolution.action) && !checkedText(resolution)?.not;
    found = isBlind ? await scrollingTo(pane, text, task) : resolution;
    return true;
  };
  if ((await scrollThrough(page, panes, isFound, SEEKING_MS)) && found) return found;
  // The rows have been drawn anew, so a question must be about the new ones.
  return isConclusion(asDrawn) ? asDrawn : resolveAsDrawn();
}
