import fs from 'node:fs/promises';
import path from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';
import type { Plugin } from 'vite';

const SUFFIX = '?helpers';
const BLANK_LINE = '// (blank line)';

/**
 * `import helpers from './runtime/index?helpers'` gives each top-level declaration of the files in that folder as
 * formatted JavaScript with the names it refers to, so that a script can carry just what it needs.
 */
export function runtimeHelpers(): Plugin {
  return {
    name: 'runtime-helpers',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      const folder = path.dirname(id);
      const names = (await fs.readdir(folder, { recursive: true })).filter((name) => name.endsWith('.ts'));
      const files = names.sort().map((name) => path.join(folder, name));
      for (const file of files) this.addWatchFile(file);
      const modules = await Promise.all(files.map(async (file) => parse(await toJavaScript(file))));
      const statements = modules.flatMap((module) => [...module.statements]);
      const declarations = statements.flatMap(declarationOf);
      const imports = Object.fromEntries(statements.flatMap(packageImportsOf));
      const known = new Set([...declarations.map(({ name }) => name), ...Object.keys(imports)]);
      const helpers = Object.fromEntries(
        declarations.map(({ name, source, names }) => [
          name,
          { source, uses: names.filter((used) => known.has(used)) },
        ]),
      );
      return `export default ${JSON.stringify({ helpers, imports })};`;
    },
  };
}

async function toJavaScript(file: string): Promise<string> {
  // The compiler keeps comments but drops blank lines.
  const source = (await fs.readFile(file, 'utf8')).replace(/\n\r?\n(?= )/g, `\n${BLANK_LINE}\n`);
  const compilerOptions = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  return format(outputText.replaceAll(BLANK_LINE, ''), { parser: 'babel', printWidth: 120, singleQuote: true });
}

const parse = (source: string): ts.SourceFile =>
  ts.createSourceFile('helpers.js', source, ts.ScriptTarget.ESNext, true);

function declarationOf(statement: ts.Statement): { name: string; source: string; names: string[] }[] {
  const declaration = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  if (!declaration || !(ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration))) return [];
  const source = statement
    .getFullText()
    .trim()
    .replace(/^export /m, '');
  return [{ name: declaration.name?.getText() ?? '', source, names: [...new Set(namesIn(statement))] }];
}

/** The identifiers under `node`, apart from the names of properties. */
function namesIn(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isPropertyAccessExpression(node)) return namesIn(node.expression);
  if (ts.isPropertyAssignment(node)) return namesIn(node.initializer);
  const names: string[] = [];
  node.forEachChild((child) => void names.push(...namesIn(child)));
  return names;
}

/** Each imported name as `[local name, { from, specifier }]`. Imports between the helpers' own files need no line. */
function packageImportsOf(statement: ts.Statement): [string, { from: string; specifier: string }][] {
  if (!ts.isImportDeclaration(statement) || !ts.isStringLiteral(statement.moduleSpecifier)) return [];
  const from = statement.moduleSpecifier.text;
  const bindings = statement.importClause?.namedBindings;
  if (from.startsWith('.')) return [];
  if (!bindings || !ts.isNamedImports(bindings)) throw new Error(`Helpers must import from ${from} by name.`);
  return bindings.elements.map((element) => [element.name.text, { from, specifier: element.getText() }]);
}
