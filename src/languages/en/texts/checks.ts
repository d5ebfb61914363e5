import type { Condition } from '../../../shared/condition';
import type { Comparison, Operand } from '../../../shared/conditions/comparisons';
import type { Items, Source } from '../../../shared/source';
import type { Text } from '../../../shared/text';
import { brief } from '../../description-parts';
import { quoted, target } from './targets';

/** What a failed check found an element to be, when the state does not hold and when it does. */
export const FOUND_STATES = {
  visible: ['not shown', 'shown'],
  checked: ['not ticked', 'ticked'],
  enabled: ['disabled', 'enabled'],
  focused: ['without the focus', 'focused'],
  expanded: ['collapsed', 'expanded'],
};
const COMPARISONS = { exactly: '', atLeast: 'at least ', atMost: 'at most ' };
const RELATIONS = {
  number: { equalTo: 'equal to', lessThan: 'less than', atMost: 'at most', moreThan: 'more than', atLeast: 'at least' },
  date: { equalTo: 'on', lessThan: 'before', atMost: 'on or before', moreThan: 'after', atLeast: 'on or after' },
};
const ORDERS = {
  number: { ascending: 'lowest first', descending: 'highest first' },
  date: { ascending: 'oldest first', descending: 'newest first' },
  text: { ascending: 'from A to Z', descending: 'from Z to A' },
};
const QUANTIFIERS = { every: 'each of', none: 'none of', some: 'at least one of' };

const amount = (data: Source): string =>
  data.of === 'text' || data.of === 'value' ? target(data.target) : source(data);
const items = (data: Items): string =>
  data.of === 'column' ? `the ${brief(data.column)} cells of ${target(data.target)}` : `the ${target(data.target)}`;

function operand(other: Operand): string {
  if (other.from === 'sum') return `the sum of ${items(other.source)}`;
  if (other.from === 'today') {
    const [count, unit] = other.months ? [other.months, 'month' as const] : [other.days ?? 0, 'day' as const];
    const span = `${String(Math.abs(count))} ${unit}${Math.abs(count) === 1 ? '' : 's'}`;
    return count === 0 ? 'the day of the run' : `the day ${span} ${count > 0 ? 'after' : 'before'} the run`;
  }
  const base = other.from === 'text' ? brief(other.text) : amount(other.source);
  return other.plus ? `${base} ${other.plus > 0 ? 'plus' : 'minus'} ${String(Math.abs(other.plus))}` : base;
}

const comparison = ({ as, relation, than, upTo }: Comparison): string =>
  upTo ? `between ${operand(than)} and ${operand(upTo)}` : `${RELATIONS[as][relation]} ${operand(than)}`;

export function condition(fact: Condition): string {
  const is = 'not' in fact && fact.not ? 'is not' : 'is';
  const contains = 'not' in fact && fact.not ? 'does not contain' : 'contains';
  switch (fact.is) {
    case 'shown':
      return `${quoted(fact.text)} ${is} shown${fact.target ? ` in ${target(fact.target)}` : ''}`;
    case 'notice':
    case 'announced':
      return `the message ${quoted(fact.text)} appears`;
    case 'visible':
    case 'checked':
    case 'enabled':
    case 'focused':
    case 'expanded':
      return `${target(fact.target)} ${is} ${fact.is === 'checked' ? 'ticked' : fact.is}`;
    case 'text':
    case 'value':
      return `${target(fact.target)} ${fact.match === 'equals' ? is : contains} ${fact.text === '' ? 'empty' : quoted(fact.text)}`;
    case 'url':
    case 'title':
      return `the ${fact.is === 'url' ? 'address' : 'page title'} ${fact.match === 'equals' ? is : contains} ${quoted(fact.text)}`;
    case 'count':
      return `the number of ${target(fact.target)} is ${COMPARISONS[fact.compare]}${String(fact.count)}`;
    case 'heading':
      return `the page’s heading ${fact.match === 'equals' ? is : contains} ${quoted(fact.text)}`;
    case 'download':
      return `the downloaded file${fact.part === 'name' ? '’s name' : ''} ${fact.match === 'equals' ? is : contains} ${quoted(fact.text)}`;
    case 'errors':
      return `${fact.not ? 'no' : 'an'} error is shown${fact.besides ? `, apart from ${fact.besides.map(quoted).join(', ')}` : ''}`;
    case 'fieldError':
      if (fact.text === undefined) return `${target(fact.target)} has ${fact.not ? 'no' : 'an'} error`;
      return `${target(fact.target)} ${fact.not ? 'does not have' : 'has'} the error ${quoted(fact.text)}`;
    case 'dialog':
      return fact.text === undefined
        ? `${fact.not ? 'no' : 'a'} dialog is open`
        : `the dialog ${quoted(fact.text)} ${is} open`;
    case 'compare':
      return `${amount(fact.source)} ${is} ${comparison(fact)}`;
    case 'sorted':
      return `${items(fact.source)} are sorted ${ORDERS[fact.as][fact.order]}`;
    case 'eachText':
      return `${QUANTIFIERS[fact.which]} ${items(fact.source)} ${fact.match === 'equals' ? 'is' : 'contains'} ${quoted(fact.text)}`;
    case 'eachAmount':
      return `${QUANTIFIERS[fact.which]} ${items(fact.source)} is ${comparison(fact)}`;
    case 'row':
      return `${target(fact.target)} has a row with ${fact.cells.map(({ column, text }) => `${brief(column)} ${quoted(text)}`).join(', ')}`;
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
