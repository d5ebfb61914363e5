import { describe, expect, test } from 'vitest';
import { useSessions } from '../session/harness';
import { runScript } from '../support/run-script';
import { ROW_MENUS, withRowsReversed } from './row-menus';
import { openPage } from './support';

const sessions = useSessions();

/** Records the gestures, and gives the steps that they came to. */
async function record(html, gestures) {
  const tester = await openPage(sessions, html);
  await tester.say(`/aee ${tester.site.origin}/ record`, 'info');
  await tester.session.setCapturing(true);
  await gestures(tester.page(), tester);
  await tester.session.send('return the Done value as done');
  return { tester, steps: tester.steps().slice(0, -1) };
}

/** Also gives what the page says is done after the saved script has run on `later`. */
async function recordAndRun(html, gestures, later = html, env = {}) {
  const { tester, steps } = await record(html, gestures);
  await tester.say('finish as hand', 'saved');
  tester.show(later);
  const { stdout, stderr } = await runScript(tester.read('hand.mjs'), undefined, env);
  return { tester, steps, done: /"done": "(.*)"/.exec(stdout)?.[1] ?? stderr };
}

/** Moves the pointer there as a hand does, over whatever lies between. */
async function glide(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + Math.min(width / 2, 12), y + height / 2, { steps: 6 });
}

describe('a choice from a menu that a row opens on hover is made for the same row', () => {
  async function openMenu(page, name) {
    const row = page.locator('tr', { hasText: name });
    await glide(page, row.locator('td').nth(1));
    await glide(page, row.locator('.more'));
    await page.waitForTimeout(400);
  }
  async function choose(page, text) {
    await glide(page, page.getByText(text, { exact: true }).filter({ visible: true }).last());
    await page.mouse.down();
    await page.mouse.up();
  }

  test.each(Object.entries(ROW_MENUS))('%s', async (name, html) => {
    // It is the script's extra second that outlasts a fade.
    const env = name.includes('fade') ? { AUTO_E2E_SETTLE_MS: undefined } : {};
    const gestures = async (page) => {
      await page.click('button');
      await openMenu(page, 'Carol');
      // Straight up to the opener above, with the first menu still open.
      await glide(page, page.locator('tr', { hasText: 'Bob' }).locator('.more'));
      await page.waitForTimeout(400);
      await choose(page, 'Archive');
      await openMenu(page, 'Alice');
      await choose(page, 'Edit');
      expect(await page.textContent('#out')).toBe('Archive Bob;Edit Alice;');
    };
    const { steps, done } = await recordAndRun(html, gestures, withRowsReversed(html), env);
    expect({ done, steps: steps.join('; ') }).toEqual({
      done: 'Archive Bob;Edit Alice;',
      steps: expect.stringMatching(/^Click Refresh; Hover.*Bob.*Archive; Hover.*Alice.*Edit$/),
    });
  });
});

describe('a code typed into boxes of one character', () => {
  const boxes = (script, attributes = 'maxlength="1"') => `<title>Code</title><h1>Enter your code</h1>
    <div>${`<input class="digit" style="width: 30px" ${attributes}>`.repeat(4)}</div><p>Done: <output id="out"></output></p>
    <script>
      const all = [...document.querySelectorAll('input')];
      const show = () => (out.textContent = all.map(({ value }) => value).join(''));
      all.forEach((box, at) => {
        const next = () => (show(), all[at + 1]?.focus());
        ${script}
      });
    </script>`;
  const ON_INPUT = 'box.oninput = () => box.value && next();';
  const BACK = "box.onkeydown = ({ key }) => { if (key === 'Backspace' && !box.value) all[at - 1]?.focus() };";
  const ON_KEYDOWN = (then) =>
    `box.onkeydown = (event) => { if (/^\\d$/.test(event.key)) { event.preventDefault(); box.value = event.key; ${then} } };`;

  test.each([
    ['on input', 1, boxes(ON_INPUT)],
    ['on key up', 1, boxes('box.onkeyup = () => box.value && next();')],
    ['from a handler that takes the key itself', 1, boxes(ON_KEYDOWN('next()'), '')],
    ['a moment later', 4, boxes('box.oninput = () => setTimeout(next, 40);')],
    ['a moment after taking the key', 4, boxes(ON_KEYDOWN('setTimeout(next, 40)'))],
    ['and go with the last one', 1, boxes('box.oninput = () => (next(), at === 3 && box.parentNode.remove());')],
    [
      'and lock until their turn',
      1,
      boxes('box.disabled = at > 0; box.oninput = () => { if (at < 3) all[at + 1].disabled = false; next() };'),
    ],
  ])('that pass the focus on %s', async (_, count, html) => {
    const { steps, done } = await recordAndRun(html, async (page) => {
      await page.click('input');
      for (const key of '4471') await page.keyboard.press(key).then(() => page.waitForTimeout(250));
    });
    expect([done, steps.length]).toEqual(['4471', count]);
  });

  test('or pasted, and dealt out by the page', async () => {
    const deal =
      "box.onpaste = (event) => { event.preventDefault(); [...event.clipboardData.getData('text')].forEach((digit, to) => (all[to].value = digit)); show() };";
    const { done } = await recordAndRun(boxes(ON_INPUT + deal), async (page) => {
      await page.evaluate(() => navigator.clipboard.writeText('4471'));
      await page.click('input');
      await page.keyboard.press('ControlOrMeta+v');
    });
    expect(done).toBe('4471');
  });

  test('with a correction', async () => {
    const { steps, done } = await recordAndRun(boxes(ON_INPUT + BACK), async (page) => {
      await page.click('input');
      for (const key of ['4', '9', 'Backspace', '4', '7', '1']) await page.keyboard.press(key);
    });
    expect([done, steps]).toEqual(['4471', [expect.stringContaining('4471')]]);
  });
});

