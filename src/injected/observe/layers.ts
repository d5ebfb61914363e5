import { composedContains, deepElementAt, lineage } from '../dom/tree';
import type { Branch } from './walk';

const SAMPLES_PER_LAYER = 8;
const CORNERS = [
  [0.02, 0.02],
  [0.97, 0.02],
  [0.02, 0.97],
  [0.97, 0.97],
] as const;

function coversPage(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width >= innerWidth * 0.95 && height >= innerHeight * 0.95 && getComputedStyle(element).position === 'fixed';
}

function hasBackdrop(): boolean {
  if (document.querySelector(':modal')) return true;
  return CORNERS.some(([x, y]) => {
    const hit = deepElementAt(innerWidth * x, innerHeight * y);
    return hit !== null && [...lineage(hit)].some(coversPage);
  });
}

function isReachable({ element, node: { box } }: Branch): boolean {
  const hit = deepElementAt(box.x + box.width / 2, box.y + box.height / 2);
  return (
    hit !== null &&
    (composedContains(element, hit) ||
      (composedContains(hit, element) && !coversPage(hit) && hit !== document.documentElement))
  );
}

function isInView({ node: { box } }: Branch): boolean {
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  return x > 0 && y > 0 && x < innerWidth && y < innerHeight;
}

/** Marks what a modal dialog lies over, and the dialog itself when the site gave it no role. */
export function markLayers(branches: Branch[]): void {
  if (!hasBackdrop()) return;
  const layers = new Map<Element | undefined, Branch[]>();
  for (const branch of branches) {
    const members = layers.get(branch.layer) ?? [];
    layers.set(branch.layer, members);
    members.push(branch);
  }
  const isBehind = new Map<Element | undefined, boolean>();
  for (const [layer, members] of layers) {
    const isLeaf = ({ children }: Branch): boolean => children.every((child) => child.layer !== layer);
    const leaves = members.filter((member) => isLeaf(member) && !member.node.hidden && isInView(member));
    const stride = Math.ceil(leaves.length / SAMPLES_PER_LAYER);
    const samples = leaves.filter((leaf, index) => index % stride === 0 && leaf.element !== layer);
    const outer = layer && [...lineage(layer)].slice(1).find((ancestor) => isBehind.has(ancestor));
    isBehind.set(layer, samples.length > 0 ? !samples.some(isReachable) : (isBehind.get(outer) ?? false));
  }
  if (![...isBehind.values()].includes(true)) return;
  for (const branch of branches) branch.node.behind = isBehind.get(branch.layer);

  const front = branches.filter(({ node }) => !node.behind && !node.hidden);
  if (front.some(({ node }) => node.area === 'dialog')) return;
  const panel =
    front.find(({ node, element, layer }) => layer && element === layer && node.area === 'popup') ??
    front.find(({ layer, children }) => layer && children.length > 1);
  if (panel) panel.node.area = 'dialog';
}
