import { expect, test } from './support/fixtures';

const userMessages = async (app) =>
  (await app.request('getState')).value.messages.filter(({ role }) => role === 'user').map(({ text }) => text);

test.beforeEach(async ({ sharedApp: app, site }) => {
  site.routes['/'] = '<label>姓名 <input></label> <button>Save draft</button> <button>Save and close</button>';
  await app.say(`/aee ${site.origin}/`);
});

test('Enter belongs to the input method while it composes', async ({ sharedApp: app }) => {
  const keyboard = await app.window.context().newCDPSession(app.window);
  const before = await userMessages(app);
  await app.messageBox.fill('姓名填 ');
  await keyboard.send('Input.imeSetComposition', { text: 'zhangsan', selectionStart: 8, selectionEnd: 8 });
  await keyboard.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 13 });
  await keyboard.send('Input.insertText', { text: '张三' });
  // Some input methods end the composition first, and then report the key as theirs.
  await keyboard.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await expect(app.messageBox).toHaveValue('姓名填 张三');
  expect(await userMessages(app)).toEqual(before);

  expect((await app.replyTo(() => app.messageBox.press('Enter'))).status).toBe('done');
  expect((await userMessages(app)).at(-1)).toBe('姓名填 张三');
});

test('the log is busy from the key press itself until the step is listed', async ({ sharedApp: app }) => {
  await app.messageBox.fill('Click Save draft');
  const seen = await app.messageBox.evaluate(async (box) => {
    const log = document.querySelector('[role=log]');
    box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
    const busyAtOnce = log.ariaBusy;
    await new Promise((resolve) => new MutationObserver(resolve).observe(log, { attributeFilter: ['aria-busy'] }));
    return { busyAtOnce, busyAfter: log.ariaBusy, steps: document.querySelectorAll('[aria-label=Steps] > li').length };
  });
  expect(seen).toEqual({ busyAtOnce: 'true', busyAfter: 'false', steps: 1 });
});

test('Enter sends what was typed, unless a completion was picked with the arrows', async ({ sharedApp: app }) => {
  const options = app.window.getByRole('listbox').getByRole('option');
  await app.messageBox.fill('click Save');
  await expect(options).toHaveCount(2);
  await app.replyTo(() => app.messageBox.press('Enter'));
  expect((await userMessages(app)).at(-1)).toBe('click Save');

  await app.messageBox.fill('click Save');
  const second = await options.nth(1).innerText();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await app.messageBox.press(key);
  await expect(app.messageBox).toHaveValue(second);
  expect((await app.replyTo(() => app.messageBox.press('Enter'))).status).toBe('done');
});

test('Stop ends a long wait, and the arrow key brings the message back', async ({ sharedApp: app }) => {
  const message = 'Wait until "Never there" appears';
  await app.replyTo(async () => {
    await app.messageBox.fill(message);
    await app.messageBox.press('Enter');
    await app.window.getByRole('button', { name: 'Stop', exact: true }).click();
  });
  await expect(app.steps).toHaveCount(0);
  await app.window.keyboard.press('ArrowUp');
  await expect(app.messageBox).toHaveValue(message);
});
