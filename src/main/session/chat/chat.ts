import { randomUUID } from 'node:crypto';
import type { ChatMessage } from '../../../shared/state';
import { LIMITS } from '../limits';

/** The messages that the window shows, across recordings. The list is replaced on each change, never altered. */
export class Chat {
  messages: ChatMessage[] = [];

  add(message: Omit<ChatMessage, 'id'>): string {
    const id = randomUUID();
    this.messages = [...this.messages.slice(1 - LIMITS.shownMessages), { id, ...message }];
    return id;
  }

  remove(id: string): void {
    this.messages = this.messages.filter((message) => message.id !== id);
  }

  mask(hide: (text: string) => string): void {
    this.messages = this.messages.map((message) => ({
      ...message,
      text: hide(message.text),
      ...(message.data && { data: hide(message.data) }),
      ...(message.code && { code: hide(message.code) }),
    }));
  }
}
