import type { Resolution } from '../../finder/resolution';
import { readTypedText, readYesNo } from '../../language/commands/answers';
import { readCommand } from '../../language/commands/read';
import type { Instruction } from '../../language/instruction';
import { readInstructions } from '../../language/read';
import type { Context } from '../context';
import type { ActiveRecording, Agenda } from '../recording/active';
import { declareAfterwards } from '../variables/declare';
import { askWhich } from './choose';
import { explainMiss } from './explain';
import { look } from './look';
import { type Order, performAndRecord } from './perform';
import { isNewInstruction, secondsToWait } from './readings';
import { pursueWithClaude } from './with-claude';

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

  /** The line's instructions, with each `{name}` read as that variable's value. */
  read(line: string): Instruction[] {
    const values = new Map(Object.entries(this.active.list.values));
    this.meant = [];
    return readInstructions(
      line.replace(/\{(\w+)\}/g, (written, name: string) => {
        if (values.has(name)) this.meant.push(name);
        return values.get(name) ?? written;
      }),
    );
  }

  async carryOut(instruction: Instruction): Promise<boolean> {
    const { context, active } = this;
    context.showActivity(active.list.secrets.hide(instruction.text));
    const { finder } = active.openSite;
    const resolution = await look(
      context,
      active,
      (around) => finder.resolve(instruction, around),
      secondsToWait(instruction),
    );
    if (instruction.optional && resolution.kind === 'missing') {
      context.reply.say(context.texts.find.optionalAbsent(resolution.lookedFor));
      return true;
    }
    const isUnsure = resolution.kind === 'missing' || resolution.kind === 'unclear';
    const claude = isUnsure && !this.isUnattended ? await context.options.claude() : undefined;
    const isDone =
      claude && (await pursueWithClaude(context, active, claude, instruction, (found) => this.act(found, instruction)));
    return isDone ?? this.act(resolution, instruction);
  }

  async act(resolution: Resolution, instruction?: Instruction): Promise<boolean> {
    const { context, active } = this;
    switch (resolution.kind) {
      case 'action': {
        // What comes next may answer a dialog that this action opens.
        const { next = [] } = resolution;
        this.agenda.unshift(...next);
        const isDone = await this.perform({ ...resolution, optional: instruction?.optional });
        if (isDone && resolution.remark) context.reply.say(context.texts.find.tookAsRemark(resolution.remark));
        // Trying the instruction again brings them back.
        if (!isDone) this.agenda.splice(0, next.filter((part) => this.agenda.includes(part)).length);
        return isDone;
      }
      case 'variable':
        await declareAfterwards(context, active.list, resolution.variable);
        await context.commit();
        return context.reply.status !== 'failed';
      case 'choice': {
        if (this.isUnattended) {
          context.reply.fail(context.texts.find.several(resolution.lookedFor));
          return false;
        }
        const option = await askWhich(context, active.openSite, resolution.lookedFor, resolution.options);
        return option ? this.act(await look(context, active, option.choose), instruction) : false;
      }
      case 'needsValue':
        if (!this.isUnattended) return this.askValue(resolution.field, instruction);
        break;
      default:
    }
    explainMiss(context, resolution, instruction);
    return resolution.kind === 'talk';
  }

  perform(order: Order): Promise<boolean> {
    return performAndRecord(this.context, this.active, { ...order, meant: this.meant }, this.agenda);
  }

  private async askValue(field: string, instruction: Instruction | undefined): Promise<boolean> {
    const { context } = this;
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
    const value = readTypedText(answer);
    const variable = instruction?.variable && { ...instruction.variable, sample: value };
    return this.carryOut({
      text: answer,
      readings: [{ verb: 'set', target: field, value, manner: 'change' }],
      variable,
    });
  }
}
