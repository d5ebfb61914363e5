import { z } from 'zod';
import { labelText, locatorText, mapTextsIn, type TextMapper } from './text';

/** One call in a Playwright locator chain. */
const linkSchema = z.discriminatedUnion('by', [
  z.object({
    by: z.literal('role'),
    role: z.string().regex(/^[a-z]+$/),
    name: locatorText.optional(),
    exact: z.boolean().optional(),
  }),
  z.object({
    by: z.enum(['label', 'placeholder', 'text', 'title', 'altText']),
    text: locatorText,
    exact: z.boolean().optional(),
  }),
  z.object({ by: z.literal('testId'), id: z.string() }),
  z.object({ by: z.literal('css'), selector: z.string() }),
  /** Keeps what contains the text; with `exact`, what contains an element whose whole text it is. */
  z.object({ by: z.literal('containing'), text: locatorText, exact: z.boolean().optional() }),
  z.object({ by: z.literal('visible') }),
  /** Counts from 0; -1 is the last. */
  z.object({ by: z.literal('nth'), index: z.int().min(-1) }),
  /** Enters the iframe that the chain has reached. */
  z.object({ by: z.literal('frame') }),
]);
export type Link = z.infer<typeof linkSchema>;

/** What an element was like when it was used, so that a replay can find it again after the page changed. */
const fingerprintSchema = z.object({
  tag: z.string(),
  role: z.string().optional(),
  name: labelText.optional(),
  /** What it showed was data, so `name` is its label. */
  isData: z.boolean().optional(),
  /** Attributes that tend to outlast a redesign, such as `name`, `type` and `href`. */
  attributes: z.record(z.string(), labelText),
  /** Texts that identify the row, card or section around it, innermost first. */
  context: z.array(labelText),
  /** It stood in a row of a table or a list, which the first of `context` identifies. */
  inRow: z.boolean().optional(),
  /** The names of the controls next to it. They were there too, so none of them is its replacement. */
  neighbours: z.array(labelText).optional(),
});
export type Fingerprint = z.infer<typeof fingerprintSchema>;

export const targetSchema = z.object({
  chain: z.array(linkSchema).min(1),
  /** What a tester calls the element: "Sign in". */
  label: labelText,
  /** What tells it from its twins: the "Alice" of "Delete in the Alice row". */
  within: labelText.optional(),
  /** The position that the tester gave for it or its row, counted from 0. -1 is the last. */
  ordinal: z.int().optional(),
  /** It is in a list that draws only the rows in view, and may have to be scrolled for. */
  drawnOnScroll: z.boolean().optional(),
  fingerprint: fingerprintSchema.optional(),
});
export type Target = z.infer<typeof targetSchema>;

export const mapTarget = (target: Target, map: TextMapper): Target => mapTextsIn(targetSchema, target, map);

export const hasSameLocator = (a: Target, b: Target): boolean => JSON.stringify(a.chain) === JSON.stringify(b.chain);
