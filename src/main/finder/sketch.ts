// Planned steps as actions that are only for describing. Making them touches nothing in the page.
import { TEXTS } from '../../languages/texts';
import type { Action } from '../../shared/action';
import type { Target } from '../../shared/target';
import { showText } from '../../shared/text';
import { readNumber } from '../parsing/numbers';
import { nodeOf } from '../reader/effect';
import { askedOrderOf, type Pick, type PlannedStep } from '../reader/step';
import { contextOf, spokenName } from '../view/labels';
import { firstLine, fullText, isOneOf, type Node, type View } from '../view/view';
import type { ObservedPage } from './resolution';
import { conditionSketch } from './steps/checking';
import { scrolling } from './steps/navigating';

export const nameOf = (view: View, node: Node): string =>
  spokenName(view, node) || firstLine(fullText(node)).slice(0, 40) || (node.control ?? node.tag);

/** A target that is only for describing. */
export function sketchOf(view: View, pick: Pick | undefined): Target {
  const node = pick && view.nodes[pick.node];
  const [label, context] = node ? [pick.label ?? nameOf(view, node), contextOf(view, node)] : ['', ''];
  return { chain: [], label, within: context && context !== label ? context : undefined };
}

/** The step as an action with no locator, so that a question can word it as the step list would. */
export function sketch({ view, context: { language } }: ObservedPage, step: PlannedStep): Action {
  const { verb, values, source = 'text', keys = '', seconds = 0 } = step;
  const [value = ''] = values;
  const target = sketchOf(view, step.on);
  const node = nodeOf(view, step);
  switch (verb) {
    case 'check':
    case 'wait':
      return { type: verb, condition: conditionSketch(step, target), seconds };
    case 'read': {
      const [name, table] = [step.name ?? 'JSON', { chain: [], label: TEXTS[language].finder.collections.table }];
      if (source === 'column')
        return { type: 'extract', name, source: { of: source, target: table, column: showText(target.label) } };
      if (source === 'row')
        return { type: 'extract', name, source: { of: 'table', target: table, row: { containing: target.label } } };
      return { type: 'extract', name, source: source === 'table' ? { of: source, target } : { of: source, target } };
    }
    case 'tick':
    case 'untick':
      return { type: 'setChecked', target, checked: verb === 'tick' };
    case 'sort':
      return { type: 'click', target, sorts: askedOrderOf(step) };
    case 'raise':
    case 'lower': {
      const by = readNumber(value || '1') * (verb === 'raise' ? 1 : -1);
      return { type: 'fill', target, value: String(Number(node?.value) + by), by };
    }
    case 'append':
    case 'prepend':
    case 'remove': {
      const now = node?.value ?? '';
      return {
        type: 'fill',
        target,
        value: { append: `${now} ${value}`, prepend: `${value} ${now}`, remove: now.replace(value, '') }[verb],
      };
    }
    case 'set':
    case 'search':
    case 'enter':
    case 'signIn':
    case 'variable':
      return node && !isOneOf(node, ['field', 'slider']) && value
        ? { type: 'select', target, options: values }
        : { type: 'fill', target, value: value || '…' };
    case 'upload':
      return { type: verb, target, files: values };
    case 'drag':
      return { type: verb, target, destination: sketchOf(view, step.destination) };
    case 'press':
      return { type: verb, keys, target: step.on && target };
    case 'goto':
      return { type: verb, url: value };
    case 'pause':
      return { type: verb, seconds };
    case 'switchTab':
      return { type: verb, index: typeof step.tab === 'number' ? Math.max(0, step.tab) : 0 };
    case 'scroll':
      return scrolling(step);
    default:
      return { type: verb, target: node ? target : { ...target, label: value } };
  }
}
