// The words of a clause that neither a thing nor its place answers for, and which of them stop the step.
import { isActionMeaning } from '../../languages/vocabulary/terms';
import { isCategoryMeaning } from '../parsing/meanings';
import type { Thing } from '../view/things';
import { purposesOf } from '../view/traits';
import { isOneOf } from '../view/view';
import type { Candidates, Setting } from './candidates';
import { isFrameWord, type Clause } from './clause';
import type { Features } from './features';
import type { Naming } from './naming';
import { meaningsOf } from './sentence';

/** Words of these classes may stand in a name without being a part of it. */
const DESCRIBES =
  /^(?:kind\.|do\.(?:click|double|right|hover|open|type|set|choose|tick|untick|read|check|sort|search|scroll|drag|focus)|colour\.|side\.|ordinal|preposition|article|pronoun|subject|be$)/;
/** Any of these may be said of a form's or a dialog's main button. */
const GOES_ON = /^(?:confirm|submit|save|continue|send|finish|yes|accept|apply|next)$/;
const LIKELY_NAME = 0.7;

/** A common noun that only says what sort of thing is meant: the "post" of "the first post". */
function isCategory({ sentence, spans }: Clause, word: number): boolean {
  return meaningsOf(sentence).some(({ name, from, to }) => {
    if (!isCategoryMeaning(name)) return false;
    const before = (sentence.words[from]?.token ?? 0) - 1;
    const follows =
      sentence.classes[before]?.some((name) => /^(?:pronoun|ordinal|all|kind\.(?:item|row))$/.test(name)) === true;
    return (
      from <= word && word < to && (follows || spans.some((span) => span.role === 'place' && span.to === before + 1))
    );
  });
}

/** A button that is named by what it does is not one that does something else. */
function isOtherAction({ sentence }: Clause, word: number, thing: Thing | undefined): boolean {
  if (!thing || !isOneOf(thing.node, ['button', 'link', 'menuitem']) || !/\p{L}/u.test(thing.node.text)) return false;
  const mayMeanIt = (name: string): boolean =>
    /^(?:close|cancel)$/.test(name) || (GOES_ON.test(name) && purposesOf(thing).includes('main button'));
  return meaningsOf(sentence).some(
    ({ name, from, to }) => from <= word && word < to && isActionMeaning(name) && !mayMeanIt(name),
  );
}

/** Adds features for all the words that are not covered. Gives the tokens that stop the step, and the known words among the rest. */
export function leftoverOf(
  { model, marked, chances, onPage }: Setting,
  clause: Clause,
  { roles }: Candidates,
  { thing, naming, features }: { thing?: Thing; naming: Naming; features: Features },
): { tokens: number[]; knownWords: string[] } {
  const { sentence } = clause;
  const left: ReturnType<typeof leftoverOf> = { tokens: [], knownWords: [] };
  for (const [at, { text, token, isOptional }] of sentence.words.entries()) {
    const role = roles[at];
    if (isOptional || (role !== 'frame' && role !== 'thing' && role !== 'place')) continue;
    const [kind, classes = []] = [sentence.tokens[token]?.kind, sentence.classes[token]];
    const isKnown = isFrameWord(model, sentence, token);
    const weight = kind === 'han' ? 0.5 : 1;
    if (naming.covered.has(at)) {
      if (role === 'frame' && !isKnown) features.add('frame word on the page', weight);
      continue;
    }
    // A name of which only a part is there is another name: "Big Stars" is not "Small Stars".
    const isName =
      naming.halfNamed.has(at) ||
      (role === 'frame'
        ? (chances[token]?.name ?? 0) > LIKELY_NAME
        : role === 'thing' && isOtherAction(clause, at, thing));
    const isHarmless = isKnown || (role === 'frame' && !/^\d/.test(text) && (onPage.has(at) || isCategory(clause, at)));
    // "Delete selected" is not "Delete".
    const onlyDescribes =
      classes.some((name) => DESCRIBES.test(name)) && !classes.some((name) => /^state\./.test(name));
    // The words for a variable need not be the page's: "this search term" is whichever field is in use.
    const isForVariable =
      clause.intent.variable.no < 0.5 &&
      role === 'thing' &&
      meaningsOf(sentence).some(({ from, to }) => from <= at && at < to);
    if (isForVariable) features.add(`variable word ${role}`, weight);
    else if (!isHarmless || (isName && !onlyDescribes)) left.tokens.push(token);
    if (kind === 'word' && isKnown) left.knownWords.push(sentence.bases[token] ?? '');
    if (role !== 'frame' || classes.length === 0)
      features.add(
        `left ${role} ${classes.length > 0 ? 'listed' : isKnown} ${marked[token]?.sort.split(' ')[1] ?? 'nowhere'}`,
        weight,
      );
  }
  return left;
}
