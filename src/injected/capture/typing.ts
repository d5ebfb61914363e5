import type { Action } from '../../shared/action';
import type { Target } from '../../shared/target';
import { boxesFrom, codeIn, isCharacter } from './code-boxes';
import { fieldOf, sourceOf } from './controls';
import { haveSameChain, type Entry, type Journal } from './journal';
import type { Pasted } from './messages';
import { holdsPassword } from './passwords';

/** Typing into one field with nothing else in between. */
interface Run {
  field: HTMLElement;
  target: Target;
  value: string;
  secret: boolean;
  startedAt: number;
  wasEmpty: boolean;
  /** Set when the field is a box of a code. */
  code?: {
    boxes: HTMLInputElement[];
    /** The box that the page has passed the focus to. */
    passedTo?: Element;
    /** The typing has gone on in a later box. */
    spans?: boolean;
  };
  needs: { keyByKey?: true; thenLeave?: true };
  /** What the next report replaces: the last one, or at first the click that focused the field. */
  entry?: Entry;
  cancelReport?: () => void;
}

const SILENCE_MS = 200;

function valueOf(field: HTMLElement): string {
  if (!field.isContentEditable) return (field as HTMLInputElement).value;
  // `innerText` puts an empty line between paragraphs, which typing it again would turn into a paragraph.
  const blocks = [...field.childNodes];
  const lines = blocks.length > 0 && blocks.every((block) => block instanceof HTMLParagraphElement) ? blocks : [field];
  return lines.map(({ innerText }) => innerText.replace(/\u00a0/g, ' ').replace(/\n$/, '')).join('\n');
}

function actionOf({ field, target, needs, value: typed }: Run): Action {
  const value = field.isContentEditable ? valueOf(field) : typed;
  return value === '' ? { type: 'clear', target } : { type: 'fill', target, value, ...needs };
}

const countDisabled = (): number => document.querySelectorAll(':disabled, [aria-disabled=true]').length;

/** Turns typing into one fill for each field, and changes of native selects and file inputs into their steps. */
export class Typing {
  private run: Run | undefined;
  private announced: HTMLElement | undefined;
  private isComposing = false;
  private pasted: { field: HTMLElement; text: string } | undefined;
  /** The latest event of a typed character. */
  private stroke: Event | undefined;
  /** Looks whether the page has itself put the latest character into a box. */
  private lookAtBox: (() => void) | undefined;

  constructor(private readonly journal: Journal) {}

  /** The target of the field, if typing into it is the last thing that happened. */
  typedTarget(field: Element): Target | undefined {
    return this.current()?.field === field ? this.run?.target : undefined;
  }

  /** The boxes of a code may take a key themselves, and then no input event comes. */
  keydown(event: KeyboardEvent): void {
    this.lookAtBox?.();
    this.stroke = isCharacter(event) || event.key === 'Backspace' ? event : undefined;
    const box = fieldAt(event);
    if (!box || !isCharacter(event) || !boxesFrom(box)) return;
    const run = this.runIn(box);
    const others = run.code?.spans
      ? run.code.boxes.slice(
          0,
          run.code.boxes.findIndex((one) => one === box),
        )
      : [];
    const earlier = codeIn(others);
    const look = (this.lookAtBox = (): void => {
      if (this.lookAtBox !== look) return;
      this.lookAtBox = undefined;
      if (event.defaultPrevented && (valueOf(box) === event.key || !box.isConnected))
        this.typedInBoxes(run, earlier + event.key);
    });
    this.journal.defer(look);
  }

  keyup(event: KeyboardEvent): void {
    this.lookAtBox?.();
    if (this.stroke) this.stroke = event;
    this.watchEffectOf(event, 'keyByKey');
  }

  /** Only focus that moves on at once lets a script type a whole code. Otherwise each box gets a step of its own. */
  focusin(event: FocusEvent): void {
    const code = this.run?.code;
    const box = code?.boxes.find((one) => one === sourceOf(event));
    const isAtOnce = this.stroke !== undefined && this.stroke.eventPhase !== Event.NONE;
    if (code) code.passedTo = isAtOnce && code.boxes.every(({ value }) => value.length <= 1) ? box : undefined;
  }

