import { setTimeout as sleep } from 'node:timers/promises';
import type { ElementHandle, Locator, Page } from 'playwright-core';
import { appears, forgetNotices, isShown, switchTab } from '../../../runtime';
import { definitionOf, onlyObserves, type Action } from '../../../shared/action';
import type { Outcome } from '../../../shared/outcome';
import type { Signals, Step } from '../../../shared/step';
import { targetOf } from '../../../shared/step-parts';

import { resolveText, type Values } from '../../../shared/text';
import type { Stage } from '../stage';
import { act, needsHandle } from './act';
import { afterAction, type ActionResult } from './after-action';
import { locatorOf, runAction, stateOf, type Attempt } from './attempt';
import { awaitTarget, diagnose } from './diagnose';
import type { AskDialog } from './dialogs';
import { paced } from './dragging';
import { StepFailure } from './failure';
import { navigate, stopLoading } from './navigate';
import { OutcomeReader, type Reading } from './outcome-reader';
import { plainIfAlike } from './plain';
import { readData } from './read-data';
import { Readiness, type Needs } from './readiness';
import { summarizeFrame } from './settling';
import { StageWatcher } from './stage-watcher';
import { asTypedByHand } from './typing';
import { verify } from './verify';

export interface PerformOptions {
  values: Values;
  signal: AbortSignal;
  /** Asked about each dialog for which the step has no recorded answer. */
  answerDialog?: AskDialog;
  onActing?: (element: ElementHandle<Element> | Locator) => void;
  /** Gets the picture of an action, which its outcome then neither waits for nor has. */
  onPicture?: Reading['onPicture'];
  /** Waits longer before giving up. A replay comes to each step sooner than the tester did. */
  patient?: boolean;
}

const PATIENCE = { brief: { element: 4000, check: 2500 }, long: { element: 6000, check: 6000 } };
const PLAYWRIGHT_TIMEOUT_MS = 30_000;

/** Performs steps in the live page, by running the code that their script will have. */
export class Driver {
  private readonly watcher: StageWatcher;
  private readonly outcomes: OutcomeReader;
  private readonly readiness = new Readiness();

  /**
   * While `isAsking`, the page waits for the tester (about a certificate, say) and no time limit runs. `askStray` answers
   * the dialogs that open while no step is being performed.
   */
  constructor(
    stage: Stage,
    isAsking: () => boolean = () => false,
    askStray?: AskDialog,
    private readonly isUnattended = false,
  ) {
    this.watcher = new StageWatcher(stage, isAsking, askStray);
    this.outcomes = new OutcomeReader(this.watcher, isUnattended);
    // As in a script, a site's Copy button works. The embedded browser allows that itself, and refuses this request.
    stage.context.grantPermissions(['clipboard-write']).catch(() => undefined);
  }

  /** The tab in front. */
  get page(): Page {
    return this.watcher.page;
  }

  async open(url: string, signal: AbortSignal): Promise<Outcome> {
    const step = await this.perform({ id: '', language: 'en', action: { type: 'goto', url } }, { values: {}, signal });
    return step.outcome;
  }

  /** Gives the step as it really ran, with its signals and outcome, or throws a `StepFailure`. */
  async perform(step: Step, options: PerformOptions): Promise<Step & { outcome: Outcome }> {
    const { watcher } = this;
    const { values, signal, answerDialog, patient } = options;
    const attempt = { watcher, values, signal, patience: patient ? PATIENCE.long : PATIENCE.brief };
    watcher.forgetSignals();
    watcher.dialogs.plan = { recorded: [...(step.signals?.dialogs ?? [])], values, ask: answerDialog };
    try {
      await watcher.unlessStuck(watcher.notices, signal);
      const tab = await this.arrive(step, attempt);
      const planned = patient ? step : { ...step, action: paced(step.action) };
      const { action, signals, outcome, needs } = await this.run(planned, attempt, options);
      watcher.tabs.catchUp();
      return completed({ ...step, ...needs }, action, { ...signals, tab }, outcome);
    } catch (error) {
      throw await this.failure(error);
    } finally {
      watcher.dialogs.plan = undefined;
      watcher.forgetSignals();
      for (const page of watcher.stage.context.pages()) page.setDefaultTimeout(PLAYWRIGHT_TIMEOUT_MS);
    }
  }

  /** Completes a step that the tester has just done by hand. */
  async observe(step: Step, values: Values): Promise<Step & { outcome: Outcome }> {
    const { watcher } = this;
    let action = paced(step.action);
    const { isQuiet, setsField } = definitionOf(action);
    const tab = isQuiet ? watcher.tabs.arrival() : undefined;
    if (tab) watcher.tabs.catchUp();
    if (action.type === 'switchTab') watcher.tabs.show(watcher.stage.context.pages()[action.index] ?? watcher.page);

    const element = setsField ? await this.elementOf(action, values) : undefined;
    const state = await watcher.unlessStuck(stateOf(element));
    if (action.type === 'fill' && state) action = asTypedByHand(action, resolveText(action.value, values), state);
    const needs = await this.readiness.needsOf(step, { watcher, values });
    const { signals, outcome } = await afterAction(watcher, this.outcomes, {
      action,
      element,
      page: watcher.tabs.scripted,
    });
    watcher.tabs.catchUp();
    watcher.forgetSignals();
    return completed({ ...step, ...needs }, action, { ...signals, tab }, outcome);
  }

  /** What the page shows now, with the notices since the last action began. */
  outcome(picture?: 'asked'): Promise<Outcome> {
    return this.readOutcome({ onlyNew: false, picture });
  }

