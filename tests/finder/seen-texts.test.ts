import { expect, test } from 'vitest';
import { SeenTexts } from '../../src/main/finder/seen-texts';

const showing = (...texts) => ({ nodes: texts.map((text) => ({ text, worded: true })) });

test('a text is recalled only when it is gone from the page and the line has it', () => {
  const seen = new SeenTexts();
  expect(seen.goneAndSaid(showing('Green tea', 'Red jam', 'Salt'), 'remove Green tea')).toEqual([]);
  expect(seen.goneAndSaid(showing('Salt'), 'Green tea is gone and Salt is not')).toEqual(['Green tea']);
});
