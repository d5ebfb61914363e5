import type { Input, Question } from './question';
import { Reply } from './reply';

export interface TurnHost {
  /** Shows a reply, once what it confirms is safely on disk. */
  post: (reply: Reply) => Promise<void>;
  /** Words an error that no handler expected. */
  explain: (error: unknown) => void;
  /** Small talk leaves a question open, where an instruction drops it. */
  isSmallTalk: (text: string) => boolean;
  changed: () => void;
}

interface OpenQuestion {
  question: Question<unknown>;
  settle: (answer: unknown) => void;
}

/**
 * Works on one input at a time and closes each with one reply. Work that asks a question is suspended: the question
 * is the reply, and the work goes on in the turn of the input that answers or drops it.
 */
export class Turns {
  reply = new Reply();
  private queue: Promise<unknown> = Promise.resolve();
  private work: Promise<unknown> = Promise.resolve();
  private asking: Promise<unknown> = Promise.resolve();
  private open: OpenQuestion | undefined;
  private onAsked: (() => void) | undefined;
  /** The work in hand is winding up, because the tester left its question for something else. */
  isDropping = false;
  private stopper = new AbortController();
  private waiting = 0;
  /** Aborts when the tester stops the work in progress and everything queued behind it. */
  signal = this.stopper.signal;

  constructor(private readonly host: TurnHost) {}

  get isBusy(): boolean {
    return this.waiting > 0;
  }

  get question(): Question<unknown> | undefined {
    return this.open?.question;
  }

  stop(): void {
    this.stopper.abort();
    this.stopper = new AbortController();
  }

  private between<Result>(job: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(job);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Runs `work` between turns and leaves an open question alone. It gets a reply only if it has something to say. */
  interlude(work: () => Promise<void> | undefined): Promise<void> {
    return this.between(async () => {
      this.signal = this.stopper.signal;
      await this.guarded(work);
      await this.flush();
    });
  }

  /** Queues a turn: `prepare`, then the open question if `input` answers it, or else `handle`. */
  async take(input: Input, handle: () => Promise<void>, prepare?: () => Promise<void> | undefined): Promise<void> {
    const { signal } = this.stopper;
    this.waiting++;
    this.host.changed();
    try {
      await this.between(async () => {
        this.signal = signal;
        if (prepare) await this.guarded(prepare);
        await this.play(input, handle);
      });
    } finally {
      this.waiting--;
      this.host.changed();
    }
  }

  /** Starts work that the page caused, such as a dialog of its own. The turn that answers it waits for it. */
  interject(work: () => Promise<void>): void {
    this.work = Promise.all([this.work, this.guarded(work)]);
  }

  /** Resolves to the answer, or to nothing when the question is dropped. */
  ask<Answer>(question: Question<Answer>): Promise<Answer | undefined> {
    if (this.isDropping) return Promise.resolve(undefined);
    // A frozen page cannot wait behind a question that is only about what to do next.
    if (question.blocksPage && !this.question?.blocksPage) this.drop();
    const answer = this.asking.then(
      () =>
        new Promise<unknown>((settle) => {
          if (this.isDropping) settle(undefined);
          else void this.pose({ question, settle });
        }),
    );
    this.asking = answer;
    return answer as Promise<Answer | undefined>;
  }

  /** Resolves when a question is next put. Only the one caller that holds the queue may wait for it. */
  nextQuestion(): Promise<'asked'> {
    return new Promise((resolve) => (this.onAsked = () => resolve('asked')));
  }

  private drop(): void {
    this.open?.settle(undefined);
    this.open = undefined;
  }

  /** Runs `work` with a reply of its own, which is handed back instead of being shown. */
  async aside(work: () => Promise<unknown>): Promise<Reply> {
    const outer = this.reply;
    this.reply = new Reply();
    try {
      await work();
      return this.reply;
    } finally {
      this.reply = outer;
    }
  }

  private async play(input: Input, handle: () => Promise<void>): Promise<void> {
    const { open } = this;
    const answer = await Promise.resolve(open?.question.read(input)).catch(() => undefined);
    if (open && answer === undefined && input.text !== undefined && this.host.isSmallTalk(input.text)) {
      return this.pose(open);
    }
    const asked = this.nextQuestion();
    this.open = undefined;
    this.isDropping = open !== undefined && answer === undefined;
    open?.settle(answer);
    if (answer === undefined) {
      this.work = this.work.then(() => {
        this.isDropping = false;
        return this.guarded(handle);
      });
    }
    const ending = await Promise.race([this.work, asked]);
    if (ending !== 'asked') await this.flush();
  }

  private async pose(open: OpenQuestion): Promise<void> {
    const { text, quickReplies = [] } = open.question;
    this.open = open;
    this.reply.say(text, 'question').offer(...quickReplies);
    await this.flush();
    this.onAsked?.();
  }

  private async flush(): Promise<void> {
    const { reply } = this;
    this.reply = new Reply();
    if (reply.text) await this.host.post(reply);
  }

  private async guarded(work: () => Promise<void> | undefined): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.host.explain(error);
    }
  }
}
