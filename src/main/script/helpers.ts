import { tokenizer, tokTypes } from 'acorn';
import runtime from '../../runtime/index?helpers';

const helpers = new Map(Object.entries(runtime.helpers));
const imports = new Map(Object.entries(runtime.imports));

const isConstant = (source: string): boolean => /^const /m.test(source);

/** The names that `source` uses, in the order of their first use. Those of properties, and words in a text, do not count. */
export function namesIn(source: string): string[] {
  const tokens = [...tokenizer(source, { ecmaVersion: 'latest', sourceType: 'module' })];
  const names = tokens.filter(
    (token, index) =>
      token.type === tokTypes.name &&
      tokens[index + 1]?.type !== tokTypes.colon &&
      tokens[index - 1]?.type !== tokTypes.dot,
  );
  return [...new Set(names.map(({ start, end }) => source.slice(start, end)))];
}

export const helpersCalledIn = (source: string): string[] => namesIn(source).filter((name) => helpers.has(name));

/** The source of these helpers and of all that they need, each after its first caller, and their import lines. */
export function inlineHelpers(
  names: string[],
  packages: Record<string, string>,
): { imports: string[]; source: string } {
  const needed = new Set<string>();
  const constants: string[] = [];
  const add = (name: string): void => {
    if (needed.has(name)) return;
    needed.add(name);
    const { uses = [], source = '' } = helpers.get(name) ?? {};
    uses.forEach(add);
    // Unlike a function, a constant has to stand after those that it uses.
    if (isConstant(source)) constants.push(source);
  };
  names.forEach(add);

  const specifiers = new Map<string, string[]>();
  for (const [name, { from, specifier }] of imports) {
    const module = packages[from] ?? from;
    if (needed.has(name)) specifiers.set(module, [...(specifiers.get(module) ?? []), specifier]);
  }
  const isBuiltIn = (module: string): number => Number(module.startsWith('node:'));
  const modules = [...specifiers].sort(([a], [b]) => isBuiltIn(b) - isBuiltIn(a) || a.localeCompare(b));
  const functions = [...needed].flatMap((name) => helpers.get(name)?.source ?? []).filter((one) => !isConstant(one));
  return {
    imports: modules.map(([module, list]) => `import { ${list.sort().join(', ')} } from '${module}';`),
    source: [constants.join('\n'), ...functions].filter(Boolean).join('\n\n'),
  };
}
