// Settles whose reading counts where the words are a claim and the fitted reader makes something of them too.
import type { Action } from '../../shared/action';
import type { Decision } from '../reader/decide';
import { holds } from '../reader/effect';
import type { PlannedStep } from '../reader/step';
import { squashed } from '../view/view';
import { oneOf, type Claim, type Scene } from './claim';
import { isAsserted, isStatement } from './mood';
import { remembering } from './remembering';
import { subjectAt } from './subjects';
import type { Words } from './words';

const isCheck = (step?: PlannedStep): boolean => step?.verb === 'check' || step?.verb === 'wait';

/** "Note down the total" and "save it as x" return the value too. The fitted reader is surer of which one it is. */
function remembered(claim: Claim, [step, ...others]: PlannedStep[], words: Words, scene: Scene): Claim | undefined {
  const own = claim.kind === 'steps' && claim.ways.length === 1 ? claim.ways[0]?.[0]?.action : undefined;
  if (!step) return words.has('remember') || own ? claim : undefined;
  if (step.verb !== 'read') return own && words.has('remember') && step.verb !== 'variable' ? claim : undefined;
  const subject =
    step.on && step.source === 'text' && others.length === 0 ? subjectAt(scene.view, step.on, step.subject) : undefined;
  const isSingle = others.length === 0 && (step.source === 'text' || step.source === 'count');
  const action: Action | undefined = isSingle
    ? (own ??
      (subject && remembering(scene, subject.source, step.name ?? subject.label, step.name !== undefined).action))
    : undefined;
  return action?.type === 'remember' ? oneOf([{ action: { ...action, returns: true } }]) : undefined;
}

/** The claim, or nothing where the fitted reader's decision stands. */
export function prevailing(claim: Claim, fitted: Decision, words: Words, scene: Scene): Claim | undefined {
  const steps = fitted.kind === 'act' ? fitted.plan.steps : [];
  const [step] = steps;
  const guess = step ?? (fitted.kind === 'ask' ? fitted.plans[0]?.steps[0] : undefined);
  const way = claim.kind === 'steps' ? (claim.ways[0] ?? []) : [];
  const isClean = claim.kind === 'steps' ? claim.leftover.length === 0 : claim.kind === 'refused';
  const last = way.at(-1)?.action;
  if (last?.type === 'remember' || (claim.kind === 'missing' && words.has('remember')))
    return fitted.kind === 'talk' && !isClean ? undefined : remembered(claim, steps, words, scene);

  const isEntry = last
    ? !('condition' in last)
    : claim.kind === 'refused' && /^(?:cannotType|tooLong|notRemembered)$/.test(claim.obstacle);
  if (isEntry) {
    // A value that the claim has no place for is the tester's own.
    const isTaken = (value: string): boolean => way.length < 2 || squashed(words.text).includes(squashed(value));
    return !step ||
      isCheck(step) ||
      (/^(?:set|search|enter|signIn)$/.test(step.verb) && step.values.every(isTaken)) ||
      last?.type === step.verb
      ? claim
      : undefined;
  }
  if (step && isCheck(step))
    return (isClean && claim.kind === 'steps') ||
      !holds(scene.view, step) ||
      (step.not && claim.kind !== 'vague') ||
      claim.kind === 'refused'
      ? claim
      : undefined;
  const isTold = isAsserted(words) || (isStatement(words) && !words.has('weaklyAsserts'));
  if (step)
    return isClean &&
      (isTold ||
        words.has('opens', 'runs') ||
        (last?.type === 'check' && last.condition.is === 'sorted' && words.isChinese))
      ? claim
      : undefined;
  if (claim.kind === 'vague')
    return fitted.kind === 'talk'
      ? isAsserted(words) || (!words.has('it', 'joiner') && !/[,，:：]/.test(words.text))
        ? claim
        : undefined
      : claim;
  if (fitted.kind === 'talk') return isClean ? claim : undefined;
  return isClean || isAsserted(words) || (isTold && (!guess || isCheck(guess))) ? claim : undefined;
}
