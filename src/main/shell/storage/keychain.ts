import { safeStorage, type SafeStorage } from 'electron';

/** Electron 33 has only the calls that block, and 46 only the others. Each reads what the other wrote. */
interface BlockingCalls {
  encryptString: (text: string) => Buffer;
  decryptString: (encrypted: Buffer) => string;
}
const calls: BlockingCalls & Partial<Pick<SafeStorage, 'encryptStringAsync' | 'decryptStringAsync'>> = safeStorage;

const isLinux = process.platform === 'linux';
/** How Chromium on Linux marks what it "encrypted" with the key that everybody knows. */
const KNOWN_KEY_MARK = 'v10';

/** Whether the system has a place for the key. Whether it opens shows only in use, since asking may prompt. */
export const hasKeychain = (): boolean => !isLinux || safeStorage.getSelectedStorageBackend() !== 'basic_text';

export async function encrypt(text: string): Promise<string> {
  const encrypted = await (calls.encryptStringAsync?.(text) ?? calls.encryptString(text));
  if (isLinux && encrypted.toString('latin1').startsWith(KNOWN_KEY_MARK)) throw new Error('The keyring gave no key.');
  return encrypted.toString('base64');
}

export async function decrypt(stored: string): Promise<{ result: string; shouldReEncrypt?: boolean }> {
  const encrypted = Buffer.from(stored, 'base64');
  return (await calls.decryptStringAsync?.(encrypted)) ?? { result: calls.decryptString(encrypted) };
}
