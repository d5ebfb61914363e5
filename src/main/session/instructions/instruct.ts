import type { Resolution, Task } from '../../finder/resolution';
import { readTypedText, readYesNo } from '../../parsing/commands/answers';
import { readCommand } from '../../parsing/commands/read';
import type { Instruction } from '../../reader/decide';
import { skim } from '../../reader/skim';
import { rememberName } from '../commands/names';
import type { Context } from '../context';
import type { ActiveRecording, Agenda } from '../recording/active';
import { declareAfterwards } from '../variables/declare';
import { askWhich } from './choose';
import { explainMiss } from './explain';
import { look } from './look';
import { type Order, performAndRecord } from './perform';
import { isNewInstruction } from './readings';
import { pursueWithClaude } from './with-claude';

/** Things that are alike need the tester. What the reader could not make out may be clear to Claude. */
const isForClaude = (resolution: Resolution): boolean =>
  resolution.kind === 'choice'
    ? resolution.isUnsure === true
    : resolution.kind === 'missing' || resolution.kind === 'unclear';

/** Carries out the instructions of one message. Each method resolves to whether the message can go on. */
export class Instructor {
  /** Variables that the line in hand wrote as `{name}`. */
  private meant: string[] = [];

  constructor(
    private readonly context: Context,
    private readonly active: ActiveRecording,
    private readonly agenda: Agenda,
    /** A replay of a record's messages asks nothing and needs no model. */
    private readonly isUnattended = false,
  ) {}

  /** The line, with each `{name}` read as that variable's value. */
  read(line: string): Instruction {
    const values = new Map(Object.entries(this.active.list.values));
    this.meant = [];
    const withValues = line.replace(/\{(\w+)\}/g, (written, name: string) => {
      const value = values.get(name);
      if (value !== undefined) this.meant.push(name);
      return value ?? written;
    });
    return { line: withValues, offset: 0 };
  }

  async carryOut(task: Task): Promise<boolean> {
    const { context, active } = this;
    const text = 'text' in task ? task.text : task.line.slice(task.offset);
    context.showActivity(active.list.secrets.hide(text));
    const resolution = await look(context, active, (around) => active.openSite.finder.resolve(task, around));
    if (resolution.kind === 'missing' && resolution.optional && 'line' in task) {
      context.reply.say(context.texts.find.optionalAbsent(resolution.lookedFor));
      this.agenda.unshift(...skim(task, 1).flatMap(({ rest }) => rest ?? []));
      return true;
    }
    const claude =
      'line' in task && isForClaude(resolution) && !this.isUnattended ? await context.options.claude() : undefined;
    const isDone = claude && (await pursueWithClaude(context, active, claude, text, (found) => this.actInFull(found)));
    return isDone ?? this.act(resolution);
  }

  async act(resolution: Resolution): Promise<boolean> {
    const { context, active } = this;
    switch (resolution.kind) {
      case 'action':
      case 'variable':
      case 'done':
        return this.conclude(resolution);
      case 'choice': {
        if (this.isUnattended) break;
        active.missed = resolution.wanted;
        const option = await askWhich(context, active.openSite, resolution);
        if (option) active.missed = undefined;
        return option ? this.act(await look(context, active, option.choose)) : false;
      }
      case 'needsValue':
        if (!this.isUnattended) return this.askValue(resolution);
        break;
      case 'missing':
        active.missed = resolution.wanted;
        break;
      default:
    }
    explainMiss(context, resolution);
    return resolution.kind === 'talk';
  }

  perform(order: Order): Promise<boolean> {
    return performAndRecord(this.context, this.active, { ...order, meant: this.meant }, this.agenda);
  }

  /** Also does the step's follow-ups, so that Claude sees the page as the whole step leaves it. */
  private async actInFull(resolution: Resolution): Promise<boolean> {
    const waiting = this.agenda.length;
    let goesOn = await this.act(resolution);
    while (goesOn && this.agenda.length > waiting) {
      const next = this.agenda.shift() ?? '';
      goesOn = await this.carryOut(typeof next === 'string' ? this.read(next) : next);
    }
    return goesOn;
  }

  private async conclude(resolution: Extract<Resolution, { kind: 'action' | 'variable' | 'done' }>): Promise<boolean> {
    const { context, active, agenda } = this;
    const { next = [], remarks = [], taught } = resolution;
    const { lastUrl } = active;
    // What comes next may answer a dialog that this action opens.
    agenda.unshift(...next);
    if (resolution.kind === 'variable') {
      await declareAfterwards(context, active.list, resolution.variable);
      await context.commit();
    }
    const isDone = resolution.kind === 'action' ? await this.perform(resolution) : context.reply.status !== 'failed';
    if (!isDone) {
      // Trying the instruction again brings them back.
      agenda.splice(0, next.filter((part) => agenda.includes(part)).length);
      return false;
    }
    for (const remark of remarks) context.reply.say(context.texts.find.tookAsRemark(remark));
    if (taught) await rememberName(context, active, taught, lastUrl);
    return true;
  }

  private async askValue({ field, withValue }: Extract<Resolution, { kind: 'needsValue' }>): Promise<boolean> {
    const { context, active } = this;
    const answer = await context.turns.ask({
      text: context.texts.find.whichValue(field),
      read: ({ text }) => {
        const command = text === undefined ? undefined : readCommand(text);
        const isAddress = command?.type === 'start' && command.casual;
        return text === undefined || (command && !isAddress) || isNewInstruction(text) ? undefined : text;
      },
    });
    if (answer === undefined) return false;
    if (readYesNo(answer) === false) {
      context.reply.say(context.texts.nothingDone);
      return false;
    }
    return this.act(await look(context, active, () => withValue(this.read(readTypedText(answer)).line)));
  }
}
