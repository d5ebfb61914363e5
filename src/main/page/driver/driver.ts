import { setTimeout as sleep } from 'node:timers/promises';
import type { ElementHandle, Page } from 'playwright-core';
import type { Action } from '../../../shared/action';
import type { Outcome } from '../../../shared/outcome';
import type { Signals, Step } from '../../../shared/step';
import { targetOf } from '../../../shared/step-texts';
import { resolveText, type Values } from '../../../shared/text';
import { appears, isShown, forgetNotices, switchTab } from '../../runtime';
import { changesPage } from '../../script/action-code';
import type { Stage } from '../stage';
import { act } from './act';
import { aftermath, type Aftermath } from './aftermath';
import { find, runAction, stateOf, type Attempt } from './attempt';
import { awaitTarget, diagnose } from './diagnose';
import type { AskDialog } from './dialogs';
import { StepFailure } from './failure';
import { isNavigation, navigate, stopLoading } from './navigate';
import { readData } from './read-data';
import { Scene } from './scene';
import { lookAt } from './settling';
import { asTypedByHand } from './typing';
import { verify } from './verify';
import { Witness } from './witness';

export interface PerformOptions {
  values: Values;
  signal: AbortSignal;
  /** Asked about each dialog for which the step has no recorded answer. */
  answerDialog?: AskDialog;
  onActing?: (element: ElementHandle<Element>) => void;
  /** Waits longer before giving up. A replay comes to each step sooner than the tester did. */
  patient?: boolean;
}

const PATIENCE = { brief: { element: 4000, check: 2500 }, long: { element: 6000, check: 6000 } };
const OPTIONAL_MS = 500;
const PLAYWRIGHT_TIMEOUT_MS = 30_000;

/** Performs steps in the live page, by running the code that their script will have. */
export class Driver {
  private readonly scene: Scene;
  private readonly witness: Witness;

  /** While `isAsking`, the page waits for the tester (about a certificate, say) and no time limit runs. */
  constructor(stage: Stage, isAsking: () => boolean = () => false) {
    this.scene = new Scene(stage, isAsking);
    this.witness = new Witness(this.scene);
  }

  /** The tab in front. */
  get page(): Page {
    return this.scene.page;
  }

  /** `ask` answers the dialogs that open while no step is being performed. */
  onStrayDialog(ask: AskDialog): void {
    this.scene.dialogs.askStray = ask;
  }

  async open(url: string, signal: AbortSignal): Promise<Outcome> {
    const step = await this.perform({ id: '', language: 'en', action: { type: 'goto', url } }, { values: {}, signal });
    return step.outcome;
  }

  /** Gives the step as it really ran, with its signals and outcome, or throws a `StepFailure`. */
  async perform(step: Step, options: PerformOptions): Promise<Step & { outcome: Outcome }> {
    const { scene } = this;
    const { values, signal, answerDialog, patient } = options;
    const attempt = { scene, values, signal, patience: patient ? PATIENCE.long : PATIENCE.brief };
    scene.forgetSignals();
    scene.dialogs.plan = { recorded: [...(step.signals?.dialogs ?? [])], values, ask: answerDialog };
    try {
      await scene.unlessStuck(scene.notices, signal);
      const tab = await this.arrive(step, attempt);
      const { action, signals, outcome } = await this.run(step, attempt, options.onActing);
      scene.tabs.catchUp();
      return completed(step, action, { ...signals, tab }, outcome);
    } catch (error) {
      throw await this.failure(error);
    } finally {
      scene.dialogs.plan = undefined;
      scene.forgetSignals();
      for (const page of scene.stage.context.pages()) page.setDefaultTimeout(PLAYWRIGHT_TIMEOUT_MS);
    }
  }

  /** Completes a step that the tester has just done by hand. */
  async observe(step: Step, values: Values): Promise<Step> {
    const { scene } = this;
    let { action } = step;
    const canSignal = !['fill', 'clear', 'hover', 'scroll', 'scrollTo'].includes(action.type);
    const tab = canSignal ? undefined : scene.tabs.arrival();
    if (tab) scene.tabs.catchUp();
    if (action.type === 'switchTab') scene.tabs.show(scene.stage.context.pages()[action.index] ?? scene.page);

    const element = ['fill', 'select', 'setChecked'].includes(action.type)
      ? await this.elementOf(action, values)
      : undefined;
    const state = await scene.unlessStuck(stateOf(element));
    if (action.type === 'fill' && state) action = asTypedByHand(action, resolveText(action.value, values), state);
    const { signals, outcome } = await aftermath(scene, this.witness, { action, element, page: scene.tabs.scripted });
    scene.tabs.catchUp();
    scene.forgetSignals();
    return completed(step, action, { ...signals, tab }, outcome);
  }

  /** A fresh look at the page, with the notices since the last action began. */
  outcome(): Promise<Outcome> {
    return this.look({ onlyNew: false });
  }

