import { describe, expect, test } from 'vitest';
import { useCapture } from './capture-support';
import { table } from './support';

const hand = useCapture();

/** Each case is its name, HTML, what the tester does, and the lines of the script. */
function cases(list) {
  test.each(list.map(([name, html, gesture, ...lines]) => ({ name, html, gesture, lines })))(
    '$name',
    async ({ html, gesture, lines }) => {
      await gesture(await hand.show(html));
      await expect.poll(hand.lines, { timeout: 5000 }).toEqual(lines);
    },
  );
}

const inOrder =
  (...gestures) =>
  async (page) => {
    for (const gesture of gestures) await gesture(page);
  };
const click = (selector, options?) => (page) => page.click(selector, options);
const hover = (selector) => (page) => page.hover(selector);
const type = (text) => (page) => page.keyboard.type(text);
const press = (...keys) => inOrder(...keys.map((key) => (page) => page.keyboard.press(key)));
const pause = (ms) => (page) => page.waitForTimeout(ms);

const CITY = '<label>City <input id="city"></label>';
const city = "getByRole('textbox', { name: 'City' })";
const GO = '<button id="go">Go on</button>';
const go = "getByRole('button', { name: 'Go on' })";

describe('clicks', () => {
  cases([
    ['the button, not its icon', '<button><i>*</i> Go on</button>', click('i'), `${go}.click()`],
    ['a double click, once', GO, (page) => page.dblclick('#go'), `${go}.dblclick()`],
    [
      'a button that goes at the press',
      '<button onmousedown="this.remove()">Go on</button>',
      click('button'),
      `${go}.click()`,
    ],
    [
      'a right click with a menu',
      '<button oncontextmenu="return false">Go on</button>',
      click('button', { button: 'right' }),
      `${go}.click({ button: 'right' })`,
    ],
    [
      'the cross inside a tab',
      '<div role="tab">Notes and more <i class="icon-close">×</i></div>',
      click('i'),
      "getByText('×', { exact: true }).click()",
    ],
    [
      'a name that changes under the pointer',
      `<button onmouseover="this.textContent = 'Leave it'" onmousedown="this.className = 'sunk'">Go on</button>`,
      click('button'),
      `${go}.click()`,
    ],
    [
      'a row that the click removes',
      table(['Ann Lee', GO], ['Bo Park', `<button onclick="this.closest('tr').remove()" class="b">Go on</button>`]),
      click('.b'),
      `getByRole('row').filter({ hasText: 'Bo Park' }).${go}.click()`,
    ],
    [
      'no background and no disabled button',
      `<button disabled>No</button>${GO}`,
      inOrder((page) => page.mouse.click(600, 500), click(':disabled', { force: true }), click('#go')),
      `${go}.click()`,
    ],
  ]);
});

