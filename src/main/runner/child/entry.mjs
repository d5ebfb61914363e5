// The first file of the process in which the app runs a saved script.
import { writeFileSync } from 'node:fs';
import { register } from 'node:module';

const { script, params, resultFile } = JSON.parse(process.env.AUTO_E2E_JOB);
// The browser inherits the environment, and the parameters may be secrets.
delete process.env.AUTO_E2E_JOB;

// Playwright would only close its browser on this signal. On exit it closes it too.
process.on('SIGTERM', () => process.exit(1));
register('./hooks.mjs', import.meta.url);

let end;
try {
  const { default: run } = await import(script);
  end = { returned: JSON.stringify((await run(params)) ?? null, null, 2) };
} catch (error) {
  end = {
    failure: error instanceof Error ? error.message : String(error),
    ...(await import('./playwright.mjs')).lastSeen,
  };
}
// A file, because output that is still in the pipe at exit may be lost.
writeFileSync(resultFile, JSON.stringify(end));
process.exit(0);
