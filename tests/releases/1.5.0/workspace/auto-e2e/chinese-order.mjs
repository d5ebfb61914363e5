#!/usr/bin/env node
// chinese-order: a browser test recorded with Auto E2E.
// Usage: node chinese-order.mjs '{"recipientName":"…"}'
// Set AUTO_E2E_HEADED=1 to watch it, or AUTO_E2E_BROWSER to the path of the browser to use.

import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from 'playwright';

/**
 * @param {object} params
 * @param {string} params.recipientName 收货人
 */
export default async function run(params = {}) {
  params = requireParams(params, { required: ['recipientName'] });

  const step = numberedSteps(7);
  const result = {};
  const browser = await launchBrowser();
  try {
    const page = await newPage(browser);

    await step(0, '打开 http://127.0.0.1:44195/zh.html', async () => {
      await page.goto('http://127.0.0.1:44195/zh.html', { waitUntil: 'domcontentloaded' });
      await settle(page);
    });

    await step(1, '在「收货人」中输入“{recipientName}”', async () => {
      await page.getByRole('textbox', { name: '收货人' }).fill(params.recipientName);
      await settle(page);
    });

    await step(2, '在「城市」中选择“上海”', async () => {
      await page.getByRole('combobox', { name: '城市' }).selectOption({ label: '上海' });
      await settle(page);
    });

    await step(3, '勾选「加急」', async () => {
      await page.getByRole('checkbox', { name: '加急' }).check();
      await settle(page);
    });

    await step(4, '点击「提交」', async () => {
      await page.getByRole('button', { name: '提交', exact: true }).click();
      await settle(page);
    });

    await step(5, '检查页面显示“已下单”', async () => {
      await expectThat(() => readPage(page)).toContainText('已下单');
    });

    await step(6, '把「结果」的文字作为 result 返回', async () => {
      result.result = await readText(
        page.locator('dl').filter({ has: page.getByText('结果', { exact: true }) }).getByRole('definition'),
      );
    });

    await step(7, '把「表格」每一行作为 table 返回', async () => {
      result.table = await readTable(page.getByRole('table'));
    });

    return result;
  } finally {
    await browser.close();
  }
}

// Helpers

/** How long a step waits for its element, and a check for its condition. */
const TIMEOUT_MS = Number(process.env.AUTO_E2E_TIMEOUT_MS) || 15_000;

const trafficByContext = new WeakMap();

/** The params as texts, with defaults filled in. Names every required one that is missing. */
function requireParams(params, { required = [], defaults = {} }) {
  const values = new Map(Object.entries(defaults));
  for (const [name, value] of Object.entries(params)) {
    if (['string', 'number', 'boolean'].includes(typeof value)) values.set(name, String(value));
  }
  const missing = required.filter((name) => !values.get(name));
  if (missing.length > 0) throw new Error(`Missing required params: ${missing.join(', ')}`);
  return Object.fromEntries(values);
}

/** Makes the function that runs each step, and names the step if it fails. The `secrets` are kept out of its message. */
function numberedSteps(total, secrets = []) {
  return async (number, description, body) => {
    if (process.env.AUTO_E2E_PROGRESS === '1') console.error(`step ${String(number)}/${String(total)}: ${description}`);
    const failure = await body().catch((error) => error);
    if (!failure) return;

    // Playwright quotes what it typed, so the original error is not passed on.
    const spellings = secrets.flatMap((secret) => [
      secret,
      JSON.stringify(secret).slice(1, -1),
      encodeURIComponent(secret),
    ]);
    const reason = spellings.reduce((text, secret) => text.replaceAll(secret, '***'), failure.message);
    throw new Error(`Step ${String(number)} (${description}) failed: ${stripVTControlCharacters(reason).trim()}`);
  };
}

async function launchBrowser(args = []) {
  let reason = '';
  for (const choice of browserChoices()) {
    try {
      return await chromium.launch({ ...choice, args, headless: process.env.AUTO_E2E_HEADED !== '1' });
    } catch (error) {
      reason = error.message.replace(/\n.*/s, '');
    }
  }
  const advice = 'Install Chrome or Edge, run "npx playwright install chromium", or set AUTO_E2E_BROWSER to a path.';
  throw new Error(`No browser could be started. ${advice}\n${reason}`);
}

