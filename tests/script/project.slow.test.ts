import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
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

test('an exported project runs with `playwright test` in two shards', { timeout: 180_000 }, async () => {
  const site = await serveSite({ '/': SHOP });
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-project-'));
  onTestFinished(() => site.close().then(() => fs.rmSync(folder, { recursive: true })));
  const files = printProject(Object.entries(recordings(site.origin)).map(([name, recording]) => ({ name, recording })));
  expect(JSON.parse(files['params.json'])).toEqual({ search: { wood: '' } });
  files['params.json'] = JSON.stringify({ search: { wood: 'Teak' } });
  fs.mkdirSync(path.join(folder, 'tests'));
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
  linkPlaywright(folder);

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
