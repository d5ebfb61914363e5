import { patternsOf } from '../../../languages/words';
import { findAddress, readAddress } from './address';
import type { Command } from './command';
import { anyOf, plainForms } from './courtesy';

const LONGEST_REQUEST = 4000;

const requests = patternsOf('requests');
const STARTS = anyOf(requests.startBefore);
const OPENS = anyOf(requests.openBefore);
const ASKS_TO_START = anyOf(`${requests.then}*${requests.start}${requests.it}?`);
const STARTS_NOWHERE = anyOf(requests.startAlone);
const FILLER = anyOf('', requests.filler);
const KEEP_RECORD = new RegExp(String.raw`[,，]?\s*${requests.keepRecord}`, 'i');
const NO_RECORD = new RegExp(String.raw`[,，]?\s*${requests.noRecord}`, 'i');
const ON_PHONE = new RegExp(String.raw`[,，]?\s*${requests.onPhone}`, 'i');
const GOES_ON = new RegExp(String.raw`^[\s,，;；。]*(?:${patternsOf('joints').afterComma}|[,，;；])\s*(\S.*)$`, 'is');
const WISH = new RegExp(requests.wish, 'i');
const NO_WISH = new RegExp(requests.noWish, 'i');
const REPLAY = anyOf(`${requests.replay}(.+)`);

const says = (text: string, pattern: RegExp): boolean =>
  plainForms(text.replace(/^[\s,，"”>]+|[\s:："“<]+$/g, '')).some((form) => pattern.test(form));

const recordIn = (message: string): { record?: boolean } =>
  NO_RECORD.test(message) ? { record: false } : KEEP_RECORD.test(message) ? { record: true } : {};

function readStartRequest(message: string): Command | undefined {
  const found = findAddress(message.replace(NO_RECORD, '').replace(KEEP_RECORD, '').replace(ON_PHONE, ''));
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
    ...(flagged && { record: true }),
    ...recordIn(message),
    capture: false,
    ...(ON_PHONE.test(message) && { phone: true }),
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
  if (says(message, STARTS_NOWHERE)) {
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
  return {
    type: 'start',
    ...address,
    ...recordIn(message),
    capture: false,
    ...(ON_PHONE.test(message) && { phone: true }),
  };
}
