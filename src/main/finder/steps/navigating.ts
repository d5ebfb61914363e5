// Keys, addresses and tabs.
import type { Action } from '../../../shared/action';
import { clearestOf } from '../../reader/marks';
import type { PlannedStep } from '../../reader/step';
import { acting, type ObservedPage, type Resolution } from '../resolution';
import { locateNode, type Picked } from '../targets';

export async function pressing(observed: ObservedPage, keys: string, picked?: Picked): Promise<Resolution> {
  // A key that is sent to the page does not reach the browser's own shortcuts.
  if (keys === 'F5') return acting({ type: 'reload' });
  if (picked && !picked.node.focused)
    return acting({ type: 'press', keys, target: await locateNode(observed, picked, 'type') });
  // A field that was left, so that the form would take its value, is still where Enter belongs.
  const { previous } = observed.context;
  const wasLeft =
    previous?.type === 'fill' &&
    keys === 'Enter' &&
    observed.view.nodes.some((node) => node.previous && node.control === 'field' && !node.focused);
  return acting({ type: 'press', keys, ...(wasLeft && { target: previous.target }) });
}

function addressOf(said: string, base: string): string | undefined {
  if (/^https?:\/\//i.test(said)) return said;
  if (/^(?:localhost|127(?:\.\d+){3})(?:[:/]|$)/i.test(said)) return `http://${said}`;
  if (/^(?:[/#]\S*|[\w-]+\.html?\b\S*)$/.test(said))
    return URL.canParse(said, base) ? new URL(said, base).href : undefined;
  return /^(?:[\w-]+\.)+[a-z\d]+(?::\d+)?(?:[/?#]\S*)?$/i.test(said) ? `https://${said}` : undefined;
}

export function visiting({ page }: ObservedPage, said: string): Resolution {
  const url = addressOf(said, page.url());
  return url && URL.canParse(url) ? acting({ type: 'goto', url }) : { kind: 'missing', lookedFor: said, nearest: [] };
}

export async function switchingTab({ page }: ObservedPage, { tab, values: [title] }: PlannedStep): Promise<Resolution> {
  const tabs = page.context().pages();
  const titles = await Promise.all(tabs.map((one) => one.title()));
  const index =
    title !== undefined
      ? titles.indexOf(clearestOf(title, titles, String) ?? '\0')
      : tab === 'previous'
        ? Math.abs(tabs.indexOf(page) - 1)
        : (tab ?? -1) + ((tab ?? -1) < 0 ? tabs.length : 0);
  return tabs.length > 1 && tabs[index]
    ? acting({ type: 'switchTab', index })
    : { kind: 'missing', lookedFor: title ?? 'tab', nearest: [] };
}

export const scrolling = ({ direction }: PlannedStep): Action => ({
  type: 'scroll',
  direction: direction === 'up' || direction === 'top' || direction === 'bottom' ? direction : 'down',
});
