import type * as en from '../../../en/words/meanings';
import { actions, icons } from './actions';
import { things } from './things';

export const meanings: typeof en.meanings = { actions, icons, things, fillers: ['的', '请', '之'] };
