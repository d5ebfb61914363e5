import { describe, expect, test } from 'vitest';
import { locate, locateAll, locateDropdown, LocateFailure, locateToggle } from '../../src/main/page/locate/locate';
import { codeOf, table, useBrowser } from './support';

const browser = useBrowser();

/** Each case is its name, HTML in which the attribute `x` marks the element, the locator, and options. */
function cases(list) {
  test.each(list.map(([name, html, code, options = {}]) => ({ name, html, code, options })))(
    '$name',
    async ({ html, code, options }) => {
      const page = await browser.draw(html);
      const marked = await Promise.all(page.frames().map((frame) => frame.$$('[x]')));
      const elements = marked.flat();
      const { with: one = locate, ...asked } = options;
      const target = options.all ? await locateAll(elements, { label: 'list' }) : await one(elements[0], asked);
      expect(codeOf(target)).toBe(code);
    },
  );
}

const EDIT = '<button>Edit</button>';
const THIS_EDIT = '<button x>Edit</button>';
const edit = "getByRole('button', { name: 'Edit', exact: true })";
const exactly = (text) => `filter({ has: page.getByText('${text}', { exact: true }) })`;
const glyph = '<style>.pen::before { content: "\\f044" } .bin::before { content: "\\f1f8" }</style>';
const shadow = (html) => `<template shadowrootmode="open">${html}</template>`;
const volatile = { volatile: true };
const all = { all: true };

describe('the order of preference', () => {
  cases([
    ['role', '<button x id="go" data-testid="go">Sign in</button>', "getByRole('button', { name: 'Sign in' })"],
    [
      'a word that a longer one could contain',
      '<button x>Follow</button>',
      "getByRole('button', { name: 'Follow', exact: true })",
    ],
    [
      'a name inside another',
      '<a href="#" x>Sign in</a><a href="#">Sign in with a key</a>',
      "getByRole('link', { name: 'Sign in', exact: true })",
    ],
    ['label', '<label>Photo <input x type="file"></label>', "getByLabel('Photo')"],
    [
      'placeholder',
      '<label>A <input x placeholder="From"></label><label>A <input placeholder="To"></label>',
      "getByPlaceholder('From')",
    ],
    ['text', '<div x class="more">Load more</div>', "getByText('Load more')"],
    ['title', '<i x title="Print it" class="pen">&nbsp;</i>', "getByTitle('Print it')"],
    ['test id', '<button x data-testid="next"></button><button></button>', "getByTestId('next')"],
    ['css', '<button x id="next"></button><button></button>', "locator('#next')"],
    [
      'a header cell',
      '<table><tr><th x>Unit price</th><th>B</th></tr><tr><td>1</td><td>2</td></tr></table>',
      "getByRole('columnheader', { name: 'Unit price' })",
    ],
    [
      'a name that Playwright reads differently',
      '<style>b::before { content: "far"; display: none }</style><button x>Go <b></b> now</button>',
      "getByText('Go now')",
    ],
  ]);
});

describe('what changes between runs is not used', () => {
  cases([
    [
      'generated ids and classes',
      '<button x id="el-8841-3" class="css-1x9fk sc-bdVaJa kXyZab menu"></button><button id=":r1:"></button>',
      "locator('.menu')",
    ],
    ['state classes', '<button x class="is-active hover selected menu"></button><button></button>', "locator('.menu')"],
    [
      'a glyph before a name',
      `${glyph}<button x><i class="pen"></i> Edit</button>`,
      "getByRole('button', { name: 'Edit' })",
    ],
    [
      'a glyph as the name, with a title',
      `${glyph}<button x title="Edit note"><i class="pen"></i></button><button></button>`,
      "getByTitle('Edit note')",
    ],
    [
      'a glyph as the name',
      `${glyph}<button x><i class="pen"></i></button><button><i class="bin"></i></button>`,
      "locator('button:has(.pen)')",
    ],
    ['a counter', '<a x href="#">Cart (3)</a>', "getByRole('link', { name: 'Cart' })"],
    ['a badge', '<a x href="#">Inbox <span>12</span></a>', "getByRole('link', { name: 'Inbox' })"],
    [
      'a badge on an icon',
      '<a x href="#" id="alerts"><i class="bell"></i><span>3+</span></a><a href="#">Home</a>',
      "locator('#alerts')",
    ],
    [
      'a page number, which is no counter',
      '<a x href="#">3</a><a href="#">13</a>',
      "getByRole('link', { name: '3', exact: true })",
    ],
    [
      'the state in a name',
      '<button x aria-label="Unit price: sort ascending">Unit price</button>',
      "getByRole('button', { name: 'Unit price' })",
    ],
    [
      'the words on a switch',
      '<div class="item"><span>Alerts</span><div x class="switch">ON</div></div>',
      "locator('.switch')",
    ],
    [
      'the value of a dropdown',
      '<span x role="combobox" id="city" aria-labelledby="v"><b id="v">Oslo</b></span><select></select>',
      "locator('#city')",
    ],
  ]);
});

