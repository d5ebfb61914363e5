import fs from 'node:fs';
import path from 'node:path';
import { isRoot, probe, run, SetupError } from './run.js';

/** Newer releases of Debian and Ubuntu renamed the sound library. */
export const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libgbm1', 'libasound2t64 | libasound2'];

const SETUID = 0o4000;

export const isLinux = process.platform === 'linux';

export const isOnPath = (command) =>
  (process.env.PATH ?? '').split(path.delimiter).some((folder) => fs.existsSync(path.join(folder, command)));

/** apt does one thing at a time. */
let installing = Promise.resolve();

/**
 * Installs Debian packages when it may, and otherwise says how. `findMissing` is asked once apt is free. The `extras`
 * come along with them where the system has such packages.
 */
export function installWithApt(findMissing, extras = []) {
  installing = installing.catch(() => undefined).then(() => install(findMissing(), extras));
  return installing;
}

async function install(packages, extras) {
  if (packages.length === 0) return;
  // Only `satisfy` understands a choice of packages.
  const hasChoice = packages.some((name) => name.includes('|'));
  const command = [hasChoice ? 'satisfy' : 'install', '-y', '--no-install-recommends', ...packages];
  if (!isRoot || !isOnPath('apt-get')) {
    const typed = command.map((word) => (word.includes('|') ? `'${word}'` : word)).join(' ');
    throw new SetupError(`System packages are missing. On Debian or Ubuntu, run: sudo apt-get ${typed}`);
  }
  console.error(`Installing ${packages.join(', ')}…`);
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }, quiet: true };
  // One unreachable source fails the update, though the others may have everything.
  await run('apt-get', ['update'], options).catch((error) => console.error(error.message));
  const offered = extras.filter((name) => probe('apt-cache', ['show', name]).output !== '');
  await run('apt-get', ['-o', 'DPkg::Lock::Timeout=300', ...command, ...offered], options);
}

export async function ensureLibrariesOf(electron) {
  if (!isLinux) return;
  await installWithApt(() => (probe('ldd', [electron]).output.includes('not found') ? ELECTRON_LIBRARIES : []));
}

/** Where users may not make namespaces, as on Ubuntu 24.04, Chromium's sandbox needs its helper to belong to root. */
export function requireSandboxOf(electron) {
  if (!isLinux || isRoot || !isOnPath('unshare') || probe('unshare', ['--map-root-user', 'true']).ok) return;
  const helper = path.join(path.dirname(electron), 'chrome-sandbox');
  const stats = fs.statSync(helper, { throwIfNoEntry: false });
  if (!stats || (stats.uid === 0 && stats.mode & SETUID)) return;
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  throw new SetupError(
    `On this system, Chromium's sandbox must be allowed once: sudo chown root ${quoted} && sudo chmod 4755 ${quoted}`,
  );
}

export function requireDisplay() {
  if (!isLinux || process.env.DISPLAY || process.env.WAYLAND_DISPLAY) return;
  throw new SetupError('Auto E2E opens a window, and there is no display here: start it from a desktop session.');
}
