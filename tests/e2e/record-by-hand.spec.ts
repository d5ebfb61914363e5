import fs from 'node:fs';
import path from 'node:path';
import { answer, serveAnthropic, step, TEST_KEY } from '../support/anthropic';
import { runScript } from '../support/run-script';
import { expect, test } from './support/fixtures';
import { clickForReal, hasRealInput, typeForReal, xdotool } from './support/screen';

const SECRET = 'plum-Orchard-77';

/** A sign-in form in front of a page of notes. The session is a cookie, and the name is in local storage. */
function serveNotes({ routes }) {
  routes['/'] = (request, response) => {
    const page = request.headers.cookie?.includes('session=open') ? '/notes' : '/sign-in';
    response.writeHead(302, { location: page }).end();
  };
  routes['/sign-in'] =
    `<title>Sign in</title><form method="post" action="/session" onsubmit="localStorage.user = user.value">
    <label>User <input name="user"></label> <label>Password <input name="password" type="password"></label>
    <button>Sign in</button></form>`;
  routes['/session'] = async (request, response) => {
    const isRight = Buffer.concat(await request.toArray()).includes(`password=${SECRET}`);
    response.writeHead(302, { location: '/', ...(isRight && { 'set-cookie': 'session=open; HttpOnly' }) }).end();
  };
  routes['/notes'] = `<title>Notes</title><h1>Notes</h1><p>Signed in as: <b id="who"></b></p>
    <label>Note <input id="note"></label> <button onclick="latest.textContent = note.value">Add</button>
    <button onclick="latest.textContent = note.value.toUpperCase()">Shout</button>
    <p>Latest: <span id="latest">none</span></p><script>who.textContent = localStorage.user</script>`;
}

async function signInByHand(app, page) {
  await clickForReal(app, page.getByLabel('User'));
  await typeForReal('ann');
  await xdotool('key', 'Tab');
  await typeForReal(SECRET);
  await xdotool('key', 'Return');
  await expect(page.getByRole('heading', { name: 'Notes' })).toBeVisible();
}

async function pointAt(app, locator) {
  await expect(app.window.getByRole('button', { name: 'Point', exact: true })).toHaveAttribute('aria-pressed', 'true');
  return app.replyTo(() => clickForReal(app, locator));
}

const stepTexts = async (app) => (await app.request('getState')).value.steps.map(({ description }) => description);

test.skip(!hasRealInput, 'Needs the real mouse and keyboard.');

test('chat, hand, pointing and edits mix in one recording, whose secret is written nowhere', async ({
  launch,
  site,
}) => {
  serveNotes(site);
  const anthropic = await serveAnthropic(step('click', 'Add'), answer({ name: 'login-note' }));
  const app = await launch({ env: { AUTO_E2E_ANTHROPIC_KEY: TEST_KEY } });
  const button = (name) => app.window.getByRole('button', { name, exact: true });
  await app.request('changeSettings', { claudeAddress: anthropic.address });
  await app.say(`/aee capture ${site.origin} record`, 'info');
  const page = await app.page(site.origin);

  await signInByHand(app, page);
  await app.say('type milk in Note', 'done');
  await app.say('click the thingamajig', 'question');
  await app.say('yes', 'done');
  await button('Point').click();
  await pointAt(app, page.locator('#latest'));
  expect((await app.replyTo(() => button('Return it as data').click())).status).toBe('done');

  const count = await app.steps.count();
  await app.steps
    .nth(count - 3)
    .getByRole('button')
    .first()
    .click();
  await app.window.getByRole('textbox', { name: 'Value' }).fill('bread');
  await app.window.getByRole('textbox', { name: 'Value' }).press('Enter');
  await app.steps
    .nth(count - 2)
    .getByRole('button')
    .first()
    .click();
  await app.replyTo(() => button('Point at another element').click());
  await pointAt(app, page.getByRole('button', { name: 'Shout' }));
  expect(await stepTexts(app)).toEqual([
    'Type “ann” into User',
    'Type “{password}” into Password',
    'Press Enter in Password',
    'Type “bread” into Note',
    'Click Shout',
    expect.stringMatching(/^Return the text/),
  ]);

  const leaks = () =>
    fs
      .readdirSync(app.workspace, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => path.join(entry.parentPath, entry.name))
      .filter(
        (file) =>
          fs.existsSync(file) &&
          ['utf8', 'utf16le'].some((encoding) => fs.readFileSync(file).includes(SECRET, encoding)),
      );
  expect(leaks()).toEqual([]);
  await app.say('finish', 'saved');
  const [script] = app.scripts();
  const run = await runScript(script, undefined, { AUTO_E2E_SECRET_PASSWORD: SECRET });
  expect(run.stdout, run.stderr).toContain('BREAD');

  await app.say(`/aee replay ${path.basename(script, '.mjs')}`, 'question');
  await app.window.getByRole('form', { name: 'Secrets for this test' }).getByLabel('password').fill(SECRET);
  await app.replyTo(() => button('Continue').click());
  await app.say('run all', 'saved');
  await app.quit();
  await anthropic.close();

  expect(leaks()).toEqual([]);
  expect(anthropic.requests).toHaveLength(2);
  expect(JSON.stringify(anthropic.requests)).not.toContain(SECRET);
});

test('a recording starts behind a saved login, and its script does not sign in', async ({ app, site }) => {
  serveNotes(site);
  expect((await app.say(`/aee ${site.origin} login staff`, 'failed')).text).toContain('staff');
  await app.say(`/aee storage staff ${site.origin}`, 'info');
  await signInByHand(app, await app.page(site.origin));
  await app.say('done', 'info');

  await app.replyTo(() => app.window.getByRole('button', { name: 'Record from this login' }).click());
  await app.say('return Signed in as', 'done');
  await app.say('finish', 'saved');
  delete site.routes['/session'];
  const { stdout, stderr } = await runScript(app.scripts()[0]);
  expect(stdout, stderr).toContain('"ann"');
});
