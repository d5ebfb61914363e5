import { pageWords } from '../../languages/page-words';
import { tidy } from '../dom/text';
import { lineage } from '../dom/tree';
import { nameOf, traitsOf } from '../locator/traits';
import { controlAt, fieldOf, sourceOf } from './controls';
import type { Entry, Journal } from './journal';
import { holdsPassword } from './passwords';
import { rowAround } from './popups';

const COPY = new RegExp(pageWords('copy'), 'i');
/** A Copy button may fetch its text first. */
const COPIES_WITHIN_MS = 1500;
const NEAR_LEVELS = 3;
const LONGEST_NEARBY = 50_000;

/** What a Copy button could have taken from around it. The clipboard itself cannot be read. */
function textNear(button: Element): string {
  const around =
    rowAround(button) ?? [...lineage(button)].slice(0, NEAR_LEVELS + 1).findLast((one) => !one.matches('html'));
  const fields = [...(around?.querySelectorAll<HTMLInputElement>('input:not([type=password]), textarea') ?? [])];
  const values = [...fields, ...button.attributes].map(({ value }) => value);
  return [...values, around?.textContent].join('\n').slice(0, LONGEST_NEARBY);
}

function selectedText(field: HTMLElement | undefined): string {
  const isPlain = field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement;
  return isPlain && field.selectionStart !== null
    ? field.value.slice(field.selectionStart, field.selectionEnd ?? undefined)
    : (getSelection()?.toString() ?? '');
}

/** Whether a script's clicks on the middle of the entry's element would select what is selected now. */
function selectsAgain({ action, element }: Entry, text: string): boolean {
  const selection = getSelection();
  if (!element || !selection?.rangeCount || tidy(element.textContent) !== tidy(text)) return false;
  if (getComputedStyle(element).userSelect === 'all') return action.type === 'click' || action.type === 'doubleClick';
  const { x, y, width, height } = element.getBoundingClientRect();
  const { left, right, top, bottom } = selection.getRangeAt(0).getBoundingClientRect();
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  return action.type === 'doubleClick' && middleX > left && middleX < right && middleY > top && middleY < bottom;
}

/** Records the copying that a script can repeat, and tells the app of each copy, so that it can judge a later paste. */
export class Copies {
  /** The tester's latest input asks the browser to copy. Any other copy is the page's own. */
  private isAskedFor = false;

  constructor(private readonly journal: Journal) {}

  /** A key or a button went down. */
  pressed(event: KeyboardEvent | PointerEvent): void {
    this.isAskedFor =
      event instanceof KeyboardEvent
        ? (event.ctrlKey || event.metaKey) && /^([cx]|Insert)$/i.test(event.key)
        : event.button === 2;
  }

  /** Writing to the clipboard from a script makes no event, so the button's name has to tell. */
  click(event: MouseEvent): void {
    const source = sourceOf(event);
    const button = source && controlAt(source);
    const entry = this.journal.latest();
    if (!button || entry?.element !== button || fieldOf(button)) return;
    if (!COPY.test(`${nameOf(button, traitsOf(button), false)} ${button.classList.value}`)) return;
    this.journal.send({ kind: 'copied', serial: entry.serial, nearby: textNear(button), origin: location.origin });
  }

  copy(event: ClipboardEvent): void {
    const { journal } = this;
    const source = sourceOf(event);
    const field = source && fieldOf(source);
    const text = field && holdsPassword(field) ? '' : selectedText(field);
    journal.settle();
    const latest = journal.latest();
    const isFresh = latest !== undefined && performance.now() - latest.at < COPIES_WITHIN_MS;
    // A page that copies with nothing selected supplies the text itself, and its button has been noted.
    if (!this.isAskedFor && text === '') return;
    const entry = this.isAskedFor ? this.record(event, field, text) : isFresh ? latest : undefined;
    journal.send({ kind: 'copied', serial: entry?.serial, text });
  }

  /** Nothing, when no step could select the same part again. */
  private record({ type }: ClipboardEvent, field: HTMLElement | undefined, text: string): Entry | undefined {
    const { journal } = this;
    const keys = `ControlOrMeta+${type === 'cut' ? 'x' : 'c'}`;
    const latest = journal.latest();
    if (tidy(text) === '') return undefined;
    if (field) {
      if (tidy(text) !== tidy(field.isContentEditable ? field.innerText : (field as HTMLInputElement).value))
        return undefined;
      const target = journal.describe(field);
      journal.add({ type: 'press', keys: 'ControlOrMeta+a', target }, { element: field });
      return journal.add({ type: 'press', keys, target }, { element: field });
    }
    if (!latest?.element || !selectsAgain(latest, text)) return undefined;
    const { element, action } = latest;
    // Its text is what the next run will have another of.
    const target = journal.describe(element, true);
    journal.add({ type: action.type === 'click' ? 'click' : 'doubleClick', target }, { element, replaces: [latest] });
    return journal.add({ type: 'press', keys });
  }
}
