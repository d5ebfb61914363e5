// Moves the addresses in a test from the site that it was recorded on to another.
import type { Step } from './step';
import { mapTexts } from './step-parts';
import { partsOf, type TextPart } from './text';

/** What follows the origin `site` in an address, however that is spelled. Nothing for an address of another site. */
export function pathOn(site: string, address: string): string | undefined {
  const [, start = '', rest] = /^(https?:\/\/[^/?#]+)(.*)$/is.exec(address) ?? [];
  return URL.canParse(start) && new URL(start).origin === site ? rest : undefined;
}

/** The site that a test starts on, then its other spellings: with or without `www.`, under `http` or `https`. */
export function ownOrigins(url: string): [string, ...string[]] {
  const { origin, host } = new URL(url);
  const bare = host.replace(/^www\./, '');
  const spellings = ['https://', 'https://www.', 'http://', 'http://www.'].map((start) => start + bare);
  return [origin, ...spellings.filter((spelling) => spelling !== origin)];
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
