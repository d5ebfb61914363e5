import { writeXlsx } from 'hucre';
import { expect, test } from 'vitest';
import { readDataRows } from '../../src/main/cases/data-rows';
import { casesIn, csvOf, FEATURE, MARKDOWN, read, SHEETS, xlsxOf } from './files';

const step = (text, expected = null, more = {}) => ({ text, expected, ...more });

test('a scenario keeps its background, tags and examples, and a Then belongs to the step before it', async () => {
  expect(await casesIn('a.feature', FEATURE)).toEqual([
    {
      title: 'Add',
      tags: ['shop', 'smoke'],
      before: ['I am signed in'],
      steps: [
        step('I open the shop'),
        step('I add <count> of "<product>"', 'I should see "Added"\n\nthe total is <total>'),
      ],
      examples: [{ count: '2', product: 'Lamp', total: '18' }],
    },
  ]);
  expect(await casesIn('a.feature', '功能：登录\n场景：退出\n当 点击退出\n那么 回到首页')).toMatchObject([
    { title: '退出', steps: [step('点击退出', '回到首页')] },
  ]);
});

test('a Markdown section and a pasted case are read by their labels', async () => {
  const steps = [step('Open the cart'), step('Click Remove', 'The cart is empty')];
  expect(await casesIn('a.md', MARKDOWN)).toMatchObject([{ before: ['The cart has a lamp'], steps }]);
  const pasted = 'Title: Remove\nSteps:\n1. Open the cart\n2. Click Remove\nExpected: The cart is empty';
  expect(await casesIn('a.txt', pasted)).toMatchObject([{ title: 'Remove', steps }]);
  expect(await casesIn('a.txt', 'TC-7\tRemove\t1. Open the cart 2. Click Remove\tThe cart is empty')).toMatchObject([
    { id: 'TC-7', title: 'Remove', steps },
  ]);
});

test('modules, "same as above", test data and wrapped sentences are taken in, and an actual result is not', async () => {
  const rows = [
    ['序号', '用例名称', '前置条件', '测试数据', '步骤', '期望结果', '实际结果'],
    ['登录模块'],
    ['1', '登录', '已注册；未登录', '1. ann\n2. x1', '1. 输入用户名\n2. 输入密码', '进入首页', '报错'],
    ['2', '登录', '同上', '用户名：bob', '1. 在页面右上角的输入框里，\n输入用户名', '无报错', ''],
  ];
  const before = ['已注册', '未登录'];
  expect(
    await casesIn('a.xlsx', await xlsxOf(rows, { merges: [{ startRow: 1, endRow: 1, startCol: 0, endCol: 6 }] })),
  ).toEqual([
    {
      id: '1',
      title: '登录',
      tags: ['登录模块'],
      before,
      steps: [step('输入用户名', null, { data: 'ann' }), step('输入密码', '进入首页', { data: 'x1' })],
    },
    {
      id: '2',
      title: '登录',
      tags: ['登录模块'],
      before,
      data: '用户名：bob',
      steps: [step('在页面右上角的输入框里，输入用户名', '无报错')],
    },
  ]);
});

test('an export with a step a row has rows that are no cases', async () => {
  const rows = [
    ['Issue ID', 'Issue Type', 'Summary', 'Precondition', 'Action', 'Data', 'Result'],
    ['1', 'testset', 'Nightly', '', '', '', ''],
    ['2', 'precondition', 'The shop is open', '', '', '', ''],
    ['3', '', 'Search', '2', 'Type the word', 'lamp', ''],
    ['3', '', '', '', 'Press Enter', '', 'Lamp is listed'],
  ];
  expect(await casesIn('a.csv', csvOf(rows))).toMatchObject([
    {
      title: 'Search',
      before: ['The shop is open'],
      steps: [step('Type the word', null, { data: 'lamp' }), step('Press Enter', 'Lamp is listed')],
    },
  ]);
});

test('every visible sheet of cases is read, and a form with its labels down the side too', async () => {
  const form = [
    ['Test case ID', 'F-1'],
    ['Title', 'Leave'],
    ['Steps', '1. Click Sign out'],
    ['Expected result', 'Sign in shows'],
  ];
  const sheets = [
    { name: 'Empty', rows: [] },
    { name: 'One', rows: SHEETS.en },
    { name: 'Old', rows: SHEETS.zh, hidden: true },
    { name: 'Form', rows: form },
  ];
  expect((await casesIn('a.xlsx', await writeXlsx({ sheets }))).map(({ title }) => title)).toEqual([
    'Sign in',
    'Pay 2.50',
    'Leave',
  ]);
});

test('columns are found by their contents, and where that is not clear the tester picks', async () => {
  const unnamed = [
    ['Ref', 'Wat', 'Hoe', 'Dan'],
    ...SHEETS.en.slice(1).map(([id, title, , steps, expected]) => [id, title, steps, expected]),
  ];
  expect((await read('a.csv', csvOf(unnamed))).layouts[0].columns.map(({ role }) => role)).toEqual([
    'id',
    'title',
    'steps',
    'expected',
  ]);
  const unclear = 'Alpha,Beta\nthe lamp,the cart';
  expect(await read('a.csv', unclear)).toMatchObject({ cases: [], problem: expect.stringContaining('Alpha, Beta') });
  expect(await casesIn('a.csv', unclear, { roles: [['title', 'steps']] })).toMatchObject([
    { title: 'the lamp', steps: [step('the cart')] },
  ]);
});

test('data rows have their values as the sheet shows them', async () => {
  const cells = new Map([['2,1', { value: 7, style: { numFmt: '000' } }]]);
  const bytes = await xlsxOf(
    [
      ['Accounts'],
      ['user', 'code', 'since'],
      [' ann', 7, new Date(Date.UTC(2024, 0, 2))],
      [],
      ['bob', 0.1 + 0.2, null],
    ],
    { cells },
  );
  expect(await readDataRows('a.xlsx', bytes, { language: 'en' })).toEqual({
    headings: ['user', 'code', 'since'],
    rows: [
      [' ann', '007', '2024-01-02'],
      ['bob', '0.3', ''],
    ],
  });
});
