// Sentences that check, wait or return data.
import type { Intent } from '../intent';
import { NUMBER, readSeconds } from '../numbers';
import { oneOf, pattern, strip, type Rule } from '../patterns';
import { hasPredicate, readClaims } from './claims';
import { EXTRACT, TYPE, VERIFY, WAIT } from './words';

const UNIT = oneOf`毫秒|秒钟?|分钟|ms|s`;
const TIME_LIMIT = pattern`[,，(（]?(?:最多|最长|超时|不超过)(?:等待?)? ?(${NUMBER}) ?(${UNIT})[)）]?|[,，(（]?(${NUMBER}) ?(${UNIT}) ?(?:以?内|超时)[)）]?`;
const AS_FORMAT = oneOf`(?:作为|以|用|按|成|为|转成|整理成) ?(?:一个)? ?(?:json|结果|列表|数组|文本|返回值) ?(?:的?(?:格式|形式|数组))?`;
const HAND_BACK = oneOf`(?:都|也|全部|帮我|给我)*(?:(?:返回|输出|提取|抓取?|读取?|取|抄(?=下)|[导列](?=出)|记录?(?=下|一下)|拿)(?:出来|下来|回来|出|给我|一下|下)*|给我|告诉我)`;
const TAIL = pattern`[,，]? ?并?(?:${AS_FORMAT} ?${HAND_BACK}?|${HAND_BACK} ?${AS_FORMAT}?)$`;
const NAMING = pattern`[,，]? ?(?:字段名[叫为是用]?|字段[叫用]|命名为|名字[叫为]|取名为?|叫做?|记为|存为|保存为|作为|用(?= ?\w+ ?作为?字段名)) ?(\w+|\p{Co}) ?(?:作为?字段名)?${HAND_BACK}?$`;

function waiting(rest: string): Intent[] {
  const [limit = '', amount, unit = ''] = TIME_LIMIT.exec(rest)?.filter(Boolean) ?? [];
  const seconds = amount ? readSeconds(amount, unit) : undefined;
  const statement = rest.replace(limit, '').replace(/^(?:一下|[,，]?直到)|为止$|再继续$/g, '');
  const isLoading = /^(?:页面|数据)?加载(?:完成?|完毕|结束|好)$/.test(statement);
  return [
    {
      verb: 'wait',
      claims: isLoading ? [{ about: 'presence', subject: 'spinner', not: true }] : readClaims(statement),
      seconds,
    },
  ];
}

function extracting(rest: string): Intent[] {
  const [naming = '', name] = NAMING.exec(rest) ?? [];
  const isName = name !== undefined && !/^json$/i.test(name);
  const subject = strip(isName ? rest.replace(naming, '') : rest, TAIL, /^(?:一下|下(?![单载拉]))/);
  return [
    { verb: 'extract', subject, name: isName ? name : undefined, asList: /列出|[为成以](?:列表|数组)/.test(rest) },
  ];
}

export const OBSERVING: Rule<Intent>[] = [
  [
    pattern`^(?:${WAIT}|暂停|停)(?:个|上)? ?(${NUMBER}) ?(${UNIT})$`,
    (amount, unit) => [{ verb: 'do', action: { type: 'pause', seconds: Math.max(0.001, readSeconds(amount, unit)) } }],
  ],
  [pattern`^(最[多长]等待? ?${NUMBER} ?${UNIT})[,，]?(?:${WAIT}|直到)?(.+)$`, (limit, rest) => waiting(rest + limit)],
  [pattern`^${WAIT}(.+)$`, waiting],
  [
    pattern`^(${VERIFY})(.+)$`,
    // 确认订单 and 确认密码填 123 are not checks.
    (verb, rest) =>
      /^(?:确认|看)/.test(verb) && (!hasPredicate(rest) || /^(?:密码|按钮$|框[里中]点)/.test(rest))
        ? []
        : [{ verb: 'check', claims: readClaims(rest) }],
  ],
  [
    pattern`^(?!返回(?:首页|上一|顶部|到))(${EXTRACT})(.+)$`,
    (verb, rest) => extracting(verb === '统计' && !/数/.test(rest) ? `${rest}的数量` : rest),
  ],
  [
    pattern`^[把将](.+(?:${TAIL.source}|${NAMING.source}))`,
    (rest) => (/(?:改|设|换|设置)[为成]/.test(rest) ? [] : extracting(rest)),
  ],
  [
    pattern`^([^,，]+?[,，]?(?:(?:记下来?|记录下来|给我|告诉我|返回给我|[提抓读]?取出来|[导读列抓]出来|[抓抄]下来|返回(?:一下)?)${AS_FORMAT}?|${AS_FORMAT} ?(?:返回|输出))(?:${NAMING.source})?)$(?<!(?:点击?|单击|按) ?返回)`,
    extracting,
  ],
  [pattern`^(?!.*${TYPE})([^,，]+[,，]字段名 \w+)$`, extracting],
  [pattern`^${AS_FORMAT}${EXTRACT}(.+)$`, extracting],
  [pattern`^(?:导出|保存)(.+${AS_FORMAT})$`, extracting],
];

/** A check with no verb of its own: 应该看到保存成功, 页面提示密码错误. */
export function expectation(clause: string): Intent[] {
  const isExpectation =
    /应该|应当|必须|不应|应(?:显示|为|是|有|出现|包?含|提示)|^(?:页面|界面|系统)上?(?:显示|提示|出现|弹出|跳转)|^[^,，点]{0,6}[要会](?:弹出|提示|报错|显示|出现)|^(?:能|可以)?看到|^(?:出现|提示|弹出提示)/;
  return isExpectation.test(clause) ? [{ verb: 'check', claims: readClaims(clause) }] : [];
}
