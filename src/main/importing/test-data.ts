// The test-data column, and the steps that call for it.
import { captured, patternsOf } from '../../languages/words';
import { escapeRegExp } from '../../shared/mask';
import { englishWords } from '../parsing/names';
import { clearestOf } from '../reader/marks';
import {
  blanked,
  every,
  matchesOutside,
  quoted,
  quotesIn,
  saysOnly,
  splitOutside,
  withoutOutside,
  withoutSorts,
} from './quoting';

/** `key` is empty for a value that has no name. */
export interface DataEntry {
  key: string;
  value: string;
  /** It stands beside its step, and not beside the whole case. */
  isOwn?: boolean;
}

const words = patternsOf('caseSteps');
const KEY = String.raw`\p{L}[\p{L}\p{N} _-]{0,29}?`;
const PAIR = new RegExp(String.raw`^(${KEY}(?: ?[/、] ?${KEY})?)\s*(?:[:：](?!//)|=)\s*(.*)$`, 'su');
const BETWEEN_PAIRS = new RegExp(String.raw`\s*(?:[;；,，|]|\s/\s)\s*(?=${KEY}\s*(?:[:：](?!//)|=))`, 'gu');
const [TYPES, ALL_DATA, ONE_VALUE, FRAME, PLACE] = [
  words.types,
  words.allData,
  words.oneValue,
  words.dataFrame,
  words.place,
].map(every) as [RegExp, RegExp, RegExp, RegExp, RegExp];

const HOLDER = new RegExp(words.holder, 'i');
const SEARCHES = new RegExp(`^${words.searches}`, 'i');

function unquoted(value: string): string {
  const [quote] = quotesIn(value);
  return quote?.start === 0 && quote.end === value.length ? quote.text : value;
}

export function entriesIn(data = ''): DataEntry[] {
  const lines = data.split('\n').flatMap((line) => (PAIR.test(line.trim()) ? splitOutside(line, BETWEEN_PAIRS) : line));
  const pairs = lines.map((line) => PAIR.exec(line.trim()));
  if (!pairs[0]) return data.trim() === '' ? [] : [{ key: '', value: unquoted(data.trim()) }];
  const entries: DataEntry[] = [];
  for (const [at, pair] of pairs.entries()) {
    const last = entries.at(-1);
    // Two fields may share a value, as a password and its confirmation do.
    if (pair)
      entries.push(...(pair[1] ?? '').split(/ ?[/、] ?/).map((key) => ({ key, value: unquoted(pair[2] ?? '') })));
    else if (last) last.value = `${last.value}\n${lines[at] ?? ''}`.trim();
  }
  return entries;
}

/** The entry for the field of that name. */
export function entryFor(field: string, entries: DataEntry[]): DataEntry | undefined {
  const named = entries.filter(({ key }) => key !== '');
  const meaning = englishWords(field).join('');
  const [only, other] = entries.filter(({ key }) => key === '');
  return (
    clearestOf(field, named, ({ key }) => key) ??
    named.find(({ key }) => meaning !== '' && englishWords(key).join('') === meaning) ??
    (other ? undefined : only)
  );
}

interface Mention {
  entry: DataEntry;
  start: number;
  end: number;
}

/** Where the line names entries. A longer name goes before one that is a part of it. */
function mentionsIn(line: string, entries: DataEntry[]): Mention[] {
  const found: Mention[] = [];
  for (const entry of entries.filter(({ key }) => key !== '').sort((a, b) => b.key.length - a.key.length)) {
    const name = escapeRegExp(entry.key).replace(/[ _-]+/g, '[ _-]?');
    const pattern = new RegExp(`(?:\\b(?:the|an?) )?(?<![a-z])${name}(?![a-z])`, 'i');
    const inMarks = quotesIn(line).find(({ text }) => text.toLowerCase() === entry.key.toLowerCase());
    const match = pattern.exec(blanked(blanked(line), found));
    const place = match ? { start: match.index, end: match.index + match[0].length } : inMarks;
    if (place && !found.some(({ start }) => start === place.start)) found.push({ entry, ...place });
  }
  return found.sort((a, b) => a.start - b.start);
}

/** A statement with the value in the place of the words for it: "the new name is shown". */
export function withValues(statement: string, entries: DataEntry[]): string | undefined {
  const [only, other] = entries;
  const [words] = only && !other ? matchesOutside(statement, ONE_VALUE) : [];
  const [place, second] = mentionsIn(statement, entries);
  const { start, end, entry } = place ?? {
    start: words?.index ?? 0,
    end: (words?.index ?? 0) + (words?.[0].length ?? 0),
    entry: words && only,
  };
  const isSaid = quotesIn(statement).length > 0 || entries.some(({ value }) => statement.includes(value));
  return entry && !second && !isSaid
    ? statement.slice(0, start) + quoted(entry.value) + statement.slice(end)
    : undefined;
}

/** The instructions that a step comes to with its test data spelled out. Nothing when it calls for none. */
export function withData(line: string, entries: DataEntry[], used: Set<string>): string[] | undefined {
  const plain = blanked(line);
  const hasOwnValue = entries.some(({ value }) => value.length > 1 && line.includes(value));
  if (hasOwnValue || plain.search(TYPES) < 0) return undefined;
  const holder = HOLDER.exec(line);
  const form = captured(holder);
  const typing = ({ key, value }: DataEntry): string =>
    (form === undefined ? '' : `in ${quoted(unquoted(form))}, `) +
    (value === '' ? `clear ${quoted(key)}` : `set ${quoted(key)} to ${quoted(value)}`);
  const own = holder ? blanked(line, [{ start: holder.index, end: holder.index + holder[0].length }]) : line;
  const mentions = mentionsIn(own, entries);
  const rest = withoutOutside(blanked(own, mentions), PLACE);
  const isBare = (text: string, ...more: RegExp[]): boolean =>
    quotesIn(text).length === 0 &&
    saysOnly(withoutSorts([...more, TYPES, FRAME].reduce((left, pattern) => left.replace(pattern, ' '), text)));
  const isSearch = SEARCHES.test(line);
  const unused = entries.filter(({ value, isOwn }) => isOwn ?? !used.has(value));
  const named = unused.filter(({ key }) => key !== '');
  if (mentions.length > 0 && isBare(rest) && !isSearch) return mentions.map(({ entry }) => typing(entry));
  const whole = withoutOutside(own, PLACE);
  if (named.length > 0 && whole.search(ALL_DATA) >= 0 && isBare(whole, ALL_DATA)) return named.map(typing);

  // Taking only one value would leave the rest of the form empty.
  const unnamed = blanked(own, mentions);
  if (named.length > 1 && (unnamed.search(ALL_DATA) >= 0 || /\bfields\b/.test(unnamed))) return undefined;

  // The step names its field, and has words in the place of the value.
  const put = ({ start, end, entry }: Mention): string[] => [
    line.slice(0, start) + quoted(entry.value) + line.slice(end),
  ];
  const spoken = mentions.filter(({ start }) => plain[start] === line[start]);
  const [only, other] = unused;
  const [words] = matchesOutside(line, ONE_VALUE);
  if (spoken[0] && spoken.length === 1 && !words) return put(spoken[0]);
  const entry = spoken.length === 1 ? spoken[0]?.entry : other ? undefined : only;
  const place = spoken[0] ?? (words && { start: words.index, end: words.index + words[0].length });
  return entry && place && put({ ...place, entry });
}
