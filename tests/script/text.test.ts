import { parse } from 'acorn';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { printProject } from '../../src/main/script/project';
import { quote } from '../../src/main/script/quote';
import { printScript } from '../../src/main/script/script';
import { click, css, extract, field, fill, recordingOf, role, shown, words } from '../actions/steps';
import { runScript } from '../support/run-script';
import { serveSite } from '../support/site';

const SEED = 20260305;
const TRICKY = [
  "'",
  '"',
  '`',
  '${',
  '$',
  '{',
  '}',
  '\\',
  '*/',
  '/*',
  '//',
  '\n',
  '\r',
  '\u2028',
  '\0',
  '\u202e',
  '\ud800',
];
const WORDS = ['😀', '中文', ' ', '$&', '\\u{', '\\x', 'readTable(', '</script>', "'); process.exit(7); ('"];
const anyText = fc
  .array(fc.oneof(fc.constantFrom(...TRICKY, ...WORDS), fc.string({ unit: 'binary', maxLength: 3 })), { maxLength: 8 })
  .map((pieces) => `a${pieces.join('')}`);

/** A recording with `text` in every place that a tester or a page can write to. */
const everywhere = (text) =>
  recordingOf(
    `https://example.com/${text}`,
    [
      fill(field(text), [text, { variable: 'note' }, text]),
      {
        action: click(role('button', text)),
        optional: true,
        signals: { dialogs: [{ kind: 'prompt', accept: true, text }] },
      },
      { type: 'goto', url: [text, { variable: 'note' }] },
      { type: 'press', keys: text, target: { chain: [{ by: 'testId', id: text }], label: text, within: text } },
      { type: 'pick', target: css(text), option: words(text), search: text },
      { type: 'select', target: field(text), options: [text] },
      { type: 'upload', target: field(text), files: [text] },
      shown(text),
      extract({ of: 'table', target: css(text), columns: [text], row: { containing: text } }),
    ],
    {
      variables: [
        { name: 'note', description: text, default: text },
        { name: 'password', description: text, secret: true },
      ],
      device: { locale: text, timeZone: text, screen: 'phone' },
      access: {
        login: text,
        trustedOrigins: [text],
        basicAuth: { origin: text, username: text, passwordVariable: 'password' },
      },
    },
  );

const treeOf = (source) => parse(source, { ecmaVersion: 'latest', sourceType: 'module' });

/** The program with its strings emptied. Comments are not part of it. */
const codeOf = (source) =>
  JSON.stringify(treeOf(source), (key, value) => {
    if (key === 'start' || key === 'end') return undefined;
    return value?.type === 'TemplateElement' || (value?.type === 'Literal' && typeof value.value === 'string')
      ? ''
      : value;
  });

test.each([
  ['a script', (text) => printScript(everywhere(text), text)],
  ['an exported test', (text) => Object.values(printProject([{ name: text, recording: everywhere(text) }])).at(-1)],
])('no text changes the code of %s', (_name, print) => {
  const plain = codeOf(print('a'));
  fc.assert(
    fc.property(anyText, (text) => codeOf(print(text)) === plain),
    { seed: SEED, numRuns: 60 },
  );
});

test('any text reads back as it was, alone and around a variable', () => {
  const read = (text) => treeOf(`(${quote(text)})`).body[0].expression;
  fc.assert(
    fc.property(anyText, anyText, (first, second) => {
      expect(read(first).value).toBe(first);
      const { quasis } = read([first, second.slice(1), { variable: 'note' }, second]);
      expect(quasis.map(({ value }) => value.cooked)).toEqual([first + second.slice(1), second]);
    }),
    { seed: SEED, numRuns: 1000 },
  );
});

test('a script types such a text and returns it unchanged', async () => {
  const site = await serveSite({ '/': '<textarea aria-label="Note"></textarea>' });
  onTestFinished(site.close);
  const text = `'"\`\${process.exit(7)} \\n */ //\n😀\u2028$`;
  const recording = recordingOf(
    site.origin,
    [fill('Note', [text, { variable: 'note' }]), extract({ of: 'value', target: field('Note') })],
    { variables: [{ name: 'note', description: text, default: text }] },
  );
  const { stdout, stderr } = await runScript(printScript(recording, text));
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({ data: text + text });
});
