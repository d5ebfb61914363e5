import { expect, test } from 'vitest';
import { conditionSchema } from '../../src/shared/condition';
import { PAIRS } from './pairs';

test('every kind of check has a page on which it passes and one on which it fails', () => {
  const kinds = conditionSchema.options.map(({ shape }) => shape.is.value);
  expect(new Set(PAIRS.map(({ is }) => is))).toEqual(new Set(kinds));
  expect(PAIRS.filter(({ page }) => page(true) === page(false))).toEqual([]);
});
