import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { viewOf } from '../../../src/main/view/view';

export const CORPUS = path.resolve('tests/corpus');

const fileOf = (app) => path.join(CORPUS, 'views', `${app}.json.gz`);

/** `frames` maps the name of each view to what the observer saw, with an `id` on every node. */
export function storeViews(app, frames) {
  fs.mkdirSync(path.dirname(fileOf(app)), { recursive: true });
  fs.writeFileSync(fileOf(app), zlib.gzipSync(JSON.stringify(frames), { level: 9 }));
}

export function loadViews(app) {
  const frames = JSON.parse(zlib.gunzipSync(fs.readFileSync(fileOf(app))).toString());
  return new Map(Object.entries(frames).map(([name, frame]) => [name, viewOf(frame)]));
}
