import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { isOnPath } from '../../scripts/setup/system.js';
import { inlineHelpers } from '../../src/main/script/helpers';
import { terminalCommand } from '../../src/main/session/commands/terminal-command';

const PARAMS = {
  quotes: `it's "so" ‘curly’ ‚low‛ “too” „`,
  signs: 'a & b > c | d ^ %PATH% !x! $HOME $(echo no) `echo no` ; # *',
  slashes: '\\\\server\\u0041\\"\\',
  lines: ' 第一行\r\n第二行\t😀 ',
  empty: '',
};

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-command-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));
const folder = path.join(scratch, "R&D's ‘测试’ “x” $HOME `n [1] 100%; (a)");
const script = path.join(folder, 'order.mjs');
fs.mkdirSync(folder);
// The part of a saved script that takes its values.
const { imports, source } = inlineHelpers(['main'], {});
fs.writeFileSync(
  script,
  `import fs from 'node:fs'; ${imports.join('')} ${source}
  main((params) => fs.appendFileSync('given.jsonl', JSON.stringify(params) + '\\n'));`,
);

/** What the script got from a command with values, and then from one with none in the same window. */
function given(platform, shell, argumentsFor) {
  const lines = [PARAMS, {}].map((params) => terminalCommand(script, params, platform).command);
  expect(lines.join('')).not.toMatch(/[\r\n]/);
  const cwd = fs.mkdtempSync(path.join(scratch, 'run-'));
  const env = { ...process.env, POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' };
  const { status, stderr } = spawnSync(shell, argumentsFor(lines.join('\n')), { cwd, env, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  expect(fs.readdirSync(cwd)).toEqual(['given.jsonl']);
  const received = fs.readFileSync(path.join(cwd, 'given.jsonl'), 'utf8');
  return received.match(/.+/g).map((line) => JSON.parse(line));
}

test.skipIf(process.platform === 'win32')('values and folders stay text in sh', () => {
  expect(given('linux', 'sh', (lines) => ['-c', lines])).toEqual([PARAMS, {}]);
});

for (const [shell, passing] of [
  ['pwsh', 'Standard'],
  ['pwsh', 'Legacy'],
  ['powershell', 'Legacy'],
]) {
  const isThere = isOnPath(process.platform === 'win32' ? `${shell}.exe` : shell);
  test.skipIf(!isThere)(`values and folders stay text in ${shell}, with ${passing} argument passing`, () => {
    const encoded = (lines) => Buffer.from(`$PSNativeCommandArgumentPassing = '${passing}'\n${lines}`, 'utf16le');
    const flags = (lines) => ['-NoProfile', '-NonInteractive', '-EncodedCommand', encoded(lines).toString('base64')];
    expect(given('win32', shell, flags)).toEqual([PARAMS, {}]);
  });
}

test('the line for PowerShell has nothing outside quotes that cmd would act on', () => {
  const { command } = terminalCommand('C:\\R&D\\order.mjs', PARAMS, 'win32');
  expect(command.replace(/"[^"]*"/g, '')).not.toMatch(/["&|<>^]/);
  expect(command).not.toContain('%');
  expect(terminalCommand('C:\\R&D\\order.mjs', {}, 'win32').command).toBe('node "C:\\R&D\\order.mjs"');
});
