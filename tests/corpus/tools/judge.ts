// Compares what the reader decides with an entry's labels.
import { readKeys } from '../../../src/main/parsing/keys';
import { readNumber } from '../../../src/main/parsing/numbers';
import { effectOf, holds, nodeOf } from '../../../src/main/reader/effect';
import { sayingOf } from '../../../src/main/reader/facts';
import { clearestOf } from '../../../src/main/reader/marks';
import { optionNamed } from '../../../src/main/reader/options';
import { isKind } from '../../../src/main/view/kinds';
import { partsLike, tableOf } from '../../../src/main/view/structure';
import { thingsOf } from '../../../src/main/view/things';
import {
  areNested,
  closest,
  commonAncestor,
  controlAround,
  fullText,
  INPUTS,
  isOneOf,
  sizeOf,
  squashed,
  subtree,
  TICKS,
} from '../../../src/main/view/view';

const VERB_NAMES = {
  double: 'doubleClick',
  right: 'rightClick',
  scrollto: 'scrollTo',
  signin: 'signIn',
  closetab: 'closeTab',
  switchtab: 'switchTab',
};
const DETAIL_NAMES = { count: 'exactly', atleast: 'atLeast', atmost: 'atMost', asc: 'ascending', desc: 'descending' };

/** The node of the thing that a label points at, or that is drawn around or inside it. */
function thingNode(view, node, controls) {
  const parts = [
    node,
    ...subtree(view, node),
    node.parent,
    ...(node.parent && sizeOf(node.parent) < 6 ? node.parent.children : []),
  ];
  const wanted = (controls && parts.find((part) => part && isOneOf(part, controls))) || node;
  return thingsOf(view).of(closest(wanted, (outer) => thingsOf(view).of(outer)) ?? wanted)?.node ?? wanted;
}

export const isInert = ({ verb, isFalse }) => verb === 'nothing' || isFalse;

/** The labelled steps of a clause, in the reader's form. `isLater` marks one on a view that is not stored. */
export function expectedSteps({ view, steps, values }) {
  return steps.flatMap(({ verb: written, how, kind, nodes, not, optional, isVariable, isDefault }, at) => {
    const verb = VERB_NAMES[written] ?? written;
    const controls =
      /tick$/.test(verb) || how === 'checked'
        ? TICKS
        : /^(set|search|enter|append|prepend|remove|clear|raise|lower|signIn|variable)$/.test(verb)
          ? INPUTS
          : undefined;
    const keeps = verb === 'read' || (how && how !== 'checked');
    const [on, destination, third] = nodes.map(
      (node) => node && { node: (keeps ? node : thingNode(view, node, controls)).index },
    );
    if (verb === 'signIn')
      return [
        { verb: 'set', on, values: [values[0]] },
        { verb: 'set', on: destination, values: [values[1]] },
        { verb: 'click', on: nodes[2] ? { node: thingNode(view, nodes[2]).index } : third, values: [] },
      ];
    const detail =
      verb === 'read'
        ? { source: how ?? 'text' }
        : /^(check|wait)$/.test(verb)
          ? { condition: DETAIL_NAMES[how] ?? how, not, kind }
          : verb === 'press'
            ? { keys: readKeys(how)?.keys }
            : { direction: DETAIL_NAMES[how] ?? how };
    const own = steps.length > 1 && values.length === steps.length ? [values[at]] : values;
    const isClick = /tick$/.test(verb) && on && !isOneOf(view.nodes[on.node], TICKS);
    const variable = isVariable ? { sampleIsDefault: isDefault } : undefined;
    return [
      {
        verb: isClick ? 'click' : verb,
        ...detail,
        on,
        destination,
        values: own,
        optional,
        variable,
        isLater: nodes.includes(undefined),
      },
    ];
  });
}

