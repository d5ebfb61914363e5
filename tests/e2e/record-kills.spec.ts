import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { parse } from 'acorn';
import fc from 'fast-check';
import { expect, test } from './support/fixtures';

const KILLS = 20;
/** Every fourth kill falls on saving, which is over in far less time than a list of steps. */
const moments = fc.sample(fc.noBias(fc.integer({ min: 0, max: 1000 })), { seed: 2026, numRuns: KILLS });

const filesIn = (folder, ending) =>
  (fs.existsSync(folder) ? fs.readdirSync(folder) : [])
    .filter((name) => name.endsWith(ending))
    .map((name) => path.join(folder, name));

/** The steps that the window has shown, learnt as it does, so that none is missed just before a kill. */
async function watchSteps(app) {
  const watched = { steps: [] };
  await app.window.exposeFunction('reportSteps', (steps) => void (watched.steps = steps));
  await app.window.evaluate(() =>
    globalThis.autoE2E.onState(({ steps }) => steps?.length && globalThis.reportSteps(steps.map(({ id }) => id))),
  );
  return watched;
}

test(
  `each confirmed step comes back after each of ${KILLS} kills, and no file is half written`,
  { tag: '@slow' },
  async ({ launch, site, workspace }) => {
    test.setTimeout(KILLS * 30_000);
    site.routes['/'] = '<title>Form</title><label>Name <input></label>';
    const folder = path.join(workspace, 'auto-e2e');
    const records = () =>
      filesIn(path.join(folder, 'records'), '.json').map((file) => JSON.parse(fs.readFileSync(file, 'utf8')));
    let confirmed = [];
    let recovered = 0;

    for (let round = 0; round <= KILLS; round++) {
      for (const script of filesIn(folder, '.mjs')) {
        expect(
          parse(fs.readFileSync(script, 'utf8'), { ecmaVersion: 'latest', sourceType: 'module' }).body.length,
        ).toBeGreaterThan(2);
      }
      for (const manifest of filesIn(folder, '.json')) JSON.parse(fs.readFileSync(manifest, 'utf8'));
      const saved = records().flatMap(({ steps }) => steps.map(({ id }) => id));

      const app = await launch();
      const watched = await watchSteps(app);
      const send = (text) => app.request('send', { text });
      await send('resume');
      const { session, steps } = (await app.request('getState')).value;
      expect([...saved, ...steps.map(({ id }) => id)], `round ${round}`).toEqual(expect.arrayContaining(confirmed));
      recovered += confirmed.length;
      if (round === KILLS) break;

      if (session.mode === 'idle') await send(`/aee ${site.origin} record`);
      const isSaving = round % 4 === 3;
      if (isSaving) await send('type Ann in Name');
      const list = Array.from({ length: 50 }, (_, line) => `type Ann${round}x${line} in Name`).join('\n');
      send(isSaving ? 'finish' : list).catch(() => {});
      await delay(moments[round] * (isSaving ? 0.12 : 0.8));
      await app.kill();
      confirmed = watched.steps;
    }
    expect(recovered).toBeGreaterThan(KILLS);
  },
);
