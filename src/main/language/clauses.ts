// Cuts a line into clauses of one action each. A cut is made only where what follows can stand by itself.
import { isHan, isThingMeaning, termsOf } from '../../shared/vocabulary/terms';
import { english } from './en/grammar';
import * as en from './en/words';
import { isMask } from './masking';
import { pattern } from './patterns';
import { chinese } from './zh/grammar';
import * as zh from './zh/words';

export interface Clause {
  text: string;
  /** The word that ties it to the clause before, when the two could be one button's name. */
  joiner?: string;
}

const SEPARATOR = new RegExp(
  pattern`
    \s*(?:[;；。]|[.!] (?=\S))\s*|,? (?:and )?(?:then|after that|afterwards),? |[,，]?\s*(?:然后|接着|之后再?|随后|完了再?)[,，]?|
    ,? (?:and|&) |,? but (?=${en.ANY_VERB} )|\s*[,，]\s*(?:并且?)?|(?:并且?|(?<![最先然往])后再?|(?<!麻烦|请|帮我)再)(?=${zh.ANY_VERB}|把)| (?:->|→|>) (?=${en.ANY_VERB} |${zh.ANY_VERB})`,
  'giu',
);
const STRONG = /[;；。.!>→]|then|after|然后|接着|之后|随后|完了/i;
/** These finish the clause before them. */
const CONTINUATION = pattern`^(?:
  (?:return|output|give me|give back|hand back|call|name|drop) (?:it|them|that|this|those)\b|drop |(?:up to|at most|max|time-?out|within) |
  (?:作为|以|用|按) ?(?:json|结果|列表|返回值)|(?:返回|输出|(?:提取|读取?|取)出来)(?:给我|结果)?$|字段[名叫]|名字[叫为用]|命名为|取名|记为|最[多长]等?待? ?[\d一二三四五六十]+ ?\S{1,2}$|超时
)`;
const ONLY_A_PLACE = pattern`^(?:(?:in|on|under|inside|within|for|from|at|if|when)\b(?!.* ${en.ANY_VERB} (?:the |\p{Co}|\S+ \S)|.*(?<! the|^\w+) (?:type|enter|click|select|choose|pick|tick) \S)|
  如果|若|要是|最多等|在(?!.*${zh.ANY_VERB}.)|在.+[里中上下内]面?$|(?![把将]|${zh.ANY_VERB}|.*(?:${zh.CLICK}|${zh.TYPE}|${zh.CHOOSE}|${zh.TICK}|${zh.CHANGE}|应该|有)).+(?:[里内]面?|[这那]一?[条行个张项单])$)`;
const OBSERVING = pattern`^(?:${en.VERIFY}\b:? ?|wait (?:for|until|till) |${zh.VERIFY}[:：]?|${zh.WAIT})`;
const ENTERING = pattern`^(?:(?:${en.TYPE}|${en.FILL}|${en.CHANGE}|${en.CHOOSE}|use) |${zh.TYPE}|${zh.CHOOSE})`;
const LEADING_PLACE = pattern`^(?:in|on|under|inside|within|for) .+? (?=(?:${en.TYPE}|${en.FILL}|set|${en.CHOOSE}) )`;
const FIELD_MARKER = / (?:in|into|as|for|to|with|from) \S/i;
const GESTURE = pattern`^(?:(?:${en.CLICK}|${en.TYPE}|${en.FILL}|${en.CHOOSE}|${en.VERIFY}|${en.HOVER}|wait|return|tick|scroll) |${zh.CLICK}|${zh.TYPE}|${zh.WAIT}|${zh.VERIFY}|返回.|回车|敲)`;
const SENDING = pattern`^(?:(?:${en.CLICK}|${en.CHOOSE}|take|wait|verify|make sure|check that) |(?:submit|save|search|send|enter|(?:log|sign) ?in)(?: it)?$|\p{Script=Han})`;

export const tidy = (clause: string): string => chinese.tidy(english.tidy(clause));

