import { stripVTControlCharacters } from 'node:util';

type StepRunner = (number: number, description: string, body: () => Promise<void>) => Promise<void>;

/** Makes the function that runs each step, and names the step if it fails. The `secrets` are kept out of its message. */
export function numberedSteps(total: number, secrets: string[] = []): StepRunner {
  return async (number, description, body) => {
    if (process.env.AUTO_E2E_PROGRESS === '1') console.error(`step ${String(number)}/${String(total)}: ${description}`);
    const failure = await body().catch((error: unknown) => error as Error);
    if (!failure) return;

    // Playwright quotes what it typed, so the original error is not passed on.
    const spellings = secrets.flatMap((secret) => [
      secret,
      JSON.stringify(secret).slice(1, -1),
      encodeURIComponent(secret),
    ]);
    const reason = spellings.reduce((text, secret) => text.replaceAll(secret, '***'), failure.message);
    throw new Error(`Step ${String(number)} (${description}) failed: ${stripVTControlCharacters(reason).trim()}`);
  };
}
