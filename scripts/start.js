import { openApp } from './setup/electron.js';
import { build } from './setup/project.js';
import { task } from './setup/run.js';
import { requireDisplay } from './setup/system.js';

await task(async () => {
  requireDisplay();
  build();
  await openApp(process.argv.slice(2));
});
