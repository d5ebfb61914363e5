// Stores the views of the corpus's pages, and draws the sheets that sentences are written from.
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { once } from 'node:events';
import observer from '../../../src/injected/observe/index.ts?injected';
import { viewOf } from '../../../src/main/view/view';
import { launchChromium } from '../../support/chromium';
import { sheetOf } from './sheet';
import { CORPUS, storeViews } from './stored-views';

const PAGES = path.join(CORPUS, 'pages');
const SHEETS = path.join(os.tmpdir(), 'corpus-sheets');
const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
};
const TODAY = new Date('2027-03-10T09:00:00Z');
const ANIMATION_MS = 600;

function serve(request, response) {
  const file = path.join(PAGES, new URL(request.url, 'http://pages').pathname.replace(/^\/lib\//, '/node_modules/'));
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return response.writeHead(404).end();
  response.writeHead(200, { 'content-type': `${TYPES[path.extname(file)] ?? 'font/woff2'}; charset=utf-8` });
  fs.createReadStream(file).pipe(response);
}

/** Runs in the page. An id is the element's place in the document, so labels outlast changes to the observer. */
async function observeWithIds(page) {
  const places = new Map();
  const count = (element) => {
    places.set(element, places.size);
    if (element.localName !== 'svg') [...(element.shadowRoot?.children ?? []), ...element.children].forEach(count);
  };
  count(document.body);
  const seen = JSON.parse(await page.observeFrame(0));
  const runs = new Map();
  for (const [index, node] of seen.nodes.entries()) {
    const place = places.get(page.elementAt(0, index)) ?? 0;
    if (node.tag === '#text') runs.set(place, (runs.get(place) ?? 0) + 1);
    node.id = node.tag === '#text' ? `${place}.${runs.get(place)}` : String(place);
  }
  return JSON.stringify(seen).replaceAll(location.origin, 'https://example.com');
}

async function reach(page, url, actions) {
  const start = actions[0]?.[0] === 'goto' ? actions[0][1] : '';
  await page.goto(url + start);
  const inPage = await page.evaluateHandle(observer);
  for (const [verb, selector, text] of actions.slice(start ? 1 : 0)) {
    await page.waitForTimeout(ANIMATION_MS);
    if (verb === 'goto') {
      await page.goto(url + selector);
      continue;
    }
    const target = page.locator(selector).filter({ visible: true }).first();
    await inPage.evaluate(
      async (own, element) => {
        await own.observeFrame(0);
        own.beginStep(element);
      },
      await target.elementHandle(),
    );
    await target[verb](text);
  }
  await page.waitForTimeout(ANIMATION_MS);
  return JSON.parse(await inPage.evaluate(observeWithIds));
}

async function captureApp(browser, origin, app) {
  const html = fs.readFileSync(path.join(PAGES, `${app}.html`), 'utf8');
  const views = JSON.parse(/<script[^>]*id="views"[^>]*>([^]*?)<\/script>/.exec(html)[1]);
  const folder = path.join(SHEETS, app);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const frames = {};
  for (const [name, actions] of Object.entries(views)) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, timezoneId: 'UTC' });
    const report = (problem) => console.log(`${app} ${name}: ${problem}`);
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => report(error.message));
    page.on('response', (response) => response.status() === 404 && report(`${response.url()} is missing`));
    await page.clock.setSystemTime(TODAY);
    try {
      frames[name] = await reach(page, `${origin}/${app}.html`, actions);
      fs.writeFileSync(path.join(folder, `${name}.txt`), sheetOf(viewOf(frames[name])));
    } catch (error) {
      report(error.message.slice(0, 400));
      process.exitCode = 1;
    }
    await page.screenshot({ path: path.join(folder, `${name}.png`), fullPage: true });
    await page.close();
  }
  storeViews(app, frames);
  console.log(`${app}: ${Object.keys(frames).length} views stored, sheets in ${folder}`);
}

export async function capture(names) {
  const all = fs.readdirSync(PAGES).filter((file) => file.endsWith('.html'));
  const server = http.createServer(serve);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launchChromium();
  try {
    for (const app of names.length > 0 ? names : all.map((file) => path.basename(file, '.html')))
      await captureApp(browser, `http://127.0.0.1:${server.address().port}`, app);
  } finally {
    await browser.close();
    server.close();
  }
}
