import { tokenizer, tokTypes } from 'acorn';
import runtime from '../../runtime/index?helpers';

const helpers = new Map(Object.entries(runtime.helpers));
const imports = new Map(Object.entries(runtime.imports));

/** The helpers that `source` calls, in the order of their first use. A name inside a string or comment does not count. */
export function helpersCalledIn(source: string): string[] {
  const tokens = [...tokenizer(source, { ecmaVersion: 'latest', sourceType: 'module' })];
  const called = tokens.filter(
    (token, index) =>
      token.type === tokTypes.name &&
      tokens[index + 1]?.type === tokTypes.parenL &&
      tokens[index - 1]?.type !== tokTypes.dot,
  );
  return [...new Set(called.map(({ start, end }) => source.slice(start, end)))].filter((name) => helpers.has(name));
}

/** The source of these helpers and of all that they need, each after its first caller, and their import lines. */
export function inlineHelpers(names: string[], playwright: string): { imports: string[]; source: string } {
  const needed = new Set<string>();
  const add = (name: string): void => {
    if (needed.has(name)) return;
    needed.add(name);
    helpers.get(name)?.uses.forEach(add);
  };
  names.forEach(add);

  const specifiers = new Map<string, string[]>();
  for (const [name, { from, specifier }] of imports) {
    const module = from === 'playwright-core' ? playwright : from;
    if (needed.has(name)) specifiers.set(module, [...(specifiers.get(module) ?? []), specifier]);
  }
  const isBuiltIn = (module: string): number => Number(module.startsWith('node:'));
  const modules = [...specifiers].sort(([a], [b]) => isBuiltIn(b) - isBuiltIn(a) || a.localeCompare(b));
  const sources = [...needed].flatMap((name) => helpers.get(name)?.source ?? []);
  const isConstant = (source: string): number => Number(/^const /m.test(source));
  return {
    imports: modules.map(([module, list]) => `import { ${list.sort().join(', ')} } from '${module}';`),
    source: sources.sort((a, b) => isConstant(b) - isConstant(a)).join('\n\n'),
  };
}
