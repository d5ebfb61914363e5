import type { Action, Source } from '../../shared/action';
import type { Target } from '../../shared/target';
import { address, helper, page, text, type Code } from './code';
import { conditionCode } from './condition-code';
import { locatorCode } from './locator-code';

type ActionOf<Type extends Action['type']> = Action & { type: Type };

const LOADED = { waitUntil: 'domcontentloaded' } as const;

const find = (target: Target): ReturnType<typeof locatorCode> => locatorCode(target.chain);

/** Whether the page must settle after the action. */
export const changesPage = (action: Action): boolean => !['pause', 'wait', 'check', 'extract'].includes(action.type);

/**
 * The calls that make up an action, in order. The last one gives its result: the data of an extraction, or the tab to
 * go on in. `timeout` shortens the patience of checks and tab switches, as the app does while recording.
 */
export function actionCode(action: Action, timeout?: number): Code[] {
  switch (action.type) {
    case 'goto':
      return [page.call('goto', address(action.url), LOADED)];
    case 'back':
      return [page.call('goBack', LOADED)];
    case 'forward':
      return [page.call('goForward', LOADED)];
    case 'reload':
      return [page.call('reload', LOADED)];
    case 'closeTab':
      return [helper('closeTab', page)];
    case 'switchTab':
      return [helper('switchTab', page, action.index, { timeout })];
    case 'click':
      return [find(action.target).call('click', { position: action.position, force: action.moving })];
    case 'doubleClick':
      return [find(action.target).call('dblclick', { force: action.moving })];
    case 'rightClick':
      return [find(action.target).call('click', { button: 'right', force: action.moving })];
    case 'hover':
      return [find(action.target).call('hover', { force: action.moving })];
    case 'clear':
      return [find(action.target).call('clear')];
    case 'scrollTo':
      return [find(action.target).call('scrollIntoViewIfNeeded')];
    case 'fill':
      return fillCode(action);
    case 'select': {
      const options = action.options.map((option) => ({ label: text(option) }));
      return [find(action.target).call('selectOption', options.length === 1 && options[0] ? options[0] : options)];
    }
    case 'pick':
      return [
        helper(
          'pick',
          find(action.target),
          find(action.option),
          action.search === undefined ? undefined : text(action.search),
        ),
      ];
    case 'setChecked':
      if (action.plain) return [find(action.target).call(action.checked ? 'check' : 'uncheck')];
      return [helper('setChecked', find(action.target), action.checked)];
    case 'press':
      return [
        action.target
          ? find(action.target).call('press', action.keys)
          : page.get('keyboard').call('press', action.keys),
      ];
    case 'drag':
      // Sortable lists start a drag only after the mouse has moved a few times.
      return [
        find(action.target).call('dragTo', find(action.destination), { targetPosition: action.position, steps: 10 }),
      ];
    case 'scroll':
      return [helper('scroll', page, action.direction)];
    case 'upload':
      return [helper('upload', find(action.target), action.files.map(text))];
    case 'pause':
      return [page.call('waitForTimeout', Math.round(action.seconds * 1000))];
    case 'wait':
      return [conditionCode(action.condition, timeout ?? Math.round(action.seconds * 1000))];
    case 'check':
      return [...presenceCode(action), conditionCode(action.condition, timeout)];
    case 'extract':
      return [sourceCode(action.source)];
  }
}

function fillCode({ target, value, keyByKey, thenLeave, opensCalendar }: ActionOf<'fill'>): Code[] {
  const field = find(target);
  const typing = keyByKey
    ? [field.call('clear'), field.call('pressSequentially', text(value))]
    : [field.call('fill', text(value))];
  if (opensCalendar) return [...typing, helper('leave', field)];
  return thenLeave ? [...typing, field.call('blur')] : typing;
}

/** A text is missing from an element that is not there, but that proves nothing. */
export function presenceCode({ condition }: ActionOf<'check'>): Code[] {
  if (condition.is !== 'shown' || !condition.not || !condition.target) return [];
  return [find(condition.target).call('first').call('waitFor', { state: 'attached' })];
}

function sourceCode(source: Source): Code {
  switch (source.of) {
    case 'title':
      return page.call('title');
    case 'url':
      return page.call('url');
    case 'text':
      if (source.after === undefined) return helper('readText', find(source.target));
      return helper('readTextAfter', find(source.target), text(source.after));
    case 'value':
      return helper('readValue', find(source.target));
    case 'checked':
      return helper('isChecked', find(source.target));
    case 'list':
      return helper('readList', find(source.target));
    case 'count':
      return helper('countItems', find(source.target));
    case 'column':
      return helper('readColumn', find(source.target), source.column);
    case 'table': {
      const { target, row, columns } = source;
      if (row === undefined) return helper('readTable', find(target), columns);
      return helper('readRow', find(target), typeof row === 'number' ? row : text(row.containing), columns);
    }
  }
}
