import { expect, onTestFinished, test } from 'vitest';
import { Finder } from '../../src/main/finder/finder';
import { observe } from '../../src/main/finder/observe';
import { decide } from '../../src/main/reader/decide';
import { LIMITS } from '../../src/main/session/limits';
import { useSessions } from '../session/harness';
import { launchChromium } from '../support/chromium';
import { median, report, time } from './measure';

const ELEMENTS_PER_ROW = 10;
const ROUNDS = 5;

const buyer = (index) => `Buyer ${index.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}x`;
const row = (index) =>
  `<tr><td>${1000 + index}<td><b>${buyer(index)}</b><td>Open<td><input type="checkbox">
   <td><button class="btn">Edit</button><button class="btn">Delete</button>`;
const pageOf = (rows) => `<nav><a href="#">Home</a> <a href="#">Reports</a></nav><h1>Orders</h1>
  <form><label>Email <input></label><label>City <select><option>Oslo<option>Rome</select></label><button>Sign in</button></form>
  <table><thead><tr><th>Number<th>Buyer<th>Status<th><th></thead>${Array.from({ length: rows }, (_, index) => row(index)).join('')}</table>
  <p>Total: 42</p>`;
const sentencesFor = (rows) => [
  'log in',
  'type ann@example.com in Email',
  '城市选 Rome',
  `click Delete in the ${buyer(rows >> 1)} row`,
  `tick order ${1000 + (rows >> 2)}`,
  'make sure the total is 42',
  'return the table as JSON',
];

test('understanding a sentence, finding its element and building the locator', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const finder = new Finder(() => page);
  const context = { values: {}, language: 'en', taught: [], signal: new AbortController().signal };
  for (const [elements, most] of [[500, 50], [5000], [20_000, 1000]]) {
    const rows = elements / ELEMENTS_PER_ROW;
    await page.setContent(pageOf(rows));
    const [samples, readings] = [[], []];
    for (const sentence of Array(ROUNDS).fill(sentencesFor(rows)).flat()) {
      const resolve = async () =>
        expect((await finder.resolve({ line: sentence, offset: 0 }, context)).kind, sentence).toBe('action');
      samples.push(await time(resolve));
      readings.push(await time(async () => decide(await observe(page), { line: sentence, offset: 0 })));
    }
    const value = median(samples);
    report({
      name: `Understanding and finding, ${elements} elements`,
      value,
      baseline: { name: 'without the locator', value: median(readings) },
      goal: most && { text: `at most ${most} ms`, met: value <= most },
    });
  }
});

const sessions = useSessions();

test('the reply to a message of the greatest allowed length', async () => {
  sessions.site.routes['/orders'] = pageOf(50);
  const tester = await sessions.start('', { at: '/orders' });
  await tester.say('click Sign in');
  const filled = (piece, start = '') => (start + piece.repeat(LIMITS.messageLength)).slice(0, LIMITS.messageLength);
  const messages = [
    filled('lorem ipsum, dolor ', 'set Email to '),
    filled('the row of Edit in '),
    filled('点击删除的那一行里'),
    filled('" “ { [ \' '),
    filled('a'),
  ];
  const samples = [];
  for (const message of messages) samples.push(await time(() => tester.session.send(message)));
  const value = Math.max(...samples);
  report({ name: 'The slowest reply to 20,000 characters', value, goal: { text: 'under 1000 ms', met: value < 1000 } });
});
