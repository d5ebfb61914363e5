import { WINDOW_TEXTS } from '../../languages/window-texts';
import type { App } from './app.svelte';
import type { Chat } from './chat.svelte';

/** Leads through the demo shop. Each sentence is one step, so the steps recorded tell which sentence is next. */
export class DemoGuide {
  #url = $state<string>();
  #sentences = $state.raw<string[]>([]);
  #skipped = $state(0);
  readonly #app: App;
  readonly #chat: Chat;

  constructor(app: App, chat: Chat) {
    this.#app = app;
    this.#chat = chat;
  }

  get count(): number {
    return this.#sentences.length;
  }

  get position(): number {
    return Math.max(0, Math.min(this.#app.steps.length + this.#skipped, this.count - 1));
  }

  get sentence(): string | undefined {
    const { mode, url } = this.#app.session;
    return mode === 'record' && url === this.#url ? this.#sentences[this.position] : undefined;
  }

  async start(keepRecord: boolean): Promise<void> {
    const served = await this.#app.ask('startDemo', undefined);
    if (!served.ok) return;
    const { language } = this.#app;
    this.#url = language === 'en' ? served.value : `${served.value}?lang=${language}`;
    this.#sentences = WINDOW_TEXTS[language].demo;
    this.#skipped = 0;
    this.#chat.say(`/aee ${this.#url}${keepRecord ? ' record' : ''}`);
  }

  skip(by: 1 | -1): void {
    this.#skipped = this.position + by - this.#app.steps.length;
  }

  dismiss(): void {
    this.#sentences = [];
  }
}
