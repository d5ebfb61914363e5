import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { WINDOW_TEXTS } from '../../src/languages/window-texts';
import { serveShop } from '../mutation/shop';
import { SHOP, useSessions } from '../session/harness';
import { runScript } from '../support/run-script';

const sessions = useSessions();

async function scriptOf(url, sentences) {
  const tester = sessions.open();
  await tester.say(`/aee ${url}`, 'info');
  for (const sentence of sentences) await tester.say(sentence, 'done');
  const { script } = await tester.say('finish', 'saved');
  const source = fs.readFileSync(path.join(tester.folder, `${script.name}.mjs`), 'utf8');
  return { source, lines: source.trimEnd().split('\n').length };
}

test.each([[['type lamp into Keyword', 'click Search']], [['click Finish', 'check that the page shows Finished']]])(
  'the script of %j has at most 150 lines',
  async (sentences) => {
    // A page whose script adds its handlers makes the longest script, which waits for them.
    sessions.site.routes['/listening'] = `${SHOP.replaceAll('onclick', 'data-does')}<script>
    document.addEventListener('click', ({ target }) => eval(target.dataset.does));
    keyword.addEventListener('input', () => {})</script>`;
    const { source, lines } = await scriptOf(`${sessions.site.origin}/listening`, sentences);
    expect(lines).toBeLessThanOrEqual(150);
    expect(source).toContain('untilListening');
    expect(await runScript(source)).toMatchObject({ code: 0, stderr: '' });
  },
);

test.each([
  ['en', '', 'Camera'],
  ['zh', '?lang=zh', '相机'],
])("the demo shop's twelve steps have at most 250 (%s)", async (language, query, searchKeyword) => {
  const shop = await serveShop([]);
  onTestFinished(shop.close);
  const { source, lines } = await scriptOf(`${shop.origin}/${query}`, WINDOW_TEXTS[language].demo.slice(0, 12));
  expect(lines).toBeLessThanOrEqual(250);
  expect(source).toMatch(/from 'playwright\/test';[^]*await expect\(\s*page\.getBy/);
  const { stdout, stderr } = await runScript(source, { searchKeyword, password: 'demo123' });
  expect([stderr, stdout]).toEqual(['', expect.stringMatching(/"A\d{6}"/)]);
});
