// A large file takes seconds to read, and the window would freeze with the process that it belongs to.
import { CaseFileError, messagesIn } from './errors';
import type { CaseFiles } from './files';
import type { Outcome } from './worker';
import startWorker from './worker?nodeWorker';

const LONGEST_MS = 120_000;

function inThread<Job extends keyof CaseFiles>(job: Job): CaseFiles[Job] {
  const work = (...args: Parameters<CaseFiles[keyof CaseFiles]>): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const worker = startWorker({ workerData: { job, args } });
      const timer = setTimeout(() => void worker.terminate(), LONGEST_MS);
      worker.on('message', (outcome: Outcome) =>
        'value' in outcome ? resolve(outcome.value) : reject(new CaseFileError(outcome.message)),
      );
      worker.on('error', (error: NodeJS.ErrnoException) => error.code !== 'ERR_WORKER_OUT_OF_MEMORY' && reject(error));
      worker.on('exit', () => {
        clearTimeout(timer);
        reject(new CaseFileError(messagesIn(args[2].language).tooSlow));
      });
    });
  return work as CaseFiles[Job];
}

export const inWorker: CaseFiles = {
  readCases: inThread('readCases'),
  readDataRows: inThread('readDataRows'),
  printResults: inThread('printResults'),
};
