import { lineage } from '../dom/tree';
import { fieldOf } from './controls';

const FEWEST_BOXES = 3;
const WIDEST_BOX_PX = 72;
const LONGEST_PART = 4;
const MOST_LEVELS = 4;

const isBox = (input: HTMLInputElement): boolean =>
  fieldOf(input) !== undefined && (input.maxLength === 1 || input.offsetWidth <= WIDEST_BOX_PX);

/** If the field is one of a run of small boxes, as those of a one-time code are: it and the ones after it. */
export function boxesFrom(field: Element): HTMLInputElement[] | undefined {
  if (!(field instanceof HTMLInputElement) || !isBox(field) || field.value.length > 1) return undefined;
  const groups = [...lineage(field)]
    .slice(1, MOST_LEVELS + 1)
    .map((around) => [...around.querySelectorAll<HTMLInputElement>('input:not([type=hidden])')]);
  // The boxes may stand in two halves with a dash between them.
  const boxes = groups.findLast((inputs) => inputs.length >= FEWEST_BOXES && inputs.every(isBox));
  return boxes?.includes(field) ? boxes.slice(boxes.indexOf(field)) : undefined;
}

/** A box of one character holds two for a moment when it is typed over. The parts of a date say that they hold more. */
export const codeIn = (boxes: HTMLInputElement[]): string =>
  boxes.map(({ value, maxLength }) => (maxLength > 1 && maxLength <= LONGEST_PART ? value : value.slice(-1))).join('');

export const isCharacter = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  key.length === 1 && !ctrlKey && !metaKey;
