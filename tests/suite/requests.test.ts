import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCommand } from '../../src/main/parsing/commands/read';
import { asksToRun, readRunRequest } from '../../src/main/parsing/commands/running';

const KNOWN = {
  tests: ['login', 'login-as-admin', 'search-order', 'checkout-gift-wrap', 'export-report'],
  tags: ['smoke', 'regression', '支付'],
  environments: ['staging', 'uat', '预发布'],
};

/** What becomes of each model-written request. `wrong` starts a run, unasked, that was not meant. */
function score(file) {
  const counts = { right: 0, confirmed: 0, missed: 0, wrong: 0, leftAlone: 0 };
  for (const { say, scope, tests = [], tags = [], environment } of JSON.parse(
    fs.readFileSync(new URL(file, import.meta.url), 'utf8'),
  )) {
    const read = readRunRequest(say, KNOWN);
    const command = readCommand(say)?.type;
    const asks = (command ?? 'runAll') === 'runAll' && asksToRun(say, read);
    const readScope = read.failed
      ? 'failed'
      : read.ticked
        ? 'ticked'
        : read.tests.length + read.tags.length > 0
          ? 'named'
          : 'all';
    const isMeant =
      String([scope, tests.sort(), tags.sort(), environment]) ===
      String([readScope, read.tests.sort(), read.tags.sort(), read.environment]);
    if (asks === 'plainly') counts[isMeant ? 'right' : 'wrong']++;
    else counts[scope === 'none' ? 'leftAlone' : asks && isMeant ? 'confirmed' : 'missed']++;
  }
  return counts;
}

test('no request of the corpus starts a run that was not meant', () => {
  const [practice, sealed] = [
    score('../corpus/running/practice.json'),
    score('../corpus/running/sealed/requests.json'),
  ];
  console.log({ practice, sealed });
  expect([practice.wrong, sealed.wrong]).toEqual([0, 0]);
  expect(practice.right).toBeGreaterThanOrEqual(200);
});

test.each([
  ['run login as admin', { tests: ['login-as-admin'] }],
  ['run login and the smoke tests on UAT', { tests: ['login'], tags: ['smoke'], environment: 'uat' }],
  ['在预发布上重跑失败的支付用例', { failed: true, tags: ['支付'], environment: '预发布' }],
  [
    'run all on http://smoke.localhost:81/login',
    { all: true, tags: [], tests: [], address: 'http://smoke.localhost:81/login' },
  ],
  ['failed on uat · http://localhost:81/', { failed: true, environment: 'uat', address: 'http://localhost:81/' }],
  ['run login on the recorded site', { asRecorded: true }],
  ['run everything except login', { leftOver: 'except' }],
  ['run all tests on prod', { leftOver: 'on prod' }],
  ['run smoke on staging and on uat', { leftOver: 'uat' }],
])('%s', (message, read) => expect(readRunRequest(message, KNOWN)).toMatchObject({ leftOver: '', ...read }));

test.each([
  'I have run all tests',
  'the last run failed',
  'all tests were run',
  'did all tests run?',
  '我刚才跑了全部测试',
  '支付用例运行失败了',
  '全部测试',
  'the failed tests',
  'which tests run on staging',
  'do the smoke tests run on uat',
  'smoke run failed',
  '全量执行中',
  'smoke跑着',
  '支付用例运行失败',
])('“%s” asks for no run', (message) => expect(asksToRun(message, readRunRequest(message, KNOWN))).not.toBe('plainly'));

test('a name that is also a word of the request, or also a tag, counts only as what it is called', () => {
  const known = { tests: ['all', 'all-failed', 'Login'], tags: ['failed', 'login'], environments: [] };
  expect(readRunRequest('run all failed', known)).toMatchObject({ all: true, failed: true, tests: [], tags: [] });
  expect(readRunRequest('run tag failed', known)).toMatchObject({ failed: false, tags: ['failed'] });
  expect(readRunRequest('run login', known)).toMatchObject({ tests: [], tags: ['login'] });
  expect(readRunRequest('run the login test', known)).toMatchObject({ tests: ['Login'], tags: [] });
});

test('an unknown word is never passed over, and any name can be read', () => {
  const unknown = fc.stringMatching(/^[qxz]{3,8}$/);
  const request = fc.shuffledSubarray(['run', 'all', 'the failed', 'smoke', 'on staging', '运行', '支付']);
  fc.assert(
    fc.property(request, unknown, fc.nat(7), fc.string({ unit: 'binary', minLength: 1 }), (words, word, at, name) => {
      const { leftOver } = readRunRequest(words.toSpliced(at, 0, word).join(' '), { ...KNOWN, tests: [`y${name}`] });
      expect(leftOver).toContain(word);
    }),
    { seed: 12, numRuns: 100 },
  );
});
