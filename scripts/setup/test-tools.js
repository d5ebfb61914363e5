import fs from 'node:fs';
import { probe, tool } from './run.js';
import { installWithApt, isLinux, isOnPath } from './system.js';

async function hasBrowser() {
  const { chromium } = await import('playwright-core');
  const paths = [process.env.AUTO_E2E_BROWSER, chromium.executablePath()];
  return (
    paths.some((file) => file && fs.existsSync(file)) ||
    ['chromium', 'chromium-browser', 'google-chrome'].some(isOnPath)
  );
}

/** A browser for saved scripts and, on Linux, a display of the tests' own with a window manager and a mouse. */
export async function ensureTestTools() {
  const browser = await hasBrowser();
  if (!isLinux) {
    if (!browser) await tool('playwright-core', 'playwright-core', ['install', 'chromium']);
    return;
  }
  const present = {
    chromium: browser,
    xvfb: isOnPath('Xvfb'),
    openbox: isOnPath('openbox'),
    xdotool: isOnPath('xdotool'),
    openssl: isOnPath('openssl'),
    // Electron moves files to the trash with it.
    'libglib2.0-bin': isOnPath('gio'),
    'fonts-noto-cjk': probe('fc-list', [':lang=zh']).output !== '',
  };
  // The tests prefer Debian's headless build of Chromium, which starts much faster.
  await installWithApt(() => Object.keys(present).filter((name) => !present[name]), ['chromium-headless-shell']);
}
