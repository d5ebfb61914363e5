import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WORDS } from '../../src/languages/words';
import { readClaim } from '../../src/main/claims/read';
import { withReferences } from '../../src/main/claims/run-values';
import { trainingEntries } from '../reader/support';

const sceneOf = (view) => ({ view, earlier: [], steps: [{ action: { type: 'reload' } }], variables: [] });

test('claims leave nearly all orders of the corpus to the fitted reader', { timeout: 180_000 }, () => {
  const isOrder = ({ clauses: [{ steps }] }) => !/^(nothing|check|wait|read|clear)$/.test(steps[0].verb);
  const orders = trainingEntries()
    .filter(isOrder)
    .filter((_, at) => at % 5 === 0);
  const taken = orders.filter(({ view, text }) => readClaim(sceneOf(view), { line: text, offset: 0 })?.claim);
  expect(orders.length).toBeGreaterThan(2000);
  expect(taken.length / orders.length, taken.map(({ text }) => text).join('\n')).toBeLessThan(0.004);
});

test('any run of cues is read without a fault, and a rest always lies further on', () => {
  const cues = Object.values(WORDS).flatMap(({ claimFrame, claims, runValues }) =>
    Object.values({ ...claimFrame, ...claims, ...runValues }).flatMap(
      (pattern) => pattern.match(/[a-z]{2,}|\p{Script=Han}+/gu) ?? [],
    ),
  );
  const word = fc.oneof(
    fc.constantFrom(...cues),
    fc.constantFrom('5', '"x"', ',', 'Total', '2026-03-05', '{a}', '$1.50'),
  );
  const views = [...new Set(trainingEntries().map(({ view }) => view))].slice(0, 12);
  fc.assert(
    fc.property(fc.array(word, { minLength: 1, maxLength: 9 }), fc.constantFrom(...views), (words, view) => {
      const line = words.join(' ');
      expect(readClaim(sceneOf(view), { line, offset: 0 })?.rest?.offset ?? 1).toBeGreaterThan(0);
    }),
    { seed: 20261225, numRuns: 400 },
  );
});

test.each([
  ['search for that order number', 'search for {orderNo}'],
  ['check that the order number is in the table', 'check that {orderNo} is in the table'],
  ['type the order number we noted earlier into Find', 'type {orderNo} into Find'],
  ['在搜索框输入刚才那个单号', '在搜索框输入{orderNo}'],
  ['check that order number is shown', 'check that order number is shown'],
  ['type A-1 into the order number field', 'type A-1 into the order number field'],
  ['type "that order number" into Notes', 'type "that order number" into Notes'],
])('%s reads as %s', (line, named) => {
  expect(withReferences(line, [{ name: 'orderNo', description: 'Order number', perRun: 'remembered' }])).toBe(named);
});
