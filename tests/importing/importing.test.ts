import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { filesHolding, useSessions } from '../session/harness';
import { runScript } from '../support/run-script';
import { withStaffSite } from './office';
import { PASSWORDS, SIGNED_IN, sheetOf } from './staff-site';

const sessions = useSessions();

const NOTE = {
  id: 'TC-1',
  title: 'Write a note',
  steps: ['Enter the note and the topic', 'Click Save'],
  data: 'Note: Call back\nTopic: Billing',
  expected: 'The page shows "Saved: Call back Billing"',
  tags: 'smoke, daily work',
};
const PEOPLE = {
  id: 'TC-2',
  title: 'Remove a person',
  steps: ['Open People', 'Click Remove in the Carol King row'],
  expected: 'Carol King is no longer listed; Dave Miller is still there',
};
const WRONG_PASSWORD = {
  id: 'TC-3',
  before: 'Not logged in',
  steps: ['Open the site', 'Type ann into Username', 'Type the wrong password "guess" into Password', 'Click Sign in'],
  expected: 'Login fails, and "Wrong username or password" is displayed',
};

const ownFiles = (tester, text) => filesHolding(tester.home, text).filter((file) => !file.endsWith('cases.csv'));

test('nothing runs before the address is confirmed, and then whole cases become tests without their passwords', async () => {
  const tester = await withStaffSite(sessions);
  const file = tester.write('cases.csv', [NOTE, PEOPLE, WRONG_PASSWORD]);
  await tester.say(`/aee import "${file}" ${tester.site.url}`, 'question');
  expect(tester.shown.imports.open).toMatchObject({ phase: 'review', total: 3, url: tester.site.url });
  expect(tester.site.visits).toEqual([]);

  const reply = await tester.runTests('yes', 'info');
  expect(reply.text).toContain('3 saved');
  expect(reply.text).toContain('AUTO_E2E_SECRET_PASSWORD');
  expect((await tester.library.all()).map(({ entry }) => entry)).toMatchObject([
    { name: 'tc-1-write-a-note', title: 'TC-1 Write a note', tags: ['smoke', 'daily-work'] },
    { name: 'tc-2-remove-a-person' },
    { title: 'TC-3 Case TC-3' },
  ]);
  expect(ownFiles(tester, PASSWORDS.ann)).toEqual([]);
  expect(JSON.stringify([tester.shown, tester.cases()])).not.toContain(PASSWORDS.ann);

  const script = tester.script('tc-1-write-a-note');
  expect(await runScript(script, { password: PASSWORDS.ann })).toMatchObject({ code: 0 });
  tester.site.options.saved = 'Lost';
  expect((await runScript(script, { password: PASSWORDS.ann })).stderr).toMatch(/^Step 7 /);
  await tester.runTests('/aee run all', 'failed');
  expect(tester.shown.run.tests.map(({ status }) => status)).toEqual(['failed', 'passed', 'passed']);

  const copy = fs.readFileSync(await tester.session.imports.job.saveResults(), 'utf8');
  expect(copy).toMatch(/daily work"?,"?Failed"?,"?Step 7: .*\d{4}-\d\d-\d\d/);
  expect(copy.match(/Passed/g)).toHaveLength(2);
  expect(copy).not.toContain(PASSWORDS.ann);
  expect(fs.readFileSync(file, 'utf8')).toBe(sheetOf([NOTE, PEOPLE, WRONG_PASSWORD]));
}, 120_000);

test('a case that is not whole is not saved, and says where and why', async () => {
  const tester = await withStaffSite(sessions);
  const photo = tester.write('photo.txt', 'private');
  const at = (id, steps, expected = '', before = '') => ({ id, before, steps: ['Go to /desk', ...steps], expected });
  await tester.importFile([
    at('1', ['Click Make report'], 'The page shows "Report was sent"'),
    at('2', ['Click Make report'], 'It works correctly'),
    at('3', ['Ask the manager to approve by phone']),
    at('4', [`Open ${tester.site.crossSite}/people?other`]),
    at('5', [`Upload ${photo} to Photo`]),
    at('6', ['Click Clear desk']),
    at('7', ['Click Make report'], '', 'The database has three invoices'),
    at('8', ['Type memo into Note'], 'Click Make report'),
    { id: '9', before: 'Logged in as ann / Outdated-1', steps: ['Click People'] },
  ]);
  expect(tester.cases().map(({ status, stop }) => [status, stop.role])).toEqual([
    ['failed', 'expected'],
    ['needsHelp', 'expected'],
    ...Array(4).fill(['needsHelp', 'step']),
    ['needsHelp', 'note'],
    ['needsHelp', 'expected'],
    ['needsHelp', 'before'],
  ]);
  expect(tester.cases()[1].reason).toContain('Report is ready');
  expect(tester.cases()[5].reason).toContain('Clear the desk?');
  expect(tester.site.visits).not.toContain('/people?other');
  expect(await tester.library.all()).toEqual([]);
}, 120_000);

