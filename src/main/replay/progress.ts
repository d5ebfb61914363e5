import type { Verdict } from '../../shared/state';
import type { Step } from '../../shared/step';
import { newRow, type Attempt, type Row } from './row';

/** The rows of a replay and the position among them. Every row before the position has its verdict. */
export class Progress {
  position = 0;

  constructor(readonly rows: Row[]) {}

  get current(): Row | undefined {
    return this.rows[this.position];
  }

  /** The steps that ran, in order. The script is made from these. */
  get performed(): Step[] {
    return this.rows.flatMap(({ attempt }) => attempt?.steps ?? []);
  }

  /** Gives the current row its verdict, and moves on unless that is a mismatch. */
  settle(attempt: Attempt): void {
    const row = this.current;
    if (!row) return;
    row.attempt = attempt;
    row.verdict = verdictOf(attempt);
    if (row.verdict !== 'mismatch') this.position++;
  }

  /** Moves past the current row as it stands: with its difference, or not performed at all. */
  accept(): void {
    const row = this.current;
    if (!row) return;
    row.verdict = 'accepted';
    this.position++;
  }

  /** Puts steps of the tester's own before the current row, which stays expected. */
  insert(attempt: Attempt): void {
    const row: Row = { ...newRow({ kind: 'added' }), verdict: 'adjusted', attempt: { ...attempt, finding: undefined } };
    this.rows.splice(this.position++, 0, row);
  }

  /** Opens a mismatched row for another try. What moved the page on stays in, as the script must take the same way. */
  reopen(): void {
    const row = this.current;
    if (row?.verdict !== 'mismatch' || !row.attempt) return;
    const { attempt } = row;
    Object.assign(row, { verdict: 'pending', attempt: undefined, adjustedAfter: attempt.finding });
    if (attempt.steps.length > 0 && (attempt.leftTraces || attempt.isOwn)) this.insert(attempt);
  }

  /** Takes back the latest row. False when there is none. */
  stepBack(): boolean {
    if (this.current?.verdict !== 'mismatch') {
      if (this.position === 0) return false;
      this.position--;
    }
    const row = this.current;
    if (row?.expected.kind === 'added') this.rows.splice(this.position, 1);
    else if (row) Object.assign(row, { verdict: 'pending', attempt: undefined });
    return true;
  }
}

function verdictOf({ finding, isOwn, repairs }: Attempt): Verdict {
  if (finding) return 'mismatch';
  if (isOwn) return 'adjusted';
  return repairs.length > 0 ? 'repaired' : 'matched';
}
