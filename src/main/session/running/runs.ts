import { button } from '../../../languages/button';
import { TEXTS } from '../../../languages/texts';
import type { Language } from '../../../shared/language';
import type { RunProgress } from '../../../shared/results';
import { explainLibraryError } from '../../library/errors';
import type { Listing } from '../../library/listing';
import { titled } from '../../library/names';
import { readYesNo } from '../../parsing/commands/answers';
import type { Command } from '../../parsing/commands/command';
import { asksToRun, choosesTests } from '../../parsing/commands/running';
import { findPlace, type Place, type Plan } from '../../suite/plan';
import { fitsSheet, jobsOf, labelOf, withSheet, type Sheet } from '../../suite/rows';
import { runTests } from '../../suite/run';
import { Refusal } from '../../suite/selection';
import { describeProblem, describeRun, notableTests } from '../../suite/summary';
import type { Chat } from '../chat/chat';
import { Reply } from '../chat/reply';
import type { SessionOptions } from '../options';
import { placeOf, testsOf, understand } from './choose';
import type { KnownSecrets } from './secrets';

const MOST_NAMED = 50;
const MOST_OFFERED = 8;
/** A step can take less time than the window needs to show it. */
const PUBLISH_MS = 200;

/** Runs saved tests behind the conversation, which goes on meanwhile. The reply to the request comes when they end. */
export class Runs {
  /** The tests that are ticked in the window. */
  ticked: string[] = [];
  #current: { stopper: AbortController; ended: Promise<void> } | undefined;

  constructor(
    private readonly chat: Chat,
    private readonly options: Pick<SessionOptions, 'library' | 'region' | 'running'>,
    private readonly secrets: KnownSecrets,
  ) {}

  get isRunning(): boolean {
    return this.#current !== undefined;
  }

  async isAskedFor(words: string): Promise<ReturnType<typeof asksToRun>> {
    return asksToRun(words, await understand(words, this.options.library));
  }

