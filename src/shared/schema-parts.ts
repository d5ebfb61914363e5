import { z } from 'zod';

/** What a part becomes, or nothing when the parts inside it are to be visited. */
type Visit = (part: unknown, schema: z.core.$ZodType) => unknown;

function optionFor(union: z.ZodUnion, data: unknown): z.core.$ZodType | undefined {
  if (!(union instanceof z.ZodDiscriminatedUnion))
    return union.options.find((option) => z.safeParse(option, data).success);
  const key = union.def.discriminator;
  const tag = (data as Record<string, unknown>)[key];
  return union.options.find((option) => {
    const tags = (option as z.ZodObject).shape[key] as z.ZodLiteral | z.ZodEnum;
    return tags instanceof z.ZodLiteral ? tags.value === tag : tags.options.includes(tag as string);
  });
}

/** A copy of `data` with parts replaced. It goes by the schema, so a field that is added there cannot be overlooked. */
export function mapParts<Data>(schema: z.core.$ZodType | undefined, data: Data, visit: Visit): Data {
  if (!schema || data === undefined) return data;
  const replaced = visit(data, schema);
  if (replaced !== undefined) return replaced as Data;
  if (schema instanceof z.ZodOptional) return mapParts(schema.unwrap(), data, visit);
  if (typeof data !== 'object') return data;
  if (schema instanceof z.ZodUnion) return mapParts(optionFor(schema, data), data, visit);
  if (schema instanceof z.ZodArray)
    return (data as unknown[]).map((item) => mapParts(schema.element, item, visit)) as Data;
  const schemaAt = (key: string): z.core.$ZodType | undefined =>
    schema instanceof z.ZodRecord ? schema.valueType : (schema as z.ZodObject<z.ZodRawShape>).shape[key];
  const fields = Object.entries(data as object).map(([key, field]) => [key, mapParts(schemaAt(key), field, visit)]);
  return Object.fromEntries(fields) as Data;
}
