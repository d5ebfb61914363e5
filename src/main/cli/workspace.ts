import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { productName } from '../../../package.json';
import { FOLDER_NAME } from '../library/workspace';

function userDataFolder(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'darwin') return path.join(os.homedir(), 'Library', 'Application Support', productName);
  return path.join(
    (process.platform === 'win32' ? APPDATA : XDG_CONFIG_HOME) || path.join(os.homedir(), '.config'),
    productName,
  );
}

function usedByWindow(): string | undefined {
  try {
    const { workspace, documents } = JSON.parse(
      fs.readFileSync(path.join(userDataFolder(), 'settings.json'), 'utf8'),
    ) as Record<string, unknown>;
    return [workspace, documents].find((folder) => typeof folder === 'string');
  } catch {
    return undefined;
  }
}

/** The folder that holds `auto-e2e/`. People also name that folder itself. */
export function findWorkspace(given: string | undefined): string {
  const folder = path.resolve(
    given || process.env.AUTO_E2E_WORKSPACE || usedByWindow() || path.join(os.homedir(), 'Documents'),
  );
  const isInner = path.basename(folder) === FOLDER_NAME && !fs.existsSync(path.join(folder, FOLDER_NAME));
  return isInner ? path.dirname(folder) : folder;
}
