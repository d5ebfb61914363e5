import type { Recording } from '../../../shared/recording';
import type { Step } from '../../../shared/step';
import { returnedName, targetOf } from '../../../shared/step-parts';
import { partsOf } from '../../../shared/text';
import { englishWords } from '../../parsing/names';

const MOST_WORDS = 4;
/** Words that any flow has, and so name none. A script's name is English whatever the tester's language. */
const PLAIN = new Set(
  (
    'ok okay yes no to of in on for and or my your as at by with is be it this that what needs done go click button link ' +
    'icon box field input checkbox tab menu page next back close cancel confirm submit continue all more new place now'
  ).split(' '),
);
const IDIOMS: [RegExp, string][] = [
  [/\b(?:sign|log) ?(?:in|on)\b/, 'login'],
  [/\b(?:sign|log) ?(?:out|off)\b/, 'logout'],
  [/\b(?:sign ?up|register)\b/, 'register'],
  [/\bcheck ?out\b/, 'checkout'],
  [/\b(?:search|query)\b/, 'search'],
  [/\bcart\b/, 'cart'],
];

function keywords(label: string): string[] {
  const words = englishWords(label);
  const idiom = IDIOMS.find(([pattern]) => pattern.test(words.join(' ')));
  return idiom ? [idiom[1]] : words.filter((word) => /^[a-z]{3,}$/.test(word) && !PLAIN.has(word)).slice(0, 2);
}

function labelWords(step: Step): string[] {
  const parts = partsOf(targetOf(step.action)?.label ?? '');
  return keywords(parts.filter((part) => typeof part === 'string').join(' '));
}

/** What a step says of the flow: buttons and links tell more than the fields before them. */
function milestone(step: Step): string[] {
  const { action } = step;
  if (action.type === 'click') return labelWords(step);
  if (action.type === 'upload') return ['upload'];
  return action.type === 'fill' ? labelWords(step).filter((word) => word === 'search') : [];
}

/** A few lowercase English words that sum up the flow, such as `login-search-order`. */
export function scriptName({ url, steps, opening }: Recording): string {
  const returned = steps.flatMap((step) => keywords(returnedName(step) ?? ''));
  const sources = [steps.flatMap(milestone), returned, keywords(opening?.title ?? ''), steps.flatMap(labelWords)];
  const words = new Set<string>();
  const isNew = (word: string): boolean => !words.has(`${word}s`) && !words.has(word.replace(/s$/, ''));
  for (const source of [...sources, keywords(new URL(url).hostname.replace(/^www\.|\.\w+$|localhost/g, ''))]) {
    if (words.size < 2) for (const word of source) if (isNew(word)) words.add(word);
  }
  // A flow is known by how it starts and what it comes to.
  const all = [...words];
  const chosen = all.length > MOST_WORDS ? [...all.slice(0, MOST_WORDS / 2), ...all.slice(-MOST_WORDS / 2)] : all;
  return chosen.length > 1 ? chosen.join('-') : `${chosen[0] ?? 'recorded'}-test`;
}
