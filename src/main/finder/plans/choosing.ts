// Choosing from a native select, or from a dropdown that the site built itself.
import { setTimeout as sleep } from 'node:timers/promises';
import { isIdle } from '../../../shared/vocabulary/idle';
import { click, set } from '../../language/intents';
import { unquote } from '../../language/masking';
import { readReferences, splitList } from '../../language/reference';
import { locateDropdown } from '../../page/locate/locate';
import type { Resolution } from '../resolution';
import type { Candidate } from '../search/candidate';
import { spokenName } from '../search/labels';
import { clearestOf } from '../search/similarity';
import { observe, type Observation } from '../view/observe';
import { closest, closestArea, contains, firstLine, fullText, gap, subtree, type Node } from '../view/view';
import { acting, locateOptions, planFor, targetOf, type Plan, type Scene } from './plan';

const OPENING_MS = 1500;
const LOOK_AGAIN_MS = 60;
const MOST_OPTIONS_NAMED = 12;

/** The option that the words name, also as "the second one" or "the Large option". */
function optionNamed<Option>(words: string, options: Option[], textOf: (option: Option) => string): Option | undefined {
  const direct = clearestOf(words, options, textOf);
  if (direct !== undefined) return direct;
  const real = options.filter((option) => !/^$|^-+|^(?:please )?(?:select|choose)\b|^请选择/i.test(textOf(option)));
  for (const { name, ordinal, scope, noun } of readReferences(words)) {
    if (scope || (noun !== undefined && !['option', 'suggestion', 'item'].includes(noun))) continue;
    const found =
      ordinal === undefined ? clearestOf(name, options, textOf) : name === '' ? real.at(ordinal) : undefined;
    if (found !== undefined) return found;
  }
  // 25 条 and "the Express one" mention an option among idle words.
  const squashed = (text: string): string => text.replace(/\s+/g, ' ').toLowerCase();
  const mentioned = real.filter((option) => {
    const [before = '', after, ...more] = squashed(words).split(squashed(textOf(option)));
    return after !== undefined && more.length === 0 && isIdle(`${before} ${after}`);
  });
  return mentioned.length === 1 ? mentioned[0] : undefined;
}

const itemsOf = (words: string): string[] => splitList(words.replace(/^both /i, '')).map(unquote);

/** The way through a list of lists, such as provinces and their cities. */
const levelsOf = (words: string): string[] =>
  words
    .split(/\s*(?:[/>›→]|->|的|下面?的|(?<=[省市区])、)\s*|(?<=\p{Script=Han})[ -](?=\p{Script=Han})/u)
    .filter(Boolean);

