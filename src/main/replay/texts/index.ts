import { en } from './en';
import { zh } from './zh';

export const replayTexts = { en, zh };
export type ReplayTexts = typeof en;
