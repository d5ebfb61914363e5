import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/setup/run.js';
import { frontTab } from './support/app';
import { expect, test } from './support/fixtures';

async function open(app, site, html = '<h1>Site</h1>') {
  site.routes['/'] = html;
  await app.say(`/aee ${site.origin}`, 'info');
  return app.page(site.origin);
}

const addresses = (app) =>
  app.electron.evaluate(({ webContents }) =>
    webContents
      .getAllWebContents()
      .flatMap(({ mainFrame }) => mainFrame.framesInSubtree.map(({ url }) => url))
      .sort(),
  );

test('the window, tabs and popups are sandboxed and isolated', async ({ sharedApp: app, site }) => {
  const page = await open(app, site);
  site.routes['/popup'] = '<h1>Popup</h1>';
  await page.evaluate(() => void window.open('/popup', '', 'nodeIntegration=yes,contextIsolation=no,sandbox=no'));
  const popup = await app.page(`${site.origin}/popup`);

  const preferences = await app.electron.evaluate(({ webContents }) =>
    webContents.getAllWebContents().map((contents) => contents.getLastWebPreferences()),
  );
  const safe = { sandbox: true, contextIsolation: true, nodeIntegration: false, webSecurity: true, webviewTag: false };
  expect(preferences).toMatchObject([safe, safe, safe]);
  const reachable = (where) => where.evaluate(() => ['require', 'process', 'autoE2E'].filter((name) => name in window));
  expect(await Promise.all([page, popup, app.window].map(reachable))).toEqual([[], [], ['autoE2E']]);
});

test('permissions are denied', async ({ sharedApp: app, site }) => {
  for (const page of [await open(app, site), app.window]) {
    const answers = await page.evaluate(async () => {
      const names = ['geolocation', 'camera', 'microphone', 'clipboard-read', 'midi'];
      const states = await Promise.all(names.map(async (name) => (await navigator.permissions.query({ name })).state));
      return [...states, await Notification.requestPermission()];
    });
    expect(answers).toEqual(Array(6).fill('denied'));
  }
});

test('a page reaches no local file, no scheme of the app and no other program', async ({ sharedApp: app, site }) => {
  const file = path.join(app.workspace, 'private.html');
  fs.writeFileSync(file, '<h1>Private</h1>');
  const page = await open(app, site);
  site.routes['/redirect'] = (request, response) =>
    response.writeHead(302, { location: decodeURIComponent(request.url.split('?')[1]) }).end();
  const targets = [pathToFileURL(file).href, 'app://window/', 'auto-e2e-test-scheme://open'];

  for (const target of targets) {
    const fetched = await page.evaluate(async (url) => {
      for (const src of [url, `/redirect?${encodeURIComponent(url)}`]) {
        document.body.append(Object.assign(document.createElement('iframe'), { src }));
      }
      window.open(url);
      location.href = url;
      return fetch(url).then(
        () => 'read',
        () => 'refused',
      );
    }, target);
    expect(fetched).toBe('refused');
    expect((await app.say(`go to ${target}`)).status).not.toBe('done');
  }
  expect(page.url()).toBe(`${site.origin}/`);
  expect((await app.request('getState')).value.tabs).toHaveLength(1);
  expect((await addresses(app)).filter((url) => targets.includes(url))).toEqual(['app://window/']);
  await expect(page.goto(targets[0])).rejects.toThrow('net::ERR_');
});

test('a page cannot open tabs without end', async ({ sharedApp: app, site }) => {
  const page = await open(app, site);
  const opened = await page.evaluate(() => Array.from({ length: 25 }, () => window.open()).filter(Boolean).length);
  expect(opened).toBe(19);
});

