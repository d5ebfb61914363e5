import { describe, expect, test } from 'vitest';
import { looksLikeCases } from '../../src/main/cases/pasted';
import { casesIn, csvOf, read, xlsxOf } from './files';

/** Each case as its title, then each step with its results after an arrow. */
const briefs = async (name, content) =>
  (await casesIn(name, content)).map(({ title, steps }) => [
    title,
    ...steps.map(({ text, expected }) => (expected ? `${text} => ${expected}` : text)),
  ]);

const ONE = ['Login', 'Open the page', 'Click Go => Home is shown'];
const [STEPS, RESULT] = ['1. Open the page\n2. Click Go', 'Home is shown'];
const rows = (text) =>
  text.split('\n').map((line) => line.split('|').map((cell) => cell.replaceAll('$', STEPS).replaceAll('@', RESULT)));

describe('layouts', () => {
  test.each(
    Object.entries({
      TestRail: 'ID|Title|Steps|Steps (Step)|Steps (Expected Result)\nC1|Login||Open the page|\n|||Click Go|@',
      Zephyr:
        'Key|Name|Objective|Test Script (Step-by-Step) - Step|Test Script (Step-by-Step) - Expected Result\nT1|Login|Why|Open the page|\n|||Click Go|@',
      Azure:
        'ID|Work Item Type|Title|Test Step|Step Action|Step Expected\n7|Test Case|Login|||\n|||1|Open the page|\n|||2|Click Go|@',
      qTest:
        'Name|Id|Test Step #|Test Step Description|Test Step Expected Result\nLogin|TC-1|1|Open the page|\nLogin|TC-1|2|Click Go|@',
      Xray: 'Issue ID|Issue Type|Test Summary|Action|Result\n1|precondition|Up||\n2||Login|Open the page|\n2|||Click Go|@',
      TestLink:
        'Test Case Title|Step Actions|Expected Results\nLogin|<ol><li>Open the page</li><li>Click Go</li></ol>|<p>@</p>',
      PingCode: '请按模板填写\n模块|编号|*标题|步骤描述|预期结果|实际结果\n账号|1|Login|$|@|坏了',
      'two languages': '用例标题 Title|步骤(Steps)|预期结果/Expected\nLogin|$|@',
      'two rows of headings': 'ID|Title|Steps|\n||Action|Expected\n1|Login|$|@',
      'a column a step': 'Title|Step 1|Step 2|Expected\nLogin|Open the page|Click Go|@',
      'unknown headings': 'Nom|Marche|Attendu\nLogin|$|@',
      'no headings': 'TC-1|Login|$|@',
      'a form': 'Test Case ID|TC-1|Priority|High\nTitle|Login\nSteps|$\nExpected Result|@',
      'a form with a table':
        'Test Case ID|TC-1\nTitle|Login\n\nStep|Action|Expected Result\n1|Open the page|\n2|Click Go|@\nNotes|None',
    }),
  )('%s', async (_, text) => {
    expect(await briefs('a.csv', csvOf(rows(text)))).toEqual([ONE]);
    expect(await briefs('a.xlsx', await xlsxOf(rows(text)))).toEqual([ONE]);
  });

  test.each([
    '用例名称|Login\n操作步骤|$\n预期结果|@\n\n用例名称|Login\n操作步骤|$\n预期结果|@',
    'Title|Login|Login\nSteps|$|$\nExpected|@|@',
    'Title|Steps|Expected\nLogin|$|@\nLogin|$|@',
    'Title|Steps|Expected\nLogin|$|@\n\nTitle|Steps|Expected\nLogin|$|@',
  ])('two cases with one title: %j', async (text) =>
    expect(await briefs('a.csv', csvOf(rows(text)))).toEqual([ONE, ONE]),
  );

  test('merged cells, module rows and "same as above"', async () => {
    const sheet = rows(
      '标题|前置条件|步骤|预期\n账号\nLogin|已注册；未登录|Open the page|@\n||Click Go|\nLogin 2|同上|$|@',
    );
    const merge = (startRow, startCol, endRow, endCol) => ({ startRow, startCol, endRow, endCol });
    const { cases } = await read(
      'a.xlsx',
      await xlsxOf(sheet, { merges: [merge(1, 0, 1, 3), merge(2, 0, 3, 0), merge(2, 3, 3, 3)] }),
    );
    expect(cases).toHaveLength(2);
    expect(cases[0]).toMatchObject({ tags: ['账号'], before: ['已注册', '未登录'] });
    expect({ ...cases[1], title: 'Login' }).toEqual(cases[0]);
  });
});

