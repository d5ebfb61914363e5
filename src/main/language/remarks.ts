// People say why they do a step: "we're all done, so sign me out", 都填完了，点保存. The reason is no step of its own.
import { tidy } from './clauses';
import { expectation as expectationInEnglish } from './en/observing';
import { startsWithVerb } from './en/tidy';
import * as en from './en/words';
import { pattern } from './patterns';
import { expectation as expectationInChinese } from './zh/observing';
import * as zh from './zh/words';

const BREAK = /(?<=[,;.!] |[，；。！]|,(?=\p{Script=Han}))/u;
const SO = pattern`^(.+?),? so (?=(?:please |just |you can |let's )?(?:${en.ANY_VERB}|hang on|hold on) |the |there )(?<=, so |^(?:i|we|it|this|that|she|he|they)\b.+)`;

const ENGLISH_PROSE =
  /^(?:i|we|it|that|this|these|those|they|s?he|there|nobody|nothing|everything|all|yes|yep|looks|seen|done|without|my|our|too)\b/i;
const CHINESE_PROSE = /^(?:我|咱|这|都|要|想|怕|有|得|不|没|别忘|已经|是|看着|就这|拿来)|(?:了|啦)$/;
const CHINESE_STEP = pattern`^(?:[把将]|${zh.OPEN}|${zh.VERIFY}|${zh.WAIT}|${zh.EXTRACT}|${zh.BUTTON_VERB}|搜)|[:：=]|
  (?:${zh.CLICK}|${zh.TYPE}|${zh.CHOOSE}|${zh.CHANGE}|${zh.TICK}|${zh.UNTICK}|${zh.CLEAR}|${zh.CLOSE}|${zh.HOVER}|删了|给我|[出下]来)(?![完好齐]了)`;
/** 单击“设置”，进入设置页面 says what the click leads to. */
const OUTCOME = pattern`^(?:(?:完成|触发|让它|使|以便?)..+|(?:进入|打开|展开|回到|切换[至到]).*(?:页面?|弹窗|窗口|菜单|视图|界面))$`;
/** Whatever follows one of these may be part of the value. */
const ENDS_IN_A_VALUE = pattern`(?:(?:^| )(?:${en.TYPE}|${en.FILL}|${en.CHANGE}|search) (?!.* (?:in|into|for|as) \S|.* empty$)|${zh.TYPE}|${zh.CHANGE}|[:：=]|搜).*(?<!\p{Co})$`;

const bare = (piece: string): string => piece.replace(/[,;.!，；。！] ?$/, '').trim();

function isProse(piece: string): boolean {
  const [said, plain] = [bare(piece), tidy(bare(piece))];
  if (/\p{Script=Han}/u.test(said))
    return CHINESE_PROSE.test(said) && !CHINESE_STEP.test(plain) && expectationInChinese(plain).length === 0;
  return ENGLISH_PROSE.test(said) && !startsWithVerb(plain) && expectationInEnglish(plain).length === 0;
}

/** "Ann takes over, so pick her as Driver": the one name, number or quotation of the remark is what is meant. */
function withoutPronoun(steps: string, remark: string): string {
  const names = remark.match(
    /\p{Co}|\d[\d./-]*\d(?:(?:st|nd|rd|th)? \p{Lu}\w+ \d{4})?|\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)*/gu,
  );
  const [name, other] = names?.filter((word) => !ENGLISH_PROSE.test(word) && word !== 'The') ?? [];
  if (name === undefined || other !== undefined) return steps;
  return steps.replace(
    /(?<=^(?:pick|choose|select|put|type|enter) )(?:her|him|it|that(?: date| one)?)(?= (?:as|in|into|for|under) )|(?<=[填写选])(?:这一?天|[他她])$/i,
    name,
  );
}

/** A line without the remarks at its start and end, and the remark that came first. */
export function withoutRemarks(line: string): { steps: string; remark?: string } {
  if (/variable|param|变量|参数/i.test(line)) return { steps: line };
  const [reason = '', why] = SO.exec(line) ?? [];
  const isReason = why !== undefined && !(startsWithVerb(tidy(why)) && !ENGLISH_PROSE.test(why));
  const pieces = line.slice(isReason ? reason.length : 0).split(BREAK);
  const first = pieces.findIndex((piece) => !isProse(piece));
  if (first < 0) return { steps: line };
  const remark = (isReason ? why : '') + pieces.slice(0, first).join('');
  const isAfterthought = (piece: string, before: string): boolean =>
    !ENDS_IN_A_VALUE.test(bare(before)) &&
    (isProse(piece) || (OUTCOME.test(bare(piece)) && pattern`${zh.CLICK}`.test(before)));
  const rest = pieces.slice(first);
  while (rest.length > 1 && isAfterthought(rest.at(-1) ?? '', rest.slice(0, -1).join(''))) rest.pop();
  const steps = rest.length < pieces.length - first ? bare(rest.join('')) : rest.join('');
  return remark === '' ? { steps } : { steps: withoutPronoun(steps, remark), remark };
}
