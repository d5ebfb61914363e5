// Fits the ranker, so that the readings which do what an entry's labels say get the most probability.
import { HIDDEN_UNITS } from '../../../src/main/reader/features';
import { softmax } from '../../../src/main/reader/model';
import { clausesIn, settingOf } from '../../../src/main/reader/rank';
import { readingsOf } from '../../../src/main/reader/readings';
import { sentenceOf } from '../../../src/main/reader/sentence';
import { squashed } from '../../../src/main/view/view';
import { expectedOf, isInert, progressOf, takesEffect } from './judge';
import { Dictionary, isDropped, Learner, train } from './learning';

/** Features that pair a word with a purpose are many and rare, so more of them are left out of each example. */
const RANKER = { epochs: 8, rate: 0.08, decay: 0.005, smallest: 0.06, dropout: 0.18, wordDropout: 0.4, prior: 2 };

/** "File > Print" is labelled with its last click, and the click on File is the way to it. */
function opensPath({ text }, { view, steps: [wanted] }, [first], [step, ...more], end) {
  const node = step.verb === 'click' && more.length === 0 && view.nodes[step.on?.node];
  const isAtArrow =
    first?.role === 'place' &&
    end >= first.end &&
    /^\s*(?:>|->|→)\s*$/.test(text.slice(first.end, end + Number(/[>→]/.test(text[end] ?? ''))));
  return (
    isAtArrow &&
    wanted.nodes[0]?.hidden &&
    node?.control &&
    !node.hidden &&
    squashed(node.text).includes(squashed(first.text))
  );
}

function isRight(entry, index, { clause: { labelling, sentence, list }, steps: planned, mention, leftover }) {
  const clause = entry.clauses[index];
  const steps = planned.map((step) => ({ ...step, view: clause.view }));
  const [{ verb, how }] = clause.steps;
  // The gate stops a step that has a double, and the question then offers both.
  if (how === 'ambiguous' && mention?.hasDouble && leftover.length === 0)
    return steps.length === 1 && !steps[0].condition && steps[0].verb !== 'read';
  if (verb === 'nothing')
    return how === 'novalue' || how === 'missing'
      ? steps.every(
          (step) =>
            step.verb === 'set' &&
            !takesEffect(step, how === 'missing') &&
            (how === 'missing') === step.values.length > 0,
        )
      : steps.length === 0;
  if (steps.length === 0) return false;
  const end = sentence.tokens[labelling.to]?.start ?? entry.text.length;
  const spans = entry.spans.filter(({ role, start }) => role !== 'remark' && start >= clause.start);
  if (opensPath(entry, clause, spans, steps, end)) return true;
  const covered = entry.clauses
    .slice(index)
    .filter(
      (other) =>
        other === clause ||
        end === entry.text.length ||
        (spans.find(({ start }) => start >= other.start)?.start ?? other.end - 1) < end,
    );
  if (
    spans.some((span) => span.start < covered.at(-1).end && span.end > end) ||
    covered.slice(1).some((other) => other.steps.some(isInert))
  )
    return false;
  const expected = expectedOf(covered);
  const further = list?.further.length ?? 0;
  return further === 0
    ? progressOf(expected, steps) === 1
    : expected.length === steps.length * (further + 1) && progressOf(expected, steps) !== undefined;
}

/**
 * The readings of each clause, in numbers. `model` must not have been fitted on these entries, or the ranker would
 * learn to trust the tagger more than it deserves on new wording.
 */
export function rankerExamples(entries, model) {
  const dictionary = new Dictionary();
  const examples = entries.flatMap((entry) =>
    entry.clauses.flatMap((clause, index) => {
      if (clause.steps.some(({ nodes, optional, verb }) => nodes.includes(undefined) && !optional && verb !== 'wait'))
        return [];
      // What was true before an earlier step says nothing of a check that comes after it.
      if (
        index > 0 &&
        clause.view === entry.view &&
        clause.steps[0].verb === 'check' &&
        entry.clauses[0].steps[0].verb !== 'check'
      )
        return [];
      const sentence = sentenceOf(entry.text, clause.start);
      const setting = settingOf(model, clause.view, sentence);
      const readings = clausesIn(setting, sentence).flatMap((one) => readingsOf(setting, one));
      const right = readings.map((reading) => isRight(entry, index, reading));
      const parts = [...new Set(readings.flatMap(({ features }) => features))];
      const places = new Map(parts.map((part, at) => [part, at]));
      let total = 0;
      return {
        app: entry.app,
        rows: Int32Array.from(
          parts.flatMap(({ names }) => names),
          (name) => dictionary.number(name),
        ),
        values: Float32Array.from(parts.flatMap(({ values }) => values)),
        ends: Int32Array.from(parts, ({ names }) => (total += names.length)),
        readings: readings.map(({ features }) => features.map((part) => places.get(part))),
        // Where no reading is right, the right thing is to do nothing.
        right: right.includes(true) ? right : readings.map(({ steps }) => steps.length === 0),
      };
    }),
  );
  return { names: dictionary.names, examples };
}

