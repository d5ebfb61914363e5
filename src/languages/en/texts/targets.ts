import type { Target } from '../../../shared/target';
import type { Text } from '../../../shared/text';
import { brief, isInRow } from '../../description-parts';

export const quoted = (text: Text): string => `“${brief(text)}”`;

const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };
const nth = (count: number): string =>
  `${String(count)}${ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(count)] ?? 'th'}`;
const position = (ordinal: number): string =>
  ordinal >= 0 ? nth(ordinal + 1) : ordinal === -1 ? 'last' : `${nth(-ordinal)} last`;

export function target(element: Target): string {
  const label = brief(element.label);
  const place = element.ordinal === undefined ? undefined : position(element.ordinal);
  if (element.within === undefined) return place ? `${label} (the ${place})` : label;
  return isInRow(element) ? `${label} in the ${brief(element.within)} row` : `${label} (${brief(element.within)})`;
}
