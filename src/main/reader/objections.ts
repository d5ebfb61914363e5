// Words that are known, and yet speak against a step: a "not", a "verify", a "twice" that nothing repeats.
import { patternsOf } from '../../languages/words';
import { indexesOf, type Range } from '../parsing/tokens';
import type { Phrase } from '../parsing/word-classes';
import { isKind, type Kind } from '../view/kinds';
import { purposesOf } from '../view/traits';
import type { View } from '../view/view';
import { kindIn } from './candidates';
import { phrasesIn, spansWith, type Clause } from './clause';
import { holds } from './effect';
import type { Mention } from './mention';
import type { PlannedStep } from './step';
import { belongsToOther } from './verbs';

const TAKES_AWAY = /^(?:delete|trash|cross|close|clear|cancel|reset|minus|reject|archive|main button|yes|confirm)$/;
const GOAL = new RegExp(`^${patternsOf('instructions').goal}$`);
const ONLY_LOOKS = /^(?:check|wait|read)$/;

/** "Don't" goes with a name that follows it before the next comma. In "no, click Save" none does. */
function negates(
  { sentence: { tokens, words }, labelling, spans }: Clause,
  { candidate }: Mention,
  { to }: Phrase,
): boolean {
  const end =
    indexesOf({ from: to, to: labelling.to }).find((at) => /^[,;.。!]$/.test(tokens[at]?.key ?? '')) ?? labelling.to;
  const named = [
    ...spans.filter(({ role }) => role !== 'remark').map(({ from }) => from),
    ...(candidate?.own[0]?.match.words ?? []).map((word) => words[word]?.token ?? -1),
  ];
  return named.some((at) => at >= to && at < end) || (named.length === 0 && end > to);
}

/** "The dialog says Saved" is not met by a Saved somewhere else. */
function isShownElsewhere(view: View, step: PlannedStep, kind: Kind): boolean {
  if (step.condition !== 'shown' || step.on !== undefined || step.not === true || !holds(view, step)) return false;
  const places = view.nodes.filter((node) => !node.hidden && node.area && isKind(view, node, kind));
  return places.length > 0 && !places.some(({ index }) => holds(view, { ...step, on: { node: index } }));
}

/** Listed words that stand in or beside a value, or open the line, and show it to be something else. */
function misreadings({ sentence, spans }: Clause, [step]: PlannedStep[]): Phrase[] {
  const { phrases, bases } = sentence;
  const values = spans.filter(({ role }) => role === 'value');
  return phrases.filter(({ class: name, from, to }) => {
    // "Scenario: Pay with cash" is the name of a test.
    if (name === 'heading') return bases[to] === ':' && from === sentence.first && !spans.some((one) => one.from < to);
    if (name === 'vague') return values.some((value) => value.from === from && value.to === to);
    // "Raise it to 8" is no raising by 8.
    const isGoal = name === 'preposition' && GOAL.test(bases[from] ?? '');
    return isGoal && /^(?:raise|lower)$/.test(step?.verb ?? '') && values.some((value) => value.from === to);
  });
}

export function objectionsTo(view: View, clause: Clause, mention: Mention, steps: PlannedStep[]): Range[] {
  const { free, candidate } = mention;
  const { tokens } = clause.sentence;
  const { verb = 'click', condition, variable, optional } = steps[0] ?? {};
  const thing = candidate?.thing;
  const isInside = (phrase: Phrase): boolean =>
    free.some(
      (other) => other.from <= phrase.from && other.to >= phrase.to && other.to - other.from > phrase.to - phrase.from,
    );
  const endsName = ({ from, to }: Phrase): boolean =>
    spansWith(clause, 'thing').some((span) => span.from < from && span.to === to);
  const objects = (phrase: Phrase): boolean => {
    switch (phrase.class) {
      case 'repeat':
      case 'leading':
        return phrase.number !== 1;
      case 'all':
      case 'both':
        // "Delete all" is not the Delete of one thing.
        if (verb === 'click' && steps.length === 1 && endsName(phrase)) return true;
        return (
          /^(?:click|tick|untick)$/.test(verb) &&
          !clause.list &&
          (candidate?.twins.length ?? 0) > 1 &&
          mention.pick?.anchors?.length === 0
        );
      case 'duration':
        return condition === undefined;
      case 'compare':
        return verb === 'check' && !/^at/.test(condition ?? '');
      case 'otherwise':
        return !variable;
      case 'not':
        return (
          !ONLY_LOOKS.test(verb) &&
          !/^(?:untick|clear|remove)$/.test(verb) &&
          !variable &&
          !optional &&
          negates(clause, mention, phrase)
        );
      // "The button turns into Undo" tells what has happened, unless it is the user who changes to something.
      case 'becomes':
        return verb === 'click' && !free.some((other) => other.class === 'subject' && other.to === phrase.from);
      // "The badge shows 1" is a statement, while "the one that says Save" names a thing.
      case 'shows':
        return (
          /^(?:click|tick|untick)$/.test(verb) &&
          /^(?:shows|displays|reads|says|contains|includes)$/.test(tokens[phrase.from]?.key ?? '') &&
          !/^(?:that|which|it)$/.test(tokens[phrase.from - 1]?.key ?? '') &&
          !optional &&
          !phrasesIn(clause).some((other) => other.class.startsWith('do.') && other.from !== phrase.from)
        );
      case 'asserts':
        return !ONLY_LOOKS.test(verb);
      case 'should':
        return verb === 'sort'
          ? phrase.from > clause.labelling.from + 1 && !free.some((other) => other.class === 'do.sort')
          : !ONLY_LOOKS.test(verb) &&
              clause.sentence.bases[phrase.from] === 'should' &&
              free.some((other) => other.class === 'shows' && other.from === phrase.to);
      case 'kind.dialog':
      case 'kind.table':
      case 'kind.notice':
        return verb === 'check' && steps.some((step) => isShownElsewhere(view, step, kindIn(phrase) ?? 'page'));
      case 'do.remove':
        return (
          verb === 'click' &&
          thing !== undefined &&
          /\p{L}/u.test(thing.node.text) &&
          !purposesOf(thing).some((purpose) => TAKES_AWAY.test(purpose))
        );
      default:
        return belongsToOther(phrase.class, verb);
    }
  };
  // "Sign in as ann" is more than typing ann, even into a field under a heading that says "Sign in".
  const signsIn = phrasesIn(clause).filter(
    (phrase) =>
      phrase.class === 'do.signin' &&
      verb === 'set' &&
      steps.length === 1 &&
      /^(?:as|with|using)$/.test(clause.sentence.bases[phrase.to] ?? ''),
  );
  // A click on a row is none on the button in it that was named.
  const passedOver = verb === 'click' && !thing?.node.control && mention.traits.includes('thing is a button inside');
  return [
    ...free.filter((phrase) => objects(phrase) && !isInside(phrase)),
    ...signsIn,
    ...misreadings(clause, steps),
    ...(passedOver ? spansWith(clause, 'thing') : []),
  ];
}