  paste(event: ClipboardEvent): void {
    const field = fieldAt(event);
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!field || text.trim() === '') return;
    const run = boxesFrom(field) && this.runIn(field);
    this.pasted = { field, text };
    const { boxes } = run?.code ?? {};
    if (!run || !boxes) return;
    // The page deals the characters out.
    this.journal.defer(() => {
      if (codeIn(boxes).length > 1 && codeIn(boxes) === text.replace(/[\s-]/g, ''))
        this.typedInBoxes(this.run ?? run, codeIn(boxes));
    });
  }

  beforeinput(event: InputEvent): void {
    const field = fieldAt(event);
    if (!field) return;
    this.announced = field;
    const run = this.runIn(field);
    // Rich editors cancel this event and change the text themselves, with no input event.
    if (!field.isContentEditable) return;
    this.reportSoon(run);
    setTimeout(() => run.cancelReport && this.foresee(run));
  }

  input(event: Event): void {
    const source = sourceOf(event);
    if (source instanceof HTMLSelectElement) return this.select(source);
    const field = fieldAt(event);
    const wasAnnounced = this.announced === field;
    this.announced = undefined;
    // A page's own `execCommand` makes trusted input events too, but no beforeinput.
    if (!field || (event instanceof InputEvent && event.inputType !== '' && !wasAnnounced)) return;
    const run = wasAnnounced && this.run ? this.run : this.runIn(field);
    this.stroke = event;
    run.value = run.code?.spans ? codeIn(run.code.boxes) : valueOf(field);
    this.reportSoon(run);
    this.foresee(run);
  }

  composing(isComposing: boolean): void {
    this.isComposing = isComposing;
    if (!isComposing && this.run?.cancelReport) this.reportSoon(this.run);
  }

  /** A form that enables a button on this event, and not on input, needs it in the script too. */
  watchEffectOf(event: Event, need: keyof Run['needs']): void {
    const run = this.current();
    if (!run || run.field !== fieldAt(event) || run.needs[need]) return;
    const before = countDisabled();
    setTimeout(() => countDisabled() < before && this.amend(need));
  }

  /** Adds a need to the last step if that is a fill, and says whether it was. */
  amend(need: keyof Run['needs']): boolean {
    const run = this.current();
    if (!run) return false;
    run.needs[need] = true;
    this.reportSoon(run);
    this.foresee(run);
    return true;
  }

  private typedInBoxes(run: Run, value: string): void {
    run.value = value;
    run.needs.keyByKey = true;
    this.reportSoon(run);
    this.foresee(run);
  }

  private current(): Run | undefined {
    const { run } = this;
    return run && (run.cancelReport || (run.entry && run.entry === this.journal.latest())) ? run : undefined;
  }

  private runIn(field: HTMLElement): Run {
    const current = this.current();
    if (current?.code?.passedTo === field) {
      current.code.spans = current.needs.keyByKey = true;
      return current;
    }
    // A field that the page emptied has handed its text on, as a tag box does.
    const wasTaken =
      current?.field === field && current.value !== '' && valueOf(field) === '' && !field.isContentEditable;
    if (current?.field === field && !wasTaken) return current;
    this.isComposing &&= current === undefined || current.field !== field;
    this.journal.settle();
    this.journal.reveals.acted(field);
    this.journal.leadUpTo(field);
    const target = this.journal.describe(field);
    const last = this.journal.latest();
    const wasRedrawn =
      last?.action.type === 'fill' &&
      !last.element?.isConnected &&
      haveSameChain(last.action, target) &&
      valueOf(field) !== '';
    const entry = last?.focused === field || last?.focused === 'next' || wasRedrawn ? last : undefined;
    const startedAt = entry?.startedAt ?? performance.now();
    const secret = holdsPassword(field);
    const [value, boxes] = [valueOf(field), boxesFrom(field)];
    if (this.pasted?.field !== field) this.pasted = undefined;
    const code = boxes && { boxes };
    return (this.run = { field, target, value, secret, startedAt, wasEmpty: value === '', code, needs: {}, entry });
  }

  private reportSoon(run: Run): void {
    run.cancelReport?.();
    // Half-composed text is reported only if something else happens first.
    run.cancelReport = this.journal.defer(() => this.report(run), this.isComposing ? 1e9 : SILENCE_MS);
  }

  private pastedIn({ field, wasEmpty }: Run): Pasted | undefined {
    return this.pasted?.field === field ? { text: this.pasted.text, intoEmpty: wasEmpty } : undefined;
  }

  private foresee(run: Run): void {
    const action = actionOf(run);
    this.journal.foresee(action, {
      secret: run.secret && action.type === 'fill',
      pasted: this.pastedIn(run),
      replaces: [run.entry],
    });
  }

  private report(run: Run): void {
    const { field, secret, startedAt, entry } = run;
    const action = actionOf(run);
    run.cancelReport = undefined;
    run.entry = this.journal.add(action, {
      element: field,
      startedAt,
      secret: secret && action.type === 'fill',
      pasted: this.pastedIn(run),
      replaces: [entry],
      dropdown: entry?.dropdown,
    });
  }

  private select(select: HTMLSelectElement): void {
    const { journal } = this;
    journal.settle();
    journal.reveals.acted();
    journal.leadUpTo(select);
    const options = [...select.selectedOptions].map((option) => option.label);
    const last = journal.latest();
    const earlier = last?.action.type === 'select' ? last.action.target : undefined;
    const target = (last?.element === select ? earlier : undefined) ?? journal.describe(select);
    // Arrow keys change a closed select once for each option they pass.
    const replaces = earlier && haveSameChain(last?.action, target) ? [last] : [];
    if (options.length > 0) journal.add({ type: 'select', target, options }, { element: select, replaces });
  }
}

function fieldAt(event: Event): HTMLElement | undefined {
  const source = sourceOf(event);
  return source && fieldOf(source);
}