const standsAlone = (clause: string): boolean =>
  english.standsAlone(clause) || (isHan(clause) && chinese.standsAlone(clause));

/** "password secret" and 密码123456 name a field and give its value. */
function startsWithField(text: string): boolean {
  const { meanings } = termsOf(text);
  return meanings.length > 1 && isThingMeaning(meanings[0] ?? '');
}

const isObserving = (clause: string): boolean =>
  [...english.read(clause), ...chinese.read(clause)].some(({ verb }) => verb === 'check' || verb === 'wait');

/** What the right side becomes if the line is cut here, borrowing the left side's verb where it has none. */
function rightClause(left: string, right: string, separator: string): string | undefined {
  const isStrong = STRONG.test(separator);
  const next = tidy(right);
  if (CONTINUATION.test(next) || (!isStrong && ONLY_A_PLACE.test(left))) return undefined;
  if (/^(?:if|如果|若|要是)/i.test(left) && !/[,，就]|\bthen\b/.test(left)) return undefined;

  if (isObserving(left)) {
    if (isObserving(next) || (GESTURE.test(next) && !right.startsWith('请'))) return right;
    const verb = OBSERVING.exec(left)?.[0] ?? (isHan(left) ? '检查' : 'verify ');
    // "A is 1 and B is 2" checks B; it must never set it.
    if (/ (?:is|are|shows|says|contains) |^[^,，]{1,8}(?:[是为]|显示|包含)./.test(next)) return verb + next;
    return isStrong && standsAlone(next) ? right : undefined;
  }
  const unplaced = left.replace(LEADING_PLACE, '');
  const verb = ENTERING.exec(unplaced)?.[0];
  if (verb === undefined) return standsAlone(next) || (isStrong && !/[.!]/.test(separator)) ? right : undefined;

  const entered = unplaced.slice(verb.length).trim();
  const isOpenEnded = !FIELD_MARKER.test(` ${entered}`) && !isMask(entered.at(-1) ?? '') && !startsWithField(entered);
  if (standsAlone(next)) return isStrong || !isOpenEnded || SENDING.test(next) ? right : undefined;
  const isParallel =
    (FIELD_MARKER.test(entered) && FIELD_MARKER.test(next)) || (startsWithField(entered) && startsWithField(next));
  return isParallel ? verb + next : undefined;
}

/** "Save and close" and "Yes, remove" may each be one button. */
const mayJoinAName = (left: string, separator: string): boolean =>
  /^\s*(?:and|&|并)\s*$/.test(separator) ||
  (/^[,，] ?$/.test(separator) && /(?:\b(?:yes|no|ok)|[是好]的?)$/i.test(left));

const isChatter = (clause: string): boolean => (english.talk(clause) ?? chinese.talk(clause)) !== undefined;

export function splitClauses(line: string): Clause[] {
  const separators = [...line.matchAll(SEPARATOR)];
  const clauses: Clause[] = [];
  let current: Clause = { text: line.slice(0, separators[0]?.index) };
  for (const [position, { 0: separator, index }] of separators.entries()) {
    const right = line.slice(index + separator.length, separators[position + 1]?.index).trim();
    const rest = line.slice(index + separator.length);
    // A place may be followed by its own comma: "then, in the dialog, click Save".
    const probe = ONLY_A_PLACE.test(tidy(right)) ? rest : right;
    const next =
      current.text.trim() === '' || right === '' ? undefined : rightClause(tidy(current.text), probe, separator);
    const isAside = /[.!。]/.test(separator) && isChatter(right);
    if (next === undefined && !isAside) {
      current.text += line.slice(index, separators[position + 1]?.index);
      continue;
    }
    clauses.push(current);
    current = {
      text: probe === right ? (next ?? right) : right,
      joiner: mayJoinAName(current.text, separator) ? separator : undefined,
    };
  }
  return [...clauses, current];
}

export const cutsBefore = (clause: string): boolean => standsAlone(tidy(clause));
