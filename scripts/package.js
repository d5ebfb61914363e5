import { buildDeb } from './package/deb.js';
import { buildApp } from './package/electron-builder.js';
import { ensureElectron } from './setup/electron.js';
import { build } from './setup/project.js';
import { task } from './setup/run.js';
import { isLinux, isOnPath } from './setup/system.js';

await task(async () => {
  build();
  const unpacked = await buildApp(await ensureElectron());
  if (!isLinux) return;
  console.log(isOnPath('dpkg-deb') ? `Built ${buildDeb(unpacked)}` : 'There is no dpkg-deb, so no .deb was built.');
});
