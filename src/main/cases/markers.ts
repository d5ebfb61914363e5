// The ways in which people number the lines of a cell.
import { captured } from '../../languages/words';
import { isOpen } from './lines';
import { CASE_WORDS, numberOf, NUMERALS } from './words';

export interface Line {
  text: string;
  indent: number;
  /** Lines of one list have the same style. A bullet has a style and no number. */
  style?: string;
  number?: number;
  /** The 2 of "1.2". */
  minor?: number;
}

const DIGITS = '([\\d０-９]{1,3})';
const STYLES = Object.entries({
  step: `${CASE_WORDS.stepNumber}(?: ?[.:：、,，)）．–—-]| |$|(?<=\\D))`,
  bracket: `[(（[【] ?${DIGITS} ?[)）\\]】][.、:：]?`,
  paren: `${DIGITS}\\.?[)）>][.、]?`,
  dot: `${DIGITS} ?(?:、|[.．。:：,，](?!\\d)|[-–—](?![\\d-]))`,
  circle: '([①-⑳])[.、]?',
  numeral: `[(（]?([${NUMERALS}]{1,3})[、.)）]`,
  letter: '\\(?([a-z])(?:[)）、]|\\. )',
}).map(([style, source]) => ({ style, start: new RegExp(`^${source}`, 'i'), source }));
const INLINE = new Map(STYLES.map(({ style, source }) => [style, new RegExp(source, 'gi')]));
const BULLET = /^(?:[-*+–] |-(?=\p{L})|[•·●○▪■◦])\s*(?:\[[ xX]\] )?/u;
const BEFORE_VALUE = new RegExp(`${CASE_WORDS.beforeValue} ?$`, 'i');
const LOOK_BACK = 300;

function numberIn(match: RegExpMatchArray, style: string): number {
  const written = captured(match) ?? '';
  return style === 'letter' ? parseInt(written, 36) - 9 : numberOf(written);
}

export function lineOf(raw: string): Line {
  const indent = raw.length - raw.trimStart().length;
  const bullet = BULLET.exec(raw.trim())?.[0] ?? '';
  const text = raw.trim().slice(bullet.length);
  for (const { style, start } of STYLES) {
    const match = start.exec(text);
    if (match) return { text: text.slice(match[0].length).trim(), indent, style, number: numberIn(match, style) };
  }
  return bullet ? { text, indent, style: 'bullet' } : { text, indent };
}

/** "1.2 Save", "2.10 items" and "3 Save" are numbered only where the lines around them bear it out. */
function numberDoubtful(lines: Line[]): void {
  const bare = lines.map(({ style, text }) => (style ? null : /^(\d{1,3})(?:\s+|(?=\p{Script=Han}))/u.exec(text)));
  const counted = bare.filter((match) => !!match);
  const isBareList = counted.length > 1 && counted.every((match, at) => Number(match[1]) === at + 1);
  let [number, minor] = [0, 0];
  lines.forEach((line, at) => {
    const [dotted = '', first, second] = line.style ? [] : (/^(\d{1,3})\.(\d{1,3})[.、)]?/.exec(line.text) ?? []);
    const isNext = Number(first) === number + 1;
    const isPart =
      Number(first) === number
        ? Number(second) === minor + 1
        : isNext && second === '1' && (minor > 0 || /^\s/.test(line.text.slice(dotted.length)));
    const mark = (length: number, rest: Partial<Line>): void =>
      void Object.assign(line, { text: line.text.slice(length).trim(), style: 'dot' }, rest);
    if (dotted && isPart) mark(dotted.length, { number: Number(first), minor: Number(second) });
    else if (isNext && (number > 0 || lines[at + 1]?.number === 2)) mark(`${first}.`.length, { number: number + 1 });
    else if (
      bare[at] &&
      (isBareList || (number > 0 && Number(bare[at][1]) === number + 1 && lines[at + 1]?.number === number + 2))
    )
      mark(bare[at][0].length, { number: Number(bare[at][1]) });
    if (line.style === 'dot') [number, minor] = [line.number ?? 0, line.minor ?? 0];
  });
}

/** Splits "open it 2. save 3. close" at each next number below `limit`. */
function splitInline(line: Line, limit: number): Line[] {
  const { text, style = '' } = line;
  const pattern = INLINE.get(style);
  if (!pattern || line.number === undefined || line.minor || style === 'letter') return [line];
  const found = [...text.matchAll(pattern)];
  const parts: Line[] = [];
  let [from, number] = [0, line.number];
  found.forEach((match, at) => {
    const before = text.slice(Math.max(from, match.index - LOOK_BACK), match.index);
    const end = match.index + match[0].length;
    const next = numberIn(match, style);
    // Results may leave out the steps that have none, but only a clear break shows that.
    const isNext = next === number + 1 || (next > number && next < number + 5 && /[;；。] ?$/.test(before));
    const isMarked = style === 'circle' || (/^[（【[]/.test(match[0]) && !/^\[/.test(match[0]));
    if (!isNext || next >= limit) return;
    if (!isMarked && !/(?:^|[\s;；。,，"”」】)）\p{Script=Han}]|\D\.)$/u.test(before.slice(-2))) return;
    if (
      style === 'dot' &&
      !/[.．、]$/.test(match[0]) &&
      !/[;；。] ?$/.test(before) &&
      /[,，:：。–—-]$/.test(match[0]) &&
      !/ $/.test(before)
    )
      return;
    const after = found[at + 1];
    const isValue = (after && numberIn(after, style) === next) || BEFORE_VALUE.test(before.slice(-12));
    if (isValue || isOpen(before) || (end === text.length && before.trim() !== '')) return;
    parts.push({
      ...line,
      number,
      text: text
        .slice(from, match.index)
        .trim()
        .replace(/[;；,，]$/, ''),
    });
    [from, number] = [end, next];
  });
  return [...parts, { ...line, number, text: text.slice(from).trim() }];
}

/** The lines of a cell without their numbers and bullets. */
export function linesOf(cell: string): Line[] {
  const lines = cell
    .split('\n')
    .filter((raw) => raw.trim() !== '')
    .map(lineOf);
  numberDoubtful(lines);
  const numbered = lines.filter(({ number }) => number !== undefined);
  // Where each item has a line of its own, a number inside one is a value.
  const limits = new Map(numbered.map((line, at) => [line, numbered[at + 1]?.number]));
  let crowded = numbered.length === 1;
  return lines.flatMap((line) => {
    const parts = splitInline(line, limits.get(line) ?? (crowded ? Infinity : 0));
    crowded ||= parts.length > 1;
    return parts;
  });
}
