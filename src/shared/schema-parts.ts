import type { z } from 'zod';

/** What a part becomes, or nothing when the parts inside it are to be visited. */
type Visit = (part: unknown, schema: z.ZodType) => unknown;

const optionsByTag = new WeakMap<z.ZodType, Map<unknown, z.ZodType>>();

function optionFor(union: z.ZodUnion<z.ZodType[]>, data: Record<string, unknown>): z.ZodType | undefined {
  const { discriminator } = union.def as { discriminator?: string };
  const tag = discriminator && data[discriminator];
  const known = optionsByTag.get(union) ?? new Map<unknown, z.ZodType>();
  const fits = (option: z.ZodType): boolean =>
    discriminator
      ? (option as z.ZodObject<Record<string, z.ZodType>>).shape[discriminator]?.safeParse(tag).success === true
      : option.safeParse(data).success;
  const option = known.get(tag) ?? union.options.find(fits);
  if (discriminator && option) optionsByTag.set(union, known.set(tag, option));
  return option;
}

/** A copy of `data` with parts replaced. It goes by the schema, so a field that is added there cannot be overlooked. */
export function mapParts(schema: z.ZodType | undefined, data: unknown, visit: Visit): unknown {
  if (!schema || data === undefined) return data;
  const replaced = visit(data, schema);
  if (replaced !== undefined) return replaced;
  const { type } = schema.def;
  if (type === 'optional') return mapParts((schema as z.ZodOptional<z.ZodType>).unwrap(), data, visit);
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data) && type === 'array')
    return data.map((item) => mapParts((schema as z.ZodArray<z.ZodType>).element, item, visit));
  const fields: Record<string, unknown> = { ...data };
  if (type === 'union') return mapParts(optionFor(schema as z.ZodUnion<z.ZodType[]>, fields), data, visit);
  const { shape, valueType } = schema.def as { shape?: Record<string, z.ZodType>; valueType?: z.ZodType };
  for (const [key, field] of Object.entries(fields)) fields[key] = mapParts(valueType ?? shape?.[key], field, visit);
  return fields;
}
