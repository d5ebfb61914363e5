import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Locator } from 'playwright-core';

/** Attaches files through a file input, or through a button that opens one. */
export async function upload(control: Locator, paths: string[]): Promise<void> {
  const files = paths.map(findFile);
  if (await control.evaluate((element) => element.matches('input[type=file]'))) return control.setInputFiles(files);
  const [chooser] = await Promise.all([control.page().waitForEvent('filechooser'), control.click()]);
  await chooser.setFiles(files);
}

/** A file where it was when recorded, or else one of the same name beside this script or in `files` there. */
function findFile(path: string): string {
  const here = dirname(fileURLToPath(import.meta.url));
  const name = path.replace(/^.*[\\/]/, '');
  const found = [path, join(here, name), join(here, 'files', name)].find((file) => existsSync(file));
  if (!found) throw new Error(`There is no file ${path}, and no ${name} in ${here}.`);
  return found;
}
