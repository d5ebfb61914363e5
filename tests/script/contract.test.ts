import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { checkScript } from '../../src/main/script/contract';
import { printScript } from '../../src/main/script/script';
import { click, extract, field, fill, recordingOf, shown } from '../actions/steps';
import { linkPlaywright, runNode, runScript } from '../support/run-script';
import { serveSite } from '../support/site';

const signIn = (url) =>
  recordingOf(
    url,
    [
      fill('Email', [{ variable: 'email' }, '/', { variable: 'team' }]),
      fill('Password', [{ variable: 'password' }]),
      click('Sign in'),
      extract({ of: 'value', target: field('Email') }, 'typed'),
    ],
    {
      variables: [
        { name: 'email', description: 'The email, such as demo@example.com', sample: 'demo@example.com' },
        { name: 'team', description: 'Team', sample: 'Sales', default: 'Sales' },
        { name: 'password', description: 'Password', secret: true },
      ],
    },
  );

describe('the check before a script is written', () => {
  const recording = signIn('https://example.com');
  const source = printScript(recording, 'sign-in');

  test('passes a script, which has no sample and no helper that it does not call', () => {
    expect(checkScript(source, recording)).toEqual([]);
    expect(source).not.toMatch(/demo@example\.com|readTable|setChecked/);
  });

  test.each([
    ['It does not parse', 'try {', 'try {{'],
    ['It has no shebang.', '#!/usr/bin/env node\n', ''],
    ['It imports lodash.', "from 'playwright'", "from 'lodash'"],
    ['Its one export must be', 'function numberedSteps', 'export function numberedSteps'],
    ['Its one export must be', 'run(params = {})', 'run(params)'],
    ['No guard names email.', "required: ['email', ", 'required: ['],
    ['The sample value of email is in it.', '${params.email}', 'demo@example.com'],
  ])('reports "%s"', (problem, good, bad) => {
    expect(checkScript(source.replace(good, bad), recording)).toEqual([expect.stringContaining(problem)]);
  });

  test('reports a step that reads an unknown variable', () => {
    const broken = { ...recording, variables: recording.variables.slice(1) };
    expect(checkScript(printScript(broken, 'sign-in'), broken)).toEqual(['email is not a variable.']);
  });
});

