import type { Language } from '../../shared/language';
import type { AppState } from '../../shared/state';
import type { Claude } from '../claude/claude';
import type { Library } from '../library/library';
import type { Vault } from '../library/vault';
import type { OpenStage } from '../page/stage';

export type Snapshot = Pick<AppState, 'session' | 'messages' | 'steps' | 'variables'>;

export interface SessionOptions {
  openStage: OpenStage;
  library: Library;
  /** Nothing when there is no key. */
  claude: () => Promise<Claude | undefined>;
  /** The folder that drafts are kept under. */
  userData: string;
  vault: Vault;
  version: string;
  /** The window's language, which replies use until the tester writes in another. */
  language: () => Language;
  onChange: (changed: Partial<Snapshot>) => void;
  /** Hears of the errors that the tester is given only plain words for. */
  onError?: (error: unknown) => void;
}
