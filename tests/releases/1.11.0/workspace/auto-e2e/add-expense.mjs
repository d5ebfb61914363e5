#!/usr/bin/env node
// A browser test recorded with Auto E2E. Usage: node add-expense.mjs '{"amount":"…"}'
// Where a shell mangles quotes, as on Windows, put that JSON into AUTO_E2E_PARAMS instead.
// Set AUTO_E2E_HEADED=1 to watch it, AUTO_E2E_BASE_URL for another site, or AUTO_E2E_BROWSER to the browser to use.

import { existsSync, realpathSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright';
import { expect as baseExpect } from 'playwright/test';

/**
 * @param {object} params
 * @param {string} params.amount Amount
 */
export default async function run(params = {}) {
  params = requireParams(params, { required: ['amount'] });

  const site = siteFor('http://127.0.0.1:34285/index.html');
  const result = {};
  const browser = await launchBrowser();
  try {
    const device = { locale: 'en-US', timezoneId: 'UTC', viewport: { width: 1280, height: 800 } };
    const context = await browser.newContext({ ...device, permissions: ['clipboard-write'] });
    context.setDefaultTimeout(TIMEOUT_MS);
    context.setDefaultNavigationTimeout(TIMEOUT_MS * 2);
    const settle = settler(context, () => sleep(Number(process.env.AUTO_E2E_SETTLE_MS ?? 1000)));
    const page = await context.newPage();
    const step = numberedSteps(5, () => page);

    await step(0, 'Go to http://127.0.0.1:34285/index.html', async () => {
      await page.goto(`${site}/index.html`, { waitUntil: 'domcontentloaded' });
      await settle(page);
    });

    await step(1, 'Type “{amount}” into Amount', async () => {
      await page.getByRole('textbox', { name: 'Amount' }).fill(params.amount);
      await settle(page);
    });

    await step(2, 'Click Add expense', async () => {
      await page.getByRole('button', { name: 'Add expense' }).click();
      await settle(page);
    });

    await step(3, 'Check that “Added {amount}” is shown', async () => {
      await expect(page.getByText(phrase(`Added ${params.amount}`)).filter({ visible: true }).first()).toBeVisible();
    });

    await step(4, 'Check that Add expense is enabled', async () => {
      await expect(page.getByRole('button', { name: 'Add expense' })).toBeEnabled();
    });

    await step(5, 'Return the value of Amount as typed', async () => {
      result.typed = await page.getByRole('textbox', { name: 'Amount' }).inputValue();
    });

    return result;
  } finally {
    await browser.close();
  }
}

const TIMEOUT_MS = Number(process.env.AUTO_E2E_TIMEOUT_MS) || 15_000;
const nothing = () => undefined;
const THIS_FILE = realpathSync(new URL(import.meta.url));
const expect = baseExpect.configure({ timeout: TIMEOUT_MS });

/** The params as texts, with defaults filled in. Names every required one that is missing. */
function requireParams(params, { required = [], defaults = {} }) {
  const given = Object.entries(params).filter(([, value]) => /string|number|boolean/.test(typeof value));
  const values = new Map([...Object.entries(defaults), ...given.map(([name, value]) => [name, String(value)])]);
  const missing = required.filter((name) => !values.get(name));
  if (missing.length > 0) throw new Error(`Missing required params: ${missing.join(', ')}`);
  return Object.fromEntries(values);
}

/** The recorded site, or else `base`, whose path goes in front of the test's own unless they begin with it. */
function siteFor(recordedUrl, base = process.env.AUTO_E2E_BASE_URL) {
  if (base && !/^https?:\/\/\S+$/i.test(base)) throw new Error('AUTO_E2E_BASE_URL must start with http:// or https://');
  const { origin, pathname } = new URL(base || recordedUrl);
  const folder = pathname.replace(/\/+$/, '');
  return `${new URL(recordedUrl).pathname}/`.startsWith(`${folder}/`) ? origin : origin + folder;
}

/** Starts AUTO_E2E_BROWSER, or else the first that is there of Playwright's own, Chrome, Edge and Chromium. */
async function launchBrowser(options = {}) {
  const { AUTO_E2E_BROWSER, AUTO_E2E_HEADED, PATH = '' } = process.env;
  const folders = [...PATH.split(':'), '/usr/bin', '/Applications/Chromium.app/Contents/MacOS'];
  const files = folders.flatMap((folder) => [`${folder}/chromium`, `${folder}/chromium-browser`]).filter(existsSync);
  const found = [{}, { channel: 'chrome' }, { channel: 'msedge' }, ...files.map((file) => ({ executablePath: file }))];
  let started = '';
  for (const choice of AUTO_E2E_BROWSER ? [{ executablePath: AUTO_E2E_BROWSER }] : found) {
    started = await chromium.launch({ headless: AUTO_E2E_HEADED !== '1', ...options, ...choice }).catch(String);
    if (typeof started !== 'string') return started;
  }
  throw new Error(`No browser could be started. Install Chrome or Edge, or set AUTO_E2E_BROWSER.\n${started}`);
}

/** Gives `settle`, which waits until no request is in flight, then for `pause`, then for requests that began in it. */
function settler(context, pause) {
  const [pending, polls, moments] = [new Set(), new Set(), new Map()];
  let latest;
  const keyOf = (one, changing = /(?<=\?.*)\d/gs) =>
    `${one.method()} ${one.url()}?${one.postData() ?? ''}`.slice(0, 999).replace(changing, '');
  const begin = (one, key = keyOf(one, /(?<=\?.*)[\d.]{5,}/gs)) => {
    // What is asked at three moments of a step, or has outlasted a wait, is a poll and is not waited for.
    moments.set(key, new Set(moments.get(key)).add(Math.round(Date.now() / 100)));
    if (moments.get(key)?.size === 3) polls.add(key);
    const isEndless = polls.has(key) || polls.has(keyOf(one)) || /eventsource|media|ping/.test(one.resourceType());
    if (one.isNavigationRequest() || !isEndless) pending.add((latest = one));
  };
  const end = (one) => pending.delete(one);
  const answer = (response, one = response.request()) => {
    // A replaced page never reports the end of its requests, and a body that takes two seconds is a stream.
    for (const old of pending) if (one.isNavigationRequest() && old !== one && old.frame() === one.frame()) end(old);
    setTimeout(end, 2000, one).unref();
  };
  context.on('requestfinished', end).on('requestfailed', end);
  context.on('page', (tab) => tab.on('request', begin).on('response', answer));
  const isLive = (one) => !one.frame().isDetached() && !one.frame().page().isClosed();
  const quiet = async (page, deadline) => {
    while ([...pending].some(isLive) && Date.now() < deadline) await sleep(10);
    if (Date.now() >= deadline) for (const one of pending) if (end(one)) polls.add(keyOf(one));
    // The page gets a moment of its own time, to draw an answer or to make its next request.
    const before = latest;
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 30))).catch(nothing);
    return latest !== before && Date.now() < deadline ? quiet(page, deadline) : undefined;
  };
  return async (page) => {
    await quiet(page, Date.now() + 8000);
    await pause(page);
    await quiet(page, Date.now() + 3000);
    moments.clear();
  };
}

