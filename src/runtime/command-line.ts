import { existsSync, realpathSync } from 'node:fs';
import { nothing } from './timing';

export const THIS_FILE = realpathSync(new URL(import.meta.url));

/** If Node was started with this file, runs the test with the params that it was given, and prints the result. */
export async function main(test: (params: object) => Promise<unknown>): Promise<void> {
  const [started = '', json = process.env.AUTO_E2E_PARAMS || '{}', ...others] = process.argv.slice(1);
  if (!existsSync(started) || realpathSync(started) !== THIS_FILE) return;
  if (others.length > 0) throw new Error('There is a second argument. Give all params in one JSON object.');
  // The parser's own message would quote the params, which may hold a password.
  const params: unknown = await Promise.resolve(json).then(JSON.parse).catch(nothing);
  if (!(params instanceof Object) || Array.isArray(params)) throw new Error('The params must be one JSON object.');
  console.log(JSON.stringify(await test(params), null, 2));
}
