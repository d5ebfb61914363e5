import fs from 'node:fs';
import { expect, test } from 'vitest';
import { TEXTS } from '../../src/languages/texts';
import { WINDOW_TEXTS } from '../../src/languages/window-texts';
import { readCommand } from '../../src/main/parsing/commands/read';
import { useSessions } from './harness';

const sessions = useSessions();
const [english, chinese] = ['guide.md', 'guide.zh.md'].map((file) =>
  fs.readFileSync(new URL(`../../docs/${file}`, import.meta.url), 'utf8'),
);

test('the Chinese guide has the sections and the table rows of the English one', () => {
  const outline = (guide) => guide.match(/^(?:#+|\|)/gm);
  expect(outline(chinese)).toEqual(outline(english));
});

test('its buttons are called so in the app, and its controls mean what the English ones do', () => {
  const texts = JSON.stringify([WINDOW_TEXTS.zh, TEXTS.zh, TEXTS.zh.sharing.buttons.learn('')]);
  const buttons = [...chinese.matchAll(/\*\*(.+?)\*\*/g)].map(([, name]) => name);
  expect(buttons.filter((name) => !texts.includes(`"${name}"`))).toEqual([]);

  const controls = [...chinese.matchAll(/^\| `(\p{Script=Han}[^`]*)` +\| `([a-z][^`]*)` /gmu)];
  expect(controls).toHaveLength(12);
  for (const [, own, other] of controls) expect(readCommand(own).type, own).toBe(readCommand(other).type);
});

test('its sentences work', async () => {
  sessions.site.routes['/form'] = `<title>表单</title>
    ${['用户', '邮箱', '确认邮箱', '收货人', '备注'].map((name) => `<p><label>${name} <input></label>`).join('')}
    <button>下一页</button><button>提交</button>
    <div role="dialog" aria-label="公告">公告 <button onclick="this.parentNode.remove()">关闭</button></div>`;
  const tester = await sessions.start('record', { at: '/form' });
  const say = (sentence, status) => {
    expect(chinese).toContain(sentence);
    return tester.say(sentence, status);
  };
  const valueOf = (label) => tester.page().getByLabel(label, { exact: true }).inputValue();
  await tester.say('把用户当成变量 user，录制时先填 ann\n点击下一页\n点击提交', 'done');
  await say('把第1到3步存为 登录', 'info');
  await say('如果有弹窗就关掉', 'done');
  for (const use of ['以 bob 的身份登录', '登录，user=bob']) {
    await tester.page().getByLabel('用户').clear();
    await say(use, 'done');
    expect(await valueOf('用户')).toBe('bob');
  }
  await say('这个邮箱是变量，变量名 email，当前值是 demo@example.com', 'done');
  await say('在确认邮箱输入 {email}', 'done');
  expect(await valueOf('确认邮箱')).toBe('demo@example.com');
  await say('把收货人当成变量 recipientName，录制时先填 张三', 'done');
  await say('不传就用这个');
  await tester.say('备注填 加急', 'done');
  await say('把刚才的值设为变量 keyword');
  expect(tester.shown.variables.slice(-3)).toMatchObject([
    { name: 'email' },
    { name: 'recipientName', default: '张三' },
    { name: 'keyword', sample: '加急' },
  ]);
  await say('点错按钮了，撤销', 'info');
  await say('流程走完了，生成脚本吧', 'saved');
});
