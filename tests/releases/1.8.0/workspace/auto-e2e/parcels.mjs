#!/usr/bin/env node
// parcels: a browser test recorded with Auto E2E.
// Usage: node parcels.mjs
// Set AUTO_E2E_HEADED=1 to watch it, or AUTO_E2E_BROWSER to the path of the browser to use.

import { randomInt } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from 'playwright';

export default async function run(params = {}) {
  const step = numberedSteps(16);
  const values = {
    email: randomEmail(),
    pickupDay: dateFromToday({ days: 3 }),
  };
  const result = {};
  const browser = await launchBrowser();
  try {
    const page = await newPage(browser);
    await watchNotices(page.context());

    await step(0, 'Go to http://127.0.0.1:46771/index.html', async () => {
      await page.goto('http://127.0.0.1:46771/index.html', { waitUntil: 'domcontentloaded' });
      await settle(page);
    });

    await step(1, 'Check that the page’s heading is “Parcels”', async () => {
      await expectThat(() => readHeading(page)).toHaveText('Parcels');
    });

    await step(2, 'Type “{email}” into Email', async () => {
      await page.getByRole('textbox', { name: 'Email' }).fill(values.email);
      await settle(page);
    });

    await step(3, 'Remember the text of Batch code as {batchCode}', async () => {
      values.batchCode = await toRemember(readText(page.getByText('Batch code:').locator('b')));
    });

    await step(4, 'Type “{batchCode}” into Batch', async () => {
      await page.getByRole('textbox', { name: 'Batch' }).fill(values.batchCode);
      await settle(page);
    });

    await step(5, 'Check that Batch is focused', async () => {
      await expectThat(() => hasFocus(page.getByRole('textbox', { name: 'Batch' }))).toBe(true);
    });

    await step(6, 'Type “{pickupDay}” into Pickup day', async () => {
      await page.getByRole('textbox', { name: 'Pickup day' }).fill(values.pickupDay);
      await settle(page);
    });

    await step(7, 'Type “Handle with care” into Note', async () => {
      await fillEditor(page.getByRole('textbox', { name: 'Note' }), 'Handle with care');
      await settle(page);
    });

    await step(8, 'Check that Email has no error', async () => {
      await expectThat(() => readFieldErrors(page.getByRole('textbox', { name: 'Email' }))).toHaveLength(0);
    });

    await step(9, 'Check that the Fee cells of Parcels are sorted lowest first', async () => {
      await expectThat(
        () => outOfOrder(page, readColumn(page.getByRole('table'), 'Fee'), { as: 'number', order: 'ascending' }),
      ).toHaveLength(0);
    });

    await step(10, 'Check that each of the Status cells of Parcels is “Ready”', async () => {
      await expectThat(
        () => itemsAgainst(page, readColumn(page.getByRole('table'), 'Status'), { which: 'every', is: 'Ready' }),
      ).toHaveLength(0);
    });

    await step(11, 'Check that each of the Fee cells of Parcels is less than 50', async () => {
      await expectThat(
        () =>
          itemsAgainst(
            page,
            readColumn(page.getByRole('table'), 'Fee'),
            { which: 'every', as: 'number', lessThan: 50 },
          ),
      ).toHaveLength(0);
    });

    await step(12, 'Check that Total is equal to the sum of the Fee cells of Parcels', async () => {
      await expectThat(
        () => readNumber(page, readText(page.getByText('Total:').locator('b'))),
      ).toBeCloseTo(await readSum(page, readColumn(page.getByRole('table'), 'Fee')));
    });

    await step(13, 'Click Book', async () => {
      forgetNotices(page);
      await page.getByRole('button', { name: 'Book', exact: true }).click();
      await settle(page);
    });

    await step(14, 'Check that the dialog “Receipt” is open', async () => {
      await expectThat(() => asLines(readDialogTitles(page))).toContainText('Receipt');
    });

    await step(15, 'Check that no error is shown', async () => {
      await expectThat(() => readErrors(page)).toHaveLength(0);
    });

    await step(16, 'Return the text after “Booked:” as booked', async () => {
      result.booked = await readTextAfter(page.getByText('Booked:'), 'Booked:');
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

const noticesByContext = new WeakMap();

/**
 * For `evaluate`. The text that a person can see in an element, or in each of an array of them, through shadow roots
 * and slots, with a line for each block. With `fields`, what is typed in fields counts, and so does a lone tick box.
 */
const visibleText = withTools([visibility], textIn);

/** An empty list has nothing out of order and no row that differs, and proves neither. */
const NO_ITEMS = '(no items)';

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

/** example.com is reserved, so no mail reaches a person. */
function randomEmail({ length = 26 } = {}) {
  return `${randomText({ length: Math.max(1, length - '@example.com'.length) })}@example.com`;
}

/** Lowercase letters, or with `language: 'zh'` common Chinese characters. */
function randomText({ length = 12, language = 'en' } = {}) {
  if (language !== 'zh') return randomFrom('abcdefghijklmnopqrstuvwxyz', length);
  // The first level of GB 2312 holds the characters of everyday use.
  const codes = Array.from({ length }, () => [randomInt(0xb0, 0xd7), randomInt(0xa1, 0xff)]);
  return new TextDecoder('gbk').decode(Uint8Array.from(codes.flat()));
}

function randomFrom(characters, length) {
  return Array.from({ length }, () => characters.charAt(randomInt(characters.length))).join('');
}

/** The date so many days or months from today, in a format such as `dd/mm/yyyy`. */
function dateFromToday({ days = 0, months = 0 } = {}, format = 'yyyy-mm-dd') {
  const now = new Date();
  // A month after 31 January is the end of February.
  const lastDay = new Date(now.getFullYear(), now.getMonth() + months + 1, 0).getDate();
  const date = new Date(now.getFullYear(), now.getMonth() + months, Math.min(now.getDate(), lastDay) + days);
  const padded = (number) => String(number).padStart(2, '0');
  return format
    .replace(/y{4}/i, String(date.getFullYear()))
    .replace(/mm/i, padded(date.getMonth() + 1))
    .replace(/dd/i, padded(date.getDate()));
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

/** Keeps the alerts, toasts and field errors that appear in any tab, since many are gone before a step has settled. */
async function watchNotices(context) {
  const notices = new Map();
  noticesByContext.set(context, notices);
  await context.exposeFunction('__autoE2eNotice', (id, text, marks) => {
    const [isError, isFine, isAlert] = [marks?.isError === true, marks?.isFine === true, marks?.isAlert === true];
    if (notices.size < 200) notices.set(id, { text: String(text).slice(0, 500), isError, isFine, isAlert });
  });
  const parts = [observeChanges, noticesIn, messageMarks, visibleText].map(String).join(', ');
  await context.addInitScript(`(${String(reportNotices)})(${parts}, (...notice) => __autoE2eNotice(...notice))`);
  return notices;
}

/** Runs in the page. Calls `onChange` soon after an element was added, restyled or given new text, in shadow roots too. */
function observeChanges(onChange) {
  const changed = new Set();
  const flush = () => {
    const elements = [...changed].filter((element) => element.isConnected).slice(-300);
    changed.clear();
    elements.forEach(onChange);
  };
  const note = (node) => {
    const element = node instanceof Element ? node : node.parentElement;
    if (element && changed.size === 0) setTimeout(flush, 15);
    if (element) changed.add(element);
  };
  const observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records)
      (type === 'childList' ? [...addedNodes] : [target]).forEach(note);
  });
  const attributeFilter = ['class', 'style', 'hidden', 'open'];
  const watch = (root) => {
    observer.observe(root, { subtree: true, childList: true, characterData: true, attributeFilter });
    root.addEventListener(
      'transitionend',
      ({ target }) => {
        note(target);
      },
      true,
    );
  };
  watch(document);
  addEventListener('beforeunload', flush);
  Element.prototype.attachShadow = new Proxy(Reflect.get(Element.prototype, 'attachShadow'), {
    apply(attach, host, options) {
      const root = Reflect.apply(attach, host, options);
      if (root.mode === 'open') watch(root);
      return root;
    },
  });
}

/** Runs in the page. The notices at, around or inside an element: by role or name, or because they float or are red. */
function noticesIn(changed, { isRed, isNamedError, isMarkedFine }) {
  const names = (element) => `${element.getAttribute('class') ?? ''} ${element.id}`;
  const floats = (element) => !!element && getComputedStyle(element).position === 'fixed';
  const live = '[role=alert], [role=status], output, [aria-live=polite], [aria-live=assertive]';
  const named = /(toast|snackbar|alert|notice|notification|flash|message|msg|error|success|feedback)(\s|$)/i;
  const furniture = 'a, button, nav, header, table, select, [role=menu], [role=listbox], [role=tooltip], [role=button]';
  const isSmall = (element) =>
    element.querySelectorAll('*').length <= 25 &&
    element.querySelectorAll('a, button, li').length <= 2 &&
    !element.querySelector('input, textarea, select, table, [role=dialog]');
  const isNotice = (element) => {
    if (element.matches('body, input, textarea, dialog, [role=dialog]') || !isSmall(element)) return false;
    if (element.matches(live)) return true;
    if (element.closest(furniture)) return false;
    if (named.test(names(element))) return true;
    if (element !== changed || document.readyState === 'loading') return false;
    if (floats(element) || (floats(element.parentElement) && isSmall(element.parentElement))) return true;
    return /\p{L}{2}/u.test(element.textContent) && isRed(getComputedStyle(element).color);
  };

  const around = [changed.closest(live), changed.parentElement, changed].filter((element) => element !== null);
  const inside = changed.querySelectorAll(`${live}, [class*=error], [class*=alert], [class*=toast], [class*=message]`);
  const found = [...new Set([...around, ...inside])].slice(0, 50).filter(isNotice);
  const innermost = found.filter(
    (outer) =>
      !found.some(
        (inner) => inner !== outer && outer.contains(inner) && inner.textContent.trim() === outer.textContent.trim(),
      ),
  );
  return innermost.map((element) => {
    const family = [element, element.parentElement ?? element, ...element.querySelectorAll('*')];
    const { color, backgroundColor } = getComputedStyle(element);
    return {
      element,
      isError: family.some(isNamedError) || isRed(color) || isRed(backgroundColor),
      isFine: family.some(isMarkedFine),
      isAlert: element.closest('[role=alert]') !== null,
    };
  });
}

/** Runs in the page. How sites mark what a message is. */
function messageMarks() {
  const channels = (colour) => colour.match(/[\d.]+/g)?.map(Number) ?? [];
  const namesOf = (element) => `${element.getAttribute('class') ?? ''} ${element.id}`;
  const isGreen = (colour) => {
    const [red = 0, green = 0, blue = 0, alpha = 1] = channels(colour);
    return alpha > 0.5 && green > red + 12 && green > blue + 8;
  };
  return {
    isRed(colour) {
      const [red = 0, green = 0, blue = 0, alpha = 1] = channels(colour);
      return alpha > 0.5 && red > 110 && red > green * 1.8 && red > blue * 1.6 && Math.abs(green - blue) < 60;
    },
    isNamedError: (element) => /(^|[\s_-])(error|danger|invalid|fail(ed|ure)?)\b/i.test(namesOf(element)),
    isMarkedFine(element) {
      const { color, backgroundColor } = getComputedStyle(element);
      const isNamed = /(^|[\s_-])(success|info|ok|positive|primary)\b/i.test(namesOf(element));
      return isNamed || isGreen(color) || isGreen(backgroundColor);
    },
  };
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

/** Runs in the page. Reports each notice as it appears; a new text in the same element replaces the one before. */
function reportNotices(observe, find, marksOf, textOf, report) {
  window.alert = new Proxy(window.alert.bind(window), {
    apply(show, _window, message) {
      report(Math.random(), String(message[0]), { isError: false, isAlert: true });
      show(...message);
    },
  });
  const known = new WeakMap();
  observe((changed) => {
    for (const { element, ...marks } of find(changed, marksOf())) {
      const before = known.get(element) ?? { id: Math.random(), text: '' };
      const text = textOf(element)
        .replace(/^[×✕]\s|\s[×✕]$/, '')
        .replaceAll('\n', ' ');
      known.set(element, { id: before.id, text });
      if (text !== before.text && /[\p{L}\d]/u.test(text) && text.length <= 500) report(before.id, text, marks);
    }
  });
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

/**
 * The page's own heading: the first of the highest level, outside menus, banners, cards and dialogs. With `rank` 1 it is
 * that of the next level, for sites whose highest is their own name.
 */
async function readHeading(page, rank = 0) {
  const heading = await page.evaluateHandle(
    withTools([visibility], ([rules], wanted) => {
      const elsewhere = 'nav, aside, footer, a, li, td, dialog, [role=dialog], [role=navigation], [role=banner]';
      const headings = [...document.querySelectorAll('h1, h2, h3, h4, [role=heading]')].filter(
        (one) => !one.closest(elsewhere) && one.textContent.trim() !== '' && rules().isSeen(one),
      );
      const levelOf = (one) => Number(one.ariaLevel ?? /\d/.exec(one.tagName)?.[0] ?? 2);
      const level = [...new Set(headings.map(levelOf))].sort()[wanted];
      return headings.filter((one) => levelOf(one) === level).slice(0, 1);
    }),
    rank,
  );
  return (await heading.evaluate(visibleText, false)).join('').replaceAll('\n', ' ');
}

/** A later step that looks for nothing would find it anywhere, so an empty text is not kept. */
async function toRemember(reading) {
  const value = String(await reading).replaceAll('\n', ' ');
  if (value.trim() !== '') return value;
  throw Object.assign(new Error('There is nothing to remember: it is empty.'), { lacking: '…', actual: '' });
}

/** The visible text of an element, or what is typed in it. */
async function readText(element) {
  await element.waitFor();
  return (await element.evaluate(visibleText)) || element.evaluate(visibleText, true);
}

/** Whether the cursor is in the element, or in a part of it. */
function hasFocus(element) {
  return element.evaluate((one) => one.contains(one.getRootNode().activeElement));
}

/** Replaces the whole text of a rich-text editor. It keeps its own model of the text, which `fill` goes past. */
async function fillEditor(field, text) {
  // The locator may go by a placeholder, which leaves with the first letter.
  const [editor, { keyboard }] = [await field.elementHandle(), field.page()];
  const letters = (some) => some.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
  const read = () =>
    editor.evaluate((element) => {
      const copy = element.cloneNode(true);
      // Some editors draw their placeholder as a part of the text.
      for (const part of copy.querySelectorAll('[contenteditable=false]')) part.remove();
      return copy.textContent;
    });
  // An editor that reads "1." as the start of a list draws it with a style, and so may lose a little.
  const unmarked = text.replace(/^\s*\d+[.)] /gm, '');
  const holdsText = async () => [text, unmarked].map(letters).includes(letters(await read()));

  await selectAllIn(editor, keyboard);
  if (!text.includes('\n') || !(await pasteInto(editor, text))) await typeOver(keyboard, text);
  // What the model has not taken is undone a moment later.
  await sleep(100);
  if (await holdsText()) return;
  await selectAllIn(editor, keyboard);
  await pasteInto(editor, text);
  if (!(await until(holdsText, 1000)))
    throw Object.assign(new Error('The editor did not take the text.'), { unchanged: true });
}

/** An editor learns of the focus and of the selection a moment after the browser does. */
async function selectAllIn(input, keyboard) {
  await input.focus();
  await sleep(60);
  // The keys would otherwise go to whatever has the focus, such as a dialog over the editor.
  if (!(await input.evaluate((element) => element.contains(element.getRootNode().activeElement))))
    throw Object.assign(new Error('The editor does not take the focus.'), { unchanged: true });
  await keyboard.press('ControlOrMeta+a');
  await sleep(60);
}

/** Whether the editor took the text. The computer's own clipboard is left alone. */
function pasteInto(input, text) {
  return input.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    return !element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

function typeOver(keyboard, text) {
  return text === '' ? keyboard.press('Backspace') : keyboard.insertText(text);
}

/** The error messages that belong to one field. Where it is only marked as wrong, that is "(invalid)". */
function readFieldErrors(field) {
  return field.evaluate(
    withTools([errorsShown, visibility, messageMarks, wording], ([find, ...tools], input) => {
      const fields = 'input:not([type=hidden], [type=radio]), select, textarea, [contenteditable=true]';
      const isOther = (one) => !input.contains(one) && !one.contains(input);
      const others = [...document.querySelectorAll(`${fields}, h1, h2, button`)].filter(
        (one) => isOther(one) && (one.matches(fields) || one.textContent.trim().length > 1),
      );
      const holdsOther = (box) => others.some((other) => box.contains(other));
      const own = [input];
      for (
        let box = input.parentElement;
        box && !holdsOther(box) && !box.matches('form, body');
        box = box.parentElement
      )
        own.push(box);
      for (
        let next = own.at(-1)?.nextElementSibling;
        next && !holdsOther(next) && !next.matches('label');
        next = next.nextElementSibling
      )
        own.push(next);
      const ids = ['aria-describedby', 'aria-errormessage'].flatMap(
        (name) => input.getAttribute(name)?.split(' ') ?? [],
      );
      own.push(...ids.flatMap((id) => document.getElementById(id) ?? []));

      const label = input.labels?.[0]?.textContent
        .replace(/[*:：]/g, '')
        .trim()
        .toLowerCase();
      const errors = find(tools).filter(
        ({ element, text }) =>
          own.some((part) => part.contains(element)) ||
          (label && !element.matches(fields) && text.toLowerCase().includes(label)),
      );
      return errors.map(({ text }) => text);
    }),
  );
}

/** Runs in the page. The messages that are errors by their name, colour, role or words, and the fields marked as wrong. */
function errorsShown([rules, marks, words]) {
  const { isSeen } = rules();
  const { isRed, isNamedError, isMarkedFine } = marks();
  const { tellsOfTrouble, tellsOfSuccess, callsItselfError } = words();
  const fields = 'input, select, textarea';
  const furniture = 'a, button, label, nav, td, th, option, [role=button], [role$=cell], [class*=badge], [class*=tag]';
  const isMessageBox = (one) =>
    one.matches('[role^=alert], [role=status], output, [aria-live=polite], [aria-live=assertive]') ||
    /(toast|snackbar|alert|notice|notification|flash|message|msg|feedback)(\s|$)/i.test(
      one.getAttribute('class') ?? '',
    );
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((one) => [one, ...(one.shadowRoot ? within(one.shadowRoot) : [])]);
  const around = (one, levels, goesOn) =>
    one && levels > 0 && goesOn(one) ? [one, ...around(one.parentElement, levels - 1, goesOn)] : [];

  const asField = (element) => {
    const boxes = around(element, 4, (box) => box.querySelectorAll(fields).length <= 1 && !box.matches('form, body'));
    const isNamed = (box) =>
      !box.matches('.ng-untouched.ng-pristine') &&
      [...box.classList].some((name) => /^(?!no-)([\w-]+[-_])?(error|invalid|danger)$/i.test(name));
    const isMarked = element.matches('[aria-invalid=true], :user-invalid') || boxes.some(isNamed);
    const text = element.validationMessage || '(invalid)';
    return isMarked && isSeen(element) ? { text, isDoubtful: false } : undefined;
  };
  const asMessage = (element) => {
    const own = [...element.childNodes].map((node) => (node instanceof Text ? node.data : '')).join('');
    if (!/\p{L}{2}/u.test(own) || element.matches('script, style')) return undefined;
    const boxes = around(element, 4, (box) => box.textContent.length < 500 && !box.querySelector(`${fields}, table`));
    const box = boxes.findLast(isMessageBox);
    const family = box ? [...boxes, ...box.querySelectorAll('i, svg, [class*=icon]')] : boxes;
    const isFurniture =
      element.closest(box ? 'a, button' : furniture) && !element.matches('label.error, [class*=feedback]');
    if (isFurniture || !isSeen(element)) return undefined;
    const text = element.textContent.replace(/\s+/g, ' ').trim();
    const colours = (box ? boxes : [element]).map((one) => getComputedStyle(one));
    const looksRed = colours.some((style) => isRed(style.color) || (box && isRed(style.backgroundColor)));
    if (family.some(isNamedError) || (box && looksRed)) return { text, isDoubtful: false };
    if (callsItselfError(text)) return { text, isDoubtful: false };
    if (family.some(isMarkedFine) || !(box ?? looksRed)) return undefined;
    if (tellsOfTrouble(text)) return { text, isDoubtful: false };
    const isByField = around(element, 3, (one) => !one.matches('body, li')).some((one) => one.querySelector(fields));
    const isSuspect = box ? element.closest('[role=alert]') && !tellsOfSuccess(box.textContent) : isByField;
    return isSuspect ? { text, isDoubtful: true } : undefined;
  };

  const [load] = performance.getEntriesByType('navigation');
  const status = load?.responseStatus ?? 0;
  return [
    ...(status >= 500
      ? [{ element: document.documentElement, text: `HTTP ${String(status)}`, isDoubtful: false }]
      : []),
    ...within(document.body ?? document).flatMap((element) => {
      const error = element.matches(`${fields}, [aria-invalid=true]`) ? asField(element) : asMessage(element);
      return error ? { ...error, element } : [];
    }),
  ];
}

/**
 * Runs in the page. Decides for a message that the site has not marked in any way. Scripts carry this, and can import
 * no language, so the words of each are here.
 */
function wording() {
  const denied = /\b(no|0|without( any)?) (errors?|fail\w+)\b|\bcan(not|['’]t) be undone|[没无]有?(报错|错误|异常)/gi;
  const trouble =
    /\b(errors?|fail(ed|ure|s)?|invalid|incorrect|wrong|denied|declined|rejected|unavailable|unable|expired|timed out|oops|sorry|try again|(could|can|did|was|were) ?(not|n?['’]t))\b|错误|失败|无效|不正确|有误|异常|出错|无法|未能|拒绝|超时|繁忙|抱歉|重试/i;
  const success =
    /(?<!\b(not|already) (been )?)\b(success\w*|saved|added|created|updated|deleted|removed|sent|submitted|placed|confirmed|completed?|thanks?|welcome|copied)\b|(?<![不未])成功|感谢|欢迎|已(保存|添加|加入|创建|更新|删除|发送|提交|复制)/i;
  const noItems =
    /^\W*(no (\w+ ){0,3}(found|yet|available|to (show|display)|results?|items?|data|records?|match\w*)|nothing (found|here|to show))\b|^(暂无|没有找到|未找到|无数据|没有(相关|匹配|数据))/i;
  return {
    tellsOfTrouble: (text) => trouble.test(text.replace(denied, '')),
    tellsOfSuccess: (text) => success.test(text),
    callsItselfError: (text) => /^\W?\s*(error( \d+)?|错误|出错了?)\s*([:：!！]\s*[^\s0]|$)/i.test(text),
    tellsOfNoItems: (text) => noItems.test(text.trim()),
  };
}

async function outOfOrder(page, reading, ordering) {
  return faultsOfOrder(await reading, await languageOfPage(page), ordering);
}

/** The neighbours that stand the wrong way round. Items with no letter or digit, such as a dash, may stand anywhere. */
function faultsOfOrder(texts, language, { as, order }) {
  const items = texts.filter((text) => /[\p{L}\d]/u.test(text));
  if (items.length === 0) return [NO_ITEMS];
  const faultsBy = (compare) =>
    items.slice(1).flatMap((item, at) => {
      const rise = compare(item, items[at] ?? '') * (order === 'ascending' ? 1 : -1);
      return rise >= 0 ? [] : `${items[at] ?? ''} → ${item}`;
    });
  if (as === 'number') return faultsBy((a, b) => amountIn(a, language) - amountIn(b, language));
  if (as === 'date') {
    const dayFirst = items.some((text) => /(?<!\d)(1[3-9]|[23]\d)[-/]\d\d?[-/]\d{4}/.test(text)) || undefined;
    return faultsBy((a, b) => momentIn(a, language, dayFirst) - momentIn(b, language, dayFirst));
  }
  // Sites sort words by the language's rules or by character code, and both are in order.
  const ways = [
    new Intl.Collator(language, { numeric: true }).compare,
    (a, b) => Number(a.toLowerCase() > b.toLowerCase()) - Number(a.toLowerCase() < b.toLowerCase()),
  ];
  return ways.map(faultsBy).sort((a, b) => a.length - b.length)[0] ?? [];
}

/** The number in a text, as the language writes numbers. Of several, it is the one with a currency sign or the first. */
function amountIn(text, language) {
  const sample = new Intl.NumberFormat(language).format(12345.6);
  const space = /\s/.test(sample) ? ' \\d{3}(?!\\d)' : ' \\d{3}(?=,\\d\\d?(?!\\d))';
  const pattern = `(?:(?<![\\p{L}\\d])-(?:[A-Z]{1,3}(?=\\p{Sc}| ?\\d) ?)?|(?<=(?:^|\\s)(?:EUR|USD|CHF|GBP))-|\\((?=\\p{Sc}?[\\d.,]+\\.\\d\\d\\)))?(?:\\p{Sc} ?-?)?(\\d+(?:[.,'’]\\d+|${space})*) ?(\\p{Sc}|\\p{L}*)`;
  const found = [...text.normalize('NFKC').replace(/[−–]/g, '-').matchAll(new RegExp(pattern, 'gu'))];
  const [whole, digits, suffix = ''] = found.find(([one]) => /\p{Sc}/u.test(one)) ?? found[0] ?? [];
  if (!whole || !digits) return Number.NaN;

  const marks = digits.match(/\D/g) ?? [];
  const last = marks.at(-1) ?? '';
  // Only a lone mark before three digits, as in 1.234, needs the language to say what it is.
  const isDoubtful = marks.length === 1 && /^[1-9]\d{0,2}\D\d{3}$/.test(digits);
  const isDecimal =
    /[.,]/.test(last) && (isDoubtful ? sample.at(-2) === last : marks.indexOf(last) === marks.length - 1);
  const cut = isDecimal ? digits.lastIndexOf(last) : digits.length;
  const amount = Number(`${digits.slice(0, cut).replace(/\D/g, '')}.${digits.slice(cut + 1)}0`);
  return Number((amount * scaleOf(suffix, language) * (/[-(]/.test(whole) ? -1 : 1)).toPrecision(15));
}

/** What a suffix such as k or MB multiplies by. A language's own short forms for large numbers count too. */
function scaleOf(suffix, language) {
  const scales = new Map(Object.entries({ k: 1e3, K: 1e3, M: 1e6, kB: 1e3, KB: 1e3, MB: 1e6, GB: 1e9, TB: 1e12 }));
  const isIdeograph = /^\p{Script=Han}/u.test(suffix);
  const short = new Intl.NumberFormat(isIdeograph ? 'zh' : language, { notation: 'compact' });
  for (const scale of [1e3, 1e4, 1e6, 1e8, 1e9]) {
    const [one, ...rest] = short.formatToParts(scale);
    const word = rest.find(({ type }) => type === 'compact')?.value.replace('.', '');
    if (word && one?.value === '1') scales.set(word, scale);
  }
  return scales.get(isIdeograph ? suffix.charAt(0) : suffix) ?? 1;
}

/**
 * A date and its time as one number that sorts as they do: 20260305.143 is 5 March 2026 at 14:30. `dayFirst` overrules
 * the language for a date such as 05/03/2026.
 */
function momentIn(text, language, dayFirst) {
  const plain = text.normalize('NFKC');
  const [clock = '', hour = '0', minute = '0', second = '0', half] =
    /T?(\d\d?):(\d\d)(?::(\d\d))?(?:\s?([ap])\.?m\b)?/i.exec(plain) ?? [];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const rest = plain.replace(clock, '');

  const yearFirst = /(?<!\d)(\d{4}) ?[-/.\p{Script=Han}] ?(\d\d?) ?[-/.\p{Script=Han}] ?(\d\d?)(?!\d)/u.exec(rest);
  const yearLast = /(?<!\d)(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/.exec(rest);
  const [named, others = ''] = (yearFirst ?? yearLast) ? [] : (withoutMonthName(rest, language) ?? []);
  let parts = yearFirst?.slice(1);
  if (!parts && yearLast) {
    const [, one = '', mark, two = '', year = ''] = yearLast;
    const isUsual = mark === '.' || new Intl.DateTimeFormat(language).formatToParts()[0]?.type === 'day';
    const startsWithDay = Number(one) > 12 || (Number(two) <= 12 && (dayFirst ?? isUsual));
    parts = [year.padStart(4, '20'), ...(startsWithDay ? [two, one] : [one, two])];
  } else if (named) {
    const year = /\d{4}/.exec(others)?.[0] ?? String(new Date().getFullYear());
    parts = [year, String(named), /(?<!\d)\d\d?(?!\d)/.exec(others)?.[0] ?? ''];
  }
  const [year = 0, month = 0, day = 0] = parts?.map(Number) ?? [];
  if (parts ? month < 1 || month > 12 || day < 1 || day > 31 : !clock) return Number.NaN;
  return year * 1e4 + month * 100 + day + (hours * 1e4 + Number(minute) * 100 + Number(second)) / 1e6;
}

/** The month that a text names in this language or in English, from 1, and the text without it. */
function withoutMonthName(text, language) {
  const names = [language, 'en'].flatMap((locale) =>
    ['long', 'short'].flatMap((month) => {
      const format = new Intl.DateTimeFormat(locale, { month });
      return Array.from({ length: 12 }, (_, at) => format.format(new Date(2000, at)).replace('.', ''));
    }),
  );
  for (const [at, name] of [...names, 'Sept'].entries()) {
    const rest = text.replace(new RegExp(`(?<![a-z\\d])${name}(?![a-z])`, 'i'), ' ');
    if (rest !== text) return [at === names.length ? 9 : (at % 12) + 1, rest];
  }
  return undefined;
}

/** The language that the page says it is in, or English. */
async function languageOfPage(page) {
  const declared = await page.evaluate(() => document.documentElement.lang.replace('_', '-'));
  try {
    return Intl.getCanonicalLocales(declared)[0] ?? 'en';
  } catch {
    return 'en';
  }
}

/** The cells of a column, without the row that has the cell `except`. */
async function readColumn(table, column, { except = '' } = {}) {
  const cells = (await readTable(table, [column])).flatMap((row) => Object.values(row));
  const rows = except === '' ? [] : await readTable(table);
  return cells.filter((_, at) => !Object.values(rows[at] ?? {}).includes(except));
}

/** The rows of a table, as objects keyed by heading. With `columns`, only those. */
async function readTable(table, columns) {
  await table.waitFor({ state: 'attached' });
  const cells = await table.evaluateHandle(withTools([tables, visibility], tableCells));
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

/** Runs in the page. What the parts of a table or an ARIA grid are. */
function tables() {
  const isCell = (element) =>
    element.matches('td, th, [role=cell], [role=gridcell], [role=columnheader], [role=rowheader]');
  const outermost = (scope, test) =>
    [...(scope.shadowRoot?.children ?? []), ...scope.children].flatMap((child) =>
      test(child) ? [child] : outermost(child, test),
    );
  const cellsOf = (row) => outermost(row, isCell).filter((cell) => getComputedStyle(cell).display !== 'none');
  const namesColumn = (cell) => cell.matches('th, [role=columnheader]');
  const isHeadingRow = (row) =>
    row.matches('thead > *') || (!row.matches('tfoot > *') && outermost(row, isCell).every(namesColumn));

  const layOut = (rows) => {
    const grid = rows.map(() => []);
    for (const [top, row] of rows.entries()) {
      for (const cell of cellsOf(row)) {
        const { rowSpan = 1, colSpan = 1 } = cell;
        let left = 0;
        while (grid[top]?.[left]) left++;
        for (const line of grid.slice(top, top + Math.max(rowSpan, 1)))
          for (let x = 0; x < colSpan; x++) line[left + x] = cell;
      }
    }
    return grid;
  };
  // Fixed columns are drawn as narrower copies of the table, and a sticky heading as a table of its own.
  const widestPart = (rows) => {
    const tableOf = (row) => row.closest('table');
    const parts = [...new Set(rows.map(tableOf))].map((table) => layOut(rows.filter((row) => tableOf(row) === table)));
    const width = (grid) => grid.reduce((most, line) => Math.max(most, new Set(line).size), 0);
    return parts.sort((a, b) => width(b) - width(a))[0] ?? [];
  };

  const gridOf = (root, counts, needsHeadings = false) => {
    const rows = outermost(root, (element) => element.matches('tr, [role=row]')).filter(
      (row) =>
        !row.matches('tfoot > *') &&
        (getComputedStyle(row).display === 'contents' ? cellsOf(row).some(counts) : counts(row)),
    );
    // The corner above the names of the rows may be an empty plain cell.
    const hasCorner = (row) =>
      !!row.querySelector('th') && cellsOf(row).every((cell) => namesColumn(cell) || !cell.textContent.trim());
    const headingRows = rows.filter((row, index) => isHeadingRow(row) || (index === 0 && hasCorner(row)));
    const head = widestPart(headingRows);
    const body = widestPart(rows.filter((row) => !headingRows.includes(row)));

    // The last row of headings that has words names the columns; a row of filter fields may follow it.
    const isTitled = (line) =>
      line.some((cell) => cell.textContent.trim() !== '' && !cell.querySelector('select, input:not([type=checkbox])'));
    const headings = head.findLast(isTitled) ?? head[0] ?? (needsHeadings ? body.shift() : undefined) ?? [];
    // One cell across the table says "No data", or heads a group.
    const isData = (line) => new Set(line).size > 1 || (headings.length <= 1 && line.length === 1);
    return { headings, rows: body.filter(isData) };
  };
  return { isCell, cellsOf, isHeadingRow, gridOf };
}

/** Runs in the page. The cells of a table or grid as a rectangle, with the headings first. */
function tableCells([parts, rules], root) {
  const { headings, rows } = parts().gridOf(root, rules().isSeen, true);
  return [headings, ...rows];
}

/** The items that speak against every, none or some of them being as the rule says. */
async function itemsAgainst(page, reading, rule) {
  const [items, language] = await Promise.all([reading, languageOfPage(page)]);
  if (items.length === 0) return [NO_ITEMS];
  const fits = (item) => {
    if (rule.is !== undefined) return textPattern(rule.is, { whole: true }).test(item);
    if (rule.contains !== undefined) return textPattern(rule.contains).test(item);
    const size = rule.as === 'date' ? Math.floor(momentIn(item, language)) : amountIn(item, language);
    const { equalTo = size, lessThan = Infinity, atMost = Infinity, moreThan = -Infinity, atLeast = -Infinity } = rule;
    return size === equalTo && size < lessThan && size <= atMost && size > moreThan && size >= atLeast;
  };
  if (rule.which === 'some') return items.some(fits) ? [] : items;
  return items.filter((item) => fits(item) !== (rule.which === 'every'));
}

/** The number in a text of the page. Where there is none it fails, so that no comparison holds by default. */
async function readNumber(page, reading) {
  const text = String(await reading);
  const amount = amountIn(text, await languageOfPage(page));
  if (Number.isNaN(amount)) throw Object.assign(new Error(`There is no number in "${text}".`), { actual: text });
  return amount;
}

/** The sum of the numbers in some texts of the page. Those without a digit, such as a dash, add nothing. */
async function readSum(page, reading) {
  const language = await languageOfPage(page);
  const amounts = (await reading).filter((text) => /\d/.test(text)).map((text) => amountIn(text, language));
  if (amounts.length === 0) throw Object.assign(new Error('There are no numbers to add up.'), { actual: '' });
  return Number(amounts.reduce((sum, amount) => sum + amount).toPrecision(15));
}

function forgetNotices(page) {
  noticesByContext.get(page.context())?.clear();
}

async function asLines(reading) {
  return (await reading).join('\n');
}

/** The title of each dialog that is open in the page, or else its first words. */
async function readDialogTitles(page) {
  return page.evaluate(
    withTools([visibility], ([rules]) => {
      const { isSeen } = rules();
      const style = (one) => getComputedStyle(one);
      const isBackdrop = (one) =>
        one.clientWidth >= innerWidth * 0.95 &&
        one.clientHeight >= innerHeight * 0.95 &&
        /, 0\.\d+\)$/.test(style(one).backgroundColor);
      const all = [...document.querySelectorAll('body *')];
      const floating = all.filter((one) => style(one).position === 'fixed' && isSeen(one));
      const middle = document.elementFromPoint(innerWidth / 2, innerHeight / 2);
      const isDialog = (one) =>
        one.matches('dialog[open], [role=dialog], [role=alertdialog], [aria-modal=true]') ||
        (/modal|dialog|drawer|popup|layer-page/i.test(one.getAttribute('class') ?? '') &&
          /fixed|absolute/.test(style(one).position)) ||
        (/(modal|dialog|drawer)( |$)/i.test(one.getAttribute('class') ?? '') && !!one.querySelector('button, input')) ||
        (floating.includes(one) && one.contains(middle) && floating.some(isBackdrop));
      const words = (one) => one?.innerText?.trim() ?? '';
      const open = [...all, ...all.flatMap((one) => [...(one.shadowRoot?.querySelectorAll('*') ?? [])])].filter(
        (one) =>
          isDialog(one) &&
          isSeen(one) &&
          [...one.children, one].some((part) => isSeen(part) && (words(part) || one.ariaLabel)),
      );
      return open
        .filter((one) => !open.some((inner) => inner !== one && one.contains(inner)))
        .map((dialog) => {
          const title = dialog.querySelector('h1, h2, h3, h4, h5, h6, [role=heading], [class*=title]');
          return (words(title) || dialog.ariaLabel || words(dialog)).split('\n', 1).join('').slice(0, 120);
        });
    }),
  );
}

/** The texts of the errors. `besides` are doubtful ones that the tester has called harmless, whatever their numbers. */
async function readErrors(page, { besides = [] } = {}) {
  const gist = (text) => text.replace(/[\d\s]+/g, '');
  const errors = await findErrors(page);
  return errors
    .filter(({ text, isDoubtful }) => !isDoubtful || !besides.map(gist).includes(gist(text)))
    .map(({ text }) => text);
}

/** The errors that the page shows, and those that came and went since the last action. */
async function findErrors(page) {
  const inFrame = withTools([errorsShown, visibility, messageMarks, wording], ([find, ...tools]) =>
    find(tools).map(({ text, isDoubtful }) => ({ text, isDoubtful })),
  );
  const inner = page.mainFrame().childFrames();
  const shown = await Promise.all([
    page.evaluate(inFrame),
    ...inner.map((frame) =>
      frame
        .locator(':root')
        .evaluate(inFrame, null, { timeout: 1000 })
        .catch(() => []),
    ),
  ]);
  const { tellsOfTrouble, tellsOfSuccess } = wording();
  const passed = noticesOf(page).flatMap(({ text, isError, isFine, isAlert }) => {
    if (isError || (!isFine && tellsOfTrouble(text))) return [{ text, isDoubtful: !tellsOfTrouble(text) }];
    return isAlert && !isFine && !tellsOfSuccess(text) ? [{ text, isDoubtful: true }] : [];
  });
  return [...new Map([...passed, ...shown.flat()].map((error) => [error.text, error])).values()];
}

function noticesOf(page) {
  return [...(noticesByContext.get(page.context())?.values() ?? [])];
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
