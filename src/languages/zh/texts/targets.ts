import type { Target } from '../../../shared/target';
import type { Text } from '../../../shared/text';
import { brief, isInRow } from '../../description-parts';
import { iconInChinese } from '../../vocabulary/terms';

export const quoted = (text: Text): string => `“${brief(text)}”`;

/** An element with no name is labelled by its role or its icon, in English. */
const ROLES = new Map(
  Object.entries({ checkbox: '复选框', radio: '单选框', switch: '开关', button: '按钮', textbox: '输入框' }),
);

const position = (ordinal: number): string =>
  ordinal >= 0 ? `第 ${String(ordinal + 1)} 个` : ordinal === -1 ? '最后一个' : `倒数第 ${String(-ordinal)} 个`;

export function target(element: Target): string {
  const name = brief(element.label);
  const link = element.chain.at(-1);
  const isNamed = link !== undefined && ('text' in link || ('name' in link && link.name !== undefined));
  const kind = isNamed ? undefined : (ROLES.get(name) ?? iconInChinese(name));
  const label = kind ?? `「${name}」`;
  if (element.within === undefined) return element.ordinal === undefined ? label : position(element.ordinal) + label;
  return `「${brief(element.within)}」${isInRow(element) ? '那一行' : ''}的${label}`;
}
