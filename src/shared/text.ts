import { z } from 'zod';
import { mapParts } from './schema-parts';

export const variableNameSchema = z.string().regex(/^[a-z][A-Za-z0-9]*$/);

/** A variable is a parameter of the script, unless it is `perRun`: made up or read from the page in each run. */
const partSchema = z.union([
  z.string(),
  z.object({ variable: variableNameSchema, perRun: z.literal(true).optional() }),
]);
export type TextPart = z.infer<typeof partSchema>;

/** Anything a tester or a page wrote: a literal, or literals and variables in order. */
export type Text = string | TextPart[];

/** `value` is typed, chosen or expected; `locator` finds an element; `label` only describes one. */
export type TextKind = 'value' | 'locator' | 'label' | 'url';
export type TextMapper = (text: Text, kind: TextKind) => Text;

const textKinds = new Map<z.ZodType, TextKind>();

function textSchema(kind: TextKind): z.ZodType<Text> {
  const schema = z.union([z.string(), z.array(partSchema)]);
  textKinds.set(schema, kind);
  return schema;
}

// A field with one of these schemas may hold variables.
export const valueText = textSchema('value');
export const locatorText = textSchema('locator');
export const labelText = textSchema('label');
export const addressText = textSchema('url');

export function mapTextsIn<Data>(schema: z.ZodType<Data>, data: Data, map: TextMapper): Data {
  return mapParts(schema, data, (part, partsSchema) => {
    const kind = textKinds.get(partsSchema);
    return kind && map(part as Text, kind);
  }) as Data;
}

/** The value of each variable, by name. */
export type Values = Readonly<Record<string, string>>;

export const partsOf = (text: Text): TextPart[] => (typeof text === 'string' ? [text] : text);

export function resolveText(text: Text, values: Values): string {
  return partsOf(text)
    .map((part) => {
      if (typeof part === 'string') return part;
      const value = Object.hasOwn(values, part.variable) ? values[part.variable] : undefined;
      if (value === undefined) throw new Error(`The variable ${part.variable} has no value.`);
      return value;
    })
    .join('');
}

/** A variable inside an address is escaped. One that starts it is the address itself, or its site. */
export function resolveAddress(text: Text, values: Values): string {
  const parts = partsOf(text).filter((part) => part !== '');
  const resolved = parts.map((part, index) => {
    const value = resolveText([part], values);
    return typeof part === 'string' || index === 0 ? value : encodeURIComponent(value);
  });
  return resolved.join('');
}

/** The text as people read it, with `{name}` standing for a variable. */
export function showText(text: Text): string {
  return partsOf(text)
    .map((part) => (typeof part === 'string' ? part : `{${part.variable}}`))
    .join('');
}