/** Gives the function that runs each step. One that fails is named, and leaves a picture beside this file. */
function numberedSteps(total, tab, conceal = (reason) => reason) {
  return async (number, description, body) => {
    if (process.env.AUTO_E2E_PROGRESS === '1') console.error(`step ${number}/${total}: ${description}`);
    const failure = await body().catch((error) => error);
    if (!failure) return;
    const [page, path] = [tab(), THIS_FILE.replace(/(\.mjs)?$/, '.failure.png')];
    const reason = await conceal(failure.message.replace(/\p{Cc}\[\d+m/gu, '').trim(), page);
    const picture = (await page.screenshot({ path, timeout: 5000 }).catch(nothing)) ? `\nPicture: ${path}` : '';
    throw new Error(`Step ${number} (${description}) failed: ${reason}${picture}`);
  };
}

/** Matches the text in any case and spacing, but not "paid" in "unpaid", nor 42 in 420. */
function phrase(text) {
  const pieces = text.match(/[a-z]+|\d[\d ]*\d|\S/giu)?.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'));
  const start = /^\s*\d/.test(text) ? '(?<!\\d[.,]?|[-−])' : /^\s*[a-z]/i.test(text) ? '(?<![a-z])' : '';
  const end = /\d\s*$/.test(text) ? '(\\.00?)?(?![.,]?\\d)' : '';
  return new RegExp(start + (pieces?.join('\\s*') ?? '(?!)') + end, 'i');
}

/** If Node was started with this file, runs the test with the params that it was given, and prints the result. */
async function main(test) {
  const [started = '', json = process.env.AUTO_E2E_PARAMS || '{}', ...others] = process.argv.slice(1);
  if (!existsSync(started) || realpathSync(started) !== THIS_FILE) return;
  if (others.length > 0) throw new Error('There is a second argument. Give all params in one JSON object.');
  // The parser's own message would quote the params, which may hold a password.
  const params = await Promise.resolve(json).then(JSON.parse).catch(nothing);
  if (!(params instanceof Object) || Array.isArray(params)) throw new Error('The params must be one JSON object.');
  console.log(JSON.stringify(await test(params), null, 2));
}

main(run).catch((error) => process.stderr.write(`${error.message}\n`, () => process.exit(1)));
