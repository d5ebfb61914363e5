import type { AnswerOf, Filter } from '../../shared/ipc';
import type { Language } from '../../shared/language';
import type { LibraryEntry } from '../../shared/state';
import type { Catalog } from './catalog';
import { explainDefect } from './errors';
import { hasTag } from './names';
import { excerpt } from './search/excerpt';
import type { Listing } from './listing';

const MOST_LISTED = 100;
const MOST_TIED = 8;
/** A runner-up with this share of the best score is too close to pass over without asking. */
const CLOSE_SECOND = 0.75;

export type RecordMatch =
  | { kind: 'winner'; entry: LibraryEntry }
  /** Also a single record that fits only half of the query: the tester confirms it. */
  | { kind: 'tie'; entries: LibraryEntry[] }
  | { kind: 'none' };

/** The best tests for a query, or the newest for an empty one, and the names of all that fit. */
export function listTests(
  catalog: Catalog,
  { query, tag, result }: Filter,
  language: Language,
): AnswerOf<'searchLibrary'> {
  const { hits, terms } = query.trim() === '' ? { hits: undefined, terms: [] } : catalog.rank(query);
  const ranked = hits?.map(({ listing }) => listing) ?? catalog.all().sort((a, b) => b.entry.savedAt - a.entry.savedAt);
  const named = namedExactly(catalog, query);
  const fitting = (named ? [named, ...ranked.filter((other) => other !== named)] : ranked).filter(
    ({ entry }) => (!tag || hasTag(entry.tags, tag)) && (!result || (entry.lastResult ?? 'none') === result),
  );
  return {
    entries: fitting.slice(0, MOST_LISTED).map((listing) => entryOf(listing, terms, language)),
    names: fitting.map(({ entry }) => entry.name),
  };
}

/** The record that a query means. An exact name always wins, even that of a script with no record. */
export function pickRecord(catalog: Catalog, query: string, language: Language): RecordMatch {
  const named = namedExactly(catalog, query);
  if (named) return { kind: 'winner', entry: entryOf(named, [], language) };
  const { hits, terms } = catalog.rank(query);
  const records = hits.filter(({ listing }) => listing.entry.hasRecord);
  const [best] = records;
  if (!best) return { kind: 'none' };
  const close = records.filter(({ score }) => score >= best.score * CLOSE_SECOND).slice(0, MOST_TIED);
  if (close.length === 1 && best.coverage > 0.5)
    return { kind: 'winner', entry: entryOf(best.listing, terms, language) };
  return { kind: 'tie', entries: close.map(({ listing }) => entryOf(listing, terms, language)) };
}

function namedExactly(catalog: Catalog, query: string): Listing | undefined {
  const name = query.trim().replace(/^(auto-e2e\/)?(records\/)?|\.(json|mjs)$/g, '');
  const named = catalog.get(name) ?? catalog.get(name.toLowerCase());
  if (named) return named;
  const title = query.trim().normalize('NFKC').toLowerCase();
  const titled = catalog.all().filter(({ entry }) => entry.title?.normalize('NFKC').toLowerCase() === title);
  return titled.length === 1 ? titled[0] : undefined;
}

function entryOf({ entry, text, defect }: Listing, terms: string[], language: Language): LibraryEntry {
  const match =
    terms.length > 0 &&
    (excerpt([entry.title ?? '', ...text.said.split('\n'), text.url, entry.name], terms) ??
      excerpt(text.replied.split('\n'), terms));
  return { ...entry, ...(match && { match }), ...(defect && { problem: explainDefect(defect, language) }) };
}
