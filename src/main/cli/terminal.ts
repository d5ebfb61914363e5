import { styleText } from 'node:util';
import type { TestProgress } from '../../shared/results';

const COLOURS = {
  passed: 'green',
  failed: 'red',
  repaired: 'yellow',
  unsteady: 'yellow',
  differed: 'yellow',
  skipped: 'yellow',
  waiting: 'gray',
  running: 'gray',
} as const;

/** A page's text must not move the cursor, set a colour or begin a line that a CI server takes for a command. */
export const plain = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');

export const coloured = (status: TestProgress['status'], text: string): string =>
  process.stderr.isTTY && process.stderr.hasColors()
    ? styleText(COLOURS[status], text, { validateStream: false })
    : text;

/** Standard output is kept for the result. */
export const tell = (line: string): void => void process.stderr.write(`${line}\n`);

/** Resolves once a pipe has taken it all, so that the program may exit. */
export const print = (text: string): Promise<void> =>
  new Promise((resolve) => process.stdout.write(`${text}\n`, () => resolve()));

export const printJson = (data: object): Promise<void> => print(JSON.stringify(data, null, 2));
