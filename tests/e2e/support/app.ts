import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { _electron, expect } from '@playwright/test';
import { electronEnvironment, SANDBOX_FLAGS } from '../../../scripts/setup/electron.js';
import { ROOT } from '../../../scripts/setup/run.js';
import { browserPath, OFFLINE_FLAGS } from '../../support/chromium';

const POLL = { intervals: [25], timeout: 60_000 };

/** Command-line flags for an app that keeps everything in `workspace` and reaches nothing but loopback. */
export const appFlags = (workspace, lang = 'en-US') => [
  `--lang=${lang}`,
  `--user-data-dir=${path.join(workspace, 'user-data')}`,
  '--password-store=basic',
  '--use-mock-keychain',
  ...SANDBOX_FLAGS,
  ...OFFLINE_FLAGS,
];

/** The environment for such an app. No key of the developer's is passed on. */
export function appEnvironment(workspace) {
  const inherited = Object.entries(electronEnvironment()).filter(([name]) => !name.includes('ANTHROPIC'));
  return {
    ...Object.fromEntries(inherited),
    AUTO_E2E_WORKSPACE: workspace,
    AUTO_E2E_BROWSER: browserPath,
    AUTO_E2E_SETTLE_MS: '0',
    // Keeps the trash, among other things, inside the workspace.
    XDG_DATA_HOME: path.join(workspace, 'system-data'),
  };
}

/** The app as a tester uses it, through its window. `context` is this test's own connection to its pages. */
export async function driveApp(context, workspace) {
  // With no listener, this connection would dismiss the dialogs that the app is about to answer.
  context.on('dialog', () => {});
  const findPage = async (start) => {
    const find = () => context.pages().findLast((page) => page.url().startsWith(start));
    await expect.poll(() => Boolean(find()), { ...POLL, message: `a page at ${start}` }).toBe(true);
    return find();
  };
  const window = await findPage('app://');
  const log = window.getByRole('log');
  const messageBox = window.getByRole('textbox', { name: /^(Message|消息)$/ });
  const replies = log.locator('[data-status]');
  const lastReplyId = () => replies.evaluateAll((all) => all.at(-1)?.dataset.id);
  await messageBox.waitFor();

  /** Does something in the window, and returns the reply that closes it. */
  async function replyTo(act) {
    const before = await lastReplyId();
    await act();
    // Asked inside the window, as polling from here would slow down the app that is to answer.
    const replyAfter = (earlier) => {
      const reply = [...document.querySelectorAll('[role=log]:not([aria-busy=true]) [data-status]')].at(-1);
      return reply && reply.dataset.id !== earlier && { status: reply.dataset.status, text: reply.innerText };
    };
    return (await window.waitForFunction(replyAfter, before, { polling: 25, timeout: POLL.timeout })).jsonValue();
  }

  /** Sends a message and returns its reply. With `status`, any other kind of reply fails the test. */
  async function say(message, status) {
    const reply = await replyTo(async () => {
      await messageBox.fill(message);
      await messageBox.press('Enter');
    });
    if (status) expect(reply.status, `"${message}" got: ${reply.text}`).toBe(status);
    return reply;
  }

  const folder = path.join(workspace, 'auto-e2e');
  return {
    window,
    messageBox,
    replies,
    replyTo,
    say,
    workspace,
    folder,
    userData: path.join(workspace, 'user-data'),
    steps: window.getByRole('list', { name: /^(Steps|步骤)$/ }).locator(':scope > li'),
    /** The newest embedded page whose address begins with `start`. */
    page: findPage,
    request: (name, argument) => window.evaluate((call) => globalThis.autoE2E.request(...call), [name, argument]),
    scripts: () =>
      (fs.existsSync(folder) ? fs.readdirSync(folder) : [])
        .filter((file) => file.endsWith('.mjs'))
        .map((file) => path.join(folder, file)),
  };
}

/** Starts the built app in a real Electron. */
export async function launchApp({ workspace, lang, env, args = [] }) {
  const electron = await _electron.launch({
    executablePath: process.env.AUTO_E2E_ELECTRON,
    args: [ROOT, ...appFlags(workspace, lang), ...args],
    env: { ...appEnvironment(workspace), ...env },
    colorScheme: null,
  });
  const child = electron.process();
  const exited = once(child, 'exit');
  /** Ends the app with no chance to save, as a power cut would. */
  async function kill() {
    if (child.exitCode !== null || child.signalCode !== null) return;
    if (process.platform === 'win32') process.kill(await electron.evaluate(() => process.pid));
    else process.kill(-child.pid, 'SIGKILL');
    await exited;
  }
  /** Closes the window, as a tester would. */
  async function quit() {
    await electron.evaluate(({ BrowserWindow }) => void setImmediate(() => BrowserWindow.getAllWindows()[0].close()));
    await exited;
  }
  try {
    return { ...(await driveApp(electron.context(), workspace)), electron, kill, quit };
  } catch (error) {
    await kill();
    throw error;
  }
}

/** A handle to the `webContents` of the newest tab that shows a site, in the main process. */
export const frontTab = (app) =>
  app.electron.evaluateHandle(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0]
      .contentView.children.map((view) => view.webContents)
      .findLast((contents) => contents?.getURL().startsWith('http')),
  );
