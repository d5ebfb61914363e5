import type { Instruction } from '../language/instruction';
import { readReferences } from '../language/reference';
import { isHan } from '../../shared/vocabulary/terms';
import { acting } from './plans/plan';
import type { Resolution } from './resolution';

/** An optional click whose button is not there now cannot be located, so the script looks for it by its name. */
export function optionalClick({ readings, text }: Instruction): Resolution | undefined {
  const reading = readings.find(({ verb }) => verb === 'close') ?? readings.find(({ verb }) => verb === 'click');
  if (!reading || !('target' in reading) || !reading.target) return undefined;
  const [target = ''] = reading.target.split(' in ');
  const names = readReferences(target).filter(
    ({ scope, name, noun }) => !scope && name !== '' && (noun === undefined || noun === 'button'),
  );
  const verb =
    reading.verb === 'click' && reading.manner === 'bare'
      ? /^(?:accept|agree|allow|reject|decline|skip)\b|^(?:接受|同意|允许|拒绝|跳过)/i.exec(target)?.[0]
      : undefined;
  const name = reading.verb === 'close' ? (isHan(text) ? '关闭' : 'Close') : (verb ?? names.at(-1)?.name);
  if (!name) return undefined;
  return acting({
    type: 'click',
    target: {
      chain: [
        { by: 'role', role: 'button', name },
        { by: 'nth', index: 0 },
      ],
      label: name,
    },
  });
}
