import { z } from 'zod';
import { deviceSchema } from '../../../shared/device';
import { outcomeSchema } from '../../../shared/outcome';
import { accessSchema, variableSchema } from '../../../shared/recording';
import { stepSchema } from '../../../shared/step';
import { formatFor, NEWEST_FORMAT } from '../../../shared/step-parts';

/*
 * A draft is a file of JSON lines: a header, then one line for each change. Adding a step appends only that step, so
 * the five-hundredth costs what the first did.
 */

const lineSchema = z.object({ role: z.enum(['user', 'assistant']), content: z.string() });
export type TranscriptLine = z.infer<typeof lineSchema>;

const headerSchema = z.object({
  formatVersion: z.int().min(1).max(NEWEST_FORMAT),
  url: z.string(),
  keepsRecord: z.boolean(),
  /** The name of the saved test that is being added to. */
  editing: z.string().optional(),
  device: deviceSchema.optional(),
  opening: outcomeSchema.optional(),
});
type Header = Omit<z.infer<typeof headerSchema>, 'formatVersion'>;

interface Splice<Item> {
  at: number;
  removed: number;
  added: Item[];
}

const spliceSchema = <Item>(item: z.ZodType<Item>): z.ZodOptional<z.ZodType<Splice<Item>>> =>
  z.object({ at: z.int().min(0), removed: z.int().min(0), added: z.array(item) }).optional();

const changeSchema = z.object({
  steps: spliceSchema(stepSchema),
  variables: spliceSchema(variableSchema),
  transcript: spliceSchema(lineSchema),
  access: accessSchema.optional(),
});
type Change = z.infer<typeof changeSchema>;

export interface Draft extends Header {
  steps: z.infer<typeof stepSchema>[];
  variables: z.infer<typeof variableSchema>[];
  transcript: TranscriptLine[];
  access: z.infer<typeof accessSchema>;
}

function spliceBetween<Item>(before: Item[], after: Item[]): Splice<Item> | undefined {
  const shorter = Math.min(before.length, after.length);
  let at = 0;
  while (at < shorter && before[at] === after[at]) at++;
  let tail = 0;
  while (at + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const splice = { at, removed: before.length - at - tail, added: after.slice(at, after.length - tail) };
  return splice.removed + splice.added.length > 0 ? splice : undefined;
}

function apply<Item>(items: Item[], splice: Splice<Item> | undefined): void {
  if (splice) items.splice(splice.at, splice.removed, ...splice.added);
}

const headerOf = ({ url, keepsRecord, editing, device, opening }: Header): Header => ({
  url,
  keepsRecord,
  editing,
  device,
  opening,
});

const emptyDraft = (header: Header): Draft => ({
  ...headerOf(header),
  steps: [],
  variables: [],
  transcript: [],
  access: {},
});

/** The line that turns `before` into `after`; empty when they are the same. */
export function printChange(before: Draft, after: Draft): string {
  const change: Change = {
    steps: spliceBetween(before.steps, after.steps),
    variables: spliceBetween(before.variables, after.variables),
    transcript: spliceBetween(before.transcript, after.transcript),
    access: before.access === after.access ? undefined : after.access,
  };
  return Object.values(change).some(Boolean) ? `${JSON.stringify(change)}\n` : '';
}

export function printDraft(draft: Draft): string {
  return `${JSON.stringify({ formatVersion: formatFor(draft), ...headerOf(draft) })}\n${printChange(emptyDraft(draft), draft)}`;
}

function parseLine<Schema extends z.ZodType>(schema: Schema, line: string): z.infer<Schema> | undefined {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

/** Reads as far as the file is whole. A line that a power cut tore was never confirmed to the tester. */
export function parseDraft(source: string): Draft | undefined {
  const [first = '', ...lines] = source.split('\n');
  const header = parseLine(headerSchema, first);
  if (!header) return undefined;
  const draft = emptyDraft(header);
  for (const line of lines) {
    const change = parseLine(changeSchema, line);
    if (!change) break;
    apply(draft.steps, change.steps);
    apply(draft.variables, change.variables);
    apply(draft.transcript, change.transcript);
    draft.access = change.access ?? draft.access;
  }
  return draft;
}
