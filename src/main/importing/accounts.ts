// The accounts and passwords that cases name.
import { patternsOf } from '../../languages/words';
import { every, saysOnly } from './quoting';
import type { DataEntry } from './test-data';

/** Either may be left to the test data, or to another case. */
export interface Account {
  user?: string;
  password?: string;
  /** It asks for a kind of account, so not any will do. */
  hasRole?: boolean;
}

export type Credentials = Required<Pick<Account, 'user' | 'password'>>;

const words = patternsOf('signingIn');
/** A word in plain letters, or anything in quotation marks. */
const VALUE = String.raw`(?:["“「'\x60]([^"”」'\x60\n]{1,100})["”」'\x60]|([!#-&*+.-.0-9<-Z^_a-z{}~-]{0,99}[!#-&*+0-9<-Z^_a-z{}~-]))`;
const PAIR = new RegExp(String.raw`(?<![\w/:.@-])${VALUE} ?/ ?${VALUE}(?![\w/])`);
const AFTER_WORD = new RegExp(
  String.raw`${words.password}["”」]?(?: field| box)?(\s*[:：=]\s*|${words.is}\s*|\s*)${VALUE}`,
  'gi',
);
const BEFORE_WORD = new RegExp(`${VALUE}${words.into}${words.password}`, 'gi');
const USER = new RegExp(String.raw`(?:${words.as}|${words.user}\s*[:：=])\s*${VALUE}`, 'gi');
const [VERB, FRAME] = [every(words.verb), every(words.frame)];
const PASSWORD_KEY = new RegExp(words.password, 'i');
const USER_KEY = new RegExp(`^${words.user}$`, 'i');
const ROLE = new RegExp(words.role, 'i');
const WRONG = new RegExp(words.wrong, 'i');
const CLAUSE_END = /[,，;；。]|\. | (?:and|but) /;
const LONGEST_LINE = 2000;
/** How far before a password a word such as "wrong" still speaks of it. */
const WRONG_REACH = 14;

interface Said {
  value: string;
  start: number;
  end: number;
}

const isUnlikeAWord = (value: string): boolean =>
  /[\d!#$%&*+=?@^_~]/.test(value) && !/^[<{].*[>}]$|^\d{1,3}$/.test(value);

/** The passwords that a line gives beside the word for one. */
function namedPasswords(line: string): Said[] {
  const said = (match: RegExpExecArray, inMarks?: string, bare = '', isSure = false): Said[] =>
    (inMarks !== undefined && !/^[<{].*[>}]$/.test(inMarks)) || isUnlikeAWord(bare) || (isSure && /^\w/.test(bare))
      ? [{ value: inMarks ?? bare, start: match.index, end: match.index + match[0].length }]
      : [];
  return [
    ...[...line.matchAll(AFTER_WORD)].flatMap((match) => {
      const isLast = /^[\s).）。]*$/.test(line.slice(match.index + match[0].length)) && line.search(VERB) >= 0;
      return said(match, match[2], match[3], /[:：=]/.test(match[1] ?? '') || isLast);
    }),
    ...[...line.matchAll(BEFORE_WORD)].flatMap((match) => said(match, match[1], match[2])),
  ];
}

function pairIn(text: string): (Credentials & { said: string }) | undefined {
  const [said, user, bareUser, password, barePassword] = PAIR.exec(text) ?? [];
  return said === undefined
    ? undefined
    : { said, user: user ?? bareUser ?? '', password: password ?? barePassword ?? '' };
}

/** The account of a line that says no more than to sign in, or that somebody has. */
export function accountIn(line: string): Account | undefined {
  if (line.length > LONGEST_LINE || line.search(VERB) < 0) return undefined;
  const pair = pairIn(line);
  const [named] = pair ? [] : namedPasswords(line);
  const rest = pair ? line.replace(pair.said, ' ') : named ? line.slice(0, named.start) + line.slice(named.end) : line;
  const others = rest.replace(VERB, ' ');
  const names = [...others.matchAll(USER)].map(({ 1: inMarks, 2: bare }) => inMarks ?? bare ?? '');
  // "Admin" is as often an account as the word for a role.
  const [user = pair?.user] = pair ? [] : names.filter((name) => /^admin$/i.test(name) || !saysOnly(name, FRAME));
  const password = pair?.password ?? named?.value;
  return saysOnly(pair || user === undefined ? others : others.replace(user, ' '), FRAME)
    ? { user, password, hasRole: ROLE.test(line) }
    : undefined;
}

export function accountOfData(entries: DataEntry[]): Account {
  const pair = entries.map(({ value }) => pairIn(value)).find((one, at) => one?.said === entries[at]?.value.trim());
  return {
    user: pair?.user ?? entries.find(({ key }) => USER_KEY.test(key))?.value,
    password: pair?.password ?? entries.find(({ key }) => PASSWORD_KEY.test(key))?.value,
  };
}

/** Whether a password is given as one that must not work. */
export function isCalledWrong(password: string, line: string): boolean {
  const ends = [line.indexOf(password), line.search(PASSWORD_KEY)].filter((at) => at >= 0);
  const before = ends.map(
    (at) =>
      line
        .slice(Math.max(0, at - WRONG_REACH), at)
        .split(/[,，;；]| and /)
        .at(-1) ?? '',
  );
  return [password, ...before].some((text) => WRONG.test(text));
}

/** The passwords in a line that are meant to work. */
export function passwordsIn(line: string): string[] {
  if (line.length > LONGEST_LINE)
    return line.split('\n', 100).flatMap((one) => passwordsIn(one.slice(0, LONGEST_LINE)));
  if (line.search(VERB) < 0 && !PASSWORD_KEY.test(line)) return [];
  // A path or an owner's item has a slash too, so the pair has to stand with the words for signing in.
  const said = accountIn(line) ? line : line.split(CLAUSE_END).find((part) => pairIn(part) && part.search(VERB) >= 0);
  const pair = said === undefined ? undefined : pairIn(said);
  return [
    ...namedPasswords(line).map(({ value }) => value),
    ...(pair && !PASSWORD_KEY.test(pair.said) ? [pair.password] : []),
  ].filter((password) => !isCalledWrong(password, line));
}

export const isPasswordKey = (key: string): boolean => PASSWORD_KEY.test(key);
