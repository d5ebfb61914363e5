// Narrows candidates to those that belong to what the tester named with them: a row, a card, a dialog, a label.
import type { Relation } from '../../language/reference';
import { hasPeerIn, isUnder, isUnit, ruledBy, tableOf, unitOf } from '../view/structure';
import {
  centre,
  closest,
  closestArea,
  commonAncestor,
  contains,
  firstLine,
  gap,
  onOneLine,
  type Node,
  type View,
} from '../view/view';
import { HELPS, type Candidate } from './candidate';

const NEARBY_PX = 140;
const SMALL_GROUP_NODES = 45;
const MOST_ANCHORS = 40;

/** An anchor that was asked for as a place, and not as a text. */
const isPlace = ({ node, via }: Candidate): boolean =>
  node.children.length > 0 &&
  !node.worded &&
  node.area !== 'heading' &&
  node.area !== 'columnHeading' &&
  (!node.control || via === undefined);

function liesIn(relation: Relation, anchor: Node, node: Node): boolean {
  const [from, to] = [centre(anchor.box), centre(node.box)];
  if (relation === 'below') return to.y > anchor.box.y;
  if (relation === 'above') return to.y < from.y;
  if (relation === 'before') return onOneLine(anchor, node) ? to.x < from.x : node.index < anchor.index;
  return relation !== 'after' || (onOneLine(anchor, node) ? to.x > from.x : node.index > anchor.index);
}

/** Whether the two are in different rows or cards of the same list. */
function inRivalUnits(anchor: Node, node: Node, shared: Node | undefined): boolean {
  const [mine, other] = [anchor, node].map((inner) => closest(inner, ({ parent }) => parent === shared));
  const [row, otherRow] = [anchor, node].map((inner) => closestArea(inner, 'row'));
  if (row && otherRow && row !== otherRow && !contains(row, otherRow)) return !onOneLine(row, otherRow);
  return (
    mine !== undefined &&
    other !== undefined &&
    mine !== other &&
    mine.shape === other.shape &&
    isUnit(mine) &&
    isUnit(other)
  );
}

function belongsTo(view: View, anchor: Candidate, relation: Relation): (node: Node) => boolean {
  const { node: named } = anchor;
  if (isPlace(anchor)) {
    const isBeside = (node: Node): boolean =>
      relation === 'in'
        ? // The search box and the pager of a table stand just outside it.
          anchor.noun === 'table' && gap(named, node) < NEARBY_PX
        : liesIn(relation, named, node) && gap(named, node) < NEARBY_PX * 3;
    const isInRow = (node: Node): boolean => onOneLine(named, node) && tableOf(view, node) === tableOf(view, named);
    return (node) =>
      contains(named, node) || (!contains(node, named) && (named.area === 'row' ? isInRow(node) : isBeside(node)));
  }
  const column = closestArea(named, 'columnHeading');
  if (column)
    return (node) => contains(column, node) || (isUnder(column, node) && tableOf(view, node) === tableOf(view, column));
  const heading = closestArea(named, 'heading');
  const ruled = heading ? ruledBy(view, heading) : [];
  const isCard = heading !== undefined && ruled.length === 1 && (ruled[0]?.box.height ?? 0) > heading.box.height * 2.5;
  // A band of the layout repeats as rows do, but holds the headings of other cards too.
  const around = unitOf(named);
  const peer = heading && around && hasPeerIn(view, heading, around);
  const unit = peer ? undefined : around;
  return (node) => {
    if (node === named || (relation !== 'below' && !liesIn(relation, named, node))) return false;
    if (ruled.some((part) => contains(part, node)) || (unit && contains(unit, node))) return true;
    const shared = commonAncestor(named, node);
    if (inRivalUnits(named, node, shared) || !liesIn(relation, named, node)) return false;
    // What stands "next to" an item of a list is in that item, or on its line.
    const isListed = unit?.tag === 'li' || unit?.area === 'row';
    if (isListed && relation !== 'above' && relation !== 'below' && !onOneLine(unit, node)) return false;
    if (relation !== 'in' && gap(named, node) < NEARBY_PX * 2) return true;
    if (heading && ruled.length + (ruled[0]?.children.length ?? 0) > 1)
      return !isCard && onOneLine(named, node) && gap(named, node) < NEARBY_PX;
    const isSmallGroup = shared?.parent !== undefined && shared.end - shared.index <= SMALL_GROUP_NODES;
    return (
      isSmallGroup ||
      (onOneLine(named, node) && gap(named, node) < NEARBY_PX * 3) ||
      (shared === named.parent && gap(named, node) < NEARBY_PX)
    );
  };
}