test('results about the sign-in page are checked by its form, and those about a box of the browser ask', async () => {
  const tester = await withStaffSite(sessions);
  await tester.importFile([
    { id: '1', steps: ['Click Sign out'], expected: 'The user is redirected to the login page' },
    { id: '2', steps: ['点击 Sign out'], expected: '返回登录页' },
    { id: '3', steps: ['Click People'], expected: 'The login form is displayed' },
    { id: '4', steps: ['Click Clear desk', 'Click OK'], expected: '1. A confirmation dialog opens\n2.' },
  ]);
  expect(tester.statuses().map((status) => status === 'saved')).toEqual([true, true, false, false]);
  expect(tester.record(tester.cases()[1].name).steps.at(-1).action.condition).toMatchObject({
    is: 'visible',
    target: { label: 'Password' },
  });
  expect(tester.cases()[3]).toMatchObject({ status: 'needsHelp', reason: expect.stringContaining('cannot check') });
}, 120_000);

test('a step may name the way to a page, and a menu by its look', async () => {
  const tester = await withStaffSite(sessions);
  const at = (id, steps, expected = '"Cards of Apollo" is shown') => ({
    id,
    before: '',
    steps: ['Go to /teams', ...steps],
    expected,
  });
  await tester.importFile([
    at('1', ['Open the Apollo board']),
    at('2', ['Open Apollo', 'Gear menu > Board']),
    at('3', ['打开 web-shop 的 Board'], 'After step 2 "Cards of Apollo" is shown'),
    at('4', ['Avatar menu > People'], 'Carol King is listed'),
    at('5', ['头像菜单中选择“People”'], 'Carol King is listed'),
    at('6', ['Go to the web-shop repository', 'Board']),
    at('7', ['web-shop → Board']),
    at('8', ['Open the Apollo budget'], ''),
    at('9', ['Go to /desk', 'Type memo into Note'], 'The text entered is shown under Topic'),
  ]);
  expect(tester.statuses()).toEqual([...Array(7).fill('saved'), 'needsHelp', 'needsHelp']);
}, 120_000);

test('importing again updates the changed cases, and leaves the others and a renamed test', async () => {
  const tester = await withStaffSite(sessions);
  const dialog = {
    id: 'TC-4',
    steps: ['Click Clear desk', 'Click OK in the confirmation'],
    expected: '"Desk cleared" is shown',
  };
  await tester.importFile([NOTE, dialog]);
  await tester.library.rename('tc-1-write-a-note', 'note');
  await tester.library.changeTags(['note'], { add: ['mine'], remove: [] });
  const untouched = fs.statSync(path.join(tester.folder, 'tc-4-case-tc-4.mjs')).mtimeMs;

  const later = await withStaffSite(sessions, { site: tester.site, home: tester.home });
  tester.site.visits.length = 0;
  await later.importFile([
    dialog,
    { ...NOTE, data: 'Note: Write\nTopic: Back', expected: '"Saved: Write Back" is shown', tags: 'weekly' },
  ]);
  expect(later.cases().map(({ name }) => name)).toEqual(['tc-4-case-tc-4', 'note']);
  expect(tester.site.visits.filter((url) => url === '/')).toHaveLength(1);
  expect(later.script('note')).toContain('Saved: Write Back');
  expect(later.record('note').tags).toEqual(['mine', 'weekly']);
  expect(fs.statSync(path.join(tester.folder, 'tc-4-case-tc-4.mjs')).mtimeMs).toBe(untouched);
  // The password comes from the file, so it is not asked for.
  await later.runTests('/aee run all', 'info');
}, 120_000);

