import { CaseFileError, type Messages } from './errors';

export const MEGABYTE = 1024 * 1024;
export const LIMITS = { megabytes: 50, unpackedMegabytes: 200, rows: 250_000, cells: 10_000_000 };

export function checkSize(bytes: number, say: Messages): void {
  if (bytes > LIMITS.megabytes * MEGABYTE) throw new CaseFileError(say.tooLarge(LIMITS.megabytes));
}

export function checkExtent(rows: number, cells: number, say: Messages): void {
  if (rows > LIMITS.rows) throw new CaseFileError(say.tooManyRows(LIMITS.rows));
  if (cells > LIMITS.cells) throw new CaseFileError(say.tooManyCells(LIMITS.cells));
}