/** Joins sets of examples that were numbered apart. */
export function joinExamples(sets) {
  const dictionary = new Dictionary();
  const examples = sets.flatMap(({ names, examples: own }) => {
    const numbers = names.map((name) => dictionary.number(name));
    return own.map((example) => ({ ...example, rows: example.rows.map((row) => numbers[row]) }));
  });
  const apps = dictionary.names.map(() => new Set());
  for (const { rows, app } of examples) for (const row of rows) if (apps[row].size < 2) apps[row].add(app);
  for (const { rows, values } of examples)
    for (let at = 0; at < rows.length; at++) if (apps[rows[at]].size < 2) values[at] = 0;
  return { names: dictionary.names, examples };
}

/** One step on an example. Column 0 of the weights is the log-linear part, and the others feed the hidden units. */
function learn({ rows, values, ends, readings, right }, learner, output, gradients) {
  const { columns, weights } = learner;
  const sums = new Float32Array(ends.length * columns);
  for (let part = 0, at = 0; part < ends.length; part++)
    for (; at < ends[part]; at++)
      for (let column = 0, row = rows[at] * columns; column < columns; column++)
        sums[part * columns + column] += weights[row + column] * values[at];
  const units = readings.map((parts) => {
    const own = new Float32Array(columns);
    for (const part of parts)
      for (let column = 0; column < columns; column++) own[column] += sums[part * columns + column];
    return own;
  });
  const chances = softmax(
    units.map((own) => own.reduce((score, unit, column) => score + Math.max(0, unit) * output.weights[column])),
  );
  const ofRight = chances.reduce((sum, chance, at) => sum + (right[at] ? chance : 0), 0);
  if (ofRight === 0 || ofRight > 0.998) return;

  const pulls = new Map();
  const toOutput = new Float32Array(columns);
  for (const [at, parts] of readings.entries()) {
    const pull = (right[at] ? chances[at] / ofRight : 0) - chances[at];
    if (Math.abs(pull) < 0.002) continue;
    for (let column = 1; column < columns; column++) toOutput[column] += pull * Math.max(0, units[at][column]);
    for (const part of parts) {
      const own = pulls.get(part) ?? pulls.set(part, new Float32Array(columns)).get(part);
      for (let column = 0; column < columns; column++)
        own[column] += column === 0 ? pull : units[at][column] > 0 ? pull * output.weights[column] : 0;
    }
  }
  const touched = new Set();
  for (const [part, own] of pulls)
    for (let at = ends[part - 1] ?? 0; at < ends[part]; at++) {
      touched.add(rows[at]);
      for (let column = 0; column < columns; column++)
        gradients[rows[at] * columns + column] += own[column] * values[at];
    }
  for (const row of touched)
    for (let at = row * columns; at < (row + 1) * columns; at++) {
      if (Math.abs(gradients[at]) > 0.002) learner.step(at, gradients[at]);
      gradients[at] = 0;
    }
  for (let column = 1; column < columns; column++) output.step(column, toOutput[column]);
}

export function fitRanker({ names, examples: all }, isUsed) {
  const examples = all.filter(isUsed);
  const columns = HIDDEN_UNITS + 1;
  const learner = new Learner(names.length, columns, RANKER);
  const output = new Learner(1, columns, { rate: RANKER.rate / 3, decay: 0 });
  const counts = new Int32Array(names.length);
  for (const { rows } of examples) for (const row of rows) counts[row]++;
  // The hidden units start different from one another, in the common features only, so that rare ones stay at zero.
  for (let column = 1; column < columns; column++) output.weights[column] = column % 2 ? 0.5 : -0.5;
  for (let at = 0; at < learner.weights.length; at++)
    if (at % columns && counts[Math.floor(at / columns)] > examples.length / 8)
      learner.weights[at] = isDropped(at * 7919, at + 2, 0.5) ? 0.08 : -0.08;
  // What the tagger and the intents say is trusted from the start, and never left out.
  const isPrior = names.map((name) => /^(labelling|verb plain|detail \w+ plain)$/.test(name));
  for (const [row, is] of isPrior.entries()) if (is) learner.weights[row * columns] = RANKER.prior;
  const dropouts = names.map((name, row) =>
    isPrior[row] ? 0 : RANKER[/^says /.test(name) ? 'wordDropout' : 'dropout'],
  );
  const gradients = new Float32Array(learner.weights.length);
  train([learner, output], examples, RANKER.epochs, ({ rows, values, ...example }, seed) => {
    const kept = values.map((value, at) =>
      isDropped(rows[at], seed, dropouts[rows[at]]) ? 0 : value / (1 - dropouts[rows[at]]),
    );
    learn({ ...example, rows, values: kept }, learner, output, gradients);
  });
  return new Map([...learner.export(names, RANKER.smallest), ...output.export(['output'], 0.001)]);
}
