import { readDataRows } from './data-rows';
import { readCases } from './read';
import { printResults } from './results';

/** All the slow work on files of cases, done in this thread. */
export const caseFiles = { readCases, readDataRows, printResults };
export type CaseFiles = typeof caseFiles;
