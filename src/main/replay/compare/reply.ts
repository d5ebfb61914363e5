import { isHan } from '../../../languages/vocabulary/terms';
import { captured, patternsOf } from '../../../languages/words';
import { natureOf, type Action } from '../../../shared/action';
import type { Difference } from '../../../shared/difference';
import { sameRoute, showAddress } from './address';
import { pageChanged, type Change } from './comparison';
import { gist, resembles, soundsEmpty, soundsLikeSuccess, soundsLikeTrouble } from './meaning';
import { errorsOf } from './step-rules';

const replies = patternsOf('replies');
const PLACE = new RegExp(replies.place, 'i');
const AFTER_PLACE = new RegExp(String.raw`\s*${replies.afterPlace}$`, 'i');
const QUOTED_SIGHT = new RegExp(String.raw`${replies.shows}[^"“「\n]{0,12}["“「]([^"”」\n]{2,80})["”」]`, 'i');
const ADDRESS = new RegExp(String.raw`https?://[^\s，。）)"”'\x60<>]+|(?<=\s|${replies.beforePath})/[a-z][\w/-]*`, 'i');
const HAS_RESULTS = new RegExp(replies.hasResults, 'i');
/** Questions, conditions and modes claim nothing about where the page is. */
const NO_CLAIM = new RegExp(
  String.raw`${replies.condition}[^.。\n]*|[^.。!！,，\n]*[?？](?=\s|$)|${replies.mode}`,
  'gi',
);
const MOVED_ON = new RegExp(replies.signedIn, 'i');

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
  const place = captured(found)?.replace(AFTER_PLACE, '');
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