function isSameNode(view, a, b) {
  if (!a || !b) return a === b;
  if (a === b || (thingsOf(view).of(a) && thingsOf(view).of(a) === thingsOf(view).of(b))) return true;
  const [first, second] = [controlAround(a), controlAround(b)];
  const isLabel = (label, field) =>
    !controlAround(label) &&
    field.names?.some(({ text }) => text === label.text) &&
    sizeOf(commonAncestor(a, b) ?? a) < 12;
  if (isLabel(a, b) || isLabel(b, a)) return true;
  return areNested(a, b) && (a.text === b.text || first === second || !first || !second);
}

const sameTexts = (a, b) => a.length === b.length && a.every((text, at) => text.trim() === b[at].trim());

function isSameCondition(view, expected, step) {
  const [wanted, node] = [nodeOf(view, expected), nodeOf(view, step)];
  const [said, text] = [expected.values[0] ?? '', step.values[0] ?? ''].map(squashed);
  const isText = ({ condition }) => condition === 'shown' || condition === 'says';
  const isWithin = wanted && node && (areNested(wanted, node) || isSameNode(view, wanted, node));
  // A check is patient too, so after another step it serves for a wait.
  if (
    !expected.condition ||
    !step.condition ||
    (expected.verb === 'wait' && step.verb === 'check' && expected.clause?.start === 0)
  )
    return false;
  if (Boolean(expected.not) !== Boolean(step.not)) return false;
  if (isText(expected) && isText(step)) {
    // A text that shows once in the page is the same check with its place or without it.
    const isLoose =
      !wanted || !node
        ? squashed(
            view.nodes
              .filter(({ parent }) => !parent)
              .map(fullText)
              .join(''),
          ).split(said).length <= 2 || expected.condition === 'shown'
        : isWithin;
    return (
      isLoose &&
      (said === text ||
        (!step.not &&
          holds(view, step) &&
          (text.includes(said) || said.replace(/[^\p{L}\p{N}]/gu, '') === text.replace(/[^\p{L}\p{N}]/gu, ''))))
    );
  }
  if (expected.condition === 'visible' && step.condition === 'visible') {
    if (expected.isLater) return true;
    const [kind, other] = expected.kind ? [expected.kind, node] : [step.kind, wanted];
    const isAlike = (one) => closest(other, (outer) => isKind(view, outer, one));
    return (
      isWithin ||
      (expected.kind ? expected.kind === step.kind : false) ||
      (kind && other && (isAlike(kind) || (kind === 'error' && isAlike('notice'))))
    );
  }
  const [named, thing] = isText(expected) || expected.condition === 'page' ? [said, node] : [text, wanted];
  if (
    [expected, step].some(({ condition }) => condition === 'visible') &&
    [expected, step].some((one) => isText(one) || one.condition === 'page')
  )
    return (
      expected.isLater ||
      (thing !== undefined && squashed(`${fullText(thing)}${thing.names?.map((name) => name.text)}`).includes(named))
    );
  if (expected.condition !== step.condition) return false;
  if (/^(exactly|at)/.test(step.condition)) return isWithin && readNumber(said) === readNumber(text);
  return said === text || /^(checked|enabled|empty)$/.test(step.condition)
    ? isWithin || wanted === node
    : step.condition === 'page' && holds(view, step) && text.includes(said);
}

function isSameRead(view, expected, step) {
  const [wanted, node] = [nodeOf(view, expected), nodeOf(view, step)];
  if (!wanted || !node) return expected.source === step.source;
  const isWhole = ({ source }) => source === 'table' || source === 'list';
  if (isWhole(expected) && isWhole(step))
    return (
      partsLike(view, node).some((part) => isSameNode(view, part, wanted)) ||
      (areNested(wanted, node) &&
        isKind(view, node, 'list') &&
        (tableOf(view, wanted) === tableOf(view, node) || !tableOf(view, node)) &&
        sizeOf(wanted) > 2)
    );
  if (expected.source !== step.source) return false;
  if (step.source !== 'text') return areNested(wanted, node);
  if (step.on.after && areNested(wanted, node)) return fullText(wanted).includes(sayingOf(view, node, step.on.after));
  return (
    areNested(wanted, node) &&
    (sizeOf(node) < 6 ||
      sizeOf(node) <= sizeOf(wanted) + 2 ||
      sayingOf(view, node, step.on.after) === sayingOf(view, wanted))
  );
}

