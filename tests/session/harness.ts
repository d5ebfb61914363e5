import { fork } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { caseFiles } from '../../src/main/cases/files';
import { Library } from '../../src/main/library/library';
import { Session } from '../../src/main/session/session';
import { launchChromium } from '../support/chromium';
import { serveSite } from '../support/site';
import { chromiumStage } from '../../src/main/page/chromium-stage';

/** A search form, a table with twins in it, and buttons that open the browser's own dialogs. */
export const SHOP = `<title>Shop</title><h1>Shop</h1>
  <label>Email <input id="email"></label>
  <label>Password <input id="password" type="password"></label>
  <label>Keyword <input id="keyword"></label>
  <label>Delivery <select id="delivery"><option>Standard</option><option>Express</option></select></label>
  <button onclick="found.textContent = keyword.value">Search</button>
  <button onclick="out.textContent = 'Finished'">Finish</button>
  <button onclick="out.textContent = confirm('Empty the bin?') ? 'Emptied' : 'Kept'">Empty bin</button>
  <button onclick="out.textContent = 'Hello ' + prompt('Your name?')">Greet</button>
  <p><a id="found" href="#found" onclick="out.textContent = 'Opened ' + this.textContent"></a></p>
  <table><tr><th>Name</th><th>Action</th></tr>
    <tr><td>Alice</td><td><button onclick="out.textContent = 'Edited Alice'">Edit</button></td></tr>
    <tr><td>Bob</td><td><button onclick="out.textContent = 'Edited Bob'">Edit</button></td></tr></table>
  <p>Outcome: <span id="out">Nothing</span></p>
  <a href="/next">Orders</a>`;

/** Every file under `folder` that holds `text`. */
export const filesHolding = (folder, text) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((name) => path.join(folder, name))
    .filter(
      (file) => !file.includes('node_modules') && fs.statSync(file).isFile() && fs.readFileSync(file).includes(text),
    );

function scratchFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-session-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The real session as the window sees it: `shown` holds only what was published. */
function drive(browser, { home = scratchFolder(), pictures, ...options }) {
  const library = new Library({
    workspace: () => path.join(home, 'workspace'),
    trash: async (file) => fs.rmSync(file),
    onChange: () => {},
  });
  fs.mkdirSync(path.join(home, 'workspace'), { recursive: true });
  const remembered = new Map();
  const tester = {
    home,
    library,
    folder: path.join(home, 'workspace', 'auto-e2e'),
    errors: [],
    settings: { environment: '', retriesFailed: false },
  };
  const session = new Session({
    openStage: async (questions, setup) => {
      tester.questions = questions;
      return (tester.stage = await chromiumStage(browser, { pictures })(questions, setup));
    },
    library,
    caseFiles,
    onImport: (imports) => (shown.imports = imports),
    claude: async () => undefined,
    userData: path.join(home, 'user-data'),
    vault: {
      available: true,
      unlock: async () => {},
      get: (key) => remembered.get(key),
      set: (key, value) => remembered.set(key, value),
      delete: (key) => remembered.delete(key),
    },
    running: {
      openBrowser: async () => ({ openStage: chromiumStage(browser, { pictures: true }), close: async () => {} }),
      fork: (file, forking) => fork(file, [], { ...forking, execArgv: [], stdio: 'pipe' }),
      settings: () => tester.settings,
      onProgress: (run) => (shown.run = run),
    },
    version: '1.1.0',
    language: () => 'en',
    region: () => ({ locale: 'en-US', timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone }),
    onChange: (changed) => Object.assign(shown, changed),
    onError: (error) => tester.errors.push(error),
    ...options,
  });
  const shown = session.snapshot();
  const replies = () => shown.messages.filter(({ role }) => role === 'assistant');
  onTestFinished(async () => {
    await session.close();
    library.close();
  });
  /** Does something, and gives the one reply that closes it. */
  async function replyTo(act, status) {
    const earlier = new Set(replies().map(({ id }) => id));
    await act();
    const fresh = replies().filter(({ id }) => !earlier.has(id));
    expect(fresh).toHaveLength(1);
    expect(shown.session.busy).toBeUndefined();
    if (status) expect(fresh[0].status, `${fresh[0].text} ${tester.errors.map(({ message }) => message)}`).toBe(status);
    return fresh[0];
  }
  return Object.assign(tester, {
    session,
    shown,
    replyTo,
    lastReply: () => replies().at(-1),
    say: (message, status) => replyTo(() => session.send(message), status),
    /** Asks for saved tests to be run, and gives the reply that comes when they have ended. */
    async runTests(message, status) {
      const before = replies().at(-1)?.id;
      await (typeof message === 'string' ? session.send(message) : message());
      await expect.poll(() => replies().at(-1)?.id, { timeout: 55_000 }).not.toBe(before);
      if (status) expect(replies().at(-1).status, replies().at(-1).text).toBe(status);
      return replies().at(-1);
    },
    steps: () => shown.steps.map(({ description }) => description),
    page: () => tester.stage.context.pages().at(-1),
    outcome: () => tester.page().locator('#out').textContent(),
    record: (name) => JSON.parse(fs.readFileSync(path.join(tester.folder, 'records', `${name}.json`), 'utf8')),
  });
}

/** Shares one browser and one site among the tests of a file. */
export function useSessions() {
  const shared = {
    /** A session with nothing started. With the `home` of an earlier one, it finds that one's files. */
    open: (options = {}) => drive(shared.browser, options),
    async start(flags = 'record', { at = '/', ...options } = {}) {
      const tester = shared.open(options);
      await tester.say(`/aee ${shared.site.origin}${at} ${flags}`, 'info');
      return tester;
    },
  };
  beforeAll(async () => {
    shared.browser = await launchChromium();
    shared.site = await serveSite({
      '/': SHOP,
      '/next': '<title>Orders</title><h1>Your orders</h1><a href="/">Home</a>',
    });
  });
  afterAll(async () => {
    await shared.browser.close();
    await shared.site.close();
  });
  return shared;
}

/** Clicks once the page listens for pointing, and gives the reply. */
export async function pointAt(tester, locator) {
  const before = tester.lastReply().id;
  await expect.poll(() => tester.shown.session.pointing, { timeout: 15_000 }).toBe(true);
  await locator.click();
  await expect
    .poll(() => tester.lastReply().id !== before && !tester.shown.session.busy, { timeout: 15_000 })
    .toBe(true);
  return tester.lastReply();
}
