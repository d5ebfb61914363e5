import fs from 'node:fs';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { printScript } from '../../src/main/script/script';
import { basicRecord, byRole, openLibrary, recordingOf } from './support';

describe('finding a record', () => {
  const { library, put } = openLibrary(afterAll);
  put(
    'records/login-search-order.json',
    basicRecord('https://shop.test/login', 'click Sign in', 'search for headphones', 'click Place order'),
  );
  put(
    'records/login-change-password.json',
    basicRecord('https://shop.test/login', 'click Sign in', 'click Change password'),
  );
  put(
    'records/export-report.json',
    basicRecord('https://finance.corp.test/', '点击月度报表按钮', ['点击导出', '已下载 对账单.xlsx']),
  );
  put('records/refund.json', basicRecord('https://admin.test/', 'click Refund in the Alice row'));
  put('records/refund-2.json', basicRecord('https://admin.test/', 'click Refund in the Bob row'));
  put('records/damaged-invoice.json', '{"targetUrl": ');

  const outcomeOf = async (query) => {
    const match = await library.match(query);
    return match.entry?.name ?? match.entries?.map(({ name }) => name).sort() ?? 'none';
  };

  test.each([
    ['order search login', 'login-search-order'],
    ['the test where I buy headphones and place an order', 'login-search-order'],
    ['hedphones', 'login-search-order'],
    ['chnage pasword', 'login-change-password'],
    ['headph', 'login-search-order'],
    ['finance.corp.test', 'export-report'],
    ['报表', 'export-report'],
    ['回放导出月度报表的那个测试', 'export-report'],
    ['对账单', 'export-report'],
    ['修改密码', 'login-change-password'],
    ['refund', 'refund'],
    ['refund-2.json', 'refund-2'],
    ['refund bob', 'refund-2'],
    ['login', ['login-change-password', 'login-search-order']],
    ['登录', ['login-change-password', 'login-search-order']],
    ['delete password', ['login-change-password']],
    ['book a flight', 'none'],
    ['预订机票', 'none'],
    ['((*', 'none'],
  ])('%s gives %j', async (query, expected) => {
    expect(await outcomeOf(query)).toEqual(expected);
  });

  test('the list shows the text that matched', async () => {
    await library.ready();
    expect((await library.search('hedphones'))[0].match).toEqual({
      before: 'search for ',
      hit: 'headphones',
      after: '',
    });
    expect((await library.search('报表'))[0].match).toEqual({ before: '点击月度', hit: '报表', after: '按钮' });
  });

  test('a broken file is listed with its cause among the others', async () => {
    await library.ready();
    const entries = await library.search('');
    expect(entries).toHaveLength(6);
    expect(entries.find(({ name }) => name === 'damaged-invoice').problem).toContain('ends too early');
    expect(entries.find(({ name }) => name === 'login-search-order')).toMatchObject({
      site: 'shop.test',
      steps: 3,
      hasScript: false,
    });
  });
});

test('the list follows files that are added, changed and removed outside the app', async () => {
  let changes = 0;
  const { library, put, folder } = openLibrary(onTestFinished, { onChange: () => changes++ });
  const found = (query) =>
    expect.poll(async () => (await library.search(query)).map(({ name }) => name), { timeout: 20_000 });
  await library.ready();
  const { revision } = library.view();

  put('records/a.json', basicRecord('https://a.test/', 'click Apples'));
  await found('apples').toEqual(['a']);
  put('records/a.json', basicRecord('https://a.test/', 'click Pears'));
  await found('pears').toEqual(['a']);
  await found('apples').toEqual([]);
  fs.rmSync(folder, { recursive: true });
  await found('').toEqual([]);
  put('records/b.json', basicRecord('https://b.test/', 'click Plums'));
  await found('plums').toEqual(['b']);
  expect(library.view().revision).toBeGreaterThan(revision);
  expect(changes).toBeGreaterThanOrEqual(3);
});

test('the list follows a change of workspace', async () => {
  const [first, second] = [openLibrary(onTestFinished), openLibrary(onTestFinished)];
  first.put('records/one.json', basicRecord('https://a.test/'));
  second.put('records/two.json', basicRecord('https://a.test/'));
  let workspace = first.workspace;
  const { library } = openLibrary(onTestFinished, { workspace: () => workspace });
  expect((await library.match('one')).kind).toBe('winner');
  workspace = second.workspace;
  expect([(await library.match('one')).kind, (await library.match('two')).kind]).toEqual(['none', 'winner']);
});

test('a script that was copied in is listed with its site, steps and variables', async () => {
  const { library, put } = openLibrary(onTestFinished);
  const fill = { type: 'fill', target: byRole('textbox', "Owner's name"), value: [{ variable: 'owner' }] };
  const recording = recordingOf(
    'https://crm.test/new',
    [fill, { type: 'reload' }],
    [{ name: 'owner', description: 'Owner' }],
  );
  put('copied.mjs', printScript(recording, 'copied'));
  await library.ready();
  expect(await library.search('owner')).toMatchObject([
    { name: 'copied', site: 'crm.test', steps: 2, hasScript: true, hasRecord: false },
  ]);
  expect((await library.describeScript('copied')).variables).toMatchObject([{ name: 'owner' }]);
});