/** The browsers to try, in order: AUTO_E2E_BROWSER alone, or Playwright's own, then Chrome, Edge and Chromium. */
function browserChoices() {
  if (process.env.AUTO_E2E_BROWSER) return [{ executablePath: process.env.AUTO_E2E_BROWSER }];
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    '/usr/bin',
    '/Applications/Chromium.app/Contents/MacOS',
  ];
  const installed = folders.flatMap((folder) =>
    ['chromium', 'chromium-browser', 'Chromium'].map((name) => join(folder, name)),
  );
  const onPath = installed.filter((file) => existsSync(file)).map((executablePath) => ({ executablePath }));
  return [{}, { channel: 'chrome' }, { channel: 'msedge' }, ...onPath];
}

/** A tab with no cookies or storage, as wide as the one that was recorded. */
async function newPage(browser, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(TIMEOUT_MS);
  context.setDefaultNavigationTimeout(TIMEOUT_MS * 2);
  watchRequests(context);
  return context.newPage();
}

/** Counts the requests in flight, leaving out streams and polling. Playwright's `networkidle` covers only page loads. */
function watchRequests(context) {
  const traffic = { pending: new Set(), repeats: new Map(), background: new Set() };
  const { pending, repeats, background } = traffic;
  trafficByContext.set(context, traffic);

  context.on('request', (request) => {
    if (['eventsource', 'websocket', 'media', 'ping'].includes(request.resourceType())) return;
    if (!request.isNavigationRequest()) {
      const key = requestKey(request, /[\d.]{5,}/g);
      const { count, at } = repeats.get(key) ?? { count: 0, at: 0 };
      if (Date.now() - at > 50) repeats.set(key, { count: count + 1, at: Date.now() });
      if (count >= 2) background.add(key);
      if (background.has(key) || background.has(requestKey(request, /\d+/g))) return;
    }
    pending.add(request);
  });
  context.on('response', (response) => {
    // The requests of a document that is being replaced never report their end.
    const replaced = response.request().isNavigationRequest() && frameOf(response.request());
    for (const old of pending) if (!old.isNavigationRequest() && frameOf(old) === replaced) pending.delete(old);
    // A body that is still arriving two seconds after its headers is a stream.
    const grace = response.headers()['content-type']?.includes('event-stream') ? 0 : 2000;
    setTimeout(() => pending.delete(response.request()), grace).unref();
  });
  context.on('requestfinished', (request) => pending.delete(request));
  context.on('requestfailed', (request) => pending.delete(request));
  return traffic;
}

/** What the repeats of a request have in common, once the `changing` numbers in its query and body are left out. */
function requestKey(request, changing) {
  const [address = '', query = ''] = request.url().split('?');
  return `${request.method()} ${address} ${(query + (request.postData()?.slice(0, 500) ?? '')).replace(changing, '')}`;
}

/** A service worker's request has no frame, and neither has the first one of a new tab. */
function frameOf(request) {
  try {
    return request.frame();
  } catch {
    return undefined;
  }
}

/** Waits until no request is in flight, then one more second, and then for any request that began in that second. */
async function settle(page) {
  // A moment in the page lets it start the requests of this step, and fails harmlessly if it is left or closed.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 30))).catch(() => undefined);
  await networkQuiet(page.context(), 8000);
  await sleep(Number(process.env.AUTO_E2E_SETTLE_MS ?? 1000));
  await networkQuiet(page.context(), 3000);
  trafficByContext.get(page.context())?.repeats.clear();
}

/** Waits until no request is in flight. What outlasts `timeout` is taken for a long poll and never waited for again. */
async function networkQuiet(context, timeout) {
  const traffic = trafficByContext.get(context);
  if (!traffic) return;
  const { pending, background } = traffic;
  const isQuiet = () =>
    [...pending].every((request) => frameOf(request)?.isDetached() || frameOf(request)?.page().isClosed());
  if (!(await until(isQuiet, timeout, 10))) {
    for (const request of pending) if (!request.isNavigationRequest()) background.add(requestKey(request, /\d+/g));
  }
  pending.clear();
}

