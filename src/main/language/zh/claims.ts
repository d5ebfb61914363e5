import type { Claim, State } from '../intent';
import { NUMBER, readNumber } from '../numbers';
import { allMeanings, firstMeanings, oneOf, pattern, splitsAt, strip, type Rule } from '../patterns';

const NOT = oneOf`不再|不会|不能|没有|不|没|未`;
const HOLDS = oneOf`显示(?:为|的是|出|了|着)?|展示了?|出现了?|包含了?|含有?(?![税量])|包括|提示(?:为|的是)?|报错|弹出了?|写着|存在|看得?到|看见|带有|(?<![所没含带])有`;
const EQUALS = oneOf`等于|变成了?|变为|更新为|的?值[是为]|的?内容[是为]|是|(?<![作因])为|=`;
const STATES: [string, State, boolean][] = [
  ['勾选|选中|勾上|开启|打勾', 'checked', false],
  ['可用|可以?点击?|能点击?|可编辑', 'enabled', false],
  ['禁用|置灰|灰色|灰的|点不了|点不动', 'enabled', true],
  ['空|清空', 'empty', false],
];
const MODALS =
  /(?<=不)应该?|应该|应当|应(?![用付收聘])|必须|是否|是不是(?=有|显示|出现|包含|带有|已|在)|(?<=是)不是|(?<=有)没有|已经|现在|此时|目前|这时候?|仍然|依然|(?:能够?|可以|会|要)(?=看|显示|出现|弹出|提示|报错)|正确(?=显示)|成功(?=跳转)/g;
const MEASURE = '条|行|个|项|件|张';

function count(compare: string, amount: string, subject: string): Claim[] {
  const number = readNumber(amount);
  const [kind, shift] = /至少|不少于/.test(compare)
    ? (['atLeast', 0] as const)
    : /最多|不超过/.test(compare)
      ? (['atMost', 0] as const)
      : /超过|多于|大于/.test(compare)
        ? (['atLeast', 1] as const)
        : (['exactly', 0] as const);
  return [{ about: 'count', subject, count: number + shift, compare: kind }];
}

const SPECIFIC: Rule<Claim>[] = [
  [
    pattern`^(?:当前)?(?:页面的?)?(网址|url|地址栏|链接地址|页面地址|页面标题|网页标题)[里中]? ?(${NOT})?(?:(${HOLDS})|${EQUALS})[:：]? ?(.+)$`,
    (what, not, holds, text) => [
      { about: what.includes('标题') ? 'title' : 'url', text, exact: !holds, not: not !== '' },
    ],
  ],
  [
    pattern`^(?:页面|当前)?已?(?:跳转到|跳转至|跳到|进入|回到|来到|停留在)了? ?(.+)$`,
    (subject) => [{ about: 'place', subject }],
  ],
];

const COUNTS: Rule<Claim>[] = [
  [
    pattern`^(.*?)(?:一共|总共|只|还)?(至少|不少于|最多|不超过|超过|多于|大于)?(?:有|剩下?|显示|包含|是|为)? ?(${NUMBER}) ?(${MEASURE})(.*?)了?$`,
    (where, compare, amount, measure, things) =>
      /共$|第$|[\d-]$/.test(where)
        ? []
        : count(compare, amount, `${where}${where ? '的' : ''}${measure === '行' || !things ? '行' : things}`),
  ],
  [
    pattern`^(.+?)的?(?:行数|条数|个数)${EQUALS} ?(${NUMBER})$`,
    (subject, amount) => count('', amount, `${subject}的行`),
  ],
];

const GENERAL: Rule<Claim>[] = [
  ...STATES.map(([words, state, negative]): Rule<Claim> => [
    pattern`^(.+?)(?:是|为|处于)?(${NOT})?(?:已|被|是|为)*${words}了?的?(?:状态)?的?$`,
    (subject, not) => [{ about: 'state', subject, state, not: negative !== (not !== '') }],
  ]),
  [
    pattern`^(.+?开关)(?:是|为|处于)?已?(?:(打开|开着)|关闭|关着)了?的?(?:状态)?$`,
    (subject, on) => [{ about: 'state', subject, state: 'checked', not: !on }],
  ],
  [
    pattern`^(.+?)(${NOT})?已?被?(?:(消失|不见|隐藏|关闭|关掉|结束|加载完成?|加载完毕)|显示出来|加载出来|弹出来?|出现|出来|显示|可见|存在|打开|展示)了?的?$`,
    (subject, not, gone) => {
      const negative = (not !== '') !== (gone !== '');
      const [, text, where] = /^(.+?)[在从](.+)$/.exec(subject) ?? [];
      const placed: Claim[] = text && where ? [{ about: 'content', subject: where, text, not: negative }] : [];
      return [{ about: 'presence', subject, not: negative }, ...placed];
    },
  ],
  [
    pattern`^(.+?)(${NOT})?(?:出现|显示)?在(.+?[里中上内])面?了?$`,
    (text, not, subject) => [{ about: 'content', subject, text, not: not !== '' }],
  ],
];

function contents(statement: string): Claim[] {
  // The subject may be left out, as in 应该看到保存成功.
  const padded = `页面 ${statement}`;
  const read = (verbs: string, exact: boolean): Claim[] =>
    splitsAt(padded, pattern`(?:${NOT}?${verbs}|没有|看不到|找不到|(?<=表格|列表|页面|[里中])无)[:：]?`).map(
      ([before, content, verb]) => {
        const not = /^(不|没|未|无|看不|找不)/.test(verb);
        const subject = before.replace(/^页面 ?/, '');
        const text = not ? content.replace(/了$/, '') : content;
        return subject ? { about: 'content', subject, text, exact, not } : { about: 'presence', subject: text, not };
      },
    );
  const held = read(HOLDS, false);
  // What follows 提示 is the page's own sentence, whatever verbs it has.
  return held[0]?.about === 'presence' ? held : [...held, ...read(EQUALS, true)];
}

/** The readings of a statement about the page, the likeliest first. */
export function readClaims(statement: string): Claim[] {
  const original = strip(statement, /^(?:一下|下(?![单载拉]))/, /^[:：,，]/);
  const text = original
    .replace(/不该还?[能看]*得?到/, '看不到')
    .replace(/不应该?(?=有)/, '没')
    .replace(MODALS, '')
    .replace(/(?:置灰|灰色的?|禁用)[、,，且]?(?=不[可能])|^(?:页面)?(?:顶部|上方|右上角)(?=弹出|出现|提示)/, '')
    .replace(/以 ?(.+?) ?(?:结尾|结束|开头)$/, '包含$1')
    .trim();
  const specific = firstMeanings(SPECIFIC, text);
  if (specific.length > 0) return specific;
  const general = firstMeanings(GENERAL, text);
  const described = contents(text);
  // 提示验证码已关闭 ends like a claim of its own, but is a message that should show.
  const isMessage = /(?:提示|显示|出现|看到).{3}|[:：]|不能为空/.test(text) && described.length > 0;
  const parsed = isMessage
    ? [...described, ...general.filter(({ about }) => about !== 'state')]
    : general.length > 0
      ? general
      : described;
  const isNegative = parsed.some(({ not }) => not);
  return [
    ...allMeanings(COUNTS, text),
    ...parsed,
    ...(isNegative ? [] : [{ about: 'presence', subject: original } as const]),
  ];
}

export const hasPredicate = (text: string): boolean =>
  pattern`${HOLDS}|${EQUALS}|没有|已|消失|可见|不可|[看找]不到|不见|不在|\p{Co}`.test(text);
