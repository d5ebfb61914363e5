import fs from 'node:fs/promises';
import path from 'node:path';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

export interface StaticFile {
  type: string;
  content: Buffer<ArrayBuffer>;
}

/** The file in `folder` that a URL's path names. Nothing outside the folder is ever read. */
export async function readStaticFile(folder: string, pathname: string): Promise<StaticFile | undefined> {
  try {
    const file = path.join(folder, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
    const type = CONTENT_TYPES[path.extname(file)];
    if (!type || !file.startsWith(path.join(folder, path.sep))) return undefined;
    return { type, content: await fs.readFile(file) };
  } catch {
    return undefined;
  }
}