function isSameStep(view, expected, step) {
  if (expected.condition || step.condition) return isSameCondition(view, expected, step);
  if (expected.verb === 'read' && step.verb === 'read') return isSameRead(view, expected, step);
  const [wanted, node] = [nodeOf(view, expected), nodeOf(view, step)];
  if (Boolean(expected.variable) !== Boolean(step.variable) && step.verb !== 'variable') return false;
  if (expected.variable && Boolean(expected.variable.sampleIsDefault) !== Boolean(step.variable.sampleIsDefault))
    return false;
  const plain = (one) => ({
    ...one,
    optional: undefined,
    variable: undefined,
    seconds: undefined,
    tab: undefined,
    values: /^(click|tick|untick|press|switchTab|variable|pause)$/.test(one.verb) ? [] : one.values,
  });
  if (Boolean(expected.optional) !== Boolean(step.optional) && !wanted) return false;
  if (effectOf(view, plain(expected)) === effectOf(view, plain(step)) && !expected.isLater) return true;
  if ([expected, step].every(({ verb, keys }) => verb === 'reload' || keys === 'F5')) return true;
  if (expected.verb === 'set' && step.verb === 'click' && node?.control === 'option')
    return Boolean(clearestOf(expected.values[0], [node], fullText));
  if (expected.optional && expected.isLater)
    return step.optional && !node && expected.clause.things.includes(step.values[0]);
  const isPlace =
    expected.isLater ||
    isSameNode(view, wanted, node) ||
    (/^(press|variable)$/.test(step.verb) && (wanted ?? node).previous);
  const pair = [expected, step].map(({ verb, direction }) => (verb === 'sort' && direction === 'any' ? 'click' : verb));
  const isTick =
    pair.includes('click') && pair.some((verb) => /tick$/.test(verb)) && isOneOf(node ?? wanted ?? {}, TICKS);
  const isNudge =
    pair.includes('click') &&
    pair.some((verb) => /^(raise|lower)$/.test(verb)) &&
    wanted &&
    node &&
    sizeOf(commonAncestor(wanted, node) ?? view.nodes[0]) < 12;
  if (isNudge) return wanted !== node && [...expected.values, ...step.values].every((value) => readNumber(value) === 1);
  if (isTick)
    return (
      isPlace &&
      pair.includes([node, wanted].some((one) => one?.checked && one.control !== 'radio') ? 'untick' : 'tick')
    );
  if (
    !isPlace ||
    pair[0] !== pair[1] ||
    (expected.verb === step.verb && (expected.direction !== step.direction || expected.keys !== step.keys))
  )
    return false;
  const isDropped =
    step.verb !== 'drag' ||
    expected.isLater ||
    areNested(view.nodes[expected.destination.node], view.nodes[step.destination.node]);
  return isDropped && sameTexts(plain(expected).values, plain(step).values);
}

/** A search is typing and Enter, however it was said. */
const spelledOut = (step) =>
  /^(search|enter)$/.test(step.verb)
    ? [
        { ...step, verb: 'set' },
        { verb: 'press', keys: 'Enter', values: [], view: step.view },
      ]
    : [step];

