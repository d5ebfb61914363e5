import type { Step } from '../../../shared/step';
import { hasCondition, mapGiven, mapTexts, valueOf, variablesIn, withValue } from '../../../shared/step-parts';
import { partsOf, type Text, type TextKind, type TextPart } from '../../../shared/text';
import { splitAddress, splitAtWords } from './occurrences';

export interface Sample {
  name: string;
  value: string;
  secret?: boolean;
  perRun?: true;
  /** The tester named the variable for this very step, so even a short value follows it. */
  isMeant?: boolean;
}

/** Values that turn up on any page by chance. */
export const isCommon = (value: string): boolean =>
  /^(?:\d{1,3}|[a-z]{1,2}|.|yes|true|false|off|all|none)$/iu.test(value);

/** Whether the text speaks of what the variable is, as "/books/2" does of `bookNo`. */
function mentions(text: string, name: string): boolean {
  const words = name.split(/(?=[A-Z\d])/).filter((word) => word.length > 2);
  return words.some((word) => text.toLowerCase().includes(word.toLowerCase()));
}

/** A common value never redirects an action. A check that follows it wrongly at least fails aloud. */
function mayFollow(
  step: Step,
  text: string,
  kind: TextKind,
  { name, value, secret, perRun, isMeant }: Sample,
): boolean {
  if (isMeant) return true;
  // A word or a number that was read from the page may well be meant as it stands. An id or a made-up value is not.
  if (perRun && (step.action.type === 'remember' || !/^(?=.{5})(?=.*\d|.{10})(?![\p{Sc}\d., -]{0,6}$)/su.test(value)))
    return false;
  // A password such as "secret" or "admin" is also a word that pages use.
  if (secret && /^(?:.{1,5}|[a-z]+)$/su.test(value)) return kind === 'value' && text === value;
  if (!isCommon(value)) return true;
  if (kind === 'url') return hasCondition(step) || mentions(text, name);
  return kind === 'value' && hasCondition(step) && (text === value || value.length > 1 || mentions(text, name));
}

function substitute(text: Text, { name, perRun }: Sample, split: (literal: string) => string[]): Text {
  const parts = partsOf(text).flatMap((part): TextPart[] =>
    typeof part === 'string'
      ? split(part).flatMap((piece, index) =>
          index === 0 ? [piece] : [{ variable: name, ...(perRun && { perRun }) }, piece],
        )
      : [part],
  );
  return parts.length === partsOf(text).length ? text : parts.filter((part) => part !== '');
}

function followOne(step: Step, sample: Sample): Step {
  const { value } = sample;
  const follow = (text: Text, kind: TextKind): Text =>
    substitute(text, sample, (literal) => {
      if (!mayFollow(step, literal, kind, sample)) return [literal];
      if (literal === value) return ['', ''];
      return kind === 'url' ? splitAddress(literal, value) : splitAtWords(literal, value);
    });
  // A field that happens to be named like what goes into it, as "password" is, keeps its name.
  const isOwnValue = (step.action.type === 'fill' || step.action.type === 'select') && valueOf(step) === value;
  return isOwnValue ? mapGiven(withValue(step, follow(value, 'value')), follow) : mapTexts(step, follow);
}

/** The step with each sample value replaced by its variable. It is the same object when nothing follows. */
export function followSamples(step: Step, samples: Sample[]): Step {
  // Longest first, so that "Ann Lee" wins over "Ann". Of equal values, the one that is meant, or else the newest.
  const ordered = samples
    .filter(({ value }) => value !== '')
    .toReversed()
    .sort((a, b) => b.value.length - a.value.length || Number(b.isMeant ?? false) - Number(a.isMeant ?? false));
  const followed = ordered.reduce(followOne, step);
  const textsOf = ({ action, signals, shared }: Step): string => JSON.stringify([action, signals, shared]);
  return textsOf(followed) === textsOf(step) ? step : followed;
}

/** Puts `replacement` wherever the step reads the variable. */
export function replaceVariable(step: Step, name: string, replacement: TextPart): Step {
  if (!variablesIn(step).has(name)) return step;
  return mapTexts(step, (text, kind) => {
    const parts = partsOf(text).map((part, index) => {
      if (typeof part === 'string' || part.variable !== name) return part;
      const needsEncoding = kind === 'url' && index > 0 && typeof replacement === 'string';
      return needsEncoding ? encodeURIComponent(replacement) : replacement;
    });
    return parts.every((part) => typeof part === 'string') ? parts.join('') : parts;
  });
}
