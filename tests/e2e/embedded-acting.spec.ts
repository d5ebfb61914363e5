// What a site can do that Electron handles differently from a browser: each case live, and then as the saved script.
import fs from 'node:fs';
import path from 'node:path';
import { runScript } from '../support/run-script';
import { expect, test } from './support/fixtures';
import { serveUntrusted } from './support/secure-site';

const attachment = (name, content) => (_request, response) =>
  response.writeHead(200, { 'content-disposition': `attachment; filename="${name}"` }).end(content);

/** Collects what the site's pages report, so that the live steps and the script can be compared. */
function listen(site) {
  const heard = [];
  site.routes['/tell'] = (request, response) => {
    heard.push(decodeURIComponent(request.url.split('?')[1]));
    response.end();
  };
  return heard;
}
const TELL = `<script>tell = (text) => fetch('/tell?' + encodeURIComponent(text))</script>`;

async function saveAndRun(app, name, env = {}) {
  await app.say(`finish as ${name}`, 'saved');
  const { code, stdout, stderr } = await runScript(path.join(app.folder, `${name}.mjs`), undefined, env);
  expect(code, stderr).toBe(0);
  return stdout;
}

test('alert, confirm and prompt are answered in the chat, and no native box holds up a step', async ({
  sharedApp: app,
  site,
}) => {
  const heard = listen(site);
  site.routes['/'] = `${TELL}<button onclick="alert('All set'); tell('alerted')">Notify</button>
    <button onclick="tell(confirm('Really remove it?'))">Remove</button>
    <button onclick="tell(prompt('Your nickname?', 'none'))">Introduce</button>
    <button onclick="print(); tell('printed')">Print</button>
    <script>onbeforeunload = (event) => event.preventDefault()</script><a href="/next">Onward</a>`;
  site.routes['/next'] = `${TELL}<h1>Next</h1><script>tell('left')</script>`;
  await app.say(`/aee ${site.origin}`, 'info');

  const alerted = await app.say('click Notify');
  expect(alerted.text).toContain('All set');
  if (alerted.status === 'question') await app.say('OK', 'done');
  expect((await app.say('click Remove', 'question')).text).toContain('Really remove it?');
  await app.say('cancel', 'done');
  expect((await app.say('click Introduce', 'question')).text).toContain('Your nickname?');
  await app.say('Sunny', 'done');
  await app.say('click Print', 'done');
  await app.say('click Onward', 'done');

  const expected = ['alerted', 'false', 'Sunny', 'printed', 'left'];
  await expect.poll(() => heard).toEqual(expected);
  await saveAndRun(app, 'dialogs');
  expect(heard).toEqual([...expected, ...expected]);
});

test('steps follow a slow tab, a popup that closes itself, and cross-site frames', async ({ sharedApp: app, site }) => {
  const heard = listen(site);
  Object.assign(site.routes, {
    '/': `<title>Front</title><a href="/slow" target="_blank">Billing</a>`,
    '/slow': (_request, response) => setTimeout(() => response.writeHead(302, { location: '/billing' }).end(), 700),
    '/billing': `${TELL}<title>Billing</title><button onclick="window.open('/consent', '', 'width=400,height=300')">Authorise</button>
      <iframe src="${site.crossSite}/card" width="600" height="300"></iframe>`,
    '/consent': `<title>Consent</title><button onclick="opener.tell('allowed'); window.close()">Allow</button>`,
    '/card': `${TELL}<label>Card number <input oninput="tell(value)"></label><iframe src="${site.origin}/inner"></iframe>`,
    '/inner': `${TELL}<button onclick="tell('paid')">Pay now</button>`,
  });
  await app.say(`/aee ${site.origin}`, 'info');
  const tabs = async () =>
    (await app.request('getState')).value.tabs.map(({ title, active }) => (active ? `[${title}]` : title));

  await app.say('click Billing', 'done');
  await app.say('click Authorise', 'done');
  await expect.poll(tabs).toEqual(['Front', 'Billing', '[Consent]']);
  await app.say('click Allow', 'done');
  await expect.poll(tabs).toEqual(['Front', '[Billing]']);
  await app.say('type 4242 in Card number', 'done');
  await app.say('click Pay now', 'done');

  const [front] = (await app.request('getState')).value.tabs;
  await app.request('closeTab', { id: front.id });
  await expect.poll(tabs).toEqual(['[Billing]']);

  const expected = ['allowed', '4242', 'paid'];
  await expect.poll(() => heard).toEqual(expected);
  await saveAndRun(app, 'tabs');
  expect(heard).toEqual([...expected, ...expected]);
});

