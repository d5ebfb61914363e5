import fs from 'node:fs';
import path from 'node:path';
import { PASSWORDS, sheetOf, staffPages } from '../importing/staff-site';
import { runCommand } from '../support/cli';
import { expect, test } from './support/fixtures';

const NOTE = {
  id: 'T-1',
  title: 'Note',
  steps: ['Type memo into Note', 'Click Save'],
  expected: '"Saved: memo" is shown',
};
const REPORT = { id: 'T-2', title: 'Report', steps: ['Click Make report'], expected: '"Report was sent" is shown' };
const PHONE = { id: 'T-3', title: 'Phone', steps: ['Ask the manager to approve by phone'] };

test('cases shows a file with no browser, and refuses one that it cannot read', async ({ workspace }) => {
  fs.writeFileSync(path.join(workspace, 'a.csv'), sheetOf([{ ...NOTE, before: '' }]));
  fs.writeFileSync(path.join(workspace, 'a.xls'), 'old');
  const run = (...args) =>
    runCommand(workspace, ['cases', ...args], { AUTO_E2E_BROWSER: path.join(workspace, 'none') });
  expect(await run('a.csv', '--json')).toMatchObject({
    code: 0,
    json: {
      cases: [{ id: 'T-1', title: 'Note', steps: [{ text: 'Type memo into Note' }, { expected: NOTE.expected }] }],
    },
  });
  expect(await run('a.xls')).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('.xlsx') });
  expect(await run('none.csv')).toMatchObject({ code: 2, stderr: expect.stringContaining('none.csv') });
});

test('a sheet is imported, run with data rows and given back with results @slow', async ({ workspace, site }) => {
  test.setTimeout(240_000);
  Object.assign(site.routes, staffPages().pages);
  const write = (name, text) => fs.writeFileSync(path.join(workspace, name), text);
  const run = (...args) => runCommand(workspace, [...args, '--json'], { AUTO_E2E_SECRET_PASSWORD: PASSWORDS.ann });
  write('a.csv', sheetOf([NOTE, REPORT, PHONE]));
  expect((await runCommand(workspace, ['import', 'a.csv'])).code).toBe(2);

  const first = await runCommand(workspace, ['import', 'a.csv', '--url', site.origin, '--json']);
  expect([first.code, first.json.cases]).toMatchObject([
    1,
    [
      { id: 'T-1', status: 'saved', line: null },
      { id: 'T-2', status: 'failed', name: null, reason: expect.stringContaining('Report was sent') },
      { id: 'T-3', status: 'needsHelp', line: PHONE.steps[0] },
    ],
  ]);
  expect(first.stdout + first.stderr + fs.readFileSync(first.json.results, 'utf8')).not.toContain(PASSWORDS.ann);

  write(
    'b.feature',
    `Feature: Desk
    Scenario Outline: Topic
      Given I go to /desk
      When I type "<topic>" into Topic
      And I click Save
      Then I should see "<reply>"
      Examples:
        | topic | reply        |
        | taxes | Saved: taxes |`,
  );
  expect((await run('import', 'b.feature', '--url', site.origin)).code).toBe(0);
  write('rows.csv', 'topic;reply\nrent;Saved: rent\nrent;Saved: wages');
  const rows = await run('run', 'topic', '--data', 'rows.csv');
  expect([rows.code, rows.json.tests]).toMatchObject([
    1,
    [
      { row: 1, status: 'passed' },
      { row: 2, status: 'failed' },
    ],
  ]);

  Object.assign(site.routes, staffPages({ saved: 'Lost' }).pages);
  expect((await run('run', first.json.cases[0].name)).code).toBe(1);
  const { json } = await run('results', 'a.csv');
  expect(fs.readFileSync(json.results, 'utf8')).toMatch(/is shown",*Failed,"?Step \d/);
});
