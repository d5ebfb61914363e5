import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { printProject } from '../../src/main/script/project';
import { button, check, click, css, extract, field, fill, recordingOf, shown, words } from '../actions/steps';
import { linkPlaywright, PLAYWRIGHT, runNode } from '../support/run-script';
import { serveSite } from '../support/site';

const SHOP = `<title>Shop</title><input aria-label="Search" id="q"><input aria-label="Password" type="password">
  <button onclick="hits.innerHTML = '<li>' + q.value + ' lamp<li>' + q.value + ' desk'">Find</button><ul id="hits"></ul>
  <p style="opacity: 0">Sale</p>`;

const recordings = (url) => ({
  search: recordingOf(
    url,
    [
      fill('Search', [{ variable: 'wood' }]),
      fill('Password', [{ variable: 'password' }]),
      click('Find'),
      shown([{ variable: 'wood' }, ' lamp']),
      check({ is: 'count', target: css('li'), compare: 'exactly', count: 2 }),
      extract({ of: 'list', target: css('li') }, 'hits'),
    ],
    {
      variables: [
        { name: 'wood', description: '', sample: 'Oak' },
        { name: 'password', description: '', secret: true },
      ],
    },
  ),
  首页: recordingOf(url, [
    check({ is: 'title', text: 'shop', match: 'equals' }),
    check({ is: 'visible', target: button('Find') }),
    check({ is: 'enabled', target: button('Find') }),
    check({ is: 'value', target: field('Search'), text: '', match: 'equals' }),
    shown('Sold out', { not: true }),
    { type: 'screenshot' },
  ]),
  // What has faded out is hidden here too, as it is live and in a script.
  stale: recordingOf(url, [{ type: 'wait', condition: { is: 'visible', target: words('Sale') }, seconds: 0.3 }]),
});

async function exported(routes, recordingsAt) {
  const site = await serveSite(routes);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-project-'));
  onTestFinished(() => site.close().then(() => fs.rmSync(folder, { recursive: true })));
  const tests = Object.entries(recordingsAt(site.origin)).map(([name, recording]) => ({ name, recording }));
  const files = printProject(tests);
  fs.mkdirSync(path.join(folder, 'tests'));
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
  linkPlaywright(folder);
  return { site, folder, files };
}

test('an exported project runs with `playwright test` in two shards', { timeout: 180_000 }, async () => {
  const { folder, files } = await exported({ '/': SHOP }, recordings);
  expect(JSON.parse(files['params.json'])).toEqual({ search: { wood: '' } });
  fs.writeFileSync(path.join(folder, 'params.json'), JSON.stringify({ search: { wood: 'Teak' } }));

  const shards = [];
  for (const shard of ['1/2', '2/2']) {
    const args = [PLAYWRIGHT, 'test', `--shard=${shard}`, '--workers=1', '--reporter=json'];
    const { stdout } = await runNode(args, { AUTO_E2E_SECRET_PASSWORD: 'hunter2' }, folder);
    shards.push(JSON.parse(stdout).suites.flatMap(({ specs }) => specs));
  }

  expect(shards.map((specs) => specs.length)).toEqual([2, 1]);
  const {
    search,
    首页: home,
    stale,
  } = Object.fromEntries(shards.flat().map(({ title, tests }) => [title, tests[0].results[0]]));
  expect([search.errors, home.errors, stale.status]).toEqual([[], [], 'failed']);
  expect(home.attachments).toMatchObject([{ name: 'screenshot', contentType: 'image/png' }]);
  expect(search.steps.map(({ title }) => title)).toContain('Click Find');
  expect(JSON.parse(atob(search.attachments[0].body))).toEqual({ hits: ['Teak lamp', 'Teak desk'] });
});

test.each(['setTimeout', 'setInterval'])(
  "it runs at its `baseURL` in the recording's language and time zone, and waits for a %s",
  async (timer) => {
    const page = `<input aria-label="Search" oninput="clearTimeout(window.delay); delay = ${timer}(show, 700)"><p id="out">…</p>
    <script>const show = () => (out.textContent = [navigator.language, new Date(0).getHours(), location.pathname])</script>`;
    const device = { locale: 'zh-CN', timeZone: 'Asia/Shanghai', screen: 'desktop' };
    const steps = [fill('Search', 'x'), extract({ of: 'text', target: css('#out') }, 'out')];
    const { site, folder, files } = await exported({ '/staging/find': page }, () => ({
      find: recordingOf('http://127.0.0.1:1/find', steps, { device }),
    }));
    expect(files['tests/find.spec.js']).toContain("page.goto('./find'");
    const env = { AUTO_E2E_BASE_URL: `${site.origin}/staging` };
    const { stdout } = await runNode([PLAYWRIGHT, 'test', '--reporter=json'], env, folder);
    const [{ errors, attachments }] = JSON.parse(stdout).suites[0].specs[0].tests[0].results;
    expect(errors).toEqual([]);
    expect(JSON.parse(atob(attachments[0].body))).toEqual({ out: 'zh-CN,8,/staging/find' });
  },
);

