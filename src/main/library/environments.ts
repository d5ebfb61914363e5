import fs from 'node:fs/promises';
import { z } from 'zod';
import { environmentSchema, type Environment } from '../../shared/environment';
import { variableNameSchema } from '../../shared/text';
import { readAddress } from '../parsing/commands/address';
import { writeAtomically } from './atomic';
import { decodeText } from './decode';
import { LibraryError } from './errors';
import { isLabel } from './names';
import { printJson } from './print-record';
import { parseStored } from './results';
import { readIfPresent, type Workspace } from './workspace';

const fileSchema = z.object({ formatVersion: z.literal(1), environments: z.array(environmentSchema) });

/** A damaged file is an error. Taken for an empty one, it would be overwritten. */
export async function readEnvironments(workspace: Workspace): Promise<Environment[]> {
  const bytes = await readIfPresent(workspace.environments);
  const environments = bytes ? parseStored(fileSchema, decodeText(bytes) ?? '')?.environments : [];
  if (!environments) throw new LibraryError({ is: 'brokenEnvironments', path: workspace.environments });
  return environments;
}

/** A base address as it was typed, with its scheme filled in. */
export function readBaseUrl(typed: string): string {
  const address = readAddress(typed.trim());
  if ('problem' in address) throw new LibraryError({ is: 'badBaseUrl', name: typed.replace(/[^/]*@/, '…@') });
  return address.url;
}

function checked({ name, baseUrl, ...rest }: Environment, others: Environment[], secrets: string[]): Environment {
  if (!isLabel(name)) throw new LibraryError({ is: 'badLabel', name });
  if (others.some((other) => other.name.toLowerCase() === name.toLowerCase()))
    throw new LibraryError({ is: 'environmentTaken', name });
  for (const variable of Object.keys(rest.values)) {
    if (!variableNameSchema.safeParse(variable).success) throw new LibraryError({ is: 'badVariable', name: variable });
    if (secrets.includes(variable)) throw new LibraryError({ is: 'secretValue', name: variable });
  }
  return { name, baseUrl: baseUrl.trim() && readBaseUrl(baseUrl), ...rest };
}

/** Puts `environment` in the place of the one called `name`. `secrets` are the variables that may have no value in it. */
export async function changeEnvironment(
  workspace: Workspace,
  { name, environment }: { name?: string; environment?: Environment },
  secrets: string[],
): Promise<void> {
  const others = (await readEnvironments(workspace)).filter((other) => other.name !== name);
  const environments = environment ? [...others, checked(environment, others, secrets)] : others;
  environments.sort((a, b) => a.name.localeCompare(b.name));
  await fs.mkdir(workspace.folder, { recursive: true });
  await writeAtomically(workspace.environments, printJson({ formatVersion: 1, environments }));
}
