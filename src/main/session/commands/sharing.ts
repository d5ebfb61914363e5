// Saving, changing and listing shared steps.
import { TEXTS } from '../../../languages/texts';
import { parametersOf } from '../../../shared/recording';
import type { SharedStep } from '../../../shared/shared-step';
import type { Step } from '../../../shared/step';
import { fillsPassword, valueVariable } from '../../../shared/step-parts';
import { changeSharedStep, extract, marked, readSharedSteps, withSharedStep } from '../../library/shared-steps';
import { usedTooEarly } from '../../live/variables/per-run';
import type { Command } from '../../parsing/commands/command';
import { readCommand } from '../../parsing/commands/read';
import { bareLine, isSameLine } from '../../parsing/lines';
import type { Chat } from '../chat/chat';
import { agrees } from '../instructions/choose';
import type { SessionOptions } from '../options';
import type { KnownSecrets } from '../running/secrets';
import type { OpenTest } from '../test/open-test';

const LONGEST_NAME = 200;
const MOST_LISTED = 50;

export class Sharing {
  constructor(
    private readonly chat: Chat,
    private readonly options: Pick<SessionOptions, 'library' | 'version'>,
    private readonly secrets: KnownSecrets,
  ) {}

  async saveRange(test: OpenTest, { name, from = 1, to, last }: Extract<Command, { type: 'share' }>): Promise<void> {
    const { steps } = test.live.list;
    const [first, end] = [last === undefined ? from : steps.length - last + 1, to ?? steps.length];
    if (!Number.isInteger(first) || !(first >= 1 && first <= end && end <= steps.length))
      return void this.chat.reply.fail(this.#texts.noSuchSteps(steps.length));
    await this.#save(test, name, steps.slice(first - 1, end));
  }

  /** The steps that follow are what `line` means. */
  beginLesson(test: OpenTest, line: string): void {
    const { reply } = this.chat;
    if (!this.#isName(line)) return;
    test.lesson = { line, known: new Set(test.live.list.steps.map(({ id }) => id)) };
    reply.say(this.#texts.show(line)).offer(this.#texts.buttons.shown);
  }

  async endLesson(test: OpenTest): Promise<void> {
    const { lesson, shownSteps } = test;
    test.lesson = undefined;
    if (lesson && shownSteps.length > 0) await this.#save(test, lesson.line, shownSteps);
    else this.chat.reply.say(this.#texts.nothingShown);
  }

  async list(): Promise<void> {
    const all = await readSharedSteps(this.options.library.workspace);
    const { reply } = this.chat;
    reply.say(all.length > 0 ? this.#texts.heading : this.#texts.none);
    for (const shared of all) {
      const users = await this.#usersOf(shared.name);
      reply.say(`• ${this.#texts.entry(shared.name, shared.steps.length, namesOf(shared), users.length)}`);
    }
  }

  /** False when no shared step has that name. */
  async forget(name: string): Promise<boolean> {
    const { workspace } = this.options.library;
    if (!(await readSharedSteps(workspace)).some((one) => isSameLine(one.name, name))) return false;
    await changeSharedStep(workspace, name);
    this.chat.reply.say(this.#texts.forgotten(name));
    return true;
  }

  async #save(test: OpenTest, words: string, chosen: Step[]): Promise<void> {
    const { chat } = this;
    const { library } = this.options;
    const { list, url } = test.live;
    const name = bareLine(words);
    if (!this.#isName(name)) return;
    const early = usedTooEarly({ steps: chosen, variables: list.variables });
    if (early) return void chat.reply.fail(this.#texts.needsEarlier(early.name));
    // The file of shared steps travels with the workspace.
    for (const step of chosen)
      if (fillsPassword(step) && !list.variable(valueVariable(step))?.secret)
        await test.makeSecret(list.step(step.id) ?? step);
    const steps = chosen.flatMap(({ id }) => list.step(id) ?? []);
    const plain = steps.map(({ shared, ...step }) => step);
    const shared = { name, ...extract({ url, steps, variables: list.variables }, plain) };

    const isKnown = (await readSharedSteps(library.workspace)).some((one) => isSameLine(one.name, name));
    const users = await this.#usersOf(name);
    const question = this.#texts.confirmChange(name, users.slice(0, MOST_LISTED), users.length);
    if ((isKnown || users.length > 0) && !(await agrees(chat, question))) return;
    await changeSharedStep(library.workspace, name, shared);
    for (const step of marked(name, { steps, variables: shared.variables })) list.replace(step);
    for (const { name: variable } of shared.variables) this.secrets.keep(url, variable, list.secrets.get(variable));
    chat.reply.say(this.#texts.saved(name, steps.length, namesOf(shared)));
    await this.#changeTests(users, shared);
  }

  /** A test that cannot be written does not keep the others from changing. */
  async #changeTests(users: string[], shared: SharedStep): Promise<void> {
    const { library, version } = this.options;
    const changed: string[] = [];
    for (const user of users) {
      const isChanged = await library
        .changeSteps(user, { change: (recording) => withSharedStep(recording, shared), version })
        .catch((error: unknown) => this.chat.explain(error));
      if (isChanged) changed.push(user);
    }
    const others = users.filter((user) => !changed.includes(user));
    if (changed.length > 0) this.chat.reply.say(this.#texts.changed(changed.length));
    if (others.length > 0) this.chat.reply.fail(this.#texts.notChanged(others));
  }

  async #usersOf(name: string): Promise<string[]> {
    const tests = await this.options.library.all();
    return tests.filter(({ uses }) => uses.some((used) => isSameLine(used, name))).map(({ entry }) => entry.name);
  }

  #isName(name: string): boolean {
    const isName = /\p{L}/u.test(name) && name.length <= LONGEST_NAME && !readCommand(name);
    if (!isName) this.chat.reply.fail(this.#texts.badName(LONGEST_NAME));
    return isName;
  }

  get #texts(): (typeof TEXTS.en)['sharing'] {
    return TEXTS[this.chat.language].sharing;
  }
}

const namesOf = (shared: SharedStep): string[] => parametersOf(shared).map(({ name }) => name);
