import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { printScript } from '../../src/main/script/script';
import { runScript } from '../support/run-script';
import { stepOf, useCapture } from './capture-support';

const hand = useCapture();
const GO = '<button>Go on</button>';
const go = "getByRole('button', { name: 'Go on' }).click()";
const recorded = () => expect.poll(hand.lines, { timeout: 5000 });

describe('pages, frames and tabs', () => {
  test('a click that navigates at once is the step, and recording goes on', async () => {
    hand.site.routes['/next'] = GO;
    const page = await hand.show(`<b onmousedown="location = '${hand.site.crossSite}/next'">Far away</b>`);
    await page.click('b');
    await page.click('button');
    await recorded().toEqual(["getByText('Far away').click()", go]);
  });

  test("a typed address, back and reload are steps, and the page's own moves are not", async () => {
    hand.site.routes['/next'] =
      `<button onclick="history.pushState(0, '', '#a'); setTimeout(() => history.back(), 400)">Go on</button>`;
    const page = await hand.show('<p>Start</p>');
    const moves = [
      () => page.goto(`${hand.site.origin}/next`),
      () => page.goBack(),
      () => page.goForward(),
      () => page.reload(),
    ];
    for (const move of moves) await move().then(() => hand.capture.flush());
    await page.click('button');
    await page.waitForURL('**/next');
    await hand.capture.flush();
    expect(hand.steps.map(({ action }) => action.type)).toEqual(['goto', 'back', 'forward', 'reload', 'click']);
    expect(hand.steps[0].action.url).toBe(`${hand.site.origin}/next`);
  });

  test('in a cross-site frame, and in a written frame that the click removes', async () => {
    hand.site.routes['/inner'] = GO;
    const page =
      await hand.show(`<iframe title="Far" src="${hand.site.crossSite}/inner"></iframe><iframe id="near"></iframe>
      <script>near.contentDocument.write('<button onclick="frameElement.remove()">Go on</button>'); near.contentDocument.close()</script>`);
    await hand.capture.start();
    for (const frame of ['[title=Far]', '#near']) {
      const button = page.frameLocator(frame).locator('button');
      await button.hover();
      await hand.capture.flush();
      await button.click();
    }
    await recorded().toEqual([
      `getByTitle('Far', { exact: true }).contentFrame().${go}`,
      `locator('#near').contentFrame().${go}`,
    ]);
  });

  test('in a new tab', async () => {
    hand.site.routes['/next'] = GO;
    const page = await hand.show('<a href="/next" target="_blank">Open it</a>');
    const [tab] = await Promise.all([page.context().waitForEvent('page'), page.click('a')]);
    await hand.capture.start();
    await tab.click('button');
    await recorded().toEqual(["getByRole('link', { name: 'Open it' }).click()", go]);
    expect(hand.steps.map((step) => step.page === tab)).toEqual([false, true]);
    await tab.close();
  });
});

