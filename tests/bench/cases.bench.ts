import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { csvOf, read, utf8, xlsxOf } from '../cases/files';
import { launchApp } from '../e2e/support/app';
import { median, report, time } from './measure';

const rowsOf = (count) => [
  ['ID', 'Module', 'Title', 'Precondition', 'Steps', 'Test data', 'Expected result'],
  ...Array.from({ length: count }, (_, at) => [
    `TC-${at}`,
    `Module ${at % 40}`,
    `Order number ${at} can be paid`,
    `Logged in as user${at % 50} / Secret-${at % 50}`,
    `1. Open order ${at}\n2. Enter the amount\n3. 选择支付方式\n4. Click Pay`,
    `Amount: ${at}.50`,
    `1. The order opens\n4. "Order ${at} is paid" is shown`,
  ]),
];
const FORMATS = { csv: (rows) => utf8(csvOf(rows)), xlsx: xlsxOf };

test.each(Object.keys(FORMATS))('reading cases from %s', async (format) => {
  const times = [];
  for (const count of [2000, 20_000]) {
    const bytes = await FORMATS[format](rowsOf(count));
    const samples = [];
    for (let round = 0; round < 3; round++)
      samples.push(await time(async () => expect((await read(`a.${format}`, bytes)).cases).toHaveLength(count)));
    times.push(median(samples));
  }
  const [few, many] = times;
  report({ name: `2,000 cases from ${format}`, value: few, goal: { text: '2,000 ms', met: few < 2000 } });
  report({
    name: `20,000 cases from ${format}`,
    value: many,
    baseline: { name: '2,000', value: few },
    goal: { text: 'about 10 times', met: many < few * 12 },
  });
});

test.each([2000, 20_000])('the window while it opens %i cases', async (count) => {
  const workspace = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-bench-'));
  const file = path.join(workspace, 'cases.xlsx');
  fs.writeFileSync(file, await xlsxOf(rowsOf(count)));
  const app = await launchApp({ workspace });
  onTestFinished(async () => {
    await app.kill();
    fs.rmSync(workspace, { recursive: true, force: true, maxRetries: 10 });
  });
  // Playwright loads in the main process soon after the start, which is a pause of its own.
  await app.window.waitForTimeout(3000);
  await app.window.evaluate(() => {
    window.pauses = [];
    void (async () => {
      for (;;) {
        const asked = performance.now();
        await window.autoE2E.request('readCases', { page: 0 });
        await new Promise((resolve) => setTimeout(resolve, 20));
        window.pauses.push(performance.now() - asked - 20);
      }
    })();
  });
  const shown = await time(async () => {
    await app.request('send', { text: `/aee import ${file}` });
    await app.window.getByText('Order number 0 can be paid').waitFor();
  });
  const longest = await app.window.evaluate(() => Math.max(...window.pauses));
  report({ name: `${count} cases of a workbook, until they are shown`, value: shown });
  report({
    name: 'The longest wait of the window meanwhile',
    value: longest,
    goal: { text: '250 ms', met: longest < 250 },
  });
});
