import fs from 'node:fs';
import path from 'node:path';
import { serveSite } from '../support/site';

const FOLDER = path.resolve(import.meta.dirname, '../../resources/demo-shop');
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

// Git may check the files out with Windows line ends, which no search text has.
const read = (name) => fs.readFileSync(path.join(FOLDER, name), 'utf8').replaceAll('\r\n', '\n');
const ORIGINAL = Object.fromEntries(fs.readdirSync(FOLDER).map((name) => [name, read(name)]));

/** The shop's files after a change. An edit that no longer fits them throws, or it would count as a change. */
function filesAfter({ name, edits }) {
  const files = { ...ORIGINAL };
  for (const [file, search, replacement] of edits) {
    const parts = files[file].split(search);
    if (parts.length !== 2) throw new Error(`${name}: ${file} has “${search}” ${parts.length - 1} times, not once`);
    files[file] = parts.join(replacement);
  }
  return files;
}

/**
 * Serves the shop on one origin, since a saved script holds its address. A request names its change in a header, so
 * that several can be tried at once.
 */
export async function serveShop(changes) {
  const versions = changes.map(filesAfter);
  const send = (name) => (request, response) =>
    response
      .writeHead(200, { 'content-type': `${TYPES[path.extname(name)]}; charset=utf-8` })
      .end((versions[request.headers['x-change']] ?? ORIGINAL)[name]);
  const routes = Object.fromEntries(Object.keys(ORIGINAL).map((name) => [`/${name}`, send(name)]));
  const { origin, close } = await serveSite({ ...routes, '/': send('index.html') });
  return { origin, close, headersFor: (change) => ({ 'x-change': String(changes.indexOf(change)) }) };
}
