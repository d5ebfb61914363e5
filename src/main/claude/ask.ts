import type { z } from 'zod';
import { maskSecrets } from '../../shared/mask';
import type { ClaudeSettings } from './settings';
import type { FailureKind } from './texts';

export interface Question<Value> {
  system: string;
  content: string;
  schema: z.ZodType<Value>;
}

export type Answer<Value> = { value: Value } | { failure: FailureKind };

/** One request. The SDK is loaded on first use, since most testers never set a key. */
export async function ask<Value>(
  settings: ClaudeSettings,
  question: Question<Value>,
  signal?: AbortSignal,
): Promise<Answer<Value>> {
  const { send } = await import('./sdk');
  return send(settings, question, signal);
}

/** Data as JSON for a request: page text cannot break out of its string, and holds no secret. */
export function asData(data: unknown, secrets: string[]): string {
  return JSON.stringify(data, (_key, value: unknown) =>
    typeof value === 'string' ? maskSecrets(value, secrets) : value,
  );
}