interface Group {
  anchor: Candidate;
  members: Candidate[];
  /** The smallest node that holds the anchor and its members. */
  holder: Node | undefined;
}

function groupOf(
  view: View,
  anchor: Candidate,
  relation: Relation,
  candidates: Candidate[],
  byPosition: boolean,
): Group {
  const belongs = belongsTo(view, anchor, relation);
  const belonging = candidates.filter(({ node }) => belongs(node));
  const inside =
    relation === 'in' && isPlace(anchor) ? belonging.filter(({ node }) => contains(anchor.node, node)) : [];
  const near = inside.length > 0 ? inside : belonging;
  const takesAll =
    isPlace(anchor) || (closestArea(anchor.node, 'heading', 'columnHeading') && (relation === 'in' || byPosition));
  const holder = closest(anchor.node, (outer) => near.some(({ node }) => contains(outer, node)));
  let members = takesAll || !holder ? near : near.filter(({ node }) => contains(holder, node));
  const inLine = members.filter(({ node }) => onOneLine(anchor.node, node));
  if (!takesAll && inLine.length > 0 && relation !== 'below' && relation !== 'above' && holder === anchor.node.parent)
    members = inLine;
  if (relation === 'in' || byPosition) return { anchor, members, holder };

  const [nearest, second] = members
    .map((member) => ({ member, away: gap(anchor.node, member.node) }))
    .sort((a, b) => a.away - b.away);
  const isClear = nearest && second && nearest.away < second.away * 0.6;
  return {
    anchor,
    holder,
    members: members.map((member) =>
      isClear && member === nearest.member ? { ...member, score: member.score + HELPS } : member,
    ),
  };
}

/** The candidates that belong to any of the anchors, each told which text it was found by. */
export function withinScope(
  view: View,
  candidates: Candidate[],
  anchors: Candidate[],
  relation: Relation,
  byPosition: boolean,
): Candidate[] {
  const groups = anchors
    .slice(0, MOST_ANCHORS)
    .map((anchor) => groupOf(view, anchor, relation, candidates, byPosition))
    .filter(({ members }) => members.length > 0);
  // A name may also stand in a menu or a summary. The place where it is closest to a candidate is the one meant.
  const isLoose = ({ holder }: Group, others: Group[]): boolean =>
    others.some((other) => other.holder && other.holder !== holder && (!holder || contains(holder, other.holder)));
  const titled = groups.filter(({ anchor }) => closestArea(anchor.node, 'heading') && !closestArea(anchor.node, 'row'));
  const isTitle = titled.length > 0 && groups.every(({ anchor }) => !closestArea(anchor.node, 'row'));
  return (isTitle ? titled : groups)
    .filter((group, _, kept) => isPlace(group.anchor) || !isLoose(group, kept))
    .flatMap(({ anchor, members }) => {
      const text = anchor.via === 'text' && anchor.matched ? [firstLine(anchor.matched)] : [];
      const doubt = Math.max(0, 0.85 - anchor.score) / 4;
      return members.map((member) => ({
        ...member,
        score: member.score - doubt,
        anchors: [...text, ...(anchor.anchors ?? [])],
        ordinal: anchor.ordinal,
      }));
    });
}
