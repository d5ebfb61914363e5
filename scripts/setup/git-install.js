import fs from 'node:fs';
import path from 'node:path';
import { readJson, ROOT } from './run.js';

/**
 * To prepare a git URL, `npm install --global` runs a second npm in a temporary clone. That one takes itself for global
 * too: it sets the half-installed package aside and links the clone in its place, and the clone is then deleted. This
 * puts the package back, so that the first npm can finish it.
 */
export function undoLinkToClone() {
  const { npm_config_global: isGlobal, npm_config_global_prefix: prefix } = process.env;
  if (isGlobal !== 'true' || !prefix || !path.basename(ROOT).startsWith('git-clone')) return;
  const { name } = readJson(path.join(ROOT, 'package.json'));
  const modules = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const link = path.join(modules, name);
  if (!fs.existsSync(link) || fs.realpathSync(link) !== fs.realpathSync(ROOT)) return;
  const aside = fs.readdirSync(modules).find((entry) => entry.startsWith(`.${name}-`));
  fs.unlinkSync(link);
  if (aside) fs.renameSync(path.join(modules, aside), link);
  else fs.mkdirSync(link);
}
