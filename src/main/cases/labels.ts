import { labelOf, type Kind } from './headings';

/** A line such as "Steps:" or "**Priority**: high". */
export interface Labelled {
  kind: Kind;
  name: string;
  value: string;
}

const LABEL = /^(?:[【[]([^【】[\]]{1,40})[】\]] ?[:：]?|([^:：]{1,40})(?:[:：]|$))/;
/** A word such as "Setup" or "Name" alone on a line is as likely a value. */
const STAND_ALONE: Kind[] = ['before', 'steps', 'expected', 'data', 'actual'];

/** `text` has no bullet or emphasis. A heading is a label without a colon. */
export function labelledIn(text: string, isHeading = false): Labelled | undefined {
  const match = LABEL.exec(text);
  const name = (match?.[1] ?? match?.[2] ?? '').trim();
  const label = labelOf(name);
  if (!match || !label || /^["“'`]/.test(name)) return undefined;
  const isBare = match[0] === match[2];
  if (isBare && !isHeading && !(STAND_ALONE.includes(label.kind) && label.rank < 2)) return undefined;
  return { kind: label.kind, name: name.toLowerCase(), value: text.slice(match[0].length).trim() };
}
