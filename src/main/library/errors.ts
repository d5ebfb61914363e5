import { TEXTS } from '../../languages/texts';
import type { Language } from '../../shared/language';
import { errorCode } from './atomic';

/** Why a file is not a usable record. */
export type Defect =
  | { is: 'empty' | 'encoding' | 'notRecord' | 'cutOff' | 'unreadable' }
  | { is: 'tooLarge' | 'tooDeep' | 'tooManySteps' | 'tooManyMessages'; limit: number }
  | { is: 'notJson'; line?: number }
  | { is: 'missingKey' | 'badValue'; where: string }
  | { is: 'notWebAddress'; url: string }
  | { is: 'unknownVariable'; name: string }
  | { is: 'newerFormat' };

export type Problem =
  | { is: 'unwritable' | 'diskFull' | 'vanished' | 'notFolder' | 'notEmpty' | 'brokenFile'; path: string }
  | { is: 'fileSystem'; path: string; detail: string }
  | { is: 'broken'; name: string; defect: Defect }
  | { is: 'noTest' | 'noRecord' | 'noScript' | 'noSteps' | 'nameTaken' | 'badName' | 'noTrash'; name: string }
  | { is: 'noLogin' | 'brokenLogin' | 'expiredLogin'; name: string }
  | { is: 'noTag' | 'badLabel' | 'noEnvironment' | 'environmentTaken' | 'badBaseUrl'; name: string }
  | { is: 'badVariable' | 'secretValue' | 'staleRepair'; name: string };

/** A failure that the tester is told about. Its `message` is the English wording. */
export class LibraryError extends Error {
  constructor(
    readonly problem: Problem,
    options?: ErrorOptions,
  ) {
    super(explainProblem(problem, 'en'), options);
  }
}

const PROBLEM_BY_CODE: Record<string, 'unwritable' | 'diskFull' | 'vanished' | 'notFolder'> = {
  EACCES: 'unwritable',
  EPERM: 'unwritable',
  EROFS: 'unwritable',
  ENOSPC: 'diskFull',
  EDQUOT: 'diskFull',
  ENOENT: 'vanished',
  ENODEV: 'vanished',
  ESTALE: 'vanished',
  ENOTDIR: 'notFolder',
  EEXIST: 'notFolder',
};

/** Runs work on the files in `folder`, and turns the system's error codes into causes. */
export async function inFolder<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    const is = PROBLEM_BY_CODE[code];
    throw new LibraryError(is ? { is, path: folder } : { is: 'fileSystem', path: folder, detail: code }, {
      cause: error,
    });
  }
}

/** One or two plain sentences for any error that the library let through. */
export function explainLibraryError(error: unknown, language: Language): string {
  if (error instanceof LibraryError) return explainProblem(error.problem, language);
  return TEXTS[language].library.unexpected(error instanceof Error ? error.message : String(error));
}

export function explainDefect(defect: Defect, language: Language): string {
  const texts = TEXTS[language].library.defects;
  if ('limit' in defect) return texts[defect.is](defect.limit);
  if ('where' in defect) return texts[defect.is](defect.where);
  if (defect.is === 'notJson') return texts.notJson(defect.line);
  if (defect.is === 'notWebAddress') return texts.notWebAddress(defect.url);
  if (defect.is === 'unknownVariable') return texts.unknownVariable(defect.name);
  return texts[defect.is];
}

function explainProblem(problem: Problem, language: Language): string {
  const texts = TEXTS[language].library.problems;
  if (problem.is === 'broken') return texts.broken(problem.name, explainDefect(problem.defect, language));
  if (problem.is === 'fileSystem') return texts.fileSystem(problem.path, problem.detail);
  return texts[problem.is]('path' in problem ? problem.path : problem.name);
}
