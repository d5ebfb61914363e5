import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { Instructor } from '../../src/main/live/instructor';
import { LiveTest } from '../../src/main/live/live-test';
import { chromiumStage } from '../../src/main/page/chromium-stage';
import { Replay, replayStart } from '../../src/main/replay/replay';
import { runScript } from '../support/run-script';
import { serveSite } from '../support/site';

/** A tester with a site of one page, which `show` replaces. */
export async function openPage(sessions, html) {
  const site = await serveSite({ '/': html });
  onTestFinished(site.close);
  const tester = sessions.open();
  return Object.assign(tester, {
    site,
    show: (changed) => (site.routes['/'] = changed),
    read: (file) => fs.readFileSync(path.resolve(tester.folder, file), 'utf8'),
    run: (name) => runScript(path.join(tester.folder, `${name}.mjs`)),
    verdicts: () => tester.shown.steps.map(({ verdict }) => verdict),
    resultOf: async (name) => (await tester.library.search('')).find((entry) => entry.name === name).lastResult,
    save: (name, ...messages) =>
      tester.say([`/aee ${site.origin}/ record`, ...messages, `finish as ${name}`].join('\n'), 'saved'),
  });
}

/** Replays with no session, chat or window, and gives the result as another process would get it. */
export async function replayAlone({ browser }, record) {
  const { signal } = new AbortController();
  const live = new LiveTest(
    replayStart(record),
    { openStage: chromiumStage(browser) },
    { language: () => 'en', isAway: true },
  );
  onTestFinished(() => live.close());
  await live.open('first', signal);
  const replay = new Replay(record, live, new Instructor(live));
  await replay.run('all', signal);
  return { result: JSON.parse(JSON.stringify(replay.result)), recording: live.recording(), replay, live };
}
