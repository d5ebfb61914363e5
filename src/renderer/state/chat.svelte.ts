import { flushSync } from 'svelte';
import type { StartForm } from '../../shared/ipc';
import type { App } from './app.svelte';

/** A command that needs a name from the tester before it can be sent. */
interface NamePrompt {
  title: string;
  label: string;
  commandFor: (name: string) => string;
}

export class Chat {
  /** What is in the message box. */
  draft = $state('');
  form = $state<Required<StartForm>>({ record: true, capture: false, phone: false, login: '' });
  prompt = $state.raw<NamePrompt>();
  box: HTMLTextAreaElement | undefined;
  #unanswered = $state(0);
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get busy(): boolean {
    return this.#unanswered > 0 || this.#app.session.busy !== undefined;
  }

  /** Sends what a button stands for. The button may go away, so focus returns to the message box. */
  say(text: string): void {
    this.focus();
    void this.send(text, true);
  }

  importFile(file: string, url = ''): void {
    this.say(['/aee import', `"${file}"`, url].join(' ').trim());
  }

  async sendDraft(): Promise<void> {
    const text = this.draft.trim();
    if (!text) return;
    this.draft = '';
    const accepted = await this.send(text);
    if (!accepted && !this.draft) this.draft = text;
  }

  focus(): void {
    this.box?.focus();
  }

  async send(text: string, isButton = false): Promise<boolean> {
    this.prompt = undefined;
    this.#unanswered++;
    // Screen readers and test tools read aria-busy straight after the key press.
    flushSync();
    try {
      return (await this.#app.ask('send', { text, isButton, form: { ...this.form } })).ok;
    } finally {
      this.#unanswered--;
    }
  }
}
