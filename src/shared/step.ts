import { z } from 'zod';
import { actionSchema } from './action';
import { languageSchema } from './language';
import { outcomeSchema } from './outcome';
import { valueText, variableNameSchema } from './text';

const dialogAnswerSchema = z.object({
  kind: z.enum(['alert', 'confirm', 'prompt', 'beforeunload']),
  accept: z.boolean(),
  /** What was typed into a prompt. */
  text: valueText.optional(),
});
export type DialogAnswer = z.infer<typeof dialogAnswerSchema>;

/** What an action set off, which the script must be ready for before it acts. */
export const signalsSchema = z.object({
  /** Tabs opened or closed by themselves after the step before: this one runs in tab `index` once `of` are open. */
  tab: z.object({ index: z.int().min(0), of: z.int().min(1) }).optional(),
  opensTab: z.boolean().optional(),
  closesTab: z.boolean().optional(),
  downloads: z.boolean().optional(),
  dialogs: z.array(dialogAnswerSchema).optional(),
});
export type Signals = z.infer<typeof signalsSchema>;

/** Marks a step as one of the `size` that make up a use of a shared step. */
const sharedMarkSchema = z.object({
  name: z.string(),
  use: z.string(),
  size: z.int().min(1),
  /** What stands in this step for each variable of the shared step. */
  given: z.record(variableNameSchema, valueText),
});

export const stepSchema = z.object({
  id: z.string(),
  action: actionSchema,
  /** The language of its description, which is derived from the action. */
  language: languageSchema,
  /** Skipped when its target is not there. */
  optional: z.boolean().optional(),
  /** Where the page listened for it. A page may be drawn before its scripts are at work, so the step waits for that. */
  listening: z.enum(['element', 'container', 'document']).optional(),
  /** It follows an optional click, whose popup may come late and get in its way. */
  afterPopup: z.boolean().optional(),
  signals: signalsSchema.optional(),
  shared: sharedMarkSchema.optional(),
  outcome: outcomeSchema.optional(),
  /** Edited, and not performed since. */
  untried: z.boolean().optional(),
  /** Recorded after an undo, a deletion or a move, so the page was not as the step before it had left it. */
  afterUndo: z.boolean().optional(),
});
export type Step = z.infer<typeof stepSchema>;
