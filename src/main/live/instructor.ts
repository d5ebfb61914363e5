import { randomUUID } from 'node:crypto';
import { TEXTS, type Texts } from '../../languages/texts';
import type { Action } from '../../shared/action';
import type { Outcome } from '../../shared/outcome';
import type { Step } from '../../shared/step';
import { returnedName, variablesIn } from '../../shared/step-parts';
import { withReferences } from '../claims/run-values';
import type { Conclusion, FinderContext, Resolution, Task } from '../finder/resolution';
import { freeName } from '../parsing/names';
import { skim } from '../reader/skim';
import type { TaughtName } from '../reader/taught';
import { Agenda, type AgendaItem } from './agenda';
import { unlessHung } from './deadline';
import type { LiveTest } from './live-test';
import { declare, declareAfterwards, prepareVariable, type SuggestName } from './variables/declare';
import { followSamples, type Sample } from './variables/follow';
import { withSecretValue } from './variables/make-secret';
import { rememberReturned } from './variables/per-run';

export const MOST_STEPS = 2000;

export type Order = Omit<Extract<Conclusion, { kind: 'action' }>, 'kind'>;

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
  /** With this, a step is recorded before its picture has come, and this is called when it has. */
  onPictured?: () => unknown;
}

function withFreeFieldName(action: Action, steps: Step[]): Action {
  if (!('name' in action) || !returnedName({ action })) return action;
  // A name that is remembered again takes the new value.
  const others = steps.filter((step) => action.type === 'extract' || step.action.type === 'extract');
  const taken = others.flatMap((step) => returnedName(step) ?? []);
  return { ...action, name: freeName(action.name, taken) };
}

/** Turns instructions into steps of a live test. It asks nothing and says nothing: its callers do. */
export class Instructor {
  constructor(
    private readonly live: LiveTest,
    private readonly helpers: InstructorHelp = {},
  ) {}

  taskOf(item: AgendaItem, agenda: Agenda): Task {
    const { list } = this.live;
    if (typeof item !== 'string' && 'resume' in item) return item;
    const { line, offset } = typeof item === 'string' ? agenda.read(item, []) : item;
    rememberReturned(list, line);
    const named = line.slice(0, offset) + withReferences(line.slice(offset), list.variables);
    return agenda.readOn({ line: named, offset }, list.samples);
  }

  resolve(task: Task, signal: AbortSignal): Promise<Resolution> {
    return this.find((context) => this.live.openSite.finder.resolve(task, context), signal);
  }

  /** Runs work of the finder's, whose own clicks on dropdowns are not the tester's. */
  async find<Found>(work: (context: FinderContext) => Promise<Found>, signal: AbortSignal): Promise<Found> {
    const { list, language } = this.live;
    const { steps, variables, values } = list;
    const previous = steps.at(-1)?.action;
    const taught = (await this.helpers.taughtNames?.()) ?? [];
    const pictured = this.live.pictured();
    return this.live.openSite.capture.ignoring(() =>
      unlessHung(work({ previous, steps, variables, values, language, taught, signal, pictured }), signal),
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
    const typed = { id: randomUUID(), action, language, ...(order.optional && { optional: true }) };
    const literal = order.secret === undefined ? typed : withSecretValue(list, typed, order.secret);
    const { madeUp, recalled } = order;
    const added = [madeUp, recalled?.variable].filter((variable) => variable !== undefined);
    const declaration =
      order.variable && (await prepareVariable(list, order.variable, literal, this.helpers.suggestName));
    const known = list.samples
      .filter(({ name }) => name !== declaration?.sample.name)
      .map((sample) => ({ ...sample, isMeant: agenda.meant.includes(sample.name) }));
    const samples = declaration ? [...known, declaration.sample] : known;
    const values = {
      ...Object.fromEntries(samples.map(({ name, value }) => [name, value])),
      ...Object.fromEntries(added.map(({ name, sample = '' }) => [name, sample])),
    };

    const { onPictured } = this.helpers;
    let step: Step;
    try {
      step = await this.live.perform(followSamples(literal, samples), { values, agenda, signal, onPictured });
    } catch (error) {
      signal.throwIfAborted();
      return { is: 'failed', step: literal, error };
    }
    // The answer to a prompt is known only afterwards, and may repeat a sample too.
    if (step.signals?.dialogs) step = followSamples(step, samples);
    for (const variable of added) list.setVariable(variable);
    const recall = recalled && { id: randomUUID(), action: recalled.action, language, untried: true };
    if (recall) list.insert(recall, recalled.after);
    list.add(step);
    const followed = known.filter(
      ({ name, isMeant }) => !isMeant && variablesIn(step).has(name) && !variablesIn(literal).has(name),
    );
    const texts = this.#texts.checks;
    const notes = [
      ...(declaration ? declare(list, declaration, this.#texts.variables, step) : []),
      ...(madeUp
        ? [
            texts.madeUp(
              madeUp.name,
              madeUp.sample ?? '',
              typeof madeUp.perRun === 'object' && madeUp.perRun.kind === 'date',
            ),
          ]
        : []),
      ...(action.type === 'remember' ? [texts.remembered(action.name, list.values[action.name] ?? '')] : []),
      ...(recall ? [texts.recalled(list.steps.indexOf(recall) + 1, recalled.variable.sample ?? '')] : []),
      ...(order.neverSeen === undefined ? [] : [texts.neverSeen(order.neverSeen)]),
    ];
    return { is: 'recorded', step, before, followed, notes };
  }

  /** Performs a step that was kept from another test and, when that worked, records it. */
  async repeat(kept: Step, signal: AbortSignal): Promise<Applied> {
    const { list, seen: before } = this.live;
    if (list.steps.length >= MOST_STEPS) return { is: 'refused', notes: [this.#texts.tooManySteps(MOST_STEPS)] };
    try {
      const step = await this.live.perform(kept, { signal, patient: true });
      list.add(step);
      return { is: 'recorded', step, before, followed: [], notes: [] };
    } catch (error) {
      signal.throwIfAborted();
      return { is: 'failed', step: kept, error };
    }
  }

  get #texts(): Texts['chat'] {
    return TEXTS[this.live.language].chat;
  }
}
