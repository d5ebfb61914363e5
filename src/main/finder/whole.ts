// Two clauses may be one instruction, and a remark may say what a step is about. Only the page can tell.
import { isActionMeaning, isHan, isThingMeaning, termsOf } from '../../shared/vocabulary/terms';
import type { Instruction } from '../language/instruction';
import { bestPlans, isSettled } from './decide';
import type { Plan, Scene } from './plans/plan';
import { cover } from './search/coverage';
import { LIKENESS } from './search/similarity';
import { unitOf } from './view/structure';
import { subtree, type Node } from './view/view';

/** "Save and close" is one button if the page has one that says so. */
function asOneName(plans: Plan[]): Plan[] {
  const [{ node, score } = { score: 0 }] = plans;
  const words = `${node?.text ?? ''} ${node?.names?.map(({ text }) => text).join(' ') ?? ''}`;
  return score >= LIKENESS.synonym && /\band\b|[&并,，]/i.test(words) ? plans : [];
}

/** Of several twins, the one whose row holds a text that the remark names, and that is part of no other row's. */
function byRemark({ view }: Scene, plans: Plan[], remark: string): Plan[] {
  const said = termsOf(remark);
  const mentionedAround = (node: Node | undefined): string[] => {
    const unit = node && unitOf(node.parent ?? node);
    const texts = unit ? subtree(view, unit).filter(({ worded, control }) => worded && control !== 'button') : [];
    return texts.map(({ text }) => text).filter((text) => text.length > 1 && cover(said, text).whole);
  };
  const mentioned = plans.map(({ node }) => mentionedAround(node));
  const isOwn = (text: string): boolean =>
    mentioned.filter((texts) => texts.some((other) => other.includes(text))).length === 1;
  const meant = plans.filter((_, at) => mentioned[at]?.some(isOwn));
  return plans.length > 1 && meant.length === 1 ? meant : [];
}

/** Not a step that failed: it names no kind of field or button, and gives no value. */
function isProse(text: string): boolean {
  const { words, meanings } = termsOf(text);
  const [opening = ''] = meanings;
  const isLong = words.length >= (isHan(text) ? 5 : 4);
  return isLong && !isThingMeaning(opening) && !isActionMeaning(opening) && !/[\d:：="“]/.test(text);
}

/** The plans for an instruction. One that has parts gets only plans that carry out all of them at once. */
export async function plansOfWhole(scene: Scene, instruction: Instruction): Promise<Plan[]> {
  const { remark, parts: [first] = [] } = instruction;
  const plans = await bestPlans(scene, instruction);
  const meant = remark === undefined ? [] : byRemark(scene, plans, remark);
  if (!first) return meant.length > 0 ? meant : plans;
  if (remark !== first.text) return asOneName(plans);
  if (meant.length === 0) return isProse(remark) && (await bestPlans(scene, first)).length === 0 ? plans : [];
  const isAStep = isSettled(await bestPlans(scene, { ...first, looseReadings: [] }));
  return isAStep ? [] : meant;
}
