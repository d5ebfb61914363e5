import fs from 'node:fs';
import path from 'node:path';
import { expectAccessible } from './support/axe';
import { expect, test } from './support/fixtures';

const form = (answer) => `<title>Desk</title><h1>Sign in</h1>
  <label>Name <input></label> <label>Password <input type="password"></label>
  <p>Alice <button>Edit</button></p> <p>Bob <button>Edit</button></p>
  <button onclick="document.body.innerHTML = '${answer}'">Go</button>`;

test('axe finds no violation on any screen, light or dark, and the chat and steps are on each', async ({
  app,
  site,
}) => {
  test.slow();
  const { window } = app;
  const button = (name) => window.getByRole('button', { name, exact: true });

  async function check(screen) {
    await expectAccessible(window, screen);
    await expect(window.getByRole('textbox', { name: 'Message', exact: true })).toBeEditable();
    await expect(window.getByRole('log', { name: 'Conversation' })).toBeVisible();
    await expect(window.getByRole('list', { name: 'Steps' })).toHaveCount(1);
  }

  await check('the empty start screen');
  await button('Settings').click();
  await check('settings');

  site.routes['/'] = form('<h1>Welcome</h1>');
  await app.say(`/aee ${site.origin}/ record`);
  await app.say('The name is a variable called userName, for now use Dana', 'done');
  await app.say('Type hunter22 into Password', 'done');
  await app.say('Return the title', 'done');
  await app.say('Click Launch rocket');
  await app.say('Click Edit', 'question');
  await app.steps.nth(1).getByRole('button').click();
  await button('Code').click();
  await check('a recording with a question and an open step');

  await button('Make secret').click();
  await window.getByRole('group', { name: 'Variables' }).getByRole('button', { name: 'userName' }).click();
  await window.getByRole('switch', { name: 'Record my clicks' }).click();
  await app.messageBox.fill('click G');
  await window.getByRole('option').first().waitFor();
  await app.messageBox.press('ArrowDown');
  await check('variables, completions and recording by hand');

  await app.say('Click Go', 'done');
  await app.say('finish as desk', 'saved');
  fs.writeFileSync(path.join(app.folder, 'records', 'broken.json'), '{');
  await window.getByRole('listitem', { name: 'broken' }).waitFor();
  await button('Export for Playwright Test').click();
  await check('the library, a saved script and a notice');

  await button('Check that it runs').click();
  await window.getByRole('main').locator('[type=password]').fill('hunter22');
  await check('the form of a run');
  await button('Run').click();
  await button('Run again').waitFor({ timeout: 60_000 });
  await check('the result of a run');

  site.routes['/'] = form('<h1>Sign in</h1><p role=alert>Error: wrong password</p>');
  await app.say('/aee replay desk');
  await app.messageBox.fill('run all');
  await app.messageBox.press('Enter');
  await window.locator('[type=password]').fill('hunter22');
  await check('a replay that asks for a secret');
  await button('Continue').click();
  await button('Compare at full size').click({ timeout: 60_000 });
  await check('a mismatch');

  await app.say(`/aee ${site.origin}/`);
  await app.say('Type Eve into Name', 'done');
  await app.say(`/aee storage staff ${site.origin}/`);
  await check('signing in for a saved login');
  await app.replyTo(() => button('Cancel').click());
  await button('Resume').first().waitFor();
  await check('the offer of a draft');
});
