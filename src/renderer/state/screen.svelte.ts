import type { ChatMessage } from '../../shared/state';
import type { App } from './app.svelte';

type Cover =
  | { name: 'home' | 'settings' | 'run' | 'import' | 'environments' }
  | { name: 'repairs'; from?: Cover }
  | { name: 'result'; test: string; from?: Cover }
  | { name: 'comparison'; mismatch: NonNullable<ChatMessage['mismatch']> };

/**
 * What fills the large pane. The site is a native view that would hide any dialog, so the window has none: other
 * screens take the site's place, and the chat and the steps stay usable beside them.
 */
export class Screen {
  /** What the tester opened over the usual content. */
  cover = $state.raw<Cover>();
  /** A file is being dragged over the window. */
  dropping = $state(false);
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get current(): Cover['name'] | 'script' | 'site' {
    if (this.cover) return this.cover.name;
    if (this.#app.scriptRun) return 'script';
    return this.#app.session.mode === 'idle' ? 'home' : 'site';
  }

  toggle(name: 'home' | 'settings'): void {
    this.cover = this.cover?.name === name ? undefined : { name };
  }

  uncover(): void {
    this.cover = undefined;
  }

  /** Closes a screen of the library, for the one that it was opened from. */
  readonly goBack = (): void => {
    const from = this.cover && 'from' in this.cover ? this.cover.from : undefined;
    this.cover = from ?? (this.#app.session.mode === 'idle' ? undefined : { name: 'home' });
  };

  showResult(test: string): void {
    this.cover = { name: 'result', test, from: this.cover };
  }

  showRepairs(): void {
    this.cover = { name: 'repairs', from: this.cover };
  }

  /** Makes way for a session's page. A script that is still running keeps its panel. */
  showSite(): void {
    this.uncover();
    if (this.#app.scriptRun && this.#app.scriptRun.phase !== 'running') this.#app.tell('closeScript', undefined);
  }

  checkScript(name: string): void {
    this.uncover();
    this.#app.tell('prepareScript', { name });
  }
}
