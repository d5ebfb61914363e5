import type * as en from '../../en/texts/case-files';

const SPLIT = '请拆成几个较小的文件，分别导入。';

export const caseFiles: typeof en.caseFiles = {
  missing: (file) => `找不到文件 ${file}。请检查文件名和所在的文件夹。`,
  notAFile: (file) => `${file} 不是文件。请选择存放用例的文件。`,
  unreadable: (file, code) => `无法打开 ${file}（${code}）。请在其他程序中关闭它，并确认你有读取权限。`,
  unknownKind: '只能从 .xlsx、.csv、.tsv、.feature、.md 和 .txt 文件读取用例。请另存为其中一种格式。',
  notASheet: '只能从 .xlsx 和 .csv 文件读取数据行。请另存为其中一种格式。',
  oldExcel: '这是旧版 Excel 工作簿（.xls）或其他旧版 Office 文件。请用 Excel 打开，另存为 .xlsx。',
  locked: '这个工作簿有密码保护。请另存一份不带密码的副本，再导入副本。',
  damagedWorkbook: '这个文件已损坏，或者不是 Excel 工作簿。请用 Excel 打开，重新另存为 .xlsx。',
  damaged: '无法读取这个文件，它可能已损坏。请用生成它的程序打开，重新保存。',
  unknownEncoding: '这个文件不是已知编码（UTF-8、UTF-16、GBK 或 Windows-1252）的文本。请另存为 UTF-8。',
  openQuote: (row) => `第 ${row} 行有一个引号没有闭合。请补上引号，或把表格另存为 .xlsx。`,
  extraCells: (line) => `第 ${line} 行的单元格比表头多。单元格里的 | 请写成 \\|，或者补上表头。`,
  badGherkin: (line, text) =>
    `第 ${line} 行不符合 Gherkin 语法：“${text}”。请以“场景:”“假如”“当”“那么”等关键字开头，注释以 # 开头，并检查它所在的表格或文本块。`,
  tooLarge: (megabytes) => `这个文件超过了 ${megabytes} MB。${SPLIT}`,
  tooLargeUnpacked: (megabytes) => `这个工作簿解压后超过了 ${megabytes} MB。${SPLIT}`,
  tooManyRows: (rows) => `这个文件超过了 ${rows} 行。${SPLIT}`,
  tooManyCells: (cells) => `这个文件的范围超过了 ${cells} 个单元格。请删除没有用到的行和列，或拆分文件。`,
  tooSlow: `读取这个文件用的时间或内存过多。${SPLIT}`,
  noStepsColumn: (headings) =>
    `看不出哪一列是步骤${headings.length > 0 ? `（表头是${headings.join('、')}）` : ''}。请指定各列，或把其中一列命名为“步骤”。`,
  noRows: '有表头，但下面没有用例。请添加用例，或重新指定各列。',
  noCases: '没有找到测试用例。请使用带“步骤”列的表格、Gherkin 场景，或以“标题：”“步骤：”“预期结果：”开头的几行文字。',
  noDataRows: '这个表格没有数据行。请把表头放在一行，把数据放在它下面的各行。',
  headings: { id: '用例编号', title: '用例标题', result: '执行结果', actual: '实际结果', date: '执行日期' },
  resultsSheet: '结果',
  listing: {
    before: '前置条件',
    data: '数据',
    expected: '预期',
    examples: '例子',
    count: (cases) => `共 ${cases} 条用例`,
  },
};
