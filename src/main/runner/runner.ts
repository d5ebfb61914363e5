import { TEXTS } from '../../languages/texts';
import type { Language } from '../../shared/language';

import type { FormView, ScriptRunView } from '../../shared/state';
import { explainLibraryError } from '../library/errors';
import type { Library } from '../library/library';
import type { ScriptFacts } from '../library/script-facts';
import { secretKey, type Vault } from '../library/vault';
import type { Fork } from './launcher';
import { runScript } from './script-run';

interface RunnerOptions {
  library: Library;
  vault: Vault;
  language: () => Language;
  onChange: (run: ScriptRunView | null) => void;
  fork: Fork;
}

interface Run {
  view: ScriptRunView;
  facts: ScriptFacts;
  stopper: AbortController;
}

/** Checks one script file at a time, with the tester's values. Nothing starts before `start`, since a test may place an order. */
export class Runner {
  readonly #options: RunnerOptions;
  #run?: Run;

  constructor(options: RunnerOptions) {
    this.#options = options;
  }

  /** Shows the form for a script's variables. A run under way keeps the panel. */
  async prepare(name: string): Promise<void> {
    const facts = await this.#options.library.describeScript(name);
    if (facts.variables.some(({ secret }) => secret)) await this.#options.vault.unlock();
    if (this.#run?.view.phase !== 'running') {
      const view: ScriptRunView = {
        name,
        phase: 'form',
        form: this.#formOf(name, facts),
        steps: facts.steps,
        started: 0,
      };
      this.#run = { view, facts, stopper: new AbortController() };
    }
    this.#show(this.#run, {});
  }

  /** Resolves when the script has ended. Without `values`, the form was cancelled. */
  async start({ values, remember }: { values?: Record<string, string>; remember: boolean }): Promise<void> {
    const run = this.#run;
    if (run?.view.phase !== 'form') return;
    if (!values) return this.close();
    const { url, variables } = run.facts;
    const params = this.#paramsOf(run.facts, values);
    const missing = variables.filter((variable) => variable.default === undefined && !params[variable.name]);
    if (missing.length > 0) {
      return this.#show(run, {
        output: TEXTS[this.#options.language()].runner.missing(missing.map(({ name }) => name)),
      });
    }
    const secrets = variables.flatMap(({ name, secret }) =>
      secret && params[name] ? [{ name, value: params[name] }] : [],
    );
    const { vault } = this.#options;
    if (remember && vault.available) for (const { name, value } of secrets) vault.set(secretKey(url, name), value);

    this.#show(run, { phase: 'running', form: undefined, output: undefined });
    const ending = this.#execute(
      run,
      params,
      secrets.map(({ value }) => value),
    );
    const failed = (error: unknown): Partial<ScriptRunView> => ({
      phase: 'failed',
      output: explainLibraryError(error, this.#options.language()),
    });
    this.#show(run, await ending.catch(failed));
  }

  stop(): void {
    if (this.#run?.view.phase === 'running') this.#run.stopper.abort();
  }

  close(): void {
    this.stop();
    this.#run = undefined;
    this.#options.onChange(null);
  }

  async #execute(run: Run, params: Record<string, string>, secrets: string[]): Promise<Partial<ScriptRunView>> {
    const { fork, library } = this.#options;
    const { name, steps } = run.view;
    const language = this.#options.language();
    const ended = await runScript(fork, {
      script: library.scriptPath(name),
      params,
      steps,
      secrets,
      language,
      signal: run.stopper.signal,
      onStep: (started, steps) => this.#show(run, { started, steps }),
    });
    if (!ended) return { phase: 'stopped' };
    const { result, output } = ended;
    // The run is over either way, and a workspace that cannot be written to is reported when something is saved.
    await library.addResult(name, { ...result, url: run.facts.url }).catch(() => undefined);
    if (result.status === 'passed') return { phase: 'passed', output, started: run.view.steps.length };
    const { step = 0, reason } = result;
    const words = TEXTS[language].runs.atStep(step, result.steps[step - 1]?.text, reason);
    return { phase: 'failed', output: words, picture: result.picture, details: words === output ? undefined : output };
  }

  #formOf(name: string, { url, variables }: ScriptFacts): FormView {
    const texts = TEXTS[this.#options.language()].runner;
    const fields = variables.map(({ name, sample, default: fallback, secret = false }) => {
      // A remembered secret never goes to the window.
      const label = secret && this.#remembered(url, name) ? texts.remembered(name) : name;
      return { name, label, value: secret ? '' : (sample ?? fallback ?? ''), secret };
    });
    return {
      title: texts.title(name),
      fields,
      canRemember: this.#options.vault.available && fields.some(({ secret }) => secret),
    };
  }

  #paramsOf({ url, variables }: ScriptFacts, values: Record<string, string>): Record<string, string> {
    return Object.fromEntries(
      variables.flatMap(({ name, secret }) => {
        const typed = Object.hasOwn(values, name) ? values[name] : undefined;
        const value = typed || (secret ? this.#remembered(url, name) : undefined);
        return value ? [[name, value]] : [];
      }),
    );
  }

  #remembered(url: string, name: string): string | undefined {
    return this.#options.vault.get(secretKey(url, name));
  }

  #show(run: Run, change: Partial<ScriptRunView>): void {
    run.view = { ...run.view, ...change };
    if (run === this.#run) this.#options.onChange(run.view);
  }
}
