// Fits what depends on the wording: the tagger, the intents and the frame words.
import { indexesOf } from '../../../src/main/parsing/tokens';
import { frameKeysOf } from '../../../src/main/reader/clause';
import { ANSWERS, intentFeaturesOf, QUESTIONS } from '../../../src/main/reader/intent';
import { marksOf } from '../../../src/main/reader/marks';
import { softmax } from '../../../src/main/reader/model';
import { sentenceOf } from '../../../src/main/reader/sentence';
import { COLUMNS, columnsOf, mayFollow, spansOf, TAGS } from '../../../src/main/reader/tagger';
import { tokenFeaturesOf, tokenMarksOf } from '../../../src/main/reader/token-features';
import { expectedSteps } from './judge';
import { Dictionary, isDropped, Learner, shuffled, train } from './learning';

const TAGGER = { epochs: 5, rate: 0.16, decay: 0, smallest: 0.14, dropout: 0.2 };
const INTENTS = { epochs: 6, rate: 0.2, decay: 0.002, smallest: 0.12, dropout: 0.3 };
const SIZE = TAGS.length;
const TAG_COLUMNS = TAGS.map(columnsOf);
const ALLOWED = TAGS.flatMap((before) => TAGS.map((tag) => Number(mayFollow(before, tag))));

function tagsOf({ spans, clauses }, { tokens }) {
  const cuts = clauses.slice(1).map(({ start }) => tokens.findIndex((token) => token.end > start));
  const owners = tokens.map((token) => spans.find(({ start, end }) => token.start < end && token.end > start));
  return owners.map((span, at) => {
    const wanted = { role: span?.role ?? 'frame', begins: span !== undefined && span !== owners[at - 1] };
    const tags = TAGS.filter(({ role, begins }) => role === wanted.role && begins === wanted.begins);
    return tags.find((tag) => tag.cuts === cuts.includes(at)) ?? tags[0];
  });
}

/** Talk has no marks, yet the tagger will take the page's names in it for things: "don't click Save". */
function namesIn(marked, from, to) {
  const isName = (mark) => mark?.sort.includes('whole') && mark.strength > 2.9;
  const tags = indexesOf({ from, to }).map((at) => ({
    role: isName(marked[at]) ? 'thing' : 'frame',
    begins: isName(marked[at]) && (at === from || marked[at].begins || !isName(marked[at - 1])),
  }));
  return spansOf(tags, from);
}

/** Now and then with a role confused, as the tagger will confuse it, so that the verb still counts for most. */
function mistaken(spans, seed) {
  const [from, to] =
    [
      ['thing', 'value'],
      ['value', 'thing'],
      ['place', 'thing'],
      ['thing', 'place'],
      ['place', 'value'],
    ][seed % 12] ?? [];
  return spans.some(({ role }) => role === from)
    ? [spans.map((span) => (span.role === from ? { ...span, role: to } : span))]
    : [];
}

