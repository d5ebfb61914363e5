import { areNear, isActionMeaning, termsOf } from '../../../languages/vocabulary/terms';

/** Any word with a digit in it: an id, an order number, a price, a count, a date or a time. */
const NUMBERED = /(?<![a-z\d_-])[a-z_-]*\d[\w:./-]*/gi;
const TIME_WORDS =
  /\b(mon|tues|wednes|thurs|fri|satur|sun)day\b|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|tember|ober|ember)?\b|\b(morning|afternoon|evening|night|today|yesterday|ago|[ap]m)\b|(星期|周)[一二三四五六日天]|[早晚]上|[上中下]午|[今昨]天/gi;
const SMALL_WORDS = new Set('to in on of and or for with is are was has have been you we it 了 已 您 你'.split(' '));

const TROUBLE =
  /\b(errors?|fail(ed|ure|s)?|invalid|incorrect|wrong|denied|forbidden|unauthori[sz]ed|not (found|allowed|saved|authori[sz]ed)|unavailable|unable|could(n['’]t| not)|can(not|['’]t)|expired|declined|rejected|exception|timed out|bad gateway|maintenance|out of stock|oops|sorry)\b|错误|失败|无效|不正确|有误|异常|出错|无法|不存在|未找到|找不到|无权|没有权限|拒绝|过期|超时|维护|不可用|库存不足|抱歉/i;
/** Words of trouble that report none. */
const NO_TROUBLE =
  /\b(no|0|without( any)?) (errors?|fail\w+)\b|\b(errors?|fail\w+): ?0\b|\bcan(not|['’]t) be (undone|reversed|recovered|restored)|没有(报错|错误|异常)|无(错误|异常)|失败[:： ]*0(?!\d)|无法(撤销|恢复|找回)/gi;
const SERVER_TROUBLE =
  /\b(50[0-4]|internal|server error|unavailable|unexpected|exception|went wrong|try again later|network)\b|服务器|系统(错误|异常|繁忙)|网络|稍后/i;
/** A form that turns its input down. Hints read the same, so this tells only that a message is no confirmation. */
const REFUSAL =
  /\b(required|must|please (enter|fill|select|choose|provide|check|try)|already|too (short|long|many)|locked|not|nothing)\b|n['’]t\b|必填|必须|不能|请(输入|填写|选择|检查|重试)|已存在|已被|未/i;
const SUCCESS =
  /\b(success(ful(ly)?)?|saved|added|created|updated|deleted|removed|sent|submitted|placed|confirmed|completed?|done|thanks?|welcome|received|copied)\b|成功|完成|感谢|谢谢|欢迎|已(保存|添加|加入|创建|更新|删除|发送|提交|复制|收到)/i;
const NO_RESULTS =
  /\b(no|0|zero) (\w+ )?(results?|match(es)?|items?|records?|data|entries|products?|rows?)\b|\bno (\w+ ){1,3}(found|yet|to (show|display))\b|\bnothing (was )?(found|matched|to show)|\bis empty\b|暂无|无结果|没有(找到|结果|数据|匹配|相关)|(?<!\d)0 ?[条个]/i;

export const soundsLikeTrouble = (text: string): boolean => TROUBLE.test(text.replace(NO_TROUBLE, ''));
export const soundsLikeServerTrouble = (text: string): boolean => SERVER_TROUBLE.test(text);
export const soundsLikeSuccess = (text: string): boolean => SUCCESS.test(text) && !soundsLikeTrouble(text);
export const soundsLikeRefusal = (text: string): boolean => REFUSAL.test(text);
export const soundsEmpty = (text: string): boolean => NO_RESULTS.test(text);

/** What a text says, without the parts that differ from run to run. */
export function gist(text: string): Set<string> {
  const lasting = text.replace(NUMBERED, ' ').replace(TIME_WORDS, ' ');
  return new Set(termsOf(lasting).meanings.filter((word) => /\p{L}/u.test(word) && !SMALL_WORDS.has(word)));
}

function overlap(a: string, b: string): { shared: number; smaller: number; total: number } {
  const [first, second] = [gist(a), gist(b)];
  const shared = [...first].filter((word) => second.has(word)).length;
  return { shared, smaller: Math.min(first.size, second.size), total: first.size + second.size };
}

/** The same words, or their synonyms, apart from numbers and times. */
function saysTheSame(a: string, b: string): boolean {
  const { shared, total } = overlap(a, b);
  return 2 * shared === total;
}

/** One could be a rewording of the other: it holds all of the other's words, or most words are shared. */
export function resembles(a: string, b: string): boolean {
  if (soundsLikeTrouble(a) !== soundsLikeTrouble(b)) return false;
  const { shared, smaller, total } = overlap(a, b);
  return total === 0 || (smaller > 0 && shared === smaller) || 4 * shared > total;
}

/** Each names an action, and they have none in common, as "Remove this member?" and "Edit member" do. */
export function namesOtherAction(a: string, b: string): boolean {
  const actionsIn = (text: string): string[] =>
    [...gist(text)].filter((word) => isActionMeaning(word) && word !== 'confirm');
  const [first, second] = [actionsIn(a), actionsIn(b)];
  const isShared = first.some((action) => second.some((other) => action === other || areNear(action, other)));
  return first.length > 0 && second.length > 0 && !isShared;
}

/** The texts of `texts` that `others` has no counterpart for. */
export const without = (texts: string[], others: string[]): string[] =>
  texts.filter((text) => !others.some((other) => saysTheSame(text, other)));
