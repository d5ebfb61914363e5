import type { Action } from '../../../shared/action';
import type { Condition } from '../../../shared/condition';
import type { Source } from '../../../shared/source';
import type { DialogAnswer } from '../../../shared/step';
import type { Target } from '../../../shared/target';
import type { Text } from '../../../shared/text';
import { brief, fileName, isInRow, keyNames } from '../../description-parts';
import type * as en from '../../en/texts/steps';
import { iconInChinese } from '../../vocabulary/terms';

const quoted = (text: Text): string => `“${brief(text)}”`;

const PLAIN = {
  back: '返回上一页',
  forward: '前进到下一页',
  reload: '刷新页面',
  closeTab: '关闭标签页',
  screenshot: '截图',
};
const VERBS = {
  doubleClick: '双击',
  rightClick: '右键点击',
  hover: '鼠标移到',
  clear: '清空',
  scrollTo: '滚动到',
};
const DIRECTIONS = { up: '向上滚动', down: '向下滚动', top: '滚动到顶部', bottom: '滚动到底部' };
/** What a failed check found an element to be, when the state does not hold and when it does. */
export const FOUND_STATES = { visible: ['不可见', '可见'], checked: ['未勾选', '已勾选'], enabled: ['不可用', '可用'] };
const COMPARISONS = { exactly: '是', atLeast: '至少是', atMost: '最多是' };

/** An element with no name is labelled by its role or its icon, in English. */
const ROLES = new Map(
  Object.entries({ checkbox: '复选框', radio: '单选框', switch: '开关', button: '按钮', textbox: '输入框' }),
);

const ORDERS = { ascending: '升序', descending: '降序' };
const position = (ordinal: number): string =>
  ordinal >= 0 ? `第 ${String(ordinal + 1)} 个` : ordinal === -1 ? '最后一个' : `倒数第 ${String(-ordinal)} 个`;

function target(element: Target): string {
  const name = brief(element.label);
  const link = element.chain.at(-1);
  const isNamed = link !== undefined && ('text' in link || ('name' in link && link.name !== undefined));
  const kind = isNamed ? undefined : (ROLES.get(name) ?? iconInChinese(name));
  const label = kind ?? `「${name}」`;
  if (element.within === undefined) return element.ordinal === undefined ? label : position(element.ordinal) + label;
  return `「${brief(element.within)}」${isInRow(element) ? '那一行' : ''}的${label}`;
}

function action(step: Action): string {
  switch (step.type) {
    case 'goto':
      return `打开 ${brief(step.url)}`;
    case 'back':
    case 'forward':
    case 'reload':
    case 'closeTab':
    case 'screenshot':
      return PLAIN[step.type];
    case 'switchTab':
      return `切换到第 ${String(step.index + 1)} 个标签页`;
    case 'click':
      return `点击${target(step.target)}${step.sorts ? `，按${ORDERS[step.sorts]}排列` : ''}`;
    case 'doubleClick':
    case 'rightClick':
    case 'hover':
    case 'clear':
    case 'scrollTo':
      return `${VERBS[step.type]}${target(step.target)}`;
    case 'fill':
      return `在${target(step.target)}中输入${quoted(step.value)}${step.by ? `，即${step.by > 0 ? '加' : '减'} ${String(Math.abs(step.by))}` : ''}`;
    case 'select':
      return `在${target(step.target)}中选择${step.options.map(quoted).join('、')}`;
    case 'pick':
      return `在${target(step.target)}中选择${quoted(step.option.label)}`;
    case 'setChecked':
      return `${step.checked ? '勾选' : '取消勾选'}${target(step.target)}`;
    case 'press':
      return `${step.target ? `在${target(step.target)}中` : ''}按 ${keyNames(step.keys)}`;
    case 'drag':
      return `把${target(step.target)}拖到${target(step.destination)}`;
    case 'scroll':
      return DIRECTIONS[step.direction];
    case 'upload':
      return `通过${target(step.target)}上传 ${step.files.map(fileName).join('、')}`;
    case 'pause':
      return `等待 ${String(step.seconds)} 秒`;
    case 'wait':
      return `等到${condition(step.condition)}`;
    case 'check':
      return `检查${condition(step.condition)}`;
    case 'extract':
      return `把${source(step.source)}作为 ${step.name} 返回`;
  }
}

function condition(fact: Condition): string {
  const not = 'not' in fact && fact.not ? '不' : '';
  switch (fact.is) {
    case 'shown':
      return `${fact.target ? target(fact.target) : '页面'}${not}显示${quoted(fact.text)}`;
    case 'announced':
      return `出现提示${quoted(fact.text)}`;
    case 'visible':
    case 'checked':
    case 'enabled':
      return `${target(fact.target)}${FOUND_STATES[fact.is][fact.not ? 0 : 1]}`;
    case 'text':
    case 'value':
      if (fact.text === '') return `${target(fact.target)}${not}为空`;
      return `${target(fact.target)}${not}${fact.match === 'equals' ? '是' : '包含'}${quoted(fact.text)}`;
    case 'url':
    case 'title':
      return `${fact.is === 'url' ? '网址' : '页面标题'}${not}${fact.match === 'equals' ? '是' : '包含'}${quoted(fact.text)}`;
    case 'count':
      return `${target(fact.target)}的数量${COMPARISONS[fact.compare]} ${String(fact.count)}`;
  }
}

function source(data: Source): string {
  switch (data.of) {
    case 'title':
      return '页面标题';
    case 'url':
      return '网址';
    case 'text':
      return data.after === undefined ? `${target(data.target)}的文字` : `${quoted(data.after)}后面的文字`;
    case 'value':
      return `${target(data.target)}的值`;
    case 'checked':
      return `${target(data.target)}是否勾选`;
    case 'list':
      return `${target(data.target)}的各项`;
    case 'count':
      return `${target(data.target)}的数量`;
    case 'column':
      return `${target(data.target)}的「${brief(data.column)}」列`;
    case 'table':
      return `${target(data.target)}${rows(data.row)}${data.columns ? `的${data.columns.map(brief).join('、')}` : ''}`;
  }
}

function rows(row: number | { containing: Text } | undefined): string {
  if (row === undefined) return '每一行';
  if (typeof row === 'object') return `中「${brief(row.containing)}」那一行`;
  return row === -1 ? '最后一行' : `第 ${String(row + 1)} 行`;
}

function answer({ kind, accept, text }: DialogAnswer): string {
  if (kind === 'alert') return '关闭提示框';
  if (kind === 'beforeunload') return accept ? '离开页面' : '留在页面';
  if (!accept) return '在弹框中点取消';
  return text === undefined ? '在弹框中点确定' : `在弹框中输入${quoted(text)}`;
}

export const steps: typeof en.steps = {
  action,
  target,
  answer,
  sequence: (parts) => parts.join('，然后'),
  optional: (sentence) => `如果出现，就${sentence}`,
};
