// Fills in an offered step from the clause: its values, keys, amounts, names and variable.
import { patternsOf } from '../../languages/words';
import { readKeys } from '../parsing/keys';
import { NUMBER, readNumber } from '../parsing/numbers';
import { indexesOf, type Range } from '../parsing/tokens';
import type { Phrase } from '../parsing/word-classes';
import { signInFormOf } from '../view/sign-in';
import { partsLike } from '../view/structure';
import type { Node, View } from '../view/view';
import { kindIn } from './candidates';
import { roleAt, spansWith, textsWith, type Clause } from './clause';
import type { Mention } from './mention';
import type { Offer } from './offers';
import { isArrow, meaningsOf, said } from './sentence';
import type { PlannedStep, VariableRequest } from './step';

/** The steps of a reading, and the tokens that went into their details. */
export interface Detailed {
  steps: PlannedStep[];
  used: Range[];
}

const LONGEST_KEY_NAME = 7;
const MOST_REPEATS = 20;
const IS_NUMBER = new RegExp(`^[$€£¥￥]?(${NUMBER})%?$`, 'i');
const instructions = patternsOf('instructions');
const ON = new RegExp(`^${instructions.on}${instructions.afterOnOrOff}?$`, 'i');
const OFF = new RegExp(`^${instructions.off}${instructions.afterOnOrOff}?$`, 'i');
const ENTER_NEXT = new RegExp(`^${instructions.enterNext}`, 'i');
const EARLIER_TAB = new RegExp(instructions.earlierTab, 'i');
const ABSENT_KINDS = ['error', 'spinner', 'dialog', 'notice', 'table'];
const ROLE_KINDS = ['button', 'link', 'checkbox', 'tab', 'field', 'switch'];

/** The longest run of tokens that spells a key or a combination. */
function keysIn(clause: Clause): { keys: string; range: Range } | undefined {
  const { sentence, labelling } = clause;
  const runs = indexesOf(labelling).flatMap((from) =>
    indexesOf({ from: from + 1, to: Math.min(labelling.to, from + LONGEST_KEY_NAME) + 1 }).flatMap((to) => {
      const isFree = indexesOf({ from, to }).every((at) => !/^(?:remark|elsewhere|place)$/.test(roleAt(clause, at)));
      const read = isFree ? readKeys(said(sentence, { from, to })) : undefined;
      return read ? [{ ...read, range: { from, to } }] : [];
    }),
  );
  const worth = ({ certain, range }: (typeof runs)[number]): number =>
    Number(certain) * 10 + range.to - range.from + range.to / 100;
  return runs.sort((a, b) => worth(b) - worth(a))[0];
}

/** The later verb counts, as in "Ann takes over, so type that in". */
function mannerIn(phrases: Phrase[]): PlannedStep['manner'] {
  const verb = phrases.findLast(({ class: name }) => name === 'do.choose' || name === 'do.type');
  return verb && (verb.class === 'do.choose' ? 'choose' : 'type');
}

function variableIn(clause: Clause, sample: string | undefined): VariableRequest {
  const [[name], [field]] = [textsWith(clause, 'name'), textsWith(clause, 'thing')];
  const { yes, default: isDefault } = clause.intent.variable;
  return { name, field, sample, ...(isDefault > yes && { sampleIsDefault: true }) };
}

/** The two values go into the form's fields, and its button is clicked. */
function signIn(
  view: View,
  clause: Clause,
  password: Node,
  [first = '', second = '', ...more]: string[],
): PlannedStep[] {
  const { user, button } = signInFormOf(view, password) ?? {};
  if (!user || !button || second === '' || more.length > 0) return [];
  const firstAt = spansWith(clause, 'value')[0]?.from ?? 0;
  const before = meaningsOf(clause.sentence).filter(({ from }) => (clause.sentence.words[from]?.token ?? 0) < firstAt);
  const isPasswordFirst =
    before.findLast(({ name }) => /^(?:password|username|account|email)$/.test(name))?.name === 'password' &&
    !before.some(({ name }) => /^(?:username|account|email)$/.test(name));
  const [name, secret] = isPasswordFirst ? [second, first] : [first, second];
  return [
    { verb: 'set', on: { node: user.index }, values: [name] },
    { verb: 'set', on: { node: password.index }, values: [secret] },
    { verb: 'click', on: { node: button.index }, values: [] },
  ];
}

