// Moves the addresses in a test from the site that it was recorded on to another.
import type { Recording } from './recording';
import type { Step } from './step';
import { mapTexts } from './step-parts';
import { partsOf, type TextPart } from './text';

/** What follows the origin `site` in an address, however that is spelled. Nothing for an address of another site. */
export function pathOn(site: string, address: string): string | undefined {
  const [, start = '', rest] = /^(https?:\/\/[^/?#]+)(.*)$/is.exec(address) ?? [];
  return URL.canParse(start) && new URL(start).origin === site ? rest : undefined;
}

/** The site that a test starts on, and that site as it may spell itself once it has opened: with `www.`, or with `https`. */
export function ownOrigins({ url, opening }: Pick<Recording, 'url' | 'opening'>): [string, ...string[]] {
  const typed = new URL(url);
  const opened = opening && URL.canParse(opening.url) ? new URL(opening.url) : typed;
  const bare = ({ host }: URL): string => host.replace(/^www\./, '');
  return opened.origin !== typed.origin && bare(opened) === bare(typed)
    ? [typed.origin, opened.origin]
    : [typed.origin];
}

/** The step with `to` in place of `from`, in each address that it opens or expects. */
export function relocateStep(step: Step, from: string, to: TextPart): Step {
  return mapTexts(step, (text, kind) => {
    const [first, ...others] = partsOf(text);
    const path = kind === 'url' && typeof first === 'string' ? pathOn(from, first) : undefined;
    if (path === undefined) return text;
    // A check reads the address of a site's front page without its slash.
    const rest = path === '/' && others.length === 0 && 'condition' in step.action ? '' : path;
    if (typeof to !== 'string') return [to, rest, ...others];
    return others.length > 0 ? [to + rest, ...others] : to + rest;
  });
}
