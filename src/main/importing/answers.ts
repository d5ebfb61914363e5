// What the tester has shown lines of test cases to mean, for each site.
import path from 'node:path';
import { z } from 'zod';
import type { LineRole } from '../../shared/importing';
import { variableSchema } from '../../shared/recording';
import { stepSchema } from '../../shared/step';
import { hashOf } from '../library/notes';
import { readStored, writeStored } from '../library/stored';
import type { Workspace } from '../library/workspace';
import { lineKey } from '../parsing/lines';

/** One line may mean other things on other pages. */
const MOST_FOR_A_LINE = 5;

const answerSchema = z.object({
  key: z.string(),
  url: z.string(),
  /** None where the tester has confirmed the line, or left it out. */
  steps: z.array(stepSchema),
  variables: z.array(variableSchema),
  /** The variables that stand for test data, with the name that the data has in a case. */
  fromData: z.record(z.string(), z.string()).optional(),
  /** The saved login that a precondition stands for. */
  login: z.string().optional(),
});
export type Answer = z.infer<typeof answerSchema>;
const fileSchema = z.object({ formatVersion: z.literal(1), answers: z.array(answerSchema) });

const fileIn = ({ imports }: Workspace): string => path.join(imports, 'answers.json');

/** The same words ask for a step in one column and for a check in the other. A line may hold a password. */
export const keyOf = (text: string, role: LineRole): string =>
  hashOf(`${role === 'note' ? 'before' : role} ${lineKey(text)}`).slice(0, 16);

const readAll = async (workspace: Workspace): Promise<Answer[]> =>
  (await readStored(fileIn(workspace), fileSchema))?.answers ?? [];

const isFor = (url: string, answer: Answer): boolean =>
  URL.canParse(answer.url) && new URL(answer.url).host === new URL(url).host;

/** The newest come first. */
export const readAnswers = async (workspace: Workspace, url: string): Promise<Answer[]> =>
  (await readAll(workspace)).filter((answer) => isFor(url, answer));

export async function addAnswers(workspace: Workspace, added: Answer[]): Promise<void> {
  const counts = new Map<string, number>();
  const answers = [...added, ...(await readAll(workspace))].filter(({ key, url }) => {
    const count = (counts.get(key + url) ?? 0) + 1;
    return counts.set(key + url, count) && count <= MOST_FOR_A_LINE;
  });
  await writeStored(fileIn(workspace), { answers }, { isPrivate: true });
}

export async function forgetAnswers(workspace: Workspace, url: string, keys: string[]): Promise<void> {
  const answers = (await readAll(workspace)).filter((answer) => !isFor(url, answer) || !keys.includes(answer.key));
  await writeStored(fileIn(workspace), { answers }, { isPrivate: true });
}
