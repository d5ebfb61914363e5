import fs from 'node:fs';
import path from 'node:path';
import { isRoot, probe, run, SetupError } from './run.js';

export const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libxss1', 'libxtst6'];

export const isLinux = process.platform === 'linux';

export const isOnPath = (command) =>
  (process.env.PATH ?? '').split(path.delimiter).some((folder) => fs.existsSync(path.join(folder, command)));

/** Installs Debian packages when it may, and otherwise says how. */
export function installWithApt(packages) {
  if (packages.length === 0) return;
  const install = ['install', '-y', '--no-install-recommends', ...packages];
  if (!isRoot || !isOnPath('apt-get')) {
    throw new SetupError(`System packages are missing. On Debian or Ubuntu, run: sudo apt-get ${install.join(' ')}`);
  }
  console.error(`Installing ${packages.join(', ')}…`);
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }, stdio: ['ignore', 'ignore', 2] };
  run('apt-get', ['update'], options);
  run('apt-get', install, options);
}

export function ensureLibrariesOf(electron) {
  if (isLinux && probe('ldd', [electron]).output.includes('not found')) installWithApt(ELECTRON_LIBRARIES);
}

export function requireDisplay() {
  if (!isLinux || process.env.DISPLAY || process.env.WAYLAND_DISPLAY) return;
  throw new SetupError('Auto E2E opens a window, and there is no display here: start it from a desktop session.');
}
