import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isAboutIt } from '../../src/main/claims/read';
import { readPointedVerb, readTypedText, readYesNo } from '../../src/main/parsing/commands/answers';
import { chatter } from '../../src/main/parsing/commands/chatter';
import { splitOffFinish } from '../../src/main/parsing/commands/control';
import { languageOf } from '../../src/main/parsing/commands/detect';
import { readCommand } from '../../src/main/parsing/commands/read';
import { readWish } from '../../src/main/parsing/commands/request';
import { TEXTS } from '../../src/languages/texts';

const SEEDED = { seed: 7, numRuns: 300 };

describe('starting', () => {
  test.each([
    ['/aee https://example.com', 'https://example.com', {}],
    ['/auto-e2e https://example.com record', 'https://example.com', { record: true }],
    ['/AEE record example.com/login', 'https://example.com/login', { record: true }],
    ['／aee　localhost:3000', 'http://localhost:3000', {}],
    ['/aee capture 127.0.0.1:8080/a?b=c record', 'http://127.0.0.1:8080/a?b=c', { capture: true, record: true }],
    ['/aee record capture [::1]:80/', 'http://[::1]:80/', { capture: true, record: true }],
    ['/aee shop.test/record', 'https://shop.test/record', {}],
    ['/aee example.com login admin record', 'https://example.com', { login: 'admin', record: true }],
    ['start recording example.com/login', 'https://example.com/login', {}],
    ['Please record a test on https://example.com.', 'https://example.com', {}],
    ['record a new test of example.com and keep a record', 'https://example.com', { record: true }],
    ['open example.com and start recording', 'https://example.com', {}],
    ['开始录制 https://example.com/登录', 'https://example.com/登录', {}],
    ['请帮我录制一下：192.168.1.8:8080', 'http://192.168.1.8:8080', {}],
    ['打开https://example.com/a开始录制', 'https://example.com/a', {}],
    ['开始录制 example.com，并保留记录', 'https://example.com', { record: true }],
    ['https://example.com/?q=手机', 'https://example.com/?q=手机', { casual: true }],
    ['example.com record', 'https://example.com', { record: true }],
    ['打开 example.com 这个页面', 'https://example.com', { casual: true }],
    ['go to example.com and click Sign in', 'https://example.com', { casual: true, rest: 'click Sign in' }],
  ])('%s', (message, url, flags) => {
    const record = /^[/／]/.test(message) ? false : undefined;
    expect(readCommand(message)).toEqual({ type: 'start', url, record, capture: false, ...flags });
  });

  test.each([
    ['I want to test the login flow on example.com', 'https://example.com'],
    ['帮我给 localhost:3000 写一个下单的自动化脚本', 'http://localhost:3000'],
    ["don't record example.com", undefined],
    ['type example.com in Test site', undefined],
    ['my site is example.com', undefined],
  ])('with no page open, %s starts at %s', (message, url) => {
    expect(readWish(message)?.url).toBe(url);
  });

  test.each([
    ['/aee record', 'missing'],
    ['开始录制', 'missing'],
    ['/aee lsit', 'invalid'],
    ['/aee http://', 'invalid'],
    ['/aee /etc/hosts', 'invalid'],
    ['/aee file:///etc/hosts', 'scheme'],
    ['/aee javascript:alert(1)', 'scheme'],
    ['open ftp://example.com', 'scheme'],
    ['/aee https://ann:pw@example.com', 'credentials'],
  ])('%s is refused', (message, problem) => {
    expect(readCommand(message)).toMatchObject({ type: 'badAddress', problem });
  });
});

