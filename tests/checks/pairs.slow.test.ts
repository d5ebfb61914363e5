import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { printProject } from '../../src/main/script/project';
import { printScript } from '../../src/main/script/script';
import { useSessions } from '../session/harness';
import { linkPlaywright, PLAYWRIGHT, runNode, runScript } from '../support/run-script';
import { PAIRS } from './pairs';

/** Only for broken pages, where the failure must be the check's own, so that a slow machine changes no verdict. */
const SHORT_MS = 1500;

const sessions = useSessions();
const pairs = PAIRS.map((pair, at) => ({
  ...pair,
  key: `pair-${at}`,
  title: [pair.is, pair.name].filter(Boolean).join(': '),
}));
const recordings = new Map();

const show = (isBroken) => pairs.forEach(({ key, page }) => (sessions.site.routes[`/${key}`] = page(isBroken)));

describe.each(pairs)('$title', ({ is, key, say }) => {
  test('passes on the sound page and fails on the broken one, live and as a script', async () => {
    show(false);
    const tester = await sessions.start('record', { at: `/${key}` });
    for (const message of say) await tester.say(message, 'done');
    await tester.say(`finish as ${key}`, 'saved');
    const { recording } = await tester.library.read(key);
    expect(recording.steps.at(-1).action.condition.is).toBe(is);
    recordings.set(key, recording);
    const script = printScript(recording, key);
    expect(await runScript(script)).toMatchObject({ code: 0, stderr: '' });

    show(true);
    const last = recording.steps.length;
    const [run] = await Promise.all([
      runScript(script, undefined, { AUTO_E2E_TIMEOUT_MS: String(SHORT_MS * 2) }),
      tester.say(`/aee edit ${key}`).then(async () => {
        const reply = await tester.say('run all', 'failed');
        expect(reply.text).toContain(`${last}`);
        expect(reply.text).toMatch(/This check failed|检查未通过/);
      }),
    ]);
    expect(run.stderr).toMatch(new RegExp(`^Step ${last} .*(Expected|There is no)`, 's'));
    expect(run.code).toBe(1);
  });
});

describe('as exported specs', () => {
  let folder;
  beforeAll(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-pairs-'));
    fs.mkdirSync(path.join(folder, 'tests'));
    linkPlaywright(folder);
  });
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  /** The step at which each spec failed, or null. */
  async function failuresOn(isBroken) {
    show(isBroken);
    const files = printProject([...recordings].map(([name, recording]) => ({ name, recording })));
    // Only the checks get less time.
    files['playwright.config.js'] = files['playwright.config.js'].replaceAll('Timeout: TIMEOUT_MS', 'Timeout: 15_000');
    const env = isBroken ? { AUTO_E2E_TIMEOUT_MS: String(SHORT_MS) } : {};
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
    const { stdout } = await runNode(
      [PLAYWRIGHT, 'test', '--workers=2', '--reporter=json', '--trace=off'],
      env,
      folder,
    );
    const specs = JSON.parse(stdout).suites.flatMap((suite) => suite.specs);
    const failedStep = ({ ok, tests }) => (ok ? null : tests[0].results[0].steps.findIndex(({ error }) => error));
    return Object.fromEntries(specs.map((spec) => [spec.title, failedStep(spec)]));
  }

  test('each passes on its sound page, and fails at its check on the broken one', { timeout: 600_000 }, async () => {
    expect(await failuresOn(false)).toEqual(Object.fromEntries(pairs.map(({ key }) => [key, null])));
    expect(await failuresOn(true)).toEqual(
      Object.fromEntries(pairs.map(({ key }) => [key, recordings.get(key).steps.length])),
    );
  });
});
