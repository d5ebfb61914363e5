import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeProjectAs } from '../../src/main/library/export';
import { stepsFor } from '../../src/main/library/shared-steps';
import { readCommand } from '../../src/main/parsing/commands/read';
import { readCall } from '../../src/main/parsing/commands/sharing';
import { checkScript } from '../../src/main/script/contract';
import { printScript } from '../../src/main/script/script';
import { filesHolding, useSessions } from '../session/harness';
import { linkPlaywright, PLAYWRIGHT, runNode, runScript } from '../support/run-script';
import { withStaffSite } from './office';
import { PASSWORDS } from './staff-site';

const sessions = useSessions();

const SIGN_IN = [
  'the Username is a variable called user, for now use ann',
  `type ${PASSWORDS.ann} into Password`,
  'click Sign in',
];

async function withSignIn() {
  const tester = await withStaffSite(sessions);
  const record = (...lines) => tester.say([`/aee ${tester.site.url} record`, ...lines].join('\n'));
  await record(...SIGN_IN);
  await tester.say('save steps 1 to 3 as log in', 'info');
  return Object.assign(tester, { begin: record });
}

test('a shared step is taught once, used by several tests and changed, and each script runs alone', async () => {
  const tester = await withSignIn();
  await tester.say('check that the page shows "Hello, ann"\nfinish as first', 'saved');
  await tester.begin('log in and then click People', 'check that the page shows Carol King', 'finish as second');
  await tester.begin(`log in as bob with password ${PASSWORDS.bob}`, 'check that the page shows "Hello, bob"');
  await tester.say('click Sign out\nlog in as "ann" with password ' + PASSWORDS.ann, 'done');
  await tester.say('finish as third', 'saved');
  expect(tester.script('second')).toContain('await sharedLogIn(1, { user: params.user, password: params.password });');
  expect(tester.script('third').match(/async function shared/g)).toHaveLength(1);
  expect(tester.script('third')).toContain("sharedLogIn(1, { user: 'bob', password: params.password2 })");
  for (const password of Object.values(PASSWORDS)) expect(filesHolding(tester.home, password)).toEqual([]);

  tester.site.options.hasTerms = true;
  await tester.begin(SIGN_IN[0], SIGN_IN[1], 'tick Accept the terms', SIGN_IN[2]);
  const before = tester.script('first');
  const question = await tester.say('save these steps as Log in', 'question');
  expect(question.text).toMatch(/3 saved tests:\n• first\n• second\n• third/);
  await tester.say('no');
  expect(tester.script('first')).toBe(before);
  await tester.say('save the last 4 steps as log in', 'question');
  expect((await tester.say('yes')).text).toContain('Changed 3 tests');
  await tester.say('abort');

  const params = { user: 'ann', password: PASSWORDS.ann };
  for (const name of ['first', 'second'])
    expect(await runScript(tester.script(name), params)).toMatchObject({ code: 0 });
  const third = await runScript(tester.script('third'), { password: PASSWORDS.ann, password2: PASSWORDS.bob });
  expect(third).toMatchObject({ code: 0 });
  const refused = await runScript(tester.script('first'), { ...params, user: 'nobody' });
  expect(refused.stderr).toMatch(/^Step 5 /);
  const project = path.join(tester.home, 'exported');
  await writeProjectAs([{ name: 'third', recording: (await tester.library.read('third')).recording }], project);
  linkPlaywright(project);
  const secrets = { AUTO_E2E_SECRET_PASSWORD: PASSWORDS.ann, AUTO_E2E_SECRET_PASSWORD2: PASSWORDS.bob };
  expect((await runNode([PLAYWRIGHT, 'test', '--reporter=line'], secrets, project)).stdout).toContain('1 passed');
  await tester.runTests('/aee run first', 'info');
  expect(tester.shown.run.tests).toMatchObject([{ status: 'passed' }]);
  expect((await tester.say('/aee shared')).text).toContain('log in (user, password): 4 steps, used by 3 tests');
}, 120_000);

test('a use that the tester has edited is their own, and a change of the shared step leaves it', async () => {
  const tester = await withSignIn();
  await tester.begin('log in as "ann"');
  await tester.session.edit({ change: 'value', stepId: tester.shown.steps[0].id, value: 'bob' });
  await tester.say('finish as edited', 'saved');
  expect(tester.script('edited')).not.toContain('sharedLogIn');
  await tester.begin(...SIGN_IN);
  expect((await tester.say('save steps 1-2 as log in', 'question')).text).toContain('no saved test uses it');
});

