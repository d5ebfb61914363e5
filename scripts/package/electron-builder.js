import fs from 'node:fs';
import path from 'node:path';
import { readJson, ROOT } from '../setup/run.js';

export const DIST = path.join(ROOT, 'dist');
export const ICON = path.join(ROOT, 'resources', 'icon.png');
export const manifest = readJson(path.join(ROOT, 'package.json'));

/** These are not bundled, since saved scripts and their own code load their files by path. */
const UNBUNDLED = ['playwright', 'playwright-core'];

const FUSES = {
  runAsNode: false,
  enableNodeOptionsEnvironmentVariable: false,
  enableNodeCliInspectArguments: false,
  grantFileProtocolExtraPrivileges: false,
  // No cookie is written to disk, and with this on the keychain would prompt at every start.
  enableCookieEncryption: false,
  enableEmbeddedAsarIntegrityValidation: true,
  onlyLoadAppFromAsar: true,
  // Changing a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true,
};

/** The project depends on `electron` for its npm command, which electron-builder refuses. So it packs a copy without. */
function stageApp() {
  const folder = path.join(DIST, 'app');
  fs.rmSync(DIST, { recursive: true, force: true });
  for (const part of ['out', 'resources', 'LICENSE', ...UNBUNDLED.map((name) => `node_modules/${name}`)]) {
    fs.cpSync(path.join(ROOT, part), path.join(folder, part), { recursive: true, dereference: true });
  }
  const { name, productName, version, description, author, license, type, main } = manifest;
  const dependencies = Object.fromEntries(UNBUNDLED.map((name) => [name, manifest.dependencies[name]]));
  const staged = { name, productName, version, description, author, license, type, main, dependencies };
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ ...staged, desktopName: `${name}.desktop` }));
  return folder;
}

/** On Linux the runtime that is already here is packed, which may be the fallback. Elsewhere it is the official one. */
function runtimeOptions(electron) {
  if (process.platform !== 'linux') return { electronVersion: manifest.dependencies.electron };
  const electronDist = path.dirname(electron);
  return { electronDist, electronVersion: fs.readFileSync(path.join(electronDist, 'version'), 'utf8').trim() };
}

/** Builds for this system: a folder on Linux, an installer on Windows and macOS. Returns the unpacked app's folder. */
export async function buildApp(electron) {
  const { build } = await import('electron-builder');
  const projectDir = stageApp();
  let unpacked;
  await build({
    projectDir,
    publish: 'never',
    config: {
      ...runtimeOptions(electron),
      appId: 'app.auto-e2e',
      directories: { output: DIST },
      artifactName: '${name}-${version}-${os}-${arch}.${ext}',
      icon: ICON,
      npmRebuild: false,
      publish: null,
      electronFuses: FUSES,
      linux: { target: 'dir', executableName: manifest.name },
      win: { target: 'nsis' },
      nsis: { oneClick: true, perMachine: false, installerLanguages: ['en_US', 'zh_CN'] },
      mac: { target: 'dmg', category: 'public.app-category.developer-tools' },
      afterPack({ appOutDir }) {
        unpacked = appOutDir;
        for (const starter of ['app', 'default_app.asar']) {
          fs.rmSync(path.join(appOutDir, 'resources', starter), { recursive: true, force: true });
        }
      },
    },
  });
  fs.rmSync(projectDir, { recursive: true });
  return unpacked;
}
