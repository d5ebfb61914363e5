import { termsOf } from '../../languages/vocabulary/terms';
import { patternsOf } from '../../languages/words';
import { maskSecrets } from '../../shared/mask';
import type { PageOutline } from '../finder/resolution';

export const MOST_OUTLINE_CHARACTERS = 16_000;
const LONGEST_TEXT = 120;
const SECRET_FIELD = new RegExp(patternsOf('labels').secret, 'i');

export type OutlineItem = PageOutline['items'][number];

export interface SentOutline {
  url: string;
  title: string;
  items: OutlineItem[];
  /** How many items did not fit. */
  omitted: number;
}

/** What Claude is shown of a page. When not everything fits, items that share words with the message come first. */
export function cappedOutline({ url, title, items }: PageOutline, message: string, secrets: string[]): SentOutline {
  // Masked before it is cut, or the first half of a secret would get through.
  const short = (text: string): string => maskSecrets(text, secrets).slice(0, LONGEST_TEXT);
  const wanted = new Set(termsOf(message).meanings);
  const ranked = items
    .map((item) => {
      const { meanings } = termsOf(`${item.name} ${item.context ?? ''}`);
      return { item, shared: meanings.filter((meaning) => wanted.has(meaning)).length };
    })
    .sort((a, b) => b.shared - a.shared);

  const kept: OutlineItem[] = [];
  let room = MOST_OUTLINE_CHARACTERS;
  for (const { item } of ranked) {
    const { ref, role, name, value, context, disabled } = item;
    // A password that the page shows in the clear is no longer in a password field.
    const shownValue = SECRET_FIELD.test(name) ? undefined : value;
    const sent = {
      ref,
      role: short(role),
      name: short(name),
      value: shownValue && short(shownValue),
      context: context && short(context),
      disabled,
    };
    room -= JSON.stringify(sent).length + 1;
    if (room < 0) break;
    kept.push(sent);
  }
  kept.sort((a, b) => a.ref - b.ref);
  return { url: short(withoutParameters(url)), title: short(title), items: kept, omitted: items.length - kept.length };
}

/** Session tokens travel in an address's parameters. */
function withoutParameters(url: string): string {
  return url.replace(/\?[^#]*|[#;][^#]*=.*$/g, '').replace(/\/\/[^/]*@/, '//');
}
