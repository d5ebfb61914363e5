import { existsSync, realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Whether Node was started with this file, by any path or link, rather than importing it. */
export function isMainModule(): boolean {
  const started = process.argv[1];
  return !!started && existsSync(started) && realpathSync(started) === realpathSync(fileURLToPath(import.meta.url));
}

/** Takes the params as JSON from the one argument, and prints the result as JSON. */
export async function runFromCommandLine(test: (params: object) => Promise<unknown>): Promise<void> {
  try {
    console.log(JSON.stringify(await test(parseParams(process.argv[2] ?? '{}')), null, 2));
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}

function parseParams(json: string): object {
  try {
    const params: unknown = JSON.parse(json);
    if (params instanceof Object && !Array.isArray(params)) return params;
  } catch {
    // The parser's own message would quote the argument, which may hold a password.
  }
  throw new Error(`The argument must be one JSON object, such as '{"name":"value"}'.`);
}
