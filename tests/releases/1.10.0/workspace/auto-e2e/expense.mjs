#!/usr/bin/env node
// expense: a browser test recorded with Auto E2E.
// Test case: Expense (expenses.feature)
// Usage: node expense.mjs '{"amount":"…"}'
// Set AUTO_E2E_HEADED=1 to watch it, AUTO_E2E_BASE_URL for another site, or AUTO_E2E_BROWSER to the browser to use.

import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from 'playwright';

/**
 * @param {object} params
 * @param {string} params.amount amount
 */
export default async function run(params = {}) {
  params = requireParams(params, { required: ['amount'] });

  const step = numberedSteps(3);
  const site = siteFor('http://127.0.0.1:38075/index.html');
  const browser = await launchBrowser();
  try {
    const page = await newPage(browser, {
      locale: 'en-US',
      timezoneId: 'UTC',
    });

    // Shared step: add an expense
    async function sharedAddExpense(first, params) {
      await step(first, 'Type “{amount}” into Amount', async () => {
        await page.getByRole('textbox', { name: 'Amount' }).fill(params.amount);
        await settle(page);
      });

      await step(first + 1, 'Click Add expense', async () => {
        await page.getByRole('button', { name: 'Add expense' }).click();
        await settle(page);
      });
    }

    await step(0, 'Go to http://127.0.0.1:38075/index.html', async () => {
      await page.goto(`${site}/index.html`, { waitUntil: 'domcontentloaded' });
      await settle(page);
    });

    await sharedAddExpense(1, { amount: params.amount });

    await step(3, 'Check that “Added {amount}” is shown', async () => {
      await expectThat(() => readPage(page)).toContainText(`Added ${params.amount}`);
    });

    return { ok: true };
  } finally {
    await browser.close();
  }
}

// Helpers

/** How long a step waits for its element, and a check for its condition. */
const TIMEOUT_MS = Number(process.env.AUTO_E2E_TIMEOUT_MS) || 15_000;

const trafficByContext = new WeakMap();

/** For `evaluate`. */
const isElementSeen = withTools([visibility], ([rules], element) => rules().isSeen(element));

/**
 * For `evaluate`. The text that a person can see in an element, or in each of an array of them, through shadow roots
 * and slots, with a line for each block. With `fields`, what is typed in fields counts, and so does a lone tick box.
 */
const visibleText = withTools([visibility], textIn);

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

/**
 * What the addresses of a test begin with: the site that it was recorded on, or else `base`. A path in `base` is put in
 * front of the test's own paths, unless they begin with it already.
 */
function siteFor(recordedUrl, base = process.env.AUTO_E2E_BASE_URL) {
  const recorded = new URL(recordedUrl);
  if (!base) return recorded.origin;
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base))
    throw new Error('AUTO_E2E_BASE_URL must be an address that starts with http:// or https://.');
  const { origin, pathname } = new URL(base);
  const folder = pathname.replace(/\/+$/, '');
  return `${recorded.pathname}/`.startsWith(`${folder}/`) ? origin : origin + folder;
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
  // With no window, a site's Copy button is refused unless it is allowed.
  const permissions = ['clipboard-write'];
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, permissions, ...options });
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
  const end = (request) => {
    if (pending.delete(request)) traffic.mayGoOn = true;
  };
  context.on('requestfinished', end).on('requestfailed', end);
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
  const traffic = trafficByContext.get(page.context()) ?? watchRequests(page.context());
  traffic.mayGoOn = true;
  await requestsEnd(page, traffic, 8000);
  await sleep(Number(process.env.AUTO_E2E_SETTLE_MS ?? 1000));
  await requestsEnd(page, traffic, 3000);
  traffic.repeats.clear();
}

