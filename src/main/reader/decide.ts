// The gate: a reading is acted on only if every word has a part in it and it is likely enough.
import { indexesOf } from '../parsing/tokens';
import { isKind } from '../view/kinds';
import { purposesOf } from '../view/traits';
import { closest, type View } from '../view/view';
import type { Setting } from './candidates';
import { isFrameWord, roleAt, textsWith, type Clause } from './clause';
import { labellingsIn } from './labellings';
import { pageTextOf } from './marks';
import { shippedModel, type Model } from './model';
import { asksByItself, worthOffering } from './offering';
import { clausesIn, rank, settingOf, type Ranked } from './rank';
import type { Reading } from './readings';
import { said, sentenceOf, type Sentence } from './sentence';
import type { PlannedStep } from './step';
import { taughtTexts, type TaughtName } from './taught';
import { ELEMENT_VERBS } from './verbs';

/** A line of a message, from the offset at which its next instruction begins. */
export interface Instruction {
  line: string;
  offset: number;
}

/** One whole way of carrying out the instruction. */
export interface Plan {
  steps: PlannedStep[];
  /** The tester's words for it. */
  text: string;
  /** What was passed over as a reason or a comment. The reply says so. */
  remarks: string[];
  /** The name that the thing was called by. */
  name?: string;
  rest?: Instruction;
}

export type Decision = { text: string; lookedFor: string; probability: number } & (
  | { kind: 'act'; plan: Plan }
  /** `leftover` holds the words that had no part in the likeliest plan. */
  | { kind: 'ask'; plans: Plan[]; leftover: string[]; wanted?: Plan }
  /** `wanted` is the step as far as it was understood, for the thing that the tester may point at. */
  | { kind: 'missing'; wanted?: Plan; optional: boolean }
  | { kind: 'talk' }
  /** `beyond` is a request that no step can carry out. */
  | { kind: 'beyond' | 'unclear' }
);

/** What is hard to take back, and so may be wrong only half as often. */
const WEIGHTY = /^(?:delete|trash|pay|buy|place order|checkout|send|reject|reset|publish)$/;
const MOST_READ_AHEAD = 8;
const SURELY_NO_NAME = 0.9;

/** Runs of tokens, in the tester's own spelling. */
function wordsAt(sentence: Sentence, tokens: number[]): string[] {
  const starts = tokens.filter((token) => !tokens.includes(token - 1)).sort((a, b) => a - b);
  const endOf = (token: number): number => (tokens.includes(token) ? endOf(token + 1) : token);
  return starts.map((from) => said(sentence, { from, to: endOf(from) }));
}

function leftoverOf({ clause, leftover }: Reading): number[] {
  const bulk = indexesOf(clause.labelling).filter(
    (at) => clause.sentence.tokens[at]?.kind === 'bulk' && roleAt(clause, at) !== 'value',
  );
  return [...leftover, ...bulk];
}

function isSure({ model: { threshold }, view }: Setting, { reading, probability }: Ranked): boolean {
  const thing = reading.mention?.candidate?.thing;
  const isClick = reading.steps[0]?.verb === 'click';
  const isOnChip = closest(thing?.node, (outer) => isKind(view, outer, 'chip') || outer.control === 'dropdown');
  const isWeighty = isClick && thing && !isOnChip && purposesOf(thing).some((purpose) => WEIGHTY.test(purpose));
  if (reading.steps.length === 0 || leftoverOf(reading).length > 0 || (isClick && reading.mention?.widens))
    return false;
  if (
    reading.mention?.hasDouble &&
    reading.steps.length === 1 &&
    !/^(?:check|wait|read)$/.test(reading.steps[0]?.verb ?? '')
  )
    return false;
  return probability >= (isWeighty ? (1 + threshold) / 2 : threshold);
}

