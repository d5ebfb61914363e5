import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { Driver } from '../../src/main/page/driver/driver';
import { checkScript } from '../../src/main/script/contract';
import { printScript } from '../../src/main/script/script';
import { recordingSchema } from '../../src/shared/recording';
import { launchChromium } from '../support/chromium';
import { runScript } from '../support/run-script';
import { serveSite } from '../support/site';
import { chromiumStage } from '../support/stage';
import { css, extract, step } from './steps';

/** `log(…)` in a page writes what happened to it where a step can read it. */
const LOG = `<div id="log">·</div><script>const log = (...words) => (document.getElementById('log').textContent += ' ' + words.join(' '))</script>`;

export const withLog = (html) => LOG + html;

export const slowly =
  (ms, body, type = 'text/html') =>
  (_request, response) =>
    void setTimeout(() => response.writeHead(200, { 'content-type': type }).end(body), ms).unref();

/** One browser and one site for a test file. */
export function useBrowser(routes = {}) {
  const world = { browser: undefined, site: undefined };
  beforeAll(async () => {
    [world.browser, world.site] = await Promise.all([launchChromium(), serveSite(routes)]);
  });
  afterAll(() => Promise.all([world.browser.close(), world.site.close()]));
  return world;
}

export async function startDriver({ browser }, { pictures = false } = {}) {
  const stage = await chromiumStage(browser)();
  const driver = new Driver(pictures ? stage : { ...stage, picture: async () => undefined });
  const perform = (given, options = {}) =>
    driver.perform(step(given), { values: {}, signal: new AbortController().signal, ...options });
  return { stage, driver, perform };
}

let pages = 0;

/** A driver on a page of this HTML, for the length of one test. */
export async function openPage(world, html, options = {}) {
  const live = await startDriver(world, options);
  onTestFinished(() => live.stage.close());
  const path = `/page-${++pages}`;
  world.site.routes[path] = withLog(html);
  const opening = await live.driver.open(world.site.origin + path, new AbortController().signal);
  const reason = (given, options?) =>
    live.perform(given, options).then(
      () => 'it worked',
      (error) => error.reason ?? error,
    );
  return { ...live, opening, reason, url: world.site.origin + path };
}

/**
 * Makes a test of each case: its steps are performed live, and then by a saved script, and both must leave the page's
 * `log` (or give the `data` of the last step) as expected. All cases share one script, since starting one is slow.
 */
export function liveAndSaved(world, cases, { values = {}, env = {} } = {}) {
  const entries = Object.entries(cases).map(([title, one], index) => ({ title, ...one, key: `case${index}` }));
  const live = {};
  let saved;

  beforeAll(async () => {
    const { stage, perform } = await startDriver(world);
    const steps = [];
    for (const { key, html, steps: planned, answers = [], log } of entries) {
      world.site.routes[`/${key}`] = withLog(typeof html === 'function' ? html(world.site) : html);
      const all = [{ type: 'goto', url: `${world.site.origin}/${key}` }, ...planned];
      const last = log === undefined ? all.pop() : extract({ of: 'text', target: css('#log') });
      const questions = [];
      const answerDialog = async (question) => ({ kind: question.kind, ...answers[questions.push(question) - 1] });
      try {
        const performed = [];
        for (const one of [...all, { ...last, name: key }]) {
          if (typeof one === 'function') await one(stage);
          else performed.push(await perform(one, { values, answerDialog, patient: true }));
        }
        live[key] = { steps: performed.slice(1), questions, data: performed.at(-1).outcome.data };
        steps.push(...performed);
      } catch (error) {
        live[key] = { error };
      }
    }
    await stage.close();

    const variables = Object.entries(values).map(([name, sample]) => ({ name, description: '', sample }));
    const recording = recordingSchema.parse({ url: `${world.site.origin}/case0`, steps, variables });
    const source = printScript(recording, 'cases');
    saved = { source, problems: checkScript(source, recording), ...(await runScript(source, values, env)) };
  }, 240_000);

  test.each(entries.map((entry) => [entry.title, entry]))('%s', (_title, { key, log, data, then }) => {
    if (live[key].error) throw live[key].error;
    const expected = log === undefined ? data : `· ${log}`.trim();
    expect(live[key].data).toEqual(expected);
    expect([saved.problems, saved.stderr]).toEqual([[], '']);
    const result = JSON.parse(saved.stdout);
    expect(result[key]).toEqual(expected);
    then?.({ ...live[key], result, source: saved.source });
  });
}
