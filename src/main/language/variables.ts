// Finds explicit requests for variables, and parts them from the actions around them.
import { cutsBefore, tidy } from './clauses';
import * as en from './en/words';
import type { VariableRequest } from './instruction';
import { firstMeanings, oneOf, pattern, strip, type Rule } from './patterns';
import * as zh from './zh/words';

/** A stretch of a line: actions, then what is said about one variable. */
export interface Passage {
  actions: string;
  variable?: VariableRequest;
}

type Remark = VariableRequest & { declares?: boolean; action?: string };

const KEYWORD = oneOf`(?:(?:input|script|test|required|run-?time) )?(?:variable|parameter|param|argument)`;
const NAME = oneOf`[\w$-]+|\p{Co}|\p{Script=Han}+`;
const FOR_NOW = oneOf`for (?:now|the moment|this (?:run|recording)|recording)|right now|now|currently|today|while recording|at the moment|this time`;
const SEGMENT_END =
  /\s*(?:[,，;；。()（）]|\. | [-–—] |——)\s*|,? (?:and then|then|and|but|so(?= make| use| treat| it)) |然后|并且?/giu;

const SAMPLES: Rule<Remark>[] = [
  [
    pattern`^(?:with |and )?(?:an? |the |its )?(?:default(?:s|ing)?(?: value)?(?: is| to| of|:)? |默认值?[是为用:：]? ?)(.+)$|^(?:不传|没传|不填)的?[话时]?[就则]?(?:默认)?用 ?(?!这个|它)(.+)$`,
    (english, chinese) => [{ sample: english || chinese, sampleIsDefault: true }],
  ],
  [
    pattern`^(?:just )?(?:use|using|type|enter|put|fill in|with|try|it is|it's) (.+?) (?:${FOR_NOW}|as (?:the|a|an) (?:sample|example)(?: value)?)$`,
    (sample) => [{ sample }],
  ],
  [
    pattern`^${FOR_NOW}:? (?:(?:just )?(?:use|using|type|enter|put|fill in|it is|it's|set to|is) )?(.+)$`,
    (sample) => [{ sample }],
  ],
  [
    pattern`^(?:with |and )?(?:the |its |a )?(?:(?:(?:current|sample|example|test|initial) )?value(?: ${FOR_NOW})?|sample|example|e\.g\.?|for example|=)(?: is| of|:| =)? ?(.+?)(?: ${FOR_NOW})?$`,
    (sample) => [{ sample }],
  ],
  [
    pattern`^值?(?:(?:当前|目前|现在|暂时|录制时|录制的时候|这次|本次|先|示例|样例)的?)+(?:的?值)?(?:就|先|暂时)?(?:使用|填写|输入|填入|[是为用填写选]|[:：])?[:：]? ?(.+)$|^(?:值[是为:：]?|比如|例如) ?(.+)$`,
    (current, example) => [{ sample: current || example }],
  ],
];

const REMARKS: Rule<Remark>[] = [
  [
    pattern`^(?:(?:use|keep|make|fall back to) (?:it|that|this)(?: value| one)? (?:as (?:the |a |its )?default|the default|by default|(?:when|if) .*(?:missing|given|passed|provided|supplied|omitted|set))|
      (?:if|when) .*(?:missing|given|passed|provided|omitted)(?: use (?:it|that|this))?|(?:that|this|it)(?: is|'s) (?:also )?the default|
      (?:如果)?(?:不传|没传|不填|没有传|未传).*(?:这个|它)值?|(?:这个值?)?(?:作为|当作|设为)默认值|默认就?用这个值?)$`,
    () => [{ sampleIsDefault: true }],
  ],
  [
    pattern`^(?:(?:the |its )?(?:${KEYWORD} )?name(?: is| it|:)? |call it |called |named |(变量|参数)名称?(?:[叫为是用:：]|就叫)? ?|名字[叫为是] ?|命名为 ?|叫做? ?)(${NAME})(?: (.+))?$`,
    (keyword, name, rest) => [{ name, declares: keyword !== '', ...sampleIn(rest) }],
  ],
  [
    pattern`^(.+?) (?:will|may|might|can|is going to) (?:change|vary|differ|be different)\b.*$|^(.+?) (?:changes|varies)\b.*$|^(.*?)(?:后续|以后|之后|每次|将来)(?:跑|运行|执行)?(?:都|可能)?(?:会变化?|[会要][改换]|不一样|不同)$`,
    (...fields) => [{ field: fields.join('') }],
  ],
];

/** These say something only once a variable has been declared. */
const AFTERTHOUGHTS: Rule<Remark>[] = [
  [/^(?:use|record it with|用) ?(.+)$/i, (sample) => [{ sample }]],
  [/^(?!(?:search|submit|save|enter|login|send|finish|done)$)([a-z][a-zA-Z\d]*)$/, (name) => [{ name }]],
];

const sampleIn = (text: string): Remark => firstMeanings(SAMPLES, text)[0] ?? {};

/** What follows the word "variable": perhaps a name, perhaps a sample. */
function declared(subject: string, words: string): Remark[] {
  const isAction =
    pattern`^(?:${en.TYPE}|${en.FILL}|${en.CHOOSE}|search(?! (?:term|text|word|box|field|keyword|query))|filter|in .+ ${en.TYPE}) |${zh.TYPE}|${zh.CHOOSE}|^搜索(?![词框栏关内])`.test(
      subject,
    );
  const about = isAction ? { action: subject } : { field: subject };
  const tail = strip(words, / ?来?(?:表示|代替|替代|传入)$/);
  const sampled = sampleIn(tail);
  if (tail === '' || sampled.sample) return [{ declares: true, ...about, ...sampled }];
  const [, name, rest = ''] =
    pattern`^(?:called |named |name[d:]? |with the name |as |: ?|名[叫为是]? ?|叫做? ?|：)?(${NAME}) ?(.*)$`.exec(
      tail,
    ) ?? [];
  const after = sampleIn(rest.replace(/^set to /i, '= '));
  return name && (rest === '' || after.sample) ? [{ declares: true, ...about, name, ...after }] : [];
}

