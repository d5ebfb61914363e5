// Scores sentences about checks and changing values by what their steps do on sound, changed and broken pages.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeStep } from '../../../src/languages/describe';
import { isConclusion } from '../../../src/main/finder/resolution';
import { Agenda } from '../../../src/main/live/agenda';
import { Instructor } from '../../../src/main/live/instructor';
import { LiveTest } from '../../../src/main/live/live-test';
import { chromiumStage } from '../../../src/main/page/chromium-stage';
import { untilHolds } from '../../../src/main/page/driver/holds';
import { runCode } from '../../../src/main/page/driver/run-code';
import { definitionOf } from '../../../src/shared/action';
import { launchChromium } from '../../support/chromium';
import { serveSite } from '../../support/site';
import { CORPUS } from './stored-views';

const { signal } = new AbortController();
/** The pages are at rest, so a check needs no patience. */
const AT_ONCE_MS = 1;

async function openTest({ browser, site }, html, recording = {}) {
  site.routes['/'] = (_request, response) =>
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(html);
  const browsing = { openStage: chromiumStage(browser) };
  const live = new LiveTest({ url: `${site.origin}/`, ...recording }, browsing, { language: () => 'en' });
  await live.open('first', signal);
  return live;
}

async function holds(live, action, values = live.list.values) {
  const { page } = live.openSite.driver;
  page.setDefaultTimeout(300);
  try {
    if (action.condition) await untilHolds(action, page, values, AT_ONCE_MS);
    else for (const call of definitionOf(action).calls(action)) await runCode(call, page, values);
    return true;
  } catch {
    return false;
  }
}

/** Gives why the message did not end in steps, if it did not. */
async function say(live, message) {
  const [instructor, agenda] = [new Instructor(live), new Agenda([message])];
  let miss;
  await agenda.work(async (item) => {
    const resolution = await instructor.resolve(instructor.taskOf(item, agenda), signal);
    const { kind, action, recalled, options = [] } = resolution;
    const isHopeless = action?.condition && !recalled && !/^(shown|text)$/.test(action.condition.is);
    if (!isConclusion(resolution))
      miss = `${kind} ${resolution.lookedFor ?? resolution.obstacle ?? ''} ${resolution.leftover ?? ''} ${options.map(({ label }) => `[${label}]`)}`;
    else if (isHopeless && !(await holds(live, action))) miss = `false: ${describeStep({ action }, 'en')}`;
    else {
      const applied = await instructor.conclude(resolution, agenda, signal);
      if (applied.is === 'failed') miss = `failed: ${describeStep(applied.step)} ${applied.error.message}`;
    }
    return !miss;
  });
  return miss;
}

/** Whether the steps pass on a variant. Those that differ only in a last check share one run. */
function passingOn(world, situation, variant) {
  let last;
  const passes = async ({ steps, variables }) => {
    const key = JSON.stringify(steps.slice(0, -1).map(({ action }) => action));
    if (last?.key !== key) {
      await last?.live.close();
      last = { key, live: await openTest(world, situation.page(variant), { variables }), isReady: true };
      for (const step of steps.slice(0, -1))
        last.isReady &&= await last.live.perform(step, { signal }).then(Boolean, () => false);
    }
    return last.isReady && holds(last.live, steps.at(-1).action);
  };
  return { passes, close: () => last?.live.close() };
}

/** What is wrong with the steps of a sentence that fills a field or remembers a value, if anything. */
async function valueProblem({ kind, field, fits, differs, value }, live) {
  const { variables, steps } = live.list;
  if (kind === 'remember') return variables.at(-1)?.sample?.includes(value) ? undefined : 'remembers another value';
  const typed = await live.openSite.driver.page.inputValue(field);
  if (!fits(typed)) return `typed "${typed}"`;
  return differs && typeof steps.at(-1).action.value === 'string' ? 'is the same at each run' : undefined;
}

async function resultsOf(world, situation) {
  const { before = [], kind } = situation;
  const isCheck = kind !== 'madeUp' && kind !== 'remember';
  const lines = [
    ...situation.say.map((text) => ({ text })),
    ...(situation.refuse ?? []).map((text) => ({ text, isTrap: true })),
  ];
  let live;
  for (const line of lines) {
    if (!live) {
      live = await openTest(world, situation.page('sound'));
      for (const message of before)
        line.miss ??= await say(live, message).then((miss) => miss && `before: ${message}: ${miss}`);
    }
    const { steps, variables } = live.list;
    line.miss ??= await say(live, line.text).catch((error) => `error ${error.stack}`);
    const added = live.list.steps.filter(({ id }) => !steps.some((step) => step.id === id));
    line.described = added.map((step) => describeStep(step)).join(' · ');
    line.recording = added.length > 0 ? live.recording() : undefined;
    if (line.recording && !isCheck) line.problem = await valueProblem(situation, live);
    if (isCheck && added.some(({ action }) => !action.condition && action.type !== 'remember'))
      line.problem = 'is no check';
    if (added.every(({ action }) => definitionOf(action).nature === 'observes') && !line.miss?.startsWith('before')) {
      for (const { id } of added) live.list.remove(id);
      live.list.notePageMoved(false);
      for (const variable of variables) live.list.setVariable(variable);
    } else live = void (await live.close());
  }
  await live?.close();
  for (const variant of isCheck ? ['changed', 'broken'] : []) {
    const run = passingOn(world, situation, variant);
    for (const line of lines.filter(({ recording, isTrap, problem }) => recording && !isTrap && !problem))
      if ((await run.passes(line.recording)) === (variant === 'broken'))
        line.problem = variant === 'broken' ? 'passes when broken' : 'fails when changed';
    await run.close();
  }
  return lines.map((line) => {
    const isRecorded = line.recording !== undefined;
    const verdict = line.isTrap
      ? isRecorded
        ? 'wrong'
        : 'right'
      : line.problem
        ? 'wrong'
        : line.miss || !isRecorded
          ? 'missed'
          : 'right';
    return { ...line, verdict };
  });
}

/** Only the practice set shows its misses, since a sealed sentence that has been read is sealed no more. */
export async function scoreChecks(set, names) {
  const folder = path.join(CORPUS, 'checks', set);
  const world = { browser: await launchChromium(), site: await serveSite() };
  const counts = { say: { right: 0, wrong: 0, missed: 0 }, refuse: { right: 0, wrong: 0, missed: 0 } };
  for (const file of fs.readdirSync(folder).sort()) {
    const { situations } = await import(/* @vite-ignore */ pathToFileURL(path.join(folder, file)).href);
    for (const situation of situations.filter(({ kind }) =>
      names.every((name) => name.split(',').some((one) => [kind, file].includes(one))),
    ))
      for (const { verdict, isTrap, text, problem, miss, described } of await resultsOf(world, situation)) {
        counts[isTrap ? 'refuse' : 'say'][verdict]++;
        if (set === 'practice' && verdict !== 'right')
          console.log(`${verdict} (${situation.name}) ${text}  ## ${isTrap ? 'trap' : (problem ?? miss)} ${described}`);
      }
  }
  console.table(counts);
  await Promise.all([world.browser.close(), world.site.close()]);
}
