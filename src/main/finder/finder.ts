import { setTimeout as sleep } from 'node:timers/promises';
import type { ElementHandle, Page } from 'playwright-core';
import type { Action } from '../../shared/action';
import { targetOf } from '../../shared/step-texts';
import type { Instruction } from '../language/instruction';
import { toLocator } from '../page/driver/locator';
import { ask, explainMiss, isSettled } from './decide';
import { directPlan } from './direct';
import { optionalClick } from './optional';
import { completions, outlineItems } from './overview';
import { mapAction, withNext, type Plan, type Scene } from './plans/plan';
import type { DirectOrder, FinderContext, PageOutline, Resolution } from './resolution';
import { variableOfEarlierStep, withVariable } from './variables';
import { plansOfWhole } from './whole';
import { observe, type Observation } from './view/observe';

/** A page that is still drawing gets this long to show what was asked for. */
const LATE_CONTENT_MS = 700;
const LOOK_AGAIN_MS = 200;
const SUGGESTION_VIEW_MS = 2000;

const onlyObserves = ({ type }: Action): boolean =>
  type === 'check' || type === 'wait' || type === 'extract' || type === 'pause';

/** Decides what an instruction means on the page as it is now. */
export class Finder {
  private lastChain: string | undefined;
  private recent: { view: Promise<Observation>; at: number } | undefined;

  constructor(private readonly currentPage: () => Page) {}

  async resolve(instruction: Instruction, context: FinderContext): Promise<Resolution> {
    const deadline = Date.now() + LATE_CONTENT_MS;
    for (let failures = 0; ;) {
      try {
        const resolution = await this.attempt(instruction, context);
        const mayYetCome = resolution.kind === 'missing' || resolution.kind === 'covered';
        if (!mayYetCome || Date.now() > deadline) return resolution;
      } catch (error) {
        // The page may redraw or navigate between the look and the locator.
        if (++failures > 2 || context.signal.aborted || this.currentPage().isClosed()) throw error;
      }
      await sleep(LOOK_AGAIN_MS, undefined, { signal: context.signal });
    }
  }

  async direct(order: DirectOrder, context: FinderContext): Promise<Resolution> {
    const scene = await this.scene(context);
    const node = await scene.view.nodeOf(order.element);
    const plan = node && directPlan(scene, order, node);
    return plan ? this.realise(scene, plan) : { kind: 'unclear' };
  }

  async suggest(typed: string): Promise<string[]> {
    if (!this.recent || Date.now() - this.recent.at > SUGGESTION_VIEW_MS)
      this.recent = { view: observe(this.currentPage()), at: Date.now() };
    return completions(await this.recent.view, typed);
  }

  async outline(): Promise<PageOutline> {
    const page = this.currentPage();
    const view = await observe(page);
    const element = async (ref: number): Promise<ElementHandle<Element> | undefined> => {
      const node = view.nodes[ref];
      return node && view.element(node).catch(() => undefined);
    };
    return { url: page.url(), title: await page.title(), items: outlineItems(view), element };
  }

  private async attempt(instruction: Instruction, context: FinderContext): Promise<Resolution> {
    const scene = await this.scene(context);
    const { parts = [], variable, optional } = instruction;
    const [first, ...rest] = parts;
    const plans = await plansOfWhole(scene, instruction);
    const [best] = plans;
    if (first && !best) return withNext(await this.attempt(first, context), rest);

    const earlier = variableOfEarlierStep(scene, instruction, isSettled(plans) ? best : undefined);
    if (earlier) return earlier;
    const absent = optional && !isSettled(plans.slice(0, 1)) ? optionalClick(instruction) : undefined;
    if (absent ?? !best) return absent ?? explainMiss(scene.view, instruction);
    const realise = (plan: Plan): Promise<Resolution> => this.realise(scene, plan);
    const resolution = best && isSettled(plans) ? await realise(best) : await ask(scene, instruction, plans, realise);
    if (first && first.text === instruction.remark)
      return mapAction(resolution, (found) => ({ ...found, remark: first.text }));
    return variable ? withVariable(resolution, variable, context.values) : resolution;
  }

  private async realise(scene: Scene, plan: Plan): Promise<Resolution> {
    const resolution = await plan.realise();
    if (resolution.kind !== 'action') return resolution;
    this.recent = undefined;
    this.lastChain = JSON.stringify(targetOf(resolution.action)?.chain);
    // A list that was opened to see its options has begun its step already.
    if (!onlyObserves(resolution.action) && resolution.action.type !== 'pick') await scene.view.beginStep(plan.node);
    return resolution;
  }

  private async scene(context: FinderContext): Promise<Scene> {
    const page = this.currentPage();
    const view = await observe(page);
    const target = context.previous && targetOf(context.previous);
    // The last step may have come from elsewhere: by hand, from a record, or back from an undo.
    if (target && JSON.stringify(target.chain) !== this.lastChain) {
      const [element] = await toLocator(page, target.chain, context.values).elementHandles();
      const used = element && (await view.nodeOf(element as ElementHandle<Element>));
      for (const node of view.nodes) node.previous = node === used || undefined;
    }
    return { page, view, context };
  }
}