/** The text of every file under a folder, with archives and the data inside the HTML report unpacked. */
function textsIn(folder) {
  const unpacked = (bytes) => {
    const text = Buffer.from(bytes).toString();
    const embedded = /data:application\/zip;base64,([\w+/=]{100,})/.exec(text)?.[1];
    const archive = text.startsWith('PK') ? bytes : embedded && Buffer.from(embedded, 'base64');
    return archive ? Object.values(unzipSync(archive)).flatMap(unpacked) : [text];
  };
  const files = fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));
  return files.filter((file) => fs.statSync(file).isFile()).flatMap((file) => unpacked(fs.readFileSync(file)));
}

test('no report holds a secret, wherever a test uses it and however it fails', { timeout: 180_000 }, async () => {
  const secret = [{ variable: 'password' }];
  const variables = [{ name: 'password', description: '', secret: true }];
  const page = `<input aria-label="Password" oninput="echo.textContent = value"><p id="echo"></p><input aria-label="Off" disabled>`;
  const waitFor = (condition, plain) => ({ type: 'wait', condition, seconds: 0.5, plain });
  const { folder } = await exported({ '/': page }, (url) => {
    const access = { basicAuth: { origin: url, username: 'ann', passwordVariable: 'password' } };
    const typing = (...steps) => recordingOf(url, [fill('Password', secret), ...steps], { variables, access });
    return {
      passes: typing(
        { ...shown(secret), plain: true },
        { type: 'screenshot' },
        extract({ of: 'value', target: field('Password') }),
        { ...fill('Password', secret), keyByKey: true },
        click(words(secret)),
        { type: 'goto', url: [`${url}/?key=`, ...secret] },
      ),
      'fails-to-type': typing(fill('Off', secret)),
      'fails-a-check': typing(waitFor({ is: 'shown', text: secret, not: true }, true)),
      'fails-an-assertion': typing(waitFor({ is: 'text', target: css('#echo'), text: 'Kq', match: 'equals' }, true)),
    };
  });
  const config = path.join(folder, 'playwright.config.js');
  fs.writeFileSync(config, fs.readFileSync(config, 'utf8').replace('actionTimeout: TIMEOUT_MS', 'actionTimeout: 3000'));

  const env = {
    AUTO_E2E_SECRET_PASSWORD: `Kq "it's" \\ 7Zx9w&`,
    PLAYWRIGHT_JUNIT_OUTPUT_FILE: 'test-results/junit.xml',
  };
  const args = [PLAYWRIGHT, 'test', '--workers=1', '--trace=on', '--reporter=html,blob,junit,list'];
  const { stdout, stderr } = await runNode(args, { ...env, PLAYWRIGHT_HTML_OPEN: 'never' }, folder);
  expect(stdout).toMatch(/3 failed[^]*1 passed/);
  const [html, ...others] = ['playwright-report', 'blob-report', 'test-results'].map((name) =>
    textsIn(path.join(folder, name)).join('\n'),
  );
  expect(html).toContain('Fill \\"***\\"');
  expect([html, ...others, stdout, stderr].join('\n').match(/.{0,200}7Zx9w/g)).toBeNull();
});

test('a screenshot in a report is the same whatever secret the page shows', async () => {
  const page = `<input aria-label="Key" oninput="echo.textContent = value; blur()"><p id="echo"></p>`;
  const steps = [fill('Key', [{ variable: 'key' }]), { type: 'screenshot' }];
  const variables = [{ name: 'key', description: '', secret: true }];
  const { folder } = await exported({ '/': page }, (url) => ({ shot: recordingOf(url, steps, { variables }) }));
  const pictures = [];
  for (const key of ['hunter2', 'tr0ub4dor']) {
    const { stdout } = await runNode([PLAYWRIGHT, 'test', '--reporter=json'], { AUTO_E2E_SECRET_KEY: key }, folder);
    pictures.push(JSON.parse(stdout).suites[0].specs[0].tests[0].results[0].attachments[0]);
  }
  expect(pictures[0].contentType).toBe('image/png');
  expect(pictures[1]).toEqual(pictures[0]);
});

test('it waits for a menu to fade before it looks for an item of the next', async () => {
  const page = `<p id="old">Edit</p><p id="out">…</p><button>More</button><script>
    document.querySelector('button').onclick = () => {
      old.animate({ opacity: [1, 0] }, 900).onfinish = () => old.remove();
      document.body.insertAdjacentHTML('beforeend', '<p onclick="out.textContent = 2">Edit</p>');
    };</script>`;
  const steps = [click('More'), click(words('Edit')), extract({ of: 'text', target: css('#out') }, 'menu')];
  const { folder } = await exported({ '/': page }, (url) => ({ menus: recordingOf(url, steps) }));
  const { stdout } = await runNode([PLAYWRIGHT, 'test', '--reporter=json'], {}, folder);
  const [{ errors, attachments }] = JSON.parse(stdout).suites[0].specs[0].tests[0].results;
  expect(errors).toEqual([]);
  expect(JSON.parse(atob(attachments[0].body))).toEqual({ menu: '2' });
});
