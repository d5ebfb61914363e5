import { setTimeout as sleep } from 'node:timers/promises';
import type { ElementHandle, Page } from 'playwright-core';
import type { Interest } from '../../injected/observe/animations';
import { onlyObserves } from '../../shared/action';
import type { Step } from '../../shared/step';
import { targetOf } from '../../shared/step-parts';
import { readClaim } from '../claims/read';
import { toLocator } from '../page/driver/locator';
import { prepareLocating } from '../page/locate/locate';
import { decide, type Instruction } from '../reader/decide';
import type { Node } from '../view/view';
import { carryOut } from './carry-out';
import { claiming } from './claiming';
import { ViewHistory } from './history';
import { observe, observerIn, type Observation } from './observe';
import { offering, offersOn, sceneOf, type Offer } from './offering';
import { completions, outlineItems } from './overview';
import { turnedDown } from './questions';
import {
  mapConclusion,
  withNext,
  type FinderContext,
  type ObservedPage,
  type PageOutline,
  type Resolution,
  type Task,
} from './resolution';
import { seeking } from './seeking';
import { SeenTexts } from './seen-texts';

/** A page that is still drawing gets this long to show what was asked for. */
const LATE_CONTENT_MS = 600;
const OBSERVE_AGAIN_MS = 200;
const SUGGESTION_VIEW_MS = 2000;

/** Looks at the page, has the reader decide, and works the decision out as an action with a proved locator. */
export class Finder {
  private lastChain: string | undefined;
  private recent: { view: Promise<Observation>; at: number } | undefined;
  /** Stands for the document that was warmed up last. */
  private warmed: unknown;
  private readonly history = new ViewHistory();
  private readonly seenTexts = new SeenTexts();

  constructor(private readonly currentPage: () => Page) {}

  resolve(task: Task, context: FinderContext): Promise<Resolution> {
    return seeking(this.currentPage(), task, context, () => this.resolveAsDrawn(task, context));
  }

  private async resolveAsDrawn(task: Task, context: FinderContext): Promise<Resolution> {
    const deadline = Date.now() + LATE_CONTENT_MS;
    for (let failures = 0; ;) {
      try {
        const observed = await this.observed(context);
        const resolution = await ('resume' in task
          ? this.realise(observed, async () => task.resume(observed))
          : this.read(observed, task));
        const mayYetCome =
          /^(?:missing|covered)$/.test(resolution.kind) || (resolution.kind === 'choice' && resolution.isUnsure);
        if (!mayYetCome || Date.now() + OBSERVE_AGAIN_MS > deadline) return resolution;
      } catch (error) {
        // The page may redraw or navigate between the observation and the locator.
        if (++failures > 2 || context.signal.aborted || this.currentPage().isClosed()) throw error;
      }
      await sleep(OBSERVE_AGAIN_MS, undefined, { signal: context.signal });
    }
  }

  /** The page keeps only its last few observations, so while a question needs its own, that one serves here too. */
  async suggest(typed: string, isAsking: boolean): Promise<string[]> {
    if (!this.recent || (!isAsking && Date.now() - this.recent.at > SUGGESTION_VIEW_MS))
      this.recent = { view: observe(this.currentPage()), at: Date.now() };
    return completions(await this.recent.view, typed);
  }

  async outline(): Promise<PageOutline> {
    const view = await observe(this.currentPage());
    const element = async (ref: number): Promise<ElementHandle<Element> | undefined> => {
      const node = view.nodes[ref];
      return node && view.element(node).catch(() => undefined);
    };
    return { url: view.url, title: view.title, items: outlineItems(view), element };
  }

  /** Does what only the first step in a document has to do. It changes nothing in the page. */
  async warmUp(): Promise<void> {
    const frame = this.currentPage().mainFrame();
    const observer = await observerIn(frame);
    if (observer === this.warmed) return;
    this.warmed = observer;
    await prepareLocating(frame);
  }

  /** Takes in how the page looks after a step that was not worked out here. */
  async look(after: Step): Promise<void> {
    this.history.note(await observe(this.currentPage()), after);
  }

  /** The checks that would best catch a failure of the last action. */
  async offers(context: FinderContext, always: boolean): Promise<Offer[]> {
    return offersOn(await this.observed(context, 'words'), always);
  }

  private async read(observed: ObservedPage, instruction: Instruction): Promise<Resolution> {
    const { view, context } = observed;
    const knowledge = { taught: context.taught, seen: this.seenTexts.goneAndSaid(view, instruction.line) };
    const read = readClaim({ ...sceneOf(observed), knowledge }, instruction);
    const { claim, text = '', remarks = [], rest } = read ?? {};
    if (claim) {
      const resolve = (): Promise<Resolution> =>
        claim.kind === 'vague' ? offering(observed, text) : claiming(observed, claim, text);
      const resolution = withNext(await this.realise(observed, resolve), ...(rest ? [rest] : []));
      return mapConclusion(resolution, (conclusion) => ({ ...conclusion, remarks }));
    }
    const decision = decide(view, { ...instruction, line: instruction.line.slice(0, read?.end) }, knowledge);
    const resolution = await (decision.kind === 'act'
      ? this.realise(
          observed,
          () => carryOut(observed, decision.plan),
          view.nodes[decision.plan.steps[0]?.on?.node ?? -1],
        )
      : turnedDown(observed, decision, (resolve, node) => this.realise(observed, resolve, node)));
    return rest ? withNext(resolution, rest) : resolution;
  }

  /** Tells the page which node the step is on. Without one, the next observation finds it by the step's locator. */
  private async realise(observed: ObservedPage, resolve: () => Promise<Resolution>, node?: Node): Promise<Resolution> {
    await observed.context.pictured;
    const resolution = await resolve();
    if (resolution.kind !== 'action' || onlyObserves(resolution.action)) return resolution;
    this.recent = undefined;
    this.lastChain = node && JSON.stringify(targetOf(resolution.action)?.chain);
    // A list that was opened to see its options has begun its step already.
    if (resolution.action.type !== 'pick') void observed.view.beginStep(node);
    return resolution;
  }

  private async observed(context: FinderContext, interest?: Interest): Promise<ObservedPage> {
    const page = this.currentPage();
    const view = await observe(page, interest);
    this.recent = { view: Promise.resolve(view), at: Date.now() };
    const target = context.previous && targetOf(context.previous);
    // The last step may have come from elsewhere: by hand, from a record, or back from an undo.
    if (target && JSON.stringify(target.chain) !== this.lastChain) {
      const [element] = await toLocator(page, target.chain, context.values).elementHandles();
      const used = element && (await view.nodeOf(element as ElementHandle<Element>));
      for (const node of used ? view.nodes : []) node.previous = node === used || undefined;
    }
    const { steps = [] } = context;
    this.history.note(view, steps.at(-1));
    return { page, view, context, past: { views: this.history.beforeActions(steps), texts: this.seenTexts.all } };
  }
}