describe('labels', () => {
  const item = (label, marked = '') =>
    `<div class="item"><span>${label}</span><div><input ${marked} placeholder="请输入"></div></div>`;
  cases([
    ['a star and a colon', '<label>* 姓名：<input x></label>', "getByRole('textbox', { name: '姓名' })"],
    [
      'a star that is all that tells two fields apart',
      '<label>姓名<input></label><div role="dialog"><label>* 姓名<input x></label></div>',
      "getByRole('dialog').getByRole('textbox', { name: '姓名' })",
    ],
    [
      'a dropdown whose label names a covered part',
      '<label for="a">City</label><div x class="box"><input id="a" role="combobox"><span>Oslo</span></div>',
      "getByRole('combobox', { name: 'City' })",
      { with: locateDropdown },
    ],
    [
      'a dropdown that is named by its label and its value',
      '<p id="a">City</p><div x id="b" role="combobox" aria-labelledby="a b">Oslo</div>',
      "getByRole('combobox', { name: 'City' })",
      { with: locateDropdown },
    ],
    [
      'a dropdown that holds its label',
      '<div role="combobox"><label>Land</label><input></div><div x role="combobox"><label>City</label>Oslo<input></div>',
      "getByRole('combobox').filter({ hasText: 'City' })",
      { with: locateDropdown },
    ],
    [
      'not a heading that quotes data',
      `<h2>Draft of 'Plan'</h2><input x class="subject"><input>`,
      "locator('.subject')",
    ],
    ['a spaced Chinese button', '<button x>登 录</button>', "getByRole('button', { name: '登 录' })"],
    [
      'a label that only sits beside',
      item('姓名：') + item('电话：', 'x'),
      "locator('.item').filter({ hasText: '电话' }).getByRole('textbox')",
    ],
    [
      'the same in two fieldsets',
      `<fieldset><legend>寄件人</legend>${item('姓名')}${item('电话')}</fieldset><fieldset><legend>收货人</legend>${item('姓名')}${item('电话', 'x')}</fieldset>`,
      "getByRole('group', { name: '收货人' }).locator('.item').filter({ hasText: '电话' }).getByRole('textbox')",
    ],
    [
      'no wrapper at all',
      '<span>City:</span><input x><br><span>Street:</span><input>',
      "getByText('City').locator('+ input')",
    ],
    [
      'a styled checkbox whose input keeps its role',
      '<label><span x class="box">&nbsp;<input type="checkbox" style="width: 0; opacity: 0"></span>Keep me</label>',
      "getByRole('checkbox', { name: 'Keep me' })",
      { with: locateToggle },
    ],
    [
      'a styled checkbox',
      '<label x class="box"><input type="checkbox" hidden><span>Keep me</span></label>',
      "locator('.box').filter({ hasText: 'Keep me' })",
    ],
  ]);
});

