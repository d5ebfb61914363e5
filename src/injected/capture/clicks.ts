import { isRendered } from '../../runtime/dom/visibility';
import type { Target } from '../../shared/target';
import {
  centreOf,
  controlAt,
  fieldOf,
  isChecked,
  isDropdown,
  isInteractive,
  sliderAround,
  sourceOf,
  toggleAt,
} from './controls';
import { Drag } from './drags';
import { haveSameChain, type Entry, type Journal } from './journal';
import { openingOf, reportChoice, type Opening } from './picks';
import type { Typing } from './typing';

/** A button held down. Everything about its element is noted before the page hears of it. */
interface Press {
  startedAt: number;
  element: Element;
  target: Target;
  drag: Drag;
  dropdown?: Entry['dropdown'];
  /** On a slider or a canvas it matters where the button is let go. */
  isPlaced: boolean;
  toggle?: { input: Element; wasChecked: boolean; control: Element };
  opening?: Opening;
  isSecond?: boolean;
  /** Tells the app that this is no click, even if the document ends now. */
  takeBack: () => void;
}

const CLOSES_WITHIN_MS = 400;

/** A press on the page's background. A script could not repeat it, as it clicks the middle of things. */
function isOnBackground(control: Element): boolean {
  if (isInteractive(control) || control.matches('td, th, canvas')) return false;
  const centre = centreOf(control);
  const { width, height } = control.getBoundingClientRect();
  const isVast = width * height > (innerWidth * innerHeight) / 4;
  return (
    control.matches('html, body, form') ||
    isVast ||
    (centre !== null && centre !== control && isInteractive(controlAt(centre)))
  );
}

function isOnScrollbar({ offsetX, offsetY }: PointerEvent, element: Element): boolean {
  const { clientWidth, clientHeight, scrollHeight, scrollWidth } = element;
  return (
    clientWidth > 0 &&
    ((scrollHeight > clientHeight && offsetX > clientWidth) || (scrollWidth > clientWidth && offsetY > clientHeight))
  );
}

function positionIn(element: Element, { x, y }: PointerEvent): { x: number; y: number } {
  const { left, top, width, height } = element.getBoundingClientRect();
  const within = (offset: number, size: number): number => Math.round(Math.min(Math.max(offset, 0), size - 1));
  return { x: within(x - left, width), y: within(element.matches('canvas') ? y - top : height / 2, height) };
}

/** Works from the press and the release: a page that acts on either may remove the element before any click. */
export class Clicks {
  private press: Press | undefined;
  private chooser: { input: Element; opener: Entry | undefined } | undefined;

  constructor(
    private readonly journal: Journal,
    private readonly typing: Typing,
  ) {}

  pointerdown(event: PointerEvent): void {
    const { journal } = this;
    const source = sourceOf(event);
    this.abandon();
    if (!source || event.button !== 0 || isOnScrollbar(event, source)) return;
    const slider = sliderAround(source);
    const control = slider ?? controlAt(source);
    if (!slider && isOnBackground(control)) return this.pressBackground();
    journal.settle();
    journal.reveals.acted(control);
    const labelled = control instanceof HTMLLabelElement ? control.control : null;
    if (
      (labelled ?? control).matches('select, :disabled, [aria-disabled=true], input[type=range]') ||
      control.matches('input[type=file]')
    )
      return;
    const toggle = toggleAt(control);
    const element = toggle?.handle ?? control;
    const opensList = !toggle && isDropdown(control) && !control.matches('td, tr');
    journal.leadUpTo(control);
    const startedAt = performance.now();
    const target = journal.describe(element, opensList || slider !== undefined);
    const isPlaced = slider !== undefined || control.matches('canvas');
    this.press = {
      startedAt,
      element,
      target,
      drag: new Drag(event, control),
      dropdown: opensList ? { element, target: journal.describeDropdown(element), at: startedAt } : undefined,
      isPlaced,
      toggle: toggle && { input: toggle.input, wasChecked: isChecked(toggle.input), control },
      opening: toggle ? undefined : openingOf(control, journal),
      takeBack: journal.foresee({ type: 'click', target, ...(isPlaced && { position: positionIn(element, event) }) }),
    };
  }

  mousedown(event: MouseEvent): void {
    if (this.press) this.press.isSecond = event.detail === 2;
  }

  pointermove(event: MouseEvent): void {
    const { press } = this;
    press?.drag.move(event);
    // With no button down, the release went elsewhere, such as to a dialog.
    if (event.buttons === 0 || press?.drag.hasLeft(event)) press?.takeBack();
  }

  /** The browser took the pointer over, to scroll or for its own drag and drop. */
  pointercancel(): void {
    this.press?.takeBack();
  }

