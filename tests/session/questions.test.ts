import { expect, onTestFinished, test } from 'vitest';
import { Claude } from '../../src/main/claude/claude';
import { apiError, serveAnthropic, step } from '../support/anthropic';
import { filesHolding, useSessions } from './harness';

const sessions = useSessions();

test('twins are chosen by number or in words; talk keeps the question and an instruction drops it', async () => {
  const tester = await sessions.start();
  expect((await tester.say('click Edit', 'question')).quickReplies).toHaveLength(2);
  await tester.say('thanks', 'question');
  await tester.say('2', 'done');
  expect(await tester.outcome()).toBe('Edited Bob');
  await tester.say('click Edit, then click Search', 'question');
  await tester.say('the Alice one', 'done');
  await tester.say('click Edit, then click Orders', 'question');
  expect((await tester.say('click Finish', 'done')).text).toBe('Clicked Finish.');
  expect(tester.steps()).toEqual([
    'Click Edit in the Bob row',
    'Click Edit in the Alice row',
    'Click Search',
    'Click Finish',
  ]);
});

test('a missing value is asked for, and a missing option is answered with those there are', async () => {
  const tester = await sessions.start();
  await tester.say('fill in the Keyword field', 'question');
  await tester.say('green tea', 'done');
  expect(await tester.page().locator('#keyword').inputValue()).toBe('green tea');
  const { quickReplies } = await tester.say('choose Overnight in Delivery', 'failed');
  await tester.say(quickReplies.at(-1).message, 'done');
  expect(await tester.page().locator('#delivery').inputValue()).toBe('Express');
  expect((await tester.say('if there is a cookie banner, accept it', 'done')).text).toContain('not there now');
  expect(await tester.session.suggest('click Ord')).toContain('click Orders');
});

test('the page’s own dialogs are put to the tester, who is not kept waiting', async () => {
  const tester = await sessions.start();
  expect((await tester.say('click Empty bin', 'question')).text).toContain('Empty the bin?');
  expect(tester.steps()).toEqual([]);
  await tester.say('yes', 'done');
  expect(await tester.outcome()).toBe('Emptied');
  await tester.say('click Greet', 'question');
  await tester.say('Ann', 'done');
  expect(await tester.outcome()).toBe('Hello Ann');
  await tester.say('click Empty bin and dismiss the dialog', 'done');
  expect(await tester.outcome()).toBe('Kept');
  await tester.say('click Empty bin', 'question');
  expect((await tester.say('click Search', 'done')).text).toContain('so I chose Cancel');
  expect(tester.steps().slice(-2)).toEqual(['Click Empty bin, then answer Cancel', 'Click Search']);

  const stray = tester.page().evaluate(() => confirm('Still there?'));
  await expect.poll(() => tester.lastReply().text, { timeout: 10_000 }).toContain('Still there?');
  await tester.say('OK', 'info');
  expect(await stray).toBe(true);
});

test('trust and basic authentication are decided for one site, and the password reaches no file', async () => {
  const tester = await sessions.start();
  const origin = 'https://intranet.test';
  const asked = () => expect.poll(() => tester.lastReply().status).toBe('question');
  const trusts = tester.questions.trustCertificate(origin);
  await asked();
  await tester.say('trust it', 'info');
  const credentials = tester.questions.credentialsFor(origin);
  await asked();
  const values = { username: 'ann', password: 'open-sesame' };
  await tester.replyTo(() => tester.session.submitForm({ values, remember: false }), 'info');
  expect([await trusts, await credentials]).toEqual([true, values]);
  const { script } = await tester.say('finish', 'saved');
  expect(tester.record(script.name).access).toEqual({
    trustedOrigins: [origin],
    basicAuth: { origin, username: 'ann', passwordVariable: 'sitePassword' },
  });
  expect(filesHolding(tester.home, 'open-sesame')).toEqual([]);
});

test('Claude is asked only when the offline reading fails, and never leaves the site unasked', async () => {
  const anthropic = await serveAnthropic();
  onTestFinished(anthropic.close);
  const tester = await sessions.start('', { claude: async () => new Claude(anthropic.settings) });
  expect((await tester.say('click Search', 'done')).usedClaude).toBeUndefined();
  expect(anthropic.requests).toEqual([]);

  anthropic.replies.push(step('fill', 'Keyword', 'oolong', false), step('click', 'Search'));
  expect((await tester.say('click whatever hunts down oolong', 'done')).usedClaude).toBe(true);
  expect(tester.steps().slice(1)).toEqual(['Type “oolong” into Keyword', 'Click Search']);

  anthropic.replies.push(step('goto', null, `${sessions.site.crossSite}/next`));
  await tester.say('click the blue gizmo', 'question');
  await tester.say('no', 'info');
  expect(tester.page().url()).toContain(sessions.site.origin);

  anthropic.replies.push(apiError(401));
  expect((await tester.say('click the blue gizmo', 'failed')).text).toMatch(/key[^]*could not find/);
  expect(tester.steps()).toHaveLength(3);
});
