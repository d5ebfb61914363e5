// Which readings a question offers, once the gate has turned the likeliest one down.
import { contains, type View } from '../view/view';
import type { Setting } from './candidates';
import { roleAt } from './clause';
import { nodeOf } from './effect';
import { optionNamed } from './options';
import type { Ranked } from './rank';
import type { PlannedStep } from './step';

const MOST_OFFERED = 9;
/** Of the likeliest one's probability. */
const WORTH_OFFERING = 0.02;
const LEAST_PROBABILITY = 0.001;
/** A reading that shares no word with the page is offered only from this probability. */
const WORTH_GUESSING = 0.1;

function resembles({ labellings }: Setting, { reading, probability }: Ranked): boolean {
  const { clause, mention, steps, leftover } = reading;
  const [step] = steps;
  if (!step) return false;
  const isCovered = [...(mention?.covered ?? [])].some(
    (word) => roleAt(clause, clause.sentence.words[word]?.token ?? -1) !== 'frame',
  );
  if (isCovered || mention?.candidate?.own.some(({ match }) => match.cover === 1)) return true;
  const isNamed = clause.labelling.spans.some(({ role }) => role === 'thing' || role === 'place');
  if (!isNamed && leftover.length === 0) return probability >= WORTH_OFFERING;
  // A guess at the thing is not also a guess at the value or the verb.
  const isAsSaid = clause.labelling === labellings[0] && clause.intent.verb[step.verb] >= WORTH_GUESSING;
  return probability >= WORTH_GUESSING && (leftover.length === 0 || isAsSaid);
}

/** The cell around a button is no further answer. */
function wraps(view: View, [outer]: PlannedStep[], [inner]: PlannedStep[]): boolean {
  const [holder, held] = [outer, inner].map((step) => step?.verb === 'click' && nodeOf(view, step));
  return Boolean(holder && held && !holder.control && held.control && contains(holder, held));
}

export function worthOffering(setting: Setting, ranking: Ranked[]): Ranked[] {
  const fitting = ranking.filter((one) => resembles(setting, one));
  const least = Math.max(LEAST_PROBABILITY, (fitting[0]?.probability ?? 0) * WORTH_OFFERING);
  return fitting
    .filter(({ probability }) => probability >= least)
    .filter(({ reading }, at, all) =>
      all.slice(0, at).every((likelier) => !wraps(setting.view, reading.steps, likelier.reading.steps)),
    )
    .slice(0, MOST_OFFERED);
}

/** With no value, or one that its dropdown lacks, a step does nothing but name the field and say what is needed. */
export function asksByItself({ view, labellings }: Setting, plans: { steps: PlannedStep[] }[]): boolean {
  const [step, ...more] = plans[0]?.steps ?? [];
  if (step?.verb !== 'set' || more.length > 0 || plans.some(({ steps }) => steps[0]?.on?.node !== step.on?.node))
    return false;
  if (step.values.length === 0) return !labellings[0]?.spans.some(({ role }) => role === 'value');
  const options = nodeOf(view, step)?.options;
  return step.values.every((value) => options !== undefined && !optionNamed(value, options, String));
}
