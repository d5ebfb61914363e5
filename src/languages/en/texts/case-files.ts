const SPLIT = 'Split it into smaller files and import each.';

export const caseFiles = {
  missing: (file: string): string => `There is no file ${file}. Check its name and folder.`,
  notAFile: (file: string): string => `${file} is not a file. Choose the file that holds the cases.`,
  unreadable: (file: string, code: string): string =>
    `${file} could not be opened (${code}). Close it in other programs, and check that you may read it.`,
  unknownKind:
    'Test cases are read from .xlsx, .csv, .tsv, .feature, .md and .txt files. Save the file as one of these.',
  notASheet: 'Data rows are read from .xlsx and .csv files. Save the sheet as one of these.',
  oldExcel: 'This is an old Excel workbook (.xls), or another old Office file. Open it in Excel and save it as .xlsx.',
  locked: 'This workbook is protected by a password. Save a copy without the password, and import that.',
  damagedWorkbook: 'This file is damaged, or is not an Excel workbook. Open it in Excel and save it again as .xlsx.',
  damaged: 'This file could not be read, and may be damaged. Open it in the program that made it, and save it again.',
  unknownEncoding: 'This file is not text in a known encoding (UTF-8, UTF-16, GBK or Windows-1252). Save it as UTF-8.',
  openQuote: (row: number): string =>
    `A quotation mark in row ${row} opens a cell that never ends. Close it, or save the sheet as .xlsx.`,
  extraCells: (line: number): string =>
    `Line ${line} has more cells than its table has headings. Write a | inside a cell as \\|, or add the heading.`,
  badGherkin: (line: number, text: string): string =>
    `Line ${line} is not valid Gherkin here: “${text}”. Begin it with a keyword such as Scenario:, Given, When or Then, or with # for a comment, and check the table or text block that it is in.`,
  tooLarge: (megabytes: number): string => `This file is larger than ${megabytes} MB. ${SPLIT}`,
  tooLargeUnpacked: (megabytes: number): string => `This workbook unpacks to more than ${megabytes} MB. ${SPLIT}`,
  tooManyRows: (rows: number): string => `This file has more than ${rows.toLocaleString('en')} rows. ${SPLIT}`,
  tooManyCells: (cells: number): string =>
    `This file spans more than ${cells.toLocaleString('en')} cells. Delete the rows and columns that are not in use, or split it.`,
  tooSlow: `Reading this file took too much time or memory. ${SPLIT}`,
  noStepsColumn: (headings: string[]): string =>
    `No column is clearly the steps${headings.length > 0 ? ` (the headings are ${headings.join(', ')})` : ''}. Pick the columns, or name one “Steps”.`,
  noRows: 'There are headings, but no cases under them. Add the cases, or pick other columns.',
  noCases:
    'No test cases were found. Use a table with a Steps column, Gherkin scenarios, or lines that begin with “Title:”, “Steps:” and “Expected:”.',
  noDataRows: 'This sheet has no rows of values. Put the headings in one row, and the values in the rows under it.',
  /** The headings of a results copy. Each must read as its own kind in `words/case-files.ts`. */
  headings: { id: 'ID', title: 'Title', result: 'Run result', actual: 'Actual outcome', date: 'Run date' },
  resultsSheet: 'Results',
  listing: {
    before: 'Precondition',
    data: 'Data',
    expected: 'Expected',
    examples: 'Example',
    count: (cases: number): string => (cases === 1 ? '1 case' : `${cases} cases`),
  },
};
