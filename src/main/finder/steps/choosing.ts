// Choosing from a native select, or from a dropdown that the site built itself.
import { setTimeout as sleep } from 'node:timers/promises';
import type { ElementHandle } from 'playwright-core';
import { patternsOf } from '../../../languages/words';
import { scrollThrough, textPattern, windowedPanes } from '../../../runtime';
import { locateDropdown } from '../../page/locate/locate';
import { optionNamed } from '../../reader/options';
import { unitOf } from '../../view/structure';
import { closest, closestArea, contains, firstLine, fullText, gap, subtree, type Node } from '../../view/view';
import { observe, type Observation } from '../observe';
import { acting, withNext, type ObservedPage, type Resolution, type Task } from '../resolution';
import { labelFor, later, locateNode, locateOptions, type Picked } from '../targets';

const OPENING_MS = 1500;
const LOOK_AGAIN_MS = 60;
const SCROLLING_MS = 10_000;
const MOST_OPTIONS_NAMED = 12;

const BETWEEN_LEVELS = new RegExp(
  String.raw`\s*(?:[/>›→]|->|${patternsOf('instructions').betweenLevels})\s*|(?<=\p{Script=Han})[ -](?=\p{Script=Han})`,
  'u',
);

/** The way through a list of lists, such as provinces and their cities. */
const levelsOf = (words: string): string[] => words.split(BETWEEN_LEVELS).filter(Boolean);

/** The known options that the values name, or none unless each names one. */
function optionsNamed(values: string[], options: string[]): string[] {
  const named = values.flatMap((value) => optionNamed(value, options, String) ?? []);
  return named.length === values.length ? named : [];
}

/** What is on offer in the list that is open. */
function offered(view: Observation, dropdown: Node, opened: boolean): Node[] {
  const visible = view.nodes.filter(({ hidden, behind }) => !hidden && !behind);
  const byRole = visible.filter(({ control, text }) => control === 'option' && text);
  if (byRole.length > 0)
    return byRole.filter((option) => (opened && option.fresh) || gap(option.parent ?? option, dropdown) < 60);
  const isListed = (node: Node): boolean => {
    const popup = closestArea(node, 'popup');
    return opened
      ? node.fresh === true &&
          !node.previous &&
          (popup !== undefined || node.box.y > dropdown.box.y + dropdown.box.height / 2)
      : popup !== undefined && gap(popup, dropdown) < 24 && popup.box.height > dropdown.box.height * 1.5;
  };
  return visible.filter(
    (node) =>
      node.worded &&
      node.children.every(({ text }) => !text || node.text !== text) &&
      node.tag !== '#text' &&
      isListed(node),
  );
}

const textOf = (node: Node): string => firstLine(node.text);

interface Found {
  view: Observation;
  options: Node[];
  option?: Node;
}

async function lookFor(
  observed: ObservedPage,
  dropdown: Node,
  named: (options: Node[]) => Node | undefined,
  patience: number,
): Promise<Found> {
  const started = Date.now();
  for (;;) {
    const view = await observe(observed.page);
    const options = offered(view, dropdown, true);
    const option = named(options);
    if (option || Date.now() - started > (options.length > 1 ? patience : OPENING_MS)) return { view, options, option };
    await sleep(LOOK_AGAIN_MS, undefined, { signal: observed.context.signal });
  }
}

/** A long list may draw only the options in view. */
async function scrollFor(
  observed: ObservedPage,
  dropdown: Node,
  words: string,
  named: (options: Node[]) => Node | undefined,
): Promise<Found | undefined> {
  const { page, context } = observed;
  const pattern = textPattern(words);
  let found: Found | undefined;
  const isFound = async (pane: ElementHandle<Element>): Promise<boolean> => {
    context.signal.throwIfAborted();
    if (pattern.test(await pane.innerText())) found = await lookFor(observed, dropdown, named, 0);
    return found?.option !== undefined;
  };
  return (await scrollThrough(page, await windowedPanes(page), isFound, SCROLLING_MS)) ? found : undefined;
}

