#!/usr/bin/env node
// order: a browser test recorded with Auto E2E.
// Usage: node order.mjs '{"buyer":"…"}'
// Set AUTO_E2E_HEADED=1 to watch it, or AUTO_E2E_BROWSER to the path of the browser to use.

import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from 'playwright';

/**
 * @param {object} params
 * @param {string} params.buyer Buyer
 * @param {string} [params.coupon] Coupon
 * @param {string} [params.password] Password (secret; or set AUTO_E2E_SECRET_PASSWORD)
 */
export default async function run(params = {}) {
  params = requireParams(params, {
    required: ['buyer', 'password'],
    defaults: { coupon: 'SPRING', password: process.env.AUTO_E2E_SECRET_PASSWORD },
  });

  const step = numberedSteps(28, [params.password]);
  const result = { downloadedFiles: [] };
  const browser = await launchBrowser();
  try {
    const page = await newPage(browser);
    await watchNotices(page.context());

    await step(0, 'Go to http://127.0.0.1:44195/index.html', async () => {
      await page.goto('http://127.0.0.1:44195/index.html', { waitUntil: 'domcontentloaded' });
      await settle(page);
    });

    await step(1, 'Click No thanks, if it is there', async () => {
      if (await appears(page.getByRole('button', { name: 'No thanks' }))) {
        await page.getByRole('button', { name: 'No thanks' }).click();
        await settle(page);
      }
    });

    await step(2, 'Click accept, if it is there', async () => {
      if (await appears(page.getByRole('button', { name: 'accept' }).first())) {
        await page.getByRole('button', { name: 'accept' }).first().click();
        await settle(page);
      }
    });

    await step(3, 'Type “{buyer}” into Buyer', async () => {
      await page.getByRole('textbox', { name: 'Buyer' }).clear();
      await page.getByRole('textbox', { name: 'Buyer' }).pressSequentially(params.buyer);
      await settle(page);
    });

    await step(4, 'Type “{coupon}” into Coupon', async () => {
      await page.getByRole('textbox', { name: 'Coupon' }).clear();
      await page.getByRole('textbox', { name: 'Coupon' }).pressSequentially(params.coupon);
      await settle(page);
    });

    await step(5, 'Type “{password}” into Password', async () => {
      await page.getByRole('textbox', { name: 'Password' }).clear();
      await page.getByRole('textbox', { name: 'Password' }).pressSequentially(params.password);
      await settle(page);
    });

    await step(6, 'Clear Memo', async () => {
      await page.getByRole('textbox', { name: 'Memo' }).clear();
      await settle(page);
    });

    await step(7, 'Choose “Rome” in City', async () => {
      await page.getByRole('combobox', { name: 'City' }).selectOption({ label: 'Rome' });
      await settle(page);
    });

    await step(8, 'Choose “Large” in Size', async () => {
      await pick(
        page.getByRole('combobox', { name: 'Size' }),
        page.getByRole('option', { name: 'Large', exact: true }),
      );
      await settle(page);
    });

    await step(9, 'Tick Gift wrap', async () => {
      await page.getByRole('checkbox', { name: 'Gift wrap' }).check();
      await settle(page);
    });

    await step(10, 'Untick Newsletter', async () => {
      await page.getByRole('checkbox', { name: 'Newsletter' }).uncheck();
      await settle(page);
    });

    await step(11, 'Press Enter in Buyer', async () => {
      await page.getByRole('textbox', { name: 'Buyer' }).press('Enter');
      await settle(page);
    });

    await step(12, 'Hover over Tips', async () => {
      await page.getByRole('button', { name: 'Tips', exact: true }).hover();
      await settle(page);
    });

    await step(13, 'Double-click Zoom', async () => {
      await page.getByRole('button', { name: 'Zoom', exact: true }).dblclick();
      await settle(page);
    });

    await step(14, 'Right-click Options', async () => {
      await page.getByRole('button', { name: 'Options', exact: true }).click({ button: 'right' });
      await settle(page);
    });

    await step(15, 'Click Copy', async () => {
      forgetNotices(page);
      await page.getByRole('button', { name: 'Copy', exact: true }).click();
      await settle(page);
    });

    await step(16, 'Check that the message “Copied to the list” appears', async () => {
      await expectThat(() => readNotices(page)).toContainText('Copied to the list');
    });

    await step(17, 'Click Warn, then close the alert', async () => {
      answerDialogs(page, [{ accept: true }]);
      await page.getByRole('button', { name: 'Warn', exact: true }).click();
      await settle(page);
    });

    await step(18, 'Click Empty bin, then answer Cancel', async () => {
      answerDialogs(page, [{ accept: false }]);
      await page.getByRole('button', { name: 'Empty bin' }).click();
      await settle(page);
    });

    await step(19, 'Click Greet, then answer “Bo”', async () => {
      answerDialogs(page, [{ accept: true, text: 'Bo' }]);
      await page.getByRole('button', { name: 'Greet', exact: true }).click();
      await settle(page);
    });

    await step(20, 'Click Price list', async () => {
      result.downloadedFiles.push(await keepDownload(
        page,
        () => page.getByRole('link', { name: 'Price list' }).click(),
      ));
      await settle(page);
    });

    await step(21, 'Upload invoice.txt with Attachment', async () => {
      await upload(page.getByLabel('Attachment'), ['/tmp/auto-e2e-release/workspace/invoice.txt']);
      await settle(page);
    });

    await step(22, 'Drag Parcel to Van', async () => {
      await page
        .getByRole('button', { name: 'Parcel', exact: true })
        .dragTo(page.getByRole('button', { name: 'Van', exact: true }), { steps: 10 });
      await settle(page);
    });

    await step(23, 'Click Pay now', async () => {
      await page.getByTitle('Payment', { exact: true }).contentFrame().getByRole('button', { name: 'Pay now' }).click();
      await settle(page);
    });

    await step(24, 'Check that Refund is not enabled', async () => {
      await expectThat(() => isEnabled(page.getByRole('button', { name: 'Refund', exact: true }))).toBe(false);
    });

    await step(25, 'Scroll to Small print', async () => {
      await page.getByRole('heading', { name: 'Small print' }).scrollIntoViewIfNeeded();
      await settle(page);
    });

    await step(26, 'Scroll to the top', async () => {
      await scroll(page, 'top');
      await settle(page);
    });

    await step(27, 'Click Report', async () => {
      await page.getByRole('link', { name: 'Report', exact: true }).click();
      await settle(page);
    });

    await step(28, 'Return the text of Journal as journal', async () => {
      result.journal = await readText(page.getByText('Journal').locator('+ dd'));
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

/** Keeps the alerts, toasts and field errors that appear in any tab, since many are gone before a step has settled. */
async function watchNotices(context) {
  const notices = new Map();
  noticesByContext.set(context, notices);
  await context.exposeFunction('__autoE2eNotice', (id, text, isError) => {
    if (notices.size < 200) notices.set(id, { text: String(text).slice(0, 500), isError: isError === true });
  });
  const parts = [observeChanges, noticesIn, visibleText].map(String).join(', ');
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
function noticesIn(changed) {
  const names = (element) => `${element.getAttribute('class') ?? ''} ${element.id}`;
  const isRed = (color) => {
    const [red = 0, green = 0, blue = 0, alpha = 1] = color.match(/[\d.]+/g)?.map(Number) ?? [];
    return alpha > 0.5 && red > 110 && red > green * 1.8 && red > blue * 1.6 && Math.abs(green - blue) < 60;
  };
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
    const isNamedError = family.some((one) => /(^|[\s_-])(error|danger|invalid|fail(ed|ure)?)\b/i.test(names(one)));
    const { color, backgroundColor } = getComputedStyle(element);
    return { element, isError: isNamedError || isRed(color) || isRed(backgroundColor) };
  });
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

/** Runs in the page. Reports each notice as it appears; a new text in the same element replaces the one before. */
function reportNotices(observe, find, textOf, report) {
  const known = new WeakMap();
  observe((changed) => {
    for (const { element, isError } of find(changed)) {
      const before = known.get(element) ?? { id: Math.random(), text: '' };
      const text = textOf(element)
        .replace(/^[×✕]\s|\s[×✕]$/, '')
        .replaceAll('\n', ' ');
      known.set(element, { id: before.id, text });
      if (text !== before.text && /[\p{L}\d]/u.test(text) && text.length <= 500) report(before.id, text, isError);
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

/** Whether something that is only sometimes there turns up within a moment. */
function appears(element, timeout = 1000) {
  return until(() => isShown(element).catch(() => false), timeout);
}

/** Unlike Playwright's `isVisible`, this takes an element that has faded out for hidden. */
function isShown(element) {
  return element
    .filter({ visible: true })
    .evaluateAll((all) => all.some((one) => one.checkVisibility({ opacityProperty: !one.matches('input') })));
}

/** Chooses from a dropdown that the site draws itself. With `search`, the list is narrowed first. */
async function pick(dropdown, option, search) {
  const open = async () => {
    // A field is often overlaid by the text of its current value, and a person clicks on whichever is on top.
    const isOverlaid = await dropdown.evaluate((element) => {
      element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
      const { x, y, width, height } = element.getBoundingClientRect();
      const top = element.getRootNode().elementFromPoint(x + width / 2, y + height / 2);
      let box = element;
      while (box && !box.contains(top)) box = box.parentElement;
      return box !== null && box !== element && box.getBoundingClientRect().height < 80;
    });
    await dropdown.click({ force: isOverlaid });
    if (search === undefined) return;
    const box = dropdown.page().locator('input:focus:not([readonly])');
    if (await until(() => box.isVisible(), 500)) await box.clear();
    await dropdown.page().keyboard.type(search);
  };

  if (!(await isShown(option))) {
    await dropdown.waitFor();
    await open();
    // If the list was open already, that click closed it.
    const isClosed = () =>
      dropdown.evaluateAll(
        (all) => !all.some((one) => one.matches('[aria-expanded=true], :has([aria-expanded=true])')),
      );
    if (!(await until(() => isShown(option), 2000)) && (await isClosed()) && (await dropdown.isVisible())) await open();
  }
  await option.click();
}

function forgetNotices(page) {
  noticesByContext.get(page.context())?.clear();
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

/** The notices since `forgetNotices`, and whatever the page shows now. */
async function readNotices(page) {
  const notices = noticesByContext.get(page.context())?.values() ?? [];
  return [...Array.from(notices, ({ text }) => text), await readPage(page)].join('\n');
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

/** Answers the next `alert`, `confirm` and `prompt` boxes, in order. */
function answerDialogs(page, answers) {
  page.removeAllListeners('dialog');
  page.on('dialog', (dialog) => {
    const answer = dialog.type() === 'beforeunload' ? { accept: true } : answers.shift();
    (answer?.accept ? dialog.accept(answer.text ?? dialog.defaultValue()) : dialog.dismiss()).catch(() => undefined);
  });
}

/** Does something that downloads a file, keeps the file in `downloads` beside this script, and gives its name. */
async function keepDownload(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const name = download.suggestedFilename();
  await download.saveAs(join(dirname(fileURLToPath(import.meta.url)), 'downloads', name));
  return name;
}

/** Attaches files through a file input, or through a button that opens one. */
async function upload(control, paths) {
  const files = paths.map(findFile);
  if (await control.evaluate((element) => element.matches('input[type=file]'))) return control.setInputFiles(files);
  const [chooser] = await Promise.all([control.page().waitForEvent('filechooser'), control.click()]);
  await chooser.setFiles(files);
}

/** A file where it was when recorded, or else one of the same name beside this script or in `files` there. */
function findFile(path) {
  const here = dirname(fileURLToPath(import.meta.url));
  const name = path.replace(/^.*[\\/]/, '');
  const found = [path, join(here, name), join(here, 'files', name)].find((file) => existsSync(file));
  if (!found) throw new Error(`There is no file ${path}, and no ${name} in ${here}.`);
  return found;
}

/** Unlike Playwright's `isEnabled`, this also knows controls that are only styled as disabled. */
function isEnabled(control) {
  return control.evaluate((element) => {
    const classes = [...element.classList, ...(element.closest('li')?.classList ?? [])];
    const isStyledOff = classes.some((name) => /^(?!not?-)([\w-]+[-_])?disabled$/.test(name));
    return !isStyledOff && !element.matches(':disabled, [disabled]') && !element.closest('[aria-disabled=true]');
  });
}

/** Scrolls the page, or its largest scrolling part when the page itself is fixed. */
async function scroll(page, direction) {
  await page.evaluate((where) => {
    const root = document.scrollingElement ?? document.documentElement;
    const overflows = (element) => element.scrollHeight > element.clientHeight + 1;
    const panes = overflows(root)
      ? []
      : [...document.querySelectorAll('*')].filter(
          (one) => overflows(one) && /auto|scroll/.test(getComputedStyle(one).overflowY),
        );
    const [pane = root] = panes.sort((a, b) => b.clientWidth * b.clientHeight - a.clientWidth * a.clientHeight);
    const distance = where === 'up' || where === 'down' ? pane.clientHeight * 0.8 : pane.scrollHeight;
    pane.scrollBy({ top: where === 'up' || where === 'top' ? -distance : distance, behavior: 'instant' });
  }, direction);
}

/** The visible text of an element, or what is typed in it. */
async function readText(element) {
  await element.waitFor();
  return (await element.evaluate(visibleText)) || element.evaluate(visibleText, true);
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
