import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { useSessions } from '../session/harness';
import { guidePage } from './guide-page';

const sessions = useSessions();

/** The sections of a guide that have examples. A row holds a message, and the steps that it records. */
function sectionsOf(file) {
  return fs
    .readFileSync(new URL(`../../docs/${file}`, import.meta.url), 'utf8')
    .split(/^## /m)
    .map((section) => ({
      title: section.split('\n')[0],
      rows: [...section.matchAll(/^\| `(.+?)` +\| (.+?) +\|$/gm)].map(([, say, steps]) => ({ say, steps })),
    }))
    .filter(({ rows }) => rows.length > 0);
}

describe.each([
  ['en', 'phrases.md'],
  ['zh', 'phrases.zh.md'],
])('the phrase guide (%s)', (language, file) => {
  const sections = sectionsOf(file);

  test('has no example outside its tables', () => {
    const guide = fs.readFileSync(new URL(`../../docs/${file}`, import.meta.url), 'utf8');
    expect(sections.flatMap(({ rows }) => rows)).toHaveLength(guide.match(/`[^`]+`/g).length);
  });

  test.each(sections)('$title', async ({ rows }) => {
    sessions.site.routes[`/${language}`] = guidePage(language);
    const tester = await sessions.start('', { at: `/${language}` });
    const recorded = [];
    for (const { say } of rows) {
      const before = tester.steps().length;
      const reply = await tester.say(say);
      recorded.push({ say, steps: tester.steps().slice(before).join(' · ') || `(${reply.text})` });
    }
    expect(recorded).toEqual(rows);
  });
});
