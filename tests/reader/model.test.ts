import fs from 'node:fs';
import { expect, test } from 'vitest';
import { shippedModel } from '../../src/main/reader/model';

test('the model, read a line at a time, holds what its file holds', () => {
  const stored = JSON.parse(fs.readFileSync(new URL('../../src/main/reader/weights.json', import.meta.url), 'utf8'));
  const model = shippedModel();
  for (const table of ['tagger', 'intents', 'ranker'])
    expect(stored[table].filter(([feature, pairs]) => String(model[table].get(feature)) !== String(pairs))).toEqual([]);
  expect(model.ranker.get('no such feature')).toBeUndefined();
  expect([model.threshold, model.transitions, [...model.frameWords]]).toEqual([
    stored.threshold,
    stored.transitions,
    stored.frameWords,
  ]);
});