  private async look(options: { onlyNew: boolean }): Promise<Outcome> {
    const look = await this.scene.unlessStuck(lookAt(this.page.mainFrame(), false));
    return this.witness.outcome(look ? [look] : [], options);
  }

  private async elementOf(action: Action, values: Values): Promise<ElementHandle | undefined> {
    const target = targetOf(action);
    if (!target || this.scene.loading) return undefined;
    return (
      await find({ scene: this.scene, values }, target)
        .elementHandles()
        .catch(() => [])
    )[0];
  }

  /** Goes to the tab that the step was recorded in, and gives the signal that takes a script to the one it runs in. */
  private async arrive({ action, signals }: Step, { scene, signal, patience }: Attempt): Promise<Signals['tab']> {
    if (signals?.tab) {
      const { index, of } = signals.tab;
      const arrival = switchTab(scene.page, index, { of, timeout: patience.element }).catch(() => {
        throw new StepFailure({ is: 'noNewTab' });
      });
      scene.tabs.show(await scene.unlessStuck(arrival, signal));
    }
    if (!isNavigation(action) && (scene.page.isClosed() || scene.tabs.hasCrashed)) throw new Error('The tab is lost.');
    return scene.tabs.arrival();
  }

  private async run(
    step: Step,
    attempt: Attempt,
    onActing: PerformOptions['onActing'],
  ): Promise<Aftermath & { action: Action }> {
    const { scene, signal, patience } = attempt;
    const { page } = scene;
    const target = targetOf(step.action);
    if (step.optional && target && !(await scene.unlessStuck(appears(find(attempt, target), OPTIONAL_MS), signal))) {
      const { tab, ...signals } = step.signals ?? {};
      return { action: step.action, signals, outcome: { ...(await this.look({ onlyNew: true })), skipped: true } };
    }
    page.setDefaultTimeout(patience.element);
    if (!changesPage(step.action)) return this.read(step.action, attempt);

    // An open list may hide the rest of the page from locators that go by role, its own dropdown included.
    const isOpen = step.action.type === 'pick' && (await isShown(find(attempt, step.action.option)));
    const element = isOpen
      ? await this.elementOf(step.action, attempt.values)
      : target && (await awaitTarget(attempt, target));
    if (element) onActing?.(element as ElementHandle<Element>);
    if (signal.aborted) throw new StepFailure({ is: 'stopped' });
    forgetNotices(page);
    const action = await this.change(step.action, attempt, element);
    const after = await aftermath(scene, this.witness, { action, element, page, recorded: step.signals, signal });
    return { action, ...after };
  }

  private async change(action: Action, attempt: Attempt, element: ElementHandle | undefined): Promise<Action> {
    const { scene, patience } = attempt;
    if (isNavigation(action)) await navigate(attempt, action);
    else if (action.type === 'switchTab' || action.type === 'closeTab') {
      const tab = await runAction(attempt, action, patience.check).catch(async (error: Error) => {
        throw new StepFailure(await diagnose(attempt, action, error));
      });
      scene.tabs.show(tab as Page);
    } else {
      // Stop does not cut this short: a click that may still land must be recorded if it does.
      return scene.unlessStuck(act(attempt, action, element), undefined, patience.element);
    }
    return action;
  }

  private async read(planned: Action, attempt: Attempt): Promise<Aftermath & { action: Action }> {
    const { scene, signal } = attempt;
    if (planned.type === 'pause') {
      const ms = planned.seconds * 1000;
      await scene.unlessStuck(sleep(ms, undefined, { signal }), signal, ms);
    }
    const data = planned.type === 'extract' ? await readData(attempt, planned) : undefined;
    const action = planned.type === 'check' || planned.type === 'wait' ? await verify(attempt, planned) : planned;
    const outcome = { ...(await this.look({ onlyNew: true })), ...(data !== undefined && { data }) };
    return { action, signals: { dialogs: scene.dialogs.answered.map(({ answer }) => answer) }, outcome };
  }

  /** A lost tab explains any error that came with it. */
  private async failure(error: unknown): Promise<unknown> {
    const { scene } = this;
    if (scene.page.isClosed()) return new StepFailure({ is: 'tabClosed' });
    if (scene.tabs.hasCrashed) return new StepFailure({ is: 'crashed' });
    if (scene.loading) await scene.unlessStuck(stopLoading(scene)).catch(() => undefined);
    if (error instanceof Error && error.name === 'AbortError') return new StepFailure({ is: 'stopped' });
    if (error instanceof Error && error.message.includes('has been closed'))
      return new StepFailure({ is: 'tabClosed' });
    return error;
  }
}

function completed(step: Step, action: Action, found: Signals, outcome: Outcome): Step & { outcome: Outcome } {
  const { signals: _recorded, untried: _untried, ...rest } = step;
  const present = Object.entries(found).filter(([, value]) => value && !(Array.isArray(value) && value.length === 0));
  return { ...rest, action, ...(present.length > 0 && { signals: Object.fromEntries(present) }), outcome };
}