/** Whether `test` came true within `timeout` milliseconds. */
async function until(test, timeout, interval = 50) {
  const deadline = Date.now() + timeout;
  while (!(await test())) {
    if (Date.now() >= deadline) return false;
    await sleep(interval);
  }
  return true;
}

/** Reads again and again until the matcher holds, and otherwise fails with the last reading. */
function expectThat(read, { timeout = TIMEOUT_MS } = {}) {
  const matchers = (wanted) => {
    const poll = async (expected, holds) => {
      let actual = '';
      let failure;
      const attempt = async () => {
        try {
          actual = String(await read());
          failure = undefined;
          return holds(actual) === wanted;
        } catch (error) {
          // A page that is being replaced cannot be read, which proves nothing either way.
          failure = error;
          return false;
        }
      };
      if (await until(attempt, timeout, 100)) return;
      const found = JSON.stringify(actual.length > 400 ? `${actual.slice(0, 400)}…` : actual);
      throw (
        failure ??
        Object.assign(new Error(`Expected ${wanted ? '' : 'not '}${expected}, but found ${found}.`), { actual })
      );
    };
    return {
      toBe: (expected) => poll(String(expected), (actual) => actual === String(expected)),
      toBeGreaterThanOrEqual: (least) => poll(`at least ${String(least)}`, (actual) => Number(actual) >= least),
      toBeLessThanOrEqual: (most) => poll(`at most ${String(most)}`, (actual) => Number(actual) <= most),
      toContainText: (text) => poll(`to see "${text}"`, (actual) => textPattern(text).test(actual)),
      toHaveText: (text) => poll(`"${text}"`, (actual) => textPattern(text, { whole: true }).test(actual)),
    };
  };
  return { ...matchers(true), not: matchers(false) };
}

/**
 * Matches `text` as a person would read it: in any case, spacing and width of punctuation, but not from the middle of a
 * word ("paid" in "unpaid") and not as a part of a number (42 in 420). An empty text matches only emptiness.
 */
function textPattern(text, { whole = false } = {}) {
  const plain = text.normalize('NFKC').replace(/[‘’]/g, "'").replace(/[“”]/g, '"').trim();
  const lookalikes = { "'": "['‘’]", '"': '["“”]', '...': '(?:\\.{3}|…)', '¥': '[¥￥]' };
  const tokens = [...plain.matchAll(/\.{3}|\S/gu)].map(({ 0: token, index }) => {
    const escaped = token.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&');
    const fullWidth = /^[!-~]$/.test(token) && `(?:${escaped}|${String.fromCharCode(token.charCodeAt(0) + 0xfee0)})`;
    // Between two digits a space makes two numbers, so there it counts.
    const gap = /\d/.test(token) && /\d(\s*)$/.exec(plain.slice(0, index));
    return (index === 0 ? '' : gap ? gap[1] && '\\s+' : '\\s*') + (lookalikes[token] ?? (fullWidth || escaped));
  });
  const body = `(?:${tokens.join('')}|${text.trim().replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')})`;
  const cents = /(?<![.\d])\d+$/.test(plain) ? '(?:\\.00?)?' : '';
  if (whole || plain === '') return new RegExp(`^\\s*${body}${cents}\\s*$`, 'iu');

  const start = /^\d/.test(plain) ? '(?<!\\d[.,]?|(?:^|\\s)[-−])' : /^[a-z]/i.test(plain) ? '(?<![a-z])' : '';
  const end = /\d$/.test(plain) ? `${cents}(?![.,]?\\d)` : '';
  return new RegExp(start + body + end, 'iu');
}

/** All the text that can be seen in the page and its frames. */
async function readPage(page) {
  const readFrame = async (frame) => {
    const root = frame.locator(':root > body');
    const inner = frame.childFrames().map(async (child) => {
      if (child.url() === '' || !(await (await child.frameElement()).isVisible())) return '';
      // An advert that hangs or goes away must not hold up the check.
      return Promise.race([readFrame(child), sleep(2000, '', { ref: false })]);
    });
    const texts = [root.evaluateAll(visibleText), ...inner.map((text) => text.catch(() => ''))];
    return (await Promise.all(texts)).flat().join('\n');
  };
  return readFrame(page.mainFrame());
}

