import type { Page } from 'playwright-core';
import type * as shared from '../../runtime';
import type * as standalone from '../../runtime/standalone';
import type { Text } from '../text';

/** `settle` is made at the start of each test. */
type Helpers = typeof shared & typeof standalone & { settle: (page: Page) => Promise<unknown> };

/** A Playwright expression as data. The app runs it and the generator prints it, so what ran is what is saved. */
export type Expression =
  | { kind: 'page' }
  | { kind: 'literal'; value: string | number | boolean | undefined }
  | { kind: 'text' | 'address'; text: Text }
  /** Matches these words, which are of the letters A to Z alone, from the start of one and in any case. */
  | { kind: 'words'; words: string[] }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'record'; fields: [string, Expression][] }
  | { kind: 'property'; owner: Expression; name: string }
  | { kind: 'method'; owner: Expression; name: string; args: Expression[] }
  | { kind: 'helper'; name: string; args: Expression[] }
  | { kind: 'callback'; body: Expression }
  /** What `promise` resolves to, with `plus` added. The app runs no callback that holds one. */
  | { kind: 'awaited'; promise: Expression; plus?: number };

/** A value of type `T`, in which any part may be code that gives that part. */
type Argument<T> = Code<T> | (T extends object ? { [Key in keyof T]: Argument<T[Key]> } : T);
type Arguments<F> = F extends (...args: infer List) => unknown
  ? { [Index in keyof List]: Argument<List[Index]> }
  : never;
type Result<F> = F extends (...args: never) => infer Value ? Value : never;

/** An expression whose value is a `T`. It lets the compiler check each call against Playwright's and the helpers' types. */
export class Code<T = unknown> {
  declare readonly value?: T;

  constructor(readonly expression: Expression) {}

  get<Owner, Name extends keyof Owner & string>(this: Code<Owner>, name: Name): Code<Owner[Name]> {
    return new Code({ kind: 'property', owner: this.expression, name });
  }

  call<Owner, Name extends keyof Owner & string>(
    this: Code<Owner>,
    name: Name,
    ...args: Arguments<Owner[Name]>
  ): Code<Result<Owner[Name]>> {
    return new Code({ kind: 'method', owner: this.expression, name, args: argumentList(args) });
  }
}

/** The current tab. */
export const page = new Code<Page>({ kind: 'page' });

export const text = (value: Text): Code<string> => new Code({ kind: 'text', text: value });

/** Like `text`, but a variable is escaped for a URL unless the text starts with it. */
export const address = (value: Text): Code<string> => new Code({ kind: 'address', text: value });

export const wordsPattern = (words: string[]): RegExp => new RegExp(`\\b${words.join('\\s+')}`, 'i');

export const callback = <T>(body: Code<T>): Code<() => T> => new Code({ kind: 'callback', body: body.expression });

export const awaited = <T>(promise: Code<T | Promise<T>>, plus?: number): Code<T> =>
  new Code({ kind: 'awaited', promise: promise.expression, plus });

export const awaitedIn = (part: unknown): (Expression & { kind: 'awaited' })[] =>
  typeof part !== 'object' || part === null
    ? []
    : 'kind' in part && part.kind === 'awaited'
      ? [part as Expression & { kind: 'awaited' }]
      : Object.values(part).flatMap(awaitedIn);

export function helper<Name extends keyof Helpers>(
  name: Name,
  ...args: Arguments<Helpers[Name]>
): Code<Result<Helpers[Name]>> {
  return new Code({ kind: 'helper', name, args: argumentList(args) });
}

/** A call into Playwright Test, whose matchers the compiler does not check. */
export const testCall = <T>(name: 'expect' | 'expectText' | 'test.info', ...args: unknown[]): Code<T> =>
  new Code({ kind: 'helper', name, args: argumentList(args) });

/** Fields that are `undefined` are left out. */
function expressionOf(value: unknown): Expression {
  if (value instanceof Code) return value.expression;
  if (Array.isArray(value)) return { kind: 'list', items: value.map(expressionOf) };
  if (typeof value === 'object' && value !== null) {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return { kind: 'record', fields: fields.map(([name, field]) => [name, expressionOf(field)]) };
  }
  return { kind: 'literal', value: value as string | number | boolean | undefined };
}

/** Drops the empty options at the end, as a person would. */
function argumentList(args: unknown[]): Expression[] {
  const expressions = args.map(expressionOf);
  const isEmpty = (argument: Expression): boolean =>
    (argument.kind === 'literal' && argument.value === undefined) ||
    (argument.kind === 'record' && argument.fields.length === 0);
  return expressions.slice(0, expressions.findLastIndex((argument) => !isEmpty(argument)) + 1);
}