describe('typing', () => {
  const compose = async (page) => {
    const session = await page.context().newCDPSession(page);
    for (const text of ['b', 'bei', 'bei jing'])
      await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await page.waitForTimeout(300);
    expect(hand.steps.filter(({ action }) => action.type === 'fill')).toEqual([]);
    await session.send('Input.insertText', { text: '北京' });
  };
  cases([
    [
      'one fill, with pauses and corrections',
      CITY,
      inOrder(click('#city'), type('Osk'), pause(300), press('Backspace'), type('lo')),
      `${city}.fill('Oslo')`,
    ],
    [
      'through the label',
      '<label for="a">City</label><input id="a">',
      inOrder(click('label'), type('Oslo')),
      `${city}.fill('Oslo')`,
    ],
    ['an input method', CITY, inOrder(click('#city'), compose), `${city}.fill('北京')`],
    [
      'Enter, which empties the field and submits',
      `<form onsubmit="this.reset(); return false">${CITY}${GO}</form>`,
      inOrder(click('#city'), type('Oslo'), press('Enter')),
      `${city}.fill('Oslo')`,
      `${city}.press('Enter')`,
    ],
    [
      'no Tab between fields',
      `${CITY}<input aria-label="Skipped"><textarea aria-label="Note"></textarea>`,
      inOrder(click('#city'), type('Oslo'), press('Tab', 'Tab'), type('a\nb')),
      `${city}.fill('Oslo')`,
      "getByRole('textbox', { name: 'Note' }).fill('a\\nb')",
    ],
    [
      'a code in boxes that pass the focus on, as one text',
      `<p oninput="event.target.nextSibling?.focus()">${[1, 2, 3].map((at) => `<input maxlength="1" aria-label="Digit ${at}">`).join('')}</p>`,
      inOrder(click('input'), type('447')),
      "getByRole('textbox', { name: 'Digit 1' }).clear(); getByRole('textbox', { name: 'Digit 1' }).pressSequentially('447')",
    ],
    [
      'small fields that the tester goes through, each by itself',
      `<p>${['Adults', 'Children', 'Pets'].map((name) => `<input maxlength="1" aria-label="${name}">`).join('')}</p>`,
      inOrder(click('input'), type('2'), press('Tab'), type('1')),
      "getByRole('textbox', { name: 'Adults' }).fill('2')",
      "getByRole('textbox', { name: 'Children' }).fill('1')",
    ],
    [
      'emptying a field',
      '<input aria-label="City" value="Oslo">',
      inOrder(click('input'), press('ControlOrMeta+a', 'Delete')),
      `${city}.clear()`,
    ],
    [
      'a rich editor',
      '<div contenteditable aria-label="Body"><p>a</p></div>',
      inOrder(click('p'), press('End'), type('bc')),
      "getByLabel('Body').fill('abc')",
    ],
    [
      'paragraphs in a rich editor',
      '<div contenteditable aria-label="Body"><p>a</p></div>',
      inOrder(click('p'), press('End'), type('\nb')),
      "getByLabel('Body').fill('a\\nb')",
    ],
    [
      'keys that a page handles, and Escape',
      `<script>onkeydown = (event) => event.key !== 'k'</script>`,
      press('x', 'Shift', 'ControlOrMeta+k', 'Escape'),
      "keyboard.press('ControlOrMeta+k')",
      "keyboard.press('Escape')",
    ],
  ]);

  test('a form that wants real keys gets them in the script', async () => {
    const page = await hand.show('<input onkeyup="go.disabled = false"><button id="go" disabled>Go on</button>');
    await inOrder(click('input'), type('Oslo'), pause(50), click('#go'))(page);
    await hand.capture.flush();
    expect(hand.steps[0].action).toMatchObject({ type: 'fill', value: 'Oslo', keyByKey: true });
  });
});

describe('choices', () => {
  const list = (
    role,
  ) => `<div id="list" hidden style="position: absolute; top: 40px" onclick="if (event.target.id !== 'find') { box.textContent = event.target.textContent; this.hidden = true }">
    <input id="find" aria-label="Find"><div ${role} class="a">Oslo</div><div ${role} class="b">Rome</div></div>`;
  const box = (role) => `<div id="box" ${role} style="cursor: pointer" onclick="list.hidden = false">Oslo</div>`;
  const withRoles = box('role="combobox" aria-label="City"') + list('role="option"');
  const pickRome = "pick(getByRole('combobox', { name: 'City' }), getByRole('option', { name: 'Rome', exact: true })";
  const keep = "getByRole('checkbox', { name: 'Keep me' })";
  cases([
    ['a label, once', '<label><input type="checkbox"> <b>Keep me</b></label>', click('b'), `setChecked(${keep}, true)`],
    [
      'Space on a checkbox',
      '<label><input type="checkbox" checked> Keep me</label>',
      press('Tab', 'Space'),
      `setChecked(${keep}, false)`,
    ],
    [
      'a box drawn after its hidden input',
      '<input type="checkbox" hidden><div class="tick-box" onclick="this.previousSibling.checked ^= 1"><b>Keep me</b></div>',
      click('b'),
      "setChecked(locator('.tick-box').filter({ hasText: 'Keep me' }), true)",
    ],
    [
      'arrow keys on a select, once',
      '<select aria-label="City"><option>Oslo<option>Rome<option>Bern</select>',
      press('Tab', 'ArrowDown', 'ArrowDown'),
      "getByRole('combobox', { name: 'City' }).selectOption({ label: 'Bern' })",
    ],
    ['a custom dropdown', withRoles, inOrder(click('#box'), click('.b')), `${pickRome})`],
    [
      'one with a search box',
      withRoles,
      inOrder(click('#box'), click('#find'), type('ro'), click('.b')),
      `${pickRome}, 'ro')`,
    ],
    [
      'one with no roles',
      box('') + list(''),
      inOrder(click('#box'), click('.b')),
      "pick(locator('#box'), getByText('Rome', { exact: true }))",
    ],
    [
      'one that holds its list',
      `<div id="box" onclick="list.hidden = !list.hidden">&nbsp;<b id="now"></b><div id="list" hidden style="position: absolute">
        <p onclick="now.textContent = 'Rome'">Rome</p></div></div>`,
      inOrder(click('#box'), click('p')),
      "pick(locator('#box'), getByText('Rome', { exact: true }))",
    ],
    [
      'a field that suggests as it is typed in',
      `<div><input id="city" aria-label="City" oninput="hints.hidden = false"></div>
        <p id="hints" hidden style="position: absolute" onclick="city.value = 'Rome'; this.hidden = true">Rome</p>`,
      inOrder(click('#city'), type('ro'), click('#hints')),
      `pick(${city}, getByText('Rome', { exact: true }), 'ro')`,
    ],
    [
      'not a password in a panel that drops down',
      `<b onclick="panel.hidden = false">Members only</b><div id="panel" hidden style="position: absolute">
        <input type="password" aria-label="Key"><i onclick="document.querySelector('b').append(' Let me in')">Let me in</i></div>`,
      inOrder(click('b'), click('input'), type('x'), click('i')),
      "getByText('Members only').click()",
      "getByRole('textbox', { name: 'Key' }).fill('x')",
      "getByText('Let me in').click()",
    ],
  ]);
});

