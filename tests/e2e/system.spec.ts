import fs from 'node:fs';
import path from 'node:path';
import { readJson, ROOT } from '../../scripts/setup/run.js';
import { expect, test } from './support/fixtures';

/** Stands in for a keychain, which a test machine lacks, behind the calls of Electron 33 or those of 46. */
const useKeychain = (app, calls, isDenied) =>
  app.electron.evaluate(
    ({ safeStorage }, { calls, isDenied }) => {
      const deny = () => {
        throw new Error('Encryption is not available.');
      };
      const encrypt = isDenied ? deny : (text) => Buffer.from(`v11${Buffer.from(text).toString('hex')}`);
      const decrypt = isDenied ? deny : (bytes) => Buffer.from(bytes.toString().slice(3), 'hex').toString();
      const isAsync = calls === 'async';
      Object.assign(safeStorage, {
        getSelectedStorageBackend: () => 'gnome_libsecret',
        encryptString: isAsync ? undefined : encrypt,
        decryptString: isAsync ? undefined : decrypt,
        encryptStringAsync: isAsync ? async (text) => encrypt(text) : undefined,
        decryptStringAsync: isAsync ? async (bytes) => ({ result: decrypt(bytes), shouldReEncrypt: false }) : undefined,
      });
    },
    { calls, isDenied },
  );

for (const [first, later, tag] of [
  ['blocking', 'async', []],
  ['async', 'blocking', '@slow'],
]) {
  test(
    `a denied keychain stops no run and loses nothing (${first}, then ${later} calls)`,
    { tag },
    async ({ launch, site }) => {
      site.routes['/'] = '<label>Password <input type="password"></label>';
      const start = async (...keychain) => {
        const app = await launch();
        await useKeychain(app, ...keychain);
        return app;
      };
      const runAndRemember = async (app) => {
        await app.say('run all', 'question');
        await app.window.locator('input[type=password]').fill('hunter2');
        await app.window.getByRole('checkbox', { name: /Remember/ }).check();
        await app.window.locator('input[type=password]').press('Enter');
        await expect(app.replies.last()).toContainText('1 passed');
      };
      let app = await start(first, false);
      await app.say(`/aee ${site.origin} record`, 'info');
      await app.say('type hunter2 into Password', 'done');
      await app.replyTo(() =>
        app.window
          .getByRole('button', { name: /secret/i })
          .last()
          .click(),
      );
      await app.say('finish as sign-in', 'saved');
      await runAndRemember(app);
      await app.quit();
      const stored = () => fs.readFileSync(path.join(app.userData, 'secrets.json'), 'utf8');
      const before = stored();

      app = await start(later, true);
      await runAndRemember(app);
      for (const said of ['It is still stored', 'could not be remembered']) {
        await expect(app.replies.filter({ hasText: said })).toHaveCount(1);
      }
      expect((await app.request('changeSettings', { claudeKey: 'made-up' })).problem).toContain('keychain refused');
      await app.quit();
      expect(stored()).toBe(before);

      app = await start(later, false);
      expect((await app.say('run all', 'info')).text).toContain('1 passed');
    },
  );
}

test('nothing is stored under the key that Chromium uses when a keyring does not answer', async ({ app }) => {
  test.skip(process.platform !== 'linux');
  await app.electron.evaluate(({ safeStorage }) => {
    safeStorage.setUsePlainTextEncryption(true);
    safeStorage.getSelectedStorageBackend = () => 'gnome_libsecret';
  });
  expect((await app.request('changeSettings', { claudeKey: 'made-up' })).problem).toContain('keychain refused');
  expect(fs.existsSync(path.join(app.userData, 'secrets.json'))).toBe(false);
});

test('About is given the version', async ({ sharedApp: app }) => {
  // The system draws that box, and Electron cannot read it back.
  await app.electron.evaluate(({ app }) => void (app.setAboutPanelOptions = (options) => (globalThis.about = options)));
  await app.request('changeSettings', {});
  expect(await app.electron.evaluate(() => globalThis.about)).toMatchObject({
    applicationName: 'Auto E2E',
    applicationVersion: readJson(path.join(ROOT, 'package.json')).version,
  });
});

test('in an Electron without the private event, a dialog is cancelled and the tester told', async ({ app, site }) => {
  await app.electron.evaluate(({ app }) => {
    app.on('web-contents-created', (_event, contents) => {
      const emit = contents.emit.bind(contents);
      contents.removeAllListeners('-run-dialog');
      // Such an Electron shows a box of its own, which nobody answers here.
      contents.emit = (name, ...rest) => name === '-run-dialog' || emit(name, ...rest);
    });
  });
  site.routes['/'] = `<button onclick="document.title = confirm('Sure?') || confirm('Really?')">Delete</button>`;
  await app.say(`/aee ${site.origin}`, 'info');
  await app.say('click Delete', 'done');
  await expect(app.replies.filter({ hasText: 'cannot answer dialogs' })).toHaveCount(1);
  expect(await (await app.page(site.origin)).title()).toBe('false');
});
