import { undoLinkToClone } from './setup/git-install.js';
import { build, ensurePackages } from './setup/project.js';
import { task } from './setup/run.js';

await task(async () => {
  undoLinkToClone();
  await ensurePackages();
  await build();
});
