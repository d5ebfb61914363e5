import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeProjectInside } from '../../src/main/library/export';
import { basicRecord, openLibrary, recordingOf } from './support';

/** As a virus scanner on Windows does, which cannot be had elsewhere: the first try at each file is refused. */
function holdEachFileOnce(code) {
  const { rename } = fs.promises;
  const released = new Set();
  const spy = vi.spyOn(fs.promises, 'rename').mockImplementation(async (from, to) => {
    if (released.has(from)) return rename(from, to);
    released.add(from);
    throw Object.assign(new Error('held'), { code });
  });
  onTestFinished(() => spy.mockRestore());
}

test.each(['EPERM', 'EBUSY', 'EACCES'])('renaming and exporting outlast %s', async (code) => {
  const { library, workspace, at, put } = openLibrary(onTestFinished);
  put('old.mjs', '');
  put('records/old.json', basicRecord('http://127.0.0.1/'));
  holdEachFileOnce(code);
  await library.rename('old', 'new');
  expect(['new.mjs', 'records/new.json'].map((file) => fs.existsSync(at(file)))).toEqual([true, true]);
  const tests = [{ name: 'new', recording: recordingOf('http://127.0.0.1/', [{ type: 'back' }]) }];
  expect(fs.existsSync(path.join(await writeProjectInside(tests, workspace), 'package.json'))).toBe(true);
});