test.each([
  ['/aee replay the login one', { type: 'replay', query: 'the login one' }],
  ['/aee replay {\n"a": 1}', { type: 'replay', query: '{\n"a": 1}' }],
  ['回放 登录流程', { type: 'replay', query: '登录流程', casual: true }],
  ['/aee rm old-test', { type: 'remove', name: 'old-test' }],
  ['/aee rm', { type: 'usage' }],
  ['/aee edit login', { type: 'edit', name: 'login' }],
  ['/aee storage admin example.com', { type: 'storage', name: 'admin', url: 'https://example.com' }],
  ['finish as Login flow', { type: 'finish', name: 'Login flow' }],
  ['OK, that’s all. Finish as Ann’s ﬁrst order.', { type: 'finish', name: 'Ann’s ﬁrst order' }],
  ['finish as “Can a guest pay?”', { type: 'finish', name: 'Can a guest pay?' }],
  ['完成，命名为：点击“提交”后报错，（Ａ）', { type: 'finish', name: '点击“提交”后报错，（Ａ）' }],
  ['完成，命名为 “提交”变成“已提交”', { type: 'finish', name: '“提交”变成“已提交”' }],
  ['undo that', { type: 'undo' }],
  ['撤销刚才的操作', { type: 'undo' }],
  ['cancel the last step', { type: 'undo', count: 1 }],
  ['完成，命名为 login-flow', { type: 'finish', name: 'login-flow' }],
  ['undo the last two steps', { type: 'undo', count: 2 }],
  ['撤销三步', { type: 'undo', count: 3 }],
  ['oops, undo that and click Save and close instead', { type: 'undo', rest: 'click Save and close' }],
  ['撤销上一步，然后点击取消', { type: 'undo', count: 1, rest: '点击取消' }],
  ['delete step 3', { type: 'deleteStep', number: 3 }],
  ['把第十二步删掉', { type: 'deleteStep', number: 12 }],
  ['resume 2', { type: 'resume', number: 2 }],
])('%s carries its argument', (message, command) => {
  expect(readCommand(message)).toEqual(command);
});

const CONTROLS = {
  undo: [
    'undo|cancel the last step|oops, undo that|can you remove the previous step?|wrong button, undo|cancel that|undo again',
    "that was a mistake. Undo it|my bad - remove that step|don't record that|undo what you just did",
    '撤销|取消上一步|不对，撤回刚才那一步|上一步不要了|把最后一步删掉|点错按钮了，撤销|刚才那步不对，撤销一下|再撤销一步|这一步不算',
  ].join('|'),
  complaint: 'oops|that is not right|you clicked the wrong one|nothing happened|点错了|没反应',
  redo: 'redo|重做',
  finish: [
    "finish|done|I'm done|that's all, thanks|stop recording|finish and save|save the script|I think we're done here",
    "looks good, finish|that's it. Generate the Playwright script|that's the whole flow, save the test|end of test",
    '完成|结束录制|好了，录完了|生成脚本|就这些吧|流程走完了，生成脚本吧|就这样，完成|没问题，结束录制|测试到此结束|把脚本保存下来',
  ].join('|'),
  abort:
    'abort|discard this recording|cancel the recording|never mind, abort|quit without saving|放弃|不录了|取消录制|算了，不录了|这次录制不要了',
  restart: "start over|let's start from scratch|重新录制",
  code: 'show me the code|看看生成的代码',
  captureOn: 'record my clicks|录制我的操作',
  captureOff: 'stop recording my clicks|停止录制我的操作',
  resume: 'resume|恢复录制',
  help: 'help|what can I say?|帮助|你能做什么？',
  status: 'how many steps have we recorded so far?|目前录了几步？',
  next: 'next|next step|下一步',
  runAll: 'run all|run the rest|全部运行',
  continue: 'continue|go on|继续',
  adjust: 'adjust|调整',
  stop: 'stop|停止',
};
const controls = Object.entries(CONTROLS).flatMap(([type, ways]) => ways.split('|').map((way) => [way, type]));

test.each(controls)('%s is %s', (message, type) => {
  expect({ ...readCommand(message), count: undefined }).toEqual({ type });
});

test.each(
  [
    "Click Finish|press Done|click Undo|click Next|save|cancel|Don't save|cancel the order|delete the last row|mark it done",
    'type done|done?|finish the order|done with the form, click Save|click Next, finish|complete|show code|go back',
    '点击完成|点击撤销按钮|保存|取消|完成了吗|完成支付|上一步|返回上一步|撤销订单|填完了，点击保存|删除第三行|删除最后两条',
    'type example.com in Website|demo@example.com|upload report.pdf|the URL should be https://example.com|3.14',
  ].flatMap((ways) => ways.split('|')),
)('%s is no command', (message) => {
  expect(readCommand(message)).toBeUndefined();
});

test.each([
  ['click Save, then finish recording', ['click Save', 'finish recording']],
  ["return the total and we're done", ['return the total', "we're done"]],
  ['点击保存，然后结束录制', ['点击保存', '结束录制']],
  ['click Next and then Finish'],
  ['点击下一步，然后完成'],
  ['in Note type thanks, we are done'],
  ['in Note type "pause and stop recording"'],
  ['finish and save the script'],
])('%s ends the recording only if it says so plainly', (line, parts = [line]) => {
  expect(splitOffFinish(line)).toEqual(parts);
});

