// The mouse: clicking, with the hover that brings a hidden control out, ticking, and sorting by a heading.
import { isElementSeen } from '../../../runtime';
import { locate, locateToggle } from '../../page/locate/locate';
import { numberIn } from '../../reader/facts';
import { spokenName } from '../../view/labels';
import { columnHeadingOf, tableOf } from '../../view/structure';
import { thingsOf } from '../../view/things';
import { fullText, isOneOf, subtree, TICKS } from '../../view/view';
import { acting, type ObservedPage, type Resolution } from '../resolution';
import { later, locateNode, locateOptions, type Picked } from '../targets';

const REVEAL_MS = 900;
/** A heading goes through unsorted, ascending and descending at most. */
const MOST_SORT_CLICKS = 3;

/** Hovers over what may bring a hidden control out. If that works, the hover is a step of its own. */
async function reveal(observed: ObservedPage, picked: Picked): Promise<Resolution> {
  const { view } = observed;
  const missing: Resolution = { kind: 'missing', lookedFor: spokenName(view, picked.node), nearest: [] };
  const opener = await view.opener(picked.node);
  if (!opener) return missing;
  const target = await locate(opener, { anchors: picked.anchors, avoid: Object.values(observed.context.values) });
  const hidden = await view.element(picked.node);
  const then = {
    text: missing.lookedFor,
    async resume(now: ObservedPage): Promise<Resolution> {
      const node = await now.view.nodeOf(hidden);
      return node && !node.hidden && (await hidden.evaluate(isElementSeen))
        ? clicking(now, { ...picked, node })
        : missing;
    },
  };
  try {
    await opener.hover({ timeout: REVEAL_MS });
    await hidden.waitForElementState('visible', { timeout: REVEAL_MS });
  } catch {
    if ((await opener.getAttribute('aria-expanded')) === 'false') return acting({ type: 'click', target }, then);
    return { ...missing, nearest: typeof target.label === 'string' ? [target.label] : [] };
  }
  return acting({ type: 'hover', target }, then);
}

/** A column is sorted by the control that holds its name, and a row or a result is opened by its link. */
function clickedPart(observed: ObservedPage, picked: Picked): Picked {
  const { node } = picked;
  const type = thingsOf(observed.view).of(node)?.type;
  const part =
    type === 'columnHeading'
      ? node.children.find(({ control, text }) => control && text)
      : type === 'item' || type === 'cell'
        ? subtree(observed.view, node).find(
            ({ control, text }) => control === 'link' && text && (type === 'item' || text === node.text),
          )
        : undefined;
  return { ...picked, node: part ?? node };
}

/** A double click on a task is meant for its words, and not for the checkbox that they label. */
export function wordedPart({ view }: ObservedPage, picked: Picked): Picked {
  const { node } = picked;
  const { of } = thingsOf(view);
  const beside = isOneOf(node, TICKS) ? (node.parent?.children ?? []) : [];
  return { ...picked, node: beside.find((other) => other.worded && of(other) === of(node)) ?? node };
}

export async function ticking(observed: ObservedPage, picked: Picked, checked: boolean): Promise<Resolution> {
  const label = spokenName(observed.view, picked.node) || undefined;
  const target = await locateToggle(await observed.view.surface(picked.node), {
    ...locateOptions(observed, picked),
    label,
  });
  return acting({ type: 'setChecked', target: { ...target, ordinal: picked.ordinal }, checked });
}

export async function clicking(observed: ObservedPage, picked: Picked): Promise<Resolution> {
  if (picked.node.hidden) return reveal(observed, picked);
  if (picked.node.control === 'radio') return ticking(observed, picked, true);
  return acting({ type: 'click', target: await locateNode(observed, clickedPart(observed, picked), 'click') });
}

/** The order that the heading declares, or else the one that its cells are in. */
async function orderOf({ view }: ObservedPage, { node }: Picked): Promise<string | undefined> {
  const declared = await (await view.element(node)).evaluate((element) => element.closest('[aria-sort]')?.ariaSort);
  if (declared) return declared;
  const cells = (tableOf(view, node)?.rows ?? []).flatMap((row) =>
    row.children.filter((cell) => columnHeadingOf(view, cell) === node).map(fullText),
  );
  const areAll = (read: (text: string) => number): boolean => cells.every((text) => Number.isFinite(read(text)));
  const measure = [numberIn, Date.parse].find(areAll);
  const comparisons = measure
    ? [(a: string, b: string) => measure(a) - measure(b)]
    : [new Intl.Collator('zh', { numeric: true }).compare, (a: string, b: string) => Number(a > b) - Number(a < b)];
  const signs = comparisons.map(
    (compare) => new Set(cells.slice(1).map((cell, at) => Math.sign(compare(cell, cells[at] ?? '')))),
  );
  const steady = signs.find((seen) => seen.has(1) !== seen.has(-1));
  return steady && (steady.has(1) ? 'ascending' : 'descending');
}

/** Clicks the heading until its column is in that order. */
export async function sorting(
  observed: ObservedPage,
  picked: Picked,
  order: 'ascending' | 'descending',
  clicks = 0,
): Promise<Resolution> {
  if (clicks > 0 && (await orderOf(observed, picked)) === order) return { kind: 'done' };
  if (clicks === MOST_SORT_CLICKS) return { kind: 'unreached', field: spokenName(observed.view, picked.node) };
  const target = await locateNode(observed, clickedPart(observed, picked), 'click');
  return acting(
    { type: 'click', target, sorts: order },
    await later(observed, picked, (now, same) => sorting(now, same, order, clicks + 1)),
  );
}
