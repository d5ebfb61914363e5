import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { isCommand } from '../../src/main/cli';
import { printJunit } from '../../src/main/cli/junit';
import { explainScriptFailure } from '../../src/main/runner/failure';
import { printScript } from '../../src/main/script/script';
import { findPlace } from '../../src/main/suite/plan';
import { relocateRecord } from '../../src/main/suite/relocate';
import { selectTests } from '../../src/main/suite/selection';
import { dateFromToday } from '../../src/runtime';
import { siteFor } from '../../src/runtime/site';
import { pathOn } from '../../src/shared/relocate';
import { basicRecord, openLibrary, recordingOf } from '../library/support';
import { useSessions } from '../session/harness';

const sessions = useSessions();
const result = (status, at) => ({ status, at, steps: [] });

function withRecords(...names) {
  const opened = openLibrary(onTestFinished);
  for (const name of names) opened.put(`records/${name}.json`, basicRecord('https://example.com/', 'click Go'));
  return opened;
}

test('two programs add results at once, the last ten show, and they follow a rename', async () => {
  const { library, workspace, at } = withRecords('login');
  const other = openLibrary(onTestFinished, { workspace: () => workspace }).library;
  await Promise.all(
    [1, 2, 3, 4, 5, 6].map((time) => [library, other][time % 2].addResult('login', result('passed', time))),
  );
  fs.appendFileSync(at('.results/login.jsonl'), '\n{"formatVersion":1,"sta');
  for (const time of [7, 8]) await other.addResult('login', result('passed', time));
  const times = async () => (await library.all())[0].entry.results.map(({ at }) => at);
  await expect.poll(async () => (await times()).toSorted()).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);

  for (let time = 10; time < 50; time++)
    await library.addResult('login', { ...result('failed', time), reason: 'x'.repeat(2000) });
  await library.rename('login', 'sign-in');
  expect(await times()).toEqual([40, 41, 42, 43, 44, 45, 46, 47, 48, 49]);
  expect(fs.statSync(at('.results/sign-in.jsonl')).size).toBeLessThan(2 ** 16);
  await library.remove('sign-in');
  expect(fs.readdirSync(at('.results'))).toEqual(['.gitignore']);
});

test('the list is filtered by tag and result, also beyond the hundred that it shows', async () => {
  const names = Array.from({ length: 103 }, (_, at) => `test-${at}`);
  const { library, put } = withRecords(...names);
  put('alone.mjs', '');
  await library.changeTags(['test-1', 'test-2', 'alone'], { add: ['Smoke', '支付', 'smoke'], remove: [] });
  await library.changeTags(['test-2'], { add: [], remove: ['SMOKE'] });
  await library.addResult('test-1', result('failed', 1));
  await library.ready();
  expect(library.view()).toMatchObject({ tags: ['Smoke', '支付'], failed: 1 });
  expect(library.filter({ query: '', tag: 'smoke' }).names.sort()).toEqual(['alone', 'test-1']);
  expect(library.filter({ query: 'go', tag: '支付', result: 'none' }).names).toEqual(['test-2']);
  expect(library.filter({ query: '' })).toMatchObject({ entries: { length: 100 }, names: { length: 104 } });
  await expect(library.changeTags(['test-1'], { add: ['a/b'], remove: [] })).rejects.toThrow('cannot be a name');
});

test('an environment holds no secret and no bad address, and a damaged file is not overwritten', async () => {
  const { library, put, get } = withRecords();
  const variables = [{ name: 'password', description: '', secret: true }];
  put('records/login.json', { ...basicRecord('https://example.com/'), steps: [], variables });
  const add = (environment) =>
    library.changeEnvironment({ environment: { name: 'uat', baseUrl: '', values: {}, ...environment } });
  await expect(add({ values: { password: 'x' } })).rejects.toThrow('password is a secret');
  await expect(add({ baseUrl: 'https://ann:hunter2@example.com' })).rejects.toThrow(
    /^“https:\/\/…@example.com” cannot/,
  );
  await expect(add({ baseUrl: 'file:///etc' })).rejects.toThrow('cannot be a base address');
  await add({ baseUrl: 'localhost:3000' });
  await expect(add({ name: 'UAT' })).rejects.toThrow('exists already');
  expect(await library.environment('Uat')).toEqual({ name: 'uat', baseUrl: 'http://localhost:3000', values: {} });
  put('environments.json', { formatVersion: 1, environments: [{ name: 'uat', baseURL: 'http://localhost' }] });
  await expect(library.environment('uat')).rejects.toThrow('misspelt key');
  put('environments.json', '{');
  await expect(add({})).rejects.toThrow('is damaged');
  expect(get('environments.json')).toBe('{');
});

