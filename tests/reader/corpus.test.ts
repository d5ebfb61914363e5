import fs from 'node:fs';
import { expect, test } from 'vitest';
import { decide } from '../../src/main/reader/decide';
import { loadEntries } from '../corpus/tools/entries';
import { isComplete, verdictOf } from '../corpus/tools/judge';
import { resultsOf } from '../corpus/tools/score';
import { trainingEntries } from './support';

test('the sentences of the guides and tests mean what they are listed as', () => {
  const kept = trainingEntries().filter((entry) => entry.batch === 'kept' && isComplete(entry));
  expect(kept.length).toBeGreaterThan(200);
  expect(kept.filter((entry) => verdictOf(entry, decide).verdict !== 'right').map(({ line }) => line)).toEqual([]);
});

test('no sealed app is trained on', () => {
  const trained = new Set(trainingEntries().map(({ app }) => app));
  expect(loadEntries('sealed').filter(({ app }) => trained.has(app))).toHaveLength(0);
});

test('the docs give the score that the shipped weights have on the sealed sentences', () => {
  const results = resultsOf(loadEntries('sealed'));
  const count = (...verdicts) => results.filter(({ verdict }) => verdicts.includes(verdict)).length;
  const docs = fs.readFileSync(new URL('../../docs/understanding.md', import.meta.url), 'utf8');
  const [, ...stated] = /^\| All +\| ([\d,]+) +\| ([\d,]+) .*?\| (\d+) .*?\| ([\d,]+) /m.exec(docs);
  const measured = [results.length, count('right'), count('wrong'), count('right', 'offered')];
  // Chinese is cut into words by Node's own dictionary, which differs a little between its versions.
  for (const [at, figure] of stated.entries())
    expect(Math.abs(Number(figure.replace(',', '')) - measured[at]), `measured: ${measured}`).toBeLessThanOrEqual(3);
}, 180_000);
