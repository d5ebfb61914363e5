import type { Verdict } from '../../shared/results';
import type { Step } from '../../shared/step';
import { newRow, type Row, type RowResult } from './row';

/** The rows of a replay and the position among them. The rows are replaced on each change, and never altered. */
export class Progress {
  #rows: readonly Row[];
  #position = 0;

  constructor(rows: Row[]) {
    this.#rows = rows;
  }

  get rows(): readonly Row[] {
    return this.#rows;
  }

  get position(): number {
    return this.#position;
  }

  get current(): Row | undefined {
    return this.#rows[this.#position];
  }

  /** The steps that the script is made from, in order. */
  get performed(): Step[] {
    return this.#rows.flatMap(({ result }) => result?.steps ?? []);
  }

  /** Gives the current row its verdict, and moves on unless that is a mismatch. */
  conclude(result: RowResult): void {
    if (this.#change({ result, verdict: verdictOf(result) }) && !result.mismatch) this.#position++;
  }

  /** Moves past the current row as it stands: with its difference, or not performed at all. */
  accept(stays: (step: Step) => boolean = () => true): void {
    const earlier = this.current?.result;
    const result = earlier && { ...earlier, steps: earlier.steps.filter(stays) };
    if (this.#change({ verdict: 'accepted', result })) this.#position++;
  }

  /** Moves past a check that did not hold. `kept` go into the script all the same. */
  fail(kept: Step[]): void {
    const result = this.current?.result;
    if (!result) return;
    this.#change({ verdict: 'failed', result: { ...result, steps: [...result.steps, ...kept] } });
    this.#position++;
  }

  /** Puts steps of the tester's own before the current row, which stays expected. */
  insert(result: RowResult): void {
    const row: Row = { ...newRow(), verdict: 'adjusted', result: { ...result, mismatch: undefined } };
    this.#rows = this.#rows.toSpliced(this.#position++, 0, row);
  }

  /** Opens a mismatched row for another try. What moved the page on stays in, as the script must take the same way. */
  reopen(): void {
    const { verdict, result } = this.current ?? {};
    if (verdict !== 'mismatch' || !result) return;
    this.#change({ verdict: 'pending', result: undefined, adjustedAfter: result.mismatch });
    if (result.steps.length > 0 && (result.leftTraces || result.isOwn)) this.insert(result);
  }

  /** Takes back the latest row. False when there is none. */
  stepBack(): boolean {
    if (this.current?.verdict !== 'mismatch') {
      if (this.#position === 0) return false;
      this.#position--;
    }
    if (this.current?.recorded) this.#change({ verdict: 'pending', result: undefined });
    else this.#rows = this.#rows.toSpliced(this.#position, 1);
    return true;
  }

  #change(changes: Partial<Row>): boolean {
    const row = this.current;
    if (row) this.#rows = this.#rows.with(this.#position, { ...row, ...changes });
    return row !== undefined;
  }
}

function verdictOf({ mismatch, isOwn, repairs }: RowResult): Verdict {
  if (mismatch) return 'mismatch';
  if (isOwn) return 'adjusted';
  return repairs.length > 0 ? 'repaired' : 'matched';
}
