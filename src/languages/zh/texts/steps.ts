import type { Action } from '../../../shared/action';
import type { DialogAnswer } from '../../../shared/step';
import { brief, fileName, keyNames } from '../../description-parts';
import type * as en from '../../en/texts/steps';
import { condition, source } from './checks';
import { quoted, target } from './targets';

const ORDERS = { ascending: '升序', descending: '降序' };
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
    case 'fill': {
      const [field, value] = [target(step.target), quoted(step.value)];
      const change = step.by ? `，即${step.by > 0 ? '加' : '减'} ${String(Math.abs(step.by))}` : '';
      return step.widget === 'slider' ? `把${field}调到${value}${change}` : `在${field}中输入${value}${change}`;
    }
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
    case 'remember':
      return `把${source(step.source)}记为 {${step.name}}${step.returns ? ' 并返回' : ''}`;
    case 'extract':
      return `把${source(step.source)}作为 ${step.name} 返回`;
  }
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
