import { expect as playwrightExpect } from 'playwright/test';
import { describe, expect, test } from 'vitest';
import { runCode } from '../../src/main/page/driver/run-code';
import { printScript } from '../../src/main/script/script';
import { printStep } from '../../src/main/script/step-code';
import { plainCall, plainFormOf } from '../../src/shared/condition';
import { withTarget } from '../../src/shared/step-parts';
import { liveAndSaved, useBrowser, useDriver } from '../actions/harness';
import { check, click, css, extract, recordingOf, shown } from '../actions/steps';

const world = useBrowser();
const target = css('#it');
const it = (content, more = '') => `<p id="it" ${more}>${content}</p>`;
const items = (...texts) => `<ul>${texts.map((text) => `<li>${text}`).join('')}</ul>`;

/** Each has the matcher that it is printed with, a page on which it holds, and pages on which it must fail. */
const PLAIN = {
  words: [
    'toBeVisible',
    { is: 'shown', text: 'paid in full' },
    it('<b>Paid</b> in\nfull'),
    it('Unpaid in full'),
    it('Paid in full', 'hidden'),
  ],
  'a number': ['toBeVisible', { is: 'shown', text: '42' }, it('$42.00'), it('420'), it('142'), it('-42'), it('42.5')],
  Chinese: ['toBeVisible', { is: 'shown', text: '共2条' }, it('共 2 条'), it('共 12 条')],
  'a variable': ['toBeVisible', { is: 'shown', text: [{ variable: 'item' }] }, it('a.c (1)'), it('abc (1)')],
  'an absence': ['toHaveCount', { is: 'shown', text: '共2条', not: true }, it('共2条', 'hidden'), it('共 <b>2</b> 条')],
  'a part of a text': [
    'toContainText',
    { is: 'shown', text: 'Bob', target },
    it('Ann, Bob'),
    it('Ann<b hidden>Bob</b>'),
    it('Bob', 'hidden'),
  ],
  'a whole text': [
    'toHaveText',
    { is: 'text', text: 'sent', target, match: 'equals' },
    it('Sent'),
    it('Not sent'),
    it('Sent', 'hidden'),
  ],
  'a message': ['toBeVisible', { is: 'notice', text: 'Saved' }, it('Saved', 'role="alert"'), '<a>Saved</a>'],
  'a value': [
    'toHaveValue',
    { is: 'value', text: 'a', target, match: 'equals' },
    '<input id="it" value="a">',
    '<input id="it" value="ab">',
  ],
  'a title': [
    'toHaveTitle',
    { is: 'title', text: 'cart', match: 'contains' },
    '<title>My Cart</title>',
    '<title>Home</title>',
  ],
  'a heading': [
    'toContainText',
    { is: 'heading', text: 'Cart', match: 'contains' },
    '<h1>Cart</h1>',
    '<h1>Home</h1><a>Cart</a>',
  ],
  'a count': [
    'toHaveCount',
    { is: 'count', target: css('li'), compare: 'exactly', count: 2 },
    items(1, 2),
    '<li>1<li hidden>2',
  ],
  visible: ['toBeVisible', { is: 'visible', target }, it('x'), it('x', 'hidden'), ''],
  hidden: ['toBeHidden', { is: 'visible', target, not: true }, it('x', 'hidden'), it('x')],
  unticked: [
    'not.toBeChecked',
    { is: 'checked', target, not: true },
    '<input id="it" type="checkbox">',
    '<input id="it" type="checkbox" checked>',
    '',
  ],
  enabled: [
    'toBeEnabled',
    { is: 'enabled', target },
    '<button id="it">x</button>',
    '<button id="it" disabled>x</button>',
  ],
  expanded: [
    'toHaveAttribute',
    { is: 'expanded', target },
    it('x', 'aria-expanded="true"'),
    it('x', 'aria-expanded="false"'),
  ],
};
const values = { item: 'a.c (1)' };

