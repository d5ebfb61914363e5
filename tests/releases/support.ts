import fs from 'node:fs';
import path from 'node:path';

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

function openRelease(version) {
  const folder = path.join(import.meta.dirname, version);
  const expected = readJson(path.join(folder, 'expected.json'));
  const filesIn = (inner) => fs.readdirSync(path.join(folder, inner));
  const records = 'workspace/auto-e2e/records';
  return {
    version,
    expected,
    records: filesIn(records).map((file) => ({
      name: path.basename(file, '.json'),
      written: readJson(path.join(folder, records, file)),
    })),
    routes: Object.fromEntries(
      filesIn('site').map((file) => [`/${file}`, fs.readFileSync(path.join(folder, 'site', file), 'utf8')]),
    ),
    /**
     * Copies the release's files into `home`. With `origin`, the site and the folder that they name are exchanged for
     * that one and for `home`. Gives what is expected of the copy.
     */
    copyTo(home, origin?) {
      const hostOf = (address) => new URL(address).host;
      const moved = (text) =>
        origin
          ? text
              .replaceAll(hostOf(expected.origin), hostOf(origin))
              .replaceAll(expected.home, home.replaceAll('\\', '/'))
          : text;
      for (const name of fs.readdirSync(folder, { recursive: true })) {
        const [from, to] = [path.join(folder, name), path.join(home, name)];
        if (!fs.statSync(from).isFile()) continue;
        fs.mkdirSync(path.dirname(to), { recursive: true });
        fs.writeFileSync(to, moved(fs.readFileSync(from, 'utf8')));
      }
      return readJson(path.join(home, 'expected.json'));
    },
  };
}

/** What each earlier release wrote. README.md says what a folder holds. */
export const RELEASES = fs
  .readdirSync(import.meta.dirname, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => openRelease(name));
