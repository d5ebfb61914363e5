// How a value that differs at each run is made.
import { z } from 'zod';
import { helper, type Code } from './code/code';
import { languageSchema } from './language';

export const LONGEST_MADE_UP = 100_000;

/** How far a date lies from the day of the run. */
export const shiftSchema = z.object({ days: z.int().optional(), months: z.int().optional() });
export type Shift = z.infer<typeof shiftSchema>;

export const recipeSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.enum(['email', 'name', 'phone', 'digits', 'text', 'password']),
    length: z.int().min(1).max(LONGEST_MADE_UP).optional(),
    language: languageSchema.optional(),
  }),
  z.object({ kind: z.literal('number'), min: z.number(), max: z.number(), step: z.number().positive().optional() }),
  z.object({ kind: z.literal('date'), ...shiftSchema.shape, format: z.string().max(40).optional() }),
]);
export type Recipe = z.infer<typeof recipeSchema>;

const MAKERS = {
  email: 'randomEmail',
  name: 'randomName',
  phone: 'randomPhone',
  digits: 'randomDigits',
  text: 'randomText',
  password: 'randomPassword',
} as const;

export function recipeCall(recipe: Recipe, timeZone?: string): Code<string> {
  if (recipe.kind === 'date')
    return helper('dateFromToday', { days: recipe.days, months: recipe.months, timeZone }, recipe.format);
  if (recipe.kind === 'number') return helper('randomNumber', { min: recipe.min, max: recipe.max, step: recipe.step });
  return helper(MAKERS[recipe.kind], { length: recipe.length, language: recipe.language });
}
