// What the cells of a column show it to be, where its heading does not.
import type { ColumnRole } from '../../shared/test-case';
import { linesOf } from './markers';
import { shareOf } from './table';
import { beginsWithAction, isId, isPlaceholder, isPriority, isStepNumber, isVerdict, readsAsOutcome } from './words';

const LOOKED_AT = 2000;
const CLEAR_SHARE = 0.6;
const CLEAR_LEAD = 0.25;

/** From 0 to 1: a numbered list of actions is surely steps, and either sign alone may be. */
function likeSteps(cell: string): number {
  const lines = linesOf(cell.slice(0, LOOKED_AT));
  const actions = shareOf(
    lines,
    ({ text }) => beginsWithAction(text) && !(lines.length === 1 && text.length < 12 && readsAsOutcome(text)),
  );
  const numbered = lines.filter(({ number }) => number !== undefined).length;
  if (numbered > 0) return (numbered > 1 ? 0.6 : 0.4) + 0.4 * actions;
  return actions * (lines.length > 1 ? 0.9 : /\s|.{5}/.test(cell) && !/^[a-z-]+$/i.test(cell) ? 0.7 : 0.3);
}

export const looksLikeSteps = (cell: string): boolean => likeSteps(cell) >= CLEAR_SHARE;

/** The one column of `free` that reads as steps. */
export function stepsByContents(columns: string[][], free: number[]): number | undefined {
  const scores = free.map((column) => {
    const cells = columns[column] ?? [];
    const mean = cells.reduce((sum, cell) => sum + likeSteps(cell), 0) / Math.max(1, cells.length);
    return { column, score: mean - 0.3 * shareOf(cells, readsAsOutcome) * (mean < 0.8 ? 1 : 0) };
  });
  const [best, second] = scores.toSorted((a, b) => b.score - a.score);
  if (!best || best.score < CLEAR_SHARE) return undefined;
  if (!second || second.score < CLEAR_SHARE || best.score - second.score >= CLEAR_LEAD) return best.column;
  // A title such as "Add an item" also begins with an action. It stands before the steps, and results after them.
  const later = Math.max(best.column, second.column);
  const isFollowed = columns.slice(later + 1).some((cells) => shareOf(cells, readsAsOutcome) >= 0.5);
  return isFollowed ? later : best.score > second.score ? best.column : undefined;
}

/** Gives the `free` columns their roles by the usual order: id, title, precondition, steps, data, expected result. */
export function rolesAround(columns: string[][], free: number[], roles: ColumnRole[]): void {
  const steps = roles.indexOf('steps');
  const all = (column: number, holds: (cell: string) => boolean): boolean =>
    shareOf(columns[column] ?? [], holds) > 0.8;
  const give = (role: ColumnRole, column: number | undefined): void => {
    if (column !== undefined && (role === 'tags' || !roles.includes(role))) roles[column] = role;
  };
  const texts: number[] = [];
  for (const column of free) {
    if (column === steps || columns[column]?.length === 0) continue;
    if (all(column, isPriority)) give('tags', column);
    else if (column < steps && texts.length === 0 && all(column, isId)) give('id', column);
    else if (!all(column, isVerdict) && !(column < steps && all(column, isStepNumber))) texts.push(column);
  }
  const [left, right] = [texts.filter((column) => column < steps), texts.filter((column) => column > steps)];
  const lengthOf = (column = -1): number =>
    (columns[column] ?? []).reduce((sum, cell, _, cells) => sum + cell.length / cells.length, 0);
  const isValues = (column: number): boolean =>
    all(column, (cell) => isPlaceholder(cell) || /[:：=@]|^[\w./ -]*\d[\w./-]*$|^\w+$/.test(cell.slice(0, 100)));
  if (left.length > 2 && isValues(left.at(-1) ?? 0)) give('data', left.pop());
  // A module comes before the title, and is shorter.
  while (
    left.length > 2 ||
    (left.length === 2 && roles.includes('before')) ||
    (left.length === 2 &&
      columns[left[0] ?? 0]?.every((cell, _, cells) => cells.length > 1 && cell === cells[0]) &&
      lengthOf(left[0]) < lengthOf(left[1]) &&
      new Set(columns[left[1] ?? 0]).size > 1)
  )
    give('tags', left.shift());
  give('title', roles.includes('title') ? undefined : left.shift());
  give('before', left[0]);
  const [next, after] = right;
  const outcomes = (column: number): number => shareOf(columns[column] ?? [], readsAsOutcome);
  if (
    next !== undefined &&
    after !== undefined &&
    (isValues(next) || outcomes(after) > outcomes(next)) &&
    outcomes(after) >= outcomes(next)
  )
    give('data', right.shift());
  give('expected', right[0]);
}
