// Plans for the mouse: clicking, hovering, dragging, closing and ticking.
import { locate } from '../../page/locate/locate';
import type { ClickIntent, Intent } from '../../language/intent';
import type { Resolution } from '../resolution';
import { leaders, SURE, type Candidate, type Want } from '../search/candidate';
import { find, findPlace } from '../search/find';
import { daysIn, isKind } from '../search/kinds';
import { spokenName } from '../search/labels';
import { withinScope } from '../search/scope';
import { clearestOf, LIKENESS } from '../search/similarity';
import { closest, closestArea, contains, onOneLine, subtree, type Node } from '../view/view';
import { optionPlan } from './choosing';
import { acting, planFor, targetOf, ticking, type Plan, type Scene } from './plan';
import { clickables, controls, isOneOf, pointables, TICKS } from './wants';

const REVEAL_MS = 900;

/** Hovers over what may bring a hidden control out. If that works, the hover is a step of its own. */
async function reveal(scene: Scene, candidate: Candidate, intent: Intent): Promise<Resolution> {
  const { view } = scene;
  const missing: Resolution = { kind: 'missing', lookedFor: spokenName(view, candidate.node), nearest: [] };
  const opener = await view.opener(candidate.node);
  if (!opener) return missing;
  const target = await locate(opener, { anchors: candidate.anchors, avoid: Object.values(scene.context.values) });
  const hidden = await view.element(candidate.node);
  try {
    await opener.hover({ timeout: REVEAL_MS });
    await hidden.waitForElementState('visible', { timeout: REVEAL_MS });
  } catch {
    if ((await opener.getAttribute('aria-expanded')) === 'false') return acting({ type: 'click', target }, intent);
    return { ...missing, nearest: typeof target.label === 'string' ? [target.label] : [] };
  }
  return acting({ type: 'hover', target }, intent);
}

/** A row or a result is opened by its link. */
function openerIn(scene: Scene, candidate: Candidate): Candidate {
  const { node, noun } = candidate;
  // A column is sorted by the control that holds its name.
  const sorter = node.area === 'columnHeading' && node.children.find(({ control, text }) => control && text);
  if (sorter) return { ...candidate, node: sorter };
  if (node.control || (noun !== 'item' && noun !== undefined)) return candidate;
  const link =
    candidate.via === undefined
      ? subtree(scene.view, node).find(({ control, text }) => control === 'link' && text)
      : undefined;
  return link ? { ...candidate, node: link } : candidate;
}

export function clickPlan(scene: Scene, candidate: Candidate, intent: Intent): Plan {
  return planFor(candidate, async () => {
    if (candidate.node.hidden) return reveal(scene, candidate, intent);
    const isChoice =
      candidate.node.control === 'radio' ||
      (isOneOf(candidate.node, TICKS) && intent.verb === 'click' && intent.manner === 'choose');
    if (isChoice) return ticking(scene, candidate, true);
    return acting({ type: 'click', target: await targetOf(scene, openerIn(scene, candidate), 'click') });
  });
}

/** "15号" and "the 15th", while a calendar is open. */
function dayPlans(scene: Scene, intent: ClickIntent): Plan[] {
  const day =
    /^(?:.*(?:日历|面板|日期)\S*?的?|the |day )? ?(\d\d?) ?(?:[号日]|st|nd|rd|th)?(?: (?:in|on|from|of) .+)?$/i.exec(
      intent.target,
    )?.[1];
  const { view } = scene;
  const calendar =
    day === undefined ? undefined : view.nodes.find((node) => !node.behind && isKind(view, node, 'calendar'));
  const node = calendar && daysIn(view, calendar)[Number(day) - 1];
  return node ? [clickPlan(scene, { node, score: 1.2 }, intent)] : [];
}

export function planClick(scene: Scene, intent: ClickIntent): Plan[] {
  const { view } = scene;
  const found = find(view, intent.target, clickables(scene));
  if (intent.manner === 'bare') {
    // With no verb, only the name of a control is an instruction.
    const isNamed = ({ node, via }: Candidate): boolean =>
      via !== undefined &&
      via !== 'hint' &&
      closest(node, ({ control }) => control) !== undefined &&
      node.control !== 'field';
    return found.filter(isNamed).map((candidate) => clickPlan(scene, candidate, intent));
  }
  const inClosedLists =
    intent.manner === 'choose'
      ? view.nodes.filter(
          ({ options, behind }) =>
            !behind && options && clearestOf(intent.target.replace(/^["“](.*)["”]$/, '$1'), options, String),
        )
      : [];
  // Plain text may be meant, but not for sure while a control says the same.
  const isControl = ({ node }: Candidate): boolean => closest(node, ({ control }) => control) !== undefined;
  const controlTexts = new Set(found.filter(isControl).map(({ node }) => node.text));
  const isEcho = (one: Candidate): boolean =>
    view.lenient === true && !isControl(one) && controlTexts.has(one.node.text);
  return [
    ...found.map((one) => clickPlan(scene, isEcho(one) ? { ...one, score: Math.min(one.score, 0.55) } : one, intent)),
    ...inClosedLists.map((node) =>
      optionPlan(scene, { node, score: LIKENESS.slip }, intent.target.replace(/^["“](.*)["”]$/, '$1')),
    ),
    ...dayPlans(scene, intent),
  ];
}

