// Each of these waits out a missing element or a dead page.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { decideRepair, listRepairs } from '../../src/main/suite/repairs';
import { serveUntrusted } from '../e2e/support/secure-site';
import { basicRecord } from '../library/support';
import { useSessions } from '../session/harness';
import { browserPath } from '../support/chromium';
import { runScript } from '../support/run-script';
import { RELEASE, savedFiles } from './office';
import { serveOffice, withTests } from './support';

const sessions = useSessions();

test('an accepted repair goes into the script and the record, and a refused one is not made again', async () => {
  const tester = await withTests(sessions, ['expense']);
  const { library } = tester;
  fs.copyFileSync(path.join(tester.folder, 'records/expense.json'), path.join(tester.folder, 'records/other.json'));
  await library.changeTags(['expense'], { add: ['money'], remove: [] });
  const before = savedFiles(tester.folder);
  tester.change(...RELEASE);
  expect((await tester.runTests('run all', 'info')).text).toContain('Add expense is now Save expense');
  expect(savedFiles(tester.folder)).toEqual(before);

  const [accepted, refused] = await listRepairs(library, 'en');
  expect(accepted).toMatchObject({ name: 'expense', step: 2, after: { picture: expect.stringMatching(/^data:/) } });
  await decideRepair(library, { ...accepted, accept: true }, '1.9.0');
  await decideRepair(library, { ...refused, accept: false }, '1.9.0');
  expect(library.view().repairs).toBe(0);
  expect(tester.record('expense').tags).toEqual(['money']);
  expect(fs.readdirSync(path.join(tester.folder, 'history'))).toHaveLength(2);
  expect(await runScript(path.join(tester.folder, 'expense.mjs'), { amount: '5' })).toMatchObject({ code: 0 });
  await tester.runTests('run all', 'failed');
  expect(tester.statuses()).toEqual({ expense: 'passed', other: 'failed' });
  await expect(decideRepair(library, { ...accepted, accept: true }, '1.9.0')).rejects.toThrow('has changed since');
});

test('seven buttons that fit are told as that, by a run and by a script', async () => {
  vi.stubEnv('AUTO_E2E_BROWSER', browserPath);
  vi.stubEnv('AUTO_E2E_SETTLE_MS', '0');
  const tester = await withTests(sessions, ['shop']);
  fs.writeFileSync(path.join(tester.folder, 'edited.mjs'), `${tester.read('shop.mjs')}// Edited.`);
  tester.change(['<p id="out">', `${'<p><button>Add to cart</button></p>'.repeat(6)}<p id="out">`]);
  await tester.runTests('run all', 'failed');
  for (const name of ['shop', 'edited']) {
    const { step, reason, steps, picture = steps[0].actual.picture } = await tester.library.lastResult(name);
    expect([step, reason, picture]).toEqual([
      1,
      expect.stringMatching(/^“Add to cart” now matches 7 things on the page\.(?! Say)/),
      expect.stringMatching(/^data:/),
    ]);
  }
});

test('a test that hangs, crashes or cannot be read fails by itself', async () => {
  const tester = await withTests(sessions, ['expense', 'shop', 'total']);
  fs.writeFileSync(path.join(tester.folder, 'records/broken.json'), '{ "targetUrl": ');
  fs.writeFileSync(
    path.join(tester.folder, 'records/empty.json'),
    JSON.stringify(basicRecord(`${tester.site.origin}/home`)),
  );
  tester.change(['onclick="out.textContent = \'Added', 'onclick="for (;;); out.textContent = \'Added']);
  const shop = tester.site.routes['/shop'];
  tester.site.routes['/shop'] = async (request, response) => {
    response.writeHead(200, { 'content-type': 'text/html' }).end(shop.replace('<button', '<button disabled'));
    const find = () =>
      sessions.browser
        .contexts()
        .flatMap((context) => context.pages())
        .find((page) => page.url().endsWith('/shop'));
    await vi.waitUntil(find, 10_000);
    await (await find().context().newCDPSession(find())).send('Page.crash').catch(() => {});
  };
  await tester.runTests('run all', 'failed');
  expect(tester.shown.run.tests.map(({ name, status, reason }) => [name, status, reason])).toEqual([
    ['broken', 'failed', expect.stringContaining('The file ends too early')],
    ['empty', 'failed', expect.stringContaining('no steps')],
    ['expense', 'failed', 'The page is not responding.'],
    ['shop', 'failed', 'The page crashed.'],
    ['total', 'passed', undefined],
  ]);
});

