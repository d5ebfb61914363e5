// Turns roundabout sentences into plain ones that the grammars know.
import { BASE_VERBS } from './en/words';
import { NUMBER, ORDINALS, readNumber } from './numbers';
import { oneOf, pattern } from './patterns';

type Rephrasing = [RegExp, string | ((whole: string, ...groups: string[]) => string)];

const MOST_REPEATS = 50;
const EN_GESTURE = oneOf`(?:double[- ]|right[- ])?click(?: on)?|press|tap|hit|open|select|pick|choose|tick|untick|check|uncheck|hover over|delete|remove|edit|expand|close`;
const ZH_GESTURE = oneOf`双击|点击|单击|点开|点|打开|选中|勾选|勾上|选`;

const eachOfFirst = (count: string, name: (position: number) => string, joiner: string): string =>
  Array.from({ length: Math.min(readNumber(count), 10) }, (_, index) => name(index + 1)).join(joiner);

const PAST: Record<string, string> = { gone: 'go', went: 'go', chosen: 'choose', chose: 'choose' };
const presentOf = (past: string): string | undefined =>
  PAST[past] ??
  [...BASE_VERBS, 'navigate'].find((verb) => [`${verb}ed`, `${verb}d`, `${verb}${verb.at(-1)}ed`].includes(past));

