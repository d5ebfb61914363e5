import type { Action } from '../../../shared/action';
import type { Condition } from '../../../shared/condition';
import type { Source } from '../../../shared/source';
import type { DialogAnswer } from '../../../shared/step';
import type { Target } from '../../../shared/target';
import type { Text } from '../../../shared/text';
import { brief, fileName, isInRow, keyNames } from '../../description-parts';

const quoted = (text: Text): string => `“${brief(text)}”`;
const seconds = (count: number): string => (count === 1 ? '1 second' : `${String(count)} seconds`);

const PLAIN = {
  back: 'Go back',
  forward: 'Go forward',
  reload: 'Reload the page',
  closeTab: 'Close the tab',
  screenshot: 'Take a screenshot',
};
const VERBS = {
  doubleClick: 'Double-click',
  rightClick: 'Right-click',
  hover: 'Hover over',
  clear: 'Clear',
  scrollTo: 'Scroll to',
};
const DIRECTIONS = { up: 'up', down: 'down', top: 'to the top', bottom: 'to the bottom' };
/** What a failed check found an element to be, when the state does not hold and when it does. */
export const FOUND_STATES = {
  visible: ['not shown', 'shown'],
  checked: ['not ticked', 'ticked'],
  enabled: ['disabled', 'enabled'],
};
const COMPARISONS = { exactly: '', atLeast: 'at least ', atMost: 'at most ' };

const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };
const nth = (count: number): string =>
  `${String(count)}${ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(count)] ?? 'th'}`;
const position = (ordinal: number): string =>
  ordinal >= 0 ? nth(ordinal + 1) : ordinal === -1 ? 'last' : `${nth(-ordinal)} last`;

function target(element: Target): string {
  const label = brief(element.label);
  const place = element.ordinal === undefined ? undefined : position(element.ordinal);
  if (element.within === undefined) return place ? `${label} (the ${place})` : label;
  return isInRow(element) ? `${label} in the ${brief(element.within)} row` : `${label} (${brief(element.within)})`;
}

function action(step: Action): string {
  switch (step.type) {
    case 'goto':
      return `Go to ${brief(step.url)}`;
    case 'back':
    case 'forward':
    case 'reload':
    case 'closeTab':
    case 'screenshot':
      return PLAIN[step.type];
    case 'switchTab':
      return `Switch to tab ${String(step.index + 1)}`;
    case 'click':
      return `Click ${target(step.target)}${step.sorts ? ` to sort ${step.sorts}` : ''}`;
    case 'doubleClick':
    case 'rightClick':
    case 'hover':
    case 'clear':
    case 'scrollTo':
      return `${VERBS[step.type]} ${target(step.target)}`;
    case 'fill':
      return `Type ${quoted(step.value)} into ${target(step.target)}${step.by ? `, ${step.by > 0 ? 'up' : 'down'} by ${String(Math.abs(step.by))}` : ''}`;
    case 'select':
      return `Choose ${step.options.map(quoted).join(', ')} in ${target(step.target)}`;
    case 'pick':
      return `Choose ${quoted(step.option.label)} in ${target(step.target)}`;
    case 'setChecked':
      return `${step.checked ? 'Tick' : 'Untick'} ${target(step.target)}`;
    case 'press':
      return `Press ${keyNames(step.keys)}${step.target ? ` in ${target(step.target)}` : ''}`;
    case 'drag':
      return `Drag ${target(step.target)} to ${target(step.destination)}`;
    case 'scroll':
      return `Scroll ${DIRECTIONS[step.direction]}`;
    case 'upload':
      return `Upload ${step.files.map(fileName).join(', ')} with ${target(step.target)}`;
    case 'pause':
      return `Wait ${seconds(step.seconds)}`;
    case 'wait':
      return `Wait until ${condition(step.condition)}`;
    case 'check':
      return `Check that ${condition(step.condition)}`;
    case 'extract':
      return `Return ${source(step.source)} as ${step.name}`;
  }
}

function condition(fact: Condition): string {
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

function source(data: Source): string {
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

function answer({ kind, accept, text }: DialogAnswer): string {
  if (kind === 'alert') return 'close the alert';
  if (kind === 'beforeunload') return accept ? 'leave the page' : 'stay on the page';
  if (!accept) return 'answer Cancel';
  return text === undefined ? 'answer OK' : `answer ${quoted(text)}`;
}

export const steps = {
  action,
  target,
  answer,
  sequence: (parts: string[]): string => parts.join(', then '),
  optional: (sentence: string): string => `${sentence}, if it is there`,
};