/**
 * Runs in the page. The text that a person can see in an element, or in each of an array of them, through shadow roots
 * and slots, with a line for each block. With `fields`, what is typed in fields counts, and so does a lone tick box.
 */
function visibleText(subject, fields = false) {
  let ticked;

  const isOutOfSight = (element, style) => {
    if (style.display === 'contents') return false;
    if (!element.checkVisibility() || (style.opacity === '0' && element.getAnimations().length === 0)) return true;
    const box = element.getBoundingClientRect();
    if (style.overflow !== 'visible' && style.display !== 'inline' && Math.min(box.width, box.height) <= 1) return true;
    if (style.position === 'absolute') return box.right + scrollX < -500 || box.bottom + scrollY < -5000;
    return style.position === 'fixed' && (box.right < 0 || box.left >= innerWidth || box.bottom < 0);
  };

  const fieldText = (element) => {
    if (element instanceof HTMLSelectElement)
      return Array.from(element.selectedOptions, ({ label }) => label).join(', ');
    if (!(element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement)) return undefined;
    if (['checkbox', 'radio', 'password', 'image'].includes(element.type)) return '';
    return fields || ['button', 'submit', 'reset'].includes(element.type) ? element.value : '';
  };

  const walk = (element) => {
    if (element.matches('input:is([type=checkbox], [type=radio]), [aria-checked]')) {
      ticked ??= element.matches(':checked, [aria-checked=true]');
    }
    const style = getComputedStyle(element);
    const isPicture = element.matches('iframe, canvas, video, noscript, .material-icons, [class*=material-symbols]');
    if (isPicture || isOutOfSight(element, style)) return '';

    const shown = style.visibility === 'visible' && style.fontSize !== '0px' && !element.matches('details:not([open])');
    const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
    const children = assigned.length > 0 ? assigned : [...(element.shadowRoot ?? element).childNodes];
    const childText = (node) => {
      if (node instanceof Element) return walk(node);
      if (!(node instanceof Text) || !shown) return '';
      return style.whiteSpace.startsWith('pre') ? node.data : node.data.replace(/\s+/g, ' ');
    };
    const value = fieldText(element);
    const text = value === undefined ? children.map(childText).join('') : shown ? value : '';

    if (element.matches('br') || !/^(inline|contents|table-cell)/.test(style.display)) return `\n${text}\n`;
    const isFlush = style.display === 'inline' && style.marginLeft === '0px' && style.marginRight === '0px';
    return isFlush || style.display === 'contents' ? text : ` ${text.trim()} `;
  };

  const read = (item) => {
    if (Array.isArray(item)) return item.map(read);
    ticked = undefined;
    if (item.parentElement?.checkVisibility() && !item.parentElement.checkVisibility({ opacityProperty: true })) {
      if (!document.getAnimations().some(({ effect }) => effect.target?.contains(item))) return '';
    }
    // Icon fonts draw their glyphs from the private-use area.
    const text = walk(item).replace(/[\p{Co}\u200b\ufeff]/gu, '');
    const lines = text.split('\n').map((line) => line.replace(/\s+/g, ' ').trim());
    return lines.filter(Boolean).join('\n') || (fields ? String(ticked ?? '') : '');
  };
  return read(subject);
}

/** The visible text of an element, or what is typed in it. */
async function readText(element) {
  await element.waitFor();
  return (await element.evaluate(visibleText)) || element.evaluate(visibleText, true);
}

/** The rows of a table, as objects keyed by heading. With `columns`, only those. */
async function readTable(table, columns) {
  await table.waitFor({ state: 'attached' });
  const cells = await table.evaluateHandle(tableCells);
  const texts = await cells.evaluate(visibleText, true);
  const [titles = [], ...rows] = texts.map((row) => row.map((text) => text.replaceAll('\n', ' ')));

  const headings = new Map();
  for (const [index, text] of titles.entries()) {
    const title = /^(true|false)$/.test(text) ? '' : text.replace(/\s*[▲▼↑↓⇅↕]+$/, '');
    // A column with no heading and nothing but tick boxes is there to select rows.
    if (title === '' && rows.every((row) => /^(true|false|)$/.test(row[index] ?? ''))) continue;
    const heading = title || `column ${String(index + 1)}`;
    headings.set(headings.has(heading) ? `${heading} ${String(index + 1)}` : heading, index);
  }

  const all = [...headings.keys()];
  const chosen = (columns ?? all).map((column) => {
    const named = (whole) => all.find((one) => textPattern(column, { whole }).test(one));
    const heading = headings.has(column) ? column : (named(true) ?? named(false));
    if (heading !== undefined || rows.length === 0) return [column, headings.get(heading ?? '') ?? 0];
    const actual = all.join(', ');
    throw Object.assign(new Error(`The table has no column "${column}", only ${actual}.`), { lacking: column, actual });
  });
  return rows.map((row) => Object.fromEntries(chosen.map(([column, index]) => [column, row[index] ?? ''])));
}

