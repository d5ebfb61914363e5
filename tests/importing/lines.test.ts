import { expect, test } from 'vitest';
import { accountIn, passwordsIn } from '../../src/main/importing/accounts';
import { linesOf } from '../../src/main/importing/lines';
import { entriesIn, withData } from '../../src/main/importing/test-data';

test.each([
  ['Logged in as ann / Tulip-1', { user: 'ann', password: 'Tulip-1' }],
  ['User is signed in as ann@example.com (password Tulip-1)', { user: 'ann@example.com', password: 'Tulip-1' }],
  ['已使用 ann/Tulip-1 登录（管理员）', { user: 'ann', password: 'Tulip-1' }],
  ['已登录普通用户 bob，密码 Maple#7', { user: 'bob', password: 'Maple#7' }],
  ['The user is logged in', { hasRole: false }],
  ['Logged in as an administrator', { hasRole: true }],
  ['Click Log in', undefined],
  ['Log in with Google and open the cart', undefined],
  ['Not logged in', undefined],
])('the account of %s', (line, account) => {
  if (account) expect(accountIn(line)).toMatchObject(account);
  else expect(accountIn(line)).toBeUndefined();
});

test.each([
  ['Type Tulip-1 into the password field', ['Tulip-1']],
  ['Enter password: tulip', ['tulip']],
  ['密码输入 Tulip-1', ['Tulip-1']],
  ['Enter a wrong password "guess1"', []],
  ['The password field is empty', []],
  ['Log in as ann / Tulip-1 and open the desk', ['Tulip-1']],
  ['登录成功，列表中有 ann/order-service', []],
  ['The user is signed in and the list has ann/order-service', []],
  ['Password must have 8 characters', []],
])('the passwords in %s', (line, passwords) => {
  expect(passwordsIn(line)).toEqual(passwords);
});

test.each([
  ['Enter the name and city', 'Name: Ann; City: Oslo, North', ['set “Name” to “Ann”', 'set “City” to “Oslo, North”']],
  ['按测试数据填写必填项', '密码、确认：x1', ['set “密码” to “x1”', 'set “确认” to “x1”']],
  ['Type the keyword in the search box', 'desk lamp', ['Type “desk lamp” in the search box']],
  ['搜索关键字', '耳机', ['搜索“耳机”']],
  ['Type Oslo into City', 'City: Oslo', undefined],
  ['Fill in the form, but leave out the city', 'Name: Ann\nCity: Oslo', undefined],
  ['Click Name', 'Name: Ann', undefined],
])('%s, with the data %j', (line, data, instructions) => {
  expect(withData(line, entriesIn(data), new Set())).toEqual(instructions);
});

test.each([
  ['"Saved, thank you." is shown and the form closes.', ['"Saved, thank you." is shown', 'the form closes']],
  ['Lamp, Desk and Chair are listed', ['Lamp, Desk and Chair are listed']],
  ['The page shows "0 results" and no error', ['The page shows "0 results"', 'no error']],
  ['登录成功，显示“欢迎，张三”', ['显示“欢迎，张三”']],
  ['登录成功', ['登录成功']],
])('the statements of %s', (expected, statements) => {
  const lines = linesOf({ title: '', tags: [], before: [], steps: [{ text: '', expected }] });
  expect(lines.map(({ text }) => text)).toEqual(statements);
});
