/** Rows and columns count from 0, and the ends are included. */
export interface Merge {
  startRow: number;
  startCol: number;
  endRow: number;
  endCol: number;
}

/** A sheet or a Markdown table. Rows may be of any length, and blank ones keep their places. */
export interface Table {
  name: string;
  rows: string[][];
  merges?: Merge[];
  hidden?: boolean;
}

export const isFilled = (cell: string | undefined): cell is string => !!cell && cell.trim() !== '';

export const widthOf = (rows: string[][]): number =>
  rows.reduce((widest, row) => Math.max(widest, row.findLastIndex(isFilled) + 1), 0);

export const shareOf = <Item>(items: Item[], holds: (item: Item) => boolean): number =>
  items.length === 0 ? 0 : items.filter(holds).length / items.length;
