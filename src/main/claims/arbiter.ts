// Settles whose reading counts where the words are a claim and the fitted reader makes something of them too.
import type { Decision } from '../reader/decide';
import { holds } from '../reader/effect';
import { clearestOf } from '../reader/marks';
import type { PlannedStep } from '../reader/step';
import { statedIn } from './amounts';
import { oneOf, type Claim, type Draft, type Scene } from './claim';
import { DESCRIBING_A_VALUE } from './making-up';
import { isAsserted, isStatement, isTold } from './mood';
import { remembering } from './remembering';
import { subjectAt } from './subjects';
import { Words } from './words';

export const isCheck = (step?: PlannedStep): boolean => step?.verb === 'check' || step?.verb === 'wait';

export const isClean = (claim: Claim): boolean => claim.kind === 'steps' && claim.leftover.length === 0;

const stepsOf = (fitted: Decision): PlannedStep[] => (fitted.kind === 'act' ? fitted.plan.steps : []);

/** The step that the fitted reader takes, or would offer first. */
export const guessOf = (fitted: Decision): PlannedStep | undefined =>
  (fitted.kind === 'ask' ? fitted.plans[0]?.steps : stepsOf(fitted))?.[0];

/** "Note down the total" and "save it as x" are words for returning a value too, so that step does both. */
function remembered(claim: Claim, fitted: Decision, words: Words, scene: Scene): Claim | undefined {
  const [step, ...others] = stepsOf(fitted);
  const own = claim.kind === 'steps' && claim.ways.length === 1 ? claim.ways[0]?.[0]?.action : undefined;
  if (!step) return claim.kind === 'steps' || (fitted.kind !== 'ask' && fitted.kind !== 'talk') ? claim : undefined;
  if (step.verb !== 'read') return own && words.has('remember') && step.verb !== 'variable' ? claim : undefined;
  if (others.length > 0 || /^(?:table|row|column|list)$/.test(step.source ?? '')) return undefined;
  const subject = step.on && step.source === 'text' ? subjectAt(scene.view, step.on, step.subject) : undefined;
  const action =
    own ?? (subject && remembering(scene, subject.source, step.name ?? subject.label, step.name !== undefined).action);
  if (action?.type === 'remember') return oneOf([{ action: { ...action, returns: true } }]);
  return step.on || words.sentence.phrases.some(({ class: name }) => name === step.source) ? undefined : claim;
}

/** Whether the fitted reader's value is only the claim's words for one, and not a value of the tester's own. */
function isDescription(value: string, way: Draft[], line: Words): boolean {
  const words = Words.of(value);
  const labels = way.flatMap(({ entry }) => (typeof entry?.value === 'object' ? entry.value.description : []));
  const rest = words.without(...DESCRIBING_A_VALUE, 'earlier', 'later');
  // The fitted reader may take the number alone, and pass over its unit.
  const units = line.all('characters', 'digits', 'days', 'weeks', 'months', 'years');
  const isMeasured =
    units.some((unit) => value.includes(line.said(unit)) || line.before(unit).text.endsWith(value)) ||
    /^\d+-/.test(value);
  const isCued = rest.tokens.length < words.tokens.length || isMeasured;
  const left = rest.without(...(isMeasured ? statedIn(rest) : [])).withoutNamesOf(labels);
  return (isCued && left.isSpent) || clearestOf(value, labels, String) !== undefined;
}

function entered(claim: Claim, fitted: Decision, words: Words, way: Draft[]): Claim | undefined {
  const [step] = stepsOf(fitted);
  if (!step)
    return fitted.kind === 'talk' ||
      (claim.kind === 'refused' &&
        fitted.kind === 'ask' &&
        claim.obstacle === 'cannotType' &&
        guessOf(fitted)?.verb !== 'set')
      ? undefined
      : claim;
  if (claim.kind === 'refused' && claim.obstacle === 'notRemembered')
    return isCheck(step) || step.values.length > 0 ? claim : undefined;
  if (step.verb === 'read' && way[0]?.action.type === 'remember') return claim;
  if (isCheck(step)) return isStatement(words) ? undefined : claim;
  return /^(?:set|search|enter|signIn)$/.test(step.verb) &&
    step.values.every((value) => isDescription(value, way, words))
    ? claim
    : undefined;
}

function checked(claim: Claim, fitted: Decision, words: Words, { view }: Scene): Claim | undefined {
  const [step] = stepsOf(fitted);
  const guess = guessOf(fitted);
  if (claim.kind === 'vague') {
    const isChat = fitted.kind === 'talk' && !isAsserted(words) && (words.has('it') || /[,，:：]/.test(words.text));
    return isChat || (step && (!isCheck(step) || holds(view, step))) ? undefined : claim;
  }
  // The fitted reader knows more ways of saying what a value is, but may settle for the text being anywhere.
  const planned = claim.kind === 'steps' ? claim.ways[0]?.[0]?.planned : undefined;
  if (planned && !holds(view, planned) && words.has('within', 'about')) return undefined;
  if (planned)
    return (
      step ? isCheck(step) && (step.condition === 'shown' || !holds(view, step)) : isCheck(guess) || isAsserted(words)
    )
      ? claim
      : undefined;
  // A check of absence holds for any words that were misread, so it never prevails over a claim.
  if (step && isCheck(step))
    return isClean(claim) || claim.kind === 'refused' || step.not === true || !holds(view, step) ? claim : undefined;
  if (isAsserted(words) || isTold(words)) return claim;
  if (step)
    return isClean(claim) && !(fitted.kind === 'act' && fitted.plan.rest) && step.verb !== 'read' ? claim : undefined;
  if (fitted.kind === 'talk') return isClean(claim) && !/[,，:：]/.test(words.text) ? claim : undefined;
  return isClean(claim) || !guess || (isCheck(guess) && isStatement(words)) ? claim : undefined;
}

/** The claim, or nothing where the fitted reader's decision stands. */
export function prevailing(claim: Claim, fitted: Decision, words: Words, scene: Scene): Claim | undefined {
  const way = claim.kind === 'steps' ? (claim.ways[0] ?? []) : [];
  const last = way.at(-1)?.action;
  // The fitted reader does not know what was pointed at.
  if (scene.pointed) return claim;
  if (last?.type === 'remember' || (claim.kind === 'missing' && words.has('remember')))
    return remembered(claim, fitted, words, scene);
  const isEntry = last
    ? !('condition' in last)
    : claim.kind === 'refused' && /^(?:cannotType|tooLong|notRemembered)$/.test(claim.obstacle);
  return isEntry ? entered(claim, fitted, words, way) : checked(claim, fitted, words, scene);
}
