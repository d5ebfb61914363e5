// The ways of saying each command, as patterns for a whole message in its plain form.
import { patternsOf } from '../../../languages/words';
import { NUMBER } from '../numbers';
import type { ControlMessage } from './command';
import { anyOf } from './courtesy';

const commands = patternsOf('commands');
const controls: Record<ControlMessage, string> = patternsOf('controls');

const withNumber = (pattern: string): RegExp => anyOf(pattern.replaceAll('{number}', NUMBER));

export const CONTROL_MESSAGES = Object.entries(controls).map(
  ([control, ways]) => [control as ControlMessage, anyOf(ways)] as const,
);
export const REMARK = anyOf(controls.complaint, commands.remark);
export const PLAINLY_FINISH = anyOf(commands.plainlyFinish);
export const FINISH = anyOf(commands.plainlyFinish, commands.finish);
export const NAMES_STEP = new RegExp(commands.namesStep, 'i');
export const UNDO_TWICE = anyOf(commands.undoTwice);

// Each of these captures a name or a number.
export const FINISH_AS = anyOf(`${commands.finishAs}(.+)`);
export const FORGET_NAME = anyOf(`${commands.forget}["“]?(.+?)["”]?`);
export const RESUME = anyOf(String.raw`${commands.resume}(?: ?(\d{1,3}))?`);
export const UNDO_SEVERAL = withNumber(commands.undoSeveral);
export const DELETE_STEP = withNumber(commands.deleteStep);
