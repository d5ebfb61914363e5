// Fits the whole model, on two threads. The threshold is set on apps that were left out of the fit.
import fs from 'node:fs';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { loadEntries } from './entries';
import { fitRanker, joinExamples, rankerExamples } from './fit-ranker';
import { fitWording, prepareWording } from './fit-wording';
import { shuffled } from './learning';
import { resultsOf } from './score';

const FOLDS = 4;
const THREADS = 2;
/** The share of all sentences that may end in a wrong action on the apps left out. */
const WRONG_ALLOWED = 0.025;
const LOWEST_THRESHOLD = 0.55;
const WEIGHTS = 'src/main/reader/weights.json';

/** The other batches were written with the reader or its guides in sight. */
const isFreelyWritten = ({ batch }) => batch.length === 1;

function trainingEntries(share) {
  const all = loadEntries('training');
  const apps = [...new Set(all.map(({ app }) => app))];
  const some = share === 1 ? all : shuffled(all, 1).slice(0, all.length * share);
  // What the guides promise has to hold after every fit.
  const entries = [...some, ...some.filter(({ batch }) => batch === 'kept')];
  return { entries, foldOf: ({ app }) => apps.indexOf(app) % FOLDS };
}

/** The work of one thread. */
function jobs(share) {
  const { entries, foldOf } = trainingEntries(share);
  const prepared = prepareWording(entries);
  const inFold = (fold) => entries.filter((entry) => foldOf(entry) === fold);
  return {
    wording: (fold) => fitWording(prepared, (example) => foldOf(example) !== fold),
    examples: (fold, wording) => rankerExamples(inFold(fold), wording),
    results: (fold, model) => resultsOf(inFold(fold).filter(isFreelyWritten), model),
  };
}

if (!isMainThread) {
  const own = jobs(workerData);
  parentPort.on('message', ([job, ...rest]) => parentPort.postMessage(own[job](...rest)));
}

function thresholdFor(results) {
  const wrong = results
    .filter(({ verdict }) => verdict === 'wrong')
    .map(({ probability }) => probability)
    .sort((a, b) => b - a);
  return Math.max(LOWEST_THRESHOLD, Math.ceil((wrong[Math.floor(results.length * WRONG_ALLOWED)] ?? 0) * 100) / 100);
}

/** Gives the model, and the results on the apps left out at the lowest threshold. */
export async function fitModel(share = 1) {
  const { foldOf } = trainingEntries(share);
  const workers = Array.from(
    { length: THREADS },
    () =>
      new Worker(new URL(import.meta.url), {
        workerData: share,
        resourceLimits: { maxOldGenerationSizeMb: 6000, maxYoungGenerationSizeMb: 192 },
      }),
  );
  const queues = workers.map(() => Promise.resolve());
  const run = (fold, job, ...rest) => {
    const thread = fold % THREADS;
    const answer = () =>
      new Promise((resolve, reject) =>
        workers[thread]
          .removeAllListeners('error')
          .once('error', reject)
          .once('message', resolve)
          .postMessage([job, fold, ...rest]),
      );
    return (queues[thread] = queues[thread].then(answer));
  };
  const folds = [...Array(FOLDS).keys()];
  try {
    const wordings = await Promise.all(folds.map((fold) => run(fold, 'wording')));
    const examples = joinExamples(await Promise.all(folds.map((fold) => run(fold, 'examples', wordings[fold]))));
    const wording = run(FOLDS, 'wording');
    const results = [];
    for (const fold of folds) {
      const ranker = fitRanker(examples, (example) => foldOf(example) !== fold);
      results.push(run(fold, 'results', { ...wordings[fold], ranker, threshold: LOWEST_THRESHOLD }));
      await new Promise(setImmediate);
    }
    const ranker = fitRanker(examples, () => true);
    const leftOut = (await Promise.all(results)).flat();
    return { model: { ...(await wording), ranker, threshold: thresholdFor(leftOut) }, leftOut };
  } finally {
    for (const worker of workers) await worker.terminate();
  }
}

export function saveModel({ threshold, transitions, frameWords, ...tables }) {
  const lines = (rows) =>
    `[\n${[...rows]
      .sort()
      .map((row) => JSON.stringify(row))
      .join(',\n')}\n]`;
  const parts = Object.entries({ frameWords, ...tables }).map(([name, rows]) => `"${name}": ${lines(rows)}`);
  fs.writeFileSync(
    WEIGHTS,
    `{\n"threshold": ${threshold},\n"transitions": ${JSON.stringify(transitions)},\n${parts.join(',\n')}\n}\n`,
  );
}
