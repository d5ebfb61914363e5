import { PASSWORD_LABEL } from '../parsing/cues';
import { skimLine } from '../reader/skim';

/** What a message says to type as a password. */
export const passwordsIn = (line: string): string[] =>
  PASSWORD_LABEL.test(line)
    ? skimLine(line).flatMap(({ text, verb, values }) => (verb !== 'check' && PASSWORD_LABEL.test(text) ? values : []))
    : [];
