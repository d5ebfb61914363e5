import { describeStep } from '../../../languages/describe';
import { TEXTS } from '../../../languages/texts';
import { definitionOf } from '../../../shared/action';
import type { SharedStep } from '../../../shared/shared-step';
import type { Step } from '../../../shared/step';
import { fillsPassword, returnedName, valueVariable } from '../../../shared/step-parts';
import { isConclusion, type Conclusion, type Resolution } from '../../finder/resolution';
import type { Library } from '../../library/library';
import { readSharedSteps } from '../../library/shared-steps';
import { Agenda, type AgendaItem } from '../../live/agenda';
import type { Applied, Instructor, Order } from '../../live/instructor';
import type { LiveTest } from '../../live/live-test';
import { fitsPage, stepsOfCall, uploadsIn } from '../../live/shared-steps';
import { readCall, type Call } from '../../parsing/commands/sharing';
import type { Plan } from '../../reader/decide';
import type { Chat } from '../chat/chat';
import { rememberName } from '../commands/names';
import type { SessionOptions } from '../options';
import type { EditHistory } from '../test/edit-history';
import { describeChanges } from './changes';
import { agrees, askSecret, askValue, askWhich, type Ask } from './choose';
import { sayMiss } from './explain';
import { pursueWithClaude } from './with-claude';

interface Needs {
  ask: Ask;
  commit: () => Promise<void>;
  edits: EditHistory;
  isReplay: boolean;
  mayLearn: () => boolean;
  withheld: () => string[];
  /** Takes the secrets out of all that has been said. */
  hideSecrets: () => void;
  knownSecret: (name: string) => string | undefined;
  /** False when a secret is left without a value. */
  findSecrets: () => Promise<boolean>;
  library: Library;
  claude: SessionOptions['claude'];
}

/** Things that are alike need the tester. What the reader could not make out may be clear to Claude. */
const isForClaude = (resolution: Resolution): boolean =>
  resolution.kind === 'choice'
    ? resolution.isUnsure === true
    : resolution.kind === 'missing' || resolution.kind === 'unclear';

/**
 * Carries out the tester's instructions: it asks where they are unclear, and says what came of them. Its methods resolve
 * to whether the message can go on.
 */
export class ChatInstructor {
  /** The step of the last message, whose thing was not found. Pointing at the thing completes it. */
  #missed: Plan | undefined;
  #hasWarnedOfPassword = false;

  constructor(
    private readonly chat: Chat,
    private readonly live: LiveTest,
    private readonly instructor: Instructor,
    private readonly needs: Needs,
  ) {}

  takeMissed(): Plan | undefined {
    const missed = this.#missed;
    this.#missed = undefined;
    return missed;
  }

