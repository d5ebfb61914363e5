// Steps that have a name. A test that uses them holds a marked copy, so its record and its script stand alone.
import { z } from 'zod';
import { variableSchema } from './recording';
import { stepSchema, type Step } from './step';
import { mapTexts } from './step-parts';
import { partsOf, type Text, type TextPart } from './text';

export const sharedStepSchema = z.object({
  name: z.string(),
  /** The address of the recording that it was taken from. */
  url: z.string(),
  steps: z.array(stepSchema).min(1),
  variables: z.array(variableSchema),
});
export type SharedStep = z.infer<typeof sharedStepSchema>;

/** What takes the place of each variable of a shared step. */
export type Given = Record<string, Text>;

/** One use of a shared step, in the steps `from` up to `to`. */
export interface Use {
  name: string;
  from: number;
  to: number;
  given: Given;
}

/** A use that has lost or gained a step, or had one edited, has become the test's own and is left out. */
export function usesIn(steps: Step[]): Use[] {
  const uses: Use[] = [];
  for (const [from, { shared }] of steps.entries()) {
    if (!shared || steps[from - 1]?.shared?.use === shared.use) continue;
    const own = steps.slice(from, from + shared.size).filter((step) => step.shared?.use === shared.use);
    const given = Object.fromEntries(own.flatMap((step) => Object.entries(step.shared?.given ?? {})));
    if (own.length === shared.size) uses.push({ name: shared.name, from, to: from + shared.size, given });
  }
  return uses;
}

/** The step with all of `given` in place of its variables at once. */
export const withGiven = (step: Step, given: Given): Step =>
  mapTexts(step, (text, kind) => {
    const parts = partsOf(text).flatMap((part, index): TextPart[] => {
      const value = typeof part !== 'string' && Object.hasOwn(given, part.variable) ? given[part.variable] : undefined;
      if (value === undefined) return [part];
      const isEscaped = kind === 'url' && index > 0;
      return partsOf(value).map((one) => (isEscaped && typeof one === 'string' ? encodeURIComponent(one) : one));
    });
    return parts.every((part) => typeof part === 'string') ? parts.join('') : parts;
  });
