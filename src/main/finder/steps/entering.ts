// Giving a control a value, in the way that its type needs.
import { textPartOf } from '../../page/locate/locate';
import { readDate } from '../../parsing/dates';
import { readNumber } from '../../parsing/numbers';
import type { PlannedStep } from '../../reader/step';
import { takesDates } from '../../view/dates';
import { isOpenList } from '../../view/kinds';
import { spokenName } from '../../view/labels';
import { thingsOf } from '../../view/things';
import { purposesOf } from '../../view/traits';
import {
  closest,
  closestArea,
  gap,
  INPUTS,
  isOneOf,
  onOneLine,
  squashed,
  subtree,
  type Node,
  type View,
} from '../../view/view';
import { localPath } from '../local-path';
import { acting, withNext, type ObservedPage, type Resolution } from '../resolution';
import { later, locateNode, type Picked } from '../targets';
import { choosing } from './choosing';
import { clicking } from './clicking';
import { enterDate, isDayOfMonth } from './dates';
import { sliding } from './sliding';

const NEAR_BUTTON_PX = 200;

/** Where a control takes text. An open dropdown may have its box in the list, which is drawn elsewhere. */
function boxIn(view: View, node: Node): Node | undefined {
  const isBox = ({ control, readOnly }: Node): boolean => control === 'field' && !readOnly;
  const isOpen = node.control === 'dropdown' && subtree(view, node).some(({ expanded }) => expanded);
  return (
    subtree(view, node).find(isBox) ??
    (isOpen ? view.nodes.find((other) => isBox(other) && closest(other, isOpenList)) : undefined)
  );
}

async function filling(observed: ObservedPage, picked: Picked, value: string, by?: number): Promise<Resolution> {
  const node = boxIn(observed.view, picked.node) ?? picked.node;
  return acting({ type: 'fill', target: await locateNode(observed, { ...picked, node }, 'type'), value, by });
}

export async function clearing(observed: ObservedPage, picked: Picked): Promise<Resolution> {
  const node = boxIn(observed.view, picked.node) ?? picked.node;
  return acting({ type: 'clear', target: await locateNode(observed, { ...picked, node }, 'type') });
}

export async function uploading(observed: ObservedPage, picked: Picked, files: string[]): Promise<Resolution> {
  return acting({ type: 'upload', target: await locateNode(observed, picked, 'type'), files: files.map(localPath) });
}

export async function setting(
  observed: ObservedPage,
  picked: Picked,
  { values, manner }: Pick<PlannedStep, 'values' | 'manner'>,
): Promise<Resolution> {
  const { node } = picked;
  const field = spokenName(observed.view, node);
  const [value] = values;
  if (value === undefined)
    return { kind: 'needsValue', field, withValue: (given) => setting(observed, picked, { values: [given] }) };
  if (values.length > 1 && node.control !== 'file') return choosing(observed, picked, values);
  if (node.control === 'file') return uploading(observed, picked, values);
  if (node.control === 'slider') return sliding(observed, picked, readNumber(value));
  if (takesDates(node) && (readDate(value).length > 0 || isDayOfMonth(value)))
    return enterDate(observed, picked, value);
  // A button that does not say that it opens a list is pressed as a step of its own.
  if (!isOneOf(node, INPUTS) && node.expanded === undefined)
    return withNext(await clicking(observed, picked), { line: `click “${value}”`, offset: 0 });

  const fill = boxIn(observed.view, node) && ((): Promise<Resolution> => filling(observed, picked, value));
  const isListed = node.options?.some((option) => squashed(option) === squashed(value));
  if (node.options) return fill && manner === 'type' && !isListed ? fill() : choosing(observed, picked, values);
  if (node.control !== 'field')
    return choosing(observed, picked, values, manner === 'type' ? fill : undefined, manner === 'type');
  if (node.suggests ? manner !== 'type' : node.readOnly)
    return choosing(observed, picked, values, manner === 'choose' ? undefined : fill);
  return manner === 'choose' && node.inputType === 'text'
    ? choosing(observed, picked, values, fill)
    : filling(observed, picked, value);
}

