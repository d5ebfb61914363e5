import path from 'node:path';
import { z } from 'zod';
import type { Vault } from '../../library/vault';
import { log } from '../log';
import { RequestProblem } from '../problem';
import { decrypt, encrypt, hasKeychain } from './keychain';
import { StoredFile } from './stored-file';

const vaultSchema = z.object({ formatVersion: z.literal(1), secrets: z.record(z.string(), z.string()) });

/** Secrets encrypted with a key that the operating system keeps. What cannot be opened stays in the file as it is. */
export class SystemVault implements Vault {
  /** Told of what went wrong where no caller is waiting for it. */
  onProblem?: (reason: RequestProblem['reason']) => void;
  private readonly file: StoredFile<z.infer<typeof vaultSchema>>;
  private readonly encrypted: Map<string, string>;
  private readonly plain = new Map<string, string>();
  private unlocked?: Promise<void>;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(userData: string) {
    this.file = new StoredFile(path.join(userData, 'secrets.json'), vaultSchema);
    this.encrypted = new Map(Object.entries(this.file.read()?.secrets ?? {}));
  }

  get available(): boolean {
    return hasKeychain();
  }

  /** Resolves when all that was asked for so far is done. */
  get settled(): Promise<unknown> {
    return this.queue;
  }

  /** Tried once, so that a tester who said no is not asked at every message. */
  unlock(): Promise<void> {
    return (this.unlocked ??= this.inOrder(() => this.decryptAll()));
  }

  has(key: string): boolean {
    return this.encrypted.has(key);
  }

  get(key: string): string | undefined {
    return this.plain.get(key);
  }

  set(key: string, value: string): void {
    if (!this.available) return;
    this.plain.set(key, value);
    this.store(key, value).catch(() => this.onProblem?.('secretNotKept'));
  }

  delete(key: string): void {
    this.plain.delete(key);
    this.store(key, undefined).catch(() => this.onProblem?.('settingsNotSaved'));
  }

  /** Sets or deletes, for a caller that must know whether it worked. */
  store(key: string, value: string | undefined): Promise<void> {
    return this.inOrder(async () => {
      if (value === undefined) {
        this.plain.delete(key);
        if (!this.encrypted.delete(key)) return;
      } else {
        const encrypted = await encrypt(value).catch((error: unknown) => {
          log.error('a secret could not be encrypted', error);
          throw new RequestProblem('keychainRefused');
        });
        this.encrypted.set(key, encrypted);
        this.plain.set(key, value);
      }
      await this.file.write({ formatVersion: 1, secrets: Object.fromEntries(this.encrypted) }).catch(() => {
        throw new RequestProblem('settingsNotSaved');
      });
    });
  }

  private async decryptAll(): Promise<void> {
    const stale = new Map<string, string>();
    let hasFailed = false;
    for (const [key, encrypted] of this.encrypted) {
      if (this.plain.has(key)) continue;
      try {
        const { result, shouldReEncrypt } = await decrypt(encrypted);
        if (!this.plain.has(key)) this.plain.set(key, result);
        if (shouldReEncrypt) stale.set(key, result);
      } catch (error) {
        log.error('a secret could not be decrypted', error);
        hasFailed = true;
      }
    }
    if (hasFailed) this.onProblem?.('keychainLocked');
    // The system has a newer key. If this fails, the old one still serves.
    for (const [key, value] of stale) if (this.plain.get(key) === value) this.store(key, value).catch(() => undefined);
  }

  private inOrder(operation: () => Promise<void>): Promise<void> {
    const result = this.queue.then(operation);
    this.queue = result.catch(() => undefined);
    return result;
  }
}
