// Plans for keys, addresses and tabs.
import type { Intent } from '../../language/intent';
import { find } from '../search/find';
import { clearestOf } from '../search/similarity';
import { acting, fixedPlan, planFor, targetOf, type Plan, type Scene } from './plan';
import { controls, INPUTS } from './wants';

type Of<Verb extends Intent['verb']> = Extract<Intent, { verb: Verb }>;

export function planPress(scene: Scene, { keys, target }: Of<'press'>): Plan[] {
  if (target) {
    return find(scene.view, target, controls(...INPUTS)).map((candidate) =>
      planFor(candidate, async () => acting({ type: 'press', keys, target: await targetOf(scene, candidate, 'type') })),
    );
  }
  // A field that was left, so that the form would take its value, is still where Enter belongs.
  const { previous } = scene.context;
  const wasLeft =
    previous?.type === 'fill' &&
    keys === 'Enter' &&
    scene.view.nodes.some((node) => node.previous && node.control === 'field' && !node.focused);
  return [fixedPlan(1, acting({ type: 'press', keys, ...(wasLeft && { target: previous.target }) }), keys)];
}

export function planVisit({ page }: Scene, address: string): Plan[] {
  const go = (score: number, url: string): Plan[] =>
    URL.canParse(url) ? [fixedPlan(score, acting({ type: 'goto', url }), url)] : [];
  if (/^https?:\/\//i.test(address)) return go(1.1, address);
  if (/^(?:localhost|127(?:\.\d+){3})(?:[:/]|$)/i.test(address)) return go(1.1, `http://${address}`);
  // These two may also be the text of a link, which then wins.
  if (/^\/\S*$/.test(address))
    return URL.canParse(address, page.url()) ? go(0.63, new URL(address, page.url()).href) : [];
  if (/^[\w-]+\.html?\b\S*$/.test(address)) return go(0.63, new URL(address, page.url()).href);
  const isHost =
    /^(?:[\w-]+\.)+[a-z\d]+(?::\d+)?(?:[/?#]\S*)?$/i.test(address) &&
    !/^[^/]+\.(?:pdf|txt|csv|png|jpe?g|docx?|xlsx?|zip|json)$/i.test(address);
  return isHost ? go(0.85, `https://${address}`) : [];
}

export async function planSwitchTab({ page }: Scene, { which }: Of<'switchTab'>): Promise<Plan[]> {
  const tabs = page.context().pages();
  if (tabs.length < 2) return [];
  const current = tabs.indexOf(page);
  const titled = typeof which === 'object' ? await Promise.all(tabs.map((tab) => tab.title())) : [];
  const index =
    typeof which === 'object'
      ? titled.indexOf(clearestOf(which.title, titled, String) ?? '\0')
      : which === 'newest' || which === -1
        ? tabs.length - 1
        : which === 'previous'
          ? Math.abs(current - 1)
          : which;
  return tabs[index]
    ? [fixedPlan(typeof which === 'object' ? 0.85 : 1.1, acting({ type: 'switchTab', index }), titled[index])]
    : [];
}
