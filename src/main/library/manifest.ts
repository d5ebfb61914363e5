import path from 'node:path';
import template from '../../../resources/workspace-package.json';
import { createAtomically, writeAtomically } from './atomic';
import { decodeText } from './decode';
import { readIfPresent } from './workspace';

type Json = Record<string, unknown>;

const DEPENDENCY_KEYS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];

/**
 * Gives the folder a `package.json` that installs what the scripts need. An existing one only gains what it lacks,
 * and one that cannot be understood is left alone: it is somebody's work, and the script is good without it.
 */
export async function ensureManifest(folder: string): Promise<void> {
  const file = path.join(folder, 'package.json');
  const bytes = await readIfPresent(file);
  if (!bytes) {
    await createAtomically(file, `${JSON.stringify(template, null, 2)}\n`);
    return;
  }
  const text = decodeText(bytes) ?? '';
  const existing = parseObject(text);
  if (!existing) return;
  const merged = completed(existing);
  if (JSON.stringify(merged) === JSON.stringify(existing)) return;
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const printed = `${JSON.stringify(merged, null, indent)}\n`;
  await writeAtomically(file, text.includes('\r\n') ? printed.replaceAll('\n', '\r\n') : printed);
}

function completed(existing: Json): Json {
  const { dependencies, ...rest } = template;
  const missing = Object.entries(dependencies).filter(
    ([name]) => !DEPENDENCY_KEYS.some((key) => name in (asObject(existing[key]) ?? {})),
  );
  return {
    ...existing,
    ...Object.fromEntries(Object.entries(rest).filter(([key]) => !(key in existing))),
    ...(missing.length > 0 && { dependencies: { ...asObject(existing.dependencies), ...Object.fromEntries(missing) } }),
  };
}

function parseObject(text: string): Json | undefined {
  try {
    return asObject(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function asObject(value: unknown): Json | undefined {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Json) : undefined;
}
