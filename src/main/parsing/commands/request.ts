import { findAddress, readAddress } from './address';
import type { Command } from './command';
import { anyOf, plainForms } from './courtesy';

const LONGEST_REQUEST = 4000;

const NEW_TEST = '(?:an? )?(?:new )?(?:e2e |browser )?(?:test|recording|script|flow|session)';
const START = `(?:(?:start|begin) (?:to )?)?record(?:ing)?(?: ${NEW_TEST})?|(?:start|begin|create|make) ${NEW_TEST}`;
const START_ZH = '(?:开始|启动|进行|新建)?(?:录制|录)(?:一下|一个|个)?(?:测试|脚本|用例)?|开始测试';
const SITE = '(?: (?:the |this )?(?:site|page|website|url|address))?';

const STARTS = anyOf(
  `(?:${START})(?: (?:on|at|for|of|from|with))?${SITE}`,
  `(?:${START_ZH})[, ]*(?:网址|地址|页面|网站)?是?`,
);
const OPENS = anyOf(
  `(?:open(?: up)?|go to|goto|visit|navigate to|browse to|load|test|start(?: at| on| with| from)?)${SITE}`,
  '(?:打开|访问|进入|前往|跳转到|去|测试|测一下|在|对)(?:网址|网站|页面|链接)?',
);
const ASKS_TO_START = new RegExp(`^(?:and |then |并且?|然后|上)*(?:${START}|${START_ZH})(?: it)?$`);
const FILLER = anyOf('|please|thanks|(?:这个)?(?:页面|网站|网页)|吧|谢谢');
const KEEP_RECORD =
  /[,，]?\s*(?:(?:and |with )?(?:keep(?:ing)? |sav(?:e|ing) )(?:a |the )?(?:record|conversation)(?: for replay)?|with (?:a )?record|并?(?:保留|保存)(?:对话)?(?:记录|对话))/i;
const GOES_ON = /^[\s,，;；。]*(?:(?:and then|and|then)\s|并且?|然后|接着|再|[,，;；])\s*(\S.*)$/is;
const WISH = /\b(?:test(?:ing)?|record(?:ing)?|automate|script)\b|(?<!登)录|测|自动化|脚本/i;
const NO_WISH = /\b(?:don['’]?t|not|never|what|why|how|type|enter|click)\b|不要|别|不想|什么|怎么|输入|点击/i;
const REPLAY = /^(?:replay |(?:回放|重放)(?:一下)? ?)(.+)$/;

const says = (text: string, pattern: RegExp): boolean =>
  plainForms(text.replace(/^[\s,，"”>]+|[\s:："“<]+$/g, '')).some((form) => pattern.test(form));

function readStartRequest(message: string): Command | undefined {
  const found = findAddress(message.replace(KEEP_RECORD, ''));
  if (!found) return undefined;
  const { text, before, after } = found;
  const flagged = [before, after].some((side) => side.trim().toLowerCase() === 'record');
  const startsAfter = says(after, ASKS_TO_START);
  const starts = says(before, STARTS);
  if (!starts && !says(before, OPENS) && !says(before, FILLER)) return undefined;
  const isWhole = startsAfter || says(after, FILLER);
  const rest = isWhole ? undefined : GOES_ON.exec(after)?.[1];
  if (!isWhole && !rest) return undefined;
  const address = readAddress(text);
  if ('problem' in address) return { type: 'badAddress', problem: address.problem, text };
  return {
    type: 'start',
    url: address.url,
    record: flagged || KEEP_RECORD.test(message),
    capture: false,
    ...(!starts && !startsAfter && { casual: true }),
    ...(rest && { rest }),
  };
}

/** Reads a request in plain words, such as "start recording example.com/login", or a bare address. */
export function readRequest(message: string): Command | undefined {
  if (message.length > LONGEST_REQUEST) return undefined;
  const query = plainForms(message)
    .map((form) => REPLAY.exec(form)?.[1])
    .findLast(Boolean);
  if (query) return { type: 'replay', query, casual: true };
  if (says(message, anyOf('(?:start|begin) (?:a )?(?:new )?recording', '开始录制'))) {
    return { type: 'badAddress', problem: 'missing', text: '' };
  }
  return readStartRequest(message);
}

/** Where no page is open, a wish to test an address can only mean to start: "I want to test the login on example.com". */
export function readWish(message: string): Command | undefined {
  const found = message.length > LONGEST_REQUEST ? undefined : findAddress(message);
  const words = `${found?.before} ${found?.after}`;
  if (!found || !WISH.test(words) || NO_WISH.test(words)) return undefined;
  const address = readAddress(found.text);
  if ('problem' in address) return { type: 'badAddress', ...address, text: found.text };
  return { type: 'start', ...address, record: KEEP_RECORD.test(message), capture: false };
}
