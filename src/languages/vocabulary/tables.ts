// The common meanings of all languages. They are not in words.ts, since pages get these and need none of the rest.
import type { Language } from '../../shared/language';
import { meanings as en } from '../en/words/meanings';
import { meanings as zh } from '../zh/words/meanings';

const MEANINGS: Record<Language, typeof en> = { en, zh };
const ALL = Object.values(MEANINGS);

/** One row for each meaning, in the order of the first list: its name, then its other wordings in all the lists. */
export function meaningTable(lists: string[]): string[][] {
  const rows = new Map<string, string[]>();
  for (const line of lists.join('\n').split('\n')) {
    if (/^$|^# /.test(line)) continue;
    const [name = '', ...phrases] = line.trim().split(/[:,] /);
    rows.set(name, [...(rows.get(name) ?? [name]), ...phrases]);
  }
  return [...rows.values()];
}

export const ACTION_TABLE = meaningTable(ALL.map(({ actions }) => actions));
export const ICON_TABLE = meaningTable(ALL.map(({ icons }) => icons));
export const COMMON_TABLE = [...ACTION_TABLE, ...ICON_TABLE, ...meaningTable(ALL.map(({ things }) => things))];
export const FILLER_WORDS = ALL.flatMap(({ fillers }) => fillers);