export function restOf({ sentence, labelling }: Clause): Instruction | undefined {
  const offset = sentence.tokens[labelling.to]?.start;
  return offset === undefined ? undefined : { line: sentence.line, offset };
}

/** The tester's words for an instruction, without what joins it to the others. */
export function wordingOf({ sentence: { line, tokens, classes }, labelling: { from, to } }: Clause): string {
  const start = indexesOf({ from, to }).find(
    (at) => from === 0 || !classes[at]?.some((name) => name === 'and' || name === 'then'),
  );
  return line.slice(tokens[start ?? from]?.start, tokens[to - 1]?.end).replace(/[,，;；]$/, '');
}

const ifClauseOf = ({ sentence, labelling }: Clause): string[] =>
  labelling.spans.slice(0, -1).flatMap((span) => (span.role === 'remark' ? [] : said(sentence, span)));

function planOf(clause: Clause, steps: PlannedStep[]): Plan {
  const [name, ...others] = textsWith(clause, 'thing');
  // An optional click on what is not there goes by that name alone, so the reply owns up to the rest of the condition.
  const condition = steps[0]?.optional && !steps[0].on ? ifClauseOf(clause) : [];
  const otherWays = clause.list?.joiner === 'or' ? clause.elsewhere.map((range) => said(clause.sentence, range)) : [];
  return {
    steps,
    text: wordingOf(clause),
    remarks: [...textsWith(clause, 'remark'), ...condition, ...otherWays],
    name: others.length > 0 ? undefined : name,
    rest: restOf(clause),
  };
}

/** A reading with the further items of its list, each of which has to pass the gate by itself. */
function completed(setting: Setting, ranked: Ranked): { plan: Plan; doubts: Ranked[] } | undefined {
  const { clause, steps } = ranked.reading;
  const sortOf = ([step]: PlannedStep[]): string => [step?.verb, step?.source].join();
  const items = (clause.list?.further ?? []).map((item) => {
    const alike = rank(setting, [item]).filter(({ reading }) => sortOf(reading.steps) === sortOf(steps));
    const total = alike.reduce((sum, { probability }) => sum + probability, 0);
    return alike[0] && { ...alike[0], probability: alike[0].probability / total };
  });
  const found = items.filter((item) => item !== undefined);
  const effects = [ranked, ...found].map(({ reading }) =>
    JSON.stringify(reading.steps.map(({ on, values }) => [on?.node, on?.after, values])),
  );
  if (found.length < items.length || new Set(effects).size < effects.length) return undefined;
  const plan = planOf(clause, [...steps, ...found.flatMap(({ reading }) => reading.steps)]);
  return { plan, doubts: [ranked, ...found].filter((one) => !isSure(setting, one)) };
}

const shareOf = (ways: Clause[]): number => ways.reduce((sum, { labelling }) => sum + labelling.probability, 0);

/** Words of the later instructions that no page could answer for. */
function leftoverAhead(setting: Setting, clause: Clause): string[] {
  const words: string[] = [];
  for (
    let [last, count] = [clause, 0];
    last.labelling.to < last.sentence.tokens.length && count < MOST_READ_AHEAD;
    count++
  ) {
    const sentence = { ...clause.sentence, first: last.labelling.to };
    const ways = clausesIn(
      { ...setting, labellings: labellingsIn(setting.model, setting.marked, sentence) },
      sentence,
    ).filter(({ taken, list }) => taken === 'plain' && !list);
    const [next] = ways;
    if (!next) break;
    const isStray = (at: number): boolean =>
      sentence.tokens[at]?.kind !== 'bulk' &&
      !setting.marked[at] &&
      !isFrameWord(setting.model, sentence, at) &&
      shareOf(ways.filter((way) => roleAt(way, at) === 'frame')) > SURELY_NO_NAME * shareOf(ways);
    if (next.intent.verb.talk < 0.5) words.push(...wordsAt(sentence, indexesOf(next.labelling).filter(isStray)));
    last = next;
  }
  return words;
}

