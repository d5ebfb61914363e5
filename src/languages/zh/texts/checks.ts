import type { Condition } from '../../../shared/condition';
import type { Comparison, Operand } from '../../../shared/conditions/comparisons';
import type { Items, Source } from '../../../shared/source';
import type { Text } from '../../../shared/text';
import { brief } from '../../description-parts';
import { quoted, target } from './targets';

/** What a failed check found an element to be, when the state does not hold and when it does. */
export const FOUND_STATES = {
  visible: ['不可见', '可见'],
  checked: ['未勾选', '已勾选'],
  enabled: ['不可用', '可用'],
  focused: ['没有焦点', '有焦点'],
  expanded: ['已收起', '已展开'],
};
const COMPARISONS = { exactly: '是', atLeast: '至少是', atMost: '最多是' };
const RELATIONS = {
  number: { equalTo: '等于', lessThan: '小于', atMost: '不大于', moreThan: '大于', atLeast: '不小于' },
  date: { equalTo: '是', lessThan: '早于', atMost: '不晚于', moreThan: '晚于', atLeast: '不早于' },
};
const ORDERS = {
  number: { ascending: '从小到大', descending: '从大到小' },
  date: { ascending: '从早到晚', descending: '从晚到早' },
  text: { ascending: '按文字升序', descending: '按文字降序' },
};
const QUANTIFIERS = { every: '每一项都', none: '没有一项', some: '至少有一项' };

const amount = (data: Source): string =>
  data.of === 'text' || data.of === 'value' ? target(data.target) : source(data);
const items = (data: Items): string => (data.of === 'column' ? source(data) : target(data.target));

function operand(other: Operand): string {
  if (other.from === 'sum') return `${items(other.source)}之和`;
  if (other.from === 'today') {
    const [count, unit] = other.months ? [other.months, '个月'] : [other.days ?? 0, '天'];
    return count === 0 ? '运行当天' : `运行当天${count > 0 ? '后' : '前'} ${String(Math.abs(count))} ${unit}`;
  }
  const base = other.from === 'text' ? ` ${brief(other.text)}` : amount(other.source);
  return other.plus ? `${base} ${other.plus > 0 ? '加' : '减'} ${String(Math.abs(other.plus))}` : base;
}

const comparison = ({ as, relation, than, upTo }: Comparison): string =>
  upTo ? `在${operand(than)} 到${operand(upTo)} 之间` : RELATIONS[as][relation] + operand(than);

export function condition(fact: Condition): string {
  const not = 'not' in fact && fact.not ? '不' : '';
  switch (fact.is) {
    case 'shown':
      return `${fact.target ? target(fact.target) : '页面'}${not}显示${quoted(fact.text)}`;
    case 'notice':
    case 'announced':
      return `出现提示${quoted(fact.text)}`;
    case 'visible':
    case 'checked':
    case 'enabled':
    case 'focused':
    case 'expanded':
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
    case 'heading':
      return `页面主标题${not}${fact.match === 'equals' ? '是' : '包含'}${quoted(fact.text)}`;
    case 'download':
      return `下载的文件${fact.part === 'name' ? '名' : ''}${not}${fact.match === 'equals' ? '是' : '包含'}${quoted(fact.text)}`;
    case 'errors':
      return `页面${fact.not ? '没有' : '有'}报错${fact.besides ? `（${fact.besides.map(quoted).join('、')}不算）` : ''}`;
    case 'fieldError':
      return `${target(fact.target)}${fact.not ? '没有' : '有'}错误提示${fact.text === undefined ? '' : quoted(fact.text)}`;
    case 'dialog':
      if (fact.text === undefined) return fact.not ? '没有打开的弹窗' : '有弹窗打开';
      return `弹窗${quoted(fact.text)}${fact.not ? '没有打开' : '已打开'}`;
    case 'compare':
      return amount(fact.source) + not + comparison(fact);
    case 'sorted':
      return `${items(fact.source)}${ORDERS[fact.as][fact.order]}排列`;
    case 'eachText':
      return `${items(fact.source)}${QUANTIFIERS[fact.which]}${fact.match === 'equals' ? '是' : '包含'}${quoted(fact.text)}`;
    case 'eachAmount':
      return items(fact.source) + QUANTIFIERS[fact.which] + comparison(fact);
    case 'row':
      return `${target(fact.target)}中有一行${fact.cells.map(({ column, text }) => `${brief(column)}是${quoted(text)}`).join('、')}`;
  }
}

export function source(data: Source): string {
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
