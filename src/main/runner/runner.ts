import { TEXTS } from '../../languages/texts';
import type { Language } from '../../shared/language';
import { maskSecrets } from '../../shared/mask';
import type { FormView, RunView } from '../../shared/state';
import { explainLibraryError } from '../library/errors';
import type { Library } from '../library/library';
import type { ScriptFacts } from '../library/script-facts';
import { secretKey, type Vault } from '../library/vault';
import { launchScript, type Fork } from './launcher';

const PROGRESS_LINE = /^step (\d+)\/(\d+): (.*)$/;
const MOST_KEPT_LINES = 5;
const LONGEST_OUTPUT = 200_000;

interface RunnerOptions {
  library: Library;
  vault: Vault;
  language: () => Language;
  onChange: (run: RunView | null) => void;
  fork: Fork;
}

interface Run {
  view: RunView;
  facts: ScriptFacts;
  stopper: AbortController;
}

/** Runs one saved script at a time. Nothing starts before `start`, since a test may place an order. */
export class Runner {
  readonly #options: RunnerOptions;
  #run?: Run;

  constructor(options: RunnerOptions) {
    this.#options = options;
  }

  /** Shows the form for a script's variables. A run under way keeps the panel. */
  async prepare(name: string): Promise<void> {
    const facts = await this.#options.library.describeScript(name);
    if (this.#run?.view.phase !== 'running') {
      const view: RunView = { name, phase: 'form', form: this.#formOf(name, facts), steps: facts.steps, started: 0 };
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
    const { vault, library } = this.#options;
    if (remember && vault.available) for (const { name, value } of secrets) vault.set(secretKey(url, name), value);

    this.#show(run, { phase: 'running', form: undefined, output: undefined });
    const { phase, output } = await this.#execute(run, params);
    // The run is over either way, and a workspace that cannot be written to is reported when something is saved.
    if (phase !== 'stopped') await library.setResult(run.view.name, phase).catch(() => undefined);
    const shown =
      output &&
      maskSecrets(
        output,
        secrets.map(({ value }) => value),
      ).slice(0, LONGEST_OUTPUT);
    this.#show(run, { phase, output: shown, ...(phase === 'passed' && { started: run.view.steps.length }) });
  }

  stop(): void {
    if (this.#run?.view.phase === 'running') this.#run.stopper.abort();
  }

  close(): void {
    this.stop();
    this.#run = undefined;
    this.#options.onChange(null);
  }

  async #execute(
    run: Run,
    params: Record<string, string>,
  ): Promise<{ phase: 'passed' | 'failed' | 'stopped'; output?: string }> {
    const { fork, library, language } = this.#options;
    const { signal } = run.stopper;
    let lastLines: string[] = [];
    const onErrorLine = (line: string): void => {
      const [, number, total, description] = PROGRESS_LINE.exec(line) ?? [];
      if (description === undefined) lastLines = [...lastLines, line].slice(-MOST_KEPT_LINES);
      else this.#showProgress(run, Number(number), Number(total), description);
    };
    try {
      const end = await launchScript(fork, { script: library.scriptPath(run.view.name), params, signal, onErrorLine });
      if (signal.aborted) return { phase: 'stopped' };
      if (end && 'returned' in end) return { phase: 'passed', output: end.returned };
      return { phase: 'failed', output: end?.failure ?? TEXTS[language()].runner.ended(lastLines.join('\n')) };
    } catch (error) {
      return { phase: 'failed', output: explainLibraryError(error, language()) };
    }
  }

  #showProgress(run: Run, started: number, total: number, description: string): void {
    const steps = run.view.steps.slice(0, total);
    // Step 0 opens the site. A script that was edited by hand has steps that the list did not know of.
    if (started > 0 && started <= steps.length + 1) steps[started - 1] = description;
    this.#show(run, { steps, started });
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

  #show(run: Run, change: Partial<RunView>): void {
    run.view = { ...run.view, ...change };
    if (run === this.#run) this.#options.onChange(run.view);
  }
}
