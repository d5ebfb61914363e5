import type { LiveTest } from '../../live/live-test';
import type { CapturedStep } from '../../page/capture/capture';
import type { Chat } from '../chat/chat';
import type { Transcript } from '../test/transcript';
import { HandSteps, type HandHost } from './hand-steps';

/** Whether the tester's own clicks and typing are being recorded, across the profiles that a test goes through. */
export class Hand {
  #isCapturing: boolean;
  #steps: HandSteps | undefined;

  constructor(
    private readonly chat: Chat,
    private readonly live: LiveTest,
    private readonly transcript: Transcript,
    private readonly host: HandHost,
    isCapturing = false,
  ) {
    this.#isCapturing = isCapturing;
  }

  get isCapturing(): boolean {
    return this.#isCapturing;
  }

  /** Begins afresh with the profile that has just been opened. */
  async attach(): Promise<void> {
    this.#steps = new HandSteps(this.chat, this.live, this.transcript, this.host);
    if (this.#isCapturing) await this.live.openSite.capture.start();
  }

  take(gesture: CapturedStep): void {
    this.#steps?.take(gesture);
  }

  async setCapturing(on: boolean): Promise<void> {
    if (this.#isCapturing === on) return;
    await this.catchUp();
    const capture = this.live.site?.capture;
    await (on ? capture?.start() : capture?.stop());
    this.#isCapturing = on;
  }

  /** Resolves when everything done by hand so far is a step with its outcome. */
  async catchUp(): Promise<void> {
    await this.live.pictured();
    if (this.chat.turns.isPageBlocked) return;
    if (this.#isCapturing) await this.live.site?.capture.flush();
    await this.#steps?.catchUp();
  }
}
