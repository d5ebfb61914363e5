import { z } from 'zod';
import { targetSchema as target } from './target';
import { textSchema as text, variableNameSchema } from './text';

const not = z.boolean().optional();
/** A point of an element, in pixels from its top left corner. Without it the mouse goes to the middle. */
const position = z.object({ x: z.number(), y: z.number() }).optional();
const match = z.enum(['contains', 'equals']);

/** Something that is true of the page or not. Checks and waits share it. */
const conditionSchema = z.discriminatedUnion('is', [
  /** The text can be seen in the page, or inside `target`. */
  z.object({ is: z.literal('shown'), text, target: target.optional(), not }),
  /** The text appeared since the last action and may be gone already, as a toast is. */
  z.object({ is: z.literal('announced'), text }),
  z.object({ is: z.enum(['visible', 'checked', 'enabled']), target, not }),
  z.object({ is: z.enum(['text', 'value']), target, text, match, not }),
  z.object({ is: z.enum(['url', 'title']), text, match, not }),
  z.object({
    is: z.literal('count'),
    target,
    count: z.int().min(0),
    compare: z.enum(['exactly', 'atLeast', 'atMost']),
  }),
]);
export type Condition = z.infer<typeof conditionSchema>;

/** Where returned data comes from. */
const sourceSchema = z.discriminatedUnion('of', [
  z.object({ of: z.enum(['title', 'url']) }),
  /** With `after`, only the rest of the line that follows this label inside the element. */
  z.object({ of: z.literal('text'), target, after: text.optional() }),
  /** For `list` and `count` the target matches every item. */
  z.object({ of: z.enum(['value', 'checked', 'list', 'count']), target }),
  /** Rows as objects keyed by heading. `target` holds both headings and rows, which may be two tables. */
  z.object({
    of: z.literal('table'),
    target,
    columns: z.array(z.string()).optional(),
    /** One row only: by position (-1 is the last), or by a text in it. */
    row: z.union([z.int().min(-1), z.object({ containing: text })]).optional(),
  }),
  /** One column of a table, as a list. */
  z.object({ of: z.literal('column'), target, column: z.string() }),
]);
export type Source = z.infer<typeof sourceSchema>;

export const actionSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('goto'), url: text }),
  z.object({ type: z.enum(['back', 'forward', 'reload', 'closeTab']) }),
  /** Tabs count from 0 in the order they were opened. */
  z.object({ type: z.literal('switchTab'), index: z.int().min(0) }),
  z.object({
    type: z.enum(['click', 'doubleClick', 'rightClick', 'hover', 'clear', 'scrollTo']),
    target,
    /** The element is animated without end, so the mouse does not wait for it to come to rest. */
    moving: z.boolean().optional(),
    /** Where a click lands on a slider or a canvas. */
    position,
    /** The order that a click on a column's heading is for. */
    sorts: z.enum(['ascending', 'descending']).optional(),
  }),
  z.object({
    type: z.literal('fill'),
    target,
    value: text,
    /** How much more or less than before the value was asked to be. */
    by: z.number().optional(),
    /** For forms that react only to real keys. */
    keyByKey: z.boolean().optional(),
    /** For fields that take their value only when they lose focus. */
    thenLeave: z.boolean().optional(),
    /** Typing opens a calendar, which would stay over the next field. */
    opensCalendar: z.boolean().optional(),
  }),
  /** A native `select`, by the labels of its options. */
  z.object({ type: z.literal('select'), target, options: z.array(text).min(1) }),
  /** A dropdown built by the site: opened unless `option` already shows, narrowed with `search`, then chosen from. */
  z.object({
    type: z.literal('pick'),
    target,
    option: target,
    search: text.optional(),
    /** The option opens a further list, so the dropdown has no new value yet. */
    leadsOn: z.boolean().optional(),
  }),
  /** `target` is what a person clicks: the control itself, or the visible stand-in of a hidden input. */
  z.object({
    type: z.literal('setChecked'),
    target,
    checked: z.boolean(),
    /** The target proved to be an ordinary input, which Playwright's own `check` can handle. */
    plain: z.boolean().optional(),
  }),
  /** `keys` as Playwright spells them: `Enter`, `ControlOrMeta+a`. With no target they go to what has focus. */
  z.object({ type: z.literal('press'), keys: z.string(), target: target.optional() }),
  z.object({ type: z.literal('drag'), target, destination: target, position }),
  z.object({ type: z.literal('scroll'), direction: z.enum(['up', 'down', 'top', 'bottom']) }),
  /** `target` is a file input, or a button that opens one. Paths are absolute. */
  z.object({ type: z.literal('upload'), target, files: z.array(text).min(1) }),
  z.object({ type: z.literal('pause'), seconds: z.number().positive() }),
  z.object({ type: z.literal('wait'), condition: conditionSchema, seconds: z.number().positive() }),
  z.object({ type: z.literal('check'), condition: conditionSchema }),
  z.object({ type: z.literal('extract'), name: variableNameSchema, source: sourceSchema }),
]);
export type Action = z.infer<typeof actionSchema>;
