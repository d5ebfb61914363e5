import { z } from 'zod';

/** How many lines of text an outcome keeps of those that came, and of those that went. */
export const MOST_CHANGED_LINES = 8;

/** A JPEG of the page, as a data URL. */
export const pictureSchema = z.string().regex(/^data:image\/jpeg;base64,[A-Za-z0-9+/=]+$/);

/** What could be seen after a step. Replies quote it, and a replay compares with it. */
export const outcomeSchema = z.object({
  url: z.string(),
  title: z.string(),
  headings: z.array(z.string()),
  /** The titles or first words of the dialogs that are open in the page. */
  dialogs: z.array(z.string()),
  /** Alerts, toasts and field errors that appeared during the step, even briefly. */
  notices: z.array(z.object({ text: z.string(), isError: z.boolean() })),
  /** The labels of the visible fields, which tell a form that stayed from one that went. */
  fields: z.array(z.string()),
  /** The state of the field that the step used. A password's value is never kept. */
  field: z.object({ value: z.string().optional(), checked: z.boolean().optional() }).optional(),
  /** The number of rows in each table or list of results. */
  lists: z.array(z.object({ name: z.string(), rows: z.int() })),
  /** The first few lines of visible text that the step brought and removed. */
  text: z.object({ came: z.array(z.string()), went: z.array(z.string()) }).optional(),
  /** What an extraction read. */
  data: z.json().optional(),
  /** The name of the file that the step downloaded. */
  download: z.string().optional(),
  /** The HTTP status of a page that the step loaded, when it is 400 or more. */
  errorStatus: z.int().optional(),
  /** True when an optional step found nothing to act on. */
  skipped: z.boolean().optional(),
  picture: pictureSchema.optional(),
});
export type Outcome = z.infer<typeof outcomeSchema>;