test.each([
  ["haha|that was fast|you're amazing|👍|no worries|真快|666|挺好用的", 'thanks'],
  ['hmm, interesting|this page is slow today|ok so next we will test the cart|done with the form|...', 'other'],
  ['这个页面好慢|接下来我们测试购物车|填完了|我去倒杯水', 'other'],
  ['Yes|No|OK|Next|Like|the total is 42|the status is good|we will see Welcome|确定|好评|备注填完了|快递', undefined],
])('%s is small talk of the kind %s', (ways, topic) => {
  for (const way of ways.split('|')) expect([way, chatter(way)]).toEqual([way, topic]);
});

test('politeness, case and punctuation never change a control message', () => {
  const plain = controls.filter(([way]) => !/[?？]/.test(way));
  const opening = fc.constantFrom('', 'please ', 'OK, ', '请', '好的，', '  ', '3. ');
  const closing = fc.constantFrom('', '.', '！', '。', ', thanks', '，谢谢');
  fc.assert(
    fc.property(fc.constantFrom(...plain), opening, closing, fc.boolean(), ([way, type], before, after, loud) => {
      expect(readCommand(before + (loud ? way.toUpperCase() : way) + after)?.type).toBe(type);
    }),
    SEEDED,
  );
});

test('a click is never a command, and only web addresses ever start', () => {
  const words = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.webUrl(),
    fc.constantFrom(...controls.map(([way]) => way)),
  );
  fc.assert(
    fc.property(words, fc.constantFrom('', '/aee ', 'start recording ', '/aee file:', '打开'), (text, lead) => {
      expect(readCommand(`click ${text}`)).toBeUndefined();
      expect(readCommand(`点击${text}`)).toBeUndefined();
      const command = readCommand(lead + text);
      if (command?.type === 'start') expect(new URL(command.url).protocol).toMatch(/^https?:$/);
    }),
    SEEDED,
  );
});

test.each(['en', 'zh'])('every %s button sends what its reader understands', (language) => {
  const { buttons } = TEXTS[language].chat;
  const types = {
    undo: 'undo',
    help: 'help',
    list: 'list',
    redo: 'redo',
    finish: 'finish',
    signedIn: 'finish',
    resume: 'resume',
  };
  const more = {
    retry: 'retry',
    reopen: 'reopen',
    runAgain: 'runAll',
    keepLiteral: 'keepLiteral',
    keepStep: 'keepStep',
    makeSecret: 'makeSecret',
  };
  for (const [name, type] of Object.entries({ ...types, ...more }))
    expect(readCommand(buttons[name].message)).toMatchObject({ type });
  expect(readCommand(buttons.runRest(2).message)).toEqual({ type: 'continue' });
  expect(readCommand(buttons.resumeOther(2, 'https://a.test', 1).message)).toEqual({ type: 'resume', number: 2 });
  for (const name of ['ok', 'yes', 'trust']) expect(readYesNo(buttons[name].message)).toBe(true);
  for (const name of ['cancel', 'no', 'distrust']) expect(readYesNo(buttons[name].message)).toBe(false);
  const verbs = buttons.pointed.map(({ message }) => readPointedVerb(message)?.verb);
  // The last is an instruction about "it".
  expect(verbs).toEqual(['click', 'checkText', 'wait', 'extract', undefined]);
  expect(isAboutIt(buttons.pointed.at(-1).message)).toBe(true);
});

test.each([
  ['yes please|OK|accept the dialog|click OK in the popup|yes, confirm it|确定|点击弹窗里的确定|好的', true],
  ['no|No thanks|dismiss the confirm|press Cancel|no, leave it|ok, cancel|取消|不要|算了吧', false],
  ['click Save|confirm the order|no idea|确定订单金额是 5', undefined],
])('%s → %s', (ways, answer) => {
  for (const way of ways.split('|')) expect([way, readYesNo(way)]).toEqual([way, answer]);
});

test.each([
  ['Ann Lee', 'Ann Lee'],
  ['type "Ann Lee" in the prompt and click OK', 'Ann Lee'],
  ['输入 张三 并确定', '张三'],
  ['"cancel"', 'cancel'],
])('%s supplies %s', (message, text) => {
  expect(readTypedText(message)).toBe(text);
});

test.each([
  ['click 登录', 'en'],
  ['type 张三 in the 收货人 field', 'en'],
  ['点击 Sign in', 'zh'],
  ['Search 框里输入 Tokyo', 'zh'],
  ['输入 "click on the link in the mail"', 'zh'],
  ['Tokyo', undefined],
  ['2', undefined],
])('%s is written in %s', (message, language) => {
  expect(languageOf(message)).toBe(language);
});
