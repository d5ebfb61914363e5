import path from 'node:path';
import { safeStorage } from 'electron';
import { z } from 'zod';
import type { Vault } from '../../library/vault';
import { log } from '../log';
import { StoredFile } from './stored-file';

const vaultSchema = z.object({ formatVersion: z.literal(1), secrets: z.record(z.string(), z.string()) });

/** Secrets encrypted with a key that the operating system keeps. */
export class SystemVault implements Vault {
  private readonly file: StoredFile<z.infer<typeof vaultSchema>>;
  private readonly encrypted: Map<string, string>;
  /** The latest write, for a caller that must know whether it worked. */
  saved: Promise<void> = Promise.resolve();

  constructor(userData: string) {
    this.file = new StoredFile(path.join(userData, 'secrets.json'), vaultSchema);
    this.encrypted = new Map(Object.entries(this.file.read()?.secrets ?? {}));
  }

  /** Linux without a keyring "encrypts" with a key that everybody knows. Asking macOS would open its keychain. */
  get available(): boolean {
    if (process.platform !== 'linux') return true;
    return safeStorage.getSelectedStorageBackend() !== 'basic_text' && safeStorage.isEncryptionAvailable();
  }

  has(key: string): boolean {
    return this.encrypted.has(key);
  }

  get(key: string): string | undefined {
    const encrypted = this.encrypted.get(key);
    if (encrypted === undefined || !this.available) return undefined;
    try {
      return safeStorage.decryptString(Buffer.from(encrypted, 'base64'));
    } catch (error) {
      log.error('a secret could not be decrypted', error);
      return undefined;
    }
  }

  set(key: string, value: string): void {
    if (!this.available) return;
    this.encrypted.set(key, safeStorage.encryptString(value).toString('base64'));
    this.save();
  }

  delete(key: string): void {
    if (this.encrypted.delete(key)) this.save();
  }

  private save(): void {
    this.saved = this.file.write({ formatVersion: 1, secrets: Object.fromEntries(this.encrypted) });
  }
}
