import { writeXlsx } from 'hucre';
import { readCases } from '../../src/main/cases/read';

export const utf8 = (text) => new TextEncoder().encode(text);

let gbkByCharacter;

/** Node reads GBK and does not write it. */
export function gbk(text) {
  if (!gbkByCharacter) {
    const decoder = new TextDecoder('gbk');
    gbkByCharacter = new Map();
    for (let lead = 0xa1; lead <= 0xf7; lead++)
      for (let trail = 0xa1; trail <= 0xfe; trail++)
        gbkByCharacter.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
  }
  return Uint8Array.from([...text].flatMap((one) => gbkByCharacter.get(one) ?? [one.charCodeAt(0)]));
}

export const csvOf = (rows, delimiter = ',', end = '\n') =>
  rows
    .map((row) =>
      row.map((cell) => (/["\n,;\t]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(delimiter),
    )
    .join('\n')
    .replaceAll('\n', end);

export const xlsxOf = (rows, more = {}) => writeXlsx({ sheets: [{ name: 'Cases', rows, ...more }] });

export const read = (name, content, options = {}) =>
  readCases(name, typeof content === 'string' ? utf8(content) : content, { language: 'en', ...options });

export const casesIn = async (...file) => (await read(...file)).cases;

export const SHEETS = {
  en: [
    ['ID', 'Title', 'Precondition', 'Steps', 'Expected result', 'Tags'],
    [
      'TC-1',
      'Sign in',
      'A user exists',
      '1. Type "ann; 2" into Name\n2. Click Sign in',
      '1. Name is filled\n2. Desk opens',
      'smoke',
    ],
    ['TC-2', 'Pay 2.50', '', '1. Open the cart\n2. Type 2.50 into Tip\n3. Click Pay', 'Paid is shown', ''],
  ],
  zh: [
    ['用例编号', '用例标题', '前置条件', '操作步骤', '预期结果', '标签'],
    ['TC-1', '登录', '用户已存在', '1. 在姓名输入“张三”\n2. 点击登录', '1. 姓名已填好\n2. 进入首页', '冒烟'],
    ['TC-2', '支付小费', '', '1. 打开购物车\n2. 在小费输入 2.50\n3. 点击支付', '提示支付成功', ''],
  ],
};

export const FEATURE = `@shop
Feature: Cart
  Background:
    Given I am signed in

  @smoke
  Scenario Outline: Add
    Given I open the shop
    When I add <count> of "<product>"
    Then I should see "Added"
    And the total is <total>

    Examples:
      | count | product | total |
      | 2     | Lamp    | 18    |
`;

export const MARKDOWN = `# Cart cases

## TC-7 Remove an item

**Preconditions:** The cart has a lamp

**Steps:**

1. Open the cart
2. Click Remove

**Expected result:**

- The cart is empty
`;
