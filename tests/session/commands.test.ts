import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPointedVerb, readTypedText, readYesNo } from '../../src/main/language/commands/answers';
import { languageOf } from '../../src/main/language/commands/detect';
import { readCommand } from '../../src/main/language/commands/read';
import { textsIn } from '../../src/main/session/texts/texts';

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
    expect(readCommand(message)).toEqual({ type: 'start', url, record: false, capture: false, ...flags });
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
  ['finish as Login flow', { type: 'finish', name: 'login flow' }],
  ['完成，命名为 login-flow', { type: 'finish', name: 'login-flow' }],
  ['resume 2', { type: 'resume', number: 2 }],
])('%s carries its argument', (message, command) => {
  expect(readCommand(message)).toEqual(command);
});

const CONTROLS = {
  undo: 'undo|cancel the last step|oops, undo that|can you remove the previous step?|撤销|取消上一步|不对，撤回刚才那一步|上一步不要了|把最后一步删掉',
  redo: 'redo|重做',
  finish:
    "finish|done|I'm done|that's all, thanks|stop recording|finish and save|save the script|完成|结束录制|好了，录完了|生成脚本|就这些吧",
  abort: 'abort|discard this recording|cancel the recording|放弃|不录了|取消录制',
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
  expect(readCommand(message)).toEqual({ type });
});

test.each([
  ...[
    'Click Finish',
    '点击完成',
    'press Done',
    'click Undo',
    '点击撤销按钮',
    'save',
    '保存',
    'cancel',
    '取消',
    'cancel the order',
  ],
  ...[
    'delete the last row',
    'mark it done',
    'type done',
    'done?',
    '完成了吗',
    'finish the order',
    'click Next',
    '完成支付',
  ],
  ...[
    'type example.com in Website',
    'demo@example.com',
    'upload report.pdf',
    'the URL should be https://example.com',
    '3.14',
  ],
])('%s is no command', (message) => {
  expect(readCommand(message)).toBeUndefined();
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
  const { buttons } = textsIn(language);
  const types = { help: 'help', list: 'list', redo: 'redo', finish: 'finish', signedIn: 'finish', resume: 'resume' };
  const more = {
    retry: 'retry',
    reopen: 'reopen',
    runAgain: 'runAll',
    keepLiteral: 'keepLiteral',
    makeSecret: 'makeSecret',
  };
  for (const [name, type] of Object.entries({ ...types, ...more }))
    expect(readCommand(buttons[name].message)).toEqual({ type });
  expect(readCommand(buttons.runRest(2).message)).toEqual({ type: 'continue' });
  expect(readCommand(buttons.resumeOther(2, 'https://a.test', 1).message)).toEqual({ type: 'resume', number: 2 });
  for (const name of ['ok', 'yes', 'trust']) expect(readYesNo(buttons[name].message)).toBe(true);
  for (const name of ['cancel', 'no', 'distrust']) expect(readYesNo(buttons[name].message)).toBe(false);
  const verbs = buttons.pointed.map(({ message }) => readPointedVerb(message)?.verb);
  expect(verbs).toEqual(['click', 'checkText', 'wait', 'extract']);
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
