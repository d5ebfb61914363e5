// The sorts of thing that a step can be done with.
import type { Thing, ThingType } from '../view/things';

export const types =
  (...wanted: ThingType[]) =>
  ({ type }: Thing): boolean =>
    wanted.includes(type);
const not =
  (test: (thing: Thing) => boolean) =>
  (thing: Thing): boolean =>
    !test(thing);

const ROW_PX = 300;

export const ticks = types('checkbox', 'switch', 'radio');
export const fields = types('field');
export const collections = types('table', 'list');
export const holders = types('table', 'list', 'row', 'item', 'dialog', 'section', 'notice');
export const pointable = not(types('table', 'list', 'section', 'spinner', 'dialog'));
export const readable = ({ type, node }: Thing): boolean =>
  !node.hidden && !['table', 'list', 'icon', 'spinner', 'row'].includes(type);
/** A button that opens a menu, or a row that opens a sheet of options, takes a value like a dropdown. */
export const takesValue = ({ type, node }: Thing): boolean =>
  ['field', 'select', 'dropdown', 'slider'].includes(type) ||
  (node.control !== undefined &&
    !node.hidden &&
    (node.expanded !== undefined || (type !== 'link' && node.box.width > ROW_PX && node.text.includes('\n'))));
export const numeric = ({ type, node }: Thing): boolean =>
  type === 'slider' || (type === 'field' && /^-?[\d.,]*$/.test(node.value ?? 'x'));
