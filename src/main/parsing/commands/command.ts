export interface StartCommand {
  type: 'start';
  url: string;
  /** Missing when plain words leave it to the start form. */
  record?: boolean;
  capture: boolean;
  /** The page is laid out as on a phone. */
  phone?: boolean;
  /** The name of the saved login to start from. */
  login?: string;
  /** Only an address to open. During a session that is a step, not a new recording. */
  casual?: boolean;
  /** The rest of the message, as in "open example.com and click Sign in". */
  rest?: string;
}

export type AddressProblem = 'missing' | 'invalid' | 'scheme' | 'credentials';

export type ControlMessage =
  | 'undo'
  | 'redo'
  | 'abort'
  | 'restart'
  | 'dropDraft'
  | 'code'
  | 'captureOn'
  | 'captureOff'
  | 'help'
  | 'status'
  | 'greeting'
  | 'complaint'
  | 'list'
  | 'names'
  | 'shared'
  | 'next'
  | 'runAll'
  | 'continue'
  | 'skip'
  | 'retry'
  | 'reopen'
  | 'adjust'
  | 'stop'
  | 'updateRecord'
  | 'keepLiteral'
  | 'keepStep'
  | 'enterSecrets'
  | 'makeSecret';

/** A message that is addressed to the app rather than to the page. */
export type Command =
  | StartCommand
  | { type: Exclude<ControlMessage, 'undo'> }
  /** `count` is of steps, where any are named. `rest` is what to do instead: "undo that and click Cancel". */
  | { type: 'undo'; count?: number; rest?: string }
  /** Steps count from 1. */
  | { type: 'deleteStep'; number: number }
  /** `name` is as it was typed. */
  | { type: 'finish'; name?: string }
  /** Unfinished recordings count from 1, newest first. */
  | { type: 'resume'; number?: number }
  /** `query` may be a whole pasted record. */
  | { type: 'replay'; query: string; casual?: boolean }
  /** Runs saved tests. Which ones depends on the names that the library has. */
  | { type: 'run'; words: string; isUnsure?: boolean }
  | { type: 'remove' | 'edit' | 'forget' | 'learn'; name: string }
  /** Makes a shared step of the steps `from` to `to`, of the `last` so many, or of all. */
  | { type: 'share'; name: string; from?: number; to?: number; last?: number }
  /** Without a file, the latest import is opened again. `url` is the likely site. */
  | { type: 'import'; file?: string; url?: string }
  | { type: 'startImport'; address: string; remembers: boolean }
  /** Cases count from 1. Without one, the first that the queue has. */
  | { type: 'helpImport'; number?: number }
  | { type: 'failLine' }
  | { type: 'storage'; name: string; url?: string }
  | { type: 'badAddress'; problem: AddressProblem; text: string }
  /** A slash command that is unknown, or lacks its name. */
  | { type: 'usage' };
