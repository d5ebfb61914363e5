import fs from 'node:fs';
import path from 'node:path';
import { npm, readJson, ROOT, SetupError, tool } from './run.js';

/** Electron's installer needs `require` of ES modules, which Node 21 and the first releases of 22 lack. */
export function requireNode(range, version = process.versions.node) {
  const [older, newer] = range.match(/[\d.]+/g);
  const isAtLeast = (oldest) => version.localeCompare(oldest, 'en', { numeric: true }) >= 0;
  if (isAtLeast(newer) || (isAtLeast(older) && parseInt(version) === parseInt(older))) return;
  throw new SetupError(
    `Auto E2E needs Node ${newer} or newer, or Node ${parseInt(older)} from ${older} on, and this is ${version}.`,
  );
}

function isInstalled([name, version]) {
  const manifest = path.join(ROOT, 'node_modules', name, 'package.json');
  return fs.existsSync(manifest) && readJson(manifest).version === version;
}

/** Installs the npm packages unless each is there in the exact version that package.json names. */
export async function ensurePackages() {
  const { engines, dependencies, devDependencies } = readJson(path.join(ROOT, 'package.json'));
  requireNode(engines.node);
  if (Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  console.error('Installing npm packages…');
  // No package needs its install script, and this project's own would build a second time.
  await npm(['install', '--no-save', '--include=dev', '--ignore-scripts']);
}

export const build = () => tool('electron-vite', 'electron-vite', ['build', '--logLevel', 'warn']);
