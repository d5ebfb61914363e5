import { randomUUID } from 'node:crypto';
import type { ChatMessage } from '../../../shared/state';
import { LIMITS } from '../limits';

/** The messages that the window shows, across recordings. The list is replaced on each change, never altered. */
export class MessageList {
  #all: ChatMessage[] = [];

  get all(): ChatMessage[] {
    return this.#all;
  }

  add(message: Omit<ChatMessage, 'id'>, at = Infinity): string {
    const id = randomUUID();
    this.#all = this.#all.slice(1 - LIMITS.shownMessages).toSpliced(at, 0, { id, ...message });
    return id;
  }

  remove(id: string): void {
    this.#all = this.#all.filter((message) => message.id !== id);
  }

  /** For a value that has just become a secret. Nobody looked for it in the pictures, so they go. */
  mask(hide: (text: string) => string): void {
    this.#all = this.#all.map(({ picture, ...message }) => ({
      ...message,
      text: hide(message.text),
      ...(message.data && { data: hide(message.data) }),
      ...(message.code && { code: hide(message.code) }),
    }));
  }
}
