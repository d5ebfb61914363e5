import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';

const SRC = path.resolve(import.meta.dirname, '../../src');
const sources = new Map(
  fs
    .readdirSync(SRC, { recursive: true })
    .filter((name) => /\.(ts|svelte|txt)$/.test(name))
    .map((name) => [name.replaceAll('\\', '/'), fs.readFileSync(path.join(SRC, name), 'utf8')]),
);
const filesWith = (pattern) => [...sources].filter(([, text]) => pattern.test(text)).map(([name]) => name);

// A saved script has no language files, so it carries the few words by which it knows errors and dates.
test('Chinese stands only in its own folder, and in one file for scripts', () => {
  const files = filesWith(/\p{Script=Han}/u);
  expect(files.length).toBeGreaterThan(10);
  expect(files.filter((name) => !name.startsWith('languages/zh/'))).toEqual(['runtime/dom/wording.ts']);
});

test('one file decides what is visible, and one measures spelling', () => {
  expect(filesWith(/checkVisibility|:visible\b|\.isVisible\(/)).toEqual(['runtime/dom/visibility.ts']);
  expect(filesWith(/fastest-levenshtein/)).toEqual(['languages/vocabulary/likeness.ts']);
});

// ESLint's rule passes over imports of types.
test('no files import each other, even for types', () => {
  const importsOf = (name) =>
    [...sources.get(name).matchAll(/(?:from |import\()'(\.[^'?]*)/g)].flatMap(([, relative]) => {
      const base = path.posix.join(path.posix.dirname(name), relative);
      return [base, `${base}.ts`, `${base}/index.ts`].filter((file) => sources.has(file));
    });
  const cycles = [];
  const visited = new Set();
  const visit = (name, way) => {
    if (way.includes(name)) cycles.push([...way.slice(way.indexOf(name)), name].join(' → '));
    else if (!visited.has(name)) for (const next of importsOf(name)) visit(next, [...way, name]);
    visited.add(name);
  };
  for (const name of sources.keys()) visit(name, []);
  expect(importsOf('shared/step.ts')).toContain('shared/action.ts');
  expect(cycles).toEqual([]);
});
