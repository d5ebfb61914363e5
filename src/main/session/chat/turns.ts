import type { Input, Question } from './question';

export interface TurnHost {
  /** Shows what has been said so far as one reply, which ends in `question` if there is one. */
  postReply: (question?: Question<unknown>) => Promise<void>;
  /** Words an error that no handler expected. */
  explain: (error: unknown) => void;
  /** Small talk leaves a question open, where an instruction drops it. */
  isSmallTalk: (text: string) => boolean;
  changed: () => void;
}

type Work = () => Promise<void> | void;

interface OpenQuestion {
  question: Question<unknown>;
  settle: (answer: unknown) => void;
}

/**
 * The session's one queue. It works on one input at a time and closes each with one reply. Work that asks a question
 * is suspended: the question is the reply, and the work goes on in the turn of the input that answers or drops it.
 */
export class Turns {
  #queue: Promise<unknown> = Promise.resolve();
  /** Work that has begun and not ended. Between turns, it is waiting for an answer. */
  readonly #unfinished = new Set<Promise<void>>();
  /** The first has been put to the tester. Others wait when several tabs ask at once. */
  readonly #questions: OpenQuestion[] = [];
  #onAsked: (() => void) | undefined;
  #isDropping = false;
  #inputs = 0;
  #stopper = new AbortController();
  #signal = this.#stopper.signal;

  constructor(private readonly host: TurnHost) {}

  get isBusy(): boolean {
    return this.#inputs > 0;
  }

  /** What the session is waiting for. */
  get question(): Question<unknown> | undefined {
    return this.#questions[0]?.question;
  }

  /** The page is frozen until the tester answers, so nothing may be asked of it. */
  get isPageBlocked(): boolean {
    return this.question?.blocksPage ?? false;
  }

  /** The work in hand is winding up, because the tester left its question for something else. */
  get isDropping(): boolean {
    return this.#isDropping;
  }

  /** Aborts when the tester stops the work in progress and everything queued behind it. */
  get signal(): AbortSignal {
    return this.#signal;
  }

  stop(): void {
    this.#stopper.abort();
    this.#stopper = new AbortController();
  }

  /** Queues a turn: `prepare`, then the open question if `input` answers it, or else `handle`. */
  async take(input: Input, handle: Work, prepare: Work): Promise<void> {
    const { signal } = this.#stopper;
    this.#inputs++;
    this.host.changed();
    try {
      await this.#enqueue(async () => {
        this.#signal = signal;
        await this.#guarded(prepare);
        await this.#play(input, handle);
      });
    } finally {
      this.#inputs--;
      this.host.changed();
    }
  }

  /** Queues work that leaves an open question alone. It gets a reply only if it has something to say. */
  betweenTurns(work: Work): Promise<void> {
    return this.#enqueue(async () => {
      this.#signal = this.#stopper.signal;
      await this.#guarded(work);
      await this.host.postReply();
    });
  }

  /** Starts at once what the page is waiting for, such as its own dialog. The turn that answers it waits for it. */
  forPage<Answer>(work: () => Promise<Answer>): Promise<Answer> {
    return new Promise((resolve) => this.#begin(() => work().then(resolve)));
  }

  /** Resolves to the answer, or to nothing when the question is dropped. */
  ask<Answer>(question: Question<Answer>): Promise<Answer | undefined> {
    if (this.#isDropping) return Promise.resolve(undefined);
    // A frozen page cannot wait behind a question that is only about what to do next.
    if (question.blocksPage && !this.isPageBlocked) this.#settleFirst(undefined);
    return new Promise((resolve) => {
      const open = { question, settle: resolve as OpenQuestion['settle'] };
      if (this.#questions.push(open) === 1) void this.#pose(open);
    });
  }

  /** Resolves when a question is next put. Only the one caller that holds the queue may wait for it. */
  nextQuestion(): Promise<'asked'> {
    return new Promise((resolve) => (this.#onAsked = () => resolve('asked')));
  }

  #enqueue(job: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(job);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #begin(work: Work): void {
    const running = this.#guarded(work).finally(() => this.#unfinished.delete(running));
    this.#unfinished.add(running);
  }

  async #play(input: Input, handle: Work): Promise<void> {
    const [open] = this.#questions;
    const answer = await Promise.resolve(open?.question.read(input)).catch(() => undefined);
    // The page may have put a question of its own meanwhile.
    if (open !== this.#questions[0]) return this.#play(input, handle);
    if (open && answer === undefined && input.text !== undefined && this.host.isSmallTalk(input.text)) {
      return this.#pose(open);
    }
    const asked = this.nextQuestion();
    if (answer === undefined) this.#dropQuestionsFor(handle);
    else this.#settleFirst(answer);
    if ((await Promise.race([Promise.all(this.#unfinished), asked])) !== 'asked') await this.host.postReply();
  }

  /** Lets the suspended work wind up before `handle` begins. */
  #dropQuestionsFor(handle: Work): void {
    const dropped = this.#questions.splice(0);
    const windingUp = Promise.all(this.#unfinished);
    this.#isDropping = dropped.length > 0;
    for (const { settle } of dropped) settle(undefined);
    this.#begin(async () => {
      await windingUp;
      this.#isDropping = false;
      await handle();
    });
  }

  #settleFirst(answer: unknown): void {
    this.#questions.shift()?.settle(answer);
    const [next] = this.#questions;
    // The work that asked has its say first.
    if (next) queueMicrotask(() => void this.#pose(next));
  }

  async #pose({ question }: OpenQuestion): Promise<void> {
    await this.host.postReply(question);
    this.#onAsked?.();
  }

  async #guarded(work: Work): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.host.explain(error);
    }
  }
}
