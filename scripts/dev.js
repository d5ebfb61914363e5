import { electronEnvironment, ensureElectron, SANDBOX_FLAGS } from './setup/electron.js';
import { ensurePackages } from './setup/project.js';
import { task, tool } from './setup/run.js';
import { requireDisplay } from './setup/system.js';

await task(async () => {
  requireDisplay();
  await ensurePackages();
  const env = { ...electronEnvironment(), ELECTRON_EXEC_PATH: await ensureElectron() };
  const args = ['dev', '--watch', '--', ...SANDBOX_FLAGS, ...process.argv.slice(2)];
  await tool('electron-vite', 'electron-vite', args, { env });
});
