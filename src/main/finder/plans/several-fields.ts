// "City Stoke, postcode ST1 4AB": only the page can tell that a value ends where the name of another field begins.
import type { Instruction } from '../../language/instruction';
import type { Intent, SetIntent } from '../../language/intent';
import { guessedSets } from '../../language/intents';
import { mask, unquote } from '../../language/masking';
import { splitsAt } from '../../language/patterns';
import { readInstructions } from '../../language/read';
import { LIKENESS } from '../search/similarity';
import { planSet } from './entering';
import { fieldsFor } from './fields';
import { withNext, type Plan, type Scene } from './plan';

const LONGEST_SENTENCE = 400;
const BREAK = /\s*[,，、;；]\s*(?:and )?| and | ?和 ?|\s+|(?<=[\w\p{Co}])(?=\p{Script=Han})/u;
/** After a mere space, another field must come with a colon, or with a value that is no prose. */
const PLAINLY_A_FIELD = /^[^:：=]{1,20}[:：=]|^\D{1,20}?\S*[\d@\p{Co}]\S*(?:$|[ ,，])|^(?:password|密码) ?\S+$/iu;

function nextField(scene: Scene, words: string): Instruction | undefined {
  const { text, restore } = mask(words);
  const guesses = guessedSets(text, 'change', 'fieldFirst').map((guess) => ({
    ...guess,
    target: restore(guess.target),
    value: unquote(restore(guess.value ?? '')),
  }));
  const namesField = (intent: Intent): boolean =>
    intent.verb === 'set' &&
    intent.target !== '' &&
    words.startsWith(intent.target) &&
    fieldsFor(scene, intent).some(({ score, via }) => score >= LIKENESS.slip && via === 'label');
  const readings = [
    ...readInstructions(words)
      .slice(0, 1)
      .flatMap((first) => (first.text === words ? first.readings : [])),
    ...guesses,
  ].filter(namesField);
  return readings.length > 0 ? { text: words, readings } : undefined;
}

export function planSeveralSets(scene: Scene, intent: SetIntent, words: string): Plan[] {
  const plans = planSet(scene, intent);
  const { value = '', quoted, target } = intent;
  const endsSentence = words.replace(/[.。]$/, '').endsWith(value);
  if (plans.length === 0 && !/[,，]/.test(value)) return plans;
  if (quoted === true || target === '' || !endsSentence || words.length > LONGEST_SENTENCE) return plans;
  const { text, restore } = mask(value);
  for (const [head, rest, marker] of splitsAt(text, BREAK)) {
    const next = marker !== '' || PLAINLY_A_FIELD.test(rest) ? nextField(scene, restore(rest)) : undefined;
    if (!next) continue;
    return planSet(scene, { ...intent, value: unquote(restore(head)) }).map((plan) => ({
      ...plan,
      realise: async () => withNext(await plan.realise(), [next]),
    }));
  }
  return plans;
}