  async carryOut(item: AgendaItem, agenda: Agenda): Promise<boolean> {
    const { chat, instructor } = this;
    const line = typeof item === 'string' ? item : 'line' in item && item.offset === 0 ? item.line : undefined;
    const call = line === undefined ? undefined : readCall(line, await this.#sharedSteps());
    if (call && (await fitsPage(this.live, call))) return this.#use(call, agenda);
    const task = instructor.taskOf(item, agenda);
    const text = 'text' in task ? task.text : task.line.slice(task.offset);
    chat.showActivity(text);
    const resolution = await instructor.resolve(task, chat.signal);
    const passedOver = instructor.passOver(task, resolution, agenda);
    if (passedOver) {
      chat.reply.say(passedOver);
      return true;
    }
    const claude = 'line' in task && isForClaude(resolution) ? await this.needs.claude() : undefined;
    const act = (found: Resolution): Promise<boolean> => this.#actInFull(found, agenda);
    const isDone =
      claude &&
      (await pursueWithClaude(chat, claude, text, {
        live: this.live,
        instructor,
        secrets: this.needs.withheld(),
        act,
      }));
    const goesOn = isDone ?? (await this.#act(resolution, agenda));
    const isUnread = isDone === undefined && !goesOn && (isForClaude(resolution) || resolution.kind === 'beyond');
    const isUnknown = isDone === undefined && resolution.kind === 'talk' && resolution.topic === 'other';
    if ((isUnknown || (isUnread && chat.reply.status === 'failed')) && line !== undefined && this.needs.mayLearn())
      chat.reply.offer(TEXTS[chat.language].sharing.buttons.learn(this.live.list.secrets.hide(line)));
    return goesOn;
  }

  /** Records an action that needs no reading. */
  async record(order: Order, agenda = new Agenda()): Promise<boolean> {
    return this.#tell(await this.instructor.record(order, this.chat.signal, agenda));
  }

  /** A damaged file of shared steps is reported where they are listed or saved, and must not stop a recording. */
  #sharedSteps(): Promise<SharedStep[]> {
    return readSharedSteps(this.needs.library.workspace).catch(() => []);
  }

  async #use(call: Call, agenda: Agenda): Promise<boolean> {
    const { chat, live, needs } = this;
    const { name } = call.shared;
    const texts = TEXTS[chat.language].sharing;
    const steps = stepsOfCall(live, call, needs.knownSecret);
    needs.hideSecrets();
    const files = uploadsIn(steps, live.list);
    if (files.length > 0 && !(await agrees(chat, texts.confirmUpload(name, files)))) return false;
    if (!(await needs.findSecrets())) return false;
    chat.reply.say(texts.using(name));
    for (const step of steps) if (!(await this.#tell(await this.instructor.repeat(step, chat.signal)))) return false;
    if (call.rest) agenda.putFirst(call.rest);
    return true;
  }

  async #act(resolution: Resolution, agenda: Agenda): Promise<boolean> {
    const { chat, instructor, live } = this;
    if (isConclusion(resolution)) return this.#conclude(resolution, agenda);
    if ('wanted' in resolution) this.#missed = resolution.wanted;
    let answered: (() => Promise<Resolution>) | undefined;
    if (resolution.kind === 'choice') {
      answered = (await askWhich(chat, live.openSite.overlay, resolution, this.needs.ask))?.choose;
      if (answered) this.#missed = undefined;
    } else if (resolution.kind === 'needsValue') {
      const { field, isSecret, withValue } = resolution;
      const value = await (isSecret ? askSecret : askValue)(chat, field);
      if (value !== undefined)
        answered = () =>
          withValue(
            isSecret
              ? value
              : agenda.read(
                  value,
                  live.list.samples.map(({ perRun, ...plain }) => plain),
                ).line,
          );
    } else sayMiss(chat, resolution, live.seen);
    return answered ? this.#act(await instructor.find(answered, chat.signal), agenda) : resolution.kind === 'talk';
  }

  /** Also does the step's follow-ups, so that Claude sees the page as the whole step leaves it. */
  async #actInFull(resolution: Resolution, agenda: Agenda): Promise<boolean> {
    const waiting = agenda.items.length;
    if (!(await this.#act(resolution, agenda))) return false;
    return (await agenda.work((item) => this.carryOut(item, agenda), waiting)) === undefined;
  }

  async #conclude(conclusion: Conclusion, agenda: Agenda): Promise<boolean> {
    const { chat, live } = this;
    const { remarks = [], taught } = conclusion;
    const { lastUrl } = live;
    const conclude = (): Promise<Applied> => this.instructor.conclude(conclusion, agenda, chat.signal);
    // "Make that a variable" edits the list, and adds no step for an undo to remove.
    const edited = conclusion.kind === 'variable' ? live.list.steps.at(-1) : undefined;
    const applied = await (edited ? this.needs.edits.track({ stepId: edited.id }, conclude) : conclude());
    // The answer may have been typed in the chat after all.
    if (conclusion.secret !== undefined) this.needs.hideSecrets();
    if (!(await this.#tell(applied))) return false;
    for (const remark of remarks) chat.reply.say(chat.texts.find.tookAsRemark(remark));
    if (taught)
      await rememberName(chat, this.needs.library, { site: new URL(lastUrl).host, ...taught }, live.list.secrets);
    return true;
  }

  async #tell(applied: Applied): Promise<boolean> {
    const { chat } = this;
    if (applied.is === 'failed') {
      chat.explain(applied.error, applied.step);
      return false;
    }
    if (applied.is === 'recorded') this.#tellOfStep(applied);
    for (const note of applied.notes) chat.reply.say(note, applied.is === 'refused' ? 'failed' : undefined);
    if (applied.is === 'recorded') this.#warnOfPassword(applied.step);
    await this.needs.commit();
    return applied.is !== 'refused';
  }

  #tellOfStep({ step, before, followed }: Extract<Applied, { is: 'recorded' }>): void {
    const { texts, reply, language } = this.chat;
    const { action, outcome } = step;
    const description = describeStep(step, language);
    const done = outcome?.skipped ? texts.skipped(description) : texts.did(description);
    reply.say(texts.join([done, ...describeChanges(step, before, texts)]), 'done');
    const field = returnedName(step);
    if (field && outcome?.data !== undefined) reply.addData(field, outcome.data);
    if (definitionOf(action).takesPicture) {
      reply.say(texts.join([texts.pictureKept, ...(outcome?.picture ? [] : [texts.noPicture])]));
      reply.attach({ picture: outcome?.picture });
    }
    for (const { name, value, secret } of followed)
      reply.say(texts.variables.follows(name, secret ? undefined : value));
    if (followed.some(({ secret }) => !secret) && !this.needs.isReplay) reply.offer(texts.buttons.keepLiteral);
  }

  #warnOfPassword(step: Step): void {
    const { texts, reply } = this.chat;
    if (this.needs.isReplay || !fillsPassword(step) || this.live.list.variable(valueVariable(step))?.secret) return;
    if (!this.#hasWarnedOfPassword) reply.say(texts.secrets.typedInChat);
    this.#hasWarnedOfPassword = true;
    reply.offer(texts.buttons.makeSecret);
  }
}
