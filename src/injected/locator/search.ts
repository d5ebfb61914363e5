import { isElementVisible } from 'ivya/utils';
import { ancestorsOf, isInside, matchesIn, parentOf, type Query } from './engine';
import { commonAncestor, isCell, isRow, peersOf } from './items';
import { byScore, keyOf, type LocateOptions, type Part, type PlainLink } from './part';
import { scopesOf } from './scopes';
import { SCORE } from './scores';

export interface FoundLocator {
  links: PlainLink[];
  score: number;
  /** The leaf it was built on, by `keyOf`. */
  leaf: string;
  /** The texts of its scopes, innermost first. */
  within: string[];
}

/** A leaf with some scopes in front. */
interface Candidate extends FoundLocator {
  /** For each other element that it still matches, where the chain starts on the way to that one. */
  rivals: Element[];
  scopes: number;
  vague: boolean;
  anchored: boolean;
}

export interface SearchTask {
  query: Query;
  /** The locator has to match these and nothing else. */
  subjects: Element[];
  options: LocateOptions;
  /** The subjects stand for a list that other data makes longer or shorter. */
  isList?: boolean;
  /** Elements around the subjects that are as much data as they are. */
  data?: Element[];
  /** The leaves describe the subject as it was a moment ago, so they need not match it now. */
  fromMemory?: boolean;
}

const MOST_SCOPES = 3;
const LONG_LIST = 100;
const { penalty } = SCORE;

/** Finds the cheapest locator: each leaf in turn, with scopes added from the inside out while they remove rivals. */
export class Search {
  private best: FoundLocator | undefined;
  private readonly ambiguous: FoundLocator[] = [];
  private peers: number | undefined;
  private readonly containers: Element[];
  private readonly scopes = new Map<Element, Part[]>();
  private readonly subjects: Set<Element>;
  private readonly needsAnchor: boolean;

  constructor(private readonly task: SearchTask) {
    const nearest = commonAncestor(task.data ?? task.subjects);
    this.containers = nearest ? [nearest, ...ancestorsOf(nearest)] : [];
    this.subjects = new Set(task.subjects);
    const row = task.options.anchors?.length ? this.containers.find(isRow) : undefined;
    this.needsAnchor = row !== undefined && this.scopesOf(row).some((scope) => scope.anchored);
  }

  run(leaves: Part[]): FoundLocator | undefined {
    for (const leaf of leaves) if (this.canWin(leaf.score)) this.grow(leaf);
    const [subject] = this.task.subjects;
    if (subject && !this.task.isList) for (const found of this.ambiguous.sort(byScore)) this.count(subject, found);
    return this.best;
  }

  private canWin(score: number): boolean {
    return score < (this.best?.score ?? Infinity);
  }

  private scopesOf(container: Element): Part[] {
    const scopes =
      this.scopes.get(container) ?? scopesOf(container, this.task.data ?? this.task.subjects, this.task.options);
    this.scopes.set(container, scopes);
    return scopes;
  }

  private grow(leaf: Part): void {
    const first = this.start(leaf);
    if (!first) return;
    this.offer(first);
    // Of drafts that leave the same rivals, only the cheapest is worth growing.
    const drafts = new Map([['', first]]);
    for (const container of this.containers) {
      if (leaf.reach && isInside(container, leaf.reach)) continue;
      for (const draft of [...drafts.values()]) {
        for (const next of this.narrowed(draft, container)) {
          this.offer(next);
          const key = `${next.rivals.length} ${next.vague} ${next.anchored}`;
          if (next.score < (drafts.get(key)?.score ?? Infinity)) drafts.set(key, next);
        }
      }
    }
  }

  private start(leaf: Part): Candidate | undefined {
    const { query, subjects, fromMemory } = this.task;
    const matches = this.sampleOf(leaf) ?? query(leaf.links);
    let rivals = matches.filter((element) => !this.subjects.has(element));
    if (!fromMemory && matches.length - rivals.length < subjects.length) return undefined;
    let { links, score } = leaf;
    const shown = rivals.filter(isElementVisible);
    if (shown.length < rivals.length && subjects.every(isElementVisible)) {
      [links, rivals, score] = [[...links, { by: 'visible' }], shown, score + 3 * penalty.secondChoice];
    }
    const { vague = false, anchored = false } = leaf;
    return { links, score, leaf: keyOf(leaf.links), within: [], rivals, scopes: 0, vague, anchored };
  }

