export interface Grid {
  headings: Element[];
  /** The cells of each row of data. A cell that spans rows or columns stands in each of them. */
  rows: Element[][];
}

export interface Tables {
  isCell: (element: Element) => boolean;
  cellsOf: (row: Element) => Element[];
  isHeadingRow: (row: Element) => boolean;
  /** The table in `root`, by its rows that `counts`. With `needsHeadings`, the first row stands in for missing ones. */
  gridOf: (root: Element, counts: (row: Element) => boolean, needsHeadings?: boolean) => Grid;
}

/** Runs in the page. What the parts of a table or an ARIA grid are. */
export function tables(): Tables {
  const isCell = (element: Element): boolean =>
    element.matches('td, th, [role=cell], [role=gridcell], [role=columnheader], [role=rowheader]');
  const outermost = (scope: Element, test: (element: Element) => boolean): Element[] =>
    [...(scope.shadowRoot?.children ?? []), ...scope.children].flatMap((child) =>
      test(child) ? [child] : outermost(child, test),
    );
  const cellsOf = (row: Element): Element[] =>
    outermost(row, isCell).filter((cell) => getComputedStyle(cell).display !== 'none');
  const namesColumn = (cell: Element): boolean => cell.matches('th, [role=columnheader]');
  const isHeadingRow = (row: Element): boolean =>
    row.matches('thead > *') || (!row.matches('tfoot > *') && outermost(row, isCell).every(namesColumn));

  const layOut = (rows: Element[]): Element[][] => {
    const grid = rows.map((): Element[] => []);
    for (const [top, row] of rows.entries()) {
      for (const cell of cellsOf(row)) {
        const { rowSpan = 1, colSpan = 1 } = cell as Partial<HTMLTableCellElement>;
        let left = 0;
        while (grid[top]?.[left]) left++;
        for (const line of grid.slice(top, top + Math.max(rowSpan, 1)))
          for (let x = 0; x < colSpan; x++) line[left + x] = cell;
      }
    }
    return grid;
  };
  // Fixed columns are drawn as narrower copies of the table, and a sticky heading as a table of its own.
  const widestPart = (rows: Element[]): Element[][] => {
    const tableOf = (row: Element): Element | null => row.closest('table');
    const parts = [...new Set(rows.map(tableOf))].map((table) => layOut(rows.filter((row) => tableOf(row) === table)));
    const width = (grid: Element[][]): number => grid.reduce((most, line) => Math.max(most, new Set(line).size), 0);
    return parts.sort((a, b) => width(b) - width(a))[0] ?? [];
  };

  const gridOf: Tables['gridOf'] = (root, counts, needsHeadings = false) => {
    const rows = outermost(root, (element) => element.matches('tr, [role=row]')).filter(
      (row) =>
        !row.matches('tfoot > *') &&
        (getComputedStyle(row).display === 'contents' ? cellsOf(row).some(counts) : counts(row)),
    );
    // The corner above the names of the rows may be an empty plain cell.
    const hasCorner = (row: Element): boolean =>
      !!row.querySelector('th') && cellsOf(row).every((cell) => namesColumn(cell) || !cell.textContent.trim());
    const headingRows = rows.filter((row, index) => isHeadingRow(row) || (index === 0 && hasCorner(row)));
    const head = widestPart(headingRows);
    const body = widestPart(rows.filter((row) => !headingRows.includes(row)));

    // The last row of headings that has words names the columns; a row of filter fields may follow it.
    const isTitled = (line: Element[]): boolean =>
      line.some((cell) => cell.textContent.trim() !== '' && !cell.querySelector('select, input:not([type=checkbox])'));
    const headings = head.findLast(isTitled) ?? head[0] ?? (needsHeadings ? body.shift() : undefined) ?? [];
    // One cell across the table says "No data", or heads a group.
    const isData = (line: Element[]): boolean => new Set(line).size > 1 || (headings.length <= 1 && line.length === 1);
    return { headings, rows: body.filter(isData) };
  };
  return { isCell, cellsOf, isHeadingRow, gridOf };
}

export const { isCell, cellsOf, isHeadingRow, gridOf } = tables();

/** Runs in the page. The "No data" row, as far as it can be told without its table's headings. */
export function spansTable(row: Element): boolean {
  return row.matches('tr:has(> td[colspan]:only-child:not([colspan="1"]))');
}
