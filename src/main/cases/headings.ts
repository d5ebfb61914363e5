import { LANGUAGES, patternsOf, type Words } from '../../languages/words';
import { isFilled } from './table';

export type Kind = keyof Words['caseHeadings'];

export interface Heading {
  kind: Kind;
  /** Lower is a surer sign of the kind. */
  rank: number;
}

/** The ranks of a heading such as "Step 2", and of one that only holds a telling word. */
export const NUMBERED = 8;
export const LOOSE = 9;

const LONGEST_HEADING = 80;
const CASE_KINDS: Kind[] = ['id', 'counter', 'title', 'about', 'before', 'stepNumber', 'steps', 'data', 'expected'];

const LISTED = LANGUAGES.flatMap(({ caseHeadings }) =>
  Object.entries(caseHeadings).flatMap(([kind, patterns]) =>
    patterns.map((pattern, rank) => ({ kind: kind as Kind, rank, pattern: new RegExp(`^(?:${pattern})$`) })),
  ),
);
/** Most texts are no heading, which this shows in one try. */
const ANY_LISTED = new RegExp(LISTED.map(({ pattern }) => pattern.source).join('|'));
const PARTS = Object.entries(patternsOf('caseHeadingParts')).map(([kind, part]) => ({ kind, part: new RegExp(part) }));

const simplified = (text: string): string =>
  text
    .replace(/[^\p{L}\p{N}#]+/gu, ' ')
    .replace(/(?<=\p{Script=Han}) (?=\p{Script=Han})/gu, '')
    .trim();

function listed(text: string): Heading | undefined {
  const words = simplified(text);
  return ANY_LISTED.test(words) ? LISTED.find(({ pattern }) => pattern.test(words)) : undefined;
}

/** What a text names, if it is a known heading: also with a hint in brackets, or in two languages at once. */
export function labelOf(text: string): Heading | undefined {
  if (text === '' || text.length > LONGEST_HEADING) return undefined;
  const lower = text.normalize('NFKC').toLowerCase();
  const found = listed(lower);
  if (found || !/[([/\n]|[a-z].*\p{Script=Han}|\p{Script=Han}.*[a-z]/u.test(lower)) return found;
  const bare = listed(lower.replace(/\([^()]*\)|\[[^[\]]*\]/g, ' '));
  if (bare) return { kind: bare.kind, rank: bare.rank + 3 };
  const halves = lower.split(/[/\n]|(?<=\p{Script=Han})[ (]*(?=[a-z])|(?<=[a-z])[ (]*(?=\p{Script=Han})/u).map(listed);
  return halves.length === 2 && halves.every(Boolean)
    ? (halves.find((half) => half?.kind === 'steps') ?? halves[0])
    : undefined;
}

/** The same for a cell that is known to head a column, where a telling word is enough. */
export function headingOf(text: string): Heading | undefined {
  if (text.length > LONGEST_HEADING) return labelOf(text.split(/[\n(（]/, 1)[0] ?? '');
  const words = simplified(
    text
      .normalize('NFKC')
      .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
      .toLowerCase(),
  );
  const found = labelOf(text) ?? listed(words);
  if (found) return found;
  const numbered = /\d$/.test(words) && listed(words.replace(/ ?\d{1,3}$/, ''));
  if (numbered) return { kind: numbered.kind, rank: NUMBERED };
  const kind = PARTS.find(({ part }) => part.test(words))?.kind;
  return kind && kind !== 'none' ? { kind: kind as Kind, rank: LOOSE } : undefined;
}

/** Whether a row is headings of a table of cases. A form's row, in which labels and values take turns, is not. */
export function isHeaderRow(row: string[]): boolean {
  const cells = row.filter(isFilled);
  const labels = cells.map(labelOf);
  if (!labels.some((label) => label && CASE_KINDS.includes(label.kind))) return false;
  if (labels.every((label, at) => !label === (at % 2 === 1))) {
    // With its steps and results to be seen, "Steps, Browser, Expected" is headings all the same.
    const has = (kind: Kind): boolean => labels.some((label) => label?.kind === kind);
    return cells.length > 2 && has('steps') && cells.every((cell) => cell.length < 25 && !/[\d\n]/.test(cell));
  }
  const headings = cells.map(headingOf).filter((heading) => !!heading);
  const kinds = new Set(headings.map(({ kind }) => kind));
  const telling = CASE_KINDS.filter((kind) => kinds.has(kind)).length;
  const known = labels.filter(Boolean).length;
  if (known >= 3 && telling >= 2) return true;
  return kinds.size >= 2 && (known >= 2 || headings.length === cells.length) && headings.length * 2 >= cells.length;
}
