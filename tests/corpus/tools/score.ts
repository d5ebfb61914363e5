import { decide } from '../../../src/main/reader/decide';
import { spokenName } from '../../../src/main/view/labels';
import { isComplete, verdictOf } from './judge';

function stepText(view, { verb, condition, source, direction, not, kind, keys, on, values, variable }) {
  const node = on && view.nodes[on.node];
  const thing =
    node &&
    `${node.id} ${node.control ?? node.area ?? node.tag} ‹${(spokenName(view, node) || node.text).slice(0, 24).replaceAll('\n', ' ')}›`;
  return [
    verb,
    not && 'not',
    condition,
    source,
    direction,
    kind,
    keys,
    thing,
    ...values.map((value) => `"${value}"`),
    variable && 'as variable',
  ]
    .filter(Boolean)
    .join(' ');
}

function decisionText(view, { kind, probability, plan, plans = [plan], leftover = [] }) {
  const steps = plans
    .filter(Boolean)
    .slice(0, 2)
    .map(({ steps: own }) => own.map((step) => stepText(view, step)).join(', '));
  return `${kind} ${probability.toFixed(2)} ${steps.join(' / ')}${leftover.length > 0 ? ` LEFT ${leftover.join('|')}` : ''}`;
}

export function resultsOf(entries, model) {
  return entries.filter(isComplete).map((entry) => {
    const views = [];
    const { decisions, ...result } = verdictOf(
      entry,
      (view, instruction) => views.push(view) && decide(view, instruction, { model }),
    );
    const decided = decisions.map((decision, at) => decisionText(views[at], decision)).join(' ; ');
    return { ...result, language: entry.language, where: entry.where, line: entry.line, decided };
  });
}

export function tableOf(results) {
  const row = (some) => {
    const share = (...verdicts) => {
      const count = some.filter(({ verdict }) => verdicts.includes(verdict)).length;
      return `${count} (${((100 * count) / some.length).toFixed(1)}%)`;
    };
    return {
      sentences: some.length,
      right: share('right'),
      wrong: share('wrong'),
      'right or one answer': share('right', 'offered'),
    };
  };
  const inLanguage = (wanted) => row(results.filter(({ language }) => language === wanted));
  return { all: row(results), English: inLanguage('en'), Chinese: inLanguage('zh') };
}

/** The results as they would be if steps less sure than the threshold had been asked about. */
export const atThreshold = (results, threshold) =>
  results.map((result) => {
    if (result.probability >= threshold || !/^(right|wrong)$/.test(result.verdict)) return result;
    return { ...result, verdict: result.verdict === 'right' ? 'offered' : result.isInert ? 'right' : 'missed' };
  });
