import { isRendered } from '../../runtime/dom/visibility';
import type { Action } from '../../shared/action';
import type { Target } from '../../shared/target';
import { build } from '../locator/build';
import { traitsOf, type Traits } from '../locator/traits';
import { labelledPart } from '../locator/widgets';
import type { Gesture, Message, Pasted } from './messages';
import { rowAround } from './popups';
import { Reveals, type Hover } from './reveals';

/** A gesture that has been reported. */
export interface Entry {
  serial: number;
  at: number;
  /** When the first of the gestures that it stands for began. */
  startedAt: number;
  action: Action;
  /** The element that the action's target stands for. */
  element?: Element;
  /** For a click on a dropdown, and what was typed into it: its target, and the time before its list opened. */
  dropdown?: { element: Element; target: Target; at: number };
  /** It only moved the focus, so typing into `focused`, or into any field, makes it needless. */
  focused?: Element | 'next';
  files?: File[];
}

type Details = Pick<Entry, 'element' | 'dropdown' | 'focused' | 'files'> & {
  startedAt?: number;
  replaces?: (Entry | undefined)[];
  secret?: boolean;
  pasted?: Pasted;
};

const MOST_KEPT = 20;
/** A change this soon after the pointer arrives is the pointer's doing. */
const HOVER_EFFECT_MS = 250;

/** Describes elements, reports gestures in order, and remembers the latest so that the next can merge with them. */
export class Journal {
  readonly reveals = new Reveals((element) => this.describeOpener(element));
  private entries: Entry[] = [];
  private serial = 0;
  private readonly waiting = new Set<() => void>();
  private foreseen: Gesture | undefined;
  private approached: { element: Element; before: Traits } | undefined;

  constructor(readonly send: (message: Message) => void) {}

  /** The last entry, or one further `back`. */
  latest(back = 0): Entry | undefined {
    return this.entries.at(-1 - back);
  }

  find(serial: number): Entry | undefined {
    return this.entries.find((entry) => entry.serial === serial);
  }

  /** Notes what an element is like before the page hears that the pointer is over it. */
  approach(element: Element): void {
    if (this.approached?.element === element) return;
    const approached = (this.approached = { element, before: traitsOf(element) });
    setTimeout(() => {
      if (this.approached === approached && !hasChanged(approached)) this.approached = undefined;
    }, HOVER_EFFECT_MS);
  }

  /** The target for an element as a script will meet it, with no pointer over it. */
  describe(element: Element, volatile = false, anchors?: string[]): Target {
    let before =
      this.approached?.element === element && hasChanged(this.approached) ? this.approached.before : undefined;
    if (this.reveals.hasOpenedInside(element)) {
      const ownText = [...element.childNodes].find((node) => node instanceof Text && node.data.trim());
      before = { ...(before ?? traitsOf(element)), name: '', text: ownText?.textContent?.trim() ?? '' };
    }
    const { target } = build(element, { volatile, anchors }, before);
    const chain = volatile || before ? undefined : this.reveals.chainInPopup(element);
    return chain ? { ...target, chain, within: undefined } : target;
  }

  /** A menu that is drawn elsewhere does not say whose it is. So its opener does, even in a table of one row. */
  private describeOpener(element: Element): Target {
    const target = this.describe(element);
    const { inRow, context: [row] = [] } = target.fingerprint ?? {};
    const lacksRow = target.within === undefined && inRow && rowAround(element);
    return lacksRow && typeof row === 'string' ? this.describe(element, false, [row]) : target;
  }

  /** The target of a dropdown, which must not depend on the value that it shows. */
  describeDropdown(dropdown: Element): Target {
    return this.describe(labelledPart(dropdown), true);
  }

  /** Reports the hovers that a gesture on `element` depends on. */
  leadUpTo(element: Element): void {
    this.addHovers(this.reveals.takeHoversFor(element).filter((hover) => hover.element !== element));
  }

  addHovers(hovers: Hover[]): void {
    for (const { element, target } of hovers) {
      if (target || isRendered(element))
        this.add({ type: 'hover', target: target ?? this.describe(element) }, { element });
    }
  }

  add(action: Action, { replaces = [], secret = false, pasted, ...details }: Details = {}): Entry {
    const at = performance.now();
    const entry = { serial: ++this.serial, at, startedAt: at, action, ...details };
    const replaced = this.entries.filter((earlier) => replaces.includes(earlier));
    this.entries = [...this.entries.filter((earlier) => !replaced.includes(earlier)), entry].slice(-MOST_KEPT);
    this.approached = this.foreseen = undefined;
    this.send({
      kind: 'gesture',
      serial: entry.serial,
      action,
      secret,
      pasted,
      replaces: replaced.map(({ serial }) => serial),
    });
    return entry;
  }

  /**
   * Leaves an unfinished gesture with the app, since the browser drops what a document sends as it goes. The next
   * gesture overrides it, and the function returned takes it back.
   */
  foresee(
    action: Action,
    { replaces = [], secret = false, pasted }: Pick<Details, 'replaces' | 'secret' | 'pasted'> = {},
  ): () => void {
    const serials = replaces.flatMap((entry) => entry?.serial ?? []);
    const gesture = (this.foreseen = { kind: 'gesture', serial: 0, action, secret, pasted, replaces: serials });
    this.send({ kind: 'foreseen', gesture });
    return () => void (this.foreseen === gesture && this.takeBack());
  }

  /** Runs `work` once the page has handled the current event, or after `delay`, and in any case before the next gesture. */
  defer(work: () => void, delay = 0): () => void {
    const run = (): void => void (this.waiting.delete(run) && work());
    this.waiting.add(run);
    setTimeout(run, delay);
    return () => this.waiting.delete(run);
  }

  /** Does now whatever was deferred. */
  settle(): void {
    for (const run of this.waiting) run();
  }

  /** What happens next, unseen, must not be merged across. */
  forget(): void {
    this.entries = [];
    this.approached = undefined;
    if (this.foreseen) this.takeBack();
  }

  private takeBack(): void {
    this.foreseen = undefined;
    this.send({ kind: 'foreseen' });
  }
}

function hasChanged({ element, before }: { element: Element; before: Traits }): boolean {
  return JSON.stringify(traitsOf(element)) !== JSON.stringify(before);
}

export const haveSameChain = (action: Action | undefined, target: Target): boolean =>
  action !== undefined && 'target' in action && JSON.stringify(action.target?.chain) === JSON.stringify(target.chain);
