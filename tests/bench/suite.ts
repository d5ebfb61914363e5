// Five tests, each as a tester says it and as an engineer writes it with Playwright Test.
import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { DemoServer } from '../../src/main/demo/server';
import { FLOWS, serveDesk } from '../replay/desk';

const click = (role, name) => `await page.getByRole('${role}', { name: '${name}', exact: true }).click();`;
const fill = (label, value) => `await page.getByLabel('${label}', { exact: true }).fill('${value}');`;
const sees = (text) => `await expect(page.getByText('${text}')).toBeVisible();`;
const open = (name) => [[`click the ${name} link`, click('link', name)]];
const paired = (messages, ...lines) => messages.map((message, at) => [message, lines[at]]);

const LOGIN = paired(FLOWS.login, fill('Email', 'ann@example.com'), click('button', 'Sign in'));
const SEARCH = paired(
  FLOWS.search,
  fill('Keyword', 'lamp'),
  click('button', 'Find'),
  `await page.getByRole('row').allInnerTexts();`,
);
const SETTINGS = paired(
  FLOWS.settings,
  `await page.getByLabel('Plan').selectOption('Pro');`,
  `await page.getByLabel('Newsletter').check();`,
  click('button', 'Save'),
  sees('Seats: 12'),
);
const TEAM = paired(
  FLOWS.team,
  `await page.getByRole('row', { name: 'Alice' }).getByRole('button').click();`,
  click('button', 'Confirm'),
);
const SIGN_IN = [
  ['Type demo@example.com into Email', fill('Email', 'demo@example.com')],
  ['Type demo123 into Password', fill('Password', 'demo123')],
  ['Click Sign in', click('button', 'Sign in')],
];

const TESTS = {
  search: ['desk', [...LOGIN, ...open('Search'), ...SEARCH]],
  settings: ['desk', [...LOGIN, ...open('Settings'), ...SETTINGS]],
  tour: [
    'desk',
    [
      ...LOGIN,
      ...open('Search'),
      ...SEARCH,
      ...open('Settings'),
      ...SETTINGS,
      ...open('Team'),
      ...TEAM,
      ...open('Settings'),
      ...SETTINGS,
      ...open('Home'),
    ],
  ],
  orders: ['shop', [...SIGN_IN, ...open('Orders'), ['Make sure the page shows Your orders', sees('Your orders')]]],
  checkout: [
    'shop',
    [
      ...SIGN_IN,
      ['Type Phone into Search term', fill('Search term', 'Phone')],
      ['Press Enter', `await page.keyboard.press('Enter'); ${sees('1 result')}`],
      ['Click Add to cart', click('button', 'Add to cart')],
      ...open('Cart'),
      ['Click Checkout', click('button', 'Checkout')],
      ['Type Alex Chen into Recipient name', fill('Recipient name', 'Alex Chen')],
      ['Click Place order', click('button', 'Place order')],
      ['Make sure the page shows Order placed', sees('Order placed')],
      ['Return the order number as orderNumber', `await page.getByText('Order number').innerText();`],
    ],
  ],
};

/** Records the five. `copies` fills the workspace with that many tests in all, and gives the same as a spec's source. */
export async function recordSuite(sessions) {
  const desk = await serveDesk();
  onTestFinished(desk.close);
  const urls = {
    desk: `${desk.origin}/login`,
    shop: await new DemoServer(path.resolve('resources/demo-shop')).start(),
  };
  const tester = sessions.open({ pictures: true });
  const records = {};
  for (const [name, [site, steps]] of Object.entries(TESTS)) {
    await tester.say(`/aee ${urls[site]} record`);
    for (const [message] of steps) await tester.say(message, 'done');
    await tester.say(`finish as ${name}`, 'saved');
    records[name] = JSON.stringify(tester.record(name));
  }
  tester.library.close();
  const copies = (count) => {
    fs.rmSync(tester.folder, { recursive: true });
    fs.mkdirSync(path.join(tester.folder, 'records'), { recursive: true });
    const tests = Array.from({ length: count }, (_, at) => {
      const [name, [site, steps]] = Object.entries(TESTS)[at % 5];
      fs.writeFileSync(path.join(tester.folder, 'records', `${at}-${name}.json`), records[name]);
      const lines = [`await page.goto('${urls[site]}');`, ...steps.map(([, line]) => line)];
      return `test('${at}-${name}', async ({ page }) => {\n${lines.join('\n')}\n});`;
    });
    return [`import { expect, test } from '@playwright/test';`, ...tests].join('\n');
  };
  return { workspace: path.dirname(tester.folder), copies };
}
