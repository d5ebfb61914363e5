import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { writeAtomically } from '../../src/main/library/atomic';
import { explainLibraryError, inFolder } from '../../src/main/library/errors';
import { fileNameFrom } from '../../src/main/library/names';
import { basicRecord, byRole, openLibrary, recordingOf } from './support';

const NOBODY = 65534;
const recording = recordingOf('https://shop.test/login', [{ type: 'click', target: byRole('button', 'Sign in') }]);
const conversation = ({ name }) => [
  { role: 'user', content: 'click Sign in' },
  { role: 'assistant', content: `Saved ${name}` },
];
const content = (extra) => ({ name: 'login', recording, version: '1.1.0', script: (name) => `// ${name}\n`, ...extra });
const causeOf = (promise, language = 'en') =>
  promise.then(
    () => 'no error',
    (error) => explainLibraryError(error, language),
  );

describe('saving', () => {
  test('writes the script, the manifest, and a record with the five basic keys first', async () => {
    const { library, get, at } = openLibrary(onTestFinished);
    const saved = await library.save(content({ conversation }));
    expect(saved).toMatchObject({ name: 'login', scriptPath: at('login.mjs'), recordPath: at('records/login.json') });
    expect(get('login.mjs')).toBe('// login\n');
    expect(JSON.parse(get('package.json')).dependencies).toHaveProperty('playwright');
    expect(Object.entries(JSON.parse(get('records/login.json')))).toEqual([
      ['skillVersion', '1.1.0'],
      ['targetUrl', 'https://shop.test/login'],
      ['scriptFile', 'auto-e2e/login.mjs'],
      ['recordFile', 'auto-e2e/records/login.json'],
      [
        'messages',
        [
          { index: 1, role: 'user', content: 'click Sign in' },
          { index: 2, role: 'assistant', content: 'Saved login' },
        ],
      ],
      ['formatVersion', 1],
      ['variables', []],
      ['steps', recording.steps],
    ]);
  });

  test('writes no record without a conversation, and still lists the test', async () => {
    const { library, at } = openLibrary(onTestFinished);
    expect((await library.save(content())).recordPath).toBeUndefined();
    expect(fs.existsSync(at('records'))).toBe(false);
    expect(await library.search('sign')).toMatchObject([
      { name: 'login', site: 'shop.test', steps: 1, hasRecord: false },
    ]);
    expect(await causeOf(library.read('login'))).toContain('has no record');
  });

  test('never takes the name of an earlier script or record, even when saves race', async () => {
    const { library, put, get } = openLibrary(onTestFinished);
    put('login.mjs', 'mine');
    put('records/login-2.json', 'mine too');
    const saved = await Promise.all([1, 2, 3].map(() => library.save(content({ conversation }))));
    expect(saved.map(({ name }) => name).sort()).toEqual(['login-3', 'login-4', 'login-5']);
    expect([get('login.mjs'), get('records/login-2.json'), get('login-4.mjs')]).toEqual([
      'mine',
      'mine too',
      '// login-4\n',
    ]);
  });

  test('a new version keeps the earlier files and the keys that it does not know', async () => {
    const { library, put, get, at } = openLibrary(onTestFinished);
    put('login.mjs', 'earlier script');
    put('records/login.json', { ...basicRecord('https://shop.test/'), ticket: { id: 'QA-7' } });
    const earlierRecord = get('records/login.json');
    await library.replace(await library.read('login'), content({ conversation }));
    expect(JSON.parse(get('records/login.json'))).toMatchObject({ ticket: { id: 'QA-7' }, steps: recording.steps });
    expect(
      fs
        .readdirSync(at('history'))
        .map((file) => get(`history/${file}`))
        .sort(),
    ).toEqual(['earlier script', earlierRecord]);
  });

  test('a dropped record replaces nothing, and its paths are not followed', async () => {
    const { library, put, get, workspace } = openLibrary(onTestFinished);
    put('login.mjs', 'mine');
    const foreign = { ...basicRecord('https://shop.test/'), scriptFile: '../out.mjs', recordFile: '../../login.json' };
    const saved = await library.replace(library.readBytes('Pasted', JSON.stringify(foreign)), content());
    expect([saved.name, get('login.mjs')]).toEqual(['login-2', 'mine']);
    expect(fs.readdirSync(workspace).sort()).toEqual(['auto-e2e', 'trash']);
    expect(await causeOf(library.read('../login'))).toContain('cannot be a name');
  });

  test('any words make a safe name', () => {
    expect(['Log In & Search!', '登录 搜索', 'Café', 'NUL', '../../x.mjs'].map(fileNameFrom)).toEqual([
      'log-in-search',
      'login-search',
      'cafe',
      'nul-test',
      'x',
    ]);
    const isSafe = (words) => /^([a-z0-9]+(-[a-z0-9]+)*)?$/.test(fileNameFrom(words));
    fc.assert(fc.property(fc.string({ unit: 'grapheme', maxLength: 90 }), isSafe), { seed: 1 });
  });
});

