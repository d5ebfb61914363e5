// Reads a sentence by one telling word, wherever it stands. All the other words must then be found in the page.
import type { Intent } from './intent';
import { bare, toggle } from './intents';
import { pattern } from './patterns';

const targeted =
  (verb: 'clear' | 'close' | 'sort' | 'hover' | 'doubleClick' | 'rightClick' | 'expand') =>
  (target: string): Intent[] => [{ verb, target }];

const CUES: [RegExp, (rest: string) => Intent[]][] = [
  [pattern`\bdouble[- ]?click\w*|双击`, targeted('doubleClick')],
  [pattern`\bright[- ]?click\w*|\bcontext menu|右键|右击`, targeted('rightClick')],
  [pattern`\b(?:hover\w*|mouse|cursor|pointer)\b|鼠标(?![点单左])|光标|悬[停浮]|[移放停]到|上去`, targeted('hover')],
  [
    pattern`\b(?:sort\w*|(?:a|de)scending|(?:low|high|small|larg|light|heavi|cheap|new|old)est first|alphabetical\w*|a-z)\b|排一?下|排个?序|[升降倒正]序|从[小大低高早晚]到.`,
    targeted('sort'),
  ],
  [
    pattern`\b(?:clear\w*|empty|blank|wipe|erase)\b|删(?:干净|光|空)|清[空除掉]|[置留]空`,
    (target) => [{ verb: 'clear', target }],
  ],
  [
    pattern`\b(?:un-?(?:tick|check|select)\w*|disabl\w+|off|no more|opt out)\b|取消(?:勾选|选中|掉)?|(?:勾|钩)?去掉|不(?:要|勾选?|选)|关[掉闭上了]|[禁停]用`,
    (target) => [toggle(target, false)],
  ],
  [pattern`\b(?:close|dismiss|get rid of|away)\b|关[掉闭上了]|叉掉|[x×]掉`, targeted('close')],
  [pattern`\b(?:expand|unfold|collapse|fold)\b|展开|收起|折叠`, targeted('expand')],
  [
    pattern`\b(?:tick\w*|check(?:ed)?|enabl\w+|on$|(?:turn|switch|flip|toggle) on|opt in|agree|accept|add|include)\b|开起来|开启|打开|启用|开着|打个?[勾钩]|勾[选上]?|选[上中]|同意|加上`,
    (target) => [toggle(target, true)],
  ],
];
/** With one of these, a sentence that names a button is still no order to click it. */
const NOT_A_CLICK = pattern`\b(?:un-?(?:tick|check|select)\w*|off|hover\w*|mouse|cursor|(?:double|right)[- ]?click|drag|scroll|looks?|seems?|was|were|works?|worked|love|nice|clear)\b|^(?:that|this|it|there|here|we|i)(?:'s|'re|'m| is| are| am| have| see| like)\b|^(?:the|my) .+ (?:is|are) |双击|右键|悬[停浮]|鼠标|取消勾|拖|滚动|清空|[挺很真太]|有点|好像|不错|了$|^[这那](?:个|里)?[就才]?是|^(?:这里|现在|页面上?)有`;

export function readByCues(clause: string): Intent[] {
  // Half of such a sentence would be read the wrong way round.
  if (/\boff\b.*\bon$|\bon\b,.*\boff$|[勾选]上.*(?:去掉|取消)|(?:去掉|取消).*[勾选]上/i.test(clause)) return [];
  const cued = CUES.flatMap(([cue, read]) => {
    const rest = clause.replace(new RegExp(cue, 'giu'), ' ').trim();
    return rest === clause || rest === '' ? [] : read(rest);
  });
  return NOT_A_CLICK.test(clause) ? cued : [...cued, { ...bare(clause), doubt: cued.length > 0 ? 0.08 : 0 }];
}
