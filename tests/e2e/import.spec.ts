import fs from 'node:fs';
import path from 'node:path';
import { WINDOW_TEXTS } from '../../src/languages/window-texts';
import { PASSWORDS, sheetOf, staffPages } from '../importing/staff-site';
import { expectAccessible } from './support/axe';
import { expect, test } from './support/fixtures';

const LONG = { timeout: 120_000 };

/** Drops a file on the window, as the system would. */
async function drop({ window }, file) {
  const session = await window.context().newCDPSession(window);
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 700, y: 300, data });
}

for (const [lang, t, tag] of [
  ['en-US', WINDOW_TEXTS.en.imports, []],
  ['zh-CN', WINDOW_TEXTS.zh.imports, '@slow'],
]) {
  test(`the sample sheet becomes a passing suite (${lang})`, { tag }, async ({ launch }) => {
    test.setTimeout(300_000);
    const app = await launch({ lang });
    const main = app.window.getByRole('main');
    const button = (name) => main.getByRole('button', { name, exact: true });
    await app.replyTo(() => button(t.sample).click());
    await expect(main).toContainText(t.read(5));
    await expect(main).not.toContainText('demo123');
    await expectAccessible(app.window, 'what was read');
    expect(app.scripts()).toEqual([]);

    await button(t.start(5)).click();
    await expect(main).toContainText(t.progress(2, 5), LONG);
    await expect(main.getByRole('status').first()).toHaveText(t.phases.finished, LONG);
    expect(app.scripts()).toHaveLength(5);
    for (const script of app.scripts()) expect(fs.readFileSync(script, 'utf8')).not.toContain('demo123');

    await button(t.run).click();
    const statuses = async () => (await app.request('getState')).value.run?.tests.map(({ status }) => status);
    await expect.poll(statuses, LONG).toEqual(Array(5).fill('passed'));
  });
}

test('a dropped sheet goes on after a crash, and its queue is answered @slow', async ({ launch, site }) => {
  test.setTimeout(300_000);
  const t = WINDOW_TEXTS.en.imports;
  const { pages } = staffPages();
  let reachPeople;
  const isAtPeople = new Promise((resolve) => (reachPeople = resolve));
  Object.assign(site.routes, pages, { '/people': () => reachPeople() });
  const filing = (id) => ({ id, steps: ['Do the usual filing'], expected: '"Report is ready" is shown' });
  const sheet = sheetOf([
    { id: 'T-1', steps: ['Type memo into Note', 'Click Save'], expected: '"Saved: memo" is shown' },
    { id: 'T-2', steps: ['Click People'], expected: 'Carol King is listed' },
    { id: 'T-3', before: 'The archive has three invoices', steps: ['Go to /desk'], expected: 'Make report is shown' },
    filing('T-4'),
    filing('T-5'),
  ]);

  const first = await launch();
  const file = path.join(first.workspace, 'my cases.csv');
  fs.writeFileSync(file, sheet);
  await first.replyTo(() => drop(first, file));
  await first.window.getByLabel(t.address).fill(site.origin);
  await first.window.getByRole('button', { name: t.start(5) }).click();
  await isAtPeople;
  await first.kill();
  expect(first.scripts()).toHaveLength(1);
  site.routes['/people'] = pages['/people'];

  const app = await launch();
  const main = app.window.getByRole('main');
  const button = (name, within = main) => within.getByRole('button', { name, exact: true });
  await expect(main).toContainText(t.left(4));
  await app.replyTo(() => button(t.reopen).click());
  await button(t.start(4)).click();
  const queue = main.getByRole('region', { name: t.queue }).getByRole('listitem');
  await expect(main.getByRole('status').first()).toHaveText(t.phases.finished, LONG);
  await expect(queue).toHaveText([/2 cases.*Do the usual filing/s, /1 case.*three invoices/s]);
  await expectAccessible(app.window, 'the queue');

  await app.replyTo(() => button(t.help, queue.first()).click());
  await (await app.page(`${site.origin}/desk`)).getByText('Hello, ann').waitFor();
  await app.say('click Make report', 'done');
  await expectAccessible(app.window, 'showing a line');
  await button(t.lineDone, app.window).click();
  await expect.poll(() => app.scripts().length, LONG).toBe(4);
  await button(t.holds).click();
  await expect(main).toContainText('5 saved', LONG);

  await button(t.results).click();
  const reports = path.join(app.folder, 'reports');
  await expect.poll(() => (fs.existsSync(reports) ? fs.readdirSync(reports) : [])).toHaveLength(1);
  const copy = fs.readFileSync(path.join(reports, fs.readdirSync(reports)[0]), 'utf8');
  expect(copy.match(/Passed/g)).toHaveLength(5);
  expect(copy).not.toContain(PASSWORDS.ann);
  expect(fs.readFileSync(file, 'utf8')).toBe(sheet);
});
