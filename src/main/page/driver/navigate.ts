import { until } from '../../../runtime';
import type { Action } from '../../../shared/action';
import type { LoadProblem } from '../../../shared/failure';
import { resolveAddress } from '../../../shared/text';
import { runAction, type Attempt } from './attempt';
import { StepFailure } from './failure';
import type { StageWatcher } from './stage-watcher';
import { isWebPage } from './tabs';

const PROBLEMS: [RegExp, LoadProblem][] = [
  [/NAME_NOT_RESOLVED|NAME_RESOLUTION/, 'unknownHost'],
  [/CONNECTION_(REFUSED|RESET|CLOSED)|ADDRESS_UNREACHABLE|UNSAFE_PORT/, 'refused'],
  [/DISCONNECTED|NETWORK_CHANGED/, 'offline'],
  [/PROXY|TUNNEL/, 'proxy'],
  [/TIMED_OUT/, 'slow'],
  [/CERT_|SSL_/, 'certificate'],
  [/AUTH/, 'credentials'],
  [/REDIRECTS/, 'redirects'],
];

export const loadProblemIn = (error: string): LoadProblem =>
  PROBLEMS.find(([pattern]) => pattern.test(error))?.[1] ?? 'other';

/** How long a page gets to show that it is alive, or an error page to appear. */
const MOMENT_MS = 1500;

/** These are also the way on from a tab that was closed, has crashed or hangs, which they replace. */
export const mayReplaceTab = ({ type }: Action): boolean => type === 'goto' || type === 'reload';

export async function navigate(attempt: Attempt, action: Action): Promise<void> {
  const { watcher, signal, values } = attempt;
  const from = watcher.tabs.address;
  const url = action.type === 'goto' ? resolveAddress(action.url, values) : (from ?? '');
  if (action.type === 'goto' && !isWebPage(url)) throw new StepFailure({ is: 'notWebAddress' });

  const isDead = mayReplaceTab(action) && !(await isAlive(watcher));
  if (isDead) await watcher.tabs.replace();
  const { page } = watcher;
  let hasMoved = false;
  const noteMove = (): boolean => (hasMoved = true);
  page.once('framenavigated', noteMove);
  page.setDefaultNavigationTimeout(0);
  try {
    await watcher.unlessStuck(runAction(attempt, isDead ? { type: 'goto', url } : action), signal, 20_000);
  } catch (error) {
    if (error instanceof StepFailure) throw error;
    const { message } = error as Error;
    // A page that redirects at once has loaded all the same.
    if (message.includes('interrupted by another navigation') && isWebPage(page.url())) return;
    if (page.isClosed()) throw error;
    if (!message.includes('ERR_ABORTED')) await until(() => hasMoved, MOMENT_MS);
    throw await loadFailure(watcher, url, message);
  } finally {
    page.off('framenavigated', noteMove);
  }

  if (action.type !== 'back' && action.type !== 'forward') return;
  // Before the first page lies the blank tab, which is no place to go back to.
  const isBlank = !isWebPage(page.url());
  if (isBlank) await watcher.unlessStuck(runAction(attempt, { type: 'forward' }), signal);
  if (isBlank || !hasMoved) throw new StepFailure({ is: 'noHistory' });
}

async function isAlive({ page, tabs, loading, dialogs }: StageWatcher): Promise<boolean> {
  if (page.isClosed() || tabs.hasCrashed) return false;
  if (loading || dialogs.isOpen || tabs.address === undefined) return true;
  let hasAnswered = false;
  void page
    .evaluate(() => true)
    .catch(() => true)
    .then(() => (hasAnswered = true));
  return until(() => hasAnswered, MOMENT_MS * 2, 5);
}

/** Names the cause, and leaves the browser's error page for the page that the recording was on. */
export async function loadFailure(watcher: StageWatcher, url: string, error: string): Promise<StepFailure> {
  const { page, tabs } = watcher;
  if (tabs.address !== undefined && !isWebPage(page.url())) {
    await page.goBack({ waitUntil: 'domcontentloaded', timeout: 5000 }).catch(() => undefined);
  }
  return new StepFailure({ is: 'loadFailed', url, cause: loadProblemIn(error) });
}

/** A load that is given up must not replace the page later, and nothing can be read from a tab while it waits. */
export async function stopLoading({ page, stage }: StageWatcher): Promise<void> {
  const session = await stage.context.newCDPSession(page);
  await session.send('Page.stopLoading');
  await session.detach();
}
