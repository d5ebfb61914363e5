import { WINDOW_TEXTS, type WindowTexts } from '../../languages/window-texts';
import type { AnswerOf, Bridge, RequestName, RequestOf, Result } from '../../shared/ipc';
import type { AppState } from '../../shared/state';
import { keepUnchanged } from './keep-unchanged';
import type { Notice } from './notice.svelte';

/** The main process as the window sees it: its latest state, and a way to ask it for things. */
export class App {
  #state: AppState;
  readonly #bridge: Bridge;
  readonly #notice: Notice;

  // Derived one by one, so that a change to one key leaves the readers of the others alone.
  readonly version = $derived.by(() => this.#state.version);
  readonly language = $derived.by(() => this.#state.language);
  readonly settings = $derived.by(() => this.#state.settings);
  readonly session = $derived.by(() => this.#state.session);
  readonly messages = $derived.by(() => this.#state.messages);
  readonly steps = $derived.by(() => this.#state.steps);
  readonly variables = $derived.by(() => this.#state.variables);
  readonly tabs = $derived.by(() => this.#state.tabs);
  readonly library = $derived.by(() => this.#state.library);
  readonly run = $derived.by(() => this.#state.run);
  /** Missing while no tests are running. Unlike `run`, it stays the same as they progress. */
  readonly runningSince = $derived(this.run?.phase === 'running' ? this.run.startedAt : undefined);
  readonly imports = $derived.by(() => this.#state.imports);
  readonly importOpenedAt = $derived(this.imports.open?.openedAt);
  readonly scriptRun = $derived.by(() => this.#state.scriptRun);
  readonly t: WindowTexts = $derived(WINDOW_TEXTS[this.language]);

  private constructor(bridge: Bridge, notice: Notice, state: AppState) {
    this.#bridge = bridge;
    this.#notice = notice;
    this.#state = $state.raw(state);
  }

  static async connect(bridge: Bridge, notice: Notice): Promise<App> {
    const early: Partial<AppState> = {};
    let receive = (changed: Partial<AppState>): void => {
      Object.assign(early, changed);
    };
    bridge.onState((changed) => {
      receive(changed);
    });
    const first = await bridge.request('getState', undefined);
    if (!first.ok) throw new Error(first.problem);
    const app = new App(bridge, notice, { ...first.value, ...early });
    receive = (changed): void => {
      const { steps, messages } = app.#state;
      app.#state = {
        ...app.#state,
        ...changed,
        steps: keepUnchanged(steps, changed.steps),
        messages: keepUnchanged(messages, changed.messages),
      };
    };
    return app;
  }

  /** A refusal is shown to the tester, so callers need to handle only success. */
  async ask<Name extends RequestName>(name: Name, argument: RequestOf<Name>): Promise<Result<AnswerOf<Name>>> {
    const result = await this.#bridge.request(name, argument);
    if (!result.ok) this.#notice.complain(result.problem);
    return result;
  }

  /** Asks without waiting. `confirmation` is shown if it worked. */
  tell<Name extends RequestName>(name: Name, argument: RequestOf<Name>, confirmation?: string): void {
    void this.ask(name, argument).then(({ ok }) => {
      if (ok && confirmation) this.#notice.confirm(confirmation);
    });
  }

  date(time: number): string {
    return new Intl.DateTimeFormat(this.t.locale, { dateStyle: 'medium', timeStyle: 'short' }).format(time);
  }

  /** Completions are a courtesy: failing to get them is not worth a notice. */
  async suggest(text: string): Promise<string[]> {
    const result = await this.#bridge.request('suggest', { text });
    return result.ok ? result.value : [];
  }
}
