// What is on the page, in words: for the message box's completions, and for Claude.
import { TEXTS } from '../../languages/texts';
import { isHan } from '../../languages/vocabulary/terms';
import { patternsOf } from '../../languages/words';
import { languageByScript } from '../parsing/commands/detect';
import { contextOf, spokenName } from '../view/labels';
import { controlAround, INPUTS, isOneOf, TICKS, type Node, type View } from '../view/view';
import type { PageOutline } from './resolution';

const MOST_COMPLETIONS = 6;
const MOST_OUTLINED = 400;

const inFront = (view: View): Node[] => view.nodes.filter(({ hidden, behind }) => !hidden && !behind);

const openings = patternsOf('openings');
const OPENINGS: [RegExp, (node: Node) => boolean][] = [
  [new RegExp(`^${openings.field}`, 'i'), (node) => isOneOf(node, INPUTS)],
  [new RegExp(`^${openings.tick}`, 'i'), (node) => isOneOf(node, TICKS)],
  [new RegExp(`^${openings.click}`, 'i'), (node) => node.control !== undefined],
];

function verbFor(node: Node): 'fill' | 'set' | 'tick' | 'click' {
  if (node.control === 'field') return 'fill';
  if (isOneOf(node, INPUTS)) return 'set';
  return isOneOf(node, TICKS) ? 'tick' : 'click';
}

/** Whole messages that what was typed may be the start of. */
export function completions(view: View, typed: string): string[] {
  const [opening = '', fits] =
    OPENINGS.flatMap(([words, test]) => words.exec(typed)?.map((found) => [found, test] as const) ?? [])[0] ?? [];
  const begun = typed.slice(opening.length).trim().toLowerCase();
  if (!fits && begun.length < (isHan(begun) ? 1 : 2)) return [];
  const wording = TEXTS[languageByScript(typed) ?? 'en'].finder.completions;
  const sentences = inFront(view)
    .filter(fits ?? (({ control }) => control))
    .map((node) => ({ node, name: spokenName(view, node) }))
    .map((named) => ({ ...named, at: named.name.toLowerCase().indexOf(begun) }))
    .filter(({ name, at }) => /\p{L}/u.test(name) && (at === 0 || (at > 0 && (isHan(begun) || name[at - 1] === ' '))))
    .sort((a, b) => Math.sign(a.at) - Math.sign(b.at))
    .map(({ node, name }) => (fits ? wording.afterOpening(opening, name) : wording[verbFor(node)](name)));
  return [...new Set(sentences)]
    .filter((sentence) => sentence.toLowerCase() !== typed.toLowerCase())
    .slice(0, MOST_COMPLETIONS);
}

export function outlineItems(view: View): PageOutline['items'] {
  const isWorthListing = (node: Node): boolean =>
    node.control !== undefined ||
    node.area === 'table' ||
    (node.worded === true && node.children.length === 0 && !controlAround(node));
  const listed = inFront(view).filter(isWorthListing);
  // On a long page, what can be operated matters more than what can be read.
  const kept = new Set([...listed.filter(({ control }) => control), ...listed].slice(0, MOST_OUTLINED));
  return listed
    .filter((node) => kept.has(node))
    .map((node) => ({
      ref: node.index,
      role: node.inputType === 'password' ? 'password field' : (node.control ?? node.area ?? 'text'),
      name: node.control ? spokenName(view, node) : node.area === 'table' ? '' : node.text.slice(0, 120),
      value: node.checked === undefined ? node.value : String(node.checked),
      context: node.control ? contextOf(view, node) || undefined : undefined,
      disabled: node.disabled,
    }));
}
