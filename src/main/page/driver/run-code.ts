import type { Page } from 'playwright-core';
import * as runtime from '../../../runtime';
import { awaitedIn, Code, wordsPattern, type Expression } from '../../../shared/code/code';
import { recipeCall, type Recipe } from '../../../shared/recipe';
import { resolveAddress, resolveText, type Values } from '../../../shared/text';

type Callable = (...args: unknown[]) => unknown;

/** Does what the printed form of `code` does. The names of methods and helpers come from our source, never from a step. */
export function valueOfCode<T>(
  code: Code<T>,
  page: Page | undefined,
  values: Values,
  results = new Map<Expression, unknown>(),
  helpers: object = {},
): T {
  const member = (owner: unknown, name: string): unknown => Reflect.get(owner as object, name);
  const run = (expression: Expression): unknown => {
    switch (expression.kind) {
      case 'page':
        return page;
      case 'literal':
        return expression.value;
      case 'text':
        return resolveText(expression.text, values);
      case 'address':
        return resolveAddress(expression.text, values);
      case 'words':
        return wordsPattern(expression.words);
      case 'list':
        return expression.items.map(run);
      case 'record':
        return Object.fromEntries(expression.fields.map(([name, field]) => [name, run(field)]));
      case 'property':
        return member(run(expression.owner), expression.name);
      case 'method': {
        const owner = run(expression.owner);
        return (member(owner, expression.name) as Callable).apply(owner, expression.args.map(run));
      }
      case 'helper':
        return ((member(helpers, expression.name) ?? member(runtime, expression.name)) as Callable)(
          ...expression.args.map(run),
        );
      case 'callback':
        return () => run(expression.body);
      case 'awaited':
        return results.get(expression);
    }
  };
  return run(code.expression) as T;
}

/** Runs a whole statement, whose arguments may have to be awaited first. `helpers` are those that are loaded on demand. */
export async function runCode(code: Code, page: Page, values: Values, helpers?: object): Promise<unknown> {
  const results = new Map<Expression, unknown>();
  for (const part of awaitedIn(code.expression)) {
    const result = await valueOfCode(new Code(part.promise), page, values);
    results.set(part, part.plus ? Number(result) + part.plus : result);
  }
  return valueOfCode(code, page, values, results, helpers);
}

export const makeUp = (recipe: Recipe, timeZone?: string): string =>
  valueOfCode(recipeCall(recipe, timeZone), undefined, {});
