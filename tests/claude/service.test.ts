import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Claude } from '../../src/main/claude/claude';
import { MOST_OUTLINE_CHARACTERS } from '../../src/main/claude/outline';
import { answer, apiError, message, serveAnthropic, step, TEST_KEY } from '../support/anthropic';

const outlineOf = (items = [], url = 'https://shop.test/') => ({
  url,
  title: 'Shop',
  items,
  element: async () => undefined,
});

async function standIn(...replies) {
  const service = await serveAnthropic(...replies);
  onTestFinished(service.close);
  return service;
}

function propose(
  settings,
  { outline = outlineOf(), text = 'go back', signal = new AbortController().signal, ...context } = {},
) {
  return new Claude(settings)
    .pursue(text, { language: 'en', secrets: [], recent: [], ...context })
    .next(outline, signal);
}

afterEach(() => vi.unstubAllEnvs());

test('nothing is taken from the variables that the SDK reads by itself', async () => {
  const [chosen, other] = [await standIn(step('back')), await standIn(step('back'))];
  vi.stubEnv('ANTHROPIC_BASE_URL', other.address);
  vi.stubEnv('ANTHROPIC_API_KEY', 'from-the-environment');
  vi.stubEnv('ANTHROPIC_AUTH_TOKEN', 'from-the-environment');
  vi.stubEnv('ANTHROPIC_CUSTOM_HEADERS', 'x-extra: from-the-environment\nx-api-key: from-the-environment');
  expect(await propose(chosen.settings)).toMatchObject({ kind: 'action', action: { type: 'back' } });
  expect(chosen.requests[0].headers.authorization).toContain(TEST_KEY);
  expect(JSON.stringify(chosen.requests)).not.toContain('from-the-environment');

  expect(await propose({ ...chosen.settings, key: '' })).toMatchObject({ kind: 'failed' });
  expect([chosen.requests.length, other.requests.length]).toEqual([1, 0]);
});

test('a redirect does not carry the key elsewhere', async () => {
  const other = await standIn(step('back'));
  const chosen = await standIn((_data, response) =>
    response.writeHead(307, { location: `${other.address}/v1/messages` }).end(),
  );
  expect(await propose(chosen.settings)).toMatchObject({ kind: 'failed' });
  expect(other.requests).toEqual([]);
});

describe('what is sent', () => {
  test('has no secret, no password value and no parameter of the address', async () => {
    const service = await standIn(step('back'));
    const items = [
      { ref: 1, role: 'textbox', name: 'Password', value: 'shown-in-clear' },
      { ref: 2, role: 'text', name: `${'x'.repeat(112)} s3cr"et word` },
      { ref: 3, role: 'textbox', name: 'Email', value: 'ann@example.com' },
    ];
    const outline = outlineOf(items, 'https://shop.test/in?token=t0ken#access=t0ken');
    await propose(service.settings, {
      outline,
      text: 'use s3cr"et word',
      secrets: ['s3cr"et word'],
      recent: ['Open /?p=s3cr%22et+word'],
    });
    const sent = JSON.stringify(service.requests[0].body);
    expect(sent).not.toMatch(/s3cr|shown-in-clear|t0ken/);
    expect(sent).toContain('ann@example.com');
  });

  test('is capped on a huge page, and keeps what the message is about', async () => {
    const service = await standIn(step('back'));
    const items = Array.from({ length: 5000 }, (_, ref) => ({
      ref,
      role: 'link',
      name: ref === 4321 ? 'Refund policy' : `Article ${ref}`,
    }));
    await propose(service.settings, { outline: outlineOf(items), text: 'show me about refunds' });
    const { page } = service.requests[0].data;
    expect(JSON.stringify(page.items).length).toBeLessThanOrEqual(MOST_OUTLINE_CHARACTERS + 1);
    expect(page.items.at(-1).name).toBe('Refund policy');
    expect(page.omitted).toBe(5000 - page.items.length);
  });
});

