import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

interface ParamRules {
  required?: string[];
  defaults?: Record<string, string>;
}

/** The params as texts, with defaults filled in. Names every required one that is missing. */
export function requireParams(
  params: Record<string, unknown>,
  { required = [], defaults = {} }: ParamRules,
): Record<string, string> {
  const given = Object.entries(params).filter(([, value]) => /string|number|boolean/.test(typeof value));
  const values = new Map([
    ...Object.entries(defaults),
    ...given.map(([name, value]) => [name, String(value)] as const),
  ]);
  const missing = required.filter((name) => !values.get(name));
  if (missing.length > 0) throw new Error(`Missing required params: ${missing.join(', ')}`);
  return Object.fromEntries(values);
}

/** The values in `params.json` for one test. */
export function readParams(test: string): Record<string, unknown> {
  const file = join(dirname(fileURLToPath(import.meta.url)), '..', 'params.json');
  return (JSON.parse(readFileSync(file, 'utf8')) as Record<string, Record<string, unknown>>)[test] ?? {};
}
