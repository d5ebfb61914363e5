import type { ChatMessage, QuickReply, ReplyStatus } from '../../../shared/state';

export type ReplyContent = Omit<ChatMessage, 'id' | 'role'>;
type Attachments = Omit<ReplyContent, 'text' | 'status' | 'quickReplies' | 'byHand'>;

const LONGEST_DATA = 20_000;

/** Gathers the one reply that closes a message, while the message is worked on. */
export class Reply {
  #status: ReplyStatus = 'info';
  #lines: string[] = [];
  #quickReplies: QuickReply[] = [];
  #attachments: Attachments = {};
  #comesLater = false;
  readonly #data = new Map<string, unknown>();

  get status(): ReplyStatus {
    return this.#status;
  }

  get text(): string {
    return this.#lines.join('\n');
  }

  /** The message has been answered, or will be when work that goes on behind the conversation ends. */
  get isGiven(): boolean {
    return this.#lines.length > 0 || this.#comesLater;
  }

  comesLater(): void {
    this.#comesLater = true;
  }

  say(line: string, status = this.#status): this {
    if (line) this.#lines.push(line);
    this.#status = status;
    return this;
  }

  fail(line: string): this {
    return this.say(line, 'failed');
  }

  offer(...offers: QuickReply[]): this {
    const isNew = (offer: QuickReply): boolean => this.#quickReplies.every(({ message }) => message !== offer.message);
    this.#quickReplies.push(...offers.filter(isNew));
    return this;
  }

  attach(attachments: Attachments): this {
    this.#attachments = { ...this.#attachments, ...attachments };
    return this;
  }

  addData(name: string, value: unknown): this {
    const data = JSON.stringify(Object.fromEntries(this.#data.set(name, value)), null, 2);
    return this.attach({ data: data.length > LONGEST_DATA ? `${data.slice(0, LONGEST_DATA)}\n…` : data });
  }

  /** Hands over what has been gathered, and begins the next reply. */
  take(): ReplyContent {
    const { text, status } = this;
    const quickReplies = this.#quickReplies;
    const content = { text, status, ...(quickReplies.length > 0 && { quickReplies }), ...this.#attachments };
    [this.#status, this.#lines, this.#quickReplies, this.#attachments] = ['info', [], [], {}];
    this.#data.clear();
    this.#comesLater = false;
    return content;
  }
}
