// What each node can be called.
import { identifierWords } from '../../../shared/vocabulary/identifiers';
import { isIconMeaning, termsOf } from '../../../shared/vocabulary/terms';
import { columnHeadingOf } from '../view/structure';
import { closest, closestArea, firstLine, subtree, type Node, type View } from '../view/view';

/** Where a name was found: in what the node says, what it is labelled, the column it is in, its icon or its markup. */
export type Via = 'text' | 'label' | 'column' | 'icon' | 'hint';

interface Label {
  text: string;
  via: Via;
  weight: number;
}

const NAME_WEIGHTS = { own: 1, beside: 0.98, aside: 0.94 };
const PROMPT =
  /^(?:请(?:输入|选择|填写)(?:您的|你的)?|(?:please )?(?:enter|type|select|choose|pick) (?:in )?(?:your |an? |the )?)(?=.)/i;
const PORTRAIT = /avatar|profile|portrait|user/i;
const EXTRAS = /\s*[(（[]?(?:\d+\+?|optional|required|选填|必填)[)）\]]?\s*[:：*]*$|^\d+\+?\s+/i;

function isSearchBox(view: View, field: Node): boolean {
  if (closest(field.parent, ({ control }) => control === 'dropdown')) return false;
  const box = closest(
    field,
    ({ parent }) => !parent || parent.box.height > field.box.height * 2.2 || parent.end - parent.index > 12,
  );
  const parts = subtree(view, box ?? field);
  const isAlone = parts.filter(({ control }) => control === 'field').length === 1;
  return (
    field.inputType === 'search' ||
    (isAlone && parts.some(({ icon, text }) => !text && icon?.some((word) => /^(search|magnify)$/.test(word))))
  );
}

/** What people call a control by what it does, whatever it says. */
function purposeOf(view: View, node: Node): string {
  if (node.submits) return 'submit';
  if (node.control === 'checkbox' && closestArea(node, 'columnHeading')) return 'select all';
  return node.control === 'field' && isSearchBox(view, node) ? 'search' : '';
}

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
    { text: purposeOf(view, node), via: 'label', weight: node.submits ? 0.8 : 0.88 },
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

export interface Entry {
  labels: Label[];
  icons: string[];
  hints: string[];
}

interface Index {
  entries: Map<Node, Entry>;
  byWord: Map<string, Node[]>;
}

function buildIndex(view: View): Index {
  const entries = new Map<Node, Entry>();
  for (const node of view.nodes) {
    entries.set(node, { labels: labelsOf(view, node), icons: [], hints: hintsOf(node) });
    const owner = node.icon && entries.get(closest(node, ({ control }) => control) ?? node);
    owner?.icons.push(
      ...meaningsIn(node.icon ?? []),
      ...(node.area === 'image' && PORTRAIT.test(node.hints ?? '') ? ['avatar'] : []),
    );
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
  return { entries, byWord };
}

const indexes = new WeakMap<Node[], Index>();

/** Built once for a page, whichever view of it asks. */
export function indexOf(view: View): Index {
  const index = indexes.get(view.nodes) ?? buildIndex(view);
  indexes.set(view.nodes, index);
  return index;
}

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
  const text =
    label?.via === 'text'
      ? firstLine(node.text)
      : (label?.text ?? (node.checked === undefined ? icons.find(isIconMeaning) : undefined) ?? '');
  return text.replace(/^\s*\*\s*|\s*[:：*]+\s*$/g, '').slice(0, 60);
}
