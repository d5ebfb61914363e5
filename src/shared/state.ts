import type { Environment } from './environment';
import type { ImportView } from './importing';
import type { Language } from './language';
import type { Evidence, PastResult, RunProgress, Verdict } from './results';
import type { Status } from './statuses';

export type ReplyStatus = 'done' | 'question' | 'failed' | 'saved' | 'info';

/** A button under a reply. Pressing it sends `message` as if the tester had typed it. */
export interface QuickReply {
  label: string;
  message: string;
}

export interface SavedScript {
  name: string;
  path: string;
  /** The shell command that runs it. */
  command: string;
  isForPowerShell: boolean;
}

export interface ChatMessage {
  id: string;
  role: 'user' | 'assistant';
  text: string;
  /** Every reply has one. */
  status?: ReplyStatus;
  quickReplies?: QuickReply[];
  /** Extracted data, as indented JSON. */
  data?: string;
  /** Playwright code that the tester asked to see. */
  code?: string;
  /** The screenshot that the tester asked for, as a data URL. */
  picture?: string;
  usedClaude?: boolean;
  /** A step that the tester did in the page. No reply follows it. */
  byHand?: boolean;
  script?: SavedScript;
  mismatch?: { expected: Evidence; actual: Evidence };
  /** The path of an HTML report. */
  report?: string;
}

export interface StepView {
  id: string;
  description: string;
  code: string;
  /** The value that can be edited, when the step has one. `variable` is set when a variable supplies it. */
  value?: { text: string; variable?: string };
  hasTarget: boolean;
  untried?: boolean;
  /** The name of the shared step that it belongs to. */
  shared?: string;
  /** Only in a replay. */
  verdict?: Verdict;
}

export interface VariableView {
  name: string;
  description: string;
  /** Never set for a secret. */
  sample?: string;
  default?: string;
  secret: boolean;
  /** It is made up or read from the page in each run, so it has nothing to set. */
  perRun?: boolean;
}

/** Values asked for in a form, never in the chat, so that secrets stay out of the conversation. */
export interface FormView {
  title: string;
  fields: { name: string; label: string; value: string; secret: boolean }[];
  /** Whether to offer remembering the secrets. */
  canRemember: boolean;
}

export interface SessionView {
  mode: 'idle' | 'record' | 'replay' | 'login';
  url?: string;
  keepsRecord: boolean;
  /** In login mode the page is open only for the tester to sign in, and the login is saved under this name. */
  savesLogin?: string;
  /** The line that the tester is showing the meaning of, and whether it is one of an import. */
  lesson?: string;
  isHelping: boolean;
  /** The tester's own clicks and typing are being recorded. */
  capturing: boolean;
  /** The next click in the page points at an element. */
  pointing: boolean;
  /** Set while a message is being worked on: what is going on, in the tester's words. */
  busy?: string;
  canUndo: boolean;
  canRedo: boolean;
  /** In a replay: the record's name, and the index of the next step. */
  replay?: { name: string; position: number };
  /** An unfinished recording that `resume` brings back under this number. */
  draft?: { url: string; steps: number; number: number };
  form?: FormView;
}

export interface TabView {
  id: number;
  title: string;
  url: string;
  active: boolean;
  loading: boolean;
  canGoBack: boolean;
}

export interface LibraryEntry {
  name: string;
  /** What the tester called it, or else the id and title of the case that it was made from. */
  title?: string;
  site: string;
  steps: number;
  /** Milliseconds since the epoch. */
  savedAt: number;
  hasScript: boolean;
  hasRecord: boolean;
  tags: string[];
  lastResult?: Status;
  /** The last ten, oldest first. */
  results: PastResult[];
  /** Why the record cannot be read. */
  problem?: string;
  /** The text that a search matched, split around the match. */
  match?: { before: string; hit: string; after: string };
}

export interface LibraryView {
  /** Changes whenever the files do, so that the window searches again. */
  revision: number;
  total: number;
  logins: string[];
  tags: string[];
  /** How many tests failed when they last ran. */
  failed: number;
  /** How many repairs wait for a decision. */
  repairs: number;
  environments: Environment[];
}

/** A saved script running in a child process, to check the file itself. */
export interface ScriptRunView {
  name: string;
  phase: 'form' | 'running' | 'passed' | 'failed' | 'stopped';
  form?: FormView;
  steps: string[];
  /** How many steps have started. */
  started: number;
  /** The returned JSON, or what went wrong. */
  output?: string;
  /** The page at the failure, and the script's own words for it. */
  picture?: string;
  details?: string;
}

export interface SettingsView {
  language: Language | 'system';
  theme: 'system' | 'light' | 'dark';
  workspace: string;
  /** The environment fixes the workspace, so the setting cannot be changed. */
  workspaceIsFixed: boolean;
  /** The name of the one that tests run in. Empty for the sites that they were recorded on. */
  environment: string;
  retriesFailed: boolean;
  claude: { key: 'none' | 'stored' | 'environment'; canStoreKey: boolean; model: string; address: string };
}

/** Everything the window shows. It is sent a key at a time, as each changes. */
export interface AppState {
  version: string;
  language: Language;
  settings: SettingsView;
  session: SessionView;
  messages: ChatMessage[];
  steps: StepView[];
  variables: VariableView[];
  tabs: TabView[];
  library: LibraryView;
  scriptRun: ScriptRunView | null;
  /** The latest run of saved tests. */
  run: RunProgress | null;
  /** The import that is open, or else the latest one if it has cases left. */
  imports: { open?: ImportView; unfinished?: { file: string; left: number } };
}
