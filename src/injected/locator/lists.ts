import { ancestorsOf, type Query } from './engine';
import { commonAncestor, isCell } from './items';
import { byKind, leavesOf } from './leaves';
import { attributeSelectors, childSelector, stableClasses, tagOf } from './markup';
import { byScore, css, keyOf, type LocateOptions, type Part } from './part';
import { testIdOf } from './scopes';
import { SCORE } from './scores';
import { Search, type FoundLocator } from './search';
import { traitsOf } from './traits';

/** Selectors that tell items from their look-alikes by where they stand: below which parent, after which heading row. */
function byStructure(first: Element, container: Element): string[] {
  const named = (element: Element): string => {
    if (isCell(element)) return childSelector(element);
    const [name] = stableClasses(element);
    return name ? `${tagOf(element)}.${name}` : tagOf(element);
  };
  const ancestors = ancestorsOf(first);
  const [top = first, ...below] = [first, ...ancestors.slice(0, ancestors.indexOf(container))].reverse();
  const place = [...(top.parentNode?.children ?? [])].indexOf(top) + 1;
  const starts = [
    ...(top.matches('tr') ? ['tr:has(td)'] : []),
    `${named(container)} > ${named(top)}`,
    `${named(container)} > ${tagOf(top)}`,
    `${named(container)} > *`,
    `${named(container)} > ${tagOf(top)}:nth-child(n+${place})`,
  ];
  const toFirstOfKind = below.map((element) =>
    isCell(element) || element.previousElementSibling ? childSelector(element) : `${tagOf(element)}:first-child`,
  );
  return [
    ...new Set(
      [below.map(named), toFirstOfKind].flatMap((rest) => starts.map((start) => [start, ...rest].join(' > '))),
    ),
  ];
}

function sharedLeaves(first: Element, container: Element): Part[] {
  const testId = testIdOf(first);
  const attributes = attributeSelectors(first, []).filter((selector) => !selector.includes('[href='));
  return [
    ...byKind(first, traitsOf(first)),
    ...(testId?.penalty === 0 ? [{ links: [testId.link], score: SCORE.leaf.testId }] : []),
    ...attributes.map((selector) => ({ links: [css(selector)], score: SCORE.leaf.tag - 10, vague: true })),
    ...byStructure(first, container).map((selector, index) => ({
      links: [css(selector)],
      score: SCORE.leaf.path + 10 * index,
      vague: true,
    })),
  ];
}

/** A locator for exactly these items that will also match the items of other data. */
export function searchList(query: Query, items: Element[], options: LocateOptions): FoundLocator | undefined {
  const [first] = items;
  const container = commonAncestor(items);
  if (!first || !container) return undefined;
  // Counting among twins may use the name they share: the first "Book seat".
  const twins =
    options.positional && !options.volatile && items.length > 1 ? leavesOf(first, traitsOf(first), options) : [];
  const leaves = [...twins, ...sharedLeaves(first, container)].filter(
    (leaf) => !options.rejected?.includes(keyOf(leaf.links)),
  );
  // The row around a lone item is as much data as the item is.
  const row =
    items.length === 1
      ? ancestorsOf(first)
          .slice(0, 4)
          .find((ancestor) => ancestor.matches('tr, li'))
      : undefined;
  const task = {
    query,
    subjects: items,
    data: row ? [row] : items,
    options: { ...options, volatile: true },
    isList: true,
  };
  return new Search(task).run(leaves.sort(byScore));
}