/** The known options that the words name: one, or several for "A and B". */
export function optionsNamed(words: string, options: string[]): string[] {
  const whole = optionNamed(words, options, String);
  const several = itemsOf(words).map((item) => optionNamed(item, options, String));
  return whole === undefined
    ? several.includes(undefined)
      ? []
      : several.filter((option) => option !== undefined)
    : [whole];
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

async function lookFor(
  scene: Scene,
  dropdown: Node,
  named: (options: Node[]) => Node | undefined,
  patience: number,
): Promise<{ view: Observation; options: Node[]; option?: Node }> {
  const started = Date.now();
  for (;;) {
    const view = await observe(scene.page);
    const options = offered(view, dropdown, true);
    const option = named(options);
    if (option || Date.now() - started > (options.length > 1 ? patience : OPENING_MS)) return { view, options, option };
    await sleep(LOOK_AGAIN_MS, undefined, { signal: scene.context.signal });
  }
}

async function pick(
  scene: Scene,
  candidate: Candidate,
  words: string,
  otherwise: Plan['realise'] | undefined,
  literally: boolean,
): Promise<Resolution> {
  const { node } = candidate;
  // Typed words may be only the start of an option, to be chosen by the next step.
  const named = (options: Node[]): Node | undefined =>
    literally && otherwise
      ? options.find((option) => textOf(option).toLowerCase() === words.toLowerCase())
      : optionNamed(words, options, textOf);
  const field = spokenName(scene.view, node);
  // Opening the list redraws the field, so this cannot wait until it is needed.
  const fallback = await otherwise?.();
  // In a box of chips, the middle may be a chip's own button.
  const typing = node.multiple ? subtree(scene.view, node).findLast(({ control }) => control === 'field') : undefined;
  const opener = { ...candidate, node: typing ?? node };
  const target = await locateDropdown(await scene.view.surface(opener.node), {
    ...locateOptions(scene, candidate),
    label: field || undefined,
  });
  const shown = node.expanded === false ? undefined : named(offered(scene.view, node, false));
  let found: Awaited<ReturnType<typeof lookFor>> = { view: scene.view, options: [], option: shown };
  let search: string | undefined;
  if (!shown) {
    await scene.view.beginStep(node);
    try {
      if (!subtree(scene.view, node).some(({ expanded }) => expanded))
        await (await scene.view.surface(opener.node)).click({ timeout: OPENING_MS * 2 });
    } catch (error) {
      const cover = scene.view.nodes.findLast((other) => other.area === 'popup' && gap(other, node) === 0);
      if (cover) return { kind: 'covered', lookedFor: field, by: firstLine(fullText(cover)) };
      throw error;
    }
    found = await lookFor(scene, node, named, 0);
  }
  const levels = levelsOf(words);
  const [first, ...others] = found.option ? [] : levels.length > 1 ? levels : itemsOf(words);
  const firstOption = first === undefined ? undefined : optionNamed(first, found.options, textOf);
  const { options } = found;
  const box = found.view.nodes.find(({ focused, control, readOnly }) => focused && control === 'field' && !readOnly);
  if (!found.option && !firstOption && box) {
    search = words;
    const input = await found.view.element(box);
    await input.fill(words);
    found = await lookFor(scene, node, named, literally ? OPENING_MS / 4 : OPENING_MS);
    if (!found.option) await input.fill('', { timeout: OPENING_MS }).catch(() => undefined);
  }
  const option = found.option ?? firstOption;
  if (!option) {
    if (fallback) return fallback;
    await scene.page.keyboard.press('Tab');
    return { kind: 'noOption', field, lookedFor: words, options: options.map(textOf).slice(0, MOST_OPTIONS_NAMED) };
  }
  const whole = closest(option, (outer) => outer.control === 'option' && contains(outer, option)) ?? option;
  const chosen = await targetOf({ ...scene, view: found.view }, { node: whole, score: 1 }, 'click');
  const hasLevels = firstOption !== undefined && levels.length > 1;
  const next = (firstOption ? others : []).map((value) => (hasLevels ? click(value) : set('it', value, 'choose')));
  const leadsOn = hasLevels || subtree(found.view, whole).some(({ icon }) => icon?.includes('right')) || undefined;
  return acting({ type: 'pick', target, option: chosen, search, leadsOn }, ...next);
}

/** `otherwise` is what to do when a list that is only a help to typing has no such option. */
export function optionPlan(
  scene: Scene,
  candidate: Candidate,
  words: string,
  otherwise?: Plan['realise'],
  literally = false,
): Plan {
  const { node } = candidate;
  return planFor(candidate, async () => {
    if (node.control !== 'select') return pick(scene, candidate, words, otherwise, literally);
    const options = optionsNamed(words, node.options ?? []);
    if (options.length === 1 || (options.length > 1 && node.multiple)) {
      return acting({ type: 'select', target: await targetOf(scene, candidate, 'type'), options });
    }
    const listed = (node.options ?? []).filter(Boolean).slice(0, MOST_OPTIONS_NAMED);
    return { kind: 'noOption', field: spokenName(scene.view, node), lookedFor: words, options: listed };
  });
}
