// Steps that return data.
import { TEXTS } from '../../../languages/texts';
import type { Source } from '../../../shared/source';
import type { Target } from '../../../shared/target';
import { locateAll } from '../../page/locate/locate';
import { variableName } from '../../parsing/names';
import { hasValue, membersOf } from '../../reader/facts';
import type { PlannedStep } from '../../reader/step';
import { isKind } from '../../view/kinds';
import { spokenName } from '../../view/labels';
import { partsLike, tableOf } from '../../view/structure';
import { thingsOf } from '../../view/things';
import { firstLine, fullText, isOneOf, squashed, TICKS, type Node } from '../../view/view';
import { acting, type ObservedPage, type Resolution } from '../resolution';
import { locateNode, locateOptions, type Picked } from '../targets';

const MOST_ITEMS_LOCATED = 300;

/** The locator of every item of a list or row of a table, even of one that is empty now. */
export async function itemsTarget(
  observed: ObservedPage,
  picked: Picked,
  subject?: string,
  members?: Node[],
): Promise<Target> {
  const { view, context } = observed;
  const { node } = picked;
  const isTable = isKind(view, node, 'table');
  const label = subject ?? TEXTS[context.language].finder.collections[isTable ? 'rows' : 'items'];
  const isList = isTable || thingsOf(view).of(node)?.type === 'list' || isKind(view, node, 'list');
  const items = members ?? (isList ? membersOf(view, node) : partsLike(view, node));
  if (items.length > 0)
    return locateAll(await Promise.all(items.slice(0, MOST_ITEMS_LOCATED).map(view.element)), {
      ...locateOptions(observed, picked),
      label,
    });
  const holder = await locateNode(observed, picked, 'read', label);
  return { ...holder, chain: [...holder.chain, { by: 'css', selector: isTable ? 'tbody tr:has(td + td)' : 'li' }] };
}

/** What a value is called: by its caption or column, or else in the tester's words. */
export const valueLabel = ({ view }: ObservedPage, { node, label }: Picked, subject?: string): string | undefined =>
  (node.control && node.control !== 'clickable' && node.control !== 'link' ? spokenName(view, node) : undefined) ||
  label?.replace(/\s*[:：]$/, '') ||
  subject;

/** `steps` holds more than one only for several columns of one table. */
export async function returning(
  observed: ObservedPage,
  steps: [PlannedStep, ...PlannedStep[]],
  picked?: Picked,
): Promise<Resolution> {
  const { view, context } = observed;
  const [{ source = 'text', name, subject }] = steps;
  const extract = (from: Source, words: string | undefined, fallback: string): Resolution =>
    acting({ type: 'extract', name: variableName(name ?? words ?? '', fallback), source: from });
  if (source === 'title' || source === 'url' || !picked)
    return extract({ of: source === 'url' ? 'url' : 'title' }, source, '');
  const { node, after, anchors = [], ordinal } = picked;
  if (source === 'list')
    return extract({ of: 'list', target: await itemsTarget(observed, picked, subject) }, subject, 'items');
  if (source === 'count')
    return extract({ of: 'count', target: await itemsTarget(observed, picked, subject) }, 'count', '');
  if (source === 'text') {
    const label = valueLabel(observed, picked, subject);
    const target = await locateNode(observed, picked, 'read', label);
    if (isOneOf(node, TICKS)) return extract({ of: 'checked', target }, label, 'text');
    return hasValue(node)
      ? extract({ of: 'value', target }, label, 'value')
      : extract({ of: 'text', target, after }, label, 'text');
  }
  const [title] = source === 'table' ? anchors : [];
  const table = { node: tableOf(view, node)?.node ?? node, anchors: title ? [title] : [] };
  const target = await locateNode(observed, table, 'read', title ?? TEXTS[context.language].finder.collections.table);
  if (source === 'table') return extract({ of: 'table', target }, title, 'rows');
  if (source === 'row') {
    // An anchor may also be the heading over the table.
    const containing = anchors.find((anchor) => squashed(fullText(node)).includes(squashed(anchor)));
    return extract(
      { of: 'table', target, row: containing ? { containing } : (ordinal ?? tableOf(view, node)?.rows.indexOf(node)) },
      '',
      'row',
    );
  }
  const columns = steps.map(({ on }) => firstLine(view.nodes[on?.node ?? -1]?.text ?? ''));
  const [column = ''] = columns;
  return columns.length > 1
    ? extract({ of: 'table', target, columns }, '', 'rows')
    : extract({ of: 'column', target, column }, column, 'values');
}
