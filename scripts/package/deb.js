// electron-builder's own deb target downloads a Ruby toolchain. dpkg-deb is on every Debian and needs no network.
import fs from 'node:fs';
import path from 'node:path';
import { probe, ROOT, run } from '../setup/run.js';
import { ELECTRON_LIBRARIES } from '../setup/system.js';
import { DIST, ICON, manifest } from './electron-builder.js';

const { name, productName, version, description, author } = manifest;
const HOME = `/opt/${name}`;

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=${productName}
Comment=Record browser tests by saying what to do
Comment[zh_CN]=用对话录制浏览器测试
Exec=${HOME}/${name}
Icon=${name}
Terminal=false
Categories=Development;WebDevelopment;
StartupWMClass=${productName}
`;

const control = (architecture, kilobytes) => `Package: ${name}
Version: ${version}
Architecture: ${architecture}
Maintainer: ${author}
Installed-Size: ${kilobytes}
Depends: ${ELECTRON_LIBRARIES.join(', ')}, libsecret-1-0, libglib2.0-bin, xdg-utils
Recommends: chromium | chromium-browser | google-chrome-stable, fonts-noto-cjk
Section: devel
Priority: optional
Description: ${description}
`;

/** Packs the unpacked app with a menu entry, an icon and a command. Returns the package's path. */
export async function buildDeb(unpacked) {
  const tree = path.join(DIST, 'deb');
  const place = (file) => {
    fs.mkdirSync(path.dirname(path.join(tree, file)), { recursive: true });
    return path.join(tree, file);
  };
  fs.cpSync(unpacked, place(HOME), { recursive: true });
  fs.symlinkSync(`${HOME}/${name}`, place(`usr/bin/${name}`));
  fs.writeFileSync(place(`usr/share/applications/${name}.desktop`), DESKTOP_ENTRY);
  fs.copyFileSync(ICON, place(`usr/share/icons/hicolor/512x512/apps/${name}.png`));
  fs.copyFileSync(path.join(ROOT, 'LICENSE'), place(`usr/share/doc/${name}/copyright`));

  const architecture = probe('dpkg', ['--print-architecture']).output.trim();
  fs.writeFileSync(place('DEBIAN/control'), control(architecture, parseInt(probe('du', ['-sk', tree]).output)));
  await run('chmod', ['-R', 'u=rwX,go=rX', tree]);
  // Where users may not make namespaces, as on Ubuntu 24.04, Chromium's sandbox needs this helper to run as root.
  fs.chmodSync(place(`${HOME}/chrome-sandbox`), 0o4755);

  const file = path.join(DIST, `${name}_${version}_${architecture}.deb`);
  await run('dpkg-deb', ['--root-owner-group', '-Zxz', '-z1', '--build', tree, file], { quiet: true });
  fs.rmSync(tree, { recursive: true });
  return file;
}
