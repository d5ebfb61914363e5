import { afterAll, beforeAll, expect, test } from 'vitest';
import { Finder } from '../../src/main/finder/finder';
import { Driver } from '../../src/main/page/driver/driver';
import { checkScript } from '../../src/main/script/contract';
import { printScript } from '../../src/main/script/script';
import { followSamples } from '../../src/main/live/variables/follow';
import { recordingSchema } from '../../src/shared/recording';
import { launchChromium } from '../support/chromium';
import { runScript } from '../support/run-script';
import { serveSite } from '../support/site';
import { chromiumStage } from '../../src/main/page/chromium-stage';
import { css, extract, step } from './steps';

/** `log(…)` in a page writes what happened to it where a step can read it. */
const LOG = `<div id="log">·</div><script>const log = (...words) => (document.getElementById('log').textContent += ' ' + words.join(' '))</script>`;

export const withLog = (html) => LOG + html;

export const slowly = (ms, body) => (_request, response) =>
  void setTimeout(() => response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(body), ms).unref();

/** One browser and one site for a test file. */
export function useBrowser(routes = {}) {
  const world = { browser: undefined, site: undefined };
  beforeAll(async () => {
    [world.browser, world.site] = await Promise.all([launchChromium(), serveSite(routes)]);
  });
  afterAll(() => Promise.all([world.browser.close(), world.site.close()]));
  return world;
}

async function startDriver({ browser }) {
  const stage = await chromiumStage(browser)();
  const driver = new Driver(stage);
  const finder = new Finder(() => driver.page);
  const { signal } = new AbortController();
  const resolve = (line, values = {}) =>
    finder.resolve({ line, offset: 0 }, { values, language: 'en', taught: [], signal });
  const stepSaid = async (sentence, values = {}) => {
    const { kind, action, optional } = await resolve(sentence, values);
    expect(kind, sentence).toBe('action');
    const samples = Object.entries(values).map(([name, value]) => ({ name, value }));
    return followSamples(step({ action, optional }), samples);
  };
  /** `given` is an action, a step, or a tester's sentence. */
  const perform = async (given, options = {}) => {
    const planned = typeof given === 'string' ? await stepSaid(given, options.values) : step(given);
    return driver.perform(planned, { values: {}, signal, ...options });
  };
  return { stage, driver, perform, resolve };
}

/** One driver for a group of tests. `show` puts a page of this HTML in front of it. */
export function useDriver(world) {
  const live = {
    async show(html) {
      world.site.routes['/shown'] = withLog(html);
      await live.perform({ type: 'goto', url: `${world.site.origin}/shown` });
    },
  };
  beforeAll(async () => void Object.assign(live, await startDriver(world)));
  afterAll(() => live.stage.close());
  return live;
}

/**
 * Makes a test of each case: its steps are performed live, and then by a saved script, and both must leave the page's
 * `log` (or give the `data` of the last step) as expected. All cases share one script, since starting one is slow.
 * A case's `later` holds the `html`, `log` or `data` that differ when the script runs, with `params` for `values`.
 */
export function liveAndSaved(world, cases, { values = {}, params = values } = {}) {
  const entries = Object.entries(cases).map(([title, one], index) => ({ title, ...one, key: `case${index}` }));
  const live = {};
  let saved;

  beforeAll(async () => {
    const { stage, perform } = await startDriver(world);
    const forSite = (given) => (typeof given === 'function' ? given(world.site) : given);
    const steps = [];
    for (const { key, html, steps: planned, answers = [], log } of entries) {
      world.site.routes[`/${key}`] = withLog(forSite(html));
      const all = [{ type: 'goto', url: `${world.site.origin}/${key}` }, ...forSite(planned)];
      if (log !== undefined) all.push(extract({ of: 'text', target: css('#log') }));
      const questions = [];
      const answerDialog = async (question) => ({ kind: question.kind, ...answers[questions.push(question) - 1] });
      try {
        const performed = [];
        for (const one of all) {
          if (typeof one === 'function') await one(stage);
          else performed.push(await perform(one, { values, answerDialog, patient: true }));
        }
        live[key] = { steps: performed.slice(1), questions, data: performed.at(-1).outcome.data };
        const last = performed.pop();
        steps.push(...performed, { ...last, action: { ...last.action, name: key } });
      } catch (error) {
        live[key] = { error };
      }
    }
    await stage.close();
    for (const { key, later } of entries) if (later) world.site.routes[`/${key}`] = withLog(later.html);

    const variables = Object.entries(values).map(([name, sample]) => ({ name, description: '', sample }));
    for (const { action } of steps)
      if (action.type === 'remember') variables.push({ name: action.name, description: '', perRun: 'remembered' });
    const recording = recordingSchema.parse({ url: `${world.site.origin}/case0`, steps, variables });
    const source = printScript(recording, 'cases');
    saved = { source, problems: checkScript(source, recording), ...(await runScript(source, params)) };
  }, 240_000);

  test.each(entries.map((entry) => [entry.title, entry]))('%s', (_title, { key, later, then, ...now }) => {
    if (live[key].error) throw live[key].error;
    const expected = ({ log, data }) => (log === undefined ? data : `· ${log}`.trim());
    expect(live[key].data).toEqual(expected(now));
    expect([saved.problems, saved.stderr]).toEqual([[], '']);
    const result = JSON.parse(saved.stdout);
    expect(result[key]).toEqual(expected({ ...now, ...later }));
    then?.({ ...live[key], result, source: saved.source });
  });
}
