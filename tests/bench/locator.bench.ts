import { test } from 'vitest';
import { locate } from '../../src/main/page/locate/locate';
import { launchChromium } from '../support/chromium';
import { median, report, time } from './measure';

const ELEMENTS_PER_ROW = 10;

const row = (index) =>
  `<tr><td>${1000 + index}<td><b>Buyer ${index.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}</b><td>Open<td><input type="checkbox">
   <td><button class="btn">Edit</button><button class="btn">Delete</button>`;

test('building a locator for one of many twins', async () => {
  const browser = await launchChromium();
  const page = await browser.newPage();
  for (const elements of [500, 20_000]) {
    const rows = elements / ELEMENTS_PER_ROW;
    await page.setContent(
      `<main><h1>Orders</h1><table>${Array.from({ length: rows }, (_, index) => row(index)).join('')}</table></main>`,
    );
    const samples = [];
    for (let round = 1; round <= 9; round++) {
      const element = await page.$(
        `tr:nth-child(${Math.floor((rows * round) / 10)}) :is(${['button', 'input', 'td:nth-child(3)'][round % 3]})`,
      );
      samples.push(await time(() => locate(element, {})));
    }
    report({ name: `Locator built and confirmed, ${elements} elements`, value: median(samples) });
  }
  await browser.close();
});
