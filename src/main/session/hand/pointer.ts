import type { ElementHandle } from 'playwright-core';
import type { LiveTest } from '../../live/live-test';
import type { Chat } from '../chat/chat';
import type { Question } from '../chat/question';

export interface PointerHost {
  changed: () => void;
  onPointed: (element: ElementHandle<Element>) => Promise<void>;
}

/** Lets the tester's next click in the page point at an element. That click does not reach the page. */
export class Pointer {
  /** The page holds back the click a moment after it has been asked to. */
  #current: { stopper: AbortController; isListening: boolean } | undefined;

  constructor(
    private readonly chat: Chat,
    private readonly live: LiveTest,
    private readonly host: PointerHost,
  ) {}

  get isPointing(): boolean {
    return this.#current?.isListening ?? false;
  }

  start(): void {
    this.stop();
    this.#point().catch((error: unknown) => this.chat.log(error));
  }

  stop(): void {
    this.#current?.stopper.abort();
    this.#current = undefined;
  }

  /** Asks a question that pointing can answer. */
  async ask<Answer>(question: Question<Answer>): Promise<Answer | undefined> {
    this.start();
    const answer = await this.chat.turns.ask(question);
    this.stop();
    return answer;
  }

  async #point(): Promise<void> {
    const capture = this.live.site?.capture;
    if (!capture) return;
    const own = (this.#current = { stopper: new AbortController(), isListening: false as boolean });
    const show = (isListening: boolean): void => {
      own.isListening = isListening;
      this.host.changed();
    };
    const element = await capture.point(own.stopper.signal, () => show(true)).finally(() => show(false));
    if (element) await this.host.onPointed(element);
  }
}
