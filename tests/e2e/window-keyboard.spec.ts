import path from 'node:path';
import { expect, test } from './support/fixtures';

test('a test is recorded, edited, named and found again by keyboard alone', async ({ app, site }) => {
  site.routes['/'] = '<label>City <input></label> <label>Street <input></label> <button>Send</button>';
  const { keyboard } = app.window;
  const role = (kind, name) => app.window.getByRole(kind, { name, exact: true });

  async function tabTo(locator, key = 'Tab') {
    for (let presses = 0; presses < 60; presses++) {
      if (await locator.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press(key);
    }
    throw new Error(`${key} never reaches ${locator}`);
  }
  async function enter(text) {
    await keyboard.insertText(text);
    await keyboard.press('Enter');
  }

  await expect(app.messageBox).toBeFocused();
  await tabTo(role('textbox', 'Site address'), 'Shift+Tab');
  await app.replyTo(() => enter(site.origin));
  for (const step of ['Type Oslo into City', 'Type Main into Street', 'Click Send']) {
    await app.replyTo(() => enter(step));
  }

  await tabTo(app.steps.last().getByRole('button'), 'Shift+Tab');
  await keyboard.press('Alt+ArrowUp');
  await expect(app.steps).toHaveText([/City/, /Send/, /Street/]);
  await keyboard.press('ArrowDown');
  await keyboard.press('Delete');
  await expect(app.steps).toHaveText([/City/, /Send/]);
  await expect(app.steps.last().getByRole('button')).toBeFocused();

  await keyboard.press('Home');
  await keyboard.press('Enter');
  await tabTo(role('textbox', 'Value'));
  await enter('Bergen');
  await expect(app.steps.first()).toContainText(/Bergen.*Untried/s);
  await tabTo(role('button', 'Make variable'));
  await keyboard.press('Enter');
  await enter('city');
  await expect(role('group', 'Variables')).toContainText(/city\s+Bergen/);

  const splitter = role('separator', 'Width of the side panel');
  const width = Number(await splitter.getAttribute('aria-valuenow'));
  await tabTo(splitter, 'Shift+Tab');
  await keyboard.press('ArrowLeft');
  expect((await app.window.getByRole('complementary').boundingBox()).width).toBeGreaterThan(width);

  await tabTo(role('button', 'Finish with a name…'), 'Shift+Tab');
  await keyboard.press('Enter');
  expect((await app.replyTo(() => enter('send-address'))).status).toBe('saved');

  await tabTo(role('searchbox', 'Search saved tests'), 'Shift+Tab');
  await keyboard.type('adress');
  await tabTo(role('button', 'Rename'));
  await keyboard.press('Enter');
  await enter('post-address');
  await expect.poll(() => app.scripts().map((script) => path.basename(script))).toEqual(['post-address.mjs']);
});
