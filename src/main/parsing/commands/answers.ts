import { anyOf, plainForms } from './courtesy';

const LONGEST_ANSWER = 200;

const BOX =
  '(?:the |this |that )?(?:browser |native )?(?:dialog|alert|confirm(?:ation)?|prompt|pop-?up|message)(?: box| dialog)?';
const BOX_ZH = '(?:这个)?(?:弹窗|弹框|对话框|提示框?|确认框)';

const answer = (words: string, buttons: string, wordsZh: string): RegExp =>
  anyOf(
    `(?:${words})(?: it| that| ${BOX})?`,
    `(?:(?:in|on) ${BOX},? )?(?:click|press|choose|hit|answer|say)(?: on)? (?:the )?["“]?(?:${buttons})["”]?(?: button)?(?: (?:in|on|to) ${BOX})?`,
    `(?:在?${BOX_ZH}[里中上]?的?)?(?:点击?|按|选择?) ?(?:${BOX_ZH}[里中上]?的?)?["“]?(?:${wordsZh}|${buttons})["”]?(?:按钮)?`,
    `(?:${wordsZh})(?:${BOX_ZH})?`,
  );

const YES = answer(
  'y|yes|yeah|yep|sure|ok|okay|accept|confirm|agree|allow|trust|do|go ahead|leave',
  'ok|okay|yes|accept|confirm|leave',
  '是的?|好的?|对|行|可以|嗯|确定|确认|同意|接受|允许|信任|知道了',
);
const NO = answer(
  "n|no|nope|cancel|dismiss|decline|reject|deny|close|don'?t|do not|stay|never ?mind|forget|neither|none(?: of (?:them|these|those))?",
  'cancel|no|dismiss|stay',
  '不是?|否|不要|不用了?|不行|不可以|不信任|取消|拒绝|关闭|关掉|算了|都不是',
);

/** Yes or no, in the many ways of answering a question or a page's own dialog. */
export function readYesNo(message: string): boolean | undefined {
  if (message.length > LONGEST_ANSWER) return undefined;
  const forms = plainForms(message).flatMap((form) => [form, form.replace(/^(?:yes|是的),? ?/, '')]);
  // "No" is also a polite opening, so it is tried on every form first: "no, leave it" must not become yes.
  if (forms.some((form) => NO.test(form))) return false;
  const isYes = forms.some((form) => YES.test(form));
  return isYes ? !/^(?:no\b|不)/.test(forms[0] ?? '') : undefined;
}

const TYPED = new RegExp(
  `^(?:please )?(?:(?:type|enter|answer(?: ${BOX})?(?: with)?|reply(?: with)?|fill in|use) |请?(?:在?${BOX_ZH}[里中]?)?(?:输入|填写|填入|填|回答)[:： ]*)(.+?)` +
    `(?: (?:in|into) ${BOX})?(?:,? (?:and|then) (?:accept|confirm|(?:click|press) ok)(?: it)?|[,，]? ?(?:并|然后)点?击?(?:确定|确认))?$`,
  'is',
);

/** The text that an answer supplies: "type Alice", 输入 张三, a quoted text, or the whole message. */
export function readTypedText(message: string): string {
  const text = message.trim();
  return (TYPED.exec(text)?.[1] ?? text).replace(/^["“「'](.*)["”」']$/s, '$1');
}

export type PointedVerb = 'click' | 'checkText' | 'wait' | 'extract';

const POINTED: [PointedVerb, RegExp][] = [
  ['click', anyOf('1|click(?: it| that| this)?', '点击?(?:它|这个)?')],
  ['checkText', anyOf('2|(?:check|verify)(?: its| the)? text', '(?:检查|验证)(?:它的)?文[字本]')],
  ['wait', anyOf('3|wait(?: for (?:it|that|this))?', '等待?它?(?:出现)?')],
  ['extract', anyOf('4|(?:return|extract)(?: it| that| this)?(?: as data)?', '(?:作为数据)?(?:返回|提取)它?')],
];

/** What to do with the element that the tester pointed at. */
export function readPointedVerb(message: string): { verb: PointedVerb; name?: string } | undefined {
  if (message.length > LONGEST_ANSWER) return undefined;
  const forms = plainForms(message);
  const verb = POINTED.find(([, pattern]) => forms.some((form) => pattern.test(form)))?.[0];
  if (verb) return { verb };
  const name = /^(?:return (?:it|that|this) as |返回它?[,，]? ?(?:作为|命名为|名为|为) ?)(.+)$/i.exec(
    message.trim(),
  )?.[1];
  return name ? { verb: 'extract', name } : undefined;
}
