import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useSessions } from '../session/harness';
import { runScript } from '../support/run-script';
import { RELEASES } from './support';

const sessions = useSessions();

function scratchHome() {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-release-')));
  onTestFinished(() => fs.rmSync(home, { recursive: true, force: true }));
  return home;
}

describe.each(RELEASES.map((release) => [release.version, release]))('what %s wrote', (version, release) => {
  /** A session on the files as they were written. It opens no page. */
  function openUnchanged() {
    const home = scratchHome();
    release.copyTo(home);
    return sessions.open({ home });
  }

  /** A session on a copy that points at the release's site, as it is served now. */
  function openOnSite() {
    const home = scratchHome();
    Object.assign(sessions.site.routes, release.routes);
    const expected = release.copyTo(home, sessions.site.origin);
    return { expected, tester: sessions.open({ home }) };
  }

  test.each(release.records)('the record $name opens whole', async ({ name, written }) => {
    const { skillVersion, targetUrl, messages, steps, variables, access, opening } = written;
    expect(skillVersion).toBe(version);
    const read = await openUnchanged().library.read(name);
    expect(read).toMatchObject({ targetUrl, messages, recording: { steps, variables, opening } });
    expect(read.recording.access ?? {}).toMatchObject(access ?? {});
  });

  test.each(release.records)('the record $name replays cleanly', async ({ name, written }) => {
    const { tester, expected } = openOnSite();
    const hasSecrets = written.variables.some(({ secret }) => secret);
    await tester.say(`/aee replay ${name}`, hasSecrets ? 'question' : 'info');
    if (hasSecrets) {
      await tester.replyTo(() => tester.session.submitForm({ values: expected.secrets, remember: false }), 'info');
    }
    expect(tester.shown.steps).toHaveLength(written.steps.length);
    expect(tester.shown.variables).toMatchObject(
      written.variables.map((one) => (one.perRun ? { name: one.name, perRun: true } : one)),
    );
    const { text } = await tester.say('run all', 'saved');
    expect(text).toMatch(new RegExp(`matched cleanly: ${written.steps.length} steps?, no differences`));
    expect(tester.errors).toEqual([]);
  });

  test.each(Object.keys(release.expected.scripts))('the script %s returns what it did', async (name) => {
    const { tester, expected } = openOnSite();
    const { params, returns } = expected.scripts[name];
    const { code, stdout, stderr } = await runScript(tester.library.scriptPath(name), params);
    expect(code, stderr).toBe(0);
    expect(JSON.parse(stdout)).toEqual(returns);
  });

  test('all its tests pass in one run, on the site as it is served now', async () => {
    const { tester, expected } = openOnSite();
    const asked = await tester.runTests('run all');
    const { form } = tester.shown.session;
    const values = Object.fromEntries(
      form?.fields.map(({ name }) => [name, expected.secrets[name.split(':').at(-1)]]) ?? [],
    );
    const { text } = form ? await tester.runTests(() => tester.session.submitForm({ values, remember: false })) : asked;
    expect(text).toMatch(new RegExp(`: ${expected.runCount ?? expected.library.length} passed\\.$`));
  });

  test.runIf(release.expected.runs)('its environments, last results and repairs are read', async () => {
    const { library } = openUnchanged();
    const { environments, name, result, repairs } = release.expected.runs;
    await library.ready();
    expect(library.view().environments).toEqual(environments);
    expect(await library.lastResult(name)).toMatchObject(result);
    expect(await library.repairs(name)).toMatchObject(repairs);
  });

  test.runIf(release.expected.imports)('its shared steps, its import and the answers to it are read', async () => {
    const { tester, expected } = openOnSite();
    const { sharedStep, statuses, waitsFor } = expected.imports;
    expect((await tester.say('/aee shared')).text).toContain(sharedStep);
    await tester.say('/aee import');
    expect(tester.session.imports.cases({ page: 0 }).cases.map(({ status }) => status)).toEqual(statuses);
    // It gets past the precondition only by the stored answer.
    await tester.runTests(`/aee import start ${expected.draft.url}`);
    expect(tester.shown.imports.open.queue).toMatchObject([{ text: waitsFor }]);
  });

  test('the draft comes back with its steps, variables and conversation', async () => {
    const { tester, expected } = openOnSite();
    const { url, steps, variables, messages } = expected.draft;
    await expect
      .poll(() => tester.shown.session.draft, { timeout: 10_000 })
      .toMatchObject({ url, steps: steps.length });
    await tester.say('resume', 'info');
    const record = tester.record((await tester.say('finish', 'saved')).script.name);
    expect(record).toMatchObject({ targetUrl: url, steps, variables });
    expect(record.messages.slice(0, messages.length)).toMatchObject(messages);
  });

  test('the notes still give the last result, and the steps of a script that has no record', async () => {
    const { library } = openUnchanged();
    await library.ready();
    const byName = (entries) => entries.toSorted((a, b) => a.name.localeCompare(b.name));
    expect(byName(await library.search(''))).toMatchObject(byName(release.expected.library));
    for (const { name, written } of release.records) {
      const { savedHere } = await library.read(name);
      expect(savedHere?.steps, name).toMatchObject(written.steps.map(({ action }) => ({ action })));
    }
  });

  test.each(release.expected.names ?? [])('the name shown for $message is remembered', async ({ message, shows }) => {
    const { tester, expected } = openOnSite();
    await tester.say(`/aee ${expected.draft.url}`, 'info');
    await tester.say(message, 'done');
    expect(await tester.page().locator('body').innerText()).toContain(shows);
  });

  const withLogin = release.records.filter(({ written }) => written.access?.login);
  test.each(withLogin)('a new recording from the saved login of $name is signed in', async ({ name, written }) => {
    const { tester, expected } = openOnSite();
    const { targetUrl } = tester.record(name);
    const signedIn = written.steps.find(({ action }) => action.type === 'extract').action.name;
    const pageText = () => tester.page().locator('body').innerText();
    await tester.say(`/aee ${targetUrl}`, 'info');
    expect(await pageText()).not.toContain(expected.scripts[name].returns[signedIn]);
    await tester.say(`/aee ${targetUrl} login ${written.access.login}`, 'info');
    expect(await pageText()).toContain(expected.scripts[name].returns[signedIn]);
  });
});

