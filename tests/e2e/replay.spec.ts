import fs from 'node:fs';
import path from 'node:path';
import { deskPages, FLOWS } from '../replay/desk';
import { expect, test } from './support/fixtures';
import { clickForReal, hasRealInput, xdotool } from './support/screen';

const GO_HOME = "location = '/home?sid=41'";

/** Every host that the app asks for: Chromium's own log has the window and the pages, and Node's sockets the main process. */
async function watchHosts(app, netLog) {
  await app.electron.evaluate(() => {
    const { Socket } = process.getBuiltinModule('node:net');
    const { connect } = Socket.prototype;
    globalThis.connections = [];
    Socket.prototype.connect = function (...args) {
      globalThis.connections.push([args].flat(2)[0]?.host ?? 'unknown');
      return connect.apply(this, args);
    };
  });
  return async () => {
    const ofNode = await app.electron.evaluate(() => globalThis.connections);
    await app.quit();
    const urls = fs.readFileSync(netLog, 'utf8').matchAll(/"url":"((?:http|ws)s?:\/\/[^/"]+)/g);
    return [...new Set([...ofNode, ...Array.from(urls, ([, origin]) => origin)])];
  };
}

test('a test is picked and replayed through every kind of answer, with no request to another host', async ({
  launch,
  site,
  workspace,
}) => {
  test.setTimeout(240_000);
  const netLog = path.join(workspace, 'net-log.json');
  const app = await launch({ args: [`--log-net-log=${netLog}`] });
  const hostsAskedFor = await watchHosts(app, netLog);
  const change = (...edits) => Object.assign(site.routes, deskPages(edits));
  const press = (name, within = app.replies.last()) =>
    app.replyTo(() => within.getByRole('button', { name, exact: true }).click());
  const entries = app.window.getByRole('list', { name: 'Saved tests' }).getByRole('listitem');
  const entry = app.window.getByRole('listitem', { name: 'login-staff' });
  const script = path.join(app.folder, 'login-staff.mjs');

  change();
  await app.say(`/aee ${site.origin}/login record`);
  for (const message of FLOWS.login) await app.say(message, 'done');
  await app.say('finish as login-staff', 'saved');

  await test.step('the picker follows the folder and forgives a typo', async () => {
    const record = fs.readFileSync(path.join(app.folder, 'records/login-staff.json'), 'utf8');
    fs.writeFileSync(path.join(app.folder, 'records/login-guest.json'), record.replaceAll('staff', 'guest'));
    await expect(entries).toHaveCount(2);
    await app.window.getByRole('searchbox', { name: 'Search saved tests' }).fill('stafff');
    await expect(entries).toHaveCount(1);
    expect((await press('Step through', entry)).text).toContain('Replaying login-staff');
    expect(await press('Run all')).toMatchObject({
      status: 'saved',
      text: expect.stringContaining('is complete, and it matched cleanly'),
    });
  });

  await test.step('a tie is asked about, and Stop leaves the files alone', async () => {
    change([GO_HOME, "say('Wrong email or password', 'alert')"]);
    const before = fs.readFileSync(script, 'utf8');
    expect((await app.say('/aee replay login', 'question')).text).toMatch(/login-guest[^]*login-staff/);
    await app.say('the second', 'info');
    expect((await app.say('run all', 'question')).text).toMatch(/Step 2 does not match[^]*Wrong email or password/);
    await expect(app.replies.last().locator('img')).toHaveCount(2);
    expect((await press('Stop')).text).toContain('Stopped the replay of login-staff');
    expect(fs.readFileSync(script, 'utf8')).toBe(before);
  });

  await test.step('Continue accepts the difference', async () => {
    await app.say('/aee replay login-staff', 'info');
    await app.say('run all', 'question');
    expect(await press('Continue')).toMatchObject({
      status: 'saved',
      text: expect.stringMatching(/1 difference that you accepted[^]*Wrong email/),
    });
  });

  await test.step('Adjust takes another instruction into the script', async () => {
    change([GO_HOME, "say('This form has failed', 'alert')"]);
    await app.say('/aee replay login-staff', 'info');
    await app.say('run all', 'question');
    await press('Adjust');
    expect((await app.say('click the Home link', 'saved')).text).toMatch(/Step 2: changed to .*Home/);
    const reports = fs.readdirSync(path.join(app.folder, 'reports'));
    expect(reports).toHaveLength(4);
    // Vitest leaves style sheets out, so only the built app can show that the report has its own.
    expect(fs.readFileSync(path.join(app.folder, 'reports', reports[0]), 'utf8')).toMatch(/<style>.*\.sides/s);
  });

  expect(await hostsAskedFor()).toEqual([site.origin]);
});

test('the saved script is checked in the app, with no Node on the PATH', async ({ launch, site }) => {
  const visits = [];
  site.routes['/'] = (request, response) => {
    visits.push(request.url);
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end('<input aria-label="City" oninput="document.title = this.value">');
  };
  const hasNode = (folder) => ['node', 'node.exe'].some((name) => fs.existsSync(path.join(folder, name)));
  const app = await launch({
    env: {
      PATH: process.env.PATH.split(path.delimiter)
        .filter((folder) => !hasNode(folder))
        .join(path.delimiter),
    },
  });
  await app.say(`/aee ${site.origin}/`);
  await app.say('the city is a variable called city, for now use Oslo', 'done');
  await app.say('return the page title', 'done');
  await app.say('finish', 'saved');
  await app.window.getByRole('button', { name: 'Check that it runs' }).click();
  const form = app.window.getByRole('form', { name: /^Check the script / });
  await form.getByRole('textbox').fill('Lima');
  expect(visits).toHaveLength(1);
  await form.getByRole('button', { name: 'Run' }).click();
  await expect(app.window.getByText('"title": "Lima"')).toBeVisible({ timeout: 60_000 });
});

test('a paste by hand is replayed with what the Copy button gives that day', async ({ launch, site }) => {
  test.skip(!hasRealInput, 'Needs the real mouse and keyboard.');
  const invite = (code) => `<title>Invite</title><p><b id="code">${code}</b>
    <button onclick="navigator.clipboard.writeText(code.textContent)">Copy</button></p>
    <label>Redeem <input oninput="out.textContent = this.value"></label><p>Outcome: <span id="out"></span></p>`;
  site.routes['/'] = invite('MONDAY11');
  const app = await launch();
  await app.say(`/aee capture ${site.origin} record`, 'info');
  const page = await app.page(site.origin);
  await clickForReal(app, page.getByRole('button'));
  await clickForReal(app, page.getByLabel('Redeem'));
  await xdotool('key', 'ctrl+v');
  await expect(page.locator('#out')).toHaveText('MONDAY11');
  await app.say('return the outcome', 'done');
  await app.say('finish as invite', 'saved');

  site.routes['/'] = invite('FRIDAY55');
  await app.say('/aee replay invite', 'info');
  await app.say('run all', 'saved');
  await expect(app.replies.last()).toContainText('FRIDAY55');
});
