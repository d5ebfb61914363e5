// How well a name fits each node.
import { isSlip } from '../../../shared/vocabulary/slips';
import { areNear, isIconMeaning, nearMeanings, termsOf } from '../../../shared/vocabulary/terms';
import { once, type Node, type View } from '../view/view';
import { indexOf, type Entry, type Via } from './labels';
import { LIKENESS, likeness } from './similarity';

interface Naming {
  score: number;
  via: Via;
  /** The page's own words that matched. */
  text: string;
}

const ICON_SCORES = { shown: 0.9, near: 0.86, besideText: 0.6 };
const HINT_SCORES = { whole: 0.8, part: 0.66 };
const TAKES_INPUT = new Set<Node['control']>(['field', 'select', 'dropdown']);

const namedIn = once((_index: object) => new Map<string, Map<Node, Naming>>());

function iconScore(node: Node, icons: string[], meanings: string[]): number {
  const shown = meanings.every((meaning) => icons.includes(meaning));
  if (!shown && !meanings.every((meaning) => icons.some((icon) => icon === meaning || areNear(icon, meaning))))
    return 0;
  if (/\p{L}/u.test(node.text) && !meanings.some(isIconMeaning)) return ICON_SCORES.besideText;
  return shown ? ICON_SCORES.shown : ICON_SCORES.near;
}

function hintScore(node: Node, hints: string[], name: string): number {
  const { plain, meanings } = termsOf(name);
  if (!meanings.every((meaning) => hints.includes(meaning))) return 0;
  // A class such as "search-button" says less than the words on the button do.
  if (node.control && /\p{L}/u.test(node.text) && node.control !== 'dropdown' && node.control !== 'field')
    return LIKENESS.doubtful;
  const isWhole = node.hints
    ?.split(' ')
    .some((hint) => termsOf(hint).plain === plain || termsOf(hint).meanings.join() === meanings.join());
  return isWhole ? HINT_SCORES.whole : HINT_SCORES.part;
}

function naming(node: Node, { labels, icons, hints }: Entry, name: string): Naming {
  const best = labels.reduce<Naming>(
    (winner, { text, via, weight }) => {
      const score = likeness(name, text) * weight;
      return score > winner.score ? { score, via, text } : winner;
    },
    { score: 0, via: 'text', text: '' },
  );
  const icon = icons.length > 0 ? iconScore(node, icons, termsOf(name).meanings) : 0;
  if (icon > best.score) return { score: icon, via: 'icon', text: name };
  // A field may be called by the start of its one word: "vet", "desc".
  const isShortened = ({ text }: { text: string }): boolean =>
    /^[a-z]{3,}$/i.test(name) && text.length > name.length + 2 && new RegExp(`^${name}[a-z]+$`, 'i').test(text);
  const shortened = best.score < LIKENESS.doubtful && TAKES_INPUT.has(node.control) && labels.find(isShortened);
  if (shortened) return { ...shortened, score: LIKENESS.partInOtherWords };
  const hint = best.score < LIKENESS.part ? hintScore(node, hints, name) : 0;
  return hint > best.score ? { score: hint, via: 'hint', text: name } : best;
}

/** Every node that the name fits at all. */
export function nodesNamed(view: View, name: string): Map<Node, Naming> {
  const { entries, byWord } = indexOf(view);
  const named = namedIn(indexOf(view));
  const known = named.get(name);
  if (known) return known;
  const { plain, words, meanings } = termsOf(name);
  const unknown = [...new Set([plain, ...words])].filter((word) => !byWord.has(word) && /^[a-z]{3,}$/.test(word));
  const slips =
    unknown.length > 0
      ? wordsIn(view).filter((word) => unknown.some((typed) => isSlip(typed, word) || word.startsWith(typed)))
      : [];
  const keys = [plain, ...words, ...meanings, ...meanings.flatMap(nearMeanings), ...slips];
  const found = new Map<Node, Naming>();
  for (const node of meanings.length > 0 ? new Set(keys.flatMap((key) => byWord.get(key) ?? [])) : []) {
    const entry = entries.get(node);
    const fit = entry && naming(node, entry, name);
    if (fit && fit.score > 0) found.set(node, fit);
  }
  named.set(name, found);
  return found;
}

const wordsIn = once((view: View): string[] =>
  [...indexOf(view).byWord.keys()].filter((word) => /^[a-z]{4,24}$/.test(word)),
);