async function pick(
  observed: ObservedPage,
  picked: Picked,
  words: string,
  otherwise: (() => Promise<Resolution>) | undefined,
  literally: boolean,
): Promise<Resolution> {
  const { node } = picked;
  // Typed words may be only the start of an option, to be chosen by the next step.
  const named = (options: Node[]): Node | undefined =>
    literally && otherwise
      ? options.find((option) => textOf(option).toLowerCase() === words.toLowerCase())
      : optionNamed(words, options, textOf);
  const field = labelFor(observed.view, node);
  // Opening the list redraws the field, so this cannot wait until it is needed.
  const fallback = await otherwise?.();
  // In a box of chips, the middle may be a chip's own button.
  const typing = node.multiple
    ? subtree(observed.view, node).findLast(({ control }) => control === 'field')
    : undefined;
  const opener = { ...picked, node: typing ?? node };
  const target = await locateDropdown(await observed.view.surface(opener.node), {
    ...locateOptions(observed, picked),
    label: field || undefined,
  });
  const shown = node.expanded === false ? undefined : named(offered(observed.view, node, false));
  let found: Found = { view: observed.view, options: [], option: shown };
  let search: string | undefined;
  if (!shown) {
    await observed.view.beginStep(node);
    try {
      if (!subtree(observed.view, node).some(({ expanded }) => expanded))
        await (await observed.view.surface(opener.node)).click({ timeout: OPENING_MS * 2 });
    } catch (error) {
      const cover = observed.view.nodes.findLast((other) => other.area === 'popup' && gap(other, node) === 0);
      if (cover) return { kind: 'covered', lookedFor: field, by: firstLine(fullText(cover)) };
      throw error;
    }
    found = await lookFor(observed, node, named, 0);
  }
  const levels = levelsOf(words);
  const [first, ...others] = found.option ? [] : levels.length > 1 ? levels : [];
  const firstOption = first === undefined ? undefined : optionNamed(first, found.options, textOf);
  const { options } = found;
  const box = found.view.nodes.find(({ focused, control, readOnly }) => focused && control === 'field' && !readOnly);
  if (!found.option && !firstOption && box) {
    search = words;
    const input = await found.view.element(box);
    await input.fill(words);
    found = await lookFor(observed, node, named, literally ? OPENING_MS / 4 : OPENING_MS);
    if (!found.option) await input.fill('', { timeout: OPENING_MS }).catch(() => undefined);
  }
  if (!found.option && !firstOption && !box) found = (await scrollFor(observed, node, words, named)) ?? found;
  const option = found.option ?? firstOption;
  if (!option) {
    if (fallback) return fallback;
    await observed.page.keyboard.press('Tab');
    return { kind: 'noOption', field, lookedFor: words, options: options.map(textOf).slice(0, MOST_OPTIONS_NAMED) };
  }
  const whole = closest(option, (outer) => outer.control === 'option' && contains(outer, option)) ?? option;
  const chosen = await locateNode(
    { ...observed, view: found.view },
    { node: whole, hasEchoes: unitOf(node) !== undefined },
    'click',
  );
  const next = (firstOption ? others : []).map((level): Task => ({ line: `click “${level}”`, offset: 0 }));
  const leadsOn =
    next.length > 0 || subtree(found.view, whole).some(({ icon }) => icon?.includes('right')) || undefined;
  return acting({ type: 'pick', target, option: chosen, search, leadsOn }, ...next);
}

/** `otherwise` is what to do when a list that is only a help to typing has no such option. */
export async function choosing(
  observed: ObservedPage,
  picked: Picked,
  values: string[],
  otherwise?: () => Promise<Resolution>,
  literally = false,
): Promise<Resolution> {
  const { node } = picked;
  const [value = '', ...more] = values;
  if (node.control !== 'select') {
    const next = more.length > 0 ? [await later(observed, picked, (now, same) => choosing(now, same, more))] : [];
    return withNext(await pick(observed, picked, value, otherwise, literally), ...next);
  }
  const options = optionsNamed(values, node.options ?? []);
  if (options.length === 1 || (options.length > 1 && node.multiple))
    return acting({ type: 'select', target: await locateNode(observed, picked, 'type'), options });
  const listed = (node.options ?? []).filter(Boolean).slice(0, MOST_OPTIONS_NAMED);
  return { kind: 'noOption', field: labelFor(observed.view, node), lookedFor: values.join(', '), options: listed };
}
