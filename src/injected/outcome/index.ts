import { activity, type Activity } from './activity';
import { calm, type Pace } from './calm';
import { summarizePage, type PageSummary } from './summary';

export { targetState } from './target';

/** Whether no timer is running that could take a message away. */
export const hasNoTimers = (): boolean => performance.now() > (activity()?.lastTimerEnds ?? Infinity);

function openRoots(root: Document | ShadowRoot = document): (Document | ShadowRoot)[] {
  const roots = [root];
  for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(...openRoots(shadowRoot));
  return roots;
}

/** What the frame shows, after waiting for it to come to rest if a `pace` is given. */
export async function summarize(pace?: Pace): Promise<PageSummary & Pick<Activity, 'expects'>> {
  if (pace) await calm(openRoots(), pace);
  const { expects } = activity() ?? {};
  delete activity()?.expects;
  return { ...summarizePage(openRoots()), expects };
}
