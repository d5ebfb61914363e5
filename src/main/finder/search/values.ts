// Finds the value that words such as "the total" or "Alice's phone" stand for.
import { unquote } from '../../language/masking';
import { strip } from '../../language/patterns';
import { readReferences } from '../../language/reference';
import { columnHeadingOf, ruledBy } from '../view/structure';
import {
  closest,
  closestArea,
  contains,
  fullText,
  onOneLine,
  subtree,
  visibleChildren,
  type Node,
  type View,
} from '../view/view';
import { anything, byScore, MARGIN, POSSIBLE, type Candidate } from './candidate';
import { find } from './find';
import { spokenName } from './labels';
import { LIKENESS, likeness } from './similarity';

/** Where a value is shown. */
export interface Spot extends Candidate {
  /** What the value is called. */
  label: string;
  /** The words that come before the value inside the node. */
  after?: string;
}

const VALUE_OF =
  /^(?:the |its )?(?:whole |full |entire |current )?(?:value|text|contents?|amount|number|figure|words|body|whatever|what|everything|data)(?: that)?(?: is|'s)?(?: (?:shown|displayed|typed|written|listed|entered|selected))? (?:of|in|inside|from|under|below|next to|beside|after|on|for) |\s*的?(?:里面?|中|下面?|下方|后面|旁边|上|对应)?(?:显示|填写?|输入)?的(?:值|内容|文字|文本|数字|数值|金额|正文)$/i;
const TONE =
  /\b(?:success(?:ful)?|confirmation|error|validation|status|welcome|result|info) (?=message|alert|toast|banner|notification|text)|(?:成功|错误|失败|红色的?|绿色的?)(?=提示|消息)/i;

const holdsValue = ({ control }: Node): boolean =>
  control !== undefined && ['field', 'select', 'dropdown', 'checkbox', 'switch', 'radio'].includes(control);

/** The node itself, or the one inside it that has all its text. */
function core(node: Node): Node {
  const worded = visibleChildren(node).filter((child) => fullText(child) !== '' && child.control !== 'button');
  const [only] = worded;
  return only && worded.length === 1 && only.tag !== '#text' ? core(only) : node;
}

/** The text that follows a label: beside it, or under it. */
function valueAfter(view: View, label: Node): Node | undefined {
  for (let from: Node | undefined = label, climbs = 0; from && climbs < 3; from = from.parent, climbs++) {
    const siblings = visibleChildren(from.parent);
    const hasText = (node: Node): boolean =>
      /[\p{L}\p{N}]/u.test(fullText(node)) || subtree(view, node).some(holdsValue);
    const next = siblings.slice(siblings.indexOf(from) + 1).find(hasText);
    // A figure may stand above its caption, as on a dashboard.
    const before =
      siblings.length <= 3 && !next ? siblings.find((node) => node !== from && /^\W*\d/.test(node.text)) : undefined;
    if (next ?? before) return next ?? before;
    if (from.parent && fullText(from.parent) !== fullText(label)) return undefined;
  }
  return undefined;
}

/** The main text of a card or a section, without its title, date and buttons. */
function bodyUnder(view: View, heading: Node): Node | undefined {
  const parts = ruledBy(view, heading);
  const blocks = parts
    .flatMap((part) => subtree(view, part))
    .filter(
      (node) =>
        node.index >= heading.end &&
        node.parent &&
        (contains(node.parent, heading) || parts.includes(node)) &&
        !node.control,
    );
  const weight = ({ hints = '', tag }: Node): number =>
    /subtitle|meta|date|footer/i.test(hints) ? 0.01 : /body|content/i.test(hints) ? 100 : tag === 'p' ? 3 : 1;
  const size = (node: Node): number => fullText(node).length * weight(node);
  return blocks.filter((node) => fullText(node) !== '').sort((a, b) => size(b) - size(a))[0];
}

/** "Total: 42" and "Your order number is A1" hold both the label and the value. */
function inlineLabel(text: string, words: string): string | undefined {
  for (const line of text.split('\n')) {
    const [, label, separator = ''] = /^(.{1,40}?)(\s*[:：#]\s*| is |[是为]\s*|\s+(?=[$€£¥￥]?\d))\S/.exec(line) ?? [];
    if (label && likeness(words, label) >= LIKENESS.partInOtherWords) return (label + separator).trim();
  }
  return undefined;
}

function spotOf(view: View, candidate: Candidate, names: string[]): Spot | undefined {
  const { node, via, noun, matched = '' } = candidate;
  const field = closest(node, holdsValue);
  if (field) return { ...candidate, node: field, score: candidate.score + 0.02, label: spokenName(view, field) };
  const own = { ...candidate, label: via === 'column' || via === 'label' ? matched : (names.at(-1) ?? '') };
  if (via === 'column')
    return {
      ...own,
      node: subtree(view, node).find(holdsValue) ?? node,
      score: own.score + (own.anchors || own.ordinal !== undefined ? 0.08 : -0.1),
    };
  if (
    via !== 'text' ||
    (!node.worded && node.area !== 'heading') ||
    (noun && !['section', 'text', 'field', 'textbox', 'box'].includes(noun))
  )
    return fullText(node) === '' && via !== undefined ? undefined : own;
  if (closestArea(node, 'columnHeading')) return undefined;

  const holder = node.tag === '#text' ? (node.parent ?? node) : node;
  const after = names.map((name) => inlineLabel(node.text, name)).find(Boolean);
  const label = (after ?? node.text).replace(/\s*(?:[:：#]|\bis)$/, '');
  if (after) return { ...candidate, node: holder, after, label, score: Math.max(candidate.score, 0.9) };
  const heading = closestArea(node, 'heading');
  const isLabel = names.some((name) => likeness(name, node.text) >= LIKENESS.partInOtherWords) && node.text.length < 50;
  const value = heading
    ? (bodyUnder(view, heading) ?? valueAfter(view, node))
    : isLabel
      ? valueAfter(view, node)
      : undefined;
  // The name of a link or a button is seldom the label of what follows it.
  // Nor is a cell under a column's heading.
  const isNoLabel = closest(node, ({ control }) => control) ?? columnHeadingOf(view, node);
  const doubt = isNoLabel && !heading ? 0.15 : 0;
  if (!value) return { ...own, node: holder, score: candidate.score - 0.15 };
  const anchors = [node.text, ...(candidate.anchors ?? [])];
  if (value.tag === '#text')
    return {
      ...candidate,
      node: value.parent ?? value,
      after: node.text,
      label,
      anchors,
      score: candidate.score - doubt,
    };
  const input = subtree(view, value).find(holdsValue);
  const isBeside = onOneLine(node, value) || value.box.y < node.box.y + node.box.height + 80 || heading !== undefined;
  return {
    ...candidate,
    node: input && fullText(value) === input.text ? input : core(value),
    label,
    anchors,
    score: candidate.score - doubt - (isBeside ? 0 : 0.2),
  };
}

/** The places whose value the words may mean, the likeliest first. */
export function findValues(view: View, said: string): Spot[] {
  const subject = said.replace(/^what(?:ever)? (.+) (?:says|shows|reads|displays|contains|holds|is)(?: now)?$/i, '$1');
  const phrases = [...new Set([subject, strip(subject, VALUE_OF), strip(subject, VALUE_OF).replace(TONE, '')])];
  const spots = phrases.flatMap((phrase, rank) => {
    const names = readReferences(phrase)
      .filter(({ scope, name }) => !scope?.guessed && name.length > 1 && !/^(?:the|an)$/i.test(name))
      .map(({ name }) => name)
      .sort((a, b) => b.length - a.length);
    return find(view, phrase, anything)
      .filter(({ score, via, noun }) => score >= POSSIBLE && (via !== undefined || noun !== 'text'))
      .slice(0, 60)
      .flatMap(
        (candidate) =>
          spotOf(
            view,
            { ...candidate, score: candidate.score - rank * 0.02 },
            candidate.said ? [candidate.said] : names.length > 0 ? names : [unquote(phrase)],
          ) ?? [],
      );
  });
  const holdsBetter = (outer: Spot): boolean =>
    !outer.after &&
    !outer.node.control &&
    outer.node.area !== 'notice' &&
    spots.some(
      ({ node, score, anchors }) =>
        anchors && node !== outer.node && contains(outer.node, node) && score > outer.score - MARGIN,
    );
  return byScore(spots).filter(
    (spot, index, all) =>
      !holdsBetter(spot) && all.findIndex(({ node, after }) => node === spot.node && after === spot.after) === index,
  );
}
