import { TEXTS, type Texts } from '../../../languages/texts';
import { onlyObserves } from '../../../shared/action';
import type { Step } from '../../../shared/step';
import { hasCondition } from '../../../shared/step-parts';
import { offering } from '../../finder/offering';
import { addAnswers, forgetAnswers, type Answer } from '../../importing/answers';
import type { Import } from '../../importing/import';
import { linesOf, type Line } from '../../importing/lines';
import { answerOf, withPasswordsNamed } from '../../importing/recalling';
import { concludeCase } from '../../importing/unattended';
import { CaseWalk, type Stop } from '../../importing/walk';
import { changeSharedStep, marked, readSharedSteps } from '../../library/shared-steps';
import { Agenda, type AgendaItem } from '../../live/agenda';
import { readCommand } from '../../parsing/commands/read';
import { isSameLine } from '../../parsing/lines';
import type { Chat } from '../chat/chat';
import type { Starter } from '../commands/start';
import type { SessionOptions } from '../options';
import type { SessionState, StateOf } from '../state';
import type { Imports } from './imports';

type Now = StateOf<'helping'>;

/** Takes the tester to a line that needs help, with the page as the lines before it left it, and keeps the answer. */
export class Helping {
  constructor(
    private readonly chat: Chat,
    private readonly state: SessionState,
    private readonly starter: Pick<Starter, 'makeWay'>,
    private readonly imports: Imports,
    private readonly options: Pick<SessionOptions, 'library' | 'running'>,
  ) {}

