import type { Copied, Pasted } from '../../../injected/capture/messages';
import type { Action } from '../../../shared/action';

/** How a script pastes anew what a fill has frozen. It holds only while `copy` is a step. */
export interface Paste {
  copy: Action;
  actions: Action[];
}

/** A shorter text stands near any button by chance. */
const SHORTEST_NEARBY = 4;

const plain = (text: string): string => text.replace(/\s+/g, ' ').trim();

function gave({ text, nearby = '', origin }: Copied, pasted: string): boolean {
  if (text !== undefined) return plain(text) === pasted;
  const isOwnLink = URL.canParse(pasted) && new URL(pasted).origin === origin;
  return isOwnLink || (pasted.length >= SHORTEST_NEARBY && plain(nearby).includes(pasted));
}

/** What the tester copied last, in any tab or frame. */
export class Clipboard {
  private last: { copied: Copied; copy: Action } | undefined;

  /** `copy` is the action that did it, if a script could do it again. */
  note(copied: Copied, copy: Action | undefined): void {
    this.last = copy && { copied, copy };
  }

  /** Nothing for a text from anywhere else, or one that the tester went on to change. */
  pasteFor(fill: Action, { text, intoEmpty }: Pasted): Paste | undefined {
    const { last } = this;
    if (fill.type !== 'fill' || typeof fill.value !== 'string' || !last || !gave(last.copied, plain(text)))
      return undefined;
    const { target, thenLeave } = fill;
    const [value, pasted] = [fill.value.trimEnd(), text.trim()];
    if (!value.endsWith(pasted)) return undefined;
    const before = value.slice(0, -pasted.length);
    const emptying: Action[] = intoEmpty ? [] : [{ type: 'clear', target }];
    const start: Action[] = before.trim() === '' ? emptying : [{ type: 'fill', target, value: before }];
    const keys = ['ControlOrMeta+v', ...(thenLeave ? ['Tab'] : [])];
    return {
      copy: last.copy,
      actions: [...start, ...keys.map((key): Action => ({ type: 'press', keys: key, target }))],
    };
  }
}
