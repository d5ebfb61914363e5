// What a line says with no page to go by. It is for sorting messages, and never for acting.
import { viewOf } from '../view/view';
import { phrasesIn, roleAt, textsWith } from './clause';
import { restOf, wordingOf, type Instruction } from './decide';
import { QUESTIONS } from './intent';
import { shippedModel } from './model';
import { clausesIn, settingOf } from './rank';
import { sentenceOf } from './sentence';
import type { VariableRequest } from './step';

export interface Skimmed {
  /** The tester's words for it, without a leading "and" or "then". */
  text: string;
  verb: (typeof QUESTIONS.verb)[number];
  /** It has a word for doing something, and is not just a name or a value. */
  hasVerb: boolean;
  isTalk: boolean;
  things: string[];
  values: string[];
  variable?: VariableRequest;
  rest?: Instruction;
}

const NO_PAGE = viewOf({ nodes: [], title: '', url: '', viewport: { width: 0, height: 0 } });
const MOST_INSTRUCTIONS = 50;
/** Each instruction costs a reading of all that follows it, so more than this is left in one piece. */
const LONGEST_SPLIT = 600;

/** The instructions of a line, from its offset on. */
export function skim({ line, offset }: Instruction, most = MOST_INSTRUCTIONS): Skimmed[] {
  const sentence = sentenceOf(line, offset);
  const [clause] = clausesIn(settingOf(shippedModel(), NO_PAGE, sentence), sentence);
  if (!clause) return [];
  const { verb: verbs, variable } = clause.intent;
  const [things, values, [name]] = [textsWith(clause, 'thing'), textsWith(clause, 'value'), textsWith(clause, 'name')];
  const verb = QUESTIONS.verb.reduce((best, other) => (verbs[other] > verbs[best] ? other : best));
  const rest = restOf(clause);
  const isSplit = most === 1 || line.length - offset <= LONGEST_SPLIT;
  const skimmed: Skimmed = {
    text: isSplit ? wordingOf(clause) : line.slice(offset),
    verb,
    hasVerb: phrasesIn(clause).some(
      (phrase) => /^(?:do\.|should)/.test(phrase.class) && roleAt(clause, phrase.from) === 'frame',
    ),
    isTalk: verbs.talk > 0.8,
    things,
    values,
    variable: variable.no < 0.5 ? { name, field: things[0], sample: values[0] } : undefined,
    rest,
  };
  return [skimmed, ...(rest && isSplit && most > 1 ? skim(rest, most - 1) : [])];
}

export const skimLine = (line: string): Skimmed[] => skim({ line, offset: 0 });