  /** Without an index, it is the first case of the first line in the queue. */
  async begin(index = this.imports.job?.queue[0]?.cases[0]): Promise<void> {
    const { job } = this.imports;
    const status = index === undefined ? undefined : job?.states[index]?.status;
    if (!job || index === undefined || (status !== 'needsHelp' && status !== 'failed'))
      return void this.chat.reply.say(this.#texts.help.none);
    const walk = new CaseWalk(job.caseAt(index), await job.knowledge());
    const test = await this.starter.makeWay({ ...walk.start, purpose: 'recording', keepsRecord: false });
    if (!test) return;
    const help = { job, index, walk };
    this.state.startHelping(test, help);
    if (await test.openPage('first')) await this.#goOn({ mode: 'helping', test, help });
    else await this.state.becomeIdle();
  }

  /** The steps since the line began are its answer. */
  async finishLine(now: Now): Promise<void> {
    const { test, help } = now;
    const { reply } = this.chat;
    const { line } = help.walk;
    if (!line || !test.lesson) return this.#goOn(now);
    withPasswordsNamed(test.live.list, help.job.passwords, help.walk.outline);
    const shown = test.shownSteps;
    const lack =
      shown.length === 0 ? 'nothingShown' : line.role === 'expected' && !shown.some(hasCondition) && 'needsCheck';
    if (lack) return void reply.fail(this.#texts.help[lack]).offer(this.#texts.buttons.leaveOut);
    const answer = answerOf(test.live, line, shown);
    if (await this.#share(help.job, line, answer))
      for (const step of marked(line.text, { steps: shown, variables: answer.variables })) test.live.list.replace(step);
    else await addAnswers(this.options.library.workspace, [answer]);
    await this.#answered(now, line, false);
  }

  async leaveOut(now: Now): Promise<void> {
    const { test, help } = now;
    const { line } = help.walk;
    if (!line) return;
    await this.#settle(help.job, [line.key]);
    if (test.shownSteps.length === 0) return this.#answered(now, line, true);
    // The page is no longer as it would be without the line, so the case begins again.
    await this.state.becomeIdle();
    this.chat.reply.comesLater();
    await this.imports.tryAgain([...new Set([help.index, ...waitingFor(help.job, [line.key])])]);
  }

  /** The expected result is right, and the site is not. */
  async markFailed({ help: { job, index, walk } }: Now): Promise<void> {
    await job.stopAt(index, { is: 'failed', reason: this.#texts.help.markedFailed, line: walk.line });
    await this.#end(job, index);
  }

  async leave(): Promise<void> {
    await this.state.becomeIdle();
    this.chat.reply.say(this.#texts.help.left);
  }

  /** Answers from the queue that need no page: the lines hold, are left out, or stand for a saved login. */
  async answerAtOnce({ keys, login }: { keys?: string[]; login?: string }): Promise<void> {
    const { job } = this.imports;
    if (!job) return;
    const chosen = keys ?? job.queue.filter(({ role }) => role === 'note').map(({ key }) => key);
    await this.#settle(job, chosen, login);
    await this.imports.tryAgain(waitingFor(job, chosen));
  }

  async forgetAnswers(index: number): Promise<void> {
    const { job } = this.imports;
    if (!job?.states[index] || job.states[index].status === 'running') return;
    const keys = linesOf(new CaseWalk(job.caseAt(index), await job.knowledge()).outline.testCase).map(({ key }) => key);
    await forgetAnswers(this.options.library.workspace, job.url, keys);
    await this.imports.tryAgain([index]);
  }

  #settle({ url }: Import, keys: string[], login?: string): Promise<void> {
    const answers = keys.map((key) => ({ key, url, steps: [], variables: [], login }));
    return addAnswers(this.options.library.workspace, answers);
  }

  /** An answer of several actions is worth a name, by which it can be used and changed anywhere. */
  async #share({ passwords }: Import, { text, role }: Line, answer: Answer): Promise<boolean> {
    const { workspace } = this.options.library;
    const { url, steps, variables, fromData } = answer;
    const isPlain = ({ shared, action }: Step): boolean => !shared && action.type !== 'upload';
    const isName = passwords.hide(text) === text && !/\{\w+\}/.test(text) && !readCommand(text);
    const isTaken = (await readSharedSteps(workspace)).some(({ name }) => isSameLine(name, text));
    const actions = steps.filter(({ action }) => !onlyObserves(action));
    if (role === 'expected' || actions.length < 2 || fromData || !steps.every(isPlain) || !isName || isTaken)
      return false;
    await changeSharedStep(workspace, text, { name: text, url, steps, variables });
    this.chat.reply.say(TEXTS[this.chat.language].sharing.saved(text, steps.length, []));
    return true;
  }

  async #answered(now: Now, line: Line, isLeftOut: boolean): Promise<void> {
    const { job, index, walk } = now.help;
    const others = waitingFor(job, [line.key]).filter((other) => other !== index);
    walk.knowledge = await job.knowledge();
    walk.pass(isLeftOut);
    if (others.length > 0) {
      this.chat.reply.say(this.#texts.help.retrying(others.length));
      await this.imports.tryAgain(others);
    }
    await this.#goOn(now);
  }

  async #goOn(now: Now): Promise<void> {
    const { chat } = this;
    const { test, help } = now;
    const { job, index, walk } = help;
    const { live } = test;
    const noteLine = ({ text }: Line): void => {
      test.lesson = { line: job.passwords.hide(text), known: new Set(live.list.steps.map(({ id }) => id)) };
      chat.showActivity(test.lesson.line);
    };
    const stop = await walk.walk(live, test.instructor, chat.signal, noteLine);
    if (stop) return this.#ask(now, stop);
    test.lesson = undefined;
    withPasswordsNamed(live.list, job.passwords, walk.outline);
    let browser: ReturnType<SessionOptions['running']['openBrowser']> | undefined;
    await concludeCase(job, index, walk, live.recording(), {
      openStage: async (...setup) => (await (browser ??= this.options.running.openBrowser())).openStage(...setup),
      signal: chat.signal,
    }).finally(() => browser?.then(({ close }) => close()));
    await this.#end(job, index);
  }

  async #ask(now: Now, stop: Stop): Promise<void> {
    const { test, help } = now;
    const { job, index } = help;
    const { reply } = this.chat;
    const { help: texts, buttons } = this.#texts;
    const { line } = stop;
    await job.stopAt(index, stop);
    await this.imports.publish();
    if (!line) return;
    const { hide } = job.passwords;
    const isResult = line.role === 'expected';
    reply.say(texts.at(job.titleOf(index), hide(line.text), waitingFor(job, [line.key]).length));
    reply.offer(line.role === 'note' ? buttons.holds : buttons.leaveOut, ...(isResult ? [buttons.fails] : []));
    const checks: AgendaItem = { text: line.text, resume: (observed) => offering(observed, hide(line.text)) };
    const items = stop.question ?? (isResult && stop.is === 'needsHelp' ? [checks] : undefined);
    if (!stop.question) reply.say(hide(stop.reason));
    if (!items) return void reply.say(isResult ? texts.showCheck : texts.showStep, 'question');
    const agenda = new Agenda(items);
    const unanswered = await agenda.work((item) => test.chatInstructor.carryOut(item, agenda));
    if (unanswered === undefined) await this.finishLine(now);
    else if (!this.chat.turns.isDropping) reply.say(isResult ? texts.showCheck : texts.showStep);
  }

  async #end(job: Import, index: number): Promise<void> {
    const { reply } = this.chat;
    const { help: texts, buttons } = this.#texts;
    const { name, reason = '' } = job.states[index] ?? {};
    await this.state.becomeIdle();
    await this.imports.publish();
    if (name === undefined) reply.say(texts.ended(job.titleOf(index), reason), 'info');
    else reply.say(this.chat.texts.join([texts.saved(job.titleOf(index), name), reason]).trim(), 'saved');
    if (job.queue.length > 0) reply.offer(buttons.help);
  }

  get #texts(): Texts['importing'] {
    return TEXTS[this.chat.language].importing;
  }
}

const waitingFor = ({ queue }: Import, keys: string[]): number[] =>
  queue.flatMap(({ key, cases }) => (keys.includes(key) ? cases : []));