test('the records of 1.5.0 hold every kind of step that it had', () => {
  const records = RELEASES.find(({ version }) => version === '1.5.0').records.map(({ written }) => written);
  const steps = records.flatMap((record) => record.steps);
  const kinds = (kindsOf, items = steps) => [...new Set(items.flatMap(kindsOf).filter(Boolean))].sort().join(' ');

  expect(kinds(({ action }) => action.type)).toBe(
    'back check clear click closeTab doubleClick drag extract fill forward goto hover pause pick press reload ' +
      'rightClick scroll scrollTo select setChecked switchTab upload wait',
  );
  expect(kinds(({ action }) => action.condition?.is)).toBe(
    'announced checked count enabled shown text title url value visible',
  );
  expect(kinds(({ action }) => action.source?.of)).toBe('checked column count list table text title url value');
  expect(kinds(({ signals }) => Object.keys(signals ?? {}))).toBe('closesTab dialogs downloads opensTab tab');
  expect(kinds(({ signals }) => signals?.dialogs?.map(({ kind }) => kind))).toBe('alert confirm prompt');
  expect(kinds(({ language }) => language)).toBe('en zh');
  expect(kinds(({ optional }) => optional && 'optional')).toBe('optional');
  expect(kinds(({ action }) => action.target?.chain.map(({ by }) => by))).toContain('frame');
  const variables = records.flatMap((record) => record.variables);
  expect(kinds((one) => (one.secret ? 'secret' : one.default ? 'default' : 'required'), variables)).toBe(
    'default required secret',
  );
});
