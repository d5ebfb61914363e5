// The commands of `npm run corpus`. docs/understanding.md says what each is for.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { loadEntries } from './entries';
import { fitModel, saveModel } from './fit';
import { lint } from './lint';
import { atThreshold, resultsOf, tableOf } from './score';

const MISSES = path.join(os.tmpdir(), 'corpus-misses.txt');

const COMMANDS = {
  // Only counts are shown, since a sealed sentence that has been read is sealed no more.
  score: () => console.table(tableOf(resultsOf(loadEntries('sealed')))),
  async fit() {
    const { model, leftOut } = await fitModel();
    saveModel(model);
    const misses = leftOut.filter(({ verdict }) => verdict !== 'right');
    fs.writeFileSync(
      MISSES,
      misses.map(({ verdict, where, line, decided }) => `${verdict} ${where} ${line}  ## ${decided}\n`).join(''),
    );
    console.log(`On training apps left out of the fit, at the threshold of ${model.threshold}:`);
    console.table(tableOf(atThreshold(leftOut, model.threshold)));
    console.log(`Their misses are in ${MISSES}.`);
  },
  async curve() {
    for (const share of [0.25, 0.5, 1]) {
      const { model } = await fitModel(share);
      console.log(`Fitted on ${share * 100}% of the training sentences, threshold ${model.threshold}:`);
      console.table(tableOf(resultsOf(loadEntries('sealed'), model)));
    }
  },
  lint,
  checks: async ([set = 'sealed', ...names]) => (await import('./score-checks')).scoreChecks(set, names),
  capture: async (apps) => (await import('./capture')).capture(apps),
};

if (isMainThread) {
  const [command = 'score', ...rest] = process.argv.slice(2);
  if (Object.hasOwn(COMMANDS, command)) await COMMANDS[command](rest);
  else {
    console.error(`There is no command "${command}". Choose from: ${Object.keys(COMMANDS).join(', ')}.`);
    process.exitCode = 2;
  }
}
