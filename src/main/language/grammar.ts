import type { Intent } from './intent';

/** What one language knows about instructions. Every text that it gets is masked. */
export interface Grammar {
  /** Drops list numbers, politeness and the like from both ends of a clause. */
  tidy: (clause: string) => string;
  /** The topic, when the clause is not an instruction. It is asked before tidying. */
  talk: (clause: string) => 'thanks' | 'question' | 'other' | undefined;
  /** The readings of a clause that has a verb of this language. */
  read: (clause: string) => Intent[];
  /** The readings of a clause that has none, such as "Email: a@b.c". */
  readVerbless: (clause: string) => Intent[];
  /** Whether the clause can stand as an instruction when it follows "and" or a comma. */
  standsAlone: (clause: string) => boolean;
}
