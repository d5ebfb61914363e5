// The fields that take a date, and how they want it written.
import { patternsOf } from '../../languages/words';
import type { Node } from './view';

const DATE_FIELD = new RegExp(patternsOf('calendar').field, 'i');
const FORMAT = /y{4}\W+m{2}\W+d{2}|m{2}\W+d{2}\W+y{4}|d{2}\W+m{2}\W+y{4}/i;

/** The format that a field's label or placeholder gives, such as `dd/mm/yyyy`. */
export const dateFormatOf = ({ names = [] }: Node): string | undefined =>
  names.map(({ text }) => FORMAT.exec(text)?.[0]).find(Boolean);

export function takesDates(node: Node): boolean {
  if (node.inputType === undefined) return false;
  const words = `${node.hints ?? ''} ${node.parent?.hints ?? ''} ${node.names?.map(({ text }) => text).join(' ') ?? ''}`;
  return (
    node.inputType === 'date' ||
    dateFormatOf(node) !== undefined ||
    node.suggests === true ||
    DATE_FIELD.test(words) ||
    node.readOnly === true
  );
}