describe('a document that ends in the middle of a gesture', () => {
  const far = "getByText('Far away').click()";
  const leave = async (page) => {
    await page.evaluate(() => void (location.href = '/next'));
    await page.waitForURL('**/next');
  };
  /** Keeps the button down until `gone` resolves, so that the document never hears of the release. */
  const pressUntil = async (locator, gone) => {
    const { mouse } = locator.page();
    await locator.hover();
    await hand.capture.flush();
    // A tab that closes cannot confirm the press.
    await Promise.all([gone(), mouse.down().catch(() => {})]);
    if (!locator.page().isClosed()) await mouse.up();
  };
  beforeEach(() => void (hand.site.routes['/next'] = GO));

  test.each(['origin', 'crossSite'])('a press that leads to another page is a click: %s', async (site) => {
    const page = await hand.show(`<b onmousedown="location = '${hand.site[site]}/next'">Far away</b>`);
    await pressUntil(page.locator('b'), () => page.waitForURL('**/next'));
    await page.click('button');
    await recorded().toEqual([far, go]);
  });

  test.each([
    ['origin', "location = '/next'"],
    ['origin', 'document.body.replaceChildren()'],
    ['crossSite', "location = '/next'"],
    ['crossSite', 'document.body.replaceChildren()'],
  ])('a press in a frame is one click: %s, whose parent runs %s', async (site, code) => {
    hand.site.routes['/inner'] = `<b onmousedown="parent.postMessage('', '*')">Far away</b>`;
    const page = await hand.show(
      `<iframe id="box" src="${hand.site[site]}/inner"></iframe><script>onmessage = () => ${code}</script>`,
    );
    await hand.capture.start();
    await pressUntil(page.frameLocator('#box').locator('b'), () => page.waitForEvent('framedetached'));
    await recorded().toEqual([`locator('#box').contentFrame().${far}`]);
  });

  test('a press that closes its tab is a click', async () => {
    hand.site.routes['/popup'] = '<b onmousedown="window.close()">Far away</b>';
    const page = await hand.show('<p>Start</p>');
    const [tab] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open('/popup'))]);
    await tab.waitForLoadState();
    await hand.capture.start();
    await pressUntil(tab.locator('b'), () => tab.waitForEvent('close'));
    await recorded().toEqual([far]);
  });

  test('typing while the next page is on its way is kept, and a password stays secret', async () => {
    const asked = new Promise((resolve) => (hand.site.routes['/next'] = (_request, response) => resolve(response)));
    const page = await hand.show(`<input type="password" aria-label="Key" onclick="location = '/next'">`);
    const session = await page.context().newCDPSession(page);
    await page.click('input', { noWaitAfter: true });
    const response = await asked;
    // Text that is being composed is held back for as long as it takes.
    await session.send('Input.imeSetComposition', { text: 'ni', selectionStart: 2, selectionEnd: 2 });
    response.writeHead(200, { 'content-type': 'text/html' }).end(GO);
    await page.waitForURL('**/next');
    await recorded().toEqual([expect.stringMatching(/Key.*\.fill\('ni'\)$/)]);
    expect(hand.steps[0].secret).toBe(true);
  });

  test.each([
    ['became a drag', (page) => page.mouse.move(600, 400)],
    ['the app interrupted', (page) => hand.capture.ignoring(() => page.mouse.up())],
  ])('a press that %s is no click', async (_name, act) => {
    const page = await hand.show('<b>Far away</b>');
    await page.hover('b');
    await page.mouse.down();
    await act(page);
    await leave(page);
    await page.mouse.up();
    await page.click('button');
    await recorded().toEqual([go]);
  });

  test('clicks that were merged are not recorded again', async () => {
    const page = await hand.show('<input aria-label="City">');
    await page.fill('input', 'Oslo');
    await page.click('input');
    await leave(page);
    await page.click('button');
    await recorded().toEqual(["getByRole('textbox', { name: 'City' }).fill('Oslo')", go]);
  });
});

describe('what is not recorded', () => {
  test('events and calls that the page makes', async () => {
    const page = await hand.show(
      `<form><input id="city"><label><input type="checkbox"> A</label><select><option>1<option>2</select></form>${GO}`,
    );
    const exposed = await page.evaluate(() => {
      for (const element of document.querySelectorAll('input, label, select, button')) {
        for (const type of ['pointerdown', 'pointerup'])
          element.dispatchEvent(new PointerEvent(type, { bubbles: true }));
        element.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
        element.dispatchEvent(new Event('input', { bubbles: true }));
        element.click();
      }
      document.querySelector('input').focus();
      document.execCommand('insertText', false, 'forged');
      return ['recorder', 'postToApp'].filter((name) => name in window);
    });
    await page.click('button');
    expect(exposed).toEqual([]);
    await recorded().toEqual([go]);
  });

  test("the app's own actions, and anything while it is off", async () => {
    const page = await hand.show(`<input>${GO}`);
    await hand.capture.ignoring(() => page.fill('input', 'by the app'));
    await hand.capture.stop();
    await page.fill('input', 'put right by hand');
    await hand.capture.start();
    await page.click('button');
    await recorded().toEqual([go]);
  });
});