test(
  'a file goes up through a hidden input, and downloads are kept',
  { tag: '@slow' },
  async ({ sharedApp: app, site }) => {
    const heard = listen(site);
    const file = path.join(app.workspace, 'notes.txt');
    fs.writeFileSync(file, 'uploaded text');
    Object.assign(site.routes, {
      '/': `${TELL}<input type="file" hidden onchange="files[0].text().then(tell)">
      <button onclick="previousElementSibling.click()">Attach</button>
      <a href="/invoice">Invoice</a> <a href="/receipt" target="_blank">Receipt</a>`,
      '/invoice': attachment('invoice.csv', 'a,b'),
      '/receipt': attachment('receipt.csv', 'c,d'),
    });
    await app.say(`/aee ${site.origin}`, 'info');

    await app.say(`upload "${file}" to Attach`, 'done');
    expect((await app.say('click Invoice', 'done')).text).toContain('invoice.csv');
    expect((await app.say('click Receipt', 'done')).text).toContain('receipt.csv');
    expect(fs.readFileSync(path.join(app.folder, 'downloads', 'invoice.csv'), 'utf8')).toBe('a,b');
    await expect.poll(async () => (await app.request('getState')).value.tabs.length).toBe(1);

    expect(await saveAndRun(app, 'files')).toMatch(/invoice[^]*receipt/);
    expect(heard).toEqual(['uploaded text', 'uploaded text']);
  },
);

test(
  'an untrusted certificate is accepted for that site and that recording alone',
  { tag: '@slow' },
  async ({ sharedApp: app }) => {
    const other = await serveUntrusted('<h1>Other</h1>');
    const intranet = await serveUntrusted('<title>Intranet</title><h1>Welcome</h1>');

    expect((await app.say(`/aee ${intranet.origin}`, 'question')).text).toContain('certificate');
    await app.say('yes', 'info');
    await app.say('return the page title', 'done');
    expect((await app.say(`go to ${other.origin}`, 'question')).text).toContain(other.origin);
    await app.say('no', 'failed');
    expect(await saveAndRun(app, 'certificate')).toContain('Intranet');

    await app.say(`/aee ${intranet.origin}`, 'question');
    await app.say('no', 'failed');
  },
);

test('basic authentication is asked for in a form, and stays out of the script', async ({ sharedApp: app, site }) => {
  site.routes['/'] = (request, response) =>
    request.headers.authorization === `Basic ${btoa('ann:open-sesame')}`
      ? response.writeHead(200, { 'content-type': 'text/html' }).end('<title>Staff only</title>')
      : response.writeHead(401, { 'www-authenticate': 'Basic realm="staff"' }).end('Who are you?');
  const signIn = (password) =>
    app.replyTo(async () => {
      const form = app.window.getByRole('form', { name: `Sign in to ${site.origin}` });
      await form.getByLabel('User name').fill('ann');
      await form.getByLabel('Password').fill(password);
      await form.getByRole('button', { name: 'Continue' }).click();
    });

  await app.say(`/aee ${site.origin}`, 'question');
  expect((await signIn('wrong')).text).toContain('did not accept');
  expect((await signIn('open-sesame')).status).toBe('info');
  await app.say('return the page title', 'done');

  const [{ name }] = (await app.request('getState')).value.variables;
  const variable = `AUTO_E2E_SECRET_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
  expect(await saveAndRun(app, 'staff', { [variable]: 'open-sesame' })).toContain('Staff only');
  expect(fs.readFileSync(path.join(app.folder, 'staff.mjs'), 'utf8')).not.toContain('open-sesame');
});