  private async readOutcome(options: Reading): Promise<Outcome> {
    const summary = await this.watcher.unlessStuck(summarizeFrame(this.page.mainFrame()));
    return this.outcomes.outcome(summary ? [summary] : [], options);
  }

  private async elementOf(action: Action, values: Values): Promise<ElementHandle | undefined> {
    const target = targetOf(action);
    if (!target || this.watcher.loading) return undefined;
    return (
      await locatorOf({ watcher: this.watcher, values }, target)
        .elementHandles()
        .catch(() => [])
    )[0];
  }

  /** Goes to the tab that the step was recorded in, and gives the signal that takes a script to the one it runs in. */
  private async arrive({ action, signals }: Step, { watcher, signal, patience }: Attempt): Promise<Signals['tab']> {
    if (signals?.tab) {
      const { index, of } = signals.tab;
      const arrival = switchTab(watcher.page, index, { of, timeout: patience.element }).catch(() => {
        throw new StepFailure({ is: 'noNewTab' });
      });
      watcher.tabs.show(await watcher.unlessStuck(arrival, signal));
    }
    if (definitionOf(action).goesTo !== 'page' && (watcher.page.isClosed() || watcher.tabs.hasCrashed))
      throw new Error('The tab is lost.');
    return watcher.tabs.arrival();
  }

  private async run(
    step: Step,
    attempt: Attempt,
    { onActing, onPicture }: PerformOptions,
  ): Promise<ActionResult & { action: Action; needs?: Needs }> {
    const { watcher, signal, patience } = attempt;
    const { page } = watcher;
    const target = targetOf(step.action);
    page.setDefaultTimeout(patience.element);
    await this.readiness.bringOut(step, attempt);
    const isAbsent =
      step.optional && target && !(await watcher.unlessStuck(appears(locatorOf(attempt, target)), signal));
    if (step.optional) this.readiness.noteOptional(step, attempt, !isAbsent);
    if (isAbsent) {
      const { tab, ...signals } = step.signals ?? {};
      return {
        action: step.action,
        signals,
        outcome: { ...(await this.readOutcome({ onlyNew: true })), skipped: true },
      };
    }
    // A popup that came after the last step is a part of the page that this one changes.
    if (step.optional) await this.readOutcome({ onlyNew: true });
    if (onlyObserves(step.action)) return this.read(step.action, attempt);

    await this.readiness.awaitListening(step, attempt);
    // An open list may hide the rest of the page from locators that go by role, its own dropdown included.
    const isOpen = step.action.type === 'pick' && (await isShown(locatorOf(attempt, step.action.option)));
    const wantsHandle = needsHandle(step.action) || (!this.isUnattended && step.action.type !== 'click');
    const element = isOpen
      ? await this.elementOf(step.action, attempt.values)
      : target && (await awaitTarget(attempt, target, wantsHandle));
    if (element) onActing?.(element as ElementHandle<Element>);
    else if (target && !wantsHandle) onActing?.(locatorOf(attempt, target));
    const needs = this.isUnattended ? {} : await this.readiness.needsOf(step, attempt);
    if (signal.aborted) throw new StepFailure({ is: 'stopped' });
    forgetNotices(page);
    const action = await this.change(step.action, attempt, element);
    const field = target && !element && action.type === 'fill' ? locatorOf(attempt, target) : undefined;
    const after = await afterAction(watcher, this.outcomes, {
      field,
      action,
      element,
      page,
      recorded: step.signals,
      signal,
      isUnattended: this.isUnattended,
      onPicture,
    });
    return { action, needs, ...after };
  }

  private async change(action: Action, attempt: Attempt, element: ElementHandle | undefined): Promise<Action> {
    const { watcher, patience } = attempt;
    const { goesTo } = definitionOf(action);
    if (goesTo === 'page') await navigate(attempt, action);
    else if (goesTo === 'tab') {
      const tab = await runAction(attempt, action, patience.check).catch(async (error: Error) => {
        throw new StepFailure(await diagnose(attempt, action, error));
      });
      watcher.tabs.show(tab as Page);
    } else {
      // Stop does not cut this short: a click that may still land must be recorded if it does.
      return watcher.unlessStuck(act(attempt, action, element), undefined, patience.element);
    }
    return action;
  }

  private async read(planned: Action, attempt: Attempt): Promise<ActionResult & { action: Action }> {
    const { watcher, signal } = attempt;
    const { takesPicture } = definitionOf(planned);
    let action = planned;
    let data: Outcome['data'];
    if (planned.type === 'pause') {
      const ms = planned.seconds * 1000;
      await watcher.unlessStuck(sleep(ms, undefined, { signal }), signal, ms);
    } else if ('source' in planned) data = await readData(attempt, planned);
    else if ('condition' in planned) action = await verify(attempt, planned);
    else if (!takesPicture) await watcher.unlessStuck(runAction(attempt, planned), signal);
    if (!this.isUnattended && ('source' in action || 'condition' in action))
      action = await plainIfAlike(attempt, action, data);
    const seen = await this.readOutcome({ onlyNew: true, picture: takesPicture ? 'asked' : undefined });
    const outcome = { ...seen, ...(data !== undefined && { data }) };
    return { action, signals: { dialogs: watcher.dialogs.answered.map(({ answer }) => answer) }, outcome };
  }

  /** A lost tab explains any error that came with it. */
  private async failure(error: unknown): Promise<unknown> {
    const { watcher } = this;
    if (watcher.page.isClosed()) return new StepFailure({ is: 'tabClosed' });
    if (watcher.tabs.hasCrashed) return new StepFailure({ is: 'crashed' });
    if (watcher.loading) await watcher.unlessStuck(stopLoading(watcher)).catch(() => undefined);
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