test('downloads stay in their folder and replace nothing', async ({ sharedApp: app, site }) => {
  const page = await open(app, site, '<a href="/file">Get</a>');
  let served = 0;
  site.routes['/file'] = (_request, response) =>
    response
      .writeHead(200, { 'content-disposition': 'attachment; filename="../../outside.txt"' })
      .end(`copy ${++served}`);
  const folder = path.join(app.folder, 'downloads');
  const kept = () =>
    (fs.existsSync(folder) ? fs.readdirSync(folder) : [])
      .filter((name) => name.includes('outside'))
      .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))
      .sort();

  await page.getByText('Get').click();
  await expect.poll(kept).toEqual(['copy 1']);
  await page.getByText('Get').click();
  await expect.poll(kept).toEqual(['copy 1', 'copy 2']);
  expect(fs.existsSync(path.join(app.workspace, 'outside.txt'))).toBe(false);
});

test('a page cannot download without end', async ({ sharedApp: app, site }) => {
  const page = await open(app, site, '<a href="/flood">Get</a>');
  site.routes['/flood'] = (_request, response) =>
    response.writeHead(200, { 'content-disposition': 'attachment' }).end();
  const tab = await frontTab(app);
  const refusals = await tab.evaluateHandle(({ session }) => {
    const seen = [];
    session.on('will-download', (event) => seen.push(event.defaultPrevented));
    return seen;
  });
  const endings = await tab.evaluateHandle(({ session }) => {
    const seen = [];
    session.on('will-download', (event, item) => {
      if (!event.defaultPrevented) item.once('done', (_event, state) => seen.push(state));
    });
    return seen;
  });
  const flood = [...Array(30).fill(false), true, true];

  await page.evaluate((count) => (document.body.innerHTML += '<iframe src="/flood"></iframe>'.repeat(count)), 32);
  await expect.poll(() => refusals.jsonValue()).toEqual(flood);
  await page.getByText('Get').click();
  await expect.poll(() => refusals.jsonValue()).toEqual([...flood, false]);
  // Until a download is done, Chromium keeps a working file beside the one that the app reserved.
  await expect.poll(() => endings.jsonValue()).toEqual(Array(31).fill('completed'));
  const kept = fs.readdirSync(path.join(app.folder, 'downloads'));
  expect(kept.filter((name) => name.startsWith('flood'))).toHaveLength(31);
});

test('requests are checked for their sender, name and argument', async ({ sharedApp: app, site }) => {
  await expect(app.request('constructor')).rejects.toThrow('no such request');
  await expect(app.request('send', { text: 7 })).rejects.toThrow('not valid');
  const file = path.join(app.workspace, 'not-a-report.html');
  fs.writeFileSync(file, '');
  expect(await app.request('openReport', { path: file })).toMatchObject({ ok: false });
  fs.writeFileSync(path.join(app.workspace, 'outside.mjs'), '');
  expect(await app.request('copyScript', { name: '../outside' })).toMatchObject({ ok: false });

  site.routes['/'] = '<h1>Site</h1>';
  const answer = await app.electron.evaluate(
    async ({ BrowserWindow }, { preload, url }) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL(url);
      const asked = other.webContents.executeJavaScript(`autoE2E.request('getState').catch((error) => error.message)`);
      return asked.finally(() => other.destroy());
    },
    { preload: path.join(ROOT, 'out/preload/index.cjs'), url: site.origin },
  );
  expect(answer).toContain('Only the window of the app');
});

test('the window loads nothing from elsewhere and goes nowhere', async ({ app, site }) => {
  let visits = 0;
  site.routes['/'] = (_request, response) => response.end(String(++visits));
  const refused = await app.window.evaluate(async (url) => {
    const directives = new Set();
    addEventListener('securitypolicyviolation', (event) => directives.add(event.effectiveDirective));
    const add = (tag, properties) => document.body.append(Object.assign(document.createElement(tag), properties));
    add('script', { textContent: 'window.ranInline = true' });
    add('img', { src: url });
    add('iframe', { src: url });
    await fetch(url).catch(() => {});
    const popup = window.open(url);
    location.href = url;
    await new Promise((resolve) => setTimeout(resolve, 500));
    return { directives: [...directives].sort(), popup, ranInline: 'ranInline' in window, at: location.href };
  }, site.origin);

  expect(refused).toEqual({
    directives: ['connect-src', 'frame-src', 'img-src', 'script-src-elem'],
    popup: null,
    ranInline: false,
    at: 'app://window/',
  });
  expect(visits).toBe(0);
});
