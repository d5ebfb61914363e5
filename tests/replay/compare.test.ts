import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sameRoute } from '../../src/main/replay/compare/address';
import { compareOutcomes } from '../../src/main/replay/compare/compare';
import { compareWithReply } from '../../src/main/replay/compare/reply';
import { byRole } from '../library/support';

const page = (extra) => ({
  url: 'https://a.test/',
  title: 'Site',
  headings: [],
  dialogs: [],
  notices: [],
  fields: [],
  lists: [],
  ...extra,
});
const click = { type: 'click', target: byRole('button', 'Go') };
const error = (text) => ({ notices: [{ text, isError: true }] });

function kinds(before, recorded, actual, { action = click, following, actualBefore = before } = {}) {
  const step = { id: 'a', language: 'en', action, outcome: page(recorded) };
  const replayed = { step, change: { before: page(actualBefore), after: page(actual) }, swaps: [] };
  return compareOutcomes({ step, before: page(before), following }, replayed).map(({ kind }) => kind);
}

test('an outcome never differs from itself', () => {
  const text = fc.oneof(
    fc.constantFrom('Error', 'Saved', 'No results', '404', '登录失败', 'Step 2', 'Go', ''),
    fc.string(),
  );
  const few = (item) => fc.array(item, { maxLength: 3 });
  const outcome = fc.record({
    url: fc.webUrl({ withFragments: true, withQueryParameters: true }),
    title: text,
    headings: few(text),
    dialogs: few(text),
    fields: few(text),
    notices: few(fc.record({ text, isError: fc.boolean() })),
    lists: few(fc.record({ name: text, rows: fc.nat(3) })),
    field: fc.record({ value: text, checked: fc.boolean() }),
    text: fc.record({ came: few(text), went: few(text) }),
    data: fc.jsonValue({ maxDepth: 2 }),
  });
  fc.assert(
    fc.property(outcome, outcome, (before, after) => void expect(kinds(before, after, after)).toEqual([])),
    { seed: 4, numRuns: 400 },
  );
});

test.each([
  ['/orders/1041', '/orders/77/', true],
  ['/#/doc/6f1c2a9e-41d2', '/#/doc/abcdefab-cdef', true],
  ['/cart;jsessionid=AB12', '/cart', true],
  ['/index.html#/list', '/#!/list', true],
  ['/orders/1041', '/orders/new', false],
  ['/#/active', '/#/completed', false],
])('%s and %s are the same page: %s', (a, b, same) => {
  expect(sameRoute(`https://a.test${a}`, `https://a.test${b}`)).toBe(same);
});

describe('a test that is about an error', () => {
  test('accepts other words for it', () =>
    expect(kinds({}, error('Wrong password'), error('账号或密码有误'))).toEqual([]));
  test('misses it when it does not come', () =>
    expect(kinds({}, error('Wrong password'), {})).toEqual(['errorMissing']));
  test('does not take a crash for it', () =>
    expect(kinds({}, error('Wrong password'), error('Internal server error'))).toEqual(['otherMessage']));
});

test('a view chosen by a parameter is another page', () => {
  const view = (name) => ({ url: `https://a.test/?table=${name}&t=1712` });
  expect([kinds({}, view('users'), view('users')), kinds({}, view('users'), view('orders'))]).toEqual([
    [],
    ['wrongPage'],
  ]);
});

test('a wizard that stays on its step is noticed, though only a number would have changed', () => {
  const at = (number) => ({ headings: [`Step ${number}`] });
  expect(kinds(at(1), at(2), at(1))).toEqual(['heading']);
});

test('a teaser that rotates is no difference', () => {
  const teaser = (...names) => ({ headings: ['Shop', ...names] });
  expect(kinds(teaser('Shoes'), teaser('Hats'), teaser('Coats'))).toEqual([]);
});

test('a page that was recorded on its way may already have arrived', () => {
  const arrived = { url: 'https://a.test/home', headings: ['Home'] };
  const following = { action: { type: 'pause', seconds: 1 }, outcome: page(arrived) };
  expect(kinds({}, { url: 'https://a.test/redirecting', headings: ['One moment'] }, arrived, { following })).toEqual(
    [],
  );
});

test('text that came late in the recording is not expected of the next click', () => {
  const late = { text: { came: ['3 new messages'], went: [] } };
  expect([kinds({}, late, {}, { actualBefore: late }), kinds({}, late, {})]).toEqual([[], ['textMissing']]);
});

test('a difference that was accepted is not raised again at the next step', () => {
  const [recorded, actual] = [
    { url: 'https://a.test/home', lists: [{ name: 'News', rows: 3 }] },
    { url: 'https://a.test/other' },
  ];
  expect(kinds(recorded, recorded, actual, { actualBefore: actual })).toEqual([]);
});

test.each([
  ['Done.', {}, []],
  ['Clicked Go, with no errors.', error('Server error'), ['error']],
  ['The page shows the error "Wrong password".', error('Wrong password'), []],
  ['Added.', { text: { came: ['Fix the error'], went: [] } }, []],
  ['Added.', { text: { came: ['Unable to add the task'], went: [] } }, ['error']],
  ['Clicked Go. If it fails, tell me. Did you see an error?', {}, []],
  ['已双击，进入编辑模式。', {}, []],
  ['已点击第2个按钮，目前有 3 个步骤。', { lists: [{ name: '', rows: 0 }] }, []],
  ['搜索到 3 条商品。', { lists: [{ name: '', rows: 0 }] }, ['emptyResult']],
  ['页面跳转到首页。', { url: 'https://a.test/main', title: '工作台' }, []],
  ['登录成功，进入首页。', {}, ['nothingHappened']],
  ['登录成功，进入首页。', { url: 'https://a.test/main' }, []],
  ['Redirected to https://a.test/orders/12.', { url: 'https://a.test/orders/99' }, []],
  ['已跳转到 /orders。', { url: 'https://a.test/login' }, ['wrongPage']],
  ['页面提示“保存成功”。', {}, ['textMissing']],
  ['Found 3 results.', { lists: [{ name: '', rows: 7 }] }, []],
  ['Found 3 results.', { lists: [{ name: '', rows: 0 }] }, ['emptyResult']],
])('the reply “%s” against %j', (reply, after, expected) => {
  const differences = compareWithReply(reply, {
    action: click,
    change: { before: page(), after: page(after) },
    pageText: 'Site',
    said: 'add a task called Fix the error',
  });
  expect(differences.map(({ kind }) => kind)).toEqual(expected);
});
