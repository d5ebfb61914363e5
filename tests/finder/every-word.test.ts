import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { useSessions } from '../session/harness';

const sessions = useSessions();

const DESK = `<title>Desk</title><h1>Desk</h1>
  <form onsubmit="out.textContent = user.value + ' with ' + word.value; return false">
    <label>Email <input id="user"></label><label>Password <input id="word" type="password"></label><button>Sign in</button></form>
  <label>To <input id="to" value="Bob, Alice, Cy"></label><label>Note <input id="note" value="fragile"></label>
  <label>Seats <input id="seats" type="number" value="2"></label>
  <fieldset><legend>Extras</legend><label><input type="checkbox" id="tea"> Tea</label>
    <label><input type="checkbox" id="cake"> Cake</label><label><input type="checkbox" id="jam"> Jam</label></fieldset>
  <p><span id="level">Volume</span></p><div id="track" style="position: relative; width: 300px; height: 20px; background: #ddd">
    <div id="thumb" role="slider" tabindex="0" aria-labelledby="level" aria-valuemin="0" aria-valuemax="400" aria-valuenow="0"
      style="position: absolute; width: 10px; height: 20px; background: #333"></div></div>
  <table><thead><tr><th>Item<th><button onclick="turn()">Cost</button></thead><tbody id="items"></table>
  <p><button onclick="out.textContent = 'Deleted all'">Delete all</button>
    <button onclick="this.textContent = 'Remove'; out.textContent += ' toggled'">Add</button>
    <button onclick="out.textContent = 'Error: fill the form'">Continue</button>
    <button onclick="out.textContent = 'Opened'"><i class="icon-q7" style="display: inline-block; width: 14px; height: 14px"></i></button>
  <p id="out">Nothing</p>
  <script>
    let way = 0;
    const draw = () => (items.innerHTML = [['Mug', 9], ['Lamp', 120], ['Rug', 45]].sort((a, b) => way * (a[1] - b[1]))
      .map(([name, cost]) => '<tr><td>' + name + '<td>$' + cost).join(''));
    const turn = () => draw((way = way === 1 ? -1 : 1));
    draw();
    const slide = (value) => { thumb.ariaValueNow = value; thumb.style.left = value * 0.75 + 'px'; };
    track.onclick = ({ clientX }) => slide(Math.floor((clientX - track.getBoundingClientRect().x) / 0.75 / 4) * 4);
    thumb.onkeydown = ({ key }) => slide(Number(thumb.ariaValueNow) + (key === 'ArrowRight' ? 1 : -1));
  </script>`;

async function start(options) {
  sessions.site.routes['/desk'] = DESK;
  const tester = await sessions.start('', { at: '/desk', ...options });
  return Object.assign(tester, { value: (id) => tester.page().locator(`#${id}`).inputValue() });
}

async function pointAt(tester, selector, status) {
  const replies = tester.shown.messages.length;
  tester.session.setPointing(true);
  await expect.poll(() => tester.shown.session.pointing).toBe(true);
  await tester.page().locator(selector).click();
  await expect.poll(() => tester.shown.messages.length, { timeout: 10_000 }).toBeGreaterThan(replies);
  expect(tester.lastReply().status, tester.lastReply().text).toBe(status);
}

test('values, amounts, exceptions and directions all reach the page and the step list', async () => {
  const tester = await start();
  await tester.say('sign in with demo@example.com / demo123', 'done');
  expect(await tester.outcome()).toBe('demo@example.com with demo123');
  await tester.say('remove Alice from the To box', 'done');
  await tester.say('add glass to the end of Note', 'done');
  await tester.say('increase Seats by 3', 'done');
  await tester.say('tick all the Extras except Cake', 'done');
  await tester.say('sort by Cost descending', 'done');
  expect(tester.steps().slice(3)).toEqual([
    'Type “Bob, Cy” into To',
    'Type “fragile glass” into Note',
    'Type “5” into Seats, up by 3',
    'Tick Tea',
    'Tick Jam',
    'Click Cost to sort descending',
    'Click Cost to sort descending',
  ]);
  expect(await tester.page().locator('tbody td:first-child').allTextContents()).toEqual(['Lamp', 'Rug', 'Mug']);
  await tester.say('set the Volume slider to 130', 'done');
  expect(await tester.page().locator('#thumb').getAttribute('aria-valuenow')).toBe('130');
  await tester.say('set the Volume slider to 900', 'failed');
});