describe('twins', () => {
  const days = [30, 31, ...Array.from({ length: 30 }, (_, index) => index + 1), 1, 2, 3];
  const calendar = (marked) => {
    const cells = days.map((day, index) => `<b ${index === marked ? 'x' : ''}>${day}</b>`);
    return `<div class="month">${table(...[0, 7, 14, 21, 28].map((start) => cells.slice(start, start + 7)))}</div>`;
  };
  cases([
    [
      'a row',
      table(['Ann Lee', EDIT], ['Bo Park', THIS_EDIT]),
      `getByRole('row').filter({ hasText: 'Bo Park' }).${edit}`,
    ],
    [
      'a row whose value is inside another',
      table(['张三丰', EDIT], ['张三', THIS_EDIT]),
      `getByRole('row').${exactly('张三')}.${edit}`,
    ],
    [
      'a row with a time and a generated number',
      table(['2026-03-05 10:31', 'A-883120', 'Ann Lee', THIS_EDIT], ['2026-03-06 09:02', 'A-883121', 'Bo Park', EDIT]),
      `getByRole('row').filter({ hasText: 'Ann Lee' }).${edit}`,
    ],
    [
      'a row as the tester named it',
      table(['1002', 'Ann Lee', THIS_EDIT], ['1003', 'Bo Park', EDIT]),
      `getByRole('row').${exactly('1002')}.${edit}`,
      { anchors: ['1002'] },
    ],
    [
      'the only row, when the tester named it',
      table(['Ann Lee', THIS_EDIT]),
      `getByRole('row').filter({ hasText: 'Ann Lee' }).${edit}`,
      { anchors: ['Ann Lee'] },
    ],
    [
      'a row that takes two values',
      table(['Ann Lee', 'Red hat', THIS_EDIT], ['Ann Lee', 'Blue hat', EDIT], ['Bo Park', 'Red hat', EDIT]),
      `getByRole('row').filter({ hasText: 'Ann Lee' }).filter({ hasText: 'Red hat' }).${edit}`,
    ],
    [
      'a row by a variable',
      table(['Ann Lee', THIS_EDIT], ['Bo Park', EDIT]),
      `getByRole('row').filter({ hasText: 'Ann' }).${edit}`,
      { anchors: ['Ann Lee'], avoid: ['Ann'] },
    ],
    [
      'a row not by a variable',
      table(['Ann Lee', 'Red hat', THIS_EDIT], ['Bo Park', 'Cap', EDIT]),
      `getByRole('row').filter({ hasText: 'Red hat' }).${edit}`,
      { avoid: ['Ann'] },
    ],
    [
      'a card',
      `<div class="card"><p>In stock</p><h3>Oak desk</h3>${THIS_EDIT}</div><div class="card"><p>Sold</p><h3>Lamp</h3>${EDIT}</div>`,
      `locator('.card').filter({ hasText: 'Oak desk' }).${edit}`,
    ],
    [
      'a card with no class',
      `<div><h3>Oak desk</h3>${THIS_EDIT}</div><div><h3>Lamp</h3>${EDIT}</div>`,
      `getByText('Oak desk').locator('..').${edit}`,
    ],
    [
      'a bare number',
      '<div class="pager"><p>14</p><p x>15</p></div>',
      "locator('.pager').getByText('15', { exact: true })",
    ],
    ['a day, not by its week', calendar(16), "locator('.month').getByText('15', { exact: true })"],
    ['a day that the next month has too', calendar(3), "locator('.month').getByText('2', { exact: true }).first()"],
    ['a day that the last month may have', calendar(28), "locator('.month').getByText('27', { exact: true }).last()"],
    [
      'a class with the version of its library',
      '<input type="search"><span class="picker2-popup"><input x type="search"></span>',
      "locator('.picker2-popup').getByRole('searchbox')",
    ],
    ['a dialog', `${EDIT}<div role="dialog">${THIS_EDIT}</div>`, `getByRole('dialog').${edit}`],
    [
      'a hidden twin',
      '<div hidden>Load more</div><div x>Load more</div>',
      "getByText('Load more').filter({ visible: true })",
    ],
    [
      'a clone of a fixed column',
      `<div class="main">${table(['Ann Lee', EDIT], ['Bo Park', EDIT])}</div><div class="pinned">${table([EDIT], [THIS_EDIT])}</div>`,
      `locator('.pinned').${edit}.nth(1)`,
    ],
    [
      'the last, as the tester said',
      table(['Ann', EDIT], ['Bo', THIS_EDIT]),
      `${edit}.last()`,
      { positional: true, last: true },
    ],
    [
      'the first result, whatever it is',
      '<a href="#">Home</a><ul id="hits"><li><a x href="#">Oak desk</a></li><li><a href="#">Lamp</a></li></ul>',
      "locator('#hits').getByRole('link').first()",
      { positional: true },
    ],
  ]);
});