describe('each failure is one clear line', () => {
  const hangUp = (_data, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).write('{"id":', () => response.destroy());

  test.each([
    ['a bad key', step('back'), { key: 'sk-ant-other' }, 'did not accept the API key'],
    ['an unknown model', step('back'), { model: 'claude-none' }, 'does not know that model'],
    ['no permission', apiError(403), {}, 'not allowed'],
    ['no credit', apiError(400, 'Your credit balance is too low'), {}, 'no credit'],
    ['a rate limit', apiError(429), {}, 'too many requests'],
    ['a spend limit', apiError(400, 'You have reached your specified API usage limits.'), {}, 'spend limit'],
    ['a workspace’s', apiError(400, 'You have reached your specified workspace API usage limits.'), {}, 'spend limit'],
    ['a tier’s cap', apiError(429, 'Paused.', { error_code: 'enforced_spend_limit_reached' }), {}, 'spend limit'],
    ['an overload', apiError(529), {}, 'busy or down'],
    ['a rejected request', apiError(413), {}, 'turned the request down'],
    ['a time-out', () => {}, { timeoutMs: 300 }, 'took too long'],
    [
      'a body that never ends',
      (_data, response) => response.writeHead(200, { 'content-type': 'application/json' }).write('{'),
      { timeoutMs: 300 },
      'took too long',
    ],
    ['a refusal', message('', 'refusal'), {}, 'declined'],
    ['a cut-off answer', message('{"verb":"cl', 'max_tokens'), {}, 'cut off'],
    ['a broken connection', hangUp, {}, 'cannot be reached'],
    ['prose', message('Sure! await page.click("a")'), {}, 'did not fit'],
    ['an unknown verb', answer({ verb: 'evaluate', ref: null, value: 'alert(1)', last: true }), {}, 'did not fit'],
    ['an element that is not there', step('click', 'Nothing'), {}, 'did not fit'],
    ['an address that is no web page', step('goto', null, 'javascript:alert(1)'), {}, 'did not fit'],
    ['keys that are a text', step('press', null, 'rm everything'), {}, 'did not fit'],
    ['a bad address', step('back'), { address: 'claude' }, 'not an http or https address'],
  ])('%s', async (_, reply, settings, line) => {
    const service = await standIn(reply);
    const proposal = await propose({ ...service.settings, ...settings });
    expect(proposal).toEqual({ kind: 'failed', text: expect.stringContaining(line) });
    expect(service.requests.length).toBeLessThanOrEqual(1);
  });

  test('no network, in Chinese', async () => {
    const service = await serveAnthropic();
    await service.close();
    expect((await propose(service.settings, { language: 'zh' })).text).toContain('连不上 Claude');
  });
});

test('a goal stops at the step cap, and at a step that repeats', async () => {
  for (const [keysAt, taken, line] of [
    [(at) => `F${at + 1}`, 8, 'after 8 steps'],
    [() => 'Tab', 2, 'same step again'],
  ]) {
    const service = await standIn(...Array.from({ length: 20 }, (_, at) => step('press', null, keysAt(at), false)));
    const goal = new Claude(service.settings).pursue('keep going', { language: 'en', secrets: [], recent: [] });
    const next = () => goal.next(outlineOf(), new AbortController().signal);
    for (let at = 0; at < taken; at++) expect((await next()).kind).toBe('action');
    expect(await next()).toEqual({ kind: 'cannot', text: expect.stringContaining(line) });
  }
});

test.each(['Control+a', 'Meta+a', 'ControlOrMeta+a'])('%s becomes the shortcut of every system', async (keys) => {
  const { settings, requests } = await standIn(step('press', null, keys), step('press', null, keys));
  const asked = await propose(settings, { text: 'hit Ctrl+A' });
  expect(asked).toEqual({ kind: 'action', action: { type: 'press', keys: 'ControlOrMeta+a' }, last: true });
  expect((await propose(settings, { text: 'tidy up' })).question).toContain('did not mention');
  expect(requests[0].body.system).not.toContain('Control+');
});

test('the model is told how long to think, unless it refuses to be', async () => {
  const named = answer({ name: 'sign-in' });
  const refusal = apiError(400, 'This model does not support the effort parameter.');
  const { settings, requests } = await standIn(step('back'), named, refusal, named);
  await propose(settings);
  for (let times = 0; times < 2; times++) expect(await new Claude(settings).nameScript(['Go'], [])).toBe('sign-in');
  expect(requests.map(({ body }) => body.output_config.effort)).toEqual(['medium', 'low', 'low', undefined]);
});

test('a name is used only when it has the right form', async () => {
  const names = ['login-search-order', '../../evil', 'recipientName', 'x; drop()'];
  const claude = new Claude((await standIn(...names.map((name) => answer({ name })))).settings);
  const script = () => claude.nameScript(['Click Sign in'], []);
  const variable = () => claude.nameVariable('收货人');
  expect([await script(), await script(), await variable(), await variable(), await script()]).toEqual([
    'login-search-order',
    undefined,
    'recipientName',
    undefined,
    undefined,
  ]);
});
