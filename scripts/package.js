import { buildDeb } from './package/deb.js';
import { buildApp } from './package/electron-builder.js';
import { ensureElectron } from './setup/electron.js';
import { build, ensurePackages } from './setup/project.js';
import { task, together } from './setup/run.js';
import { isLinux, isOnPath } from './setup/system.js';

await task(async () => {
  await ensurePackages();
  const [electron] = await together([ensureElectron(), build()]);
  const unpacked = await buildApp(electron);
  if (!isLinux) return;
  if (isOnPath('dpkg-deb')) console.log(`Built ${await buildDeb(unpacked)}`);
  else console.log('There is no dpkg-deb, so no .deb was built.');
});