test('a line that cannot be read is learned by being shown once', async () => {
  const tester = await withStaffSite(sessions);
  await tester.say(`/aee ${tester.site.origin}/desk`);
  const miss = await tester.say('do the monthly paperwork');
  await tester.say(miss.quickReplies.find(({ label }) => label === 'Teach me this').message);
  await tester.say('type May into Note\nclick Make report', 'done');
  expect((await tester.say('done')).text).toContain('is now a shared step of 2 steps');
  expect(tester.shown.session.mode).toBe('record');

  await tester.say(`/aee ${tester.site.origin}/desk`);
  await tester.say('Do the monthly paperwork.', 'done');
  expect(await tester.outcome()).toBe('Report is ready');
  await tester.say('/aee forget do the monthly paperwork');
  await tester.say('do the monthly paperwork');
  expect(tester.steps()).toHaveLength(2);
});

test('a shared step from elsewhere uploads nothing unasked', async () => {
  const tester = await withStaffSite(sessions);
  const photo = tester.write('photo.txt', 'a photo');
  await tester.say(`/aee ${tester.site.origin}/desk\nupload ${photo} to Photo\nsave step 1 as add a photo`);
  await tester.say(`/aee ${tester.site.origin}/desk`);
  expect((await tester.say('add a photo', 'question')).text).toContain(photo);
  await tester.say('no');
  expect(tester.steps()).toEqual([]);
});

test('a damaged file of shared steps is named, and is not overwritten', async () => {
  const tester = await withStaffSite(sessions);
  const file = path.join(tester.folder, 'shared-steps.json');
  fs.mkdirSync(tester.folder, { recursive: true });
  fs.writeFileSync(file, '{ "formatVersion": 2 }');
  await tester.say(`/aee ${tester.site.origin}/desk\nclick Make report`, 'done');
  expect((await tester.say('save step 1 as report', 'failed')).text).toContain(file);
  expect(fs.readFileSync(file, 'utf8')).toBe('{ "formatVersion": 2 }');
  await tester.say('save steps 2 to 5 as report', 'failed');
});

const target = { chain: [{ by: 'label', text: 'User' }], label: 'User' };
const sharedAs = (name) => ({
  name,
  url: 'http://localhost/',
  steps: ['user', 'password'].map((variable) => ({
    id: variable,
    language: 'en',
    action: { type: 'fill', target, value: [{ variable }] },
  })),
  variables: [
    { name: 'password', description: '密码', secret: true },
    { name: 'user', description: '用户名', sample: 'ann' },
  ],
});

test.each([
  ['log in', {}],
  ['I log in as bob.', { user: 'bob' }],
  ['Log in as {buyer}', { user: '{buyer}' }],
  ['log in with bob / x1', { user: 'bob', password: 'x1' }],
  ['log in with password "a, b" and user bob', { user: 'bob', password: 'a, b' }],
  ['以bob的身份登录', { user: 'bob' }],
  ['登录，用户名 bob，密码：x1', { user: 'bob', password: 'x1' }],
  ['用 bob/x1 登录', { user: 'bob', password: 'x1' }],
  ['log in with Google', undefined],
  ['log in as an administrator of the shop', undefined],
  ['click log in', undefined],
  ['log in button is visible', undefined],
  ['用微信登录', undefined],
  ['点击登录', undefined],
  ['登录成功', undefined],
])('%s gives a shared step %j', (line, values) => {
  expect(readCall(line, [sharedAs('log in'), sharedAs('登录')])?.values).toEqual(values);
});

test.each([
  ['save steps 1 to 3 as log in', { from: 1, to: 3, name: 'log in' }],
  ['Save step two as a shared step called "open the cart"', { from: 2, to: 2, name: 'open the cart' }],
  ['把第1到3步存为 登录', { from: 1, to: 3, name: '登录' }],
  ['将最后两步保存为共享步骤 下单', { last: 2, name: '下单' }],
])('%s names steps', (message, command) => {
  expect(readCommand(message)).toMatchObject({ type: 'share', ...command });
});

test('whatever a shared step is called or given stays text in the script', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a\'"`\\\n${}*/ 登\u2028'), minLength: 1 });
  fc.assert(
    fc.property(text, text, (name, user) => {
      const url = 'http://localhost/';
      const recording = { url, ...stepsFor(sharedAs(name), { url, variables: [] }, { user }) };
      const script = printScript(recording, 'test');
      expect(checkScript(script, recording)).toEqual([]);
      expect(script.match(/async function shared/g)).toHaveLength(1);
    }),
    { seed: 13, numRuns: 40 },
  );
});
