import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of the main process, each with those that it may import. All may import `runtime`, `shared` and `languages`. */
const LAYERS = {
  parsing: [],
  demo: [],
  script: ['parsing'],
  page: [],
  view: [],
  reader: ['view', 'parsing'],
  claims: ['reader', 'view', 'parsing'],
  finder: ['page', 'claims', 'reader', 'view', 'parsing'],
  library: ['script', 'reader', 'parsing'],
  cases: ['library'],
  runner: ['library', 'page'],
  claude: ['finder', 'reader', 'parsing'],
  live: ['page', 'finder', 'claims', 'reader', 'library', 'parsing'],
  replay: ['live', 'page', 'finder', 'reader', 'library', 'parsing', 'claude'],
  suite: ['replay', 'live', 'page', 'runner', 'library', 'script', 'parsing'],
  importing: ['cases', 'suite', 'live', 'page', 'finder', 'claims', 'view', 'reader', 'library', 'script', 'parsing'],
  session: [
    'importing',
    'cases',
    'live',
    'page',
    'finder',
    'reader',
    'library',
    'parsing',
    'script',
    'claude',
    'replay',
    'suite',
  ],
  cli: ['importing', 'cases', 'suite', 'library', 'runner', 'demo'],
};
const PROCESSES = ['main', 'preload', 'renderer', 'injected'];

const folders = (names, message) => ({ regex: `^(\\.\\./)+(${names.join('|')})/[^?]*$`, message });
const otherProcesses = (own) => ({
  ...folders(
    PROCESSES.filter((name) => name !== own),
    'Code of another process is imported only as types, or through ?injected.',
  ),
  allowTypeImports: true,
});
const noElectron = { regex: '^electron($|/)', message: 'Only the shell and the preload import Electron.' };
const noNode = { regex: '^node:', message: 'This code also runs where there is no Node.' };
const restrict = (files, ...patterns) => ({
  files: [files],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

const importDirection = [
  restrict('src/runtime/**', noElectron, folders([...PROCESSES, 'languages', 'shared'], 'Scripts carry this code.')),
  restrict(
    'src/shared/**',
    noElectron,
    noNode,
    folders([...PROCESSES, 'languages'], 'Shared code depends only on the runtime.'),
  ),
  restrict('src/languages/**', noElectron, noNode, folders(PROCESSES, 'A language depends on no process.')),
  restrict('src/renderer/**', noElectron, noNode, otherProcesses('renderer')),
  restrict('src/injected/**', noElectron, noNode, otherProcesses('injected')),
  restrict('src/preload/**', noNode, otherProcesses('preload')),
  restrict('src/main/**', otherProcesses('main')),
  ...Object.keys(LAYERS).map((layer) => {
    const config = restrict(`src/main/${layer}/**`, noElectron, otherProcesses('main'));
    const except = [layer, ...LAYERS[layer]].map((name) => `./${name}`).concat('./imports.d.ts');
    const zone = { target: `src/main/${layer}`, from: 'src/main', except, message: 'See LAYERS in eslint.config.js.' };
    config.rules['import-x/no-restricted-paths'] = ['error', { basePath: import.meta.dirname, zones: [zone] }];
    return config;
  }),
];

export default defineConfig(
  // A build makes and removes a copy of its configuration while the checks run beside it.
  { ignores: ['out', 'dist', 'test-results', 'tests/releases/*/', 'electron.vite.config.*.mjs'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  svelte.configs.recommended,
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }], 'max-lines': ['error', 300] },
  },
  importDirection,
  // Playwright reads a fixture's needs from its destructuring pattern, so one with no needs has an empty pattern.
  { files: ['tests/**'], rules: { 'no-empty-pattern': 'off' } },
);
