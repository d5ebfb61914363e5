import { TEXTS } from '../../../languages/texts';
import type { Listing } from '../../library/listing';
import { secretKey, type Vault } from '../../library/vault';
import { secretFromEnvironment } from '../../suite/prepare';
import { secretsOf } from '../../suite/rows';
import type { Chat } from '../chat/chat';

/** The secrets of runs and shared steps. Each is asked for once on each site, and kept in memory until the app closes. */
export class KnownSecrets {
  readonly #typed = new Map<string, string>();
  /** The keys that runs have needed. */
  readonly #used = new Set<string>();

  constructor(private readonly vault: Vault) {}

  readonly get = (url: string, name: string): string | undefined =>
    this.#typed.get(secretKey(url, name)) ?? this.vault.get(secretKey(url, name));

  keep(url: string, name: string, value: string | undefined, isRemembered = false): void {
    if (value === undefined) return;
    this.#typed.set(secretKey(url, name), value);
    if (isRemembered) this.vault.set(secretKey(url, name), value);
  }

  /** Asks in one form for all that the tests lack. False when the tester called the run off. */
  async ask(chat: Chat, tests: Listing[], baseUrl: string): Promise<boolean> {
    const lacking = new Map<string, { name: string; host: string }>();
    for (const test of tests) {
      const url = baseUrl || test.text.url;
      for (const name of secretsOf(test)) {
        this.#used.add(secretKey(url, name));
        if (this.get(url, name) === undefined && secretFromEnvironment(name) === undefined)
          lacking.set(secretKey(url, name), { name, host: URL.canParse(url) ? new URL(url).host : url });
      }
    }
    if (lacking.size === 0) return true;
    const texts = TEXTS[chat.language].runs.secrets;
    const answer = await chat.turns.ask({
      text: texts.needed([...new Set([...lacking.values()].map(({ name }) => name))]),
      form: {
        title: texts.title,
        fields: [...lacking].map(([key, { name, host }]) => ({
          name: key,
          label: `${name} (${host})`,
          value: '',
          secret: true,
        })),
        canRemember: this.vault.available,
      },
      read: ({ form }) => form,
    });
    for (const key of lacking.keys()) {
      const value = answer?.values?.[key];
      if (value) this.#typed.set(key, value);
      if (value && answer.remember) this.vault.set(key, value);
    }
    return answer?.values !== undefined;
  }

  /** For a secret that was mistyped, or has changed. */
  forget(): void {
    for (const key of this.#used) this.vault.delete(key);
    this.#typed.clear();
  }
}
