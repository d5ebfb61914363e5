import type { Difference } from '../../../shared/difference';
import { natureOf, type Action } from '../../../shared/action';
import { isHan } from '../../../languages/vocabulary/terms';
import { sameRoute, showAddress } from './address';
import { pageChanged, type Change } from './comparison';
import { gist, resembles, soundsEmpty, soundsLikeSuccess, soundsLikeTrouble } from './meaning';
import { errorsOf } from './step-rules';

const PLACE =
  /\b(?:now on|now at|redirected to|navigated to|landed on|taken to|arrived at|went to)\s+(?:the\s+)?["“']?([^.,;!"”\n]{2,60})|(?:跳转到|跳转至|进入|来到|当前在|现在在)了?\s*["“「]?([^，。,.;；！"”」\n]{2,30})/i;
const QUOTED_SIGHT =
  /(?:\b(?:shows?|showing|says|displays?|displayed|message|see)\b|显示|提示|出现)[^"“「\n]{0,12}["“「]([^"”」\n]{2,80})["”」]/i;
const ADDRESS = /https?:\/\/[^\s，。）)"”'`<>]+|(?<=\s|[到至])\/[a-z][\w/-]*/i;
const HAS_RESULTS =
  /\b[1-9]\d* (\w+ )?(results?|matches|items|rows|records|products)\b|\bresults (are|were) (shown|listed|displayed)|(共|到|显示|返回|列出|出现|有)了? ?[1-9]\d* ?[条个件](?!步骤|变量|参数)|(显示|出现)了?搜索结果/i;
/** Questions, conditions and modes claim nothing about where the page is: "If it fails, tell me", 进入编辑模式. */
const NO_CLAIM = /(?:\bif\b|如果|若)[^.。\n]*|[^.。!！,，\n]*[?？](?=\s|$)|进入了?[^，。,.]{1,6}(?:状态|模式)/gi;
const MOVED_ON = /\b(signed|logged) in\b|登录成功|已登录/i;

const LONGEST_REPLY = 2000;

export interface BasicReplayed {
  /** The last action that the message came to. */
  action: Action;
  change: Change;
  /** All the text that the page shows now. */
  pageText: string;
  /** The tester's messages. A page that repeats their words, as the name of a task, say, reports no error by that. */
  said: string;
}

/**
 * Holds a step against the reply that it once got, which is all that a basic record has. A reply is loose prose, so
 * only its plain claims count, and the page is given the benefit of the doubt.
 */
export function compareWithReply(wholeReply: string, { action, change, pageText, said }: BasicReplayed): Difference[] {
  const reply = wholeReply.slice(0, LONGEST_REPLY).replace(NO_CLAIM, '');
  const error = errorsOf(change).find((text) => !said.includes(text));
  const expectsError = soundsLikeTrouble(reply);
  if (error !== undefined) return expectsError ? [] : [{ kind: 'error', actual: error }];
  if (natureOf(action) !== 'activates') return [];

  const { after } = change;
  const shown = [pageText, after.title, ...after.notices.map(({ text }) => text)].join('\n');
  const sight = QUOTED_SIGHT.exec(reply)?.[1];
  const reworded =
    sight !== undefined && soundsLikeSuccess(sight) && after.notices.some(({ text }) => soundsLikeSuccess(text));
  if (sight !== undefined && !reworded && !holds(shown, sight)) return [{ kind: 'textMissing', expected: sight }];
  if (expectsError)
    return sight === undefined && !soundsLikeTrouble(shown) && !soundsEmpty(shown)
      ? [{ kind: 'errorMissing', expected: reply }]
      : [];

  const isEmpty = after.lists.every(({ rows }) => rows === 0) && (after.lists.length > 0 || soundsEmpty(shown));
  if (HAS_RESULTS.test(reply) && isEmpty) return [{ kind: 'emptyResult' }];
  const wrongPlace = placeDifference(reply, change, shown);
  return wrongPlace ? [wrongPlace] : [];
}

function placeDifference(reply: string, change: Change, shown: string): Difference | undefined {
  const { url, title, headings } = change.after;
  const found = PLACE.exec(reply);
  const place = (found?.[1] ?? found?.[2])?.replace(/\s*(page|screen|view|页面|界面|(?<![首主])页)$/i, '');
  const address = found && ADDRESS.exec(reply.slice(found.index))?.[0].replace(/[.,;]$/, '');
  if (address && URL.canParse(address, url)) {
    const expected = new URL(address, url).href;
    return sameRoute(expected, url)
      ? undefined
      : { kind: 'wrongPage', expected: showAddress(expected, url), actual: showAddress(url, expected) };
  }
  if (place === undefined && !MOVED_ON.test(reply)) return undefined;
  const names = [title, ...headings, showAddress(url, url)];
  if (place !== undefined && names.some((name) => resembles(name, place))) return undefined;
  if (!pageChanged(change)) return { kind: 'nothingHappened' };
  // A place named in another language than the page's, or "the home page", need not be written anywhere on it.
  const comparable = place !== undefined && isHan(place) === isHan(shown) && !gist(place).has('home');
  return comparable && !holds(shown, place)
    ? { kind: 'heading', expected: place, actual: headings[0] ?? title }
    : undefined;
}

/** Whether at least half of the words of `text` are somewhere in `shown`. */
function holds(shown: string, text: string): boolean {
  const [words, present] = [[...gist(text)], gist(shown)];
  return 2 * words.filter((word) => present.has(word)).length >= words.length;
}
