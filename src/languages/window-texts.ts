// The window's share of the texts. It stands apart so that the window need not load the rest.
import type { Language } from '../shared/language';
import { windowTexts as en } from './en/texts/window';
import { windowTexts as zh } from './zh/texts/window';

export type WindowTexts = typeof en;

export const WINDOW_TEXTS: Record<Language, WindowTexts> = { en, zh };
