// Two clauses may be one instruction. Only the page can tell.
import { termsOf } from '../../shared/vocabulary/terms';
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

/** Of several twins, the one whose row holds a text that the remark names and no other row holds. */
function byRemark({ view }: Scene, plans: Plan[], remark: string): Plan[] {
  const said = termsOf(remark);
  const mentionedAround = (node: Node | undefined): string[] => {
    const unit = node && unitOf(node.parent ?? node);
    const texts = unit ? subtree(view, unit).filter(({ worded, control }) => worded && control !== 'button') : [];
    return texts.map(({ text }) => text).filter((text) => text.length > 1 && cover(said, text).whole);
  };
  const mentioned = plans.map(({ node }) => mentionedAround(node));
  const isOwn = (text: string): boolean => mentioned.filter((texts) => texts.includes(text)).length === 1;
  const meant = plans.filter((_, at) => mentioned[at]?.some(isOwn));
  return plans.length > 1 && meant.length === 1 ? meant : [];
}

/** The plans that carry out both parts of an instruction at once, if there are any. */
export async function plansOfWhole(scene: Scene, instruction: Instruction): Promise<Plan[]> {
  const { remark, parts: [first] = [] } = instruction;
  const plans = await bestPlans(scene, instruction);
  if (remark === undefined || !first) return asOneName(plans);
  const meant = byRemark(scene, plans, remark);
  const isAStep = meant.length > 0 && isSettled(await bestPlans(scene, { ...first, looseReadings: [] }));
  return isAStep ? [] : meant;
}
