import { CsvError, parse } from 'csv-parse/sync';
import { CaseFileError, type Messages } from './errors';
import { isHeaderRow } from './headings';
import { checkExtent, LIMITS } from './limits';
import { isFilled, widthOf } from './table';

const DELIMITERS = ['\t', ',', ';', '|'];
const SAMPLE = { characters: 200_000, rows: 60 };
/** Excel takes a cell that begins so for a formula, unless an apostrophe comes first. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

export interface Csv {
  rows: string[][];
  delimiter: string;
  /** Excel's `sep=` line. */
  declared: boolean;
}

const rowsOf = (text: string, delimiter: string, options: object): string[][] =>
  parse(text, { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ...options });

/** The delimiter that gives a row of headings, or else the most rows of one width. */
function findDelimiter(text: string): string {
  const start = text.slice(0, SAMPLE.characters);
  const scores = DELIMITERS.map((delimiter) => {
    if (!start.includes(delimiter)) return 0;
    const rows = rowsOf(start, delimiter, { to: SAMPLE.rows, skip_records_with_error: true }).filter((row) =>
      row.some(isFilled),
    );
    const header = rows.find((row) => row.length > 1 && isHeaderRow(row));
    if (header) return 2 + header.length;
    const widths = rows.map((row) => row.length);
    const alike = widths.map((width) => (width > 1 ? widths.filter((other) => other === width).length : 0));
    const share = Math.max(0, ...alike) / Math.max(1, rows.length);
    // In a list of single values, a few may hold a semicolon.
    return share >= 0.5 ? share : 0;
  });
  const best = Math.max(...scores);
  return best > 0 ? (DELIMITERS[scores.indexOf(best)] ?? ',') : ',';
}

export function readCsv(whole: string, say: Messages, known?: string): Csv {
  const [declaration = '', declared] = /^"?sep=(.)"?\n/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const delimiter = declared ?? known ?? findDelimiter(text);
  let rows: string[][];
  try {
    // A space after each delimiter would otherwise hide the quotes around the cells.
    const ltrim = delimiter !== '\t' && new RegExp(`^[^"]*[${delimiter === ';' ? ';' : ','}] +"`).test(text);
    rows = rowsOf(text, delimiter, { to: LIMITS.rows + 1, ltrim });
  } catch (error) {
    if (!(error instanceof CsvError) || error.code !== 'CSV_QUOTE_NOT_CLOSED') throw error;
    throw new CaseFileError(say.openQuote(Number(error.records) + 1));
  }
  checkExtent(rows.length, rows.length * widthOf(rows), say);
  const unguarded = (cell: string): string => (cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell);
  return { rows: rows.map((row) => row.map(unguarded)), delimiter, declared: !!declared };
}

/** Excel needs the mark to see UTF-8, and splits at tabs only in UTF-16. It ignores UTF-8's mark before `sep=`. */
export function printCsv({ rows, delimiter, declared }: Csv): Uint8Array {
  const printCell = (cell: string): string => {
    const text = FORMULA.test(cell) && !/^-\d+(?:[.,]\d+)?$/.test(cell) ? `'${cell}` : cell;
    return /["\r\n,;\t]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const lines = rows.map((row) => Array.from({ length: width }, (_, at) => printCell(row[at] ?? '')).join(delimiter));
  const text = `\uFEFF${declared ? `sep=${delimiter}\r\n` : ''}${lines.join('\r\n')}\r\n`;
  return Buffer.from(text, declared || delimiter === '\t' ? 'utf16le' : 'utf8');
}