test('a script that fails without a word is named, and one that prints a secret has it masked', async () => {
  vi.stubEnv('AUTO_E2E_SECRET_PIN', '904172');
  const tester = await withTests(sessions, ['total']);
  const put = (name, thrown) =>
    fs.writeFileSync(
      path.join(tester.folder, `${name}.mjs`),
      `export default async () => { throw new Error(${thrown}); };`,
    );
  put('mute', '');
  put('loud', `'refused ' + process.env.AUTO_E2E_SECRET_PIN`);
  const { text } = await tester.runTests('run mute and loud', 'failed');
  expect(text).toMatch(/mute: Failed\. \w/);
  expect(text).toContain('loud: Failed. refused ••••••');
});

test('every kind of saved test runs on another site, or says why it cannot', async () => {
  vi.stubEnv('AUTO_E2E_BROWSER', browserPath);
  vi.stubEnv('AUTO_E2E_SETTLE_MS', '0');
  const tester = await withTests(sessions, ['total']);
  const { origin } = tester.site;
  const put = (file, content) => fs.writeFileSync(path.join(tester.folder, file), content);
  const staging = await serveOffice();
  const refusal = `<h1>Form</h1><button onclick="document.body.insertAdjacentHTML('beforeend', '<p role=alert>Error: Name is required')">Send</button>`;
  for (const { routes } of [tester.site, staging])
    Object.assign(routes, { '/form': refusal, '/upload': '<label>Photo <input type="file"></label>' });

  await tester.say(
    `/aee ${origin}/form\nclick Send\nmake sure the page shows "Name is required"\nfinish as no-record`,
    'saved',
  );
  await tester.say(
    `/aee ${origin}/upload record\nupload ${import.meta.filename} to Photo\nfinish as own-upload`,
    'saved',
  );
  put('records/foreign-upload.json', tester.read('records/own-upload.json'));
  put(
    'records/messages.json',
    JSON.stringify(
      basicRecord(`${origin}/shop`, [`go to ${origin}/total`, 'OK.'], ['make sure the total is 42', 'It is.']),
    ),
  );
  put('copied.mjs', tester.read('total.mjs'));
  put('fixed-site.mjs', `export default async () => fetch('${origin}/total');`);
  await tester.library.saveLogin('staff', origin, { cookies: [], origins: [] });
  for (const name of ['staff', 'guest'])
    put(`records/as-${name}.json`, JSON.stringify({ ...tester.record('total'), access: { login: name } }));
  await tester.library.changeEnvironment({ environment: { name: 'uat', baseUrl: staging.crossSite, values: {} } });
  await tester.site.close();

  const { text } = await tester.runTests('run all on uat', 'info');
  expect(tester.statuses()).toEqual({
    'as-guest': 'skipped',
    'as-staff': 'skipped',
    copied: 'passed',
    'fixed-site': 'skipped',
    'foreign-upload': 'skipped',
    messages: 'passed',
    'no-record': 'passed',
    'own-upload': 'passed',
    total: 'passed',
  });
  expect(text).toContain(`/aee storage staff-uat ${staging.crossSite}/total`);
  await tester.library.saveLogin('staff-uat', staging.crossSite, { cookies: [], origins: [] });
  expect((await tester.runTests('run as-staff on uat', 'info')).text).toContain('1 passed');
});

test('a site’s password follows the test, and a certificate is accepted only where the environment says so', async () => {
  const tester = await withTests(sessions, ['total']);
  const staging = await serveOffice();
  const page = staging.routes['/total'];
  staging.routes['/total'] = ({ headers }, response) =>
    headers.authorization === `Basic ${btoa('ann:open-sesame')}`
      ? response.writeHead(200, { 'content-type': 'text/html' }).end(page)
      : response.writeHead(401, { 'www-authenticate': 'Basic' }).end('Who are you?');
  const access = { basicAuth: { origin: tester.site.origin, username: 'ann', passwordVariable: 'sitePassword' } };
  const variables = [{ name: 'sitePassword', description: '', secret: true }];
  fs.writeFileSync(
    path.join(tester.folder, 'records/guarded.json'),
    JSON.stringify({ ...tester.record('total'), access, variables }),
  );
  await tester.say(`run all on ${staging.origin}`, 'question');
  expect((await tester.giveSecret('open-sesame', 'failed')).text).toContain('needs a user name and a password');
  expect(tester.statuses()).toEqual({ guarded: 'passed', total: 'failed' });

  const baseUrl = (await serveUntrusted(page)).origin;
  expect((await tester.runTests(`run total on ${baseUrl}`, 'failed')).text).toContain('certificate');
  await tester.library.changeEnvironment({
    environment: { name: 'lab', baseUrl, values: {}, trustsCertificate: true },
  });
  expect((await tester.runTests('run total on lab', 'info')).text).toContain('1 passed');
});
