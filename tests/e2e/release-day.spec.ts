import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { officePages, PASSWORD, recordings, RELEASE, savedFiles } from '../suite/office';
import { launchChromium } from '../support/chromium';
import { runCommand } from '../support/cli';
import { serveSite } from '../support/site';
import { expectAccessible } from './support/axe';
import { expect, test } from './support/fixtures';

const VERDICTS = { expense: 'repaired', login: 'skipped', shop: 'passed', total: 'failed' };

test('tests from one host run on another, in the window and on the command line @slow', async ({ app, site }) => {
  test.setTimeout(360_000);
  const { window, workspace, folder } = app;
  const main = window.getByRole('main');
  const button = (name, within = main) => within.getByRole('button', { name, exact: true });
  const row = (name) => main.getByRole('listitem', { name, exact: true });
  const rows = main.getByRole('list', { name: 'Saved tests' }).getByRole('listitem');
  const staging = await serveSite(officePages(RELEASE));

  Object.assign(site.routes, officePages());
  for (const [name, messages] of Object.entries(recordings(site.origin)))
    await app.say([...messages, `finish as ${name}`].join('\n'), 'saved');
  await site.close();

  await test.step('tags and an environment are set up', async () => {
    await main.getByRole('checkbox', { name: 'Select all' }).check();
    await main.getByRole('checkbox', { name: 'Select login' }).uncheck();
    await button('Add tag').click();
    await main.getByRole('textbox', { name: /^Tags to add/ }).fill('smoke');
    await button('Save').click();
    await expect(main.getByText('#smoke')).toHaveCount(3);
    await expectAccessible(window, 'ticked tests');
    await main.getByRole('checkbox', { name: 'Select all' }).check();
    await main.getByRole('checkbox', { name: 'Select all' }).uncheck();

    await button('Edit environments').click();
    await main.getByLabel('Name').fill('staging');
    await main.getByLabel('Base address').fill(staging.crossSite);
    await main.getByLabel('Values').fill('amount=99');
    await expectAccessible(window, 'a new environment');
    await button('Save').click();
    await button('Edit').waitFor();
    await expectAccessible(window, 'environments');
    await button('Close').click();
    await main.getByLabel('Run on').selectOption('staging');
  });
  const before = savedFiles(folder);

  await test.step('both run at the same time, and agree', async () => {
    await app.replyTo(() => button('Run all').click());
    const command = runCommand(workspace, ['run', '--env', 'staging', '--json', '--junit', 'out/junit.xml']);
    const closing = app.replyTo(() => button('Continue', window).click());
    await button('Stop').waitFor();
    await expectAccessible(window, 'a run');
    expect(await closing).toMatchObject({
      status: 'failed',
      text: expect.stringMatching(/1 failed, 1 skipped, 1 repaired, 1 passed[^]*total: Failed.*41/),
    });
    const { code, json, stderr } = await command;
    expect(Object.fromEntries(json.tests.map(({ name, status }) => [name, status]))).toEqual(VERDICTS);
    expect([code, json.tests[3].step, json.tests[3].reason]).toEqual([1, 1, expect.stringContaining('41')]);
    expect(stderr).toMatch(/^\[4\/4] Failed total/m);
    expect(fs.readFileSync(path.join(workspace, 'out/junit.xml'), 'utf8')).toMatch(
      /tests="4" failures="1" errors="0" skipped="1"/,
    );
    expect(savedFiles(folder)).toEqual(before);
    await expectAccessible(window, 'a finished run');
  });

  await test.step('a failure opens, and is copied as a bug report', async () => {
    await main.getByRole('button', { name: /^Failed total/ }).click();
    await expect(main.getByRole('list', { name: 'Last ten results' }).getByRole('listitem')).toHaveCount(2);
    await expect(main).toContainText('/api/tax?… → 404');
    await expectAccessible(window, 'a failure');
    await button('Copy as bug report').click();
    await expect
      .poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText()))
      .toMatch(/Steps to reproduce:[^]*Expected:[^]*42[^]*Actual:[^]*41/);
    await button('Close').click();
    await button('Close').click();
    await main.getByLabel('Filter by result').selectOption('Failed');
    await expect(rows).toHaveText([/total[^]*last run/]);
    await expectAccessible(window, 'a filtered library');
    await main.getByLabel('Filter by result').selectOption('Any result');
  });

  await test.step('the report stands alone, failures first', async () => {
    const { report } = (await app.request('getState')).value.run;
    const browser = await launchChromium();
    const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(report).href);
    await expect(page.getByRole('heading', { level: 2 })).toHaveText(['total', 'login', 'expense', 'shop']);
    expect(
      await page
        .getByAltText(/^Actual/)
        .first()
        .evaluate(({ naturalWidth }) => naturalWidth),
    ).toBe(1280);
    await expect(page.getByText('tax is').first()).toContainText('<b>undefined');
    await button('Copy as bug report', page).click();
    await expect(page.getByRole('status')).toContainText('clipboard');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('total fails at');
    await expectAccessible(page, 'the report');
    expect(requests).toHaveLength(1);
    await browser.close();
  });

  await test.step('the repair is accepted, and the command line then passes', async () => {
    await button('Review').click();
    await expect(row('expense')).toContainText(/Add expense[^]*Save expense/);
    await expectAccessible(window, 'repairs');
    await button('Accept').click();
    await expect(main).toContainText('No repair is waiting');
    const args = ['run', 'expense', 'login', '--base-url', staging.origin, '--workers', '2', '--json', 'amount=7'];
    const { code, json } = await runCommand(workspace, args, { AUTO_E2E_SECRET_PASSWORD: PASSWORD });
    expect([code, ...json.tests.map(({ status }) => status)]).toEqual([0, 'passed', 'passed']);
    await button('Close').click();
    await expect(row('login')).toContainText('Passed');
  });

  await test.step('a deleted environment does not send the next run to the recorded site', async () => {
    await button('Edit environments').click();
    await button('Delete staging').click();
    await button('Close').click();
    expect((await app.replyTo(() => button('Run all').click())).text).toContain('no environment named “staging”');
  });
  await staging.close();
});

