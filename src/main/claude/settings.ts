export const DEFAULT_MODEL = 'claude-sonnet-5-5';
export const DEFAULT_ADDRESS = 'https://api.anthropic.com';

export interface ClaudeSettings {
  key: string;
  model: string;
  address: string;
  /** How long one answer may take. */
  timeoutMs?: number;
}
