import type { Resolution } from '../resolution';

/**
 * The page cannot vouch for the name of a popup's button while the popup is not there, so the reader is never sure of
 * it. When that is the only reading and every word has a part in it, there is nothing to ask.
 */
export async function withoutIdleQuestion(resolution: Resolution): Promise<Resolution> {
  if (resolution.kind !== 'choice' || resolution.leftover?.length) return resolution;
  const [only, other] = resolution.options;
  const chosen = only && !other && !only.element ? await only.choose() : undefined;
  return chosen?.kind === 'action' && chosen.optional && chosen.action.type === 'click' ? chosen : resolution;
}
