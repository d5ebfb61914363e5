import { ensureElectron, openApp } from './setup/electron.js';
import { build, ensurePackages } from './setup/project.js';
import { task, together } from './setup/run.js';
import { requireDisplay } from './setup/system.js';

await task(async () => {
  requireDisplay();
  await ensurePackages();
  const [electron] = await together([ensureElectron(), build()]);
  await openApp(electron, process.argv.slice(2));
});
