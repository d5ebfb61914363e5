import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Library } from '../../src/main/library/library';

/** A library on a scratch workspace, with a folder for a trash can. Pass the test's `onTestFinished`. */
export function openLibrary(onFinished, options = {}) {
  const workspace = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-library-'));
  const [folder, trash] = ['auto-e2e', 'trash'].map((name) => path.join(workspace, name));
  fs.mkdirSync(trash);
  const library = new Library({
    workspace: () => workspace,
    trash: (file) => fs.promises.rename(file, path.join(trash, path.basename(file))),
    onChange: () => {},
    ...options,
  });
  onFinished(() => {
    library.close();
    fs.rmSync(workspace, { recursive: true, force: true, maxRetries: 5 });
  });
  const at = (relative) => path.join(folder, relative);
  const put = (relative, content) => {
    fs.mkdirSync(path.dirname(at(relative)), { recursive: true });
    fs.writeFileSync(
      at(relative),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2),
    );
  };
  return { library, workspace, folder, trash, at, put, get: (relative) => fs.readFileSync(at(relative), 'utf8') };
}

/** A record with the five basic keys. Each turn is a message, or a message and its reply. */
export function basicRecord(targetUrl, ...turns) {
  const messages = [[`/aee ${targetUrl} record`, 'The page is open.'], ...turns]
    .map((turn) => (typeof turn === 'string' ? [turn, 'OK.'] : turn))
    .flatMap(([said, replied]) => [
      { role: 'user', content: said },
      { role: 'assistant', content: replied },
    ]);
  return {
    skillVersion: '1.1.0',
    targetUrl,
    scriptFile: 'auto-e2e/basic.mjs',
    recordFile: 'auto-e2e/records/basic.json',
    messages: messages.map((message, at) => ({ index: at + 1, ...message })),
  };
}

export const byRole = (role, name) => ({ chain: [{ by: 'role', role, name, exact: true }], label: name });

export const recordingOf = (url, actions, variables = []) => ({
  url,
  variables,
  steps: actions.map((action, at) => ({ id: `s${at}`, language: 'en', action })),
});

export function memoryVault() {
  const secrets = new Map();
  return {
    available: true,
    unlock: async () => {},
    get: (key) => secrets.get(key),
    set: (key, value) => void secrets.set(key, value),
    delete: (key) => void secrets.delete(key),
  };
}
