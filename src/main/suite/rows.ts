// A test with data rows runs once for each.
import { TEXTS } from '../../languages/texts';
import type { Language } from '../../shared/language';
import type { DataRow } from '../../shared/recording';
import type { TestProgress } from '../../shared/results';
import type { LibraryEntry } from '../../shared/state';
import type { Listing } from '../library/listing';
import { englishWords } from '../parsing/names';
import { Refusal } from './selection';

const MOST_ROWS = 5000;

/** One run of one test. Rows count from 1. */
export interface Job {
  entry: LibraryEntry;
  row?: DataRow & { number: number };
}

export interface Sheet {
  headings: string[];
  rows: string[][];
}

export const jobsOf = (tests: Listing[]): Job[] =>
  tests.flatMap(
    ({ entry, dataRows }) => dataRows?.map((row, at) => ({ entry, row: { ...row, number: at + 1 } })) ?? { entry },
  );

/** What tells a job from the others of its run. */
export const labelOf = ({ name, row }: Pick<TestProgress, 'name' | 'row'>, language: Language): string =>
  row === undefined ? name : `${name} · ${TEXTS[language].runs.row(row)}`;

const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The variable of each heading: by its name, by the field that it goes into, or by the English for it. */
function variablesFor(headings: string[], { parameters }: Listing): (string | undefined)[] {
  const spellings = [plain, (text: string): string => englishWords(text).join('')];
  return headings.map(
    (heading) =>
      spellings
        .flatMap((spell) =>
          (['name', 'description'] as const).flatMap((key) =>
            parameters.filter((one) => spell(heading) !== '' && spell(one[key]) === spell(heading)),
          ),
        )
        .at(0)?.name,
  );
}

export const fitsSheet = (test: Listing, { headings }: Sheet): boolean =>
  headings.length > 0 && variablesFor(headings, test).every(Boolean);

/** The test with the sheet's rows in place of its own. A column that would go unused is refused. */
export function withSheet(test: Listing, sheet: Sheet, language: Language): Listing {
  const texts = TEXTS[language].runs.rows;
  const names = variablesFor(sheet.headings, test);
  const unused = sheet.headings.filter((_, at) => names[at] === undefined || names.indexOf(names[at]) !== at);
  const known = test.parameters.map(({ name }) => name);
  if (unused.length > 0) throw new Refusal(texts.unknownHeadings(unused, test.entry.name, known));
  if (sheet.rows.length === 0) throw new Refusal(texts.none);
  if (sheet.rows.length > MOST_ROWS) throw new Refusal(texts.tooMany(MOST_ROWS));
  const dataRows = sheet.rows.map((cells) => ({
    values: Object.fromEntries(names.map((name = '', at) => [name, cells[at] ?? ''])),
  }));
  return { ...test, dataRows };
}

/** The secrets that a run of the test has to be given. */
export function secretsOf({ parameters, dataRows = [{ values: {} }] }: Listing): string[] {
  const own = parameters.flatMap(({ name, secret }) => (secret ? name : []));
  const needed = dataRows.flatMap(({ values, secrets }) =>
    own.filter((name) => !Object.hasOwn(values, name)).map((name) => secrets?.[name] ?? name),
  );
  return [...new Set(needed)];
}