const ENGLISH: Rephrasing[] = [
  [/^(?:s?he|they|i|we) (?:lives?|works?|is|are|am) (?:in|at|from) (?=.+ (?:that|it) )/i, 'use '],
  [/\b(should|must|does|is|are)nt\b/i, "$1n't"],
  [
    /^(?:given|when|and) (?:i|we|the user)(?:'ve| have| has)? (\w+)(?= )/i,
    (whole, verb) => presentOf(verb.toLowerCase()) ?? whole,
  ],
  [
    /^(?:.+? is|use|take) (.+?)[,;.]? (?:and |so )?(?:please )?(put|type|enter|write|select|choose|pick) (?:that|it|this) (?=in|as|for|under)/i,
    '$2 $1 ',
  ],
  [
    pattern`^(?:find|locate|look for|spot|there is|there's|see) (.+?)(?:,| and|,? then|\?) (${EN_GESTURE}) (?:it|that)$`,
    '$2 $1',
  ],
  [
    pattern`^(?:(?:find|go to|look for) (.+? (?:row|card|line|entry)\b.*?)|locate (.+?))(?:,| and|,? then) (${EN_GESTURE} .+)$`,
    '$3 in $1$2',
  ],
  [pattern`^(the [^,]+?)(?:,| [-–—]) (${EN_GESTURE}) (?:it|that)$`, '$2 $1'],
  [
    /, (?:so )?(?:pick|choose|select) (?:her|him|that one)$| without (?:filling|entering|typing|changing|selecting) .+$/i,
    '',
  ],
  [/\b(?:hang on|hold on|hold off|stand by|sit tight|pause) (?=until|till|for )/i, 'wait '],
  [pattern`^(?:give it|allow) (?:up to |at most )?(${NUMBER} ?\w+) (?=for|until|to)`, 'wait up to $1 '],
  [/,? followed by (?=(?:the )?(?:enter|return|tab)\b)/i, ', then press '],
  [/^(?:replace|overwrite) (.+?) with (.+) in (the .+|.+ (?:box|field))$/i, 'change $3 from $1 to $2'],
  [/^(?:delete|remove) \S+ from (.+ (?:box|field|input))$/i, 'clear $1'],
  [
    /, (?=(?:at the |in the )?(?:top|bottom|upper|lower)[- ](?:left|right)(?: corner)?$)(?:at the |in the )?/i,
    ' at the ',
  ],
  [/^(.+?)(?:,| [-–—]) (?:please )?(verify|check|confirm)(?: (?:it|that|this))?$/i, 'verify that $1'],
  [/(?<=\b(?:then|and) )(?:just )?(ok|okay|yes)$/i, 'click $1'],
  [
    / (?:while|when|with) (?:it|the form|everything|all fields) (?:is |are )?(?:still |left )?(?:empty|blank)$| as it is$/i,
    '',
  ],
  [/^(?:the )?(\w+) key$/i, 'press the $1 key'],
  [/^(?:side ?bar|menu|nav(?:igation)?): (?=.+ > )/i, 'click '],
  [/^expecting(?: to see)? /i, 'expect '],
  [/,? (?:so )?(?:please )?(?:change|fix|update|do) (?:it|that)$(?<=be set to .+)/i, ''],
  [/ (?:be|is|are) (?:pre-?)?(?:filled(?: in)?|populated) with (?<=(?:should|must|verify|check|sure) .+)/i, ' be '],
  [
    / (?:from|in) the (?:suggestions?|suggestion list|list that (?:appears|opens|pops up)|autocomplete)$(?<=\b(?:select|choose|pick|take|click) .+)/i,
    ' suggestion',
  ],
  [
    /^(?:what(?:'s| is)|who is|how much is(?: under)?) (.+?)\? (?:please )?(?:return|save|store|send|give|pass) it(?: back)?(?: to me)?(?=$| as |,? please)/i,
    'return $1',
  ],
  [
    /^what does (.+?) (?:say|show)( for .+?)?\? (?:please )?(?:return|save|store|send|give|pass) it(?: back)?(?: to me)?/i,
    'return $1$2',
  ],
  [/(?:,| and|,? then) (?:store|save|keep|return) (?:it|what it says) as (?=\w+\??$)/i, ' as '],
  [/\bthe icon of (?=\w+$)(\w+)/i, 'the $1 icon'],
  [/^(?:the )?(dialog|popup|modal|sidebar|toolbar|menu|nav|results) > (.+?)(?= > |$)/i, 'click $2 in the $1'],
  [/ key combination\b| shortcut$(?<=^(?:press|hit) .+\+.+)/i, ''],
  [/\b(?:the )?row count\b(?= (?:should|is|must))/i, 'the number of rows'],
  [/\b(?:put|place) an? (?:tick|check(?:mark)?) (?:on|in|by|next to) /i, 'tick '],
  [/(?<=^(?:hit|press|click) .+) (?:on|for) (?:it|that (?:line|row|one))$/i, ''],
  [/ (?:a second time|straight away|right away|somewhere)(?=\??$)/i, ''],
  [/\b(sign|log) me (in|out)\b/i, '$1 $2'],
  [/\btake the (?:tick|check(?:mark)?) off (?:of )?/i, 'untick '],
  [/^(?:do not|don't) (?:continue|go on|proceed) until /i, 'wait until '],
  [/^(?:x|cross) (?:out|off) (?=.+ (?:chip|tag)$)/i, 'remove '],
  [/^(?:x|cross) (?:out of|out|off) /i, 'close '],
  [/^put (.+) in(?:to)? (?:the |my )?(cart|basket|bag|wish ?list)$/i, 'add $1 to $2'],
  [/^take (.+) (?:out of|off(?: of)?) (.+)$/i, 'remove $1 from $2'],
  [/^go (forward|back) (?:one|a) page in .+$/i, (_, way) => (/back/i.test(way) ? 'previous page' : 'next page')],
  [
    pattern`(?:the )?(?:first|top) (${NUMBER}) (\w+?)s\b(?<!seconds|minutes)(?<=^(?:tick|check|select|untick|uncheck|mark) .*)`,
    (_, count, thing) => eachOfFirst(count, (position) => `the ${ORDINALS[position - 1]} ${thing}`, ' and '),
  ],
];

const CHINESE: Rephrasing[] = [
  // Slips of a pinyin keyboard.
  [/按[纽扭妞]/, '按钮'],
  [/(?<=^|[,，]|帮我)(?:点[及急积]|[电店]击|点机(?![房器构场票型关密]))/, '点击'],
  [/选则/, '选择'],
  [/[输书]如|书入/, '输入'],
  [/^(?:菜单|导航|侧边?栏)[:：] ?(?=.+>)/, '点击'],
  [/(?<=点击?|按|打开)[它他她](?:(?:所在)?[那这]一?[行条个]|后面)?的|再?加(?=勾|选)/, ''],
  [/^(.+?)[,，](?:验证|检查|确认|校验|断言)一?下$/, '检查$1'],
  [/是(?:多少|什么|啥)(?=[,，].*(?:返回|取|输出|记下))|[,，]最后要?(?:输出|返回)$/, ''],
  [/^(?:帮我|麻烦)?(?:核实|核对|确认|检查|验证)一?下[,，]/, '检查'],
  [/^(?:看|翻|往[后前]翻到)第/, '翻到第'],
  [/^(.*?)(?:得|该)(?=是|有|写着|带着|正好|没了)(.+?)(?:才对|才算.{1,2})$/, '$1应该$2'],
  [/^清[空除](.+?)(?:原值|原内容)?[,，]?(?:后|并|再)(?:重新)?输入/, '$1输入'],
  [
    /[,，] ?[用以] ?(\w+) ?(?:这个名字|为名)?返回$|[,，]? ?(?:[存记][为成]|记到|输出[至到](?:字段)?) ?([a-z]\w*)(?: ?里)?$/i,
    '，字段名 $1$2',
  ],
  [/(?:最长等待时间为|顶多等?)(?=\d)|(?<=[,，])(?=\d+ ?秒为限)/, '最多'],
  [/(?<=秒)为限$/, ''],
  [/^([^,，]+?)[,，](?:点开|点进去|戳开它?|(?:麻烦)?[点按摁]一下|就点[它他她]|点)$/, '点击$1'],
  [/依次(?=点|打开|进入|选)|[,，].{1,2}才算(?:通过|对|成功)$/, ''],
  [
    /^(.+?)(?:帮忙|帮我|给我)?([开关])一下$(?<![打点展]开一下)/,
    (_, thing, way) => (way === '开' ? '打开' : '关闭') + thing,
  ],
  [/[在从]?(?:(?:联想|弹|下拉|搜索?)出来?的?|联想|候选|自动补全)(?:列表|结果|选项|候选项?)[里中](?=选|点|单击)/, ''],
  [pattern`^(?:找到)?([^,，]+)[,，] ?(?:然后|再|并)?(${ZH_GESTURE})(?:一下)?它(?:一下)?$`, '$2$1'],
  [pattern`^(?:找到|定位到)([^,，]+?)[,，]? ?(?:然后|再|并)?(${ZH_GESTURE})(?:一下)?(?:它的|其)?(.+)$`, '$2$1的$3'],
  [/^(?:表单留空|什么都不填|不填任何\S{2}|啥也不填)[,，]?(?:直接)?/, ''],
  [/^等一?[下会]儿?[,，]?(?:直到|等到)|一直等到/, '等到'],
  [/[,，](?:覆盖|替换)掉?(?:原来|之前|原有?)的?(?:内容|文字|值)?$|[,，]进入编辑(?:状态|模式)?$/, ''],
  [/^(?:往|向)?([前后])?翻一?页$/, (_, way) => (way === '前' ? '点击上一页' : '点击下一页')],
  [/^[把将]?(.+?)[里中]?的(?:内容|文字|字|值)(?:全部|全都|都)?删[除掉了]$/, '清空$1'],
  [/(?:连)?点(?:击)?两下/, '双击'],
  [/(?:打|敲|输入?)一?个 ?(\S) ?字/, '输入 $1'],
  [/弹出来的/, '弹出的'],
  [
    pattern`前(${NUMBER})([行条个台项])(?=[^,，]*(?:[勾选]|$))(?<=^[勾选把将].*)([^,，勾选都的]{0,3})`,
    (_, count, measure, thing) => eachOfFirst(count, (position) => `第${position}${measure}${thing}`, '和'),
  ],
];

export const rephrase = (line: string): string =>
  [...ENGLISH, ...CHINESE].reduce(
    (text, [roundabout, plain]) =>
      typeof plain === 'string' ? text.replace(roundabout, plain) : text.replace(roundabout, plain),
    line,
  );

const REPEATED = pattern`(?<=\b(?:click|press|hit|tap|push)\b.*) (?:(twice)|(${NUMBER}) (?:more )?times)\b|(?<=点击?|单击|按下?|敲)(${NUMBER})[次下](?=.)|(?<=^(?:点|单击|按|敲).+?) ?(${NUMBER})次$`;
const PATH_STEP =
  /\s*(?<![-=])[>›»]\s*(?=\S)|\s+(?:->|→)\s+(?=\S)(?<=^(?:click|open|go to|navigate to|点|进入|打开).*)/i;
const WALKS_A_PATH =
  /^(?!.*(?:\b(?:type|enter|set|fill|verify|check|should|wait|select|choose|pick)\b|\b(?:the|on) [>›»]|click [>›»]|[输填选设改:：=]|应该|检查|[点击] ?[>›»]))[^>›»]{2}/i;

/** The clauses that one stands for: "click + twice", and a path through menus such as "Account > Settings". */
export function spellOut(clause: string): string[] {
  const [times, twice, ...amounts] = REPEATED.exec(clause) ?? [];
  if (times) {
    const count = twice ? 2 : readNumber(amounts.join(''));
    return Array<string>(Math.max(1, Math.min(Math.round(count), MOST_REPEATS))).fill(clause.replace(REPEATED, ''));
  }
  const [first = clause, ...rest] = WALKS_A_PATH.test(clause) ? clause.split(PATH_STEP) : [];
  return [first, ...rest.map((name) => (/\p{Script=Han}/u.test(clause) ? `点击${name}` : `click ${name}`))];
}