  /**
   * In a long list, the rivals in the next rows stand for all the others, which saves computing thousands of names.
   * Whatever is built on them is still verified against the whole page.
   */
  private sampleOf(leaf: Part): Element[] | undefined {
    const row = this.containers.find((container) => (container.parentElement?.childElementCount ?? 0) > LONG_LIST);
    if (!row || this.task.isList) return undefined;
    const rows = [row.previousElementSibling, row, row.nextElementSibling].filter((next) => next !== null);
    const matches = matchesIn(rows, leaf.links);
    return matches.some((match) => !isInside(match, row) && isElementVisible(match)) ? matches : undefined;
  }

  private *narrowed(draft: Candidate, container: Element): Generator<Candidate> {
    const lacksAnchor = this.needsAnchor && !draft.anchored;
    if (draft.scopes === MOST_SCOPES || !this.canWin(draft.score + SCORE.scope.dialog)) return;
    if (!draft.vague && !lacksAnchor && draft.rivals.every((rival) => isInside(rival, container))) return;
    for (const scope of this.scopesOf(container)) {
      if (!this.canWin(draft.score + scope.score)) return;
      // A column says nothing about an element whose twins are all in other rows.
      if (scope.isColumn && !draft.rivals.some((rival) => isInside(rival, parentOf(container) ?? container))) continue;
      const matches = new Set(this.task.query(scope.links));
      if (!matches.has(container)) continue;
      const rivals = draft.rivals.flatMap((rival) => nearestOf(matches, rival) ?? []);
      const helps =
        rivals.length < draft.rivals.length || (draft.vague && !scope.vague) || (lacksAnchor && scope.anchored);
      if (!helps) continue;
      const strays = [...matches].some(
        (match) => !isInside(container, match) && !isInside(match, container) && isElementVisible(match),
      );
      yield {
        links: [...scope.links, ...draft.links],
        score: draft.score + scope.score + (strays ? penalty.strays : 0),
        leaf: draft.leaf,
        within: scope.within === undefined ? draft.within : [...draft.within, scope.within],
        rivals,
        scopes: draft.scopes + 1,
        vague: draft.vague && (scope.vague ?? false),
        anchored: draft.anchored || (scope.anchored ?? false),
      };
    }
  }

  private costOfCounting(subject: Element, matches: Element[]): number {
    this.peers ??= peersOf(subject).length;
    const isAcrossLists = this.peers > 1 && matches.length > this.peers;
    return penalty.position + penalty.crowd * Math.log2(matches.length) + (isAcrossLists ? penalty.acrossLists : 0);
  }

  /** Keeps a draft with no rivals if it is the best so far and really matches. One with rivals is kept for counting. */
  private offer(draft: Candidate): void {
    const { query, subjects, fromMemory } = this.task;
    const { links, leaf, within, rivals, vague, anchored } = draft;
    const score =
      draft.score + (vague ? penalty.unscoped : 0) + (this.needsAnchor && !anchored ? penalty.ignoresTester : 0);
    if (!this.canWin(score)) return;
    const matches = rivals.length === 0 ? query(links) : undefined;
    const isExact =
      matches?.every((match) => this.subjects.has(match)) && (fromMemory || matches.length === subjects.length);
    if (isExact) this.best = { links, score, leaf, within };
    else this.ambiguous.push({ links, score, leaf, within });
  }

  /** Finishes an ambiguous locator with the subject's position among its matches. */
  private count(subject: Element, found: FoundLocator): void {
    const mayBeColumn = isCell(subject) && found.within.length > 0 && found.links.at(-1)?.name === undefined;
    if (!this.canWin(found.score + (mayBeColumn ? penalty.columnPosition : penalty.position))) return;
    const matches = this.task.query(found.links);
    const index = matches.indexOf(subject);
    const isColumn = mayBeColumn && matches.every((match) => parentOf(match) === parentOf(subject));
    const score = found.score + (isColumn ? penalty.columnPosition : this.costOfCounting(subject, matches));
    if (index >= 0 && this.canWin(score))
      this.best = { ...found, links: [...found.links, { by: 'nth', index }], score };
  }
}

function nearestOf(containers: Set<Element>, element: Element): Element | undefined {
  let ancestor = parentOf(element);
  while (ancestor && !containers.has(ancestor)) ancestor = parentOf(ancestor);
  return ancestor;
}
