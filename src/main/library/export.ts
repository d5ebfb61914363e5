import fs from 'node:fs/promises';
import path from 'node:path';
import type { NamedRecording } from '../script/project';
import { exists, renameOver } from './atomic';
import { LibraryError } from './errors';
import { numbered } from './names';

const PROJECT_NAME = 'auto-e2e-playwright';

async function writeFiles(tests: NamedRecording[], project: string): Promise<void> {
  // Loaded on demand, which keeps the code generator out of the app's start.
  const { printProject } = await import('../script/project');
  for (const [relative, content] of Object.entries(printProject(tests))) {
    const file = path.join(project, relative);
    await fs.mkdir(path.dirname(file), { recursive: true });
    await fs.writeFile(file, content, { flag: 'wx' });
  }
}

/** Writes a Playwright Test project as a new folder inside `parent`, whole or not at all, and gives its path. */
export async function writeProjectInside(tests: NamedRecording[], parent: string): Promise<string> {
  const staging = await fs.mkdtemp(path.join(parent, `.${PROJECT_NAME}-`));
  try {
    const project = path.join(staging, PROJECT_NAME);
    await writeFiles(tests, project);
    const names = numbered(PROJECT_NAME);
    for (;;) {
      const folder = path.join(parent, names.next().value);
      if (await exists(folder)) continue;
      await renameOver(project, folder);
      return folder;
    }
  } finally {
    // A leftover must not turn a finished export into a failure.
    await fs.rm(staging, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
  }
}

/** Makes `folder` itself the project. It has to be new or empty, so that nobody's files are overwritten. */
export async function writeProjectAs(tests: NamedRecording[], folder: string): Promise<string> {
  await fs.mkdir(folder, { recursive: true });
  if ((await fs.readdir(folder)).some((name) => name !== '.git'))
    throw new LibraryError({ is: 'notEmpty', path: folder });
  await writeFiles(tests, folder);
  return folder;
}
