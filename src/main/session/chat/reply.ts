import type { ChatMessage, QuickReply, ReplyStatus } from '../../../shared/state';

export type ReplyContent = Omit<ChatMessage, 'id' | 'role'>;
type Attachments = Pick<ChatMessage, 'data' | 'code' | 'usedClaude' | 'script' | 'mismatch' | 'report'>;

const LONGEST_DATA = 20_000;

/** The one reply that closes a message, gathered while the message is worked on. */
export class Reply {
  status: ReplyStatus = 'info';
  private readonly lines: string[] = [];
  private readonly quickReplies: QuickReply[] = [];
  private readonly data = new Map<string, unknown>();
  private attachments: Attachments = {};

  get text(): string {
    return this.lines.join('\n');
  }

  say(line: string, status = this.status): this {
    if (line) this.lines.push(line);
    this.status = status;
    return this;
  }

  fail(line: string): this {
    return this.say(line, 'failed');
  }

  offer(...offers: QuickReply[]): this {
    const isNew = (offer: QuickReply): boolean => this.quickReplies.every(({ message }) => message !== offer.message);
    this.quickReplies.push(...offers.filter(isNew));
    return this;
  }

  attach(attachments: Attachments): this {
    this.attachments = { ...this.attachments, ...attachments };
    return this;
  }

  addData(name: string, value: unknown): this {
    const data = JSON.stringify(Object.fromEntries(this.data.set(name, value)), null, 2);
    return this.attach({ data: data.length > LONGEST_DATA ? `${data.slice(0, LONGEST_DATA)}\n…` : data });
  }

  /** Takes in a reply that was worded elsewhere. */
  include({ text, status, quickReplies = [], ...attachments }: ReplyContent): this {
    return this.say(text, status)
      .offer(...quickReplies)
      .attach(attachments);
  }

  content(): ReplyContent {
    const { text, status, quickReplies } = this;
    return { text, status, ...(quickReplies.length > 0 && { quickReplies }), ...this.attachments };
  }
}
