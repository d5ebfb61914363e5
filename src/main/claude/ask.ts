import type { z } from 'zod';
import type { ClaudeSettings } from './settings';
import type { FailureKind } from './texts';

const MASK = '[secret]';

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

/** Masks each secret, also in the spellings that it takes in an address. */
export function masked(text: string, secrets: string[]): string {
  const spellings = secrets
    .filter((secret) => secret !== '')
    .flatMap((secret) => {
      const inForm = new URLSearchParams({ s: secret }).toString().slice(2);
      return [secret, inForm, inForm.replaceAll('+', '%20'), encodeURI(Buffer.from(secret).toString())];
    })
    .sort((a, b) => b.length - a.length);
  return spellings.reduce((rest, spelling) => rest.replaceAll(spelling, MASK), text);
}

/** Data as JSON for a request: page text cannot break out of its string, and holds no secret. */
export function asData(data: unknown, secrets: string[]): string {
  return JSON.stringify(data, (_key, value: unknown) => (typeof value === 'string' ? masked(value, secrets) : value));
}
