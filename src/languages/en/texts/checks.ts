import type { Condition } from '../../../shared/condition';
import type { Source } from '../../../shared/source';
import type { Text } from '../../../shared/text';
import { brief } from '../../description-parts';
import { quoted, target } from './targets';

/** What a failed check found an element to be, when the state does not hold and when it does. */
export const FOUND_STATES = {
  visible: ['not shown', 'shown'],
  checked: ['not ticked', 'ticked'],
  enabled: ['disabled', 'enabled'],
};
const COMPARISONS = { exactly: '', atLeast: 'at least ', atMost: 'at most ' };

export function condition(fact: Condition): string {
  const is = 'not' in fact && fact.not ? 'is not' : 'is';
  const contains = 'not' in fact && fact.not ? 'does not contain' : 'contains';
  switch (fact.is) {
    case 'shown':
      return `${quoted(fact.text)} ${is} shown${fact.target ? ` in ${target(fact.target)}` : ''}`;
    case 'announced':
      return `the message ${quoted(fact.text)} appears`;
    case 'visible':
    case 'checked':
    case 'enabled':
      return `${target(fact.target)} ${is} ${fact.is === 'checked' ? 'ticked' : fact.is}`;
    case 'text':
    case 'value':
      return `${target(fact.target)} ${fact.match === 'equals' ? is : contains} ${fact.text === '' ? 'empty' : quoted(fact.text)}`;
    case 'url':
    case 'title':
      return `the ${fact.is === 'url' ? 'address' : 'page title'} ${fact.match === 'equals' ? is : contains} ${quoted(fact.text)}`;
    case 'count':
      return `the number of ${target(fact.target)} is ${COMPARISONS[fact.compare]}${String(fact.count)}`;
  }
}

export function source(data: Source): string {
  switch (data.of) {
    case 'title':
      return 'the page title';
    case 'url':
      return 'the address';
    case 'text':
      return data.after === undefined ? `the text of ${target(data.target)}` : `the text after ${quoted(data.after)}`;
    case 'value':
      return `the value of ${target(data.target)}`;
    case 'checked':
      return `whether ${target(data.target)} is ticked`;
    case 'list':
      return `the items of ${target(data.target)}`;
    case 'count':
      return `the number of ${target(data.target)}`;
    case 'column':
      return `the ${brief(data.column)} column of ${target(data.target)}`;
    case 'table':
      return `${data.columns ? `${data.columns.map(brief).join(', ')} from ` : ''}${rows(data.row)} of ${target(data.target)}`;
  }
}

function rows(row: number | { containing: Text } | undefined): string {
  if (row === undefined) return 'the rows';
  if (typeof row === 'object') return `the ${brief(row.containing)} row`;
  return row === -1 ? 'the last row' : `row ${String(row + 1)}`;
}
