import { build, ensurePackages } from './setup/project.js';
import { task } from './setup/run.js';

await task(async () => {
  await ensurePackages();
  await build();
});
