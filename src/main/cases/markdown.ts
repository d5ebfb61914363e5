import MarkdownIt from 'markdown-it';
import { CaseFileError, type Messages } from './errors';
import { isHeaderRow } from './headings';
import { withoutEmphasis } from './outline';
import { pastedKind } from './pasted';
import { entriesOf, type Entry } from './sections';
import { CASE_WORDS } from './words';

const SCENARIO = new RegExp(`^[ \\t]*${CASE_WORDS.scenario} ?[:：]`, 'im');

// Only the blocks are needed. The lines of lists are kept as written, for their numbers.
const parser = new MarkdownIt().disable(['inline', 'code', 'reference']);

const isTableRow = (line: string): boolean => line.trimStart().startsWith('|');
const isRule = (line: string): boolean => /^[\s|:-]+$/.test(line) && line.includes('-');

/** People leave a bar inside code unescaped, where it would end the cell. */
function withBarsEscaped(lines: string[]): string[] {
  return lines.map((line) =>
    isTableRow(line)
      ? line.replace(/`[^`]{1,200}`/g, (code) => (/ \| /.test(code) ? code : code.replace(/(?<!\\)\|/g, '\\|')))
      : line,
  );
}

const cellsIn = (line: string): string[] =>
  line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => withoutEmphasis(cell.trim()));

/** The headings, tables and other lines of a Markdown text, and its blocks of Gherkin scenarios. */
export function readMarkdown(text: string, name: string, say: Messages): { entries: Entry[]; scenarios: string[] } {
  const lines = withBarsEscaped(withoutAsides(text).split('\n'));
  const tokens = parser.parse(lines.join('\n'), {});
  const entries: Entry[] = [];
  const scenarios: string[] = [];
  let [done, title] = [0, name];
  let table: { rows: string[][]; at: number } | undefined;

  const endTable = (): void => {
    if (table) for (const entry of entriesOf({ name: title, rows: table.rows })) entries.push(entry);
    table = undefined;
  };
  const addRow = (at: number): void => {
    const cells = cellsIn(lines[at] ?? '');
    const [header] = (table ??= { rows: [], at }).rows;
    if (header && cells.slice(header.length).some(Boolean) && isHeaderRow(header))
      throw new CaseFileError(say.extraCells(at + 1));
    table.rows.push(cells);
  };
  /** Rows that the parser does not take, as after a blank line or with no rule under the headings, are rows all the same. */
  const addLines = (end: number): void => {
    for (; done < end; done++) {
      const line = lines[done] ?? '';
      if (isRule(line) || /^\s*(?:```|~~~|\*\*\*\s*$|___|===|$)/.test(line)) continue;
      if (isTableRow(line)) addRow(done);
      else {
        endTable();
        entries.push({ is: 'line', text: line });
      }
    }
  };

  tokens.forEach(({ type, map, tag, level, content }, at) => {
    if (map && type === 'fence' && SCENARIO.test(content) && pastedKind(content) === 'gherkin') {
      addLines(map[0]);
      // Blank lines go first, so that a fault is reported at its line in the file.
      scenarios.push('\n'.repeat(map[0] + 1) + content);
      done = map[1];
    }
    if (!map || (type !== 'table_open' && !(type === 'heading_open' && level === 0))) return;
    const [start, end] = map;
    // A rule straight under a case's last line parts two cases, and makes no heading of those lines.
    if (
      type === 'heading_open' &&
      end - start > 1 &&
      (end - start > 2 || /[:：|]/.test(lines[start] ?? '')) &&
      tag === 'h2'
    )
      return;
    addLines(start);
    endTable();
    if (type === 'heading_open') {
      title = withoutEmphasis(tokens[at + 1]?.content ?? '');
      entries.push({ is: 'heading', text: title, level: Number(tag.slice(1)) });
      done = end;
    } else for (; done < end && lines[done]?.includes('|'); done++) if (done !== start + 1) addRow(done);
  });
  addLines(lines.length);
  endTable();
  return { entries, scenarios };
}

/** Front matter and comments become blank lines, so that the others keep their numbers. */
function withoutAsides(text: string): string {
  let closing =
    /^---\n[a-z_]+:/.test(text) && !/^---\n[^]{0,2000}?^steps:/m.test(text.slice(0, 2000)) && text.includes('\n---\n')
      ? '---'
      : '';
  const lines = text.split('\n').map((line, at) => {
    if (!closing && !line.startsWith('<!--')) return line;
    closing ||= '-->';
    if ((at > 0 || closing === '-->') && line.includes(closing)) closing = '';
    return '';
  });
  return closing ? text : lines.join('\n');
}
