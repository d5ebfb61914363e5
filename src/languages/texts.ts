import type { Language } from '../shared/language';
import { texts as en } from './en/texts';
import { texts as zh } from './zh/texts';

/** Everything that the app says in one language. */
export type Texts = typeof en;

export const TEXTS: Record<Language, Texts> = { en, zh };
