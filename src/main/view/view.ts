import type { Area, Box, ControlKind, SeenFrame, SeenNode } from '../../injected/observe/seen';

/** A node of the page as the finder walks it. */
export interface Node extends Omit<SeenNode, 'parent'> {
  /** Its place in reading order. Its descendants follow it, up to `end`. */
  index: number;
  end: number;
  parent: Node | undefined;
  children: Node[];
}

/** What is in the page at one moment, all its frames included. */
export interface View extends Omit<SeenFrame, 'nodes'> {
  nodes: Node[];
}

/** Links the nodes of an observation into a tree. */
export function viewOf(frame: SeenFrame): View {
  const nodes: Node[] = [];
  for (const [index, seen] of frame.nodes.entries()) {
    const node: Node = { ...seen, index, end: index + 1, parent: nodes[seen.parent], children: [] };
    node.parent?.children.push(node);
    nodes.push(node);
  }
  for (const node of nodes.toReversed()) node.end = node.children.at(-1)?.end ?? node.end;
  return { ...frame, nodes };
}

export const contains = (outer: Node, inner: Node): boolean => outer.index <= inner.index && inner.index < outer.end;

export const areNested = (a: Node, b: Node): boolean => contains(a, b) || contains(b, a);

/** The node itself or its nearest ancestor that passes the test. */
export function closest(node: Node | undefined, test: (node: Node) => unknown): Node | undefined {
  let current = node;
  while (current && !test(current)) current = current.parent;
  return current;
}

export const closestArea = (node: Node | undefined, ...areas: Area[]): Node | undefined =>
  closest(node, ({ area }) => area && areas.includes(area));

/** The control that a node is, or is a part of. */
export const controlAround = (node: Node | undefined): Node | undefined => closest(node, ({ control }) => control);

export const TICKS: ControlKind[] = ['checkbox', 'switch', 'radio'];
export const INPUTS: ControlKind[] = ['field', 'select', 'dropdown', 'file', 'slider'];
export const isOneOf = ({ control }: Pick<Node, 'control'>, controls: ControlKind[]): boolean =>
  control !== undefined && controls.includes(control);

/** How many nodes it is made of, itself included. */
export const sizeOf = ({ index, end }: Node): number => end - index;

export const commonAncestor = (a: Node, b: Node): Node | undefined => closest(a, (outer) => contains(outer, b));

/** The node and all that is visible in it. */
export const subtree = (view: View, node: Node): Node[] =>
  view.nodes.slice(node.index, node.end).filter(({ hidden }) => !hidden);

export const visibleChildren = (node: Node | undefined): Node[] => node?.children.filter(({ hidden }) => !hidden) ?? [];

/** All the text in a node, also when it is too long to have been kept as the node's own. */
export const fullText = (node: Node): string =>
  node.text || visibleChildren(node).map(fullText).filter(Boolean).join('\n');

/** A text as it is compared: without spaces, case or full-width forms. */
export const squashed = (text: string): string => text.normalize('NFKC').replace(/\s/g, '').toLowerCase();

export const firstLine = (text: string): string => text.split('\n', 1)[0] ?? '';

export const centre = ({ x, y, width, height }: Box): { x: number; y: number } => ({
  x: x + width / 2,
  y: y + height / 2,
});

export const onOneLine = ({ box: a }: Node, { box: b }: Node): boolean =>
  a.y < b.y + b.height - 2 && b.y < a.y + a.height - 2;

/** The gap between two nodes in pixels. Height counts double, as a line holds together more than a column does. */
export function gap({ box: a }: Node, { box: b }: Node): number {
  const across = Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width);
  const down = Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height);
  return Math.hypot(across, 2 * down);
}

/** Caches what is worked out from a view or a node for as long as that lives. */
export function once<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}