test('a phone test is laid out as it was recorded, and runs where no browser is installed', async ({
  launch,
  site,
}) => {
  site.routes['/'] = (request, response) =>
    response.writeHead(200, { 'content-type': 'text/html' })
      .end(`<h1>Probe</h1><p id="seen"></p><script>seen.textContent = ['Seen',
      '${request.headers['accept-language'].slice(0, 5)}', navigator.language, Intl.DateTimeFormat().resolvedOptions().timeZone,
      innerWidth, /Mobile/.test(navigator.userAgent)].join(' ')</script>`);
  const recorder = await launch({ lang: 'zh-CN', env: { TZ: 'Asia/Shanghai' } });
  await recorder.window.getByRole('switch', { name: '手机尺寸' }).click();
  await recorder.window.getByLabel('网站地址').fill(site.origin);
  await recorder.replyTo(() => recorder.window.getByRole('button', { name: '开始录制' }).click());
  await recorder.say('make sure the page shows "Seen zh-CN zh-CN Asia/Shanghai 390 true"', 'done');
  await recorder.say('finish as probe', 'saved');
  await recorder.quit();

  const app = await launch({ env: { TZ: 'UTC', AUTO_E2E_BROWSER: path.join(recorder.workspace, 'none') } });
  const run = app.window.getByRole('listitem', { name: 'probe' }).getByRole('button', { name: 'Run', exact: true });
  expect((await app.replyTo(() => run.click())).text).toContain('1 passed');
  await app.say('/aee replay probe', 'info');
  expect((await app.say('run all', 'saved')).text).toContain('matched cleanly');
});
