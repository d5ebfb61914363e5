import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readNotices } from '../../src/runtime';
import { pointAt, useSessions } from '../session/harness';
import { runScript } from '../support/run-script';

const sessions = useSessions();

const CART = `<title>Shop</title><h1>Your cart</h1>
  <table><thead><tr><th>Product<th>Price<th></thead><tbody>
    <tr><td>Watch<td>$249.00<td><button onclick="this.closest('tr').remove(); total.textContent = '$30.00'">Remove</button>
    <tr><td>Desk lamp<td>$30.00<td><button>Remove</button></table>
  <p>Total: <b id="total">$279.00</b></p><label>Coupon <input></label>
  <dialog open style="position: static"><h2>Delivery</h2><button>Later</button></dialog>`;

async function start(html = CART) {
  sessions.site.routes['/page'] = html;
  return sessions.start('record', { at: '/page' });
}
const labelsOf = ({ quickReplies = [] }) => quickReplies.map(({ label }) => label);

describe('a check that could not fail, or does not hold', () => {
  test('is not recorded, and the reply says what was expected and what is there', async () => {
    const tester = await start();
    const failed = await tester.say('the total should not be more than 100', 'failed');
    expect(failed.text).toBe('This check failed. I expected that Total is at most 100. But it is “279”.');
    const present = await tester.say('check that "Watch" is not in the table', 'failed');
    expect(present.text).toMatch(/I expected that “Watch” is not shown in .*\. But the page shows “Watch/);
    await tester.say('type SPRING into Coupon', 'done');
    expect((await tester.say('the Delivery dialog opens', 'failed')).text).toContain('already so');
    expect((await tester.say('type that order number into Coupon', 'failed')).text).toContain('will not use the words');
    expect(tester.steps()).toEqual(['Type “SPRING” into Coupon']);
  });

  test('an absence with a slip or a stray word is asked about, and one never seen is pointed out', async () => {
    const tester = await start();
    await tester.say('click Remove for Watch', 'done');
    expect((await tester.say('check that "Desk lmap" is not shown', 'question')).text).toContain(
      '“Desk lamp” is not shown',
    );
    expect((await tester.say('I should not see "Wacth"', 'question')).text).toContain(
      '1. Check that “Watch” is not shown',
    );
    await tester.say('1', 'done');
    expect((await tester.say('I should not see "Out of stock"', 'done')).text).toContain('has not been seen');
    expect(tester.steps().slice(1)).toEqual([
      'Check that “Watch” is not shown',
      'Check that “Out of stock” is not shown',
    ]);
  });
});

test('an absence under the name of a column is one in the table, where it can fail', async () => {
  const tester = await start('<table><tr><th>学号<th>姓名<tr><td>2302<td>林一<tr><td>2303<td>周二</table>');
  await tester.say('表格里没有学号2301', 'done');
  expect(tester.steps()).toEqual(['检查「表格」不显示“2301”']);
});

test('a check of a card says whose value it reads, and in which list', async () => {
  const card = (name, price) =>
    `<div class="card"><h3>${name}</h3><p>£${price}.00</p><button onclick="this.parentNode.remove()">Cancel</button></div>`;
  const tester = await start(
    `<h1>Bookings</h1><p>Balance <b>£9</b></p><div>${card('Loft', 640)}${card('Garden', 400)}${card('Attic', 200)}</div>`,
  );
  await tester.say('the price of Garden is £400.00\nthe bookings are sorted by price, highest first', 'done');
  await tester.say('click Cancel for Loft\nLoft is no longer in the list', 'done');
  expect(tester.steps()).toEqual([
    'Check that price (Garden) is “£400.00”',
    'Check that the price values are sorted highest first',
    'Click Cancel (Loft)',
    'Check that “Loft” is not shown in Bookings',
  ]);
});

test('a message that is too large for a notice is still read as one, unlike the page around it', async () => {
  const tester = await start(`<nav><a class="message" href="#">Archived</a></nav><p>Deleted</p>
    <div class="message">Updated <div hidden>${'<span>word</span>'.repeat(40)}</div></div>`);
  expect((await readNotices(tester.page(), { alone: true })).trim()).toBe('Updated');
});

