import { onlyObserves } from '../../shared/action';
import type { TestCase } from '../../shared/test-case';
import type { AgendaItem } from '../live/agenda';
import type { Instructor } from '../live/instructor';
import type { LiveTest, TestStart } from '../live/live-test';
import { fitsPage } from '../live/shared-steps';
import { readCall } from '../parsing/commands/sharing';
import { accountIn } from './accounts';
import { keyOf } from './answers';
import { outlineOf, type Outline } from './examples';
import type { Knowledge } from './knowledge';
import { linesOf, type Line } from './lines';
import { useAnswers, useShared, type Recalling } from './recalling';
import { asCheck, asDialogAnswer, tryPrecondition, tryResult, tryStep } from './roles';
import type { Setback } from './trying';

/** Why a case got no further. */
export interface Stop {
  is: 'needsHelp' | 'failed';
  reason: string;
  line?: Line;
  /** What is left of the line, where it begins with a question for the tester. */
  question?: AgendaItem[];
  /** Nothing of the line has been done. */
  isUntouched?: boolean;
}

/** The saved login that a precondition stands for. */
function loginFor(line: Line, { logins, answers, passwords }: Knowledge): string | undefined {
  const answered = answers.find(({ key }) => key === line.key);
  if (line.role !== 'before' || answered) return answered?.login;
  const account = accountIn(line.text);
  const named = logins.find((name) =>
    [account?.user, line.text].some((said) => said?.toLowerCase() === name.toLowerCase()),
  );
  const isAnyone = account && !account.user && !passwords.onlyUser && !account.hasRole;
  return named ?? (isAnyone && logins.length === 1 ? logins[0] : undefined);
}

/** One case on its way through its lines, in a live test that somebody else opens and closes. */
export class CaseWalk {
  readonly start: TestStart;
  readonly outline: Outline;
  readonly leftOut: string[] = [];
  /** The preconditions that were taken to hold. */
  readonly assumed: string[] = [];
  readonly #lines: Line[];
  #position = 0;
  #halt: string | undefined;

  constructor(
    testCase: TestCase,
    public knowledge: Knowledge,
  ) {
    const { url, device, passwords } = knowledge;
    this.outline = outlineOf(testCase, passwords);
    const lines = linesOf(this.outline.testCase);
    const login = lines.map((line) => loginFor(line, knowledge)).find(Boolean);
    this.#lines = lines.filter((line) => login === undefined || loginFor(line, knowledge) !== login);
    this.start = { url, device, variables: this.outline.variables, ...(login && { access: { login } }) };
  }

  /** The line that it has come to. */
  get line(): Line | undefined {
    return this.#lines[this.#position];
  }

  /** The lines from the one in hand on, as the chat would take them. */
  get instructionsLeft(): string[] {
    return this.#lines
      .slice(this.#position)
      .filter(({ unusedData }) => unusedData === undefined)
      .map(({ role, text }) => (role === 'expected' ? asCheck(text) : text));
  }

  /** Makes the line in hand need help, whatever else comes of it. */
  halt(reason: string): void {
    this.#halt = reason;
  }

  /** Goes past the line in hand, which the tester has seen to. */
  pass(isLeftOut: boolean): void {
    if (isLeftOut && this.line && this.line.role !== 'before') this.leftOut.push(this.line.text);
    this.#position++;
  }

  /** Goes on until a line needs help. `onLine` hears of each as it begins. */
  async walk(
    live: LiveTest,
    instructor: Instructor,
    signal: AbortSignal,
    onLine?: (line: Line) => void,
  ): Promise<Stop | undefined> {
    const { variables, values } = this.outline;
    for (const { name } of variables.filter(({ secret }) => secret)) live.list.secrets.set(name, values[name] ?? '');
    for (let { line } = this; line; { line } = this) {
      signal.throwIfAborted();
      onLine?.(line);
      const setback = await this.#take({ ...this.knowledge, live, instructor, line, signal });
      if (this.#halt !== undefined) return { is: 'needsHelp', reason: this.#halt, line };
      if (setback?.isNote && this.knowledge.assumesNotes) this.assumed.push(line.text);
      else if (setback)
        return {
          ...setback,
          is: setback.is === 'failed' ? 'failed' : 'needsHelp',
          isUntouched: setback.is === 'unread',
          line: setback.isNote ? { ...line, role: 'note' } : line,
        };
      this.#position++;
    }
    return undefined;
  }

  async #take(trial: Recalling): Promise<Setback | undefined> {
    const { line, live } = trial;
    const answers = this.knowledge.answers.filter(({ key }) => key === line.key);
    if (answers[0]?.steps.length === 0 && answers[0].login === undefined) {
      if (line.role !== 'before') this.leftOut.push(line.text);
      return undefined;
    }
    const recalled = await useAnswers(trial, answers);
    if (recalled?.is !== 'unread') return recalled;
    const call = readCall(line.text, trial.sharedSteps);
    const mayCall = line.role !== 'expected' || call?.shared.steps.every(({ action }) => onlyObserves(action));
    if (call && mayCall && (await fitsPage(live, call))) {
      if (call.rest)
        this.#lines.splice(this.#position + 1, 0, { ...line, text: call.rest, key: keyOf(call.rest, line.role) });
      return useShared(trial, call);
    }
    const setback = await this.#read(trial);
    return setback?.is === 'unread' && recalled.reason ? { ...setback, reason: recalled.reason } : setback;
  }

  async #read(trial: Recalling): Promise<Setback | undefined> {
    const { role } = trial.line;
    if (role === 'expected') return tryResult(trial);
    if (role !== 'step') return tryPrecondition(trial);
    const following = this.#lines.findIndex(
      (line, at) => at > this.#position && line.role === 'step' && line.unusedData === undefined,
    );
    const next = following < 0 ? [] : [asDialogAnswer(this.#lines[following]?.text ?? '')];
    const setback = await tryStep(trial, next);
    // It was the answer to a dialog of the page's, and is a part of this step now.
    if (following >= 0 && next.length === 0) this.#lines.splice(following, 1);
    return setback;
  }
}
