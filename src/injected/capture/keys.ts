import type { Target } from '../../shared/target';
import { fieldOf, isChecked, sourceOf } from './controls';
import type { Journal } from './journal';
import type { Typing } from './typing';

const NOT_KEYS = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|NumLock|Dead|Process|Unidentified)$/;
/** With a modifier, these only edit a field's text, which its fill covers. */
const EDITING = /^([acvxyz]|Backspace|Delete|Insert|Home|End|Arrow\w+)$/i;
const IS_MAC = navigator.userAgent.includes('Mac');

type KeyMeaning = 'always' | 'ifHandled' | 'never';

function spell({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const isCharacter = [...key].length === 1;
  const [command, other] = IS_MAC ? [metaKey, ctrlKey && 'Control'] : [ctrlKey, metaKey && 'Meta'];
  const letter = altKey && /^Key/.test(code) ? code.slice(3).toLowerCase() : key;
  const shift = shiftKey && (!isCharacter || key === ' ' || ctrlKey || metaKey || altKey);
  return [command && 'ControlOrMeta', other, altKey && 'Alt', shift && 'Shift', key === ' ' ? 'Space' : letter]
    .filter(Boolean)
    .join('+');
}

function judge(event: KeyboardEvent, source: Element, field: HTMLElement | undefined): KeyMeaning {
  const { key } = event;
  const isCommand = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  if (field) {
    if (isCommand) return EDITING.test(key) ? 'never' : key === 'Enter' ? 'always' : 'ifHandled';
    const isOneLine = field instanceof HTMLInputElement;
    if (key === 'Escape' || (key === 'Enter' && isOneLine)) return 'always';
    const movesInList = /^Arrow(Up|Down)$/.test(key) && isOneLine && /^(text|search|email)$/.test(field.type);
    return movesInList || key === 'Enter' || /^F\d+$/.test(key) ? 'ifHandled' : 'never';
  }
  // What keys do to these shows in their state, and that is recorded.
  if (source.matches('select, input[type=checkbox], input[type=radio]') && !/^(Enter|Escape)$/.test(key))
    return 'never';
  if (source.matches('select, input[type=file]')) return 'never';
  const activates =
    key === 'Enter' ? !source.matches('body') : key === ' ' && source.matches('button, summary, input, [role]');
  // A letter that nothing handles may be a password typed with the focus in the wrong place.
  return key === 'Escape' || activates || key === 'Delete' ? 'always' : 'ifHandled';
}

/** Records the keys that matter: those that submit, dismiss, choose, or set off a shortcut. */
export class KeyPresses {
  private awaitsClick = false;

  constructor(
    private readonly journal: Journal,
    private readonly typing: Typing,
  ) {}

  keydown(event: KeyboardEvent): void {
    const source = sourceOf(event);
    if (!source || event.isComposing || event.keyCode === 229 || NOT_KEYS.test(event.key)) return;
    const field = fieldOf(source);
    this.awaitsClick = source.matches('input[type=checkbox], input[type=radio]') && /^( |Arrow\w+)$/.test(event.key);
    if (event.key === 'Tab' && field) return this.tab(event, field);
    const verdict = judge(event, source, field);
    if (verdict === 'never') return;
    const { journal } = this;
    journal.settle();
    journal.reveals.acted(source);
    const keys = spell(event);
    const element = field ?? source;
    const goesAnywhere = !field && (source.matches('body, html') || event.key === 'Escape');
    const target: Target | undefined = goesAnywhere
      ? undefined
      : (this.typing.typedTarget(element) ?? journal.describe(element));
    const report = (): void => void journal.add({ type: 'press', keys, ...(target && { target }) }, { element });
    const textBefore = field?.isContentEditable ? field.innerText.length : Infinity;
    // A rich editor handles Enter too, but only to start a new line.
    const wasHandled = (): boolean =>
      event.defaultPrevented && !(field && event.key === 'Enter' && field.innerText.length > textBefore);
    if (verdict === 'always') report();
    else journal.defer(() => wasHandled() && report());
  }

  /** The click that Space or an arrow key makes on a native checkbox or radio button. */
  click(event: MouseEvent): void {
    const input = sourceOf(event);
    if (!this.awaitsClick || !input?.matches('input[type=checkbox], input[type=radio]')) return;
    this.awaitsClick = false;
    this.journal.settle();
    this.journal.add(
      { type: 'setChecked', target: this.journal.describe(input), checked: isChecked(input) },
      { element: input },
    );
  }

  pointerdown(): void {
    this.awaitsClick = false;
  }

  /** Later steps name their own targets, so Tab matters only for leaving a field that was just filled. */
  private tab(event: KeyboardEvent, field: HTMLElement): void {
    const { journal } = this;
    const target = this.typing.typedTarget(field);
    if (!target) return;
    journal.settle();
    const closesList = field.ariaExpanded === 'true';
    journal.reveals.acted();
    journal.defer(() => {
      const focused = closesList || event.defaultPrevented ? undefined : 'next';
      journal.add({ type: 'press', keys: spell(event), target }, { element: field, focused });
    });
  }
}
