import { isWrapped, joined } from './lines';
import { linesOf, type Line } from './markers';
import { isPlaceholder } from './words';

/** One entry of a list in a cell. */
export interface Item {
  /** Such as "2" or "2.1". */
  key?: string;
  /** It was numbered as "Step 2". */
  namesStep?: boolean;
  /** It has a number or a bullet. */
  isListed?: boolean;
  /** Its own sentence, and those that stand under it. Empty where a number stands alone. */
  lines: string[];
}

/** The lines that begin an item: those in the style of the first, but for a list that starts again inside an item. */
function leadsOf(lines: Line[]): Map<Line, string | undefined> {
  const marked = lines.filter(({ style }) => style);
  const isOutermost = (line: Line): boolean => line.indent <= (marked[0]?.indent ?? 0);
  const first = marked.find((line) => line.number !== undefined && line.style !== 'step' && isOutermost(line));
  const lead = marked[0]?.style === 'step' ? marked[0] : (first ?? marked[0]);
  if (!lead) return new Map();
  if (lead.number === undefined) return new Map(marked.filter(isOutermost).map((line) => [line, undefined]));

  const numbered = marked.filter(({ number }) => number !== undefined);
  const isSameList = (line: Line): boolean => line.style === lead.style && line.indent <= lead.indent + 1;
  const own = numbered.filter(isSameList);
  // Markdown numbers a list whose lines all say 1.
  if (own.length > 1 && own.every(({ number, minor }) => number === 1 && !minor))
    return new Map(own.map((line, at) => [line, String(at + 1)]));

  const lastWith = new Map(own.map((line) => [line.number, line]));
  const leads = new Map<Line, string>();
  let [outer, inner] = [0, 0];
  for (const line of numbered) {
    const { number = 0, minor } = line;
    const goesOnOutside = number === outer + 1 && (lastWith.get(number) ?? line) === line;
    const goesOnInside = number === inner + 1 && outer > 0 && !(inner > 0 && goesOnOutside && isSameList(line));
    if (!minor && (goesOnInside || !(isSameList(line) || goesOnOutside || line.style === 'step'))) inner = number;
    else {
      leads.set(line, minor ? `${number}.${minor}` : String(number));
      [outer, inner] = [number, 0];
    }
  }
  return leads;
}

export function itemsOf(cell: string): Item[] {
  if (cell === '') return [];
  const lines = linesOf(cell);
  const leads = leadsOf(lines);
  const items: Item[] = [];
  let [inList, previous] = [false, ''];
  for (const line of lines) {
    const last = items.at(-1);
    const text = isPlaceholder(line.text) && (leads.has(line) || lines.length === 1) ? '' : line.text;
    if (leads.has(line)) {
      items.push({ key: leads.get(line), namesStep: line.style === 'step', isListed: true, lines: text ? [text] : [] });
      inList = true;
    } else if (text === '') continue;
    else if (last && previous && !line.style && isWrapped(previous, text, inList))
      last.lines.push(joined(last.lines.pop() ?? '', text));
    else if (last && inList) last.lines.push(text);
    else items.push({ lines: [text] });
    previous = text;
  }
  return items;
}

/** Qase writes each item as a quoted string with escapes. */
export function quotedItemsOf(cell: string): Item[] | undefined {
  const matches = cell.split('\n').map((line) => /^(\d{1,3})\. "(.*)"$/.exec(line.trim()));
  if (!matches.every((match) => !!match)) return undefined;
  return matches.map(([, key, quoted = '']) => {
    const text = quoted.replace(/\\(["\\/nrt])/g, (_, mark: string) => ({ n: '\n', r: '', t: ' ' })[mark] ?? mark);
    return {
      key,
      lines: linesOf(text.replaceAll('```', ''))
        .map((line) => line.text)
        .filter(Boolean),
    };
  });
}

/** Preconditions, one to an item. A semicolon inside quotes or brackets splits nothing. */
export function conditionsOf(cell: string): string[] {
  const conditions: string[] = [];
  for (const line of itemsOf(cell).flatMap(({ lines }) => lines)) {
    const parts = line.replace(
      /("[^"]{0,200}"|“[^“”]{0,200}”|[(（][^()（）]{0,200}[)）])|[;；]/g,
      (_, kept?: string) => kept ?? '\n',
    );
    for (const part of parts.split('\n')) if (!isPlaceholder(part)) conditions.push(part.trim());
  }
  return conditions;
}