test('an import that was cut short goes on where it was', async () => {
  const tester = await withStaffSite(sessions);
  await tester.say(`/aee import ${tester.write('cases.csv', [NOTE, PEOPLE])}`);
  await tester.session.send(`/aee import start ${tester.site.url}`);
  await expect.poll(tester.statuses, { timeout: 30_000, interval: 10 }).toEqual(['saved', 'running']);
  await tester.session.close();

  const later = await withStaffSite(sessions, { site: tester.site, home: tester.home });
  await expect.poll(() => later.shown.imports?.unfinished).toEqual({ file: 'cases.csv', left: 1 });
  await later.say('resume', 'question');
  expect(later.statuses()).toEqual(['saved', 'waiting']);
  await later.runTests('yes', 'info');
  expect(await later.library.all()).toHaveLength(2);
});

test('a site that is down stops the import, and blames no case', async () => {
  const tester = await withStaffSite(sessions);
  await tester.site.close();
  expect((await tester.importFile([NOTE, PEOPLE])).status).toBe('failed');
  expect(tester.statuses()).toEqual(['waiting', 'waiting']);
});

test('a corrected column holds for the file', async () => {
  const tester = await withStaffSite(sessions);
  const file = tester.write('cases.csv', 'Title,Steps,Remarks\nReport,Click Make report,Report is ready');
  await tester.say(`/aee import ${file}`);
  await tester.session.imports.correctColumns([['title', 'steps', 'expected']]);
  expect(tester.cases()[0].steps).toEqual([{ text: 'Click Make report', expected: 'Report is ready' }]);
  await tester.runTests(`/aee import start ${tester.site.origin}/desk`);
  await tester.say(`/aee import ${file}`, 'info');
  expect(tester.cases()).toMatchObject([{ status: 'saved', steps: [{ expected: 'Report is ready' }] }]);
});

test('an Examples table and a sheet of data rows each run one test once for each row', async () => {
  const tester = await withStaffSite(sessions);
  const outline = (greeting) => `Feature: Desk
    Scenario Outline: Greeting
      When I type "<user>" into Username
      And I type "<password>" into Password
      And I click Sign in
      Then I should see "<greeting>"
      Examples:
        | user | password         | greeting                   |
        | ann  | ${PASSWORDS.ann} | Hello, ann                 |
        | bob  | ${PASSWORDS.bob} | ${greeting}                |
        | bob  | wrong            | Wrong username or password |`;
  await tester.importFile(outline('Goodbye'), 'desk.feature');
  expect(tester.cases()).toMatchObject([{ status: 'failed', reason: expect.stringMatching(/^Data row 2/) }]);
  await tester.importFile(outline('Hello, bob'), 'desk.feature');
  expect(tester.record('greeting').formatVersion).toBe(5);
  for (const password of Object.values(PASSWORDS)) expect(filesHolding(tester.folder, password)).toEqual([]);
  await tester.runTests('/aee run all', 'info');
  expect(tester.shown.run.tests).toMatchObject([1, 2, 3].map((row) => ({ name: 'greeting', row, status: 'passed' })));

  const rows = `User,Password,Greeting\nbob,${PASSWORDS.bob},"Hello, bob"\nann,${PASSWORDS.bob},"Hello, ann"`;
  await tester.say(`/aee import ${tester.write('rows.csv', rows)}`, 'question');
  const reply = await tester.runTests('yes', 'failed');
  expect(tester.shown.run.tests.map(({ status }) => status)).toEqual(['passed', 'failed']);
  expect(reply.text).toContain('greeting · row 2');
  expect((await tester.library.lastResult('greeting')).reason).toMatch(/^Data row 2/);
  expect(filesHolding(tester.folder, PASSWORDS.bob)).toEqual([]);
}, 150_000);

test('pasted rows are an import, and a case pasted into a recording is done there', async () => {
  const tester = await withStaffSite(sessions);
  await tester.say(
    `TC-9\tMake a report\t${SIGNED_IN}\t1. Click Make report\tThe page shows "Report is ready"`,
    'question',
  );
  await tester.runTests(tester.site.url, 'info');
  expect(tester.statuses()).toEqual(['saved']);
  expect(filesHolding(tester.home, PASSWORDS.ann)).toEqual([]);

  await tester.say(`/aee ${tester.site.origin}/desk`);
  await tester.say('用例标题：生成报告\n操作步骤：\n1. 点击 Make report\n预期结果：显示“Report is ready”', 'done');
  expect(tester.steps()).toHaveLength(2);
  const reply = await tester.say(
    'Title: Notes\nSteps:\n1. Click Shred\n2. Click Save\nExpected: "Saved" is shown',
    'failed',
  );
  await tester.say(reply.quickReplies.find(({ label }) => label.startsWith('Go on')).message, 'done');
  expect(tester.steps()).toHaveLength(4);
});
