import { app, nativeTheme } from 'electron';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { z } from 'zod';
import type { RequestOf } from '../../../shared/ipc';
import { languageSchema, type Language } from '../../../shared/language';
import type { SettingsView } from '../../../shared/state';
import { DEFAULT_ADDRESS, DEFAULT_MODEL, type ClaudeSettings } from '../../claude/settings';
import { RequestProblem } from '../problem';
import { StoredFile } from './stored-file';
import type { SystemVault } from './vault';

const CLAUDE_KEY = 'claude-key';

/** The key goes to this address, so it must be encrypted on the way or stay on this machine. */
function isSafeAddress(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, hostname, username, password } = new URL(address);
  if (username || password) return false;
  return protocol === 'https:' || (protocol === 'http:' && ['127.0.0.1', 'localhost', '[::1]'].includes(hostname));
}

/** Only what the tester changed is stored, so that a new default reaches everyone else. */
const settingsSchema = z.looseObject({
  formatVersion: z.literal(1),
  language: z.union([languageSchema, z.literal('system')]).optional(),
  theme: z.enum(['system', 'light', 'dark']).optional(),
  workspace: z.string().optional(),
  /** The default workspace, for the command line, which cannot ask the system for it. */
  documents: z.string().optional(),
  environment: z.string().optional(),
  retriesFailed: z.boolean().optional(),
  claudeModel: z.string().optional(),
  claudeAddress: z.string().refine(isSafeAddress).optional(),
});
type Stored = z.infer<typeof settingsSchema>;

export class Settings {
  private readonly file: StoredFile<Stored>;
  private stored: Stored;

  constructor(
    userData: string,
    private readonly vault: SystemVault,
  ) {
    const file = path.join(userData, 'settings.json');
    this.file = new StoredFile(file, settingsSchema);
    const stored = this.file.read();
    this.stored = stored ?? { formatVersion: 1 };
    nativeTheme.themeSource = this.stored.theme ?? 'system';
    // An unreadable file is still being copied aside, so it must not be written over.
    if (stored ?? !fs.existsSync(file)) this.noteDocuments();
  }

  get language(): Language {
    const { language = 'system' } = this.stored;
    if (language !== 'system') return language;
    return languageSchema.options.find((language) => app.getLocale().startsWith(language)) ?? 'en';
  }

  get workspace(): string {
    return path.resolve(process.env.AUTO_E2E_WORKSPACE || this.stored.workspace || app.getPath('documents'));
  }

  /** Nothing without a key. The SDK's own variables are never read, so no page leaves the machine unasked. */
  async claude(): Promise<ClaudeSettings | undefined> {
    await this.vault.unlock();
    const key = process.env.AUTO_E2E_ANTHROPIC_KEY || this.vault.get(CLAUDE_KEY);
    const { model, address } = this.view().claude;
    return key ? { key, model, address } : undefined;
  }

  view(): SettingsView {
    const {
      language = 'system',
      theme = 'system',
      environment = '',
      retriesFailed = false,
      claudeModel,
      claudeAddress,
    } = this.stored;
    const storedKey = this.vault.has(CLAUDE_KEY) ? 'stored' : 'none';
    return {
      language,
      theme,
      workspace: this.workspace,
      workspaceIsFixed: Boolean(process.env.AUTO_E2E_WORKSPACE),
      environment,
      retriesFailed,
      claude: {
        key: process.env.AUTO_E2E_ANTHROPIC_KEY ? 'environment' : storedKey,
        canStoreKey: this.vault.available,
        model: claudeModel ?? DEFAULT_MODEL,
        address: claudeAddress ?? DEFAULT_ADDRESS,
      },
    };
  }

  /** An empty model or address goes back to the default. */
  async change(changes: RequestOf<'changeSettings'> & { workspace?: string }): Promise<void> {
    const { claudeKey, retriesFailed = this.stored.retriesFailed, ...plain } = changes;
    const given = Object.entries<string | undefined>(plain).filter(([, value]) => value !== undefined);
    const trimmed = Object.fromEntries(given.map(([name, value]) => [name, value?.trim() || undefined]));
    if (trimmed.claudeAddress && !isSafeAddress(trimmed.claudeAddress)) throw new RequestProblem('unsafeAddress');
    if (claudeKey !== undefined) await this.storeKey(claudeKey.trim());
    this.stored = { ...this.stored, ...trimmed, retriesFailed };
    nativeTheme.themeSource = this.stored.theme ?? 'system';
    await this.file.write(this.stored).catch(() => {
      throw new RequestProblem('settingsNotSaved');
    });
  }

  /** Documents may be in OneDrive, or have a name in the user's language. */
  private noteDocuments(): void {
    if (process.env.AUTO_E2E_WORKSPACE || this.stored.workspace) return;
    const { workspace: documents } = this;
    if (documents === (this.stored.documents ?? path.join(os.homedir(), 'Documents'))) return;
    this.stored = { ...this.stored, documents };
    this.file.write(this.stored).catch(() => undefined);
  }

  private async storeKey(key: string): Promise<void> {
    if (key && !this.vault.available) throw new RequestProblem('noKeyring');
    await this.vault.store(CLAUDE_KEY, key || undefined);
  }
}
