import type { Grammar } from '../grammar';
import type { Intent } from '../intent';
import { bare } from '../intents';
import { allMeanings, firstMeanings, pattern, splitsAt } from '../patterns';
import { ACTING, FIXED } from './acting';
import { assignments, ENTERING } from './entering';
import { expectation, OBSERVING } from './observing';
import { talk, tidy } from './tidy';
import { ANY_VERB, CHANGE, CHOOSE, CLEAR, CLICK, CLOSE, OPEN, TICK, TYPE, UNTICK } from './words';

const POINTING = pattern`[,，]?(?=双击|${CLICK}|${UNTICK}|${TICK}|${OPEN}|${CLEAR}|${CLOSE}|敲|回车)`;
const STANDS_ALONE = pattern`^(?:${ANY_VERB}|[把将在].+${ANY_VERB})|^[^,，]{1,12}(?:(?:${TYPE}|${CHANGE}|${CHOOSE}|[：=])\s*\S|(?:的勾(?:去掉|取消)|${TICK}|${UNTICK}|${CLEAR}|${CLOSE}|打开|选上)$)`;

/** 弹框里点确定: what comes before the verb says where. */
function placeFirst(clause: string): Intent[] {
  return splitsAt(clause, POINTING).flatMap(([before, rest]) => {
    const place = before.replace(/^[在从]/, '');
    if (/取消$|不要?$|^[把将]/.test(before)) return [];
    return [...firstMeanings(FIXED, rest), ...allMeanings(ACTING, rest)].flatMap((intent): Intent[] => {
      if (intent.verb === 'press') return [{ ...intent, target: place }];
      return 'target' in intent && intent.target ? [{ ...intent, target: `${place}的${intent.target}` }] : [];
    });
  });
}

function read(clause: string): Intent[] {
  const fixed = /\p{Script=Han}/u.test(clause) ? firstMeanings(FIXED, clause) : [];
  if (fixed.length > 0) return fixed;
  const observing = firstMeanings(OBSERVING, clause);
  // 获取验证码 may be a button, and 输出格式选 PDF a field.
  if (observing[0]?.verb === 'extract') return [...observing, ...allMeanings(ENTERING, clause), bare(clause)];
  if (observing.length > 0) return observing;
  const expected = pattern`^(?:${CLICK}|${TYPE})`.test(clause) ? [] : expectation(clause);
  if (expected.length > 0) return expected;
  const intents = [...allMeanings([...ENTERING, ...ACTING], clause), ...placeFirst(clause)];
  return intents.length > 0 ? [...intents, ...(/[：:=]/.test(clause) ? assignments(clause) : []), bare(clause)] : [];
}

export const chinese: Grammar = {
  tidy,
  talk,
  read,
  readVerbless: (clause) => [...assignments(clause), bare(clause)],
  standsAlone: (clause) => STANDS_ALONE.test(clause) || expectation(clause).length > 0,
};
