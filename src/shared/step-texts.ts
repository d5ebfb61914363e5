import type { Action, Condition, Source } from './action';
import type { Step } from './step';
import type { Fingerprint, Link, Target } from './target';
import { partsOf, type Text } from './text';

/** `value` is typed, chosen or expected; `locator` finds an element; `label` only describes one. */
export type TextKind = 'value' | 'locator' | 'label' | 'url';
type TextMapper = (text: Text, kind: TextKind) => Text;

/** The element that an action is about. For a drag or a dropdown, the one it starts from. */
export function targetOf(action: Action): Target | undefined {
  const holder = 'condition' in action ? action.condition : 'source' in action ? action.source : action;
  return 'target' in holder ? holder.target : undefined;
}

/** The same action on another element. An action that has no target stays as it is. */
export function withTarget(action: Action, target: Target): Action {
  const retarget = <Holder extends object>(holder: Holder): Holder =>
    'target' in holder && holder.target ? { ...holder, target } : holder;
  if ('condition' in action) return { ...action, condition: retarget(action.condition) };
  if ('source' in action) return { ...action, source: retarget(action.source) };
  return retarget(action);
}

/** A copy of the step with every text that may hold a variable passed through `map`. The outcome is left alone. */
export function mapTexts(step: Step, map: TextMapper): Step {
  const target = targetOf(step.action);
  const action = mapAction(target ? withTarget(step.action, mapTarget(target, map)) : step.action, map);
  const dialogs = step.signals?.dialogs?.map((answer) =>
    answer.text === undefined ? answer : { ...answer, text: map(answer.text, 'value') },
  );
  return { ...step, action, ...(dialogs && { signals: { ...step.signals, dialogs } }) };
}

/** The names of the variables that a step reads. */
export function variablesIn(step: Step): Set<string> {
  const names = new Set<string>();
  mapTexts(step, (text) => {
    for (const part of partsOf(text)) if (typeof part !== 'string') names.add(part.variable);
    return text;
  });
  return names;
}

function mapAction(action: Action, map: TextMapper): Action {
  const mapValue = (text: Text): Text => map(text, 'value');
  switch (action.type) {
    case 'goto':
      return { ...action, url: map(action.url, 'url') };
    case 'fill':
      return { ...action, value: mapValue(action.value) };
    case 'select':
      return { ...action, options: action.options.map(mapValue) };
    case 'upload':
      return { ...action, files: action.files.map(mapValue) };
    case 'pick':
      return {
        ...action,
        option: mapTarget(action.option, map),
        ...(action.search !== undefined && { search: mapValue(action.search) }),
      };
    case 'drag':
      return { ...action, destination: mapTarget(action.destination, map) };
    case 'wait':
    case 'check':
      return { ...action, condition: mapCondition(action.condition, map) };
    case 'extract':
      return { ...action, source: mapSource(action.source, map) };
    default:
      return action;
  }
}

function mapCondition(condition: Condition, map: TextMapper): Condition {
  if (!('text' in condition)) return condition;
  return { ...condition, text: map(condition.text, condition.is === 'url' ? 'url' : 'value') };
}

function mapSource(source: Source, map: TextMapper): Source {
  if (source.of === 'text' && source.after !== undefined) return { ...source, after: map(source.after, 'locator') };
  if (source.of === 'table' && typeof source.row === 'object') {
    return { ...source, row: { containing: map(source.row.containing, 'locator') } };
  }
  return source;
}

export function mapTarget({ chain, label, within, ordinal, fingerprint }: Target, map: TextMapper): Target {
  return {
    chain: chain.map((link) => mapLink(link, map)),
    label: map(label, 'label'),
    ...(within !== undefined && { within: map(within, 'label') }),
    ...(ordinal !== undefined && { ordinal }),
    ...(fingerprint && { fingerprint: mapFingerprint(fingerprint, map) }),
  };
}

function mapLink(link: Link, map: TextMapper): Link {
  if ('text' in link) return { ...link, text: map(link.text, 'locator') };
  if (link.by === 'role' && link.name !== undefined) return { ...link, name: map(link.name, 'locator') };
  return link;
}

function mapFingerprint(fingerprint: Fingerprint, map: TextMapper): Fingerprint {
  const mapLabel = (text: Text): Text => map(text, 'label');
  return {
    ...fingerprint,
    ...(fingerprint.name !== undefined && { name: mapLabel(fingerprint.name) }),
    attributes: Object.fromEntries(Object.entries(fingerprint.attributes).map(([key, text]) => [key, mapLabel(text)])),
    context: fingerprint.context.map(mapLabel),
    ...(fingerprint.neighbours && { neighbours: fingerprint.neighbours.map(mapLabel) }),
  };
}
