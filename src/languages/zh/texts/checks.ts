import type { Condition } from '../../../shared/condition';
import type { Source } from '../../../shared/source';
import type { Text } from '../../../shared/text';
import { brief } from '../../description-parts';
import { quoted, target } from './targets';

/** What a failed check found an element to be, when the state does not hold and when it does. */
export const FOUND_STATES = { visible: ['不可见', '可见'], checked: ['未勾选', '已勾选'], enabled: ['不可用', '可用'] };
const COMPARISONS = { exactly: '是', atLeast: '至少是', atMost: '最多是' };

export function condition(fact: Condition): string {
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