test('a password is flagged, also after it has been revealed', async () => {
  const page = await hand.show(`<input id="a" type="password" aria-label="Key"><input id="b" aria-label="Name">
    <input id="c" type="password" aria-label="Code"><button onclick="c.type = 'text'">Show it</button>`);
  await page.fill('#a', 'hunter2');
  await page.fill('#b', 'Ann');
  await page.click('button');
  await page.fill('#c', 'hunter3');
  await hand.capture.flush();
  expect(hand.steps.map(({ secret }) => secret)).toEqual([true, undefined, undefined, true]);
  expect(JSON.stringify(hand.steps.map(({ action }) => action.target))).not.toContain('hunter');
});

test('flushing does not wait for a page that shows a dialog', async () => {
  const page = await hand.show('<button onclick="alert(1)">Go on</button>');
  const clicked = page.click('button');
  const dialog = await page.waitForEvent('dialog');
  await recorded().toEqual([go]);
  await dialog.accept();
  await clicked;
});

describe('pointing', () => {
  const point = async (page, act, signal = new AbortController().signal) => {
    const pointed = hand.capture.point(signal);
    await expect
      .poll(() =>
        page.mouse
          .move(900, 700)
          .then(() => page.hover('p'))
          .then(() => page.locator('auto-e2e-overlay').count()),
      )
      .toBe(1);
    await act();
    return pointed;
  };

  test('gives the control, in a shadow root too, and the page hears nothing', async () => {
    const page =
      await hand.show(`<p>Text</p><my-box onmousedown="document.title = 'heard'" onclick="document.title = 'heard'">
      <template shadowrootmode="open"><button><b>Go on</b></button></template></my-box>`);
    const element = await point(page, () => page.click('b'));
    expect(await element.evaluate(({ localName }) => localName)).toBe('button');
    expect([await page.title(), await hand.lines()]).toEqual(['', []]);
  });

  test('ends with Escape or when it is stopped', async () => {
    const page = await hand.show('<p>Text</p>');
    const stop = new AbortController();
    expect(await point(page, () => page.keyboard.press('Escape'))).toBeUndefined();
    expect(await point(page, () => stop.abort(), stop.signal)).toBeUndefined();
    expect(await hand.lines()).toEqual([]);
  });
});

test('a recording by hand runs as a script on a page with new ids and another order', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-upload-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const file = path.join(folder, 'plan.txt');
  fs.writeFileSync(file, 'x');
  const sent = [];
  hand.site.routes['/sent'] = (request, response) => response.end(String(sent.push(request.url)));
  const form = (
    seed,
    people,
  ) => `<style>tr button { display: none } tr:hover button { display: inline } .pen::before { content: "\\f044" }</style>
    <form action="/sent"><p><span>姓名：</span><input id="f-${seed}" name="n${seed}" oninput="who.value = this.value"></p><input type="hidden" id="who" name="who">
    <label class="css-${seed}"><input type="checkbox" name="keep" hidden><b>Keep me</b></label>
    <input type="file" name="file" id="file" hidden><button type="button" onclick="file.click()">Add a file</button>
    <table>${people.map((name) => `<tr><td>${seed}<td>${name}<td><button name="row" value="${name}"><i class="pen"></i></button>`).join('')}</table></form>`;
  const page = await hand.show(form(48213, ['张三丰', '张三']));
  await page.click('p input');
  await page.keyboard.type('Ann');
  await page.click('b');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Add a file').click()]);
  await chooser.setFiles(file);
  await page.getByText('张三', { exact: true }).hover();
  await page.click('[value="张三"]');
  await page.waitForURL('**/sent?*');
  await hand.capture.flush();
  expect(hand.steps.map(({ action }) => action.type)).toEqual(['fill', 'setChecked', 'upload', 'hover', 'click']);
  expect(hand.steps[2].action.files).toEqual([file]);

  hand.site.routes['/'] = form(77190, ['张三', '李四', '张三丰']);
  const steps = hand.steps.map(({ action }, index) => stepOf(action, index));
  expect(await runScript(printScript({ url: hand.site.origin, steps, variables: [] }, 'by-hand'))).toMatchObject({
    code: 0,
  });
  expect(sent.map((url) => decodeURIComponent(url).replace(/^.*?&/, ''))).toEqual(
    Array(2).fill('who=Ann&keep=on&file=plan.txt&row=张三'),
  );
});