describe('shadow roots and frames', () => {
  const card = (title, marked = '') =>
    `<my-card><b>${title}</b><my-button>${shadow(`<button ${marked}><slot></slot></button>`)}Edit</my-button></my-card>`;
  cases([
    [
      'a slotted name',
      card('Oak desk') + card('Red lamp', 'x'),
      `locator('my-card').filter({ hasText: 'Red lamp' }).${edit}`,
    ],
    [
      'a nested frame',
      `<iframe></iframe><iframe title="Card details" srcdoc="<iframe srcdoc='${THIS_EDIT}'></iframe>"></iframe>`,
      `getByTitle('Card details').contentFrame().locator('iframe').contentFrame().${edit}`,
    ],
  ]);
});

describe('values are found by their label or place', () => {
  cases([
    [
      'after a term',
      '<dl><dt>Order</dt><dd>A-17</dd><dt>Total</dt><dd x>$42</dd></dl>',
      "getByText('Total').locator('+ dd')",
      volatile,
    ],
    ['by id', '<p>Thanks</p><p x id="order-number">A-17</p>', "locator('#order-number')", volatile],
    [
      'with its label in the same line',
      '<p>Thanks for that</p><hr><p x>Order number: A-17</p>',
      "getByText('Order number:')",
      volatile,
    ],
    [
      'by the label that the tester said, and not by a heading that holds the value',
      '<main><h1>Order A17 placed</h1><p x>Order number: <b>A17</b></p></main>',
      "getByText('Order number:')",
      { ...volatile, label: 'Order number' },
    ],
    [
      'by that label where it is an element of its own',
      '<main><h1>Order A17 placed</h1><p x><b>Order number:</b> A17</p></main>',
      "getByRole('paragraph').filter({ hasText: 'Order number:' })",
      { ...volatile, label: 'Order number' },
    ],
    [
      'after a label that is bare text',
      '<h3>下单成功</h3><div><p>运单号：<b x>YT1</b></p></div>',
      "getByText('运单号：').locator('b')",
      volatile,
    ],
    ['by role', '<p x role="alert">Saved 3 rows</p>', "getByRole('alert')", volatile],
    [
      'a cell',
      table(['Wool rug', '3'], ['Lamp', '9']).replace('<td>3', '<td x>3'),
      "getByRole('row').filter({ hasText: 'Wool rug' }).getByRole('cell').nth(1)",
      { ...volatile, anchors: ['Wool rug'] },
    ],
    [
      'one of two tables',
      `<h2>Open</h2>${table(['a'])}<h2>Closed</h2>${table(['b']).replace('<table', '<table x')}`,
      "getByText('Closed').locator('+ table')",
      volatile,
    ],
  ]);
});

describe('lists', () => {
  cases([
    [
      'items',
      '<ul><li>Home</li></ul><ul id="agenda"><li x>Tides</li><li x>Ports</li></ul>',
      "locator('#agenda').getByRole('listitem')",
      all,
    ],
    ['one item so far', '<ul id="agenda"><li x>Tides</li></ul>', "locator('#agenda').getByRole('listitem')", all],
    [
      'rows without the heading',
      '<table><tr><th>A</th></tr><tr x><td>1</td></tr><tr x><td>2</td></tr></table>',
      "locator('tr:has(td)')",
      all,
    ],
    [
      'only those that show',
      '<div><p x class="hit">a</p><p class="hit" hidden>b</p></div>',
      "locator('.hit').filter({ visible: true })",
      all,
    ],
  ]);
});

test('a target says what the tester calls the element, and which row it is in', async () => {
  const page = await browser.show(table(['Ann Lee', EDIT], ['Bo Park', `${THIS_EDIT}<button>Delete</button>`]));
  expect(await locate(await page.$('[x]'), {})).toMatchObject({
    label: 'Edit',
    within: 'Bo Park',
    fingerprint: { tag: 'button', role: 'button', name: 'Edit', inRow: true, neighbours: ['Delete'] },
  });
});

test('an element that has left the page cannot be located', async () => {
  const page = await browser.show(THIS_EDIT);
  const element = await page.$('[x]');
  await element.evaluate((button) => button.remove());
  await expect(locate(element, {})).rejects.toThrow(LocateFailure);
});