const DECLARATIONS: Rule<Remark>[] = [
  [pattern`^(?:use|create|add|define) an? ${KEYWORD}\b(.*?) for (?!now)(.+)$`, (tail, field) => declared(field, tail)],
  [pattern`^(?:make|turn) (.+?) (?:into )?an? ${KEYWORD}\b(.*)$`, declared],
  [
    pattern`^(?:treat|use|mark|set|keep|save|have|pass|take) (.+?) (?:as|to be) (?:an? |the )?${KEYWORD}\b(.*)$`,
    declared,
  ],
  [
    pattern`^(.+?)(?: is| should be| will be| must be| needs to be| has to be| becomes|'s) (?:an? |the )?${KEYWORD}\b(.*)$`,
    declared,
  ],
  [
    pattern`^(?:set )?(.+?) (?:as|with|using|from|to) (?:an? ${KEYWORD}\b(.*)|(?:the )?${KEYWORD} (.+))$`,
    (subject, ...tails) => declared(subject, tails.join('')),
  ],
  [pattern`^parameteri[sz]e (.+?)((?: as | called | named ).+)?$`, declared],
  [
    pattern`^(?:[把将])?(.*?)(?:要|需要|应该)?(?:是|当成|当作|当做|作为|设为|设成|设置为|设置成|改成|改为|做成|变成|使用|用)(?:一个|个)?(?:输入)?(?:变量|参数|入参)(.*)$`,
    declared,
  ],
  [pattern`^(?:[把将])?(.+?)参数化(?:为|成)?(.*)$`, declared],
];
const NAMES_KEYWORD = pattern`^(?:the |its )?${KEYWORD} name|^(?:变量|参数)名|默认|default`;
/** Enough only after an action, as in "set stock to 25 (parameter newStock)". */
const BARE_DECLARATION = pattern`^(?:as )?(?:an? )?(?:${KEYWORD}\b|变量|参数)(.*)$`;

function fieldWords(words: string | undefined): string | undefined {
  const field = strip(
    words ?? '',
    /^(?:the value (?:of|in) |这一?步[里中]?的?|刚才[输填]?入?的|这里的|这个|那个|this (?=\w)|that (?=\w))/i,
    / (?:in|of|from) (?:this|the last|that) step$| (?:value|here)$|的值$/i,
  );
  return /^(?:it|this|that|this one|which|(?:the )?value|what i typed|这个?|那个|它|这里|值|这一步|)$/i.test(field)
    ? undefined
    : field;
}

function remarkOf(segment: string, isFirst: boolean, isDeclared: boolean): Remark | undefined {
  const said = tidy(segment);
  const bare = isFirst ? undefined : BARE_DECLARATION.exec(said)?.[1];
  const [remark] = [
    ...firstMeanings(NAMES_KEYWORD.test(said) ? [...REMARKS, ...DECLARATIONS] : [...DECLARATIONS, ...REMARKS], said),
    ...(bare === undefined ? [] : declared('', bare.trim())),
    ...(isDeclared ? [...firstMeanings(SAMPLES, segment), ...firstMeanings(AFTERTHOUGHTS, said)] : []),
  ];
  return remark;
}

function segmentsOf(line: string): { text: string; separator: string }[] {
  const ends = [...line.matchAll(SEGMENT_END)];
  return [{ 0: '', index: 0 }, ...ends].map(({ 0: separator, index }, position) => ({
    separator,
    text: line.slice(index + separator.length, ends[position]?.index),
  }));
}

export function splitPassages(line: string): Passage[] {
  const passages: Passage[] = [];
  let current: Passage = { actions: '' };
  let declares = false;
  let varies = false;
  let lastWasSample = false;
  for (const [index, { text, separator }] of segmentsOf(line).entries()) {
    const remark: Remark | undefined = text === '' ? undefined : remarkOf(text, index === 0, declares);
    const { variable } = current;
    if (!remark && variable?.sample && lastWasSample && text !== '' && !cutsBefore(text)) {
      variable.sample += separator + text;
      continue;
    }
    if (declares && text !== '' && (!remark || (remark.declares && variable?.name && remark.name))) {
      passages.push(current);
      [current, declares] = [{ actions: '' }, false];
    }
    if (!remark) {
      if (!declares) current.actions += (current.actions && separator) + text;
      continue;
    }
    const { action, declares: isDeclaration = false, field, ...rest }: Remark = remark;
    if (action) current.actions += (current.actions && '; ') + action;
    current.variable = { ...current.variable, ...rest, field: fieldWords(field) ?? current.variable?.field };
    if (/^(?:这|刚才|this )| (?:this|the last) step$/i.test(field ?? '')) current.variable.isAtHand = true;
    // A value that "changes between runs" and is given a name is a variable, though nobody said the word.
    varies ||= 'field' in remark;
    declares ||= isDeclaration || (varies && rest.name !== undefined);
    lastWasSample = rest.sample !== undefined;
  }
  const onlySetsDefault = current.variable?.sampleIsDefault === true && current.actions === '';
  if (passages.length === 0 && !declares && !onlySetsDefault) return [{ actions: line }];
  return [...passages, declares || onlySetsDefault ? current : { actions: current.actions }];
}