describe('an existing package.json', () => {
  test('gains only what it lacks, in its own layout', async () => {
    const { library, put, get } = openLibrary(onTestFinished);
    put('package.json', '\uFEFF{\r\n\t"name": "ours",\r\n\t"dependencies": { "dayjs": "1" }\r\n}');
    await library.save(content());
    expect(get('package.json')).toMatch(/^\{\r\n\t"name": "ours",/);
    expect(Object.keys(JSON.parse(get('package.json')).dependencies)).toEqual(['dayjs', 'playwright']);
  });

  test.each([
    ['is complete', '{"name":"a","private":false,"description":"","devDependencies":{"playwright":"1.50.0"}}'],
    ['is broken', '{"name": '],
  ])('is left alone when it %s', async (_, text) => {
    const { library, put, get } = openLibrary(onTestFinished);
    put('package.json', text);
    await library.save(content());
    expect(get('package.json')).toBe(text);
  });
});

describe('a folder that cannot be written to', () => {
  test('is named, nothing is left behind, and the next try gets the same name', async () => {
    const { library, put, at, folder } = openLibrary(onTestFinished);
    put('records', 'a file');
    expect(await causeOf(library.save(content({ conversation })))).toContain(`in the way of the folder ${folder}`);
    expect(fs.readdirSync(folder)).toEqual(['records']);
    fs.rmSync(at('records'));
    expect((await library.save(content({ conversation }))).name).toBe('login');
  });

  test('is made again when it has been removed', async () => {
    const { library, workspace } = openLibrary(onTestFinished);
    await library.save(content());
    fs.rmSync(workspace, { recursive: true });
    expect(fs.existsSync((await library.save(content())).scriptPath)).toBe(true);
  });

  test.skipIf(process.platform === 'win32')('is reported as read-only', async () => {
    const { library, workspace, folder } = openLibrary(onTestFinished);
    // Root may write anywhere, so it hands the workspace to another user and acts as that one.
    const self = process.geteuid();
    const user = self === 0 ? NOBODY : self;
    fs.chownSync(workspace, user, -1);
    process.seteuid(user);
    try {
      fs.mkdirSync(folder, { mode: 0o555 });
      expect(await causeOf(library.save(content()))).toContain('not allowed to write');
      fs.chmodSync(folder, 0o755);
      expect(await causeOf(library.save(content()))).toBe('no error');
    } finally {
      process.seteuid(self);
    }
  });

  test.skipIf(process.platform !== 'linux')('is reported as full', async () => {
    const writing = () => inFolder('/tests', () => fs.promises.writeFile('/dev/full', 'x'));
    expect([await causeOf(writing()), await causeOf(writing(), 'zh')]).toEqual([
      expect.stringContaining('is full'),
      expect.stringContaining('磁盘已满'),
    ]);
  });

  test('is reported as gone', async () => {
    const { library, workspace } = openLibrary(onTestFinished);
    await library.save(content());
    expect(await causeOf(library.exportProject(['login'], path.join(workspace, 'gone')))).toContain('is not there');
  });
});

test('a reader never sees part of a file that is being replaced', async () => {
  const { put, get, at, folder } = openLibrary(onTestFinished);
  const versions = ['a', 'b', 'c'].map((letter) => letter.repeat(2_000_000));
  put('big', versions[0]);
  const seen = new Set();
  const reader = setInterval(() => seen.add(versions.indexOf(get('big'))));
  for (const version of versions) await writeAtomically(at('big'), version);
  clearInterval(reader);
  expect(seen).not.toContain(-1);
  expect([get('big') === versions[2], fs.readdirSync(folder)]).toEqual([true, ['big']]);
});

describe('managing tests', () => {
  test('renaming moves the script, the record and the last result, and takes no name that is in use', async () => {
    const { library, get } = openLibrary(onTestFinished);
    await library.save(content({ conversation }));
    await library.save(content({ name: 'other' }));
    await library.addResult('login', { status: 'failed', at: 1, steps: [] });
    expect(await causeOf(library.rename('login', 'Other'))).toContain('exists already');
    expect(await causeOf(library.rename('login', '???'))).toContain('cannot be a name');
    expect(await library.rename('login', 'Sign in')).toBe('sign-in');
    expect(JSON.parse(get('records/sign-in.json')).scriptFile).toBe('auto-e2e/sign-in.mjs');
    expect(await library.search('')).toMatchObject([
      { name: 'other' },
      { name: 'sign-in', hasScript: true, hasRecord: true, lastResult: 'failed' },
    ]);
  });

  test('deleting goes to the trash, and deletes nothing where there is none', async () => {
    const { library, trash } = openLibrary(onTestFinished);
    await library.save(content({ conversation }));
    await library.save(content({ name: 'other' }));
    await library.remove('login');
    expect(fs.readdirSync(trash)).toEqual(['login.json', 'login.mjs']);
    fs.rmSync(trash, { recursive: true });
    expect(await causeOf(library.remove('other'))).toContain('could not be moved to the trash');
    expect(await library.search('')).toMatchObject([{ name: 'other' }]);
  });

  test('a script has the steps of its latest replay, until other files take its place', async () => {
    const { library, put } = openLibrary(onTestFinished);
    const clicking = (name) => recordingOf(recording.url, [{ type: 'click', target: byRole('button', name) }]);
    const steps = async () => (await library.describeScript('login')).steps.join();
    await library.save(content({ conversation }));
    await library.replace(await library.read('login'), content({ recording: clicking('Log in'), script: 'repaired' }));
    expect(await steps()).toContain('Log in');
    put('login.mjs', 'from a colleague');
    put('records/login.json', { ...basicRecord(recording.url), steps: clicking('Enter').steps });
    expect(await steps()).toContain('Enter');
  });

  test('each export is a new project, also of a script that has no record', async () => {
    const { library, workspace } = openLibrary(onTestFinished);
    await library.save(content());
    const [first, second] = [
      await library.exportProject(['login'], workspace),
      await library.exportProject(['login'], workspace),
    ];
    expect(second).toBe(`${first}-2`);
    expect(fs.readdirSync(first, { recursive: true }).join()).toMatch(/login\.spec/);
  });
});

describe('saved logins', () => {
  const cookie = {
    name: 'sid',
    value: 'abc',
    domain: 'shop.test',
    path: '/',
    expires: -1,
    httpOnly: true,
    secure: false,
    sameSite: 'Lax',
  };

  test('are for the user alone, and ignored by git', async () => {
    const { library, get, at } = openLibrary(onTestFinished);
    await library.saveLogin('管理员', 'https://shop.test/', { cookies: [cookie], origins: [] });
    expect(await library.readLogin('管理员')).toMatchObject({
      formatVersion: 1,
      url: 'https://shop.test/',
      cookies: [cookie],
    });
    expect([get('logins/.gitignore'), library.view().logins]).toEqual(['*\n', ['管理员']]);
    if (process.platform !== 'win32') expect(fs.statSync(at('logins/管理员.json')).mode & 0o777).toBe(0o600);
  });

  test('say when they are missing, damaged or expired', async () => {
    const { library, put } = openLibrary(onTestFinished);
    await library.saveLogin('old', 'https://shop.test/', { cookies: [{ ...cookie, expires: 1000 }], origins: [] });
    put('logins/cut.json', '{"formatVersion": 1');
    expect(await causeOf(library.readLogin('old'))).toContain('has expired');
    expect(await causeOf(library.readLogin('cut'))).toContain('is damaged');
    expect(await causeOf(library.readLogin('../package'))).toContain('no saved login');
  });
});