function wantedBy(clause: Clause): Plan | undefined {
  const { verb } = clause.intent;
  const values = textsWith(clause, 'value');
  const verbs =
    values.length > 0 ? (['set', 'search', 'append', 'upload'] as const) : ([...ELEMENT_VERBS, 'read'] as const);
  const likeliest = verbs.find((one) => verb[one] > 0.5);
  const [name] = textsWith(clause, 'name');
  const variable = name !== undefined || clause.intent.variable.no < 0.5 ? { name, sample: values[0] } : undefined;
  return (
    likeliest &&
    planOf(clause, [
      likeliest === 'read' ? { verb: 'read', source: 'text', values, name } : { verb: likeliest, values, variable },
    ])
  );
}

export interface Knowledge {
  /** What the tester has shown names to mean on this site. */
  taught?: TaughtName[];
  /** Texts that earlier pages showed. They tell where a name ends, as in a check that it is gone. */
  seen?: string[];
  model?: Model;
}

export function decide(
  view: View,
  { line, offset }: Instruction,
  { taught = [], seen = [], model = shippedModel() }: Knowledge = {},
): Decision {
  const sentence = sentenceOf(line, offset);
  const setting = settingOf(model, view, sentence, [...taughtTexts(view, taught), ...seen.map(pageTextOf)]);
  const clauses = clausesIn(setting, sentence);
  const ranking = rank(setting, clauses);
  const [best] = ranking;
  const clause = best?.reading.steps.length ? best.reading.clause : clauses[0];
  if (!best || !clause) return { kind: 'talk', text: line, lookedFor: line, probability: 1 };
  const { spans } = clause.labelling;
  const named = ['thing', 'place', 'value'].flatMap((role) => spans.filter((span) => span.role === role));
  const about = {
    text: wordingOf(clause),
    lookedFor: named[0] ? said(sentence, named[0]) : wordingOf(clause),
    probability: best.probability,
  };

  const whole = best.reading.steps.length > 0 ? completed(setting, best) : undefined;
  const ahead = whole ? leftoverAhead(setting, clause) : [];
  if (whole?.doubts.length === 0 && ahead.length === 0) return { ...about, kind: 'act', plan: whole.plan };

  const { talk, beyond } = clause.intent.verb;
  if (talk + beyond > (whole ? 0.8 : 0.5)) return { ...about, kind: talk > beyond ? 'talk' : 'beyond' };
  const plans = new Map<string, { plan: Plan; doubts: Ranked[] }>();
  for (const one of worthOffering(setting, ranking)) {
    const found = one === best ? whole : completed(setting, one);
    const key = JSON.stringify(found?.plan.steps.map(({ on, verb, values }) => [verb, on?.node, values]));
    if (found && !plans.has(key)) plans.set(key, found);
  }
  const [first] = plans.values();
  const wanted = wantedBy(clause);
  const [unknown] = wordsAt(
    sentence,
    indexesOf(clause.labelling).filter((at) => !isFrameWord(model, sentence, at)),
  );
  const lookedFor = named.length > 0 ? about.lookedFor : wanted && unknown;
  if (!first)
    return lookedFor
      ? {
          ...about,
          kind: 'missing',
          lookedFor,
          wanted: wanted && { ...wanted, name: wanted.name ?? lookedFor },
          optional: clause.intent.optional.yes > 0.5,
        }
      : { ...about, kind: 'unclear' };
  const leftover = [...first.doubts.flatMap(({ reading }) => wordsAt(sentence, leftoverOf(reading))), ...ahead];
  const offered = [...plans.values()].map(({ plan }) => plan);
  if (leftover.length === 0 && asksByItself(setting, offered)) return { ...about, kind: 'act', plan: first.plan };
  return {
    ...about,
    kind: 'ask',
    plans: offered,
    leftover: [...new Set(leftover)],
    wanted,
  };
}
