import { describe, expect, test } from 'vitest';
import { useSessions } from '../session/harness';
import { CLINIC, LOANS, TALKS, TODOS } from './pages';

const sessions = useSessions();

/** Says each sentence in turn, and gives what the page then noted, or else the data, the steps or the reply's status. */
async function results(html, sentences) {
  sessions.site.routes['/hard'] = html;
  const tester = await sessions.start('', { at: '/hard' });
  const found = {};
  for (const sentence of sentences) {
    const before = tester.steps().length;
    const { status, data } = await tester.say(sentence);
    const done = await tester.page().evaluate(() => window.done?.splice(0) ?? []);
    const returned = data && JSON.stringify(Object.values(JSON.parse(data)));
    const told = [...tester.steps().slice(before), ...(status === 'done' ? [] : [status])];
    found[sentence] = (status === 'done' && done.length > 0 ? done : [...done, ...(returned ? [returned] : told)]).join(
      ', ',
    );
  }
  return found;
}

const cases = (name, html, expected) =>
  test(name, async () => expect(await results(html, Object.keys(expected))).toEqual(expected));

describe('in English', () => {
  cases('names, icons and rows', LOANS, {
    'log in': 'sign in',
    'go to catalog': 'catalogue',
    'b) click New loan': 'card',
    'On the tile cutter loan, press Extend': 'extend L-42',
    'click the trash can where the borrower is Maya Lind': 'trash L-41',
    'open the ⋮ menu for Owen Pryce': 'more L-42',
    'Owen Pryce needs longer, click Extend': 'extend L-42',
    "we're all done here, so hit Save": 'save',
    'better safe than sorry, click Save': 'save',
    'Company name Acme Ltd, click Save': 'question',
    'Remove the Urgent chip': 'remove Urgent',
    'click Save and close': 'save and close',
    'answer Yes, remove': 'yes',
    点击登录: 'sign in',
  });

  cases('fields and choices', LOANS, {
    'first name Ingrid, surname Van der Meer': 'first:Ingrid, last:Van der Meer',
    'type Ann in Surname': 'last:Ann',
    'make Extra days 14 instead of 1': 'days:14',
    'In notes write Blade worn, check at next visit': 'notes:Blade worn, check at next visit',
    'Use Jo for the first name and Mercer for the surname': 'first:Jo, last:Mercer',
    'put the status on hold': 'status=On hold',
    'Mercer takes over, so put that in Surname': 'last:Mercer',
    'filter Status by Open': 'status=Open',
    'size -> Large': 'size=Large',
    'agree to the terms of service': 'terms=true',
    'select the checkboxes of Cordless drill and Tile cutter': 'L-41=true, L-42=true',
  });

  cases('checks and data', LOANS, {
    "Maya Lind's status should be Open": 'Check that Status in the Maya Lind row is “Open”',
    "Owen Pryce's status should be Open": 'failed',
    'Expecting the text Showing 1 to 2 of 2 loans': 'Check that the message “Showing 1 to 2 of 2 loans” appears',
    'there should be no error': 'Check that no error is shown',
    'Hedge trimmer shouldnt be listed anymore': 'Check that “Hedge trimmer” is not shown',
    'return the tool of Owen Pryce': '["Tile cutter"]',
    'pull out all the borrower names on this page': '[["Maya Lind","Owen Pryce"]]',
  });

  cases('what is unsure, absent or talk does nothing', LOANS, {
    'click Extend': 'question',
    'the second one': 'extend L-42',
    'click Extend for Zed Quill': 'question',
    'turn on dark mode': 'failed',
    'choose Huge for Size': 'failed',
    'give it 4 stars': 'failed',
    "don't click Save": 'info',
    'what does Save do?': 'info',
  });

  cases('a heading names the list under it, and not the cards above', TALKS, {
    'List everything under My agenda': '[["Ports","Tides"]]',
  });

  cases('a box beside an item is not the one above the list', TODOS, {
    'tick the box next to Buy milk': 'milk=true',
  });
});

describe('in Chinese', () => {
  cases('actions', CLINIC, {
    目的地那里敲虹桥两个字: 'to:虹桥',
    '留言里备注“放门卫，不要打电话”': 'note:放门卫，不要打电话',
    城市选上海: 'city=上海',
    城市选成都: 'city=成都',
    优先级选中: 'level=中',
    '开启加急，促销短信关掉': 'rush=true, sms=false',
    状态切到待派单: '待派单',
    '麦片这条，点删除': '删除 麦片',
    '黑豆到店了，点它那行的签到': '签到 黑豆',
    '都填完了，单击“确定”，进入结果页面': '确定',
    点机确定按纽: '确定',
    点击搜索: 'search',
  });

  cases('checks, data and traps', CLINIC, {
    确认列表里看不到豆包: '检查「预约」不显示“豆包”',
    确认列表里看不到黑豆: 'failed',
    '麦片的费用是多少，提取出来': '["305"]',
    宠物这一列都给我导出来: '[["黑豆","麦片"]]',
    先别点确定: 'info',
    点击删除: 'question',
  });
});

const VISITS = `<h2>Open visits</h2><table><thead><tr><th>Pet<th>Reason<th></thead>
  <tr><td>Mochi<td>Vaccination<td><button onclick="done = ['Mochi']">Cancel</button>
  <tr><td>Rex<td>Dental<td><button onclick="done = ['Rex']">Cancel</button>
  <tr><td>Ziggy <b>new</b><td>Vaccination<td><button onclick="done = ['Ziggy']">Cancel</button></table>`;

cases('a row is told by its place or its words, and never picked from two that fit', VISITS, {
  'return the top row of the Open visits table': '[{"Pet":"Mochi","Reason":"Vaccination","column 3":"Cancel"}]',
  'click Cancel in the Dental row': 'Rex',
  'click Cancel in the Vaccination row': 'question',
});
