import type { ChatMessage } from '../../shared/state';
import type { App } from './app.svelte';

type Cover = { name: 'home' | 'settings' } | { name: 'comparison'; mismatch: NonNullable<ChatMessage['mismatch']> };

/**
 * What fills the large pane. The site is a native view that would hide any dialog, so the window has none: other
 * screens take the site's place, and the chat and the steps stay usable beside them.
 */
export class Screen {
  /** What the tester opened over the usual content. */
  cover = $state.raw<Cover>();
  /** A record is being dragged over the window. */
  dropping = $state(false);
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get current(): Cover['name'] | 'run' | 'site' {
    if (this.cover) return this.cover.name;
    if (this.#app.run) return 'run';
    return this.#app.session.mode === 'idle' ? 'home' : 'site';
  }

  toggle(name: 'home' | 'settings'): void {
    this.cover = this.cover?.name === name ? undefined : { name };
  }

  uncover(): void {
    this.cover = undefined;
  }

  /** Makes way for a session's page. A script that is still running keeps its panel. */
  showSite(): void {
    this.uncover();
    if (this.#app.run && this.#app.run.phase !== 'running') this.#app.tell('closeRun', undefined);
  }

  showRun(name: string): void {
    this.uncover();
    this.#app.tell('prepareRun', { name });
  }
}
