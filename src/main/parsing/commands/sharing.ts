// Giving steps a name, and calling them by it.
import { LANGUAGES, patternsOf } from '../../../languages/words';
import { escapeRegExp } from '../../../shared/mask';
import { parametersOf, type Variable } from '../../../shared/recording';
import type { SharedStep } from '../../../shared/shared-step';
import { bareLine } from '../lines';
import { NUMBER, readNumber } from '../numbers';
import type { Command } from './command';

const LONGEST_CALL = 500;
const QUOTED = String.raw`"[^"]*"|“[^”]*”|「[^」]*」|'[^']*'`;

const words = patternsOf('sharing');
const SAVING = LANGUAGES.flatMap(({ sharing }) => sharing.save).map(
  (way) => new RegExp(`^${words.before}?${way.replaceAll('{number}', NUMBER)}(?<name>.+)$`, 'i'),
);
const PIECE = new RegExp(String.raw`${QUOTED}|(?<joint>${words.and}|\s*[,，;；/]\s*)`, 'gi');
const THEN = new RegExp(words.then, 'gi');

const unquote = (text: string): string => (new RegExp(`^(?:${QUOTED})$`).test(text) ? text.slice(1, -1) : text);

export function readSharing(message: string): Command | undefined {
  if (message.length > LONGEST_CALL) return undefined;
  const found = SAVING.map((way) => way.exec(bareLine(message))?.groups).find(Boolean);
  if (!found?.name) return undefined;
  const [from, to = from, last] = [found.from, found.to, found.last].map((one) => (one ? readNumber(one) : undefined));
  return { type: 'share', name: unquote(found.name), from, to, last };
}

export interface Call {
  shared: SharedStep;
  /** As they were said, by parameter. */
  values: Record<string, string>;
  /** The instruction that follows in the same line. */
  rest?: string;
}

function piecesOf(said: string): string[] {
  const joints = [...said.matchAll(PIECE)].filter(({ groups }) => groups?.joint);
  const starts = [0, ...joints.map(({ 0: joint, index }) => index + joint.length)];
  return starts.map((start, at) => said.slice(start, joints[at]?.index).trim());
}

function namedValue(piece: string, { name, description }: Variable): string | undefined {
  const names = [name, name.replace(/[A-Z]/g, ' $&'), description].filter(Boolean).map(escapeRegExp);
  const edge = String.raw`(?:\s*[=:：]\s*|${words.is}|\s+|(?<![\w ])(?![:：=\s])|(?=["“{]))`;
  return new RegExp(`^(?:${names.join('|')})${edge}(.+)$`, 'i').exec(piece)?.[1];
}

/** Nothing unless each word is a parameter's name or its value. `isPlain` lets a bare word be a value. */
function valuesIn(said: string, shared: SharedStep, isPlain: boolean): Call['values'] | undefined {
  const parameters = parametersOf(shared).sort((a, b) => Number(a.secret ?? false) - Number(b.secret ?? false));
  const values: Call['values'] = {};
  const pieces = piecesOf(said);
  for (const piece of pieces) {
    const free = parameters.filter(({ name }) => !Object.hasOwn(values, name));
    const named = free.find((parameter) => namedValue(piece, parameter) !== undefined);
    const value = (named && namedValue(piece, named)) ?? piece;
    const isQuoted = unquote(value) !== value;
    const isMarked = isQuoted || /^\{\w+\}$|[\d@]/.test(value) || said.includes('/');
    const { name } = named ?? free[0] ?? {};
    if (name === undefined || !(isQuoted || /^\S+$/.test(value)) || !(named ?? (isPlain || isMarked))) return undefined;
    values[name] = unquote(value);
  }
  return values;
}

function wholeCall(line: string, shared: SharedStep): Call | undefined {
  const name = `["“「]?${escapeRegExp(bareLine(shared.name)).replaceAll(' ', ' ?')}["”」]?`;
  const forms: [string, boolean][] = [
    [name, true],
    [`${name}[ ,，]*${words.as}(.+)`, true],
    [`${name}(?:[ ,，:：]*${words.with}|[ ,，:：]+)(.+)`, false],
    [`${words.asBefore}(.+?)${words.afterValues}${name}`, true],
    [`${words.withBefore}(.+?)${words.afterValues}${name}`, false],
  ];
  for (const [form, isPlain] of forms) {
    const [whole, said] = new RegExp(`^${words.before}?${form}$`, 'i').exec(line) ?? [];
    const values = whole === undefined ? undefined : said === undefined ? {} : valuesIn(said, shared, isPlain);
    if (values) return { shared, values };
  }
  return undefined;
}

/** The shared step that a line is, or begins with. */
export function readCall(message: string, all: SharedStep[]): Call | undefined {
  const line = bareLine(message);
  const squashed = (text: string): string => bareLine(text).toLowerCase().replaceAll(' ', '');
  const named = all.filter(({ name }) => squashed(line).includes(squashed(name)));
  if (named.length === 0 || line.length > LONGEST_CALL) return undefined;
  const cuts = [...line.matchAll(THEN)].map(({ 0: joint, index }) => [index, index + joint.length]).reverse();
  for (const [end, next] of [[line.length, line.length], ...cuts])
    for (const shared of named.toSorted((a, b) => b.name.length - a.name.length)) {
      const call = wholeCall(line.slice(0, end), shared);
      if (call) return { ...call, rest: line.slice(next) || undefined };
    }
  return undefined;
}
