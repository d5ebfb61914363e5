// "The price of the Watch is $249.00", where the page shows plainly which value is meant.
import type { PlannedStep } from '../reader/step';
import { checking, oneOf, type ClaimReader } from './claim';
import { isOrder, isStatement, isWait } from './mood';
import { valuesNamed } from './subjects';
import type { Words } from './words';

export const saying: ClaimReader = (words, scene) => {
  if (isOrder(words) || isWait(words) || !(isStatement(words) || words.has('shown', 'equals'))) return undefined;
  const bare = words.without('not', 'equals', 'than', 'column');
  const splits: [Words, string][] = [
    ...bare.quotes.map((quote): [Words, string] => [bare.without(quote), words.said(quote)]),
    ...words.all('is', 'shown', 'equals').flatMap((cue): [Words, string][] => {
      const value = bare.after(cue).without('shown');
      const [first, last] = [value.content[0], value.tokens.findLast((at) => !/^[.。!]$/.test(words.keyAt(at)))];
      const from = first === undefined ? undefined : first - Number(/\p{Sc}/u.test(words.keyAt(first - 1)));
      // Only a figure or a code is surely a value, and no word for a state.
      const text = from === undefined || last === undefined ? '' : words.said({ from, to: last + 1 });
      return /^\S*\d\S*$/.test(text) ? [[bare.before(cue), text]] : [];
    }),
  ];
  for (const [named, text] of splits) {
    const [subject, other] =
      named.name === '' && !scene.pointed ? [] : valuesNamed(scene, named, ({ source }) => source.of !== 'count');
    if (!subject || other || !('target' in subject.source)) continue;
    const not = words.has('not') || undefined;
    const planned: PlannedStep = {
      verb: 'check',
      condition: 'says',
      on: subject.pick,
      values: [text],
      not,
      partly: words.has('partly', 'within'),
      isQuoted: true,
    };
    return oneOf([{ ...checking({ is: 'text', target: subject.source.target, text, match: 'equals', not }), planned }]);
  }
  return undefined;
};
