// Telling candidates apart by where they stand and how they look.
import type { Reference, Side } from '../../language/reference';
import { centre, closest, closestArea, type Node, type View } from '../view/view';
import { byScore, HELPS, MARGIN, SURE, type Candidate } from './candidate';

function isAt(view: View, node: Node, side: Side): boolean {
  const frame = closestArea(node.parent, 'dialog')?.box ?? { x: 0, y: 0, ...view.viewport };
  const { x, y } = centre(node.box);
  const [across, down] = [(x - frame.x) / frame.width, (y - frame.y) / frame.height];
  return { top: down < 0.3, bottom: down > 0.65, left: across < 0.36, right: across > 0.6 }[side];
}

/** A colour or a side that was named is enough to settle a tie, and too little to outweigh a name. */
export function traitFit(view: View, node: Node, { colour, sides = [] }: Pick<Reference, 'colour' | 'sides'>): number {
  const painted = colour && closest(node, (outer) => outer.colour)?.colour;
  const vote = (holds: boolean): number => (holds ? HELPS / 2 : -HELPS / 2);
  return (
    (painted ? vote(painted === colour) : 0) +
    (sides.length > 0 ? vote(sides.every((side) => isAt(view, node, side))) : 0)
  );
}

/** Of a button and the text in it, or a list and its wrapper, only one is kept. */
export function distinct(candidates: Candidate[]): Candidate[] {
  const kept = new Map<Node, Candidate>();
  const taken = new Set<Node>();
  for (const candidate of candidates.toSorted((a, b) => b.score - a.score || depthRank(a) - depthRank(b))) {
    const { node } = candidate;
    if (taken.has(node) || closest(node, (outer) => kept.has(outer))) continue;
    kept.set(node, candidate);
    for (let outer: Node | undefined = node; outer && !taken.has(outer); outer = outer.parent) taken.add(outer);
  }
  return [...kept.values()];
}

/** A text is best known by its innermost node, and a place by its outermost. */
const depthRank = ({ node, via }: Candidate): number =>
  via === 'text' ? node.end - node.index : node.index - node.end;

export function atPosition(candidates: Candidate[], ordinal: number): Candidate[] {
  const sure = distinct(candidates).filter(({ score }) => score >= SURE);
  const best = byScore(sure)[0]?.score ?? 0;
  const peers = sure.filter(({ score }) => score > best - MARGIN * 1.5).sort((a, b) => a.node.index - b.node.index);
  // Rows and items count within their own list. With several lists, each has its first.
  const isListed = peers.every(
    ({ via, noun }) => via === undefined && (noun === 'row' || noun === 'item' || noun === undefined),
  );
  const lists = isListed
    ? [...new Set(peers.map(({ node }) => node.parent))].map((parent) =>
        peers.filter(({ node }) => node.parent === parent),
      )
    : [peers];
  const area = (list: Candidate[]): number => list.reduce((sum, { node }) => sum + node.box.width * node.box.height, 0);
  const largest = Math.max(...lists.map(area));
  return lists.flatMap((list) => {
    const chosen = list.at(ordinal);
    const isMinor = area(list) < largest / 2 && !closestArea(chosen?.node, 'popup');
    return chosen ? [{ ...chosen, ordinal, score: chosen.score - (isMinor ? HELPS : 0) }] : [];
  });
}
