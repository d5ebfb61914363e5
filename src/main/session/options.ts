import type { Device } from '../../shared/device';
import type { Language } from '../../shared/language';
import type { RunProgress } from '../../shared/results';
import type { AppState, SettingsView } from '../../shared/state';
import type { CaseFiles } from '../cases/files';
import type { Claude } from '../claude/claude';
import type { Library } from '../library/library';
import type { Vault } from '../library/vault';
import type { OpenStage } from '../page/stage';
import type { RunBrowser } from '../suite/browser';
import type { Plan } from '../suite/plan';

export type Snapshot = Pick<AppState, 'session' | 'messages' | 'steps' | 'variables'>;

/** What running saved tests takes. */
interface Running extends Pick<Plan, 'fork' | 'beforeOpening'> {
  openBrowser: () => Promise<RunBrowser>;
  settings: () => Pick<SettingsView, 'environment' | 'retriesFailed'>;
  onProgress: (progress: RunProgress | null) => void;
}

export interface SessionOptions {
  openStage: OpenStage;
  running: Running;
  library: Library;
  caseFiles: CaseFiles;
  /** Nothing when there is no key. */
  claude: () => Promise<Claude | undefined>;
  /** The folder that drafts are kept under. */
  userData: string;
  vault: Vault;
  version: string;
  /** The window's language, which replies use until the tester writes in another. */
  language: () => Language;
  /** The language and time zone that the browser has by itself. */
  region: () => Omit<Device, 'screen'>;
  onChange: (changed: Partial<Snapshot>) => void;
  onImport: (imports: AppState['imports']) => void;
  /** Hears of the errors that the tester is given only plain words for. */
  onError?: (error: unknown) => void;
}
