import type { Action } from '../../shared/action';
import type { ElementPath } from './address';

export type Mode = 'off' | 'record' | 'point';

/** What was pasted while a field was being filled. */
export interface Pasted {
  text: string;
  /** The field held nothing before the filling began. */
  intoEmpty: boolean;
}

/** The clipboard was written to. When its `text` is not known, what stood `nearby` and the page's `origin` are. */
export interface Copied {
  kind: 'copied';
  /** The gesture that did it, if a script could repeat it. */
  serial?: number;
  text?: string;
  nearby?: string;
  origin?: string;
}

/** Something the tester did. Its targets start from the document in which it happened. */
export interface Gesture {
  kind: 'gesture';
  /** Counts the gestures of one document, from 1. A foreseen one has 0. */
  serial: number;
  action: Action;
  /** Earlier gestures that this one stands for as well. */
  replaces: number[];
  secret: boolean;
  pasted?: Pasted;
}

export type Message =
  | Gesture
  | Copied
  /** What to record if the document ends before its next gesture. With no gesture, nothing any more. */
  | { kind: 'foreseen'; gesture?: Gesture }
  /** The tester has come to this frame, so the way into it is about to be needed. */
  | { kind: 'entered' }
  /** The page's own script is going back or forward. */
  | { kind: 'traversing' }
  /** With no address, the tester gave up pointing. */
  | { kind: 'pointed'; address?: ElementPath };

/** `birth` is the document's `performance.timeOrigin`, which tells it from the other frames. */
export type Envelope = Message & { birth: number };
