export const DEFAULT_MODEL = 'claude-sonnet-5-5';
export const DEFAULT_ADDRESS = 'https://api.anthropic.com';

export interface Network {
  /** Answers 407 when a proxy wants a password that it does not have. */
  fetch: typeof fetch;
  /** Asks the tester for that password. False when they gave none. */
  signIn: () => Promise<boolean>;
}

export interface ClaudeSettings {
  key: string;
  model: string;
  address: string;
  /** How long one answer may take. */
  timeoutMs?: number;
  /** Without one, Node's `fetch` is used. */
  network?: Network;
}
