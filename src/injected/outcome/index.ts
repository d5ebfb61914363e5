import { activity, type Activity } from './activity';
import { calm } from './calm';
import { look, type Look } from './look';

export { targetState } from './target';

function openRoots(root: Document | ShadowRoot = document): (Document | ShadowRoot)[] {
  const roots = [root];
  for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(...openRoots(shadowRoot));
  return roots;
}

/** What the frame shows, after waiting for it to come to rest if `isAfterInput`. */
export async function lookAround(isAfterInput: boolean): Promise<Look & Pick<Activity, 'expects'>> {
  if (isAfterInput) await calm(openRoots());
  const { expects } = activity() ?? {};
  delete activity()?.expects;
  return { ...look(openRoots()), expects };
}
