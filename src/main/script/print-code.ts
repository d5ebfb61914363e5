import { awaitedIn, wordsPattern, type Expression } from '../../shared/code/code';
import { propertyKey, quote } from './quote';

const LINE_WIDTH = 120;

export const indent = (lines: string[], depth = 1): string[] =>
  lines.map((line) => (line === '' ? '' : '  '.repeat(depth) + line));

const arrowFor = (body: Expression): string => `${awaitedIn(body).length > 0 ? 'async ' : ''}() =>`;

/** An expression on one line. */
export function printExpression(expression: Expression): string {
  const all = (items: Expression[]): string => items.map(printExpression).join(', ');
  switch (expression.kind) {
    case 'page':
      return 'page';
    case 'literal':
      return typeof expression.value === 'string' ? quote(expression.value) : String(expression.value);
    case 'text':
      return quote(expression.text);
    case 'address':
      return quote(expression.text, { isAddress: true });
    case 'words':
      return String(wordsPattern(expression.words));
    case 'list':
      return `[${all(expression.items)}]`;
    case 'record':
      return `{ ${expression.fields.map(([name, field]) => `${propertyKey(name)}: ${printExpression(field)}`).join(', ')} }`;
    case 'property':
      return `${printExpression(expression.owner)}.${expression.name}`;
    case 'method':
      return `${printExpression(expression.owner)}.${expression.name}(${all(expression.args)})`;
    case 'helper':
      return `${expression.name}(${all(expression.args)})`;
    case 'callback':
      return `${arrowFor(expression.body)} ${printExpression(expression.body)}`;
    case 'awaited': {
      const { promise, plus = 0 } = expression;
      const value = `await ${printExpression(promise)}`;
      return plus === 0 ? value : `(${value}) ${plus < 0 ? '-' : '+'} ${String(Math.abs(plus))}`;
    }
  }
}

/** `before`, the expression and `after`, broken over lines as a formatter would when one is too long at this `depth`. */
export function printWrapped(before: string, expression: Expression, after: string, depth: number): string[] {
  const line = before + printExpression(expression) + after;
  if (line.length + depth * 2 <= LINE_WIDTH) return [line];

  const each = (items: Expression[]): string[] =>
    indent(items.flatMap((item) => printWrapped('', item, ',', depth + 1)));
  const [root, calls] = unchain(expression);
  // A short subject stays with its `expect`, and the matcher's arguments go on lines of their own.
  if (expression.kind === 'method' && root.kind === 'helper' && expression.args.length > 0) {
    const start = `${before}${printExpression(expression.owner)}.${expression.name}(`;
    if (start.length + depth * 2 <= LINE_WIDTH) return [start, ...each(expression.args), `)${after}`];
  }
  if (root.kind === 'helper') return [`${before}${root.name}(`, ...each(root.args), `)${calls.join('')}${after}`];
  if (root.kind === 'callback')
    return [before + arrowFor(root.body), ...indent(printWrapped('', root.body, after, depth + 1))];
  if (root.kind === 'awaited' && !root.plus) return printWrapped(`${before}await `, root.promise, after, depth);
  if (root.kind === 'list') return [`${before}[`, ...each(root.items), `]${after}`];
  if (calls.length < 2) return [line];
  const chain = calls.map((call, index) => (index === calls.length - 1 ? call + after : call));
  return [before + printExpression(root), ...indent(chain)];
}

/** An object of fields that are printed already, on one line if that fits. */
export function printFields(before: string, fields: string[], after: string, depth: number): string[] {
  const line = `${before}{ ${fields.join(', ')} }${after}`;
  if (line.length + depth * 2 <= LINE_WIDTH) return [line];
  return [`${before}{`, ...fields.map((field) => `  ${field},`), `}${after}`];
}

/** Splits `a.b(c).d` into `a` and its printed links. */
function unchain(expression: Expression): [Expression, string[]] {
  if (expression.kind !== 'method' && expression.kind !== 'property') return [expression, []];
  const [root, calls] = unchain(expression.owner);
  return [root, [...calls, printExpression(expression).slice(printExpression(expression.owner).length)]];
}
