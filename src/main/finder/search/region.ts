import { ruledBy, unitOf } from '../view/structure';
import { closest, closestArea, fullText, type Node, type View } from '../view/view';
import type { Candidate } from './candidate';

/** What a subject covers: all that stands under a title, the row around a name, or the thing itself. */
export function partsOf(view: View, { node, via, noun }: Candidate): Node[] {
  const heading = closestArea(node, 'heading');
  if (via !== 'text' || !(node.worded ?? heading) || noun === 'heading') return [node];
  if (heading) return ruledBy(view, heading);
  return [unitOf(node) ?? closest(node, (outer) => fullText(outer) !== node.text) ?? node];
}

/** The one node that holds all that a subject covers. */
export function regionOf(view: View, candidate: Candidate): Node {
  const [first = candidate.node, second] = partsOf(view, candidate);
  return (second && first.parent) ?? first;
}
