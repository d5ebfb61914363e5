import fs from 'node:fs/promises';
import path from 'node:path';
import type { Recording } from '../../shared/recording';
import { exists } from './atomic';
import { numbered } from './names';

const PROJECT_NAME = 'auto-e2e-playwright';

/** Writes a Playwright Test project as a new folder inside `parent`, whole or not at all, and gives its path. */
export async function writeProject(tests: { name: string; recording: Recording }[], parent: string): Promise<string> {
  // Loaded on demand, which keeps the code generator out of the app's start.
  const { printProject } = await import('../script/project');
  const staging = await fs.mkdtemp(path.join(parent, `.${PROJECT_NAME}-`));
  try {
    const project = path.join(staging, PROJECT_NAME);
    for (const [relative, content] of Object.entries(printProject(tests))) {
      const file = path.join(project, relative);
      await fs.mkdir(path.dirname(file), { recursive: true });
      await fs.writeFile(file, content);
    }
    const names = numbered(PROJECT_NAME);
    for (;;) {
      const folder = path.join(parent, names.next().value);
      if (await exists(folder)) continue;
      await fs.rename(project, folder);
      return folder;
    }
  } finally {
    await fs.rm(staging, { recursive: true, force: true });
  }
}