describe('pasting', () => {
  const invite = (code) => `<title>Invite</title><h1>Invite</h1>
    <label>Link <input id="link" readonly value="${code}"></label>
    <p>Code: <b id="code">${code}</b> <button onclick="navigator.clipboard.writeText(code.textContent)">Copy</button>
    <button id="old" onclick="link.select(); document.execCommand('copy')">Take</button></p><a href="/?again">Onward</a>
    <label>Redeem <input id="redeem" oninput="out.textContent = this.value"></label><p>Done: <output id="out"></output></p>`;
  const [MONDAY, FRIDAY] = [invite('MONDAY11'), invite('FRIDAY55')];
  const press = async (page, ...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const copyLink = (page) => page.click('#link').then(() => press(page, 'ControlOrMeta+a', 'ControlOrMeta+c'));
  const thenPaste =
    (copy, ...typed) =>
    async (page, tester) => {
      await copy(page, tester);
      await page.click('#redeem');
      await press(page, ...typed, 'ControlOrMeta+v');
    };

  test.each([
    ['a Copy button', (page) => page.click('text=Copy')],
    ['a button that selects and copies', (page) => page.click('#old')],
    ['keys in a field', copyLink],
    ['keys on a word of the page', (page) => page.dblclick('#code').then(() => press(page, 'ControlOrMeta+c'))],
    [
      'keys on the page before',
      (page) =>
        copyLink(page)
          .then(() => page.click('a'))
          .then(() => page.waitForURL(/again/)),
    ],
  ])('what %s copied gives that run’s text', async (_, copy) => {
    expect((await recordAndRun(MONDAY, thenPaste(copy), FRIDAY)).done).toBe('FRIDAY55');
  });

  test('after typed text, also in a replay', async () => {
    const { tester, done } = await recordAndRun(MONDAY, thenPaste(copyLink, 'x', '-'), FRIDAY);
    expect(done).toBe('x-FRIDAY55');
    await tester.say('/aee replay hand', 'info');
    expect((await tester.say('run all', 'saved')).data).toContain('x-FRIDAY55');
  });

  async function copyElsewhere() {
    const other = await sessions.browser.newPage();
    await other.setContent('<input value="From a letter">');
    await other.press('input', 'ControlOrMeta+a');
    await other.press('input', 'ControlOrMeta+c');
    await other.close();
  }

  test.each([
    ['from outside', 'From a letter', copyElsewhere],
    ['from outside, after a Copy button', 'From a letter', (page) => page.click('text=Copy').then(copyElsewhere)],
    ['from outside, after keys', 'From a letter', (page) => copyLink(page).then(copyElsewhere)],
    ['whose copy was undone', 'MONDAY11', (page, { session }) => copyLink(page).then(() => session.send('undo'))],
    [
      'that was selected in a way no step repeats',
      'MONDAY11',
      (page) =>
        page
          .locator('#code')
          .selectText()
          .then(() => press(page, 'ControlOrMeta+c')),
    ],
  ])('a text %s stays a fill', async (_, text, copy) => {
    expect((await record(MONDAY, thenPaste(copy))).steps.at(-1)).toBe(`Type “${text}” into Redeem`);
  });
});
