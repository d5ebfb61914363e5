import type { Page } from 'playwright-core';
import * as runtime from '../../../runtime';
import type { Code, Expression } from '../../../shared/code/code';
import { resolveAddress, resolveText, type Values } from '../../../shared/text';

type Callable = (...args: unknown[]) => unknown;

/** Does what the printed form of `code` does. The names of methods and helpers come from our source, never from a step. */
export function runCode<T>(code: Code<T>, page: Page, values: Values): T {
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
        return (member(runtime, expression.name) as Callable)(...expression.args.map(run));
      case 'callback':
        return () => run(expression.body);
    }
  };
  return run(code.expression) as T;
}
