// Does one job of `caseFiles` in a thread of its own.
import { parentPort, workerData } from 'node:worker_threads';
import { caseFiles, type CaseFiles } from './files';

export type Outcome = { value: unknown } | { message: string };

const { job, args } = workerData as { job: keyof CaseFiles; args: unknown[] };
const work = caseFiles[job] as (...given: unknown[]) => Promise<unknown>;
const send = (outcome: Outcome): void => parentPort?.postMessage(outcome);

work(...args).then(
  (value) => send({ value }),
  (error: Error) => send({ message: error.message }),
);
