import fs from 'node:fs/promises';
import path from 'node:path';
import { timeStamp } from './names';
import { createNumbered, namesIn, type Workspace } from './workspace';

const KEPT_REPORTS = 50;
/** The report of a replay begins with its test's name, and the app puts no underscore in one. */
const RUN_REPORT = /^run_\d{4}-\d\d-\d\d-\d{6}(?:-\d+)?$/;

/** Reserves the file for the report of a run, and deletes the oldest beyond the limit. One that was renamed stays. */
export async function beginRunReport({ reports }: Workspace): Promise<string> {
  const earlier = (await namesIn(reports, '.html')).filter((name) => RUN_REPORT.test(name));
  earlier.sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  for (const name of earlier.slice(KEPT_REPORTS - 1)) await fs.rm(path.join(reports, `${name}.html`), { force: true });
  return createNumbered(reports, `run_${timeStamp()}`, '.html', '');
}