describe('hovers', () => {
  const cssMenu = `<style>li ul { display: none; position: absolute; margin: 0 } li:hover > ul { display: block }</style>
    <ul><li><a id="top">Our shop</a><ul><li><button id="go">Go on</button></ul></ul>`;
  const scriptMenu = `<span id="top" onmouseenter="setTimeout(() => (menu.hidden = false), 100)">Our shop</span><p id="other">Other</p>
    <div id="menu" hidden style="position: absolute; top: 28px">${GO}</div>`;
  const shop = "getByText('Our shop').hover()";
  cases([
    ['a menu made of style rules', cssMenu, inOrder(hover('#top'), click('#go')), shop, `${go}.click()`],
    ['a menu that a script opens', scriptMenu, inOrder(hover('#top'), click('#go')), shop, `${go}.click()`],
    [
      'not when its menu is left unused',
      `${cssMenu}<p style="margin: 99px"><button id="b">Not so</button>`,
      inOrder(hover('#top'), pause(100), click('#b')),
      "getByRole('button', { name: 'Not so' }).click()",
    ],
    ['a tooltip that is still open', cssMenu, hover('#top'), shop],
  ]);
});

describe('drags', () => {
  const drag = "getByText('Oak desk').dragTo(getByText('Put here'), { steps: 10 })";
  const zone = '<p id="to" style="margin: 60px" ondragover="return false" ondrop="return false">Put here</p>';
  const dragAndDrop = (page) => page.dragAndDrop('#from', '#to', { steps: 4 });
  cases([
    [
      'to the lower half of an item in its list',
      '<ul style="user-select: none; line-height: 20px"><li id="from">Oak desk<li id="to">Put here</ul>',
      (page) => page.dragAndDrop('#from', '#to', { targetPosition: { x: 30, y: 17 } }),
      "getByText('Oak desk').dragTo(getByText('Put here'), { targetPosition: { x: 30, y: 17 }, steps: 10 })",
    ],
    [
      'the handle of a slider, as a click on its track',
      `<div id="volume" style="width: 200px; height: 20px; cursor: pointer">
        <div role="slider" style="width: 20px; height: 20px"></div></div>`,
      (page) => page.dragAndDrop('[role=slider]', '#volume', { targetPosition: { x: 150, y: 5 } }),
      "locator('#volume').click({ position: { x: 150, y: 10 } })",
    ],
    ["the browser's own", `<p id="from" draggable="true">Oak desk</p>${zone}`, dragAndDrop, drag],
    ['with the pointer', `<p id="from" style="user-select: none">Oak desk</p>${zone}`, dragAndDrop, drag],
  ]);
});
