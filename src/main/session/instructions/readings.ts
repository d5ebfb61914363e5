import type { Instruction } from '../../language/instruction';
import type { Intent } from '../../language/intent';
import { readInstructions } from '../../language/read';

const readingsOf = (message: string): Intent[] => readInstructions(message).flatMap(({ readings }) => readings);

/** True when the likeliest reading of every part of the message is small talk. */
export const isTalk = (message: string): boolean =>
  readInstructions(message).every(({ readings, variable }) => !variable && readings[0]?.verb === 'talk');

/** True when the message names something to do, and so is more than a value such as "Tokyo" or "type Tokyo". */
export function isNewInstruction(message: string): boolean {
  const [reading] = readingsOf(message);
  if (!reading || reading.verb === 'talk') return false;
  if (reading.verb === 'set') return reading.target !== '' && !reading.guessed;
  return reading.verb !== 'click' || reading.manner === undefined;
}

/** How long the finder may take to see what an explicit wait is for. */
export const secondsToWait = ({ readings }: Instruction): number =>
  Math.max(0, ...readings.map((reading) => (reading.verb === 'wait' ? (reading.seconds ?? 30) : 0)));
