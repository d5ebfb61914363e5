// Sentences that act with the mouse or the keys, or move about.
import { isIconMeaning, termsOf } from '../../../shared/vocabulary/terms';
import type { Intent } from '../intent';
import { bare, choose, click, pressOrClick, toggle, visit } from '../intents';
import { NUMBER, readNumber } from '../numbers';
import { oneOf, pattern, splitsAt, strip, type Rule } from '../patterns';
import { BUTTON_VERB, CLEAR, CLICK, CLOSE, HOVER, OPEN, TICK, UNTICK } from './words';

const PURPOSE = pattern`[,，]?(?:来|去|以|进行|把它)?(?:${CLOSE}|${BUTTON_VERB}|去掉|排序|打开|展开|进入|搜索|查看|返回|切换|确认|把|完成|使|触发)`;
const BROWSER_TAB = oneOf`标签页|窗口|页签|tab页?`;
const DIRECTIONS = { 上: 'up', 下: 'down', 顶: 'top', 底: 'bottom' } as const;

const ENDS_A_NAME = /(?:按钮|图标|表头|列头|链接|菜单|\p{Co})$/u;
const namesIcon = (words: string): boolean => isIconMeaning(termsOf(words).meanings.at(-1) ?? '');

/** 点对勾保存: the words as they are, and with the reason as a second name. */
const clicking = (rest: string): Intent[] => [
  click(rest),
  ...splitsAt(`${rest}。`, PURPOSE)
    // Elsewhere the verb is part of the name, as in 批量删除.
    .filter(
      ([target, object, reason]) =>
        /^(?:[,，来去以进]|把它)/.test(reason) ||
        (/^(?:打开|展开|进入|查看)$/.test(reason) && object.length > 2) ||
        ENDS_A_NAME.test(target) ||
        namesIcon(target) ||
        /^确[定认]$/.test(target),
    )
    .map(([target, , reason]) =>
      click(`${target}（${reason.replace(/^[,，]?(?:来|去(?!掉)|以|进行|把它)?/, '')}）`, 0.04),
    ),
];

const pressing = (rest: string): Intent[] =>
  pressOrClick(pattern`^(.+?)(?:${PURPOSE.source}.*)?$`.exec(rest)?.[1] ?? rest);

const scroll = (word: string): Intent[] => [
  { verb: 'do', action: { type: 'scroll', direction: DIRECTIONS[word as keyof typeof DIRECTIONS] } },
];

function switchTab(which: string): Intent[] {
  const position = pattern`^第(${NUMBER})个?$`.exec(which)?.[1];
  if (position) return [{ verb: 'switchTab', which: readNumber(position) - 1 }];
  if (/^(新|最新|新打开|新开|弹出|最后一个)$/.test(which)) return [{ verb: 'switchTab', which: 'newest' }];
  if (/^(原来?|之前|上一个|旧|另一个)$/.test(which)) return [{ verb: 'switchTab', which: 'previous' }];
  return [{ verb: 'switchTab', which: { title: which } }];
}

/** Rules whose first match is the whole meaning. */
export const FIXED: Rule<Intent>[] = [
  [
    /^(?:浏览器)?(?:后退|回退|(?:返回|回到|退回)到?(?:上一个?|之前的|前一个)页面?)(?:一下|一页)?$|^浏览器返回$/,
    () => [{ verb: 'do', action: { type: 'back' } }],
  ],
  [/^返回$/, () => [{ verb: 'do', action: { type: 'back' }, doubt: 0.2 }, bare('返回')]],
  [/^(?:浏览器)?前进$/, () => [{ verb: 'do', action: { type: 'forward' } }]],
  [
    /^(?:(?:刷新|重新加载)(?:一下)?(?:当前)?(?:页面|网页|浏览器)|重新加载|按 ?F5)$/i,
    () => [{ verb: 'do', action: { type: 'reload' } }],
  ],
  [/^刷新(?:一下)?$/, () => [{ verb: 'do', action: { type: 'reload' }, doubt: 0.2 }, bare('刷新')]],
  [
    pattern`^${CLOSE}(?:当前|这个|新)的?(?:标签页|页签)$|^${CLOSE}标签页$`,
    () => [{ verb: 'do', action: { type: 'closeTab' } }],
  ],
  [/^(?:把?页面)?(?:向下|向上)?(?:滚动?|滑动?|拉|回)到(?:页面的?)?最?([顶底])[部端下]?$/, scroll],
  [/^(?:把?页面)?(?:滚动?|滑动?|拉)到(?:页面的?)?最([上下])[面方边]$/, (word) => scroll(word === '上' ? '顶' : '底')],
  [/^(?:把?页面)?[向往]?([上下])(?:滚动?|滑动?)(?:页面|一下|一点|一屏)?$/, scroll],
  [
    pattern`^(?:把?(?:列表|表格))?(?:翻页?到|${OPEN}|${CLICK})?(?:(?:分页器?|表格|列表)[里中上]?的?)? ?第 ?(?!一页)(${NUMBER}) ?页$`,
    (number) => [{ verb: 'turnPage', number: readNumber(number) }],
  ],
  [
    pattern`^(?:(?:按下?|敲击?|摁|点击?|打)(?:一下|下|个)?)? ?(.+)$`,
    (rest) => pressing(rest).filter((intent) => intent.verb === 'press' && !intent.doubt),
  ],
];

