// From a line and a view to ranked readings. Nothing here touches the page.
import { indexesOf } from '../parsing/tokens';
import type { Thing } from '../view/things';
import type { View } from '../view/view';
import type { Setting } from './candidates';
import { clausesOf, spansWith, type Clause } from './clause';
import { effectOf } from './effect';
import { scoreOf } from './features';
import { intentFeaturesOf, intentOf } from './intent';
import { labellingsIn } from './labellings';
import { marksOf, type PageText } from './marks';
import { softmax, type Model } from './model';
import { readingsOf, type Reading } from './readings';
import type { Sentence } from './sentence';
import { surroundingsIn } from './surroundings';
import { tokenMarksOf } from './token-features';

/** Readings that come to the same, as the likeliest of them. */
export interface Ranked {
  reading: Reading;
  probability: number;
}

export function settingOf(model: Model, view: View, sentence: Sentence, unshown: PageText[] = []): Setting {
  const marks = marksOf(view, sentence, unshown);
  const named: Setting['named'] = new Map<Thing, []>();
  for (const text of marks.keys())
    for (const { thing, label } of text.uses) named.set(thing, [...(named.get(thing) ?? []), { text, label }]);
  const shown = [...marks].flatMap(([{ uses }, hits]) => (uses.every(({ label }) => label.via === 'hint') ? [] : hits));
  const onPage = new Set(shown.flatMap((hit) => (/^(?:same|form|synonym)$/.test(hit.how) ? indexesOf(hit.said) : [])));
  const marked = tokenMarksOf(sentence, marks);
  const labellings = labellingsIn(model, marked, sentence);
  const chanceOf = (at: number, roles: RegExp): number =>
    labellings.reduce(
      (sum, { spans, probability, madeBy }) =>
        sum +
        (!madeBy && spans.some(({ role, from, to }) => roles.test(role) && from <= at && at < to) ? probability : 0),
      0,
    );
  const chances = sentence.tokens.map((_, at) => ({ name: chanceOf(at, /thing|place/), value: chanceOf(at, /value/) }));
  return { model, view, marks, named, onPage, marked, labellings, chances, around: surroundingsIn(view, marks) };
}

export const clausesIn = (
  { model, marked, labellings }: Pick<Setting, 'model' | 'marked' | 'labellings'>,
  sentence: Sentence,
): Clause[] =>
  labellings.flatMap((labelling) =>
    clausesOf(sentence, labelling, intentOf(model, intentFeaturesOf(sentence, marked, labelling))),
  );

/** What tells two readings apart. A list and several instructions begin alike, and what follows is judged in its turn. */
function outcomeOf(view: View, { steps, clause, leftover, mention }: Reading): string {
  if (steps.length === 0) return '';
  const quoted = mention?.candidate?.own.find(({ match, label }) => label.via === 'text' && match.cover === 1);
  const notice = mention?.candidate?.thing.type === 'notice' ? quoted?.label.text : undefined;
  return `${steps.map((step) => effectOf(view, step, notice)).join()} ${Boolean(clause.list?.further.length) || clause.labelling.to < clause.sentence.tokens.length} ${leftover.length > 0}`;
}

/** "Open Status, pick Done" comes to the same as one step and as two. */
function opensForChoosing({ steps: [click, ...more], clause, leftover, mention }: Reading, choosing: Reading): boolean {
  const [set] = choosing.steps;
  const node = mention?.candidate?.thing.node;
  return (
    click?.verb === 'click' &&
    set?.verb === 'set' &&
    more.length + leftover.length === 0 &&
    set.on?.node === click.on?.node &&
    node?.control !== 'select' &&
    spansWith(choosing.clause, 'value').some(({ from }) => from >= clause.labelling.to)
  );
}

export function rank(setting: Setting, clauses: Clause[]): Ranked[] {
  const readings = clauses.flatMap((clause) => readingsOf(setting, clause));
  const chances = softmax(readings.map(({ features }) => scoreOf(features, setting.model.ranker)));
  const outcomes = new Map<string, Ranked>();
  const inOrder = readings
    .map((reading, at) => ({ reading, probability: chances[at] ?? 0 }))
    .sort((a, b) => b.probability - a.probability);
  for (const ranked of inOrder.filter(({ probability }) => probability > 1e-5)) {
    const outcome = outcomeOf(setting.view, ranked.reading);
    const known = outcomes.get(outcome);
    if (known) known.probability += ranked.probability;
    else outcomes.set(outcome, ranked);
  }
  for (const opening of outcomes.values())
    for (const [outcome, choosing] of outcomes) {
      if (!opensForChoosing(opening.reading, choosing.reading)) continue;
      if (choosing.probability > opening.probability) opening.reading = choosing.reading;
      opening.probability += choosing.probability;
      outcomes.delete(outcome);
    }
  return [...outcomes.values()].sort((a, b) => b.probability - a.probability);
}
