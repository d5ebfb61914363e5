import { localPath } from '../local-path';
import { leaders, type Candidate } from '../search/candidate';
import { find } from '../search/find';
import { closest, subtree } from '../view/view';
import { acting, planFor, targetOf, type Plan, type Scene } from './plan';
import { clickables, controls } from './wants';

export function uploadPlan(scene: Scene, candidate: Candidate, files: string[]): Plan {
  return planFor(candidate, async () =>
    acting({ type: 'upload', target: await targetOf(scene, candidate, 'type'), files: files.map(localPath) }),
  );
}

export function planUpload(scene: Scene, target: string, files: string[]): Plan[] {
  const { view } = scene;
  if (!files.every((file) => /\.\w{1,8}$|^[~/]/.test(file))) return [];
  const inputs = controls('file');
  const openers = (within?: string): Candidate[] =>
    ['upload', 'browse', 'attach']
      .flatMap((word) =>
        find(view, word, clickables(scene), within ? { relation: 'in', phrase: within, guessed: true } : undefined),
      )
      .filter(({ node }) => closest(node, ({ control }) => control) && !node.hidden);
  const all = view.nodes.filter((node) => inputs(node)).map((node) => ({ node, score: 1 }));
  const unnamed = all.length > 0 ? all : leaders(openers());
  const candidates =
    target === ''
      ? unnamed
      : [
          ...find(view, target, inputs),
          ...openers(target),
          ...find(view, target, clickables(scene))
            .filter(({ node }) => node.control && !subtree(view, node).some(({ href }) => href))
            .map((one) => ({ ...one, score: one.score - 0.1 })),
        ];
  return candidates.map((candidate) => uploadPlan(scene, candidate, files));
}