test('the newest 50 reports of runs are kept, and no other file is touched', async () => {
  const { library, put, at } = withRecords();
  const old = Array.from({ length: 52 }, (_, second) => `run_2020-01-01-1200${String(second).padStart(2, '0')}.html`);
  const others = ['release-3.html', 'run-2019-01-01-120000.html'];
  for (const name of [...old, ...others]) put(`reports/${name}`, '');
  const newest = path.basename(await library.beginRunReport());
  expect(fs.readdirSync(at('reports')).sort()).toEqual([...old.slice(3), newest, ...others].sort());
});

test('JUnit XML is well formed and keeps its text, whatever a page says', async () => {
  const page = await sessions.browser.newPage();
  onTestFinished(() => page.close());
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom('<', '&', '"', ']]>', '\0', '\x1b', '\ud800', '\uffff', '\r\n'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    ),
  });
  const status = fc.constantFrom('failed', 'skipped', 'repaired', 'waiting');
  const read = (xml) => {
    const parsed = new DOMParser().parseFromString(xml, 'application/xml');
    return {
      errors: parsed.querySelectorAll('parsererror').length,
      name: parsed.querySelector('testcase')?.getAttribute('name'),
    };
  };
  await fc.assert(
    fc.asyncProperty(text, text, status, async (name, reason, status) => {
      const progress = {
        startedAt: 0,
        environment: reason,
        tests: [{ name, status, step: 1, description: reason, reason }],
      };
      const xml = printJunit(progress, new Map([[name, reason]]), 'en');
      const kept = name.toWellFormed().replace(/[^\t\n\r -\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
      expect(await page.evaluate(read, xml)).toEqual({ errors: 0, name: kept });
    }),
    { seed: 12, numRuns: 80 },
  );
});

test.each([
  [[], false],
  [['--lang=zh-CN', '--user-data-dir=run', '--no-sandbox'], false],
  [['--lang', 'zh-CN'], false],
  [['--lang', 'zh', 'run'], true],
  [['--version'], true],
  [['rnu'], true],
])('%j is a command: %s', (args, expected) => expect(isCommand(args)).toBe(expected));

test('a base address takes the place of the site, and of no other that begins alike', () => {
  expect(siteFor('https://a.example/shop/cart', 'http://b.example:81/')).toBe('http://b.example:81');
  expect(siteFor('https://a.example/shop/cart', 'http://b.example/shop/')).toBe('http://b.example');
  expect(siteFor('https://a.example/shopping', 'http://b.example/shop')).toBe('http://b.example/shop');
  expect(() => siteFor('https://a.example', 'b.example')).toThrow('AUTO_E2E_BASE_URL');
  const addresses = ['https://A.example:443?q', 'https://a.example.org/', 'https://a.example:8/', 'http://a.example/'];
  expect(addresses.map((address) => pathOn('https://a.example', address))).toEqual([
    '?q',
    undefined,
    undefined,
    undefined,
  ]);
});

