import path from 'node:path';
import { decodeCaseText } from './decode';
import { CaseFileError, type Messages } from './errors';
import { checkSize } from './limits';

type TextKind = 'csv' | 'gherkin' | 'markdown' | 'pasted';
export type Source = { kind: 'workbook' } | { kind: TextKind; text: string };

const TEXT_KINDS: Record<string, TextKind> = {
  '.csv': 'csv',
  '.tsv': 'csv',
  '.feature': 'gherkin',
  '.md': 'markdown',
  '.markdown': 'markdown',
  '.txt': 'pasted',
};
const ZIP = Buffer.from('504b0304', 'hex');
/** Holds an old workbook, and also a new one that has a password. */
const COMPOUND_FILE = Buffer.from('d0cf11e0', 'hex');

/** What a file is. Its first bytes count for more than its name, since people rename files to change their format. */
export function sourceOf(fileName: string, bytes: Uint8Array, say: Messages): Source {
  checkSize(bytes.length, say);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const extension = path.extname(fileName).toLowerCase();
  const kind = TEXT_KINDS[extension];
  const start = buffer.subarray(0, 4);
  if (start.equals(COMPOUND_FILE))
    throw new CaseFileError(buffer.includes('EncryptedPackage', 0, 'utf16le') ? say.locked : say.oldExcel);
  if (start.equals(ZIP) && (kind || extension === '.xlsx' || extension === '.xls')) return { kind: 'workbook' };
  if (extension === '.xls') throw new CaseFileError(say.oldExcel);
  if (extension === '.xlsx') throw new CaseFileError(say.damagedWorkbook);
  if (!kind) throw new CaseFileError(say.unknownKind);
  const text = decodeCaseText(bytes);
  if (text === undefined) throw new CaseFileError(say.unknownEncoding);
  return { kind, text: text.replace(/\r\r\n|\r\n?/g, '\n') };
}
