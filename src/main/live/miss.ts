import type { Texts } from '../../languages/texts';
import type { Conclusion, Resolution } from '../finder/resolution';

/** An instruction that came to no step. */
export type Miss = Exclude<Resolution, Conclusion | { kind: 'talk' }>;

export const MOST_OPTIONS = 12;

/** What was looked for, what is there instead, and what to try. */
export function explainMiss(miss: Miss, { find, checks }: Texts['chat']): string {
  switch (miss.kind) {
    case 'missing':
      return find.missing(miss.lookedFor, miss.nearest);
    case 'obstacle':
      return checks.obstacles[miss.obstacle](miss.about);
    case 'choice':
      if (miss.doubt) return checks.doubts[miss.doubt](miss.lookedFor);
      return miss.leftover?.length ? find.leftover(miss.leftover) : find.several(miss.lookedFor);
    case 'unreached':
      return find.unreached(miss.field);
    case 'noOption':
      return find.noOption(miss.field, miss.lookedFor, miss.options.slice(0, MOST_OPTIONS));
    case 'covered':
      return find.covered(miss.lookedFor, miss.by);
    case 'needsValue':
      return find.noValue(miss.field);
    case 'beyond':
    case 'unclear':
      return find[miss.kind];
  }
}