test('a site that opens under www is one site, in a run and in the script', () => {
  const recording = {
    ...recordingOf('http://a.example', [{ type: 'goto', url: 'https://www.a.example/cart' }]),
    opening: { url: 'https://www.a.example/' },
  };
  const moved = relocateRecord({ targetUrl: recording.url, messages: [], recording }, 'http://b.example').recording;
  expect([moved.url, moved.opening.url, moved.steps[0].action.url]).toEqual([
    'http://b.example',
    'http://b.example/',
    'http://b.example/cart',
  ]);
  expect(printScript(recording, 'cart')).toMatch(
    /const openedSite = siteFor\('https:\/\/www.a.example\/'\);[^]*goto\(`\$\{openedSite}\/cart`/,
  );
});

test('the other spellings of a site move with it, also where no opening was kept', () => {
  const urls = ['https://www.a.example/cart', 'https://a.example/pay', 'https://shop.a.example/'];
  const recording = recordingOf(
    'http://a.example',
    urls.map((url) => ({ type: 'goto', url })),
  );
  const messages = [{ role: 'user', content: 'go to www.a.example/cart, not shop.a.example' }];
  const moved = relocateRecord({ targetUrl: recording.url, messages, recording }, 'http://b.example');
  expect(moved.recording.steps.map(({ action }) => action.url)).toEqual([
    'http://b.example/cart',
    'http://b.example/pay',
    urls[2],
  ]);
  expect(moved.messages[0].content).toBe('go to http://b.example/cart, not shop.a.example');
  expect(printScript(recording, 'cart')).toMatch(
    /openedSite = siteFor\('https:\/\/a.example\/'\);\s+const openedSite2 = [^]*`\$\{openedSite2}\/cart`[^]*`\$\{openedSite}\/pay`/,
  );
});

test('a broken record stays among the tests of its tags', async () => {
  const { library, put, at } = withRecords('cut-off', 'merged', 'newer', 'untagged');
  await library.changeTags(['cut-off', 'merged', 'newer'], { add: ['smoke'], remove: [] });
  const text = fs.readFileSync(at('records/newer.json'), 'utf8');
  put('records/cut-off.json', text.slice(0, text.length / 2));
  put('records/merged.json', text.replace('[', '[\n<<<<<<< HEAD'));
  put('records/newer.json', { ...JSON.parse(text), formatVersion: 999 });
  await expect
    .poll(async () => (await selectTests(library, { tags: ['smoke'] }, 'en')).map(({ defect }) => defect?.is).sort())
    .toEqual(['cutOff', 'newerFormat', 'notJson']);
});

test('a base address that was written into the file by hand is read as in the form', async () => {
  const { library, put } = withRecords();
  const environments = Object.entries({ bare: 'staging.example.com', bad: 'ftp://example.com' });
  put('environments.json', {
    formatVersion: 1,
    environments: environments.map(([name, baseUrl]) => ({ name, baseUrl, values: {} })),
  });
  expect((await findPlace(library, 'bare')).baseUrl).toBe('https://staging.example.com');
  await expect(findPlace(library, 'bad')).rejects.toThrow('ftp://example.com');
});

test('a copied script’s secret is known by its environment variable, whatever its name', async () => {
  const { library, put } = withRecords();
  const variables = [
    { name: 'pinCode', description: '', secret: true },
    { name: 'pin', description: '' },
  ];
  const steps = variables.map(({ name }) => ({ type: 'goto', url: ['https://a.example/', { variable: name }] }));
  put('copied.mjs', printScript({ ...recordingOf('https://a.example', steps), variables }, 'copied'));
  const known = (await library.describeScript('copied')).variables;
  expect(Object.fromEntries(known.map(({ name, secret }) => [name, secret]))).toEqual({ pinCode: true, pin: false });
});

test('today is that of the test’s time zone', () => {
  const [ahead, behind] = ['Pacific/Kiritimati', 'Pacific/Pago_Pago'].map((timeZone) => dateFromToday({ timeZone }));
  expect(ahead > behind).toBe(true);
});

test.each([
  [
    "locator.click: Timeout 3000ms exceeded.\nCall log:\n  - waiting for getByRole('button', { name: 'Pay' })",
    '“Pay” is not on the page.',
  ],
  [
    "locator.fill: Timeout 1ms exceeded.\n- waiting for getByLabel('Ann\\'s')\n- locator resolved to <input disabled/>\n- element is not enabled",
    "“Ann's” is disabled.",
  ],
  [
    'page.goto: net::ERR_CONNECTION_REFUSED at http://localhost:1/',
    'Could not open http://localhost:1/: the site did not accept',
  ],
  ['Expected "42", but found "41".', 'The page has “41”.'],
])('a script’s failure in the tester’s words: %s', (message, words) => {
  expect(explainScriptFailure(`Step 2 (Click (it)) failed: ${message}`, 'en')).toEqual({
    step: 2,
    reason: expect.stringContaining(words),
  });
});