/** Also waits for requests that follow one another, between which the network is quiet for an instant. */
async function requestsEnd(page, traffic, timeout) {
  const deadline = Date.now() + timeout;
  await networkQuiet(page.context(), timeout);
  while (traffic.mayGoOn && Date.now() < deadline) {
    traffic.mayGoOn = false;
    // The moment is counted in the page, which may be busy. It fails harmlessly if the page is left or closed.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 30))).catch(() => undefined);
    await networkQuiet(page.context(), deadline - Date.now());
  }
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
          const items = [await read()].flat();
          actual = items.join('\n');
          failure = undefined;
          return holds(actual, items.length) === wanted;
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
        Object.assign(new Error(`Expected ${wanted ? '' : 'not '}${expected}, but found ${found}.`), {
          actual,
          expected,
        })
      );
    };
    return {
      toBe: (expected) => poll(String(expected), (actual) => actual === String(expected)),
      toBeGreaterThanOrEqual: (least) => poll(`at least ${String(least)}`, (actual) => Number(actual) >= least),
      toBeLessThanOrEqual: (most) => poll(`at most ${String(most)}`, (actual) => Number(actual) <= most),
      toBeGreaterThan: (limit) => poll(`more than ${String(limit)}`, (actual) => Number(actual) > limit),
      toBeLessThan: (limit) => poll(`less than ${String(limit)}`, (actual) => Number(actual) < limit),
      toBeCloseTo: (expected) => poll(String(expected), (actual) => Math.abs(Number(actual) - expected) < 0.005),
      toHaveLength: (length) => poll(length === 0 ? 'none' : String(length), (_, items) => items === length),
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
  const lookalikes = {
    "'": "['‘’]",
    '"': '["“”]',
    '...': '(?:\\.{3}|…)',
    '¥': '[¥￥]',
    '《': '《?',
    '》': '》?',
  };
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
      if (child.url() === '' || !(await (await child.frameElement()).evaluate(isElementSeen))) return '';
      // An advert that hangs or goes away must not hold up the check.
      return Promise.race([readFrame(child), sleep(2000, '', { ref: false })]);
    });
    const texts = [root.evaluateAll(visibleText), ...inner.map((text) => text.catch(() => ''))];
    return (await Promise.all(texts)).flat().join('\n');
  };
  return readFrame(page.mainFrame());
}

/**
 * `run` with `tools` as its first argument, for `evaluate`. Playwright sends a function to the page as its source, so
 * that source has to bring along the functions which it calls.
 */
function withTools(tools, run) {
  const toString = () => `(...args) => (${String(run)})([${tools.join(', ')}], ...args)`;
  return Object.assign((...args) => run(tools, ...args), { toString });
}

/** Runs in the page. What counts as visible. */
function visibility() {
  const parentOf = (element) =>
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode instanceof ShadowRoot ? element.parentNode.host : undefined);
  const lineage = (element) => (element ? [element, ...lineage(parentOf(element))] : []);
  const isRendered = (element) => element.checkVisibility({ visibilityProperty: true });

  // Sites keep an element for screen readers alone by shrinking it, or by moving it left of all scrolling.
  const isTiny = ({ width, height }) => Math.min(width, height) < 3;
  const takesRoom = (element) => {
    if (!isRendered(element)) return false;
    const box = element.getBoundingClientRect();
    if (isTiny(box)) return false;
    return box.right > 0 || lineage(element).reduce((edge, one) => edge + one.scrollLeft, box.right) > 0;
  };

  // What is about to fade in is transparent too, but it has not faded out.
  const fades = ({ playState, effect }) =>
    playState !== 'finished' && effect.getKeyframes().some((frame) => 'opacity' in frame);
  const hasFaded = (element) =>
    !element?.checkVisibility({ opacityProperty: true }) &&
    lineage(element).some((one) => getComputedStyle(one).opacity === '0' && !one.getAnimations().some(fades));

  const hidesAll = (element) => {
    const { display, overflow, position } = getComputedStyle(element);
    if (display === 'contents') return hasFaded(parentOf(element));
    if (!element.checkVisibility() || hasFaded(element)) return true;
    const box = element.getBoundingClientRect();
    if (overflow !== 'visible' && display !== 'inline' && Math.min(box.width, box.height) <= 1) return true;
    if (position === 'absolute') return box.right + scrollX < -500 || box.bottom + scrollY < -5000;
    return position === 'fixed' && (box.right < 0 || box.left >= innerWidth || box.bottom < 0);
  };

  const isSeen = (element) => {
    if (getComputedStyle(element).display === 'contents') {
      const children = [...(element.shadowRoot ?? element).children];
      if (children.length > 0) return children.some(isSeen);
      return element.textContent.trim() !== '' && lineage(element).slice(1, 2).some(isSeen);
    }
    if (!isRendered(element)) return false;
    const { width, height } = element.getBoundingClientRect();
    // An input and its wrappers may be transparent or tiny over a stand-in, so it goes by the words around it.
    if (element.matches('input')) {
      return width * height > 0 && !hasFaded(lineage(element).find((one) => one.textContent.trim() !== ''));
    }
    return Math.min(width, height) > 1 && !hidesAll(element);
  };
  return { isRendered, takesRoom, isSeen, hidesAll, isTiny };
}

function textIn([rules], subject, fields = false) {
  const { hidesAll } = rules();
  let ticked;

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
    if (isPicture || hidesAll(element)) return '';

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
    // Icon fonts draw their glyphs from the private-use area.
    const text = walk(item).replace(/[\p{Co}\u200b\ufeff]/gu, '');
    const lines = text.split('\n').map((line) => line.replace(/\s+/g, ' ').trim());
    return lines.filter(Boolean).join('\n') || (fields ? String(ticked ?? '') : '');
  };
  return read(subject);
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
