import { expect, test } from 'vitest';
import { objection, uncheckedIn } from '../../src/main/importing/vetting';

const target = { chain: [{ by: 'label', text: 'Note' }], label: 'Note' };
const checking = (condition) => ({ type: 'check', condition });
const after = (typed, text) => ({
  line: { text, data: [] },
  onlyChecks: true,
  live: {
    language: 'en',
    url: 'http://localhost/',
    list: { samples: [], steps: typed.map((value) => ({ action: { type: 'fill', target, value } })) },
  },
});

test.each([
  ['The comment appears under Ann', { is: 'compare' }, true],
  ['列表中可见该项目', { is: 'count' }, true],
  ['Draft is the last row', { is: 'shown', text: 'Draft', not: true }, true],
  ['Two rows are listed', { is: 'count' }, false],
  ['列出两条记录', { is: 'count' }, false],
  ['Draft is gone', { is: 'shown', text: 'Draft', not: true }, false],
])('%s, read as %j, is objected to: %s', (text, condition, isRefused) => {
  const refusal = objection(after([], text), { kind: 'action', action: checking(condition) }, false);
  expect(refusal !== undefined).toBe(isRefused);
});

test.each([
  ['提示“需要权限”，未生成令牌', { is: 'text', target, text: '需要权限', not: true }, ['需要权限']],
  ['不显示“需要权限”', { is: 'shown', text: '需要权限', not: true }, []],
  ['The page "Returns" is shown with the new text', { is: 'shown', text: 'Returns' }, ['new text']],
  ['The text entered is shown', { is: 'visible', target }, ['text entered']],
  ['The text entered is shown', { is: 'shown', text: 'Thirty days' }, []],
  ['The new title "Returns" is shown', { is: 'shown', text: 'Returns' }, []],
])('%s, checked by %j, leaves out %j', (text, condition, left) => {
  expect(uncheckedIn(after(['Returns', 'Thirty days'], text), [{ action: checking(condition) }])).toEqual(left);
});
