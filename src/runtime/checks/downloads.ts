import { readFile } from 'node:fs/promises';
import { inflateRawSync } from 'node:zlib';
import type { BrowserContext, Page } from 'playwright-core';

export interface DownloadedFile {
  name: string;
  /** Resolves to the file's path once it is whole. */
  finished: Promise<string>;
}

const downloadByContext = new WeakMap<BrowserContext, DownloadedFile>();

export function noteDownload(context: BrowserContext, download: DownloadedFile): void {
  download.finished.catch(() => undefined);
  downloadByContext.set(context, download);
}

/** Keeps track of the latest download of any tab. */
export function watchDownloads(context: BrowserContext): void {
  const watch = (tab: Page): void => {
    tab.on('download', (file) => noteDownload(context, { name: file.suggestedFilename(), finished: file.path() }));
  };
  context.pages().forEach(watch);
  context.on('page', watch);
}

function latestDownload(page: Page): DownloadedFile {
  const download = downloadByContext.get(page.context());
  if (!download) throw Object.assign(new Error('No file has been downloaded.'), { hasNoDownload: true });
  return download;
}

export function readDownloadName(page: Page): string {
  return latestDownload(page).name;
}

/** The text of the latest download: a text file in any usual encoding, or the cells of an xlsx workbook. */
export async function readDownloadText(page: Page): Promise<string> {
  const bytes = await readFile(await latestDownload(page).finished);
  if (bytes.toString('latin1', 0, 4) === 'PK\x03\x04') return workbookText(unzipped(bytes));
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const text = new TextDecoder(encoding).decode(bytes);
  // Excel in China reads and writes CSV in GB18030.
  const decoded = text.includes('\ufffd') ? new TextDecoder('gb18030').decode(bytes) : text;
  if (decoded.startsWith('%PDF') || decoded.includes('\0')) throw unreadableDownload();
  // A comma between two cells is no part of a number.
  return /\.csv$/i.test(readDownloadName(page))
    ? decoded.replace(/"(?:[^"]|"")*"|,/g, (part) => (part === ',' ? ', ' : part.replaceAll('""', '"')))
    : decoded;
}

function unreadableDownload(): Error {
  return Object.assign(new Error('Only text, CSV and xlsx files can be read.'), { isUnreadable: true });
}

/** The parts of a workbook that hold its cells, by name. Scripts have only Node's own modules, so no zip library. */
function unzipped(zip: Buffer): Map<string, string> {
  const parts = new Map<string, string>();
  const end = zip.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  for (let at = end < 0 ? 0 : zip.readUInt32LE(end + 16); zip.toString('latin1', at, at + 4) === 'PK\x01\x02';) {
    const [nameLength, start] = [zip.readUInt16LE(at + 28), zip.readUInt32LE(at + 42)];
    const name = zip.toString('utf8', at + 46, at + 46 + nameLength);
    if (/^xl\/(sharedStrings|worksheets\/[^/]+)\.xml$/.test(name)) {
      const from = start + 30 + zip.readUInt16LE(start + 26) + zip.readUInt16LE(start + 28);
      const packed = zip.subarray(from, from + zip.readUInt32LE(at + 20));
      parts.set(
        name,
        String(zip.readUInt16LE(at + 10) ? inflateRawSync(packed, { maxOutputLength: 2 ** 28 }) : packed),
      );
    }
    at += 46 + nameLength + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return parts;
}

/** A line for each row of each sheet. Numbers and dates are as stored, without their cell's format. */
function workbookText(parts: Map<string, string>): string {
  const elements = (xml: string, tag: string): RegExpExecArray[] => [
    ...xml.matchAll(new RegExp(`<(?:\\w+:)?${tag}\\b([^>]*?)(?:/>|>(.*?)</(?:\\w+:)?${tag}>)`, 'gs')),
  ];
  const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
  const textOf = (xml = ''): string =>
    elements(xml, '[tv]')
      .map((element) => element[2])
      .join('')
      .replace(/&(#?)(\w+);/g, (_, isCode, name: string) =>
        isCode ? String.fromCodePoint(Number(`0${name}`)) : (entities[name] ?? ''),
      );
  const shared = elements(parts.get('xl/sharedStrings.xml') ?? '', 'si').map((item) => textOf(item[2]));
  const sheets = [...parts].filter(([name]) => name.includes('worksheets'));
  if (sheets.length === 0) throw unreadableDownload();
  const cellText = ([, attributes = '', xml]: RegExpExecArray): string =>
    /\bt="s"/.test(attributes) ? (shared[Number(textOf(xml))] ?? '') : textOf(xml);
  const rows = sheets.flatMap(([, xml]) => elements(xml, 'row'));
  return rows.map(([, , xml = '']) => elements(xml, 'c').map(cellText).join('\t')).join('\n');
}
