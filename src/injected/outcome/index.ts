import { activity, type Activity } from './activity';
import { calm } from './calm';
import { summarizePage, type PageSummary } from './summary';

export { targetState } from './target';

function openRoots(root: Document | ShadowRoot = document): (Document | ShadowRoot)[] {
  const roots = [root];
  for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(...openRoots(shadowRoot));
  return roots;
}

/** What the frame shows, after waiting for it to come to rest if `isAfterInput`. */
export async function summarize(isAfterInput: boolean): Promise<PageSummary & Pick<Activity, 'expects'>> {
  if (isAfterInput) await calm(openRoots());
  const { expects } = activity() ?? {};
  delete activity()?.expects;
  return { ...summarizePage(openRoots()), expects };
}