const targeted =
  (verb: 'doubleClick' | 'rightClick' | 'hover' | 'scrollTo' | 'clear' | 'close' | 'sort' | 'expand') =>
  (...targets: string[]): Intent[] => [{ verb, target: targets.join('') }];

export const ACTING: Rule<Intent>[] = [
  [/^(?:鼠标)?双击(?:一下)?(.+)$/, targeted('doubleClick')],
  [
    /^(?:鼠标)?(?:右键(?:点击|单击|点)?|右击)(?:一下)?(.+)$|^在(.+?)上?(?:点击?|单击)?(?:鼠标)?右键$/,
    targeted('rightClick'),
  ],
  [/^(?:按下?|敲|摁)(?:一下)?(.+)$/, pressing],
  [pattern`^${CLICK}[:：]?(.+)$`, clicking],
  [pattern`^(?:[把将])?(.+?)(?:那[里儿])?(?:[点按摁戳]一下|点击一下|点开|点掉)$`, (target) => [click(target)]],
  [pattern`^${HOVER}(.+?)(?:上面?|上方)?(?:悬停)?$`, targeted('hover')],
  [
    pattern`^${UNTICK}(.+)$|^[把将]?(.+?)(?:前面)?(?:${UNTICK}|的勾(?:去掉|取消)|${CLOSE})$|^(?:去掉|取消)(.+?)(?:前面)?的勾选?$`,
    (...words) => [toggle(words.join(''), false)],
  ],
  [
    pattern`^${TICK}(?:一下)?(.+)$|^[把将给]?(.+?)(?<!取消|去掉|不|的)(?:也|都|给)*(?:${TICK}|打开|选上|选中|标记为已?完成)$`,
    (...words) => [toggle(words.join(''), true), click(words.join(''), 0.3)],
  ],
  [/^(?:打开|同意|接受)(.+)$/, (target) => [toggle(target, true, -0.01)]],
  [
    pattern`^${CLOSE}(.+)$|^[把将](.+?)${CLOSE}$`,
    (...words) => [toggle(words.join(''), false), { verb: 'close', target: words.join(''), doubt: 0.02 }],
  ],
  [
    pattern`^${CLEAR}(?:一下)?(.*)$|^[把将]?(.+?)${CLEAR}$|^删[除掉](.+?)[里中]?的(?:内容|文字)$`,
    (...words) => [{ verb: 'clear', target: strip(words.join(''), /[里中]?的?(?:内容|文字|值)$/) }],
  ],
  [
    /^(?:[把将对]?\S*?)?(?:按照?|根据)(.+?)(?:从.到.|[升降倒正]序|进行)*(?:排序|排列|[升降倒]序|排一?下|排个序)(?:一下)?$/,
    targeted('sort'),
  ],
  [/^(?:展开|收起|折叠)(?:一下)?(.+)$|^[把将]?(.+?)(?:展开|收起|折叠)$/, targeted('expand')],
  [/^(?:向下|向上)?(?:滚动?|滑动)(?:页面)?[到至](.+?)(?:的位置|处|那里)?$/, targeted('scrollTo')],
  [
    /^(?:[把将](.+?)(?:拖动|拖拽|拖放|拖|移动)|(?:拖动|拖拽|拖)(.+?))[到至进入](.+)$/,
    (moved, dragged, destination) => [{ verb: 'drag', target: moved || dragged, destination }],
  ],
  [
    /^(?:[在给](.+?))?上传(?:文件|图片|附件)?[:：]? ?(.+?)(?: ?(?:到|作为)(.+))?$/,
    (before, file, after) => [{ verb: 'upload', target: before || after, files: file.split(/[、，]| 和 /) }],
  ],
  [pattern`^(?:切换?|回|转|跳)(?:到|回|至)(.+?)的?${BROWSER_TAB}$`, switchTab],
  [
    pattern`^(?:${OPEN}|翻到|看一?下|看看)(?:一下)?(.+)$|^[把将](.+?)(?:展开|打开|收起)$`,
    (...words) => [...visit(words.join('')), choose(words.join(''), 0.03)],
  ],
  [
    /^[把将](.+?)(加入.+|添加到.+|删除|删掉|删了|移除|提交|保存)$/,
    (thing, verb) => [click(`${thing}的${verb.replace('删了', '删除')}`)],
  ],
];