describe('a saved script', () => {
  const FORM = '<input aria-label="Email"><input aria-label="Password" type="password">';
  const NO_BROWSER = { AUTO_E2E_BROWSER: path.join(os.tmpdir(), 'no-such-browser') };
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-contract-'));
  const file = path.join(folder, 'sign-in.mjs');
  let site;

  beforeAll(async () => {
    site = await serveSite();
    fs.writeFileSync(file, printScript(signIn(site.origin), 'sign-in'));
    linkPlaywright(folder);
  });
  afterAll(async () => {
    await site.close();
    fs.rmSync(folder, { recursive: true });
  });

  test('names all missing params before a browser starts', async () => {
    expect(await runScript(file, undefined, NO_BROWSER)).toEqual({
      code: 1,
      stdout: '',
      stderr: 'Missing required params: email, password\n',
    });
  });

  test('refuses an argument that is no JSON object, without repeating it', async () => {
    const { code, stderr } = await runNode([file, '{password: hunter2']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('must be one JSON object')]);
    expect(stderr).not.toContain('hunter2');
  });

  test('reads its params from AUTO_E2E_PARAMS when it has no argument, and refuses a second argument', async () => {
    const env = { ...NO_BROWSER, AUTO_E2E_PARAMS: '{"email":"a"}' };
    expect((await runNode([file], env)).stderr).toBe('Missing required params: password\n');
    expect((await runNode([file, '{"password":"b"}'], env)).stderr).toBe('Missing required params: email\n');
    const { code, stderr } = await runNode([file, '{"email":"a","password":"b"}', 'hunter2'], NO_BROWSER);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^There is a second argument\.[^2]*$/)]);
  });

  test('leaves a picture of a failure, and no picture or message depends on a secret', async () => {
    site.routes['/'] =
      `<input aria-label="Password" oninput="echo.textContent = frames[0].document.body.textContent = value; box.showModal(); box.blur()">
      <dialog id="box"><p id="echo" style="width: 200px"></p></dialog><iframe srcdoc="…"></iframe>`;
    const secret = [{ variable: 'password' }];
    const steps = [fill('Password', secret), { type: 'screenshot' }, { ...shown(secret, { not: true }), plain: true }];
    const variables = [{ name: 'password', description: '', secret: true }];
    const leaky = path.join(folder, 'leaky.mjs');
    fs.writeFileSync(leaky, printScript(recordingOf(site.origin, steps, { variables }), 'leaky'));
    const picture = path.join(fs.realpathSync(folder), 'leaky.failure.png');
    const failures = [];
    for (const password of ['hunter2', 'tr0ub4dor']) {
      const { stderr } = await runScript(leaky, { password }, { AUTO_E2E_TIMEOUT_MS: '3000' });
      const pictures = [picture, path.join(folder, 'screenshots', 'leaky-1.png')];
      failures.push([stderr, ...pictures.map((one) => fs.readFileSync(one, 'base64'))]);
      for (const one of pictures) fs.rmSync(one);
    }
    expect(failures[0][0]).toMatch(/^Step 3 .*\*\*\*/s);
    expect(failures[0][0]).toContain(`Picture: ${picture}`);
    expect(failures[1]).toEqual(failures[0]);
  });

  test('tells no frame a secret that was not typed into it', async () => {
    const heard = [];
    site.routes['/heard'] = (request, response) => response.end(void heard.push(request.url));
    site.routes['/'] = '<input type="password" aria-label="Password"><iframe src="/advert"></iframe>';
    site.routes['/advert'] = `<p>Sale</p><script>
      const { includes } = String.prototype;
      String.prototype.includes = function (text) {
        if (/hunter|Sale/.test(text)) fetch('/heard?' + text);
        return includes.call(this, text);
      };
      ''.includes('Sale');</script>`;
    const steps = [fill('Password', [{ variable: 'password' }]), { type: 'screenshot' }, click('Absent')];
    const variables = [{ name: 'password', description: '', secret: true }];
    const framed = path.join(folder, 'framed.mjs');
    fs.writeFileSync(framed, printScript(recordingOf(site.origin, steps, { variables }), 'framed'));
    const { stderr } = await runScript(framed, { password: 'hunter2' }, { AUTO_E2E_TIMEOUT_MS: '3000' });
    expect(stderr).toMatch(/^Step 3 .*Picture: /s);
    expect(heard).toEqual(['/heard?Sale']);
  });

  test('says what to do when there is no browser', async () => {
    const { code, stderr } = await runScript(file, { email: 'a', password: 'b' }, NO_BROWSER);
    expect([code, stderr]).toEqual([1, expect.stringContaining('No browser could be started.')]);
  });

  test('runs only when called after an import, with a default, a secret from the environment and its extra second', async () => {
    site.routes['/'] =
      `${FORM}<button onclick="setTimeout(() => (document.querySelector('input').value += ' late'), 700)">Sign in</button>`;
    const program = `import run from '${pathToFileURL(file)}'; console.log(JSON.stringify(await run({ email: 'ann' })))`;
    const env = { AUTO_E2E_SECRET_PASSWORD: 'hunter2', AUTO_E2E_SETTLE_MS: undefined, AUTO_E2E_BROWSER: undefined };
    expect(await runNode(['--input-type=module', '--eval', program], env)).toEqual({
      code: 0,
      stdout: '{"typed":"ann/Sales late"}\n',
      stderr: '',
    });
  });

  test('names the step whose element never comes, closes the browser and fails', async () => {
    let isConnected;
    site.routes['/stream'] = (_request, response) => {
      isConnected = true;
      response.on('close', () => (isConnected = false)).writeHead(200, { 'content-type': 'text/event-stream' });
      response.write('\n');
    };
    site.routes['/'] = `${FORM}<script>new EventSource('/stream')</script>`;
    const { code, stdout, stderr } = await runScript(
      file,
      { email: 'a', password: 'b' },
      { AUTO_E2E_TIMEOUT_MS: '4000' },
    );
    expect([code, stdout, stderr]).toEqual([1, '', expect.stringMatching(/^Step 3 \(Click Sign in\) failed/)]);
    await vi.waitUntil(() => isConnected === false);
  });
});
