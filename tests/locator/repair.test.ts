import { describe, expect, test } from 'vitest';
import { toLocator } from '../../src/main/page/driver/locator';
import { locate } from '../../src/main/page/locate/locate';
import { repair } from '../../src/main/page/repair/repair';
import { mapTarget } from '../../src/shared/target';
import { table, useBrowser } from './support';

const browser = useBrowser();

/** Records the element marked `x` in `before`, and tells whether the repair or first candidate in `after` is the one marked there. */
async function outcomeOf({ before, after, type = 'click', options = {} }) {
  const page = await browser.show(before);
  const target = await locate(await page.$('[x]'), options);
  await browser.show(after);
  const { sure, candidates } = await repair(page, target, type, {});
  const [first] = sure ? [sure] : candidates;
  if (!first) return 'left alone';
  const isMarked = await toLocator(page, first.chain, {}).evaluate((element) => element.hasAttribute('x'));
  return isMarked ? (sure ? 'repaired' : 'offered') : `wrongly ${sure ? 'repaired' : 'offered'}: ${first.label}`;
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
const form = (control) => `<form><h2>Expenses</h2><input aria-label="Amount">${control}${button('Help')}</form>`;
const renamed = (from, to, attributes = 'id="main"') => [
  `${from} turned ${to}, ${attributes || 'no id'}`,
  form(button(from, `x ${attributes}`)),
  form(button(to, `x ${attributes}`)),
];
const amount = (label, attributes = '') => `<p><span>${label}:</span> <b ${attributes}>42</b></p>`;
const section = (title, content) => `<section><h2>${title}</h2>${content}</section>`;
const volatile = { volatile: true };

describe('harmless changes are repaired', () => {
  cases(
    [
      ['a synonym', button('Sign in', 'x') + button('Help'), button('Help') + button('Log in', 'x')],
      ['another language', button('Save', 'x') + button('Cancel'), button('保存', 'x') + button('取消')],
      ['a longer name', button('Save', 'x') + button('Cancel'), button('Save changes', 'x') + button('Cancel')],
      ['another way to send the same form', button('Save', 'x id="send"'), button('Submit', 'x id="send"')],
      renamed('Add expense', 'Save expense'),
      renamed('Add expense', 'Record expense', 'data-testid="main"'),
      renamed('Create', 'Save'),
      renamed('添加支出', '保存支出'),
      [
        'a checked value with a new id',
        section('Cart', amount('Total', 'x id="sum"')),
        section('Cart', amount('Subtotal') + amount('Total', 'x id="due"')),
        'check',
        volatile,
      ],
      ['a checked button in other words', ...renamed('Add expense', 'Save expense').slice(1), 'check'],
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

describe('what is in doubt is only offered', () => {
  cases(
    [
      renamed('Add expense', 'Delete expense'),
      renamed('Add expense', 'Save income'),
      renamed('Add expense', 'Save expense', ''),
      renamed('Add expense', 'Off we go', ''),
      renamed('添加支出', '删除支出'),
      renamed('Save', 'Delete'),
      renamed('Delete', 'Save'),
      renamed('Expenses', 'Purge expenses'),
      renamed('Approve', 'Reject'),
      renamed('Subscribe', 'Unsubscribe'),
      renamed('Delete', 'Delete all'),
      [
        'the same id in another place',
        form(button('Add expense', 'x id="main"')),
        form('') + section('Drafts', button('Close') + button('Save expense', 'x id="main"')),
      ],
      ['another product', '<a href="#" class="hit" x>Blue shirt</a>', '<a href="#" class="hit" x>Red shirt</a>'],
      ['another person', '<a href="#" class="hit" x>张三</a>', '<a href="#" class="hit" x>张三丰</a>'],
      ['two that fit equally', button('Sign in', 'x'), button('Log in', 'x') + button('Log on')],
      ['data under a longer label', amount('Total', 'x'), amount('Total tax', 'x'), 'extract', volatile],
      [
        'a checked value under a longer label',
        amount('Total', 'x id="sum"'),
        amount('Total due', 'x id="sum"'),
        'check',
        volatile,
      ],
    ],
    'offered',
  );
});

describe('a check is not moved', () => {
  cases(
    [
      ['to another value', amount('Subtotal') + amount('Total', 'x'), amount('Subtotal')],
      ['to another value that has its id', amount('Total', 'x id="sum"'), amount('Subtotal', 'id="sum"')],
      ['to another value, in Chinese', amount('合计', 'x id="sum"'), amount('小计', 'id="sum"')],
      ['to a longer label', amount('Total tax') + amount('Total', 'x'), amount('Total tax')],
      [
        'to another section',
        section('Cart', amount('Total', 'x id="sum"')),
        section('Cart', '') + section('Last order', amount('Total')),
      ],
    ].map((change) => [...change, 'check', volatile]),
    'left alone',
  );
});

describe('nothing else is repaired or offered', () => {
  cases(
    [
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
  const { sure: repaired } = await repair(page, target, 'click', { item: 'Oak desk' });
  expect(JSON.stringify(repaired)).not.toContain('Oak desk');
  expect(await toLocator(page, repaired.chain, { item: 'Red lamp' }).getAttribute('id')).toBe('other');
});
