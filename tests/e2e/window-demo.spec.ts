import { WINDOW_TEXTS } from '../../src/languages/window-texts';
import { expect, test } from './support/fixtures';

const cases = [
  { lang: 'en-US', t: WINDOW_TEXTS.en, sentences: WINDOW_TEXTS.en.demo, otherProduct: 'Camera' },
  { lang: 'zh-CN', t: WINDOW_TEXTS.zh, sentences: WINDOW_TEXTS.zh.demo },
];

for (const { lang, t, sentences, otherProduct } of cases) {
  test(
    `the suggested sentences lead to a script${otherProduct ? ' that runs from the window' : ''} (${lang})`,
    { tag: '@slow' },
    async ({ launch }) => {
      const app = await launch({ lang });
      const button = (name) => app.window.getByRole('button', { name, exact: true });
      await app.replyTo(() => button(t.home.demo).click());

      const guide = app.window.getByRole('group', { name: t.guide.title });
      for (const sentence of sentences) {
        const reply = await app.replyTo(() => guide.getByRole('button', { name: sentence }).click());
        expect(reply.status, `"${sentence}" got: ${reply.text}`).toBe(sentence === sentences.at(-1) ? 'saved' : 'done');
      }
      expect(app.scripts()).toHaveLength(1);
      if (!otherProduct) return;

      await button(t.script.check).click();
      const panel = app.window.getByRole('main');
      await panel.getByRole('textbox').fill(otherProduct);
      await button(t.run.start).click();
      await expect(panel.getByRole('status')).toHaveText(t.run.phases.passed, { timeout: 60_000 });
      await expect(panel.getByRole('group', { name: t.run.result })).toContainText(/"orderNumber": "A\d{6}"/);
    },
  );
}
