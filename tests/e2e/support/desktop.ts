import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { ensureElectron } from '../../../scripts/setup/electron.js';

/** A display with a window manager, without which no window has the keyboard. Returns the function that ends it. */
async function startDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1080x24', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data');
  process.env.DISPLAY = `:${String(number).trim()}`;
  process.env.XDG_SESSION_TYPE = 'x11';
  delete process.env.WAYLAND_DISPLAY;
  const manager = spawn('openbox', ['--sm-disable'], { stdio: 'ignore' });
  while (manager.exitCode === null && spawnSync('xdotool', ['get_desktop']).status !== 0) await delay(50);
  return () => {
    manager.kill();
    server.kill();
  };
}

/** Global set-up. On Linux the tests get a display of their own, since some of them move the mouse. */
export default async function setUpDesktop() {
  process.env.AUTO_E2E_ELECTRON = await ensureElectron();
  return process.platform === 'linux' ? startDisplay() : undefined;
}