describe('offered checks', () => {
  test('a reply offers two for what the step changed, and then those that are left', async () => {
    const tester = await start();
    const offered = labelsOf(await tester.say('click Remove for Watch', 'done'));
    expect(offered).toEqual(['Check that “Total: $30.00” is shown', 'Check that “Watch” is not shown in Your cart']);
    expect(labelsOf(await tester.say(offered[1], 'done'))).toEqual([
      offered[0],
      'Check that Your cart has a row with Product “Desk lamp”, Price “$30.00”',
    ]);
    expect(tester.steps().at(-1)).toBe(offered[1]);
  });

  test('a vague expectation gets them as a choice', async () => {
    const tester = await start();
    await tester.say('click Remove for Watch', 'done');
    expect((await tester.say('操作成功', 'question')).text).toContain('2. 检查「Your cart」不显示“Watch”');
    await tester.say('2', 'done');
  });

  test('a test that is finished without a check says so, and a button adds one to what was saved', async () => {
    const tester = await start();
    await tester.say('click Remove for Watch', 'done');
    const saved = await tester.say('finish as bare', 'saved');
    expect(saved.text).toContain('This test has no check');
    expect(labelsOf(await tester.say(saved.quickReplies[0].message, 'saved'))).toEqual([saved.quickReplies[1].label]);
    expect(tester.record('bare').steps).toHaveLength(2);
    sessions.site.routes['/page'] = CART.replace("'$30.00'", "'$31.00'");
    const { stderr } = await runScript(path.join(tester.folder, 'bare.mjs'), undefined, {
      AUTO_E2E_TIMEOUT_MS: '2000',
    });
    expect(stderr).toContain('Step 2 (Check that “Total: $30.00” is shown) failed');
  });
});

test('what is pointed at is named by its caption, and is the "it" of any check', async () => {
  const tester = await start();
  for (const [selector, message] of [
    ['#total', 'Check its text'],
    ['#total', 'it should be more than 100'],
    ['#total', 'cancel'],
    ['#total', 'Remember it'],
    ['td:text("$30.00")', 'it is sorted highest first'],
    ['input', 'Type a unique value'],
  ]) {
    tester.session.setPointing(true);
    await pointAt(tester, tester.page().locator(selector));
    await tester.say(message, message === 'cancel' ? 'info' : 'done');
  }
  expect(tester.steps()).toEqual([
    'Check that Total is “$279.00”',
    'Check that Total is more than 100',
    'Remember the text of Total as {total}',
    'Check that the Price cells of Your cart are sorted highest first',
    'Type “{coupon}” into Coupon',
  ]);
});