function searchButton(view: View, box: Node): Node | undefined {
  const form = closestArea(box, 'form');
  const isWithIt = (node: Node): boolean =>
    form ? closestArea(node, 'form') === form : onOneLine(box, node) && gap(box, node) < NEAR_BUTTON_PX;
  return thingsOf(view).all.find(
    (thing) =>
      isOneOf(thing.node, ['button', 'clickable', 'link']) &&
      !thing.node.hidden &&
      isWithIt(thing.node) &&
      purposesOf(thing).some((purpose) => /^(?:search|magnifier)$/.test(purpose)),
  )?.node;
}

const pressingEnter = { text: 'Enter', resume: (): Resolution => acting({ type: 'press', keys: 'Enter' }) };

export async function entering(observed: ObservedPage, picked: Picked, value: string): Promise<Resolution> {
  return withNext(await filling(observed, picked, value), pressingEnter);
}

export async function searching(observed: ObservedPage, picked: Picked, value: string): Promise<Resolution> {
  const { node } = picked;
  if (node.control === 'dropdown') return setting(observed, picked, { values: [value], manner: 'type' });
  const button = searchButton(observed.view, node);
  const filtersAsTyped = node.suggests || (node.inputType === 'search' && !closestArea(node, 'form'));
  const next = button ? [await later(observed, { node: button }, clicking)] : filtersAsTyped ? [] : [pressingEnter];
  return withNext(await filling(observed, picked, value), ...next);
}

const LIST_SEPARATOR = /\s*[,;，；、]\s*/;

function without(text: string, part: string): string | undefined {
  const isPart = (item: string): boolean => item.toLowerCase() === part.toLowerCase();
  const items = text.split(LIST_SEPARATOR);
  if (items.some(isPart)) return items.filter((item) => !isPart(item)).join(LIST_SEPARATOR.exec(text)?.[0]);
  const [before, after, ...more] = text.split(part);
  const isInWord = /[a-z\d]$/i.test(before ?? '') || /^[a-z\d]/i.test(after ?? '');
  return after === undefined || more.length > 0 || isInWord
    ? undefined
    : `${before}${/\s$|^$/.test(before ?? '') ? after.trimStart() : after}`.trim();
}

/** What goes between two parts of a text. A quoted value has all that it needs. */
function separatorOf(text: string, { values: [value = ''], isQuoted }: PlannedStep): string {
  if (isQuoted === true || text === '' || !/^\p{L}/u.test(value) || /\p{Script=Han}/u.test(text + value)) return '';
  return /^\S+(?:[,;] ?\S+)+$/.test(text) ? (LIST_SEPARATOR.exec(text)?.[0] ?? ' ') : ' ';
}

/** Steps that start from what the field holds now. They are recorded with the value that comes of it. */
export async function editing(observed: ObservedPage, picked: Picked, step: PlannedStep): Promise<Resolution> {
  const { node } = picked;
  const [value] = step.values;
  // A password is never read back.
  if (node.value === undefined) return { kind: 'beyond' };
  const { text, stride } = await (
    await textPartOf(await observed.view.element(node))
  ).evaluate((element) => ({
    text:
      'value' in element ? String(element.value) : (element.ariaValueNow ?? (element as HTMLElement).innerText.trim()),
    stride: Number(element.getAttribute('step')) || 1,
  }));
  if (step.verb === 'raise' || step.verb === 'lower') {
    const by = (value === undefined ? stride : readNumber(value)) * (step.verb === 'raise' ? 1 : -1);
    const total = Number((Number(text.replaceAll(',', '')) + by).toPrecision(12));
    return node.control === 'slider'
      ? sliding(observed, picked, total, by)
      : filling(observed, picked, String(total), by);
  }
  if (step.verb !== 'remove')
    return filling(
      observed,
      picked,
      (step.verb === 'append' ? [text, value] : [value, text]).join(separatorOf(text, step)),
    );
  const rest = without(text, value ?? '');
  return rest === undefined
    ? { kind: 'missing', lookedFor: value ?? '', nearest: text ? [text] : [] }
    : filling(observed, picked, rest);
}
