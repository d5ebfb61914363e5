import { randomUUID } from 'node:crypto';
import { TEXTS, type Texts } from '../../languages/texts';
import type { Action } from '../../shared/action';
import type { Outcome } from '../../shared/outcome';
import type { Step } from '../../shared/step';
import { variablesIn } from '../../shared/step-parts';
import type { Conclusion, FinderContext, Resolution, Task } from '../finder/resolution';
import { skim } from '../reader/skim';
import type { VariableRequest } from '../reader/step';
import type { TaughtName } from '../reader/taught';
import { Agenda, type AgendaItem } from './agenda';
import { unlessHung } from './deadline';
import type { LiveTest } from './live-test';
import { declare, declareAfterwards, prepareVariable, type SuggestName } from './variables/declare';
import { followSamples, type Sample } from './variables/follow';
import { freeName } from './variables/free-name';

export const MOST_STEPS = 2000;

export interface Order {
  action: Action;
  variable?: VariableRequest;
  optional?: boolean;
}

/** What came of an instruction. `notes` are sentences for the tester. */
export type Applied =
  | { is: 'recorded'; step: Step; before?: Outcome; followed: Sample[]; notes: string[] }
  /** Nothing was to be performed, or nothing may be. */
  | { is: 'noted' | 'refused'; notes: string[] }
  | { is: 'failed'; step: Step; error: unknown };

interface InstructorHelp {
  /** What the tester has shown names to mean on this site. */
  taughtNames?: () => Promise<TaughtName[]>;
  suggestName?: SuggestName;
}

function withFreeFieldName(action: Action, steps: Step[]): Action {
  if (action.type !== 'extract') return action;
  const taken = steps.flatMap((step) => (step.action.type === 'extract' ? [step.action.name] : []));
  return { ...action, name: freeName(action.name, taken) };
}

/** Turns instructions into steps of a live test. It asks nothing and says nothing: its callers do. */
export class Instructor {
  constructor(
    private readonly live: LiveTest,
    private readonly helpers: InstructorHelp = {},
  ) {}

  taskOf(item: AgendaItem, agenda: Agenda): Task {
    return typeof item === 'string' ? agenda.read(item, this.live.list.values) : item;
  }

  resolve(task: Task, signal: AbortSignal): Promise<Resolution> {
    return this.find((context) => this.live.openSite.finder.resolve(task, context), signal);
  }

  /** Runs work of the finder's, whose own clicks on dropdowns are not the tester's. */
  async find(work: (context: FinderContext) => Promise<Resolution>, signal: AbortSignal): Promise<Resolution> {
    const { list, language } = this.live;
    const previous = list.steps.at(-1)?.action;
    const taught = (await this.helpers.taughtNames?.()) ?? [];
    return this.live.openSite.capture.ignoring(() =>
      unlessHung(work({ previous, values: list.values, language, taught, signal }), signal),
    );
  }

  /** An optional step whose thing is not there is passed over, and the rest of its line goes on. */
  passOver(task: Task, resolution: Resolution, agenda: Agenda): string | undefined {
    if (resolution.kind !== 'missing' || !resolution.optional || !('line' in task)) return undefined;
    agenda.putFirst(...skim(task, 1).flatMap(({ rest }) => rest ?? []));
    return this.#texts.find.optionalAbsent(resolution.lookedFor);
  }

  /** Does what an instruction came to, and puts what must follow it on the agenda. */
  async conclude(conclusion: Conclusion, agenda: Agenda, signal: AbortSignal): Promise<Applied> {
    const { next = [] } = conclusion;
    // What comes next may answer a dialog that this action opens.
    agenda.putFirst(...next);
    const applied: Applied =
      conclusion.kind === 'action'
        ? await this.record(conclusion, signal, agenda)
        : conclusion.kind === 'variable'
          ? await declareAfterwards(
              this.live.list,
              conclusion.variable,
              this.#texts.variables,
              this.helpers.suggestName,
            )
          : { is: 'noted', notes: [] };
    // Trying the instruction again brings them back.
    if (applied.is === 'failed' || applied.is === 'refused')
      agenda.dropFirst(next.filter((task) => agenda.items.includes(task)).length);
    return applied;
  }

  /** Performs an action and, when that worked, records it. */
  async record(order: Order, signal: AbortSignal, agenda = new Agenda()): Promise<Applied> {
    const { list, language, seen: before } = this.live;
    if (list.steps.length >= MOST_STEPS) return { is: 'refused', notes: [this.#texts.tooManySteps(MOST_STEPS)] };
    const action = withFreeFieldName(order.action, list.steps);
    const literal = { id: randomUUID(), action, language, ...(order.optional && { optional: true }) };
    const declaration =
      order.variable && (await prepareVariable(list, order.variable, literal, this.helpers.suggestName));
    const known = list.samples
      .filter(({ name }) => name !== declaration?.sample.name)
      .map((sample) => ({ ...sample, isMeant: agenda.meant.includes(sample.name) }));
    const samples = declaration ? [...known, declaration.sample] : known;
    const values = Object.fromEntries(samples.map(({ name, value }) => [name, value]));

    let step: Step;
    try {
      step = await this.live.perform(followSamples(literal, samples), { values, agenda, signal });
    } catch (error) {
      signal.throwIfAborted();
      return { is: 'failed', step: literal, error };
    }
    // The answer to a prompt is known only afterwards, and may repeat a sample too.
    if (step.signals?.dialogs) step = followSamples(step, samples);
    list.add(step);
    const followed = known.filter(({ name, isMeant }) => !isMeant && variablesIn(step).has(name));
    const notes = declaration ? declare(list, declaration, this.#texts.variables, step) : [];
    return { is: 'recorded', step, before, followed, notes };
  }

  get #texts(): Texts['chat'] {
    return TEXTS[this.live.language].chat;
  }
}
