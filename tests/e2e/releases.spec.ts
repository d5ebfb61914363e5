import { RELEASES } from '../releases/support';
import { serveAnthropic, step } from '../support/anthropic';
import { expect, test } from './support/fixtures';

// The rest of what a release wrote needs no Electron, and is opened in tests/releases.
for (const release of RELEASES.filter(({ expected }) => expected.settings)) {
  test(`the settings and the key that ${release.version} stored are used`, async ({ launch, site, workspace }) => {
    const expected = release.copyTo(workspace, site.origin);
    const app = await launch({ env: { AUTO_E2E_WORKSPACE: '' } });
    const { language, theme, claude } = expected.settings;
    expect((await app.request('getState')).value.settings).toMatchObject({
      language,
      theme,
      workspace: expect.stringMatching(/auto-e2e-test-\w+[\\/]workspace$/),
      claude: { key: 'stored', model: claude.model, address: claude.address },
    });
    if (process.platform !== 'linux') return;

    // The key is encrypted with Chromium's built-in password for Linux, which the app takes only for a keyring's.
    await app.electron.evaluate(({ safeStorage }) => {
      safeStorage.setUsePlainTextEncryption(true);
      safeStorage.getSelectedStorageBackend = () => 'gnome_libsecret';
    });
    const anthropic = await serveAnthropic();
    try {
      const { address, model } = anthropic.settings;
      await app.request('changeSettings', { claudeAddress: address, claudeModel: model });
      site.routes['/'] = '<button>Search</button>';
      await app.say(`/aee ${site.origin}`, 'info');
      // The stand-in gives out a reply only for the made-up key.
      anthropic.replies.push(step('click', 'Search'));
      await app.say('click the blue gizmo');
      expect(anthropic.replies).toEqual([]);
    } finally {
      await anthropic.close();
    }
  });
}
