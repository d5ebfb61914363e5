import { z } from 'zod';
import { environmentSchema, type Environment } from '../../shared/environment';
import { variableNameSchema } from '../../shared/text';
import { readAddress } from '../parsing/commands/address';
import { LibraryError } from './errors';
import { isLabel } from './names';
import { readStored, writeStored } from './stored';
import type { Workspace } from './workspace';

const fileSchema = z.object({ formatVersion: z.literal(1), environments: z.array(environmentSchema) });

export const readEnvironments = async (workspace: Workspace): Promise<Environment[]> =>
  (await readStored(workspace.environments, fileSchema))?.environments ?? [];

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
  await writeStored(workspace.environments, { environments });
}
