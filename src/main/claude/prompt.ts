import type { z } from 'zod';
import type { Texts } from '../../languages/texts';

export interface Prompt<Value> {
  system: string;
  content: string;
  schema: z.ZodType<Value>;
  /** How long the model thinks. Its own default, high, is too slow for someone who is waiting. */
  effort: 'low' | 'medium';
}

export type FailureKind = keyof Texts['claude']['failures'];

export type Answer<Value> = { value: Value } | { failure: FailureKind };
