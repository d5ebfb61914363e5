import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Log } from '../../src/main/shell/log';

function openLog() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-log-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const log = new Log();
  log.open(folder);
  return { log, folder, read: (name = 'app.log') => fs.readFileSync(path.join(folder, name), 'utf8') };
}

test('an error is logged by its kind and place, never by what it quotes', () => {
  const { log, read } = openLog();
  log.error('step', Object.assign(new TypeError('fill("hunter2")\n    at hunter2.js:1:1'), { code: 'EACCES' }));
  log.error('step', 'hunter2');
  expect(read()).toMatch(/error step: TypeError EACCES\n {4}at .*log\.test\.ts/);
  expect(read()).not.toContain('hunter2');
});

test('the log rotates into one older file', () => {
  const { log, folder, read } = openLog();
  for (let line = 1; line <= 20; line++) log.info(`line ${line} ${'.'.repeat(100_000)}`);
  expect(fs.readdirSync(folder)).toEqual(['app.log', 'app.old.log']);
  expect(read()).toContain('line 20 ');
  expect(read('app.old.log') + read()).not.toContain('line 1 ');
});

test('a log that cannot be written stops nothing', () => {
  const { log, folder } = openLog();
  fs.writeFileSync(path.join(folder, 'file'), '');
  log.open(path.join(folder, 'file', 'logs'));
  expect(() => log.info('started')).not.toThrow();
});
