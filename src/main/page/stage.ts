import type { BrowserContext, Page } from 'playwright-core';
import type { Device } from '../../shared/device';

export interface Credentials {
  username: string;
  password: string;
}

/** Cookies and web storage, as a saved login keeps them. */
export interface BrowserStorage {
  cookies: Awaited<ReturnType<BrowserContext['cookies']>>;
  origins: { origin: string; localStorage: Record<string, string>; sessionStorage: Record<string, string> }[];
}

/** Questions that only the tester can answer. The page waits for them. */
export interface StageQuestions {
  trustCertificate: (origin: string) => Promise<boolean>;
  credentialsFor: (origin: string) => Promise<Credentials | undefined>;
}

/** What a test brings to a new profile. A stage that can ask gets the trust and the password by its questions. */
export interface StageSetup {
  device?: Device;
  trustsCertificate?: boolean;
  credentials?: Credentials & { origin: string };
}

export interface StageDownload {
  name: string;
  /** Resolves to the file's path once it is whole. */
  finished: Promise<string>;
}

/** One browser profile with no history. It starts with a single blank tab. */
export interface Stage {
  readonly context: BrowserContext;
  /** Brings a tab to the front. */
  show: (page: Page) => void;
  onDownload: (listener: (download: StageDownload) => void) => void;
  /** A JPEG of the tab as a data URL, or nothing when it cannot be had at once. */
  picture: (page: Page) => Promise<string | undefined>;
  close: () => Promise<void>;
}

/** The embedded view where the tester watches; plain Chromium where nobody does. */
export type OpenStage = (questions: StageQuestions, setup?: StageSetup) => Promise<Stage>;
