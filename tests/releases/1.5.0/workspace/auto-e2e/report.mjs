#!/usr/bin/env node
// report: a browser test recorded with Auto E2E.
// Usage: node report.mjs
// Set AUTO_E2E_HEADED=1 to watch it, or AUTO_E2E_BROWSER to the path of the browser to use.

import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from 'playwright';

export default async function run(params = {}) {
  const step = numberedSteps(32);
  const result = {};
  const browser = await launchBrowser();
  try {
    let page = await newPage(browser);

    await step(0, 'Go to http://127.0.0.1:44195/report.html', async () => {
      await page.goto('http://127.0.0.1:44195/report.html', { waitUntil: 'domcontentloaded' });
      await settle(page);
    });

    await step(1, 'Click Edit in the Bob row', async () => {
      await page
        .getByRole('row')
        .filter({ has: page.getByText('Bob', { exact: true }) })
        .getByRole('button', { name: 'Edit', exact: true })
        .click();
      await settle(page);
    });

    await step(2, 'Wait until “Edited Bob” is shown', async () => {
      await expectThat(() => readPage(page), { timeout: 30000 }).toContainText('Edited Bob');
    });

    await step(3, 'Wait 0.1 seconds', async () => {
      await page.waitForTimeout(100);
    });

    await step(4, 'Check that Total is “42”', async () => {
      await expectThat(() => readText(page.getByText('Total').locator('+ dd'))).toHaveText('42');
    });

    await step(5, 'Check that Region is “North”', async () => {
      await expectThat(() => readValue(page.getByRole('textbox', { name: 'Region' }))).toHaveText('North');
    });

    await step(6, 'Check that Paid is ticked', async () => {
      await expectThat(() => isChecked(page.getByRole('checkbox', { name: 'Paid' }))).toBe(true);
    });

    await step(7, 'Check that the table is visible', async () => {
      await expectThat(() => isShown(page.getByRole('table'))).toBe(true);
    });

    await step(8, 'Check that Error is not visible', async () => {
      await expectThat(
        () =>
          isShown(
            page
              .locator('[role=alert]:not([class*=success], [class*=info]), [class*=error], .invalid-feedback, .alert-danger')
              .filter({ visible: true })
              .first(),
          ),
      ).toBe(false);
    });

    await step(9, 'Check that the number of rows in the table is 2', async () => {
      await expectThat(() => countItems(page.locator('tbody').getByRole('row'))).toBe(2);
    });

    await step(10, 'Check that the address contains “report”', async () => {
      await expectThat(() => readAddress(page)).toContainText('report');
    });

    await step(11, 'Check that the page title is “Report”', async () => {
      await expectThat(() => page.title()).toHaveText('Report');
    });

    await step(12, 'Return the page title as title', async () => {
      result.title = await page.title();
    });

    await step(13, 'Return the address as url', async () => {
      result.url = page.url();
    });

    await step(14, 'Return the text after “Order number:” as orderId', async () => {
      result.orderId = await readTextAfter(page.getByText('Order number:'), 'Order number:');
    });

    await step(15, 'Return the value of Region as region', async () => {
      result.region = await readValue(page.getByRole('textbox', { name: 'Region' }));
    });

    await step(16, 'Return whether Paid is ticked as paid', async () => {
      result.paid = await isChecked(page.getByRole('checkbox', { name: 'Paid' }));
    });

    await step(17, 'Return the items of Products as products', async () => {
      result.products = await readList(page.getByRole('listitem'));
    });

    await step(18, 'Return the number of rows in the table as rowCount', async () => {
      result.rowCount = await countItems(page.locator('tbody').getByRole('row'));
    });

    await step(19, 'Return the rows of the table as rows', async () => {
      result.rows = await readTable(page.getByRole('table'));
    });

    await step(20, 'Return the last row of the table as lastRow', async () => {
      result.lastRow = await readRow(page.getByRole('table'), -1);
    });

    await step(21, 'Return the Customer column of the table as customer', async () => {
      result.customer = await readColumn(page.getByRole('table'), 'Customer');
    });

    await step(22, 'Click Terms', async () => {
      page = await openTab(page, () => page.getByRole('link', { name: 'Terms', exact: true }).click());
      await settle(page);
    });

    await step(23, 'Switch to tab 1', async () => {
      page = await switchTab(page, 0);
      await settle(page);
    });

    await step(24, 'Switch to tab 2', async () => {
      page = await switchTab(page, 1);
      await settle(page);
    });

    await step(25, 'Close the tab', async () => {
      page = await closeTab(page);
      await settle(page);
    });

    await step(26, 'Click Preview', async () => {
      page = await openTab(page, () => page.getByRole('button', { name: 'Preview', exact: true }).click());
      await settle(page);
    });

    await step(27, 'Click Agree', async () => {
      page = await leaveTab(page, () => page.getByRole('button', { name: 'Agree', exact: true }).click());
      await settle(page);
    });

    await step(28, 'Go to http://127.0.0.1:44195/terms.html', async () => {
      await page.goto('http://127.0.0.1:44195/terms.html', { waitUntil: 'domcontentloaded' });
      await settle(page);
    });

    await step(29, 'Go back', async () => {
      await page.goBack({ waitUntil: 'domcontentloaded' });
      await settle(page);
    });

    await step(30, 'Go forward', async () => {
      await page.goForward({ waitUntil: 'domcontentloaded' });
      await settle(page);
    });

    await step(31, 'Reload the page', async () => {
      await page.reload({ waitUntil: 'domcontentloaded' });
      await settle(page);
    });

    await step(32, 'Return the page title as lastTitle', async () => {
      result.lastTitle = await page.title();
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

/** What a field holds. For a dropdown that is the label of the chosen option. */
async function readValue(field) {
  const typed = await field.evaluate((element) => (element.matches('input, textarea') ? element.value : null));
  return typed ?? readText(field);
}

/** Whether a tick box, radio button or switch is on, however the site has drawn it. */
async function isChecked(control) {
  const toggle = await control.evaluateHandle(findToggle);
  return toggle.evaluate(({ isOn }) => isOn());
}

/** Runs in the page. Finds where a control keeps its state: in an input near it, in ARIA, or only in a class. */
function findToggle(element) {
  const stateful = 'input[type=checkbox], input[type=radio], [aria-checked], [aria-pressed]';
  const isSeen = (one) => one.checkVisibility({ visibilityProperty: true }) && one.getBoundingClientRect().width > 1;
  const onlyIn = (root) => {
    const inputs = root?.querySelectorAll('input[type=checkbox], input[type=radio]');
    const found = inputs?.length ? inputs : root?.querySelectorAll(stateful);
    return found?.length === 1 ? found[0] : undefined;
  };
  const ifHidden = (one) => (one && (!isSeen(one) || getComputedStyle(one).opacity === '0') ? one : undefined);
  const holder = [
    element.closest(stateful),
    element.closest('label')?.control,
    onlyIn(element.shadowRoot),
    onlyIn(element),
    ifHidden(element.previousElementSibling),
    element.getRootNode().host?.closest(stateful),
    ifHidden(onlyIn(element.parentNode)),
    ifHidden(element.parentElement?.previousElementSibling),
  ].find((one) => one?.matches(stateful));

  const isOn = () => {
    if (holder instanceof HTMLInputElement) return holder.checked;
    if (holder) return holder.matches('[aria-checked=true], [aria-pressed=true]');
    const marks = [element, ...element.children].flatMap((one) => [
      ...one.classList,
      one.getAttribute('data-state') ?? '',
    ]);
    return marks.some((mark) => /^(?!not?-)([\w-]+[-_])?(on|checked|active|selected)$/.test(mark));
  };

  const canHit = (one) => {
    if (!isSeen(one)) return false;
    one.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    const { x, y, width, height } = one.getBoundingClientRect();
    return one.contains(one.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
  };
  // The middle of a label may be a link, and the middle of a stretched wrapper may be empty: aim at the drawn box.
  const label = holder instanceof HTMLInputElement ? [...(holder.labels ?? [])].find(isSeen) : undefined;
  const drawn = [...(label?.children ?? [])].find(
    (one) => one !== holder && !one.textContent.trim() && !one.matches('slot, a') && canHit(one),
  );
  const standIn = [drawn, label, element === holder ? element.nextElementSibling : element, element.parentElement];
  const isInput = holder instanceof HTMLInputElement;
  const isPlain = element === holder && !isInput;
  const handle = isPlain ? element : isInput && canHit(holder) ? holder : standIn.find((one) => one && isSeen(one));
  return { isOn, isGone: () => !(holder ?? element).isConnected, handle: handle ?? element };
}

/** Unlike Playwright's `isVisible`, this takes an element that has faded out for hidden. */
function isShown(element) {
  return element
    .filter({ visible: true })
    .evaluateAll((all) => all.some((one) => one.checkVisibility({ opacityProperty: !one.matches('input') })));
}

/** How many of the items can be seen. A row that only says that its table is empty is not an item. */
function countItems(items) {
  return items
    .filter({ visible: true })
    .evaluateAll(
      (elements) =>
        elements.filter((element) => !element.matches('tr:has(> td[colspan]:only-child:not([colspan="1"]))')).length,
    );
}

function readAddress(page) {
  return decodeAddress(page.url());
}

/** An address as a person would write it: no escapes, and no lone slash after the site's name. */
function decodeAddress(address) {
  return address
    .replace(/^(\w+:\/\/[^/]+)\/$/, '$1')
    .replace(/[?&].*/, (query) => query.replaceAll('+', ' '))
    .replace(/(%[\da-f]{2})+/gi, (escaped) => Buffer.from(escaped.replaceAll('%', ''), 'hex').toString());
}

/** The text that follows `label` in an element: the rest of its line, or else the next line. */
async function readTextAfter(element, label) {
  const text = await readText(element);
  const found = textPattern(label).exec(text);
  if (!found) throw Object.assign(new Error(`There is no "${label}" in "${text}".`), { lacking: label, actual: text });
  return text
    .slice(found.index + found[0].length)
    .replace(/^[\s:：]+/, '')
    .replace(/\n.*/s, '');
}

/** The visible text of each item, leaving out the items that show none. */
async function readList(items) {
  const texts = await items.evaluateAll(visibleText);
  return texts.filter(Boolean).map((text) => text.replaceAll('\n', ' '));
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

/** One row of a table: by position (from 0; -1 is the last), or by a text in it. */
async function readRow(table, which, columns) {
  const rows = await readTable(table);
  const holding = (whole) =>
    rows.findIndex((row) => Object.values(row).some((cell) => textPattern(String(which), { whole }).test(cell)));
  const index = typeof which === 'number' ? which : [holding(true), holding(false)].find((found) => found >= 0);
  const row = index === undefined ? undefined : (await readTable(table, columns)).at(index);
  if (row) return row;
  const lacking = typeof which === 'number' ? `#${String(Math.max(which + 1, 1))}` : which;
  const actual = rows.map((one) => Object.values(one).join(' ')).join('\n');
  throw Object.assign(new Error(`None of the table's ${String(rows.length)} rows is "${lacking}".`), {
    lacking,
    actual,
  });
}

async function readColumn(table, column) {
  return (await readTable(table, [column])).flatMap((row) => Object.values(row));
}

/** Does something that opens a tab, and gives that tab. */
async function openTab(page, action) {
  const [tab] = await Promise.all([page.context().waitForEvent('page'), action()]);
  return tab;
}

/** The tab at `index`, counted from 0 in the order of opening. With `of`, waits until that many tabs are open. */
async function switchTab(page, index, { of = 0, timeout = TIMEOUT_MS } = {}) {
  const tabs = () => page.context().pages();
  await until(() => (of > 0 ? tabs().length === of : tabs().length > index), timeout);
  const tab = tabs()[index];
  if (!tab) throw Object.assign(new Error(`There is no tab ${String(index + 1)}.`), { tabs: tabs().length });
  await tab.bringToFront();
  return tab;
}

/** Closes the tab, and gives the one to go on in. */
async function closeTab(page) {
  const next = await tabBehind(page);
  await page.close();
  return next;
}

/** The tab that comes to the front when this one closes: the one that opened it, or else the newest. */
async function tabBehind(page) {
  const tab =
    (await page.opener()) ??
    page
      .context()
      .pages()
      .findLast((other) => other !== page);
  if (!tab) throw Object.assign(new Error('There is no other tab.'), { tabs: 1 });
  return tab;
}

/** Does something that makes the tab close itself, and gives the tab to go on in. */
async function leaveTab(page, action) {
  const next = await tabBehind(page);
  const act = action().catch((error) => {
    if (!page.isClosed()) throw error;
  });
  await Promise.all([page.waitForEvent('close'), act]);
  return next;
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