export const planGesture = (
  scene: Scene,
  type: 'doubleClick' | 'rightClick' | 'hover' | 'scrollTo',
  phrase: string,
): Plan[] =>
  find(scene.view, phrase, pointables).map((candidate) =>
    planFor(candidate, async () =>
      acting({ type, target: await targetOf(scene, candidate, type === 'scrollTo' ? 'type' : 'click') }),
    ),
  );

export function planDrag(scene: Scene, phrase: string, destinationPhrase: string): Plan[] {
  const destinations = leaders(find(scene.view, destinationPhrase, pointables));
  return leaders(find(scene.view, phrase, pointables)).flatMap((source) =>
    destinations.map((destination): Plan => ({
      node: destinations.length > 1 ? destination.node : source.node,
      score: Math.min(source.score, destination.score),
      realise: async () =>
        acting({
          type: 'drag',
          target: await targetOf(scene, source, 'type'),
          destination: await targetOf(scene, destination, 'type'),
        }),
    })),
  );
}

export function planToggle(scene: Scene, phrase: string, checked: boolean, isSwitching: boolean): Plan[] {
  const ticks = controls(...TICKS);
  const want: Want = (node) => (!checked && node.control === 'radio' ? undefined : ticks(node));
  const kinds = isSwitching ? ['switch', 'checkbox'] : ['checkbox', 'switch'];
  // "Tick Alice" means the box in her row.
  const inRows = kinds.flatMap((kind, rank) =>
    find(scene.view, kind, want, { relation: 'in', phrase, guessed: true }).map((candidate) => ({
      ...candidate,
      score: candidate.score - rank * 0.08,
    })),
  );
  return [...find(scene.view, phrase, want), ...inRows].map((candidate) =>
    planFor(candidate, () => ticking(scene, candidate, checked)),
  );
}

export function planClose(scene: Scene, intent: Intent & { target: string }): Plan[] {
  const { view } = scene;
  const want = clickables(scene);
  const said = /^(?:it|that|this|它)$/i.test(intent.target) ? 'dialog' : intent.target;
  const places = leaders(findPlace(view, said)).filter(({ score }) => score >= SURE);
  const closers = (word: string, doubt: number): Candidate[] =>
    withinScope(
      view,
      find(view, word, want).filter(({ score, node }) => score >= SURE && !node.hidden),
      places,
      'in',
      false,
    ).map((found) => ({ ...found, score: Math.min(0.9, found.score + 0.1) - doubt }));
  const buttons = [...closers('close', 0), ...closers('×', 0.08), ...closers('cancel', 0.2)];
  // Two ways of closing one dialog are no question.
  const holder = ({ node }: Candidate): Node => places.find((place) => contains(place.node, node))?.node ?? node;
  const best = buttons.filter(
    (one) =>
      !buttons.some(
        (other) =>
          holder(other) === holder(one) &&
          (other.score > one.score || (other.score === one.score && other.node.text.length > one.node.text.length)),
      ),
  );
  const popup = places.find(({ node }) => closestArea(node, 'popup', 'dialog'));
  const escape: Plan[] =
    popup && best.length === 0
      ? [planFor(popup, () => Promise.resolve(acting({ type: 'press', keys: 'Escape' })), -0.1)]
      : [];
  return [
    ...best
      .filter((one, index) => best.findIndex((other) => holder(other) === holder(one)) === index)
      .map((candidate) => clickPlan(scene, candidate, intent)),
    ...escape,
  ];
}

/** A branch of a tree opens by the arrow before its name, and anything else by a click on it. */
export function planExpand(scene: Scene, intent: Intent & { target: string }): Plan[] {
  const { view } = scene;
  const isArrow = (node: Node): boolean =>
    node.text === '' &&
    node.control !== undefined &&
    !isOneOf(node, TICKS) &&
    /switcher|expand|toggle|caret|arrow|chevron/i.test(`${node.hints ?? ''} ${node.names?.[0]?.text ?? ''}`);
  return find(view, intent.target, clickables(scene))
    .filter(({ score, via, node }) => score >= SURE && via === 'text' && !closestArea(node, 'columnHeading'))
    .map((candidate) => {
      const { node } = candidate;
      const line = closestArea(node, 'row') ?? (node.control === 'menuitem' ? node : node.parent) ?? node;
      const arrow = subtree(view, line).find(
        (other) => isArrow(other) && onOneLine(other, node) && other.box.x <= node.box.x + 40,
      );
      if (!arrow || (node.expanded !== undefined && node.control === 'button'))
        return clickPlan(scene, candidate, intent);
      const anchors = [candidate.matched ?? node.text];
      return { ...clickPlan(scene, { node: arrow, score: candidate.score + 0.01, anchors }, intent), node };
    });
}

export function planSort(scene: Scene, intent: Intent & { target: string }): Plan[] {
  const headings: Want = (node) =>
    closestArea(node, 'columnHeading') && !node.behind && !node.hidden ? { node, fit: 0 } : undefined;
  return find(scene.view, intent.target, headings).map((candidate) => clickPlan(scene, candidate, intent));
}

export function planTurnPage(scene: Scene, intent: Intent & { number: number }): Plan[] {
  const { view } = scene;
  const isPager = (node: Node): boolean => closest(node, (outer) => isKind(view, outer, 'pagination')) !== undefined;
  const numbers = view.nodes.filter(
    (node) =>
      node.control && node.text === String(intent.number) && !node.behind && !node.hidden && !closestArea(node, 'row'),
  );
  // A pager above a list and one below it do the same.
  const node = numbers.findLast(isPager);
  return (node ? [node] : numbers).map((one) => clickPlan(scene, { node: one, score: node ? 1 : 0.7 }, intent));
}
