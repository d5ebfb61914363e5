import type { z } from 'zod';
import { recordFileSchema, type RecordFile } from '../../shared/record';
import type { Recording } from '../../shared/recording';
import { NEWEST_FORMAT, variablesIn } from '../../shared/step-parts';
import { showText } from '../../shared/text';
import { decodeText } from './decode';
import { LibraryError, type Defect } from './errors';

export const RECORD_LIMITS = { megabytes: 64, depth: 64, steps: 5000, messages: 50_000 };

export interface ParsedRecord {
  /** The file's content, with the keys that this version does not know. */
  file: RecordFile;
  /** Missing in a record with only the five basic keys. */
  recording?: Recording;
}

export const isWebAddress = (url: string): boolean => URL.canParse(url) && /^https?:$/.test(new URL(url).protocol);

export function checkRecordSize(name: string, bytes: number): void {
  if (bytes > RECORD_LIMITS.megabytes * 2 ** 20) throw broken(name, { is: 'tooLarge', limit: RECORD_LIMITS.megabytes });
}

/** Reads a record from a file's bytes or from pasted text. Throws a `LibraryError` that names the defect. */
export function parseRecord(name: string, content: Uint8Array | string): ParsedRecord {
  checkRecordSize(name, content.length);
  const data = parseJson(name, content);
  const shapeDefect = defectOfShape(data);
  if (shapeDefect) throw broken(name, shapeDefect);
  const parsed = recordFileSchema.safeParse(data, { reportInput: true });
  if (!parsed.success) throw broken(name, defectOfIssue(parsed.error.issues[0]));

  const file = { ...parsed.data, targetUrl: parsed.data.targetUrl.trim() };
  const { targetUrl: url, steps, variables = [], access, device, opening, testCase, dataRows } = file;
  if (!isWebAddress(url)) throw broken(name, { is: 'notWebAddress', url: url.slice(0, 80) });
  if (!steps) return { file };
  const recording = { url, steps, variables, access, device, opening, testCase, dataRows };
  const stepDefect = defectOfSteps(recording);
  if (stepDefect) throw broken(name, stepDefect);
  return { file, recording };
}

const broken = (name: string, defect: Defect): LibraryError => new LibraryError({ is: 'broken', name, defect });

function parseJson(name: string, content: Uint8Array | string): unknown {
  const decoded = typeof content === 'string' ? content : decodeText(content);
  if (decoded === undefined) throw broken(name, { is: 'encoding' });
  // Chat tools wrap a record in a code fence, and people copy the fence with it.
  const text = decoded.replace(/^\uFEFF/, '').trimEnd();
  const json = text.trimStart().startsWith('```') ? text.replace(/^\s*```\w*/, '').replace(/```$/, '') : text;
  if (json === '') throw broken(name, { is: 'empty' });
  try {
    return JSON.parse(json);
  } catch (error) {
    const message = error instanceof Error ? error.message : '';
    const position = positionIn(json, message);
    if (message.includes('end of JSON') || position >= json.length) throw broken(name, { is: 'cutOff' });
    const line = Number.isNaN(position) ? undefined : json.slice(0, position).split('\n').length;
    throw broken(name, { is: 'notJson', line });
  }
}

/** For an unexpected token the engine gives no position, but quotes up to ten characters on each side of it. */
function positionIn(json: string, message: string): number {
  const [, token = '', dots, quote] =
    /^Unexpected token '(.)', (\.{3})?"(.*)"(?:\.{3})? is not valid/s.exec(message) ?? [];
  if (quote === undefined) return Number(/position (\d+)/.exec(message)?.[1]);
  return json.indexOf(quote) + (dots ? 10 : quote.indexOf(token));
}

/** What is cheap to refuse before the schema walks the data. */
function defectOfShape(data: unknown): Defect | undefined {
  if (typeof data !== 'object' || data === null || !('targetUrl' in data || 'messages' in data)) {
    return { is: 'notRecord' };
  }
  const { formatVersion, steps, messages } = data as Record<string, unknown>;
  const { depth, steps: mostSteps, messages: mostMessages } = RECORD_LIMITS;
  if (typeof formatVersion === 'number' && formatVersion > NEWEST_FORMAT) return { is: 'newerFormat' };
  if (Array.isArray(steps) && steps.length > mostSteps) return { is: 'tooManySteps', limit: mostSteps };
  if (Array.isArray(messages) && messages.length > mostMessages) return { is: 'tooManyMessages', limit: mostMessages };
  return isDeeperThan(depth, data) ? { is: 'tooDeep', limit: depth } : undefined;
}

function isDeeperThan(levels: number, data: unknown): boolean {
  if (typeof data !== 'object' || data === null) return false;
  return levels === 0 || Object.values(data).some((value) => isDeeperThan(levels - 1, value));
}

function defectOfIssue(issue: z.core.$ZodIssue | undefined): Defect {
  if (!issue) return { is: 'notRecord' };
  const where = issue.path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .slice(1);
  return { is: issue.input === undefined ? 'missingKey' : 'badValue', where };
}

function defectOfSteps({ steps, variables }: Recording): Defect | undefined {
  const unknown = new Set<string>();
  for (const step of steps) {
    const { action } = step;
    if (action.type === 'goto' && typeof action.url === 'string' && !isWebAddress(action.url)) {
      return { is: 'notWebAddress', url: showText(action.url).slice(0, 80) };
    }
    for (const name of variablesIn(step)) unknown.add(name);
  }
  for (const { name } of variables) unknown.delete(name);
  const [name] = unknown;
  return name === undefined ? undefined : { is: 'unknownVariable', name };
}
