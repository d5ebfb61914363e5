// What each node can be called, and how well a name fits it.
import { identifierWords } from '../../../shared/vocabulary/identifiers';
import { isSlip } from '../../../shared/vocabulary/slips';
import { areNear, isIconMeaning, nearMeanings, termsOf } from '../../../shared/vocabulary/terms';
import { columnHeadingOf } from '../view/structure';
import { closest, firstLine, once, type Node, type View } from '../view/view';
import { LIKENESS, likeness } from './similarity';

/** Where a name was found: in what the node says, what it is labelled, the column it is in, its icon or its markup. */
export type Via = 'text' | 'label' | 'column' | 'icon' | 'hint';

export interface Naming {
  score: number;
  via: Via;
  /** The page's own words that matched. */
  text: string;
}

interface Label {
  text: string;
  via: Via;
  weight: number;
}

const NAME_WEIGHTS = { own: 1, beside: 0.98, aside: 0.94 };
const PROMPT =
  /^(?:请(?:输入|选择|填写)(?:您的|你的)?|(?:please )?(?:enter|type|select|choose|pick) (?:in )?(?:your |an? |the )?)(?=.)/i;
const EXTRAS = /\s*[(（[]?(?:\d+\+?|optional|required|选填|必填)[)）\]]?\s*[:：*]*$|^\d+\+?\s+/i;
const ICON_SCORES = { shown: 0.9, near: 0.86, besideText: 0.6 };
const HINT_SCORES = { whole: 0.8, part: 0.66 };

function labelsOf(view: View, node: Node): Label[] {
  const showsItsValue = node.control === 'dropdown' || node.control === 'field';
  const hasText = node.worded ?? node.control ?? (node.area === 'heading' || node.area === 'columnHeading');
  const lines = hasText ? node.text.split('\n') : [];
  const inColumn = node.area === 'cell' || (node.control && (!node.text || node.control === 'switch'));
  const column = inColumn ? columnHeadingOf(view, node)?.text : undefined;
  const labels: Label[] = [
    { text: lines.join(' '), via: 'text', weight: showsItsValue ? 0.85 : 1 },
    ...(lines.length > 1 && node.control ? lines.map((text): Label => ({ text, via: 'text', weight: 0.95 })) : []),
    ...(node.names ?? []).map(({ text, from }): Label => ({
      text,
      via: 'label',
      weight: NAME_WEIGHTS[from] - (from === 'aside' && !showsItsValue && /\p{L}/u.test(node.text) ? 0.04 : 0),
    })),
    { text: column ?? '', via: 'column', weight: 0.92 },
    { text: node.control === 'select' ? (node.value ?? '') : '', via: 'label', weight: 0.8 },
  ];
  return labels
    .flatMap((label) => {
      const bare = node.control ? label.text.replace(PROMPT, '').replace(EXTRAS, '') : label.text;
      return bare === label.text ? [label] : [label, { ...label, text: bare, weight: label.weight - 0.04 }];
    })
    .filter(({ text }) => text !== '');
}

/** Words and what they mean, one by one and in their phrases. */
const meaningsIn = (words: string[]): string[] => [
  ...new Set([words.join(' '), ...words].flatMap((text) => [...termsOf(text).meanings, ...termsOf(text).words])),
];

const hintMeanings = new Map<string, string[]>();
function hintsOf({ hints, control, worded, area, children }: Node): string[] {
  if (!hints || !(control ?? worded ?? area ?? children.length > 1)) return [];
  // Numbers make ids differ, and say nothing.
  const key = hints.replace(/\d+/g, '');
  if (hintMeanings.size > 20_000) hintMeanings.clear();
  const meanings = hintMeanings.get(key) ?? meaningsIn(identifierWords(key));
  hintMeanings.set(key, meanings);
  return meanings;
}

interface Entry {
  labels: Label[];
  icons: string[];
  hints: string[];
}

interface Index {
  entries: Map<Node, Entry>;
  byWord: Map<string, Node[]>;
  named: Map<string, Map<Node, Naming>>;
}

const indexOf = once((view: View): Index => {
  const entries = new Map<Node, Entry>();
  for (const node of view.nodes) {
    entries.set(node, { labels: labelsOf(view, node), icons: [], hints: hintsOf(node) });
    const owner = node.icon && entries.get(closest(node, ({ control }) => control) ?? node);
    owner?.icons.push(...meaningsIn(node.icon ?? []));
  }
  const byWord = new Map<string, Node[]>();
  for (const [node, { labels, icons, hints }] of entries) {
    const add = (word: string): void => {
      const nodes = byWord.get(word);
      if (!nodes) byWord.set(word, [node]);
      else if (nodes.at(-1) !== node) nodes.push(node);
    };
    for (const { text } of labels) {
      const { plain, words, meanings } = termsOf(text);
      add(plain);
      words.forEach(add);
      meanings.forEach(add);
    }
    icons.forEach(add);
    hints.forEach(add);
  }
  return { entries, byWord, named: new Map() };
});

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
  const hint = best.score < LIKENESS.part ? hintScore(node, hints, name) : 0;
  return hint > best.score ? { score: hint, via: 'hint', text: name } : best;
}

/** Every node that the name fits at all. */
export function nodesNamed(view: View, name: string): Map<Node, Naming> {
  const { entries, byWord, named } = indexOf(view);
  const known = named.get(name);
  if (known) return known;
  const { plain, words, meanings } = termsOf(name);
  const unknown = [...new Set([plain, ...words])].filter((word) => !byWord.has(word) && /^[a-z]{4,}$/.test(word));
  const slips = unknown.length > 0 ? wordsIn(view).filter((word) => unknown.some((typed) => isSlip(typed, word))) : [];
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

/** What to call a node when speaking to the tester. */
export function spokenName(view: View, node: Node): string {
  const { labels = [], icons = [] } = indexOf(view).entries.get(node) ?? {};
  const takesInput = node.control === 'dropdown' || node.control === 'field' || node.control === 'switch';
  const isPrompt = ({ text }: Label): number =>
    Number(/^(?:请(?:输入|选择|填写)|(?:please )?(?:select|enter|type)\W*$)/i.test(text));
  const worded = labels
    .filter(({ text }) => /[\p{L}\p{N}]/u.test(text))
    .sort((a, b) => (takesInput ? isPrompt(a) - isPrompt(b) || b.weight - a.weight : 0));
  const label = (takesInput ? worded.find(({ via }) => via !== 'text') : undefined) ?? worded[0] ?? labels[0];
  const text = label?.via === 'text' ? firstLine(node.text) : (label?.text ?? icons.find(isIconMeaning) ?? '');
  return text.replace(/^\s*\*\s*|\s*[:：*]+\s*$/g, '').slice(0, 60);
}
