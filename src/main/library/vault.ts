/** Secrets that outlast the app, encrypted by the system. */
export interface Vault {
  /** False where the system would not really encrypt. Nothing is stored then. */
  readonly available: boolean;
  /** `get` knows what was stored earlier once this has resolved. It may prompt, and never fails. */
  unlock: () => Promise<void>;
  get: (key: string) => string | undefined;
  set: (key: string, value: string) => void;
  delete: (key: string) => void;
}

/** Where a variable's secret is remembered. The origin is part of it, so that no other site is offered the secret. */
export function secretKey(url: string, variableName: string): string {
  return `secret:${URL.canParse(url) ? new URL(url).origin : url}:${variableName}`;
}
