import type { Target } from '../../shared/target';
import { searchDay } from './days';
import { ancestorsOf, withQuery, type Query } from './engine';
import { fingerprintOf } from './fingerprint';
import { peersOf } from './items';
import { leavesOf } from './leaves';
import { searchList } from './lists';
import { css, type LocateOptions } from './part';
import { Search, type FoundLocator } from './search';
import { holdsValue, labelOf, traitsOf, type Traits } from './traits';
import { isInWindowedList, strictest, wholeText } from './windowed';
import { includes, plain } from './wording';

/** A target inside one document, and the leaf to reject if Playwright does not agree with it. */
export interface Built {
  target: Target;
  leaf: string;
}

function byPosition(query: Query, element: Element, options: LocateOptions): FoundLocator | undefined {
  const peers = peersOf(element);
  if (peers.length === 1 && holdsValue(element)) return undefined;
  const list = searchList(query, peers, options);
  if (!list) return undefined;
  const index = query(list.links).indexOf(element);
  return {
    ...list,
    links: [...list.links, { by: 'nth', index: options.last && index === peers.length - 1 ? -1 : index }],
  };
}

/** Counts among all elements. It is never good, and always right. */
function lastResort(query: Query, element: Element): FoundLocator {
  const every = css(ancestorsOf(element).length === 0 ? ':root' : '*');
  return {
    links: [every, { by: 'nth', index: query([every]).indexOf(element) }],
    score: Infinity,
    leaf: '',
    within: [],
  };
}

/** The target for an element. `before` describes it as it was until the pointer came over it, if that differs. */
export function build(element: Element, asked: LocateOptions, before?: Traits): Built {
  const isWindowed = !asked.positional && isInWindowedList(element);
  const widens = isWindowed && !asked.volatile;
  const options = widens ? { ...asked, anchors: asked.anchors?.map((one) => wholeText(element, one)) } : asked;
  return withQuery((query) => {
    const traits = before ?? traitsOf(element);
    const task = { query, subjects: [element], options, fromMemory: before !== undefined };
    const leaves = leavesOf(element, traits, options);
    const { links, leaf, within } =
      (options.positional ? byPosition(query, element, options) : undefined) ??
      searchDay(query, element, leaves, options) ??
      new Search(task).run(leaves) ??
      lastResort(query, element);
    const label = options.label ?? labelOf(element, traits, options.volatile ?? false);
    const fingerprint = fingerprintOf(element, traits, options);
    const target = { chain: links, label, within: within.find((text) => !includes(label, plain(text))), fingerprint };
    if (!isWindowed) return { leaf, target };
    return { leaf, target: { ...target, chain: strictest(query, element, links), drawnOnScroll: true } };
  });
}

/** The target for a list, or nothing when the items have no description in common. */
export function buildList(items: Element[], options: LocateOptions & { label: string }): Built | undefined {
  const found = withQuery((query) => searchList(query, items, options));
  return found && { leaf: found.leaf, target: { chain: found.links, label: options.label } };
}
