import { describe, expect, test } from 'vitest';
import { toLocator } from '../../src/main/page/driver/locator';
import { locate } from '../../src/main/page/locate/locate';
import { repair } from '../../src/main/page/repair/repair';
import { mapTarget } from '../../src/shared/target';
import { table, useBrowser } from './support';

const browser = useBrowser();

/** Records the element marked `x` in `before`, and tells whether the repair in `after` is the one marked there. */
async function outcomeOf({ before, after, type = 'click', options = {} }) {
  const page = await browser.show(before);
  const target = await locate(await page.$('[x]'), options);
  await browser.show(after);
  const repaired = await repair(page, target, type, {});
  if (!repaired) return 'left alone';
  return (await toLocator(page, repaired.chain, {}).evaluate((element) => element.hasAttribute('x')))
    ? 'repaired'
    : 'wrong';
}

const cases = (list, expected) =>
  test.each(list.map(([name, before, after, type, options]) => ({ name, before, after, type, options })))(
    '$name',
    async (change) => {
      expect(await outcomeOf(change)).toBe(expected);
    },
  );

const button = (name, attributes = '') => `<button ${attributes}>${name}</button>`;
const card = (title, control) => `<div class="card"><h3>${title}</h3>${control}</div>`;
const volatile = { volatile: true };

describe('harmless changes are repaired', () => {
  cases(
    [
      ['a synonym', button('Sign in', 'x') + button('Help'), button('Help') + button('Log in', 'x')],
      ['another language', button('Save', 'x') + button('Cancel'), button('保存', 'x') + button('取消')],
      ['a longer name', button('Save', 'x') + button('Cancel'), button('Save changes', 'x') + button('Cancel')],
      ['another way to send the same form', button('Save', 'x id="send"'), button('Submit', 'x id="send"')],
      ['a button turned link', button('Checkout', 'x'), '<a href="/pay" x>Checkout</a>'],
      [
        'a new name for the same link',
        '<a href="/goods" x>Products</a>',
        '<a href="/team">Team</a><a href="/goods" x>Catalogue</a>',
      ],
      [
        'a word turned icon',
        button('Delete', 'x'),
        button('<i class="icon-trash">&nbsp;</i>', 'x aria-label="Remove"'),
      ],
      [
        'a new label on the same field',
        '<label>Email <input name="user" x></label>',
        '<label>Who are you? <input name="user" x></label><label>Code <input></label>',
        'fill',
      ],
      [
        'in the same row',
        table(['张三丰', button('Edit')], ['张三', button('Edit', 'x')]),
        table(['张三', button('Modify', 'x')], ['张三丰', button('Modify')]),
      ],
      [
        'a table turned cards',
        table(['Oak desk', button('Edit', 'x')], ['Red lamp', button('Edit')]),
        card('Red lamp', button('Edit')) + card('Oak desk', button('Edit', 'x')),
      ],
      [
        'a value with a new id',
        '<p><span>Total:</span> <b id="sum" x>42</b></p>',
        '<p><span>Tax:</span> <b>7</b></p><p><span>Total:</span> <b id="due" x>45</b></p>',
        'extract',
        volatile,
      ],
    ],
    'repaired',
  );
});

describe('nothing else is', () => {
  cases(
    [
      [
        'another action in the same place',
        button('Save', 'x id="main" class="primary"'),
        button('Delete', 'id="main" class="primary"'),
      ],
      ['the opposite', button('Subscribe', 'x id="main"'), button('Unsubscribe', 'id="main"')],
      ['a wider action', button('Delete', 'x id="main"'), button('Delete all', 'id="main"')],
      ['a neighbour that was always there', button('Save', 'x') + button('Save report'), button('Save report')],
      [
        'another row',
        table(['张三丰', button('Edit')], ['张三', button('Edit', 'x')]),
        table(['张三丰', button('Edit')]),
      ],
      [
        'another row, where there was only one',
        table(['Oak desk', button('Delete', 'x')]),
        table(['Red lamp', button('Remove')]),
      ],
      [
        'another card',
        card('Oak desk', button('Buy', 'x')) + card('Red lamp', button('Buy')),
        card('Oak desk', 'Sold out') + card('Red lamp', button('Buy')),
      ],
      ['another product', '<a href="#" class="hit" x>Blue shirt</a>', '<a href="#" class="hit">Red shirt</a>'],
      ['another person', '<a href="#" class="hit" x>张三</a>', '<a href="#" class="hit">张三丰</a>'],
      ['two that fit equally', button('Sign in', 'x'), button('Log in') + button('Log on')],
      [
        'a password into a plain field',
        '<label>Password <input type="password" x></label>',
        '<label>Password hint <input></label>',
        'fill',
      ],
    ],
    'left alone',
  );
});

test('a repaired row still follows its variable', async () => {
  const rows = (name) => table(['Oak desk', button(name, 'x')], ['Red lamp', button(name, 'id="other"')]);
  const page = await browser.show(rows('Delete'));
  const recorded = await locate(await page.$('[x]'), { anchors: ['Oak desk'], avoid: ['Oak desk'] });
  const target = mapTarget(recorded, (text) => (text === 'Oak desk' ? [{ variable: 'item' }] : text));
  await browser.show(rows('Remove'));
  const repaired = await repair(page, target, 'click', { item: 'Oak desk' });
  expect(JSON.stringify(repaired)).not.toContain('Oak desk');
  expect(await toLocator(page, repaired.chain, { item: 'Red lamp' }).getAttribute('id')).toBe('other');
});
