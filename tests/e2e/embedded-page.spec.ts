import { frontTab } from './support/app';
import { expect, test } from './support/fixtures';
import { clickForReal, hasRealInput, typeForReal } from './support/screen';

const resize = (app, width, height) =>
  app.electron.evaluate(
    ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setSize(...size),
    [width, height],
  );

test('a page is 1280 wide in any pane and on any host, and meets a plain Chrome', async ({ sharedApp: app, site }) => {
  site.routes['/'] = `<a href="${site.crossSite}/other" style="position: absolute; left: 1150px">Elsewhere</a>`;
  site.routes['/other'] = '<h1>Other</h1>';
  await app.say(`/aee ${site.origin}`, 'info');
  const page = await app.page(site.origin);
  const width = () => page.evaluate(() => innerWidth);
  expect(await page.evaluate(() => navigator.userAgent)).toMatch(
    /\(KHTML, like Gecko\) Chrome\/[\d.]+ Safari\/[\d.]+$/,
  );
  await expect.poll(width).toBe(1280);

  const ratio = await page.evaluate(() => devicePixelRatio);
  await resize(app, 1000, 700);
  await expect.poll(() => page.evaluate(() => devicePixelRatio)).toBeLessThan(ratio);
  await expect.poll(width).toBe(1280);
  await app.say('click Elsewhere', 'done');
  expect([page.url(), await width()]).toEqual([`${site.crossSite}/other`, 1280]);
  await resize(app, 1500, 920);
});

test('each recording starts with no cookies or storage', async ({ sharedApp: app, site }) => {
  site.routes['/'] = `<script>document.title = (document.cookie + (localStorage.seen ?? '')) || 'Stranger';
    document.cookie = 'seen=1; max-age=999'; localStorage.seen = 1</script>`;
  expect((await app.say(`/aee ${site.origin}`)).text).toContain('Stranger');
  expect((await app.say('reload')).text).toContain('seen=11');
  expect((await app.say(`/aee ${site.origin}`)).text).toContain('Stranger');
});

test('the chat keeps the keyboard while steps type, hover and load pages', async ({ sharedApp: app, site }) => {
  test.skip(!hasRealInput);
  site.routes['/'] = `<style>nav a { display: none } nav:hover a { display: inline }</style>
    <label>Name <input></label><nav><button>Menu</button><a href="${site.crossSite}/other">Profile</a></nav>`;
  site.routes['/other'] = '<label>City <input autofocus></label>';
  await clickForReal(app, app.messageBox);
  const sayForReal = async (message) => (await app.replyTo(() => typeForReal(`${message}\n`))).status;

  expect(await sayForReal(`/aee ${site.origin}`)).toBe('info');
  for (const message of [
    'type Ann in Name',
    'hover over Menu',
    'click Profile',
    'type Oslo in City',
    'press Backspace',
  ]) {
    expect(await sayForReal(message), message).toBe('done');
  }
  const city = (await app.page(site.crossSite)).getByLabel('City');
  await expect(city).toHaveValue('Osl');

  await clickForReal(app, city);
  await typeForReal('o');
  await expect(city).toHaveValue('Oslo');
});

test('steps work while the page is out of sight', async ({ sharedApp: app, site }) => {
  site.routes['/'] =
    `<button onclick="requestAnimationFrame(() => (document.title = document.visibilityState))">Draw</button>`;
  await app.say(`/aee ${site.origin}`, 'info');
  await app.request('placePage', null);
  await app.say('click Draw', 'done');
  await expect(await app.page(site.origin)).toHaveTitle('visible');
  await app.say('abort');
});

test('a closed, crashed or hung page gets a plain message and a way on', { tag: '@slow' }, async ({ app, site }) => {
  site.routes['/'] = '<button onclick="textContent = `Counted`">Count</button>';
  await app.say(`/aee ${site.origin}`, 'info');
  await app.say('click Count', 'done');
  const mishaps = [
    async () => (await frontTab(app)).evaluate((tab) => tab.close()),
    async () => (await frontTab(app)).evaluate((tab) => void process.kill(tab.getOSProcessId(), 'SIGKILL')),
    async () => (await frontTab(app)).evaluate((tab) => void tab.executeJavaScript('setTimeout(() => { for (;;); })')),
  ];
  for (const [index, mishap] of mishaps.entries()) {
    await mishap();
    await app.window.waitForTimeout(300);
    expect((await app.say('click Counted', 'failed')).text).toMatch(/closed|crashed|respond|answer/);
    expect((await app.say(`go to ${site.origin}`)).status).not.toBe('failed');
    await app.say('click Count', 'done');
    await expect(app.steps.filter({ hasText: 'Click Count' })).toHaveCount(index + 2);
  }
});
