import { maskSecrets } from '../../shared/mask';
import type { Answer, Prompt } from './prompt';
import type { ClaudeSettings } from './settings';

/** One request. The SDK is loaded on first use, since most testers never set a key. */
export async function ask<Value>(
  settings: ClaudeSettings,
  prompt: Prompt<Value>,
  signal?: AbortSignal,
): Promise<Answer<Value>> {
  const { send } = await import('./sdk');
  return send(settings, prompt, signal);
}

/** Data as JSON for a request: page text cannot break out of its string, and holds no secret. */
export function asData(data: unknown, secrets: string[]): string {
  return JSON.stringify(data, (_key, value: unknown) =>
    typeof value === 'string' ? maskSecrets(value, secrets) : value,
  );
}
