import type { Action } from '../../../shared/action';
import type { DialogAnswer } from '../../../shared/step';
import { brief, fileName, keyNames } from '../../description-parts';
import { condition, source } from './checks';
import { quoted, target } from './targets';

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
    case 'fill': {
      const [field, value] = [target(step.target), quoted(step.value)];
      const change = step.by ? `, ${step.by > 0 ? 'up' : 'down'} by ${String(Math.abs(step.by))}` : '';
      return step.widget === 'slider' ? `Move ${field} to ${value}${change}` : `Type ${value} into ${field}${change}`;
    }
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
    case 'remember':
      return `Remember ${source(step.source)} as {${step.name}}${step.returns ? ' (also returned)' : ''}`;
    case 'extract':
      return `Return ${source(step.source)} as ${step.name}`;
  }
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
