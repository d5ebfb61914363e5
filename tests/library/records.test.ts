import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { basicSteps, countBasicSteps } from '../../src/main/library/basic-steps';
import { explainLibraryError, LibraryError } from '../../src/main/library/errors';
import { parseRecord, RECORD_LIMITS } from '../../src/main/library/parse-record';
import { printRecord } from '../../src/main/library/print-record';
import { NEWEST_FORMAT } from '../../src/shared/step-parts';
import { basicRecord, byRole, recordingOf } from './support';

const record = basicRecord('https://shop.test/', '点击登录');
const text = JSON.stringify(record, null, 2);
const utf16 = (source) => Buffer.from(source, 'utf16le');
const around = (bytes) =>
  Buffer.concat(
    text.split('点击登录').flatMap((part, at) => [...(at ? [Buffer.from(bytes, 'hex')] : []), Buffer.from(part)]),
  );
const withSteps = (...actions) => JSON.stringify({ ...record, ...recordingOf('', actions) });

function causeOf(content) {
  try {
    parseRecord('login', content);
    return 'no error';
  } catch (error) {
    return explainLibraryError(error, 'en');
  }
}

test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', utf16(`\uFEFF${text}`)],
  ['UTF-16 BE', utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16 LE without a mark', utf16(text)],
  ['UTF-16 BE without a mark', utf16(text).swap16()],
  ['GBK', around('b5e3bbf7b5c7c2bc')],
  ['CRLF', Buffer.from(`${text.replaceAll('\n', '\r\n')}\r\n\r\n`)],
  ['roles in capitals', text.replaceAll('"user"', '"User"')],
  ['a code fence', `\`\`\`json\n${text}\n\`\`\`\n`],
])('a record saved as %s reads like a clean one', (_, content) => {
  expect(parseRecord('login', content).file).toEqual(record);
});

test.each(
  [
    ['', 'The file is empty.'],
    [text.slice(0, -40), 'ends too early'],
    [text.replace('"messages"', 'messages'), 'not valid JSON at line 6'],
    [text.replace('"1.1.0"', "'1.1.0'"), 'not valid JSON at line 2'],
    [`// mine\n${text}`, 'not valid JSON at line 1'],
    ['[1]', 'not an Auto E2E record'],
    [around('636166e97320'), 'not UTF-8, UTF-16 or GBK'],
    [JSON.stringify({ ...record, messages: undefined }), '“messages” is missing'],
    [JSON.stringify({ ...record, messages: [{ role: 'user', content: 7 }] }), '“messages[0].content” has a value'],
    [JSON.stringify({ ...record, formatVersion: NEWEST_FORMAT + 1 }), 'newer Auto E2E'],
    [JSON.stringify({ ...record, targetUrl: 'file:///notes.txt' }), 'not an http or https address'],
    [withSteps({ type: 'goto', url: 'javascript:alert(1)' }), 'not an http or https address'],
    [withSteps({ type: 'evaluate', code: '1' }), '“steps[0].action.type”'],
    [
      withSteps({ type: 'fill', target: byRole('textbox', 'Email'), value: [{ variable: 'email' }] }),
      'the variable email',
    ],
    [`{"targetUrl": ${'['.repeat(100_000)}${']'.repeat(100_000)}}`, 'more than 64 levels'],
    [JSON.stringify({ ...record, steps: Array(RECORD_LIMITS.steps + 1).fill(0) }), 'more than 5000 steps'],
    [new Uint8Array(RECORD_LIMITS.megabytes * 2 ** 20 + 1), 'larger than 64 MB'],
  ].map(([content, cause]) => ({ content, cause })),
)('a broken record is named with its cause: $cause', ({ content, cause }) => {
  expect(causeOf(content)).toMatch(/^The record “login” cannot be used\./);
  expect(causeOf(content)).toContain(cause);
});

test('any message comes back word for word', () => {
  const recording = recordingOf('https://shop.test/', []);
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (content) => {
      const printed = printRecord({ name: 'a', version: '1.1.0', recording, messages: [{ role: 'user', content }] });
      return parseRecord('a', Buffer.from(printed)).file.messages[0].content === content;
    }),
    { seed: 2 },
  );
});

test('damage anywhere in a record gives a record or a named cause, never another error', () => {
  const bytes = Buffer.from(withSteps({ type: 'click', target: byRole('button', 'Pay') }));
  fc.assert(
    fc.property(fc.nat(bytes.length - 1), fc.uint8Array({ maxLength: 4 }), fc.nat(8), (at, inserted, removed) => {
      try {
        return (
          parseRecord('a', Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)])).file.messages
            .length >= 0
        );
      } catch (error) {
        return error instanceof LibraryError;
      }
    }),
    { seed: 3, numRuns: 500 },
  );
});

describe('the steps of a basic record', () => {
  const linesOf = (...turns) =>
    basicSteps(basicRecord('https://shop.test/', ...turns).messages).map(({ line }) => line);

  test('are counted for the list a line at a time, so that other work goes on meanwhile', async () => {
    const { messages } = basicRecord('https://shop.test/', ...Array(20).fill('click Next page'));
    let count;
    void countBasicSteps(messages).then((found) => (count = found));
    let turns = 0;
    for (; count === undefined; turns++) await new Promise(setImmediate);
    expect([count, turns >= 20]).toEqual([20, true]);
  });

  test('leave out talk, commands and what was undone', () => {
    const turns = [
      'hello',
      'click Sign in',
      'thanks!',
      'click Help',
      'what can you do?',
      'undo',
      'ok',
      'type bob in Name',
      'finish',
    ];
    expect(linesOf(...turns)).toEqual(['click Sign in', 'type bob in Name']);
    expect(linesOf('点击登录', '好的', '点击帮助', '取消上一步', '点击完成', '完成')).toEqual(['点击登录', '点击完成']);
  });

  test('honour an undo of several steps, and one that goes on', () => {
    const turns = ['click A', 'click B', 'click C', 'undo the last two steps', 'click D', 'undo that and click E'];
    expect(linesOf(...turns, 'click F, then finish recording')).toEqual(['click A', 'click E', 'click F']);
  });

  test('take a word that could be a command for a button when the reply clicked it', () => {
    expect(linesOf(['下一步', '已点击“下一步”。'], ['next', 'What should I do next?'])).toEqual(['下一步']);
  });

  test('leave out what the reply says was not done, but keep a step that met an error on the site', () => {
    const turns = [
      ['click Log on', "I couldn't find Log on."],
      ['点击保存', '没有找到保存按钮。'],
      ['click Pay', 'Clicked Pay. The page says "Card not found".'],
    ];
    expect(linesOf(...turns)).toEqual(['click Pay']);
  });

  test('take a pasted list line by line, and an address in the middle as a step', () => {
    expect(linesOf('click Cart\nclick Checkout', 'go to https://shop.test/orders')).toEqual([
      'click Cart',
      'click Checkout',
      'go to https://shop.test/orders',
    ]);
  });
});