/** Sentences again with another sentence's value, so that a value's ends are learned from the words around it. */
function withOtherValues(entries) {
  const typedIn = ({ clauses: [{ steps, end }], spans, text }) => {
    const value = spans.find(({ role }) => role === 'value');
    const isFree =
      /^(set|search|enter|append)$/.test(steps[0].verb) &&
      /^(text|textarea|search)$/.test(steps[0].nodes[0]?.inputType);
    return isFree && value?.end <= end && !/["“「【']/.test(text[value.start - 1] ?? '') ? value : undefined;
  };
  const frames = entries.filter(typedIn);
  const wordy = (language) =>
    shuffled(
      frames
        .filter((entry) => entry.language === language)
        .map(typedIn)
        .filter(({ text }) => /\s|\p{Script=Han}{4}/u.test(text)),
      1,
    );
  const values = { en: wordy('en'), zh: wordy('zh') };
  return frames.map((entry, at) => {
    const [old, { text } = old] = [typedIn(entry), values[entry.language][at % values[entry.language].length]];
    const moved = (range) => ({
      ...range,
      start: range.start + (range.start > old.start ? text.length - old.text.length : 0),
      end: range.end + (range.end >= old.end ? text.length - old.text.length : 0),
    });
    return {
      ...entry,
      text: entry.text.slice(0, old.start) + text + entry.text.slice(old.end),
      spans: entry.spans.map(moved),
      clauses: entry.clauses.map(moved),
    };
  });
}

/** The answers that a clause's labels give to the intent's questions. */
function answersOf(clause) {
  const [{ verb, how, isVariable, isDefault, optional }] = clause.steps;
  if (verb === 'nothing') return { verb: { talk: 'talk', beyond: 'beyond', novalue: 'set' }[how] };
  const [step] = expectedSteps(clause);
  const said = { signin: 'signIn', tick: 'tick', untick: 'untick' }[verb] ?? step.verb;
  const yesNo = (is) => (is ? 'yes' : 'no');
  const variable = isDefault ? 'default' : yesNo(isVariable || verb === 'variable');
  return {
    verb: said,
    condition: step.condition,
    source: step.source,
    direction: step.direction,
    not: step.condition && yesNo(step.not),
    optional: yesNo(optional),
    variable,
  };
}

/** Works out the features of every entry once, for all the fits that are made from them. */
export function prepareWording(entries) {
  const [tokenNames, intentNames] = [new Dictionary(), new Dictionary()];
  const examples = [...entries, ...withOtherValues(entries)].map((entry, index) => {
    const { app, batch } = entry;
    const sentence = sentenceOf(entry.text);
    const marked = tokenMarksOf(sentence, marksOf(entry.view, sentence));
    const tags = tagsOf(entry, sentence);
    const starts = [...tags.keys()].filter((at) => at === 0 || tags[at].cuts);
    const intents = (starts.length === entry.clauses.length ? entry.clauses : []).flatMap((clause, at) => {
      const [from, to] = [starts[at], starts[at + 1] ?? tags.length];
      const answers = answersOf(clause);
      const marks = spansOf(tags.slice(from, to), from);
      const labellings = [marks, ...(answers.verb === 'talk' ? [namesIn(marked, from, to)] : mistaken(marks, index))];
      return labellings.map((spans) => {
        const features = intentFeaturesOf(sentence, marked, { from, to, spans });
        return { rows: Int32Array.from(features, (name) => intentNames.number(name, app)), answers };
      });
    });
    const isStep = entry.clauses.every(({ steps }) => steps[0].verb !== 'nothing');
    const isFrame = (at) => tags[at]?.role === 'frame';
    const frameKeys = (at) =>
      frameKeysOf(sentence, at).filter(
        (key, side) =>
          sentence.tokens[at].kind !== 'han' ||
          isFrame(key.endsWith(sentence.bases[at]) && side === 0 ? at - 1 : at + 1),
      );
    return {
      app,
      batch,
      rows: tokenFeaturesOf(sentence, marked).map((features) =>
        Int32Array.from(features, (name) => tokenNames.number(name, app)),
      ),
      tags: tags.map((tag) => TAGS.indexOf(tag)),
      intents,
      frameWords:
        isStep || entry.clauses[0].steps[0].how === 'missing'
          ? [...tags.keys()].filter(isFrame).flatMap(frameKeys)
          : [],
    };
  });
  for (const example of examples) {
    example.rows = example.rows.map((rows) => rows.filter(tokenNames.isShared));
    for (const intent of example.intents) intent.rows = intent.rows.filter(intentNames.isShared);
  }
  return { examples, tokenNames: tokenNames.names, intentNames: intentNames.names };
}

/** One step of gradient ascent on a sentence's likelihood, by the forward-backward algorithm. */
function learnTags({ rows, tags }, emissions, transitions, moves) {
  const sums = new Float64Array(COLUMNS);
  const [own, forward, backward] = [0, 1, 2].map(() => new Float64Array(rows.length * SIZE));
  const scale = (weights, start) => {
    let total = 0;
    for (let tag = 0; tag < SIZE; tag++) total += weights[start + tag];
    for (let tag = 0; tag < SIZE; tag++) weights[start + tag] /= total;
    return total;
  };
  const totals = [];
  for (let at = 0, start = 0; at < rows.length; at++, start += SIZE) {
    emissions.sum(rows[at], sums);
    for (let tag = 0; tag < SIZE; tag++) {
      let [score, reach] = [0, at === 0 ? Number(mayFollow(undefined, TAGS[tag])) : 0];
      for (const column of TAG_COLUMNS[tag]) score += sums[column];
      for (let from = 0; at > 0 && from < SIZE; from++)
        reach += forward[start - SIZE + from] * moves[from * SIZE + tag];
      own[start + tag] = Math.exp(score);
      forward[start + tag] = reach * own[start + tag];
    }
    totals.push(scale(forward, start));
  }
  const moveGradients = new Float64Array(SIZE * SIZE);
  backward.fill(1, -SIZE);
  for (let at = rows.length - 1, start = at * SIZE; at >= 0; at--, start -= SIZE) {
    sums.fill(0);
    for (let tag = 0; tag < SIZE; tag++) {
      for (const column of TAG_COLUMNS[tag])
        sums[column] += Number(tag === tags[at]) - forward[start + tag] * backward[start + tag];
      const onwards = (own[start + tag] * backward[start + tag]) / totals[at];
      for (let from = 0; at > 0 && from < SIZE; from++) {
        const weight = moves[from * SIZE + tag] * onwards;
        backward[start - SIZE + from] += weight;
        moveGradients[from * SIZE + tag] -= weight * forward[start - SIZE + from];
      }
    }
    emissions.stepRows(rows[at], sums);
    if (at > 0) moveGradients[tags[at - 1] * SIZE + tags[at]]++;
  }
  transitions.stepRows([0], moveGradients);
  for (let at = 0; at < moves.length; at++)
    if (Math.abs(moveGradients[at]) > 0.004) moves[at] = ALLOWED[at] * Math.exp(transitions.weights[at]);
}

function learnIntent({ rows, answers }, learner) {
  const sums = learner.sum(rows, new Float64Array(ANSWERS.length));
  let start = 0;
  for (const [question, choices] of Object.entries(QUESTIONS)) {
    const chances = softmax([...sums.slice(start, start + choices.length)]);
    for (const [at, choice] of choices.entries())
      sums[start + at] = answers[question] ? Number(choice === answers[question]) - chances[at] : 0;
    start += choices.length;
  }
  learner.stepRows(rows, sums);
}

export function fitWording({ examples: all, tokenNames, intentNames }, isUsed) {
  const examples = all.filter(isUsed);
  const thinned = (rows, seed, { dropout }) => rows.filter((row) => !isDropped(row, seed, dropout));
  const emissions = new Learner(tokenNames.length, COLUMNS, TAGGER);
  const transitions = new Learner(1, SIZE * SIZE, { ...TAGGER, decay: 0 });
  const moves = Float64Array.from(ALLOWED);
  train([emissions, transitions], examples, TAGGER.epochs, ({ rows, tags }, seed) => {
    const kept = rows.map((own, at) => thinned(own, seed * 64 + at, TAGGER));
    learnTags({ rows: kept, tags }, emissions, transitions, moves);
  });

  const intents = new Learner(intentNames.length, ANSWERS.length, INTENTS);
  const clauses = examples.flatMap((example) => example.intents);
  train([intents], clauses, INTENTS.epochs, ({ rows, answers }, seed) =>
    learnIntent({ rows: thinned(rows, seed, INTENTS), answers }, intents),
  );

  const words = new Dictionary();
  for (const { app, batch, frameWords } of examples) for (const word of frameWords) words.number(word, app + batch);
  return {
    tagger: emissions.export(tokenNames, TAGGER.smallest, 1 - TAGGER.dropout),
    transitions: [...transitions.weights].map((weight) => Math.round(weight * 100) / 100),
    intents: intents.export(intentNames, INTENTS.smallest, 1 - INTENTS.dropout),
    frameWords: new Set(words.names.filter((_, number) => words.isShared(number))),
  };
}