  async start({ words, isUnsure }: Extract<Command, { type: 'run' }>): Promise<void> {
    const { chat } = this;
    const { library, running } = this.options;
    const { language, reply } = chat;
    const texts = TEXTS[language].runs;
    if (this.#current) return void reply.fail(texts.alreadyRunning);
    const request = await understand(words, library);
    const { leftOver } = request;
    if (!choosesTests(request))
      return void reply
        .fail(leftOver && texts.noMatch(leftOver))
        .say(texts.which)
        .offer(texts.buttons.runAll);
    const tests = await testsOf(request, this.ticked, library, language).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      reply.say(error.message);
    });
    if (!tests) return;
    const environment = await placeOf(request, running.settings().environment, library);
    const isMeant =
      (leftOver === '' && !isUnsure) ||
      (await chat.turns.ask({
        text: texts.confirm(
          leftOver,
          tests.map(({ entry }) => entry.name),
          environment.label || undefined,
        ),
        quickReplies: [chat.texts.buttons.yes, chat.texts.buttons.no],
        read: ({ text = '' }) => readYesNo(text),
      }));
    if (isMeant) await this.#begin(tests, environment);
    else reply.say(texts.cancelled);
  }

  /** Offers to run a test once for each row. False when the headings are the variables of no test. */
  async startWithSheet(file: string, sheet: Sheet): Promise<boolean> {
    const { library, running } = this.options;
    const { language, reply, turns } = this.chat;
    const {
      runs: texts,
      chat: { buttons },
    } = TEXTS[language];
    const tests = (await library.all()).filter((test) => fitsSheet(test, sheet)).slice(0, MOST_OFFERED);
    if (tests.length === 0) return false;
    const names = tests.map(({ entry }) => entry.name);
    const environment = await findPlace(library, running.settings().environment || undefined, undefined);
    const chosen = await turns.ask({
      text: texts.rows.which(file, sheet.rows.length, names, environment.label || undefined),
      quickReplies: [...(tests.length > 1 ? names.map((name) => button(name)) : [buttons.yes]), buttons.no],
      read({ text = '' }) {
        const agrees = readYesNo(text);
        return agrees === false ? 'none' : tests[agrees && tests.length === 1 ? 0 : names.indexOf(text)];
      },
    });
    if (this.#current) reply.fail(texts.alreadyRunning);
    else if (typeof chosen === 'object') await this.#begin([withSheet(chosen, sheet, language)], environment);
    else reply.say(texts.cancelled);
    return true;
  }

  /** Resolves when the browser is closed and the report written. */
  async stop(): Promise<void> {
    this.#current?.stopper.abort();
    await this.#current?.ended;
  }

  forgetSecrets(): void {
    this.secrets.forget();
    this.chat.reply.say(TEXTS[this.chat.language].runs.secrets.forgotten);
  }

  async #begin(tests: Listing[], environment: Place): Promise<void> {
    const { chat } = this;
    const { language, reply } = chat;
    if (!(await this.secrets.ask(chat, tests, environment.baseUrl)))
      return void reply.say(TEXTS[language].runs.cancelled);
    chat.signal.throwIfAborted();
    const stopper = new AbortController();
    const { retriesFailed } = this.options.running.settings();
    const ended = this.#run(tests, { language, environment, retriesFailed, signal: stopper.signal });
    this.#current = { stopper, ended };
    reply.comesLater();
  }

  async #run(
    tests: Listing[],
    chosen: Pick<Plan, 'language' | 'environment' | 'retriesFailed' | 'signal'>,
  ): Promise<void> {
    const { library, region, running } = this.options;
    const browser = running.openBrowser();
    const plan: Plan = {
      ...chosen,
      library,
      region: region(),
      secretFor: this.secrets.get,
      openStage: async (...setup) => (await browser).openStage(...setup),
      fork: running.fork,
      beforeOpening: running.beforeOpening,
    };
    let pause: NodeJS.Timeout | undefined;
    let hasShown = false;
    const onChange = (progress: RunProgress): void => {
      const publish = (): void => {
        [pause, hasShown] = [undefined, true];
        running.onProgress(structuredClone(progress));
      };
      if (progress.phase !== 'running') clearTimeout(pause);
      else if (hasShown) pause ??= setTimeout(publish, PUBLISH_MS);
      else publish();
    };
    const reply = new Reply();
    const progress = await runTests(jobsOf(tests), plan, { onChange }).catch((error: unknown) => {
      clearTimeout(pause);
      this.chat.log(error);
      reply.fail(explainLibraryError(error, plan.language));
      return null;
    });
    if (progress) await this.#close(reply, progress, tests, plan.language);
    await browser.then(({ close }) => close()).catch(() => undefined);
    this.#current = undefined;
    running.onProgress(progress);
    this.chat.announce(reply.take());
  }

  async #close(reply: Reply, progress: RunProgress, tests: Listing[], language: Language): Promise<void> {
    const { runs: texts, chat } = TEXTS[language];
    const notable = notableTests(progress);
    const saved = await this.options.library.all().catch(() => []);
    const isOfSheet = tests.some(
      ({ entry, dataRows }) => dataRows && !saved.find((one) => one.entry.name === entry.name)?.dataRows,
    );
    const failed = [...new Set(notable.filter(({ status }) => status === 'failed').map(({ name }) => name))];
    reply
      .say(describeRun(progress, language), failed.length > 0 ? 'failed' : 'info')
      .attach({ report: progress.report });
    for (const test of notable.slice(0, MOST_NAMED))
      reply.say(
        `• ${texts.item(titled(labelOf(test, language), test.title), texts.statuses[test.status], describeProblem(test, language))}`,
      );
    if (notable.length > MOST_NAMED)
      reply.say(texts.more(notable.slice(MOST_NAMED).map((test) => labelOf(test, language))));
    if (notable.some(({ status }) => status === 'repaired')) reply.say(texts.repairsWait);
    reply.say(progress.problem ?? '');
    // A sheet's rows are not kept, so the test alone would not be the run that failed.
    if (failed.length === 0 || isOfSheet) return;
    // Tests that failed in another run may be meant for another site.
    const areOthers = saved.some(({ entry }) => entry.lastResult === 'failed' && !failed.includes(entry.name));
    reply.offer(
      texts.buttons.runFailed(
        areOthers ? `test ${failed.join(', ')}` : 'failed',
        progress.environment ?? (this.options.running.settings().environment && 'the recorded site'),
      ),
    );
    if (tests.some(({ entry, parameters }) => failed.includes(entry.name) && parameters.some(({ secret }) => secret)))
      reply.offer(chat.buttons.enterSecrets);
  }
}