/** Nothing when the clause does not give what the step needs. */
export function detailed(view: View, clause: Clause, offer: Offer, mention: Mention): Detailed | undefined {
  // A sample may be said twice.
  const values =
    clause.intent.variable.no < 0.5 ? [...new Set(textsWith(clause, 'value'))] : textsWith(clause, 'value');
  const [value = ''] = values;
  const node = mention.candidate?.thing.node;
  const phrase = (name: string): Phrase | undefined => mention.free.find((one) => one.class === name);
  const kinds = mention.free.flatMap((one) => kindIn(one) ?? []);
  const step: PlannedStep = {
    on: mention.pick,
    values,
    optional: clause.intent.optional.yes > 0.5 || undefined,
    ...offer.step,
  };
  const one = (more: Partial<PlannedStep> = {}, ...used: (Range | undefined)[]): Detailed => {
    const repeat = mention.free.find(
      ({ class: name, number = 1 }) => name === 'repeat' && number > 1 && number <= MOST_REPEATS,
    );
    const repeats = /^(?:click|press|raise|lower|back|forward|scroll)$/.test(step.verb);
    const steps = Array<PlannedStep>((repeats && repeat?.number) || 1).fill(Object.assign(step, more));
    return {
      steps,
      used: [...used, repeats || step.verb === 'doubleClick' ? repeat : undefined].filter(
        (range) => range !== undefined,
      ),
    };
  };
  const duration = clause.sentence.phrases.find(
    (other) => other.class === 'duration' && other.from >= clause.labelling.from && other.to <= clause.labelling.to,
  );
  const isVariable = spansWith(clause, 'name').length > 0 || clause.intent.variable.no < 0.5;
  const isQuoted = clause.sentence.tokens[spansWith(clause, 'value')[0]?.from ?? 0]?.kind === 'quote';
  if (values.length > 1 && !/^(?:set|upload|signIn)$/.test(step.verb)) return undefined;

  switch (step.verb) {
    case 'tick':
    case 'untick':
      return values.length === 0 || (node?.control !== 'radio' && (step.verb === 'tick' ? ON : OFF).test(value))
        ? one({ values: [] })
        : undefined;
    case 'goto':
      return /^[\w-]*[./:#]/.test(value) ? one() : undefined;
    case 'scroll': {
      const [way, side] = [
        phrase('way.up') ? 'up' : phrase('way.down') && 'down',
        phrase('side.top') ? 'top' : phrase('side.bottom') && 'bottom',
      ] as const;
      return one({
        direction:
          side ?? (step.direction === 'top' || step.direction === 'bottom' ? step.direction : (way ?? step.direction)),
      });
    }
    case 'set':
    case 'search':
    case 'enter':
      // An Enter that is asked for next is not pressed twice.
      if (ENTER_NEXT.test(clause.sentence.line.slice(clause.sentence.tokens[clause.labelling.to]?.start ?? Infinity)))
        step.verb = 'set';
      return one({
        variable: isVariable ? variableIn(clause, values[0]) : undefined,
        manner: mannerIn(mention.free),
      });
    case 'append':
    case 'prepend':
      return one({ isQuoted });
    case 'click':
      // The steps of a path open one another, which the last cannot be trusted to do by itself.
      if (node?.hidden && indexesOf(clause.labelling).some((at, place) => place > 0 && isArrow(clause.sentence, at)))
        return undefined;
      // With no thing, it is an optional click on the button that is named last, and the other words say when.
      if (!node && clause.labelling.spans.at(-1)?.role !== 'thing') return undefined;
      return one({}, ...(node ? [] : clause.spans));
    case 'variable':
      return one({ values: [], variable: variableIn(clause, values[0]) });
    case 'signIn': {
      const steps = node ? signIn(view, clause, node, values) : [];
      return steps.length > 0 ? { steps, used: spansWith(clause, 'thing') } : undefined;
    }
    case 'raise':
    case 'lower':
      return values.length === 0 || IS_NUMBER.test(value) ? one() : undefined;
    case 'press': {
      const found = keysIn(clause);
      const isAllSaid = spansWith(clause, 'value').every(
        ({ from }) => from >= (found?.range.from ?? 0) && from < (found?.range.to ?? 0),
      );
      return found && isAllSaid ? one({ keys: found.keys, values: [] }, found.range) : undefined;
    }
    case 'pause': {
      if (values.length > 0 && !IS_NUMBER.test(value)) return undefined;
      const seconds = duration?.number ?? (IS_NUMBER.test(value) ? readNumber(value) : undefined);
      return seconds ? one({ seconds, values: [] }, duration) : undefined;
    }
    case 'switchTab': {
      const isBack = EARLIER_TAB.test(said(clause.sentence, clause.labelling));
      return one(
        { tab: values.length > 0 ? undefined : (phrase('ordinal')?.number ?? (isBack ? 'previous' : -1)) },
        phrase('ordinal'),
      );
    }
    case 'read': {
      const isPart = step.source === 'list' && node && mention.candidate?.thing.type !== 'list';
      if (isPart && partsLike(view, node).length < 2) return undefined;
      return one({ name: textsWith(clause, 'name')[0], subject: textsWith(clause, 'thing').at(-1) });
    }
    case 'check':
    case 'wait': {
      const wanted = step.condition === 'visible' ? ABSENT_KINDS : step.condition === 'shown' ? ROLE_KINDS : [];
      const kind = node
        ? undefined
        : kinds.toSorted((a, b) => wanted.indexOf(a) - wanted.indexOf(b)).find((other) => wanted.includes(other));
      if (step.condition === 'visible' && !node && !kind) return undefined;
      if (/^(?:exactly|at)/.test(step.condition ?? '') && (step.not === true || !IS_NUMBER.test(value)))
        return undefined;
      const subject = textsWith(clause, 'thing').at(-1);
      // A badge that is not drawn has no node. What can be checked is that its holder says nothing.
      if (step.condition === 'visible' && step.not && node?.text === '' && kinds.includes('chip'))
        return one({ condition: 'says', not: false, values: [''], subject });
      const limit = step.verb === 'wait' ? duration : undefined;
      return one({ kind, subject, isQuoted, seconds: limit?.number, partly: phrase('partly') !== undefined }, limit);
    }
    default:
      return one();
  }
}