/** Where Playwright's own assertion would be wrong now, or unable to fail later. */
const CAREFUL = {
  'a text that fades in': [shown('Done'), it('Done', 'style="transition: opacity 1s"')],
  'a text that a rule keeps transparent': [
    shown('Done'),
    `<style>.note { opacity: 0 } .note.on { opacity: 1 }</style>${it('Done', 'class="note on"')}`,
  ],
  'a text in a frame': [shown('Done'), '<iframe srcdoc="Done"></iframe>'],
  'an absence in a page with frames': [shown('Done', { not: true }), '<iframe srcdoc="Busy"></iframe>'],
  'an absence with a mark that has lookalikes': [shown("It's done", { not: true }), ''],
  'what has faded out': [check({ is: 'visible', target, not: true }), it('x', 'style="opacity: 0"')],
  'a control that only a style can switch off': [check({ is: 'enabled', target }), it('Pay', 'role="button"')],
  'a count that "No results" would make too': [
    check({ is: 'count', target: css('li'), compare: 'exactly', count: 1 }),
    items(1),
  ],
  'a text with a part for screen readers': [
    extract({ of: 'text', target }),
    it('5<i style="position: absolute; left: -999px">stars</i>'),
  ],
};

describe("Playwright's own assertions", () => {
  const live = useDriver(world);

  test.each(Object.entries(PLAIN))('check %s, and can fail', async (_name, [matcher, condition, good, ...broken]) => {
    await live.show(good);
    expect(printStep(await live.perform(check(condition), { values }))).toMatch(
      new RegExp(`^await expect\\([^]*\\.${matcher}\\(`),
    );
    for (const html of broken) {
      await live.show(html);
      const assertion = runCode(plainCall(plainFormOf(condition), 50), live.driver.page, values, {
        expect: playwrightExpect,
      });
      await expect(assertion, html).rejects.toThrow(/expect\(\w+\)/);
    }
  });

  test.each(Object.entries(CAREFUL))('are not used for %s', async (_name, [action, html]) => {
    await live.show(html);
    const { action: performed } = await live.perform({ ...action, plain: true });
    expect(performed).toEqual(action);
  });

  test.each([
    ['are used for a message that stays', '', true],
    ['are not used for one that a timer takes away', `setTimeout(() => (it.textContent = ''), 9000)`, undefined],
  ])('%s', async (_name, later, plain) => {
    await live.show(`<button onclick="it.textContent = 'Saved'; ${later}">Save</button>${it('', 'role="status"')}`);
    await live.perform(click('Save'));
    const { action } = await live.perform(shown('Saved'));
    expect([action.condition.is, action.plain]).toEqual(['announced', plain]);
  });
});

test('a check that was edited after it was tried is printed in its careful form', () => {
  const printed = (untried) =>
    printScript(recordingOf('https://example.com', [{ action: { ...shown('Done'), plain: true }, untried }]), 'a');
  expect([printed(false), printed(true)].map((script) => script.includes('toBeVisible'))).toEqual([true, false]);
});

test('a check or a reading that gets another element has to be tried again', () => {
  const tried = [check({ is: 'visible', target: css('#a') }), extract({ of: 'text', target: css('#a') })];
  const moved = tried.map((action) => withTarget({ ...action, plain: true }, css('#b')));
  expect(moved).toEqual([check({ is: 'visible', target: css('#b') }), extract({ of: 'text', target: css('#b') })]);
});

describe('in a script', () => {
  const holding = Object.entries(PLAIN).map(([name, [, condition, html]]) => [
    name,
    { html, steps: [check(condition)], log: '' },
  ]);
  const address = { is: 'url', match: 'equals' };
  liveAndSaved(
    world,
    {
      'an address': { html: '', steps: ({ origin }) => [check({ ...address, text: `${origin}/case0` })], log: '' },
      ...Object.fromEntries(holding),
    },
    { values },
  );
});