  pointerup(event: PointerEvent): void {
    const { press } = this;
    if (!press || event.button !== 0) return;
    const { element, drag } = press;
    if (press.isPlaced) return this.place(press, event);
    const isField = fieldOf(element) !== undefined;
    if (isField || !(drag.hasLeft(event) || drag.hasSelectedText(event))) return this.release();
    if (drag.hasSelectedText(event)) this.abandon();
    else this.drop(event);
  }

  /** Ends the press as a drag. The browser's own drag and drop does so with no release. */
  drop(event: MouseEvent): void {
    const { press, journal } = this;
    const destination = press?.drag.destination(event);
    this.abandon();
    if (!press || !destination) return;
    const { element, ...place } = destination;
    journal.add(
      { type: 'drag', target: press.target, destination: journal.describe(element), ...place },
      { element: press.element },
    );
  }

  /** Ends the press with no click. */
  abandon(): void {
    this.press?.takeBack();
    this.press = undefined;
  }

  /** Without a menu of the page's own, a right click does nothing that a test could see. */
  contextmenu(event: MouseEvent): void {
    const { journal } = this;
    const source = sourceOf(event);
    if (!source) return;
    journal.settle();
    const element = controlAt(source);
    journal.reveals.acted(element);
    journal.leadUpTo(element);
    const target = journal.describe(element);
    journal.defer(() => event.defaultPrevented && journal.add({ type: 'rightClick', target }, { element }));
  }

  /** Notes which button opened a hidden file input. The page makes this click, so it need not be trusted. */
  chooserOpened(input: Element): void {
    const last = this.journal.latest();
    const isFresh = last?.action.type === 'click' && performance.now() - last.at < CLOSES_WITHIN_MS;
    this.chooser = { input, opener: isFresh ? last : undefined };
  }

  /** The paths are not known in the page. The files are kept for the app to ask the browser about. */
  upload(input: HTMLInputElement): void {
    const { journal, chooser } = this;
    const files = [...(input.files ?? [])];
    if (files.length === 0) return;
    journal.settle();
    const opener = chooser?.input === input && chooser.opener === journal.latest() ? chooser.opener : undefined;
    const target = opener?.action.type === 'click' ? opener.action.target : journal.describe(input);
    const names = files.map(({ name }) => name);
    journal.add(
      { type: 'upload', target, files: names },
      { element: opener?.element ?? input, files, replaces: [opener] },
    );
  }

  /** Ends the press as a click. Also called when the page is left with the button still down. */
  release(): void {
    const { press, journal } = this;
    this.press = undefined;
    if (!press) return;
    const { element, target, toggle, opening, dropdown, startedAt } = press;
    if (toggle) {
      journal.defer(() => {
        const checked = isChecked(toggle.input);
        if (checked !== toggle.wasChecked) journal.add({ type: 'setChecked', target, checked }, { element });
        else {
          const { control } = toggle;
          journal.add(
            { type: 'click', target: control === element || !control.isConnected ? target : journal.describe(control) },
            { element: control },
          );
        }
      });
    } else if (opening) reportChoice(journal, opening, element, target);
    else if (this.mergeWithFirst(press)) press.takeBack();
    else {
      const field = fieldOf((element instanceof HTMLLabelElement && element.control) || element);
      const focused = field?.matches(':read-write') ? field : undefined;
      journal.add({ type: 'click', target }, { element, focused, dropdown, startedAt });
    }
  }

  private place({ element, target }: Press, event: PointerEvent): void {
    this.press = undefined;
    this.journal.add({ type: 'click', target, position: positionIn(element, event) }, { element });
  }

  private mergeWithFirst({ element, target, isSecond }: Press): boolean {
    const first = this.journal.latest();
    const isSame = first?.element === element || haveSameChain(first?.action, target);
    // Further clicks in a field only place the caret or select its text.
    if (
      isSame &&
      fieldOf(element)?.matches(':read-write') &&
      (first?.focused === element || first?.action.type === 'fill') &&
      !isDropdown(element)
    )
      return true;
    if (!isSecond || !isSame || first?.action.type !== 'click') return false;
    this.journal.add({ type: 'doubleClick', target: first.action.target }, { element, replaces: [first] });
    return true;
  }

  /** It can still matter, by leaving a field or by closing a popup, which Escape does too. */
  private pressBackground(): void {
    const { journal } = this;
    if (this.typing.amend('thenLeave')) return;
    journal.settle();
    const [layer] = journal.reveals.layersSince(journal.latest()?.at ?? Infinity);
    journal.reveals.acted();
    const hasClosed = (): boolean => layer !== undefined && !isRendered(layer);
    journal.defer(() => hasClosed() && journal.add({ type: 'press', keys: 'Escape' }), CLOSES_WITHIN_MS);
  }
}
