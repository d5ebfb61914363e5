import fs from 'node:fs/promises';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { z } from 'zod';
import entry from './child/entry.mjs?raw';
import hooks from './child/hooks.mjs?raw';
import playwrightTest from './child/playwright-test.mjs?raw';
import playwright from './child/playwright.mjs?raw';

/** A child process of Node's, or a utility process of Electron's. */
export interface ScriptProcess {
  stdout: NodeJS.ReadableStream | null;
  stderr: NodeJS.ReadableStream | null;
  once(event: 'exit', listener: () => void): unknown;
  pid?: number;
  kill(): unknown;
}
export type Fork = (modulePath: string, options: { cwd: string; env: Record<string, string> }) => ScriptProcess;

const POLITE_TRIES = 12;

const endSchema = z.union([
  z.object({ returned: z.string() }),
  z.object({ failure: z.string(), picture: z.base64().optional(), text: z.string().optional() }),
]);
type ScriptEnd = z.infer<typeof endSchema>;

export interface Launch {
  script: string;
  params: Record<string, string>;
  /** The site to run on, in place of the script's own. */
  baseUrl?: string;
  signal: AbortSignal;
  onErrorLine: (line: string) => void;
}

/**
 * Runs a saved script where it lies, in a process of its own, with the app's Playwright standing in for the package
 * that the tester never installed. Gives nothing when the process ended without a result.
 */
export async function launchScript(
  fork: Fork,
  { script, params, baseUrl = '', signal, onErrorLine }: Launch,
): Promise<ScriptEnd | undefined> {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'auto-e2e-run-'));
  try {
    for (const [name, source] of Object.entries({ entry, hooks, playwright, 'playwright-test': playwrightTest })) {
      await fs.writeFile(path.join(folder, `${name}.mjs`), source);
    }
    const resultFile = path.join(folder, 'result.json');
    const playwrightPath = createRequire(import.meta.url).resolve('playwright');
    // Unlike arguments, the environment is hidden from the other users of a computer.
    const job = JSON.stringify({ script: pathToFileURL(script).href, params, resultFile });
    const inherited = Object.entries(process.env).filter(
      (pair): pair is [string, string] => pair[1] !== undefined && pair[0] !== 'AUTO_E2E_ANTHROPIC_KEY',
    );
    const env = {
      ...Object.fromEntries(inherited),
      AUTO_E2E_BASE_URL: baseUrl,
      AUTO_E2E_PROGRESS: '1',
      AUTO_E2E_JOB: job,
      AUTO_E2E_PLAYWRIGHT: playwrightPath,
    };
    if (signal.aborted) return undefined;

    const child = fork(path.join(folder, 'entry.mjs'), { cwd: path.dirname(script), env });
    child.stdout?.resume();
    readLines(child.stderr, onErrorLine);
    await untilExit(child, signal);
    return await fs.readFile(resultFile, 'utf8').then(
      (text) => endSchema.parse(JSON.parse(text)),
      () => undefined,
    );
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
  }
}

/** A utility process cannot be killed before it has started, so the request is repeated. */
async function untilExit(child: ScriptProcess, signal: AbortSignal): Promise<void> {
  let insist: NodeJS.Timeout | undefined;
  const kill = (): void => {
    child.kill();
    let tries = 0;
    // A script that is stuck in a loop cannot answer the polite signal.
    const force = (): unknown =>
      ++tries === POLITE_TRIES && child.pid ? process.kill(child.pid, 'SIGKILL') : child.kill();
    insist = setInterval(force, 250);
  };
  signal.addEventListener('abort', kill, { once: true });
  await new Promise<void>((resolve) => child.once('exit', () => resolve()));
  signal.removeEventListener('abort', kill);
  clearInterval(insist);
}

function readLines(stream: NodeJS.ReadableStream | null, onLine: (line: string) => void): void {
  if (stream) createInterface({ input: stream }).on('line', onLine);
}