/** Runs in the page. The cells of a table or grid as a rectangle, with the headings first. */
function tableCells(root) {
  const rowSelector = 'tr, [role=row]';
  const cellSelector = 'td, th, [role=cell], [role=gridcell], [role=columnheader], [role=rowheader]';
  const isSeen = (element) =>
    getComputedStyle(element).display === 'contents' ||
    (element.checkVisibility() && element.getBoundingClientRect().height > 1);
  const outermost = (scope, selector) =>
    [...(scope.shadowRoot?.children ?? []), ...scope.children].flatMap((child) =>
      child.matches(selector) ? [child] : outermost(child, selector),
    );

  // A cell that spans rows or columns stands in each of them.
  const layOut = (rows) => {
    const grid = rows.map(() => []);
    for (const [top, row] of rows.entries()) {
      for (const cell of outermost(row, cellSelector).filter((one) => getComputedStyle(one).display !== 'none')) {
        const { rowSpan = 1, colSpan = 1 } = cell;
        let left = 0;
        while (grid[top]?.[left]) left++;
        for (const line of grid.slice(top, top + Math.max(rowSpan, 1)))
          for (let x = 0; x < colSpan; x++) line[left + x] = cell;
      }
    }
    return grid;
  };

  const rows = outermost(root, rowSelector).filter((row) => isSeen(row) && !row.closest('tfoot'));
  const isHeading = (row) =>
    !!row.closest('thead') ||
    outermost(row, cellSelector).every(
      (cell) =>
        cell.matches('th, [role=columnheader]') ||
        (!cell.textContent.trim() && !!row.querySelector('th') && row === rows[0]),
    );
  // Fixed columns are drawn as narrower copies of the table, and a sticky heading as a table of its own.
  const widestPart = (some) => {
    const tableOf = (row) => row.closest('table');
    const parts = [...new Set(some.map(tableOf))].map((table) => layOut(some.filter((row) => tableOf(row) === table)));
    const width = (grid) => Math.max(...grid.map((line) => new Set(line).size));
    return parts.sort((a, b) => width(b) - width(a))[0] ?? [];
  };
  const head = widestPart(rows.filter(isHeading));
  const body = widestPart(rows.filter((row) => !isHeading(row)));

  // The last row of headings that has words names the columns; a row of filter fields may follow it.
  const isTitled = (line) =>
    line.some((cell) => cell.textContent.trim() !== '' && !cell.querySelector('select, input:not([type=checkbox])'));
  const headings = head.findLast(isTitled) ?? head[0] ?? body.shift() ?? [];
  // One cell across the table says "No data", or heads a group.
  return [headings, ...body.filter((line) => new Set(line).size > 1 || (headings.length === 1 && line.length === 1))];
}

/** Whether Node was started with this file, by any path or link, rather than importing it. */
function isMainModule() {
  const started = process.argv[1];
  return !!started && existsSync(started) && realpathSync(started) === realpathSync(fileURLToPath(import.meta.url));
}

/** Takes the params as JSON from the one argument, and prints the result as JSON. */
async function runFromCommandLine(test) {
  try {
    console.log(JSON.stringify(await test(parseParams(process.argv[2] ?? '{}')), null, 2));
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}

function parseParams(json) {
  try {
    const params = JSON.parse(json);
    if (params instanceof Object && !Array.isArray(params)) return params;
  } catch {
    // The parser's own message would quote the argument, which may hold a password.
  }
  throw new Error(`The argument must be one JSON object, such as '{"name":"value"}'.`);
}

if (isMainModule()) runFromCommandLine(run);