describe('values that differ at each run', () => {
  const scriptOf = (tester, name) => path.join(tester.folder, `${name}.mjs`);

  test('a unique address gets past a site that refuses duplicates, run after run and in a replay', async () => {
    const taken = new Set();
    sessions.site.routes['/join'] = ({ url }, response) =>
      response.end(taken.size === taken.add(url).size ? 'Taken' : 'Welcome');
    const tester =
      await start(`<label>Email <input id="one" maxlength="22"></label><label>Repeat email <input id="two"></label>
      <button onclick="fetch('/join?' + one.value).then(async (r) => (out.textContent = one.value === two.value ? await r.text() : 'Differs'))">Join</button>
      <p>Outcome: <b id="out">none</b></p>`);
    const made = /“(\w{10}@example\.com)”/.exec((await tester.say('enter a unique email in Email', 'done')).text)[1];
    for (const message of ['type the same email into Repeat email', 'click Join', 'the outcome should be Welcome'])
      await tester.say(message, 'done');
    expect((await tester.say('finish as join', 'saved')).text).toContain('Required variables: none');
    expect(fs.readFileSync(scriptOf(tester, 'join'), 'utf8')).not.toContain(made);
    expect(tester.record('join').formatVersion).toBe(3);
    for (let run = 0; run < 2; run++) expect(await runScript(scriptOf(tester, 'join'))).toMatchObject({ code: 0 });
    expect((await tester.say('/aee replay join')).text).not.toContain('Variables:');
    await tester.say('run all', 'saved');
    expect(taken.size).toBe(4);
  });

  test('a remembered value is that of each run, in a field, a target, an address and a check', async () => {
    sessions.site.routes['/order'] =
      '<p id="said"></p><script>said.textContent = "Opened " + location.search.slice(3)</script>';
    const tester =
      await start(`<p>Order number: <b id="no"></b></p><label>Find <input id="find"></label><a id="link" href="#"></a><p>Outcome: <i id="out">none</i></p>
      <script>no.textContent = link.textContent = 'SO-' + Math.floor(1e5 + Math.random() * 9e5);
      link.onclick = () => { out.textContent = document.getElementById('find').value === no.textContent ? 'Same' : 'Other'; return false }</script>`);
    const number = await tester.page().textContent('#no');
    await tester.say('remember the order number as orderNo, then type {orderNo} into Find', 'done');
    for (const message of [
      'click the {orderNo} link',
      'the outcome should be Same',
      `go to ${sessions.site.origin}/order?n={orderNo}`,
      '页面应该显示刚才那个单号',
    ])
      await tester.say(message, 'done');
    await tester.say('finish as order', 'saved');
    expect(fs.readFileSync(scriptOf(tester, 'order'), 'utf8')).not.toContain(number);
    expect(await runScript(scriptOf(tester, 'order'))).toMatchObject({ code: 0, stderr: '' });
    await tester.say('/aee replay order');
    expect((await tester.say('run all', 'saved')).text).toContain('it matched cleanly');

    await tester.say('/aee edit order');
    await tester.say('delete step 1');
    expect((await tester.say('完成', 'failed')).text).toContain('前面没有记下这个值的步骤');
  });

  test('a value that is noted down is returned too, and a returned count stays a number once it is used', async () => {
    const tester = await start();
    for (const message of [
      'note down the total as total',
      'return the number of rows as left',
      'type {left} into Coupon',
    ])
      await tester.say(message, 'done');
    await tester.say('finish as noted', 'saved');
    expect(JSON.parse((await runScript(scriptOf(tester, 'noted'))).stdout)).toEqual({ total: '$279.00', left: 2 });
  });

  test('described values are made up, a copied one is read, and a valid password is asked for', async () => {
    const tester =
      await start(`<p>Booking code: <b>BK-1</b></p><label>Notes <textarea></textarea></label><label>Email <input id="mail" value="x"></label>
      <label>Day <input id="day" placeholder="dd/mm/yyyy"></label><label>Find booking <input id="find"></label><label>Password <input type="password"></label>`);
    const valueAfter = async (message, selector) =>
      (await tester.say(message, 'done')) && tester.page().inputValue(selector);
    expect(await valueAfter('type 300 characters into Notes', 'textarea')).toHaveLength(300);
    expect(await valueAfter('Email留空', '#mail')).toBe('');
    expect(await valueAfter('enter an invalid email', '#mail')).toMatch(/^[a-z]+$/);
    expect(await valueAfter('set Day to in 3 days', '#day')).toMatch(/^\d\d\/\d\d\/\d{4}$/);
    expect(await valueAfter('copy the booking code, then paste it into Find booking', '#find')).toBe('BK-1');
    await tester.say('type 200000 characters into Notes', 'failed');
    await tester.say('enter a valid password', 'question');
    await tester.replyTo(() => tester.session.submitForm({ values: { secret: 'hunter-22' } }), 'done');
    expect(await tester.page().inputValue('[type=password]')).toBe('hunter-22');
    await tester.say('finish as described', 'saved');
    expect(JSON.stringify([tester.record('described'), tester.shown.messages])).not.toContain('hunter-22');
    expect(fs.readFileSync(scriptOf(tester, 'described'), 'utf8')).toContain(
      `day: dateFromToday({ days: 3, timeZone: '${Intl.DateTimeFormat().resolvedOptions().timeZone}' }, 'dd/mm/yyyy')`,
    );
  });
});
