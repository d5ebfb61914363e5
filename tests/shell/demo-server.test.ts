import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DemoServer } from '../../src/main/demo/server';
import { serveSite } from '../support/site';

test('serves its own folder alone, on another port when the usual one is taken', async () => {
  const parent = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-demo-'));
  onTestFinished(() => fs.rmSync(parent, { recursive: true }));
  const folder = path.join(parent, 'shop');
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, 'index.html'), 'shop');
  fs.writeFileSync(path.join(parent, 'shop-private.html'), 'private');

  const server = new DemoServer(folder);
  const url = await server.start();
  expect(await server.start()).toBe(url);
  expect(await (await fetch(`${url}?lang=zh`)).text()).toBe('shop');
  for (const stray of ['..%2Fshop-private.html', '..%5Cshop-private.html', '%', '%00.html', 'missing.js']) {
    expect((await fetch(url + stray)).status, stray).toBe(404);
  }

  const other = await new DemoServer(folder).start();
  expect(other).not.toBe(url);
  expect(await (await fetch(other)).text()).toBe('shop');
});

test('takes the usual port for a saved test once another program has let go of it', async () => {
  const other = await serveSite();
  const server = new DemoServer(path.resolve('resources/demo-shop'), Number(new URL(other.origin).port));
  expect(await server.start()).not.toBe(`${other.origin}/`);
  await other.close();
  await server.startIfNamedIn(`${other.origin}/`);
  expect((await fetch(other.origin)).status).toBe(200);
});