/** How many of the expected steps the steps carry out, or nothing if they do something else. Each has its `view`. */
export function progressOf(expected, steps) {
  const wanted = expected.flatMap(spelledOut);
  const given = steps.flatMap(spelledOut);
  let [at, done] = [0, 0];
  while (at < given.length) {
    const [one, next, step, following] = [wanted[done], wanted[done + 1], given[at], given[at + 1]];
    if (!one) return undefined;
    const { view } = one;
    const chooses = (opener, item, set) =>
      opener?.verb === 'click' &&
      item?.verb === 'click' &&
      set?.verb === 'set' &&
      isSameNode(view, nodeOf(view, opener), nodeOf(view, set)) &&
      (item.isLater || clearestOf(set.values[0] ?? '', [nodeOf(item.view, item)], fullText));
    // The order of a list's items is free.
    const same = wanted.findIndex(
      (other, index) =>
        index >= done &&
        (index === done || (other.clause === one.clause && other.verb === one.verb)) &&
        (other.view === step.view || !step.on) &&
        isSameStep(other.view, other, step),
    );
    if (same >= 0) [wanted[done], wanted[same]] = [wanted[same], wanted[done]];
    const opensMenu =
      /^(click|hover)$/.test(one.verb) &&
      next?.view === step.view &&
      nodeOf(view, step)?.hidden &&
      isSameStep(view, next, step);
    const isOpened =
      step.verb === 'click' &&
      following?.view === view &&
      nodeOf(view, one)?.hidden &&
      isSameStep(view, one, following);
    if (same >= 0) [at, done] = [at + 1, done + 1];
    else if (opensMenu || chooses(one, next, step)) [at, done] = [at + 1, done + 2];
    else if (isOpened || chooses(step, following, one)) [at, done] = [at + 2, done + 1];
    else return undefined;
  }
  return done / wanted.length;
}

/** Whether performing would record the step. A false check, a missing option and a missing value all fail cleanly. */
export function takesEffect(step, lacksOption) {
  const { view, verb, values } = step;
  const node = nodeOf(view, step);
  if (verb === 'check') return holds(view, step);
  if (step.condition || verb === 'read') return true;
  if (node?.behind || (node?.disabled && verb !== 'hover')) return false;
  if (verb !== 'set') return true;
  if (node.options) return values.length > 0 && values.every((value) => optionNamed(value, node.options, String));
  return values.length > 0 && !(lacksOption && (node.suggests || !isOneOf(node, ['field', 'slider'])));
}

export const expectedOf = (clauses) =>
  clauses.flatMap((clause) => expectedSteps(clause).map((step) => ({ ...step, view: clause.view, clause })));

/** Every view that the entry needs is stored. */
export const isComplete = ({ clauses }) =>
  expectedOf(clauses).every(({ isLater, optional, verb }) => !isLater || optional || verb === 'wait');

/**
 * Reads the whole message with `decide(view, instruction)`. The verdict is `right`, `wrong`, `offered` (right after
 * picking one of the offered answers) or `missed`. `probability` is that of the least sure step.
 */
export function verdictOf(entry, decide) {
  const stop = entry.clauses.findIndex(({ steps }) => steps.some(isInert));
  const expected = expectedOf(stop < 0 ? entry.clauses : entry.clauses.slice(0, stop));
  const lacksOption = entry.clauses[stop]?.steps[0].how === 'missing';
  const [steps, decisions] = [[], []];
  let [hasAsked, probability] = [false, 1];
  for (let instruction = { line: entry.text, offset: 0 }; instruction;) {
    const index = Math.max(
      0,
      entry.clauses.findLastIndex(({ start }) => start <= instruction.offset + 2),
    );
    const { view } = entry.clauses[index];
    const decision = decide(view, instruction);
    const stepsOf = (plan) => plan.steps.map((step) => ({ ...step, view }));
    const isOffered = (plan) => progressOf(expected, [...steps, ...stepsOf(plan)]) !== undefined;
    const plan = decision.plan ?? (hasAsked ? undefined : decision.plans?.find(isOffered));
    decisions.push(decision);
    // After a first step the page is no longer the stored one, so a later check is taken at its label's word.
    const works = (step) =>
      (steps.length > 0 && index !== stop && (step.condition || nodeOf(view, step)?.disabled)) ||
      takesEffect(step, lacksOption && index === stop);
    if (!plan || !stepsOf(plan).every(works)) break;
    hasAsked ||= !decision.plan;
    probability = Math.min(probability, decision.probability);
    steps.push(...stepsOf(plan));
    instruction = plan.rest;
  }
  const progress = steps.length === 0 ? Number(expected.length === 0) : progressOf(expected, steps);
  const verdict =
    progress === 1 ? (hasAsked ? 'offered' : 'right') : progress === undefined && !hasAsked ? 'wrong' : 'missed';
  return { verdict, probability, decisions, isInert: expected.length === 0 };
}