test('a statement is a check, and a check after an action is kept', async () => {
  const tester = await start();
  await tester.say('click Add', 'done');
  await tester.say('Its button changes to "Remove"', 'done');
  expect(await tester.outcome()).toBe('Nothing toggled');
  expect(tester.steps().at(-1)).toMatch(/^Check that Remove\b.* is “Remove”$/);
  await tester.say('click Continue without filling the form and check that Error is shown', 'done');
  expect(tester.steps().slice(-2)).toEqual(['Click Continue', 'Check that “Error” is shown']);
});

test('nothing is done for a missing value, a wider action or a word that has no part', async () => {
  const tester = await start();
  expect((await tester.say('Type the password in the password box', 'question')).text).toContain(
    'What should go into Password',
  );
  expect((await tester.say('click Delete', 'question')).text).toContain('Delete all');
  expect((await tester.say('click Continue sideways', 'question')).text).toContain('“sideways”');
  expect((await tester.say('type tea in Note, then zigzaggedly click Continue', 'question')).text).toContain(
    '“zigzaggedly”',
  );
  expect([tester.steps(), await tester.outcome(), await tester.value('note')]).toEqual([[], 'Nothing', 'fragile']);
  await tester.say('yes', 'question');
  expect(await tester.value('note')).toBe('tea');
});

test('an answer keeps the variable, also when the field’s name is a button’s too', async () => {
  sessions.site.routes['/two'] =
    `<label>Search <input id="one"></label><button>Search</button><label>Search <input id="two"></label>`;
  const tester = await sessions.start('', { at: '/two' });
  await tester.say('type lamp in Search, and make that a variable called term', 'question');
  await tester.say('the second one', 'done');
  expect([await tester.page().locator('#two').inputValue(), tester.shown.variables]).toMatchObject([
    'lamp',
    [{ name: 'term' }],
  ]);

  sessions.site.routes['/one'] =
    `<label>Search <input id="one"></label><button>Search</button><label>Coupon <input></label>`;
  const other = await sessions.start('', { at: '/one' });
  const { status } = await other.say('这一步里的搜索词后续会变,作为参数 searchKeyword,目前用 手机');
  if (status === 'question') await other.say('Search', 'done');
  expect([await other.page().locator('#one').inputValue(), other.shown.variables]).toMatchObject([
    '手机',
    [{ name: 'searchKeyword' }],
  ]);
});

test('a miss costs one pointing, keeps the value, and teaches the name until it is forgotten', async () => {
  const tester = await start();
  await tester.say('type handle with care in the Scribble box');
  await pointAt(tester, '#note', 'done');
  expect(await tester.value('note')).toBe('handle with care');
  await tester.say('click the gizmo');
  await pointAt(tester, '.icon-q7', 'done');
  expect(tester.lastReply().text).toContain('“gizmo”');

  const next = await start({ home: tester.home });
  await next.say('click the gizmo', 'done');
  expect(await next.outcome()).toBe('Opened');
  const { text, quickReplies } = await next.say('/aee names', 'info');
  expect(text).toMatch(/gizmo[^]*“Scribble” is Note/);
  await next.say(quickReplies[0].message, 'info');
  expect((await next.say('click the gizmo')).status).not.toBe('done');
  await next.say('forget the name gizmo', 'failed');

  const elsewhere = sessions.open({ home: tester.home });
  await elsewhere.say(`/aee ${sessions.site.crossSite}/desk`, 'info');
  expect((await elsewhere.say('type x in the Scribble box')).status).not.toBe('done');
});

test('a file of names that cannot be read is set aside, and not lost', async () => {
  const tester = await start();
  fs.mkdirSync(tester.folder, { recursive: true });
  fs.writeFileSync(path.join(tester.folder, 'names.json'), '{"formatVersion": 2}');
  await tester.say('click the gizmo');
  await pointAt(tester, '.icon-q7', 'done');
  const [kept] = fs.readdirSync(path.join(tester.folder, 'history'));
  expect(fs.readFileSync(path.join(tester.folder, 'history', kept), 'utf8')).toBe('{"formatVersion": 2}');
  expect(await tester.library.siteNames()).toMatchObject([{ name: 'gizmo' }]);
});
