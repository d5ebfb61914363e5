import type { Language } from '../../../shared/language';
import { buttonsEn, buttonsZh } from './buttons';
import { en } from './en';
import { helpEn, helpZh } from './help';
import { zh } from './zh';

const english = { ...en, buttons: buttonsEn, help: helpEn };
export type Texts = typeof english;

const TEXTS: Record<Language, Texts> = { en: english, zh: { ...zh, buttons: buttonsZh, help: helpZh } };

export const textsIn = (language: Language): Texts => TEXTS[language];
