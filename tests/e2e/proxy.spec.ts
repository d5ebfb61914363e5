import fs from 'node:fs';
import path from 'node:path';
import { serveAnthropic, step, TEST_KEY } from '../support/anthropic';
import { serveProxy } from '../support/proxy';
import { expect, test } from './support/fixtures';
import { serveUntrusted } from './support/secure-site';

const PASSWORD = 'pr0xy-s3cret';
const submit = (app, values) => app.replyTo(() => app.request('submitForm', { values, remember: false }));
const signIn = (app, password = PASSWORD) => submit(app, { username: 'ann', password });

test('a proxy’s password is asked for once, serves tabs and runs, and is written nowhere', async ({ launch, site }) => {
  site.routes['/'] = '<button>Go on</button><img src="/a"><img src="/b">';
  const secure = await serveUntrusted('<h1>Vault</h1>');
  const proxy = await serveProxy([site.origin, secure.origin], `ann:${PASSWORD}`);
  const app = await launch({ args: proxy.flags });
  expect((await app.say(`/aee ${site.origin} record`, 'question')).text).toContain(`proxy, ${proxy.host}, asks`);
  expect((await signIn(app, 'wrong')).text).toContain('did not accept');
  expect((await signIn(app)).status).toBe('info');
  await app.say('click Go on', 'done');
  await app.say('finish as go-on', 'saved');

  proxy.passed.length = 0;
  expect((await app.say('run all', 'info')).text).toContain('1 passed');
  expect(proxy.passed).toContain(`${site.origin}/`);
  expect((await app.say(`/aee ${secure.origin}`, 'question')).text).toContain('certificate');
  await app.say('yes', 'info');
  expect(proxy.passed).toContain(new URL(secure.origin).host);
  // The proxy leads nowhere else.
  expect((await app.say(`go to ${site.crossSite.replace('http', 'https')}`, 'failed')).text).toContain('proxy');

  await app.quit();
  const files = fs.readdirSync(app.workspace, { recursive: true }).map((name) => path.join(app.workspace, name));
  expect(files.filter((file) => fs.lstatSync(file).isFile() && fs.readFileSync(file).includes(PASSWORD))).toEqual([]);
  expect(fs.readFileSync(app.scripts()[0], 'utf8')).not.toContain('httpCredentials');
});

test('after a no, a page’s scripts do not ask again, and a page does', { tag: '@slow' }, async ({ launch, site }) => {
  const load = `document.body.append(Object.assign(document.createElement('script'), { src: '${site.origin.replace('http', 'https')}/' + Math.random(), onerror: () => document.title += '!' }))`;
  site.routes['/'] = `<button onclick="${load}">Show</button>`;
  const proxy = await serveProxy([site.origin], `ann:${PASSWORD}`);
  const app = await launch({ args: [`--proxy-server=${proxy.host}`, '--proxy-bypass-list=<-loopback>;localhost'] });
  await app.say(`/aee ${site.crossSite}`, 'info');
  await app.say('click Show', 'question');
  expect((await submit(app, undefined)).text).toContain('did not sign in');
  await app.say('click Show', 'done');
  await expect(await app.page(site.crossSite)).toHaveTitle('!!');
  for (const origin of [site.origin.replace('http', 'https'), site.origin]) {
    await app.say(`go to ${origin}`, 'question');
    expect(await submit(app, undefined)).toEqual({ status: 'failed', text: expect.not.stringContaining('responding') });
  }
  await app.say(`go to ${site.origin}`, 'question');
  expect((await signIn(app)).status).toBe('done');
});

for (const [kind, login, tag] of [
  ['a proxy', undefined, '@slow'],
  ['a proxy with a password', `ann:${PASSWORD}`, []],
]) {
  test(`Claude is reached through ${kind}`, { tag }, async ({ launch, site }) => {
    site.routes['/'] = '<button>Search</button>';
    const anthropic = await serveAnthropic();
    const proxy = await serveProxy([anthropic.address], login);
    const args = [`--proxy-server=${proxy.host}`, '--proxy-bypass-list=<-loopback>;localhost'];
    const app = await launch({ args, env: { AUTO_E2E_ANTHROPIC_KEY: TEST_KEY } });
    await app.request('changeSettings', { claudeAddress: anthropic.address });
    await app.say(`/aee ${site.crossSite}`, 'info');
    const ask = () => app.say('click the blue gizmo');
    anthropic.replies.push(step('hover', 'Search'));
    if (login) {
      await ask();
      expect((await submit(app, undefined)).text).toContain('without signing in to your network’s proxy');
      await ask();
      expect((await signIn(app, 'wrong')).text).toContain('did not accept');
    }
    expect((await (login ? signIn(app) : ask())).status).toBe('done');
    expect(proxy.passed).toEqual([`${anthropic.address}/v1/messages`]);

    // What holds for Node's requests holds for Chromium's.
    const redirect = (_data, response) => response.writeHead(307, { location: '/v1/messages' }).end();
    anthropic.replies.push(redirect);
    expect((await ask()).text).toContain('cannot be reached');
    expect((await ask()).text).toContain('busy or down');
    const stopped = new Promise((resolve) => anthropic.replies.push(() => resolve(app.request('stop'))));
    expect((await ask()).text).toContain('Stopped');
    await stopped;
    expect(anthropic.requests).toHaveLength(4);
    await anthropic.close();
  });
}