describe('documents and pasted text', () => {
  const TEXTS = [
    `Title: Login\nPrecondition: none\nSteps:\n${STEPS}\nExpected: ${RESULT}`,
    `标题：Login\n步骤：1.Open the page 2.Click Go\n预期结果：${RESULT}`,
    `## TC-01: Login\n\n**Steps:**\n${STEPS}\n\n**Expected Result:**\n- ${RESULT}`,
    `# Login\n## Steps\n${STEPS}\n   - Expected: ${RESULT}\n## Notes\nLater`,
    `### TC-01 Login\n\n| # | Step | Expected |\n|-|-|-|\n| 1 | Open the page | |\n| 2 | Click Go | ${RESULT} |`,
    `| Title | Steps | Expected |\n|-|-|-|\n| Login | 1. Open the page<br>2. Click Go | ${RESULT} |`,
    `### Login\n| Field | Value |\n|-|-|\n| ID | TC-1 |\n| Steps | 1. Open the page<br>2. Click Go |\n| Expected | ${RESULT} |`,
    `Scenario: Login\nGiven Open the page\nWhen Click Go\nThen ${RESULT}`,
    `场景：Login\n假如Open the page\n当Click Go\n那么${RESULT}`,
    `TC-1\tLogin\t"${STEPS}"\t${RESULT}`,
  ];
  test.each(TEXTS)('%j', async (text) => {
    expect(looksLikeCases(text)).toBe(true);
    expect(await briefs('a.txt', text)).toEqual([ONE]);
    expect(await briefs('a.txt', `${text}\n\n${text.replace('TC-1', 'TC-2')}`)).toEqual([ONE, ONE]);
  });

  test.each([
    'click Save',
    STEPS,
    '1.\tOpen the page\n2.\tClick Go',
    'Title: Mr\nName: Ann',
    'type a | b into Search',
    '当前页面应该显示成功',
  ])('%j is an instruction', (text) => expect(looksLikeCases(text)).toBe(false));

  test('Markdown may hold its scenarios in a block of code', async () => {
    const text = `# Plan\n\`\`\`gherkin\nScenario: Login\nGiven Open the page\nWhen Click Go\nThen ${RESULT}\n\`\`\``;
    expect(await briefs('a.md', text)).toEqual([ONE]);
  });

  test('Gherkin keeps its Background, tags, tables and examples', async () => {
    const text =
      '@a\nFeature: F\nBackground:\nGiven up\nScenario Outline: S\nWhen I add <n>\n| x |\nThen one\nBut two\nExamples:\n| n |\n| 1 |';
    expect((await read('a.feature', text)).cases).toEqual([
      {
        title: 'S',
        tags: ['a'],
        before: ['up'],
        steps: [{ text: 'I add <n>', expected: 'one\n\ntwo', table: [['x']] }],
        examples: [{ n: '1' }],
      },
    ]);
  });
});

describe('steps and results', () => {
  const stepsOf = async (steps, expected = '') =>
    (
      await briefs(
        'a.csv',
        csvOf([
          ['Title', 'Steps', 'Expected'],
          ['T', steps, expected],
        ]),
      )
    )[0].slice(1);

  test.each([
    '1) A\n2) B',
    '1、A 2、B',
    '（1）A（2）B',
    '①A\n②B',
    '[1]A\n[2]B',
    'Step 1: A\nStep 2: B',
    '第一步：A\n第二步：B',
    '- A\n- B',
    'a. A\nb. B',
    '1 A\n2 B',
    'A\nB',
    '1. A\n1. B',
  ])('numbering %j', async (cell) => expect(await stepsOf(cell)).toEqual(['A', 'B']));

  test.each([
    ['1. x\n2. y\n3. z', ['A => x', 'B => y', 'C => z']],
    ['1. x\n2. y', ['A', 'B', 'C => x\n\ny']],
    ['1. x\n3. z', ['A => x', 'B', 'C => z']],
    ['1.\n2. y', ['A', 'B => y', 'C']],
    ['Step 2: y', ['A', 'B => y', 'C']],
    ['X in step 1.\nZ', ['A => X in step 1.', 'B', 'C => Z']],
  ])('results %j', async (cell, steps) => expect(await stepsOf('1. A\n2. B\n3. C', cell)).toEqual(steps));

  test('a number in a step is a value, and a wrapped sentence is one step', async () => {
    expect(await stepsOf('1. Set it to 2. Wait 2.5 s')).toEqual(['Set it to 2. Wait 2.5 s']);
    expect(await stepsOf('Click the\nSave button\nClose it')).toEqual(['Click the Save button', 'Close it']);
  });

  test('numbered data goes to its step, and other data to the case', async () => {
    const { cases } = await read(
      'a.csv',
      csvOf([
        ['Title', 'Test Data', 'Steps'],
        ['A', '2. ann', STEPS],
        ['B', 'user: bob', STEPS],
      ]),
    );
    expect([cases[0].steps[1].data, cases[1].data]).toEqual(['ann', 'user: bob']);
  });
});
