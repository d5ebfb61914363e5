import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

/** Keeps a test browser from reaching for anything but loopback. */
export const OFFLINE_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1 , EXCLUDE localhost',
];

const onPath = (name) => (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.join(folder, name));

export const browserPath = [
  process.env.AUTO_E2E_BROWSER,
  chromium.executablePath(),
  ...['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath),
].find((file) => file && fs.existsSync(file));

export const launchChromium = () => chromium.launch({ executablePath: browserPath, args: OFFLINE_FLAGS });
