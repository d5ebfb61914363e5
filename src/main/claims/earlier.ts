// What "before" is for a value: what was remembered of it, or else what it was before the action that changed it.
import type { Variable } from '../../shared/recording';
import type { Source } from '../../shared/source';
import { showText } from '../../shared/text';
import { closestArea } from '../view/view';
import type { Draft, Scene } from './claim';
import { newVariable } from './run-values';
import { valuesNamed, type Subject } from './subjects';
import type { Words } from './words';

const labelOf = (source: Source): string => ('target' in source ? showText(source.target.label) : '');

function rememberedAs({ steps, variables }: Scene, { source, label }: Subject, words: Words): Variable | undefined {
  const earlier = steps
    .flatMap(({ action }) =>
      action.type === 'remember' && (action.source.of === 'count') === (source.of === 'count') ? action : [],
    )
    .reverse();
  const same =
    earlier.find(
      (action) => labelOf(action.source) === label || (source.of === 'count' && labelOf(action.source).includes(label)),
    ) ??
    words.naming(earlier, (action) => [labelOf(action.source)]).find(({ tokens }) => words.without(...tokens).isSpent)
      ?.item;
  return variables.find(({ name }) => name === same?.name);
}

/** Only where the same locator can be trusted to find the value on the earlier page too. */
function seenBefore(
  scene: Scene,
  subject: Subject,
  words: Words,
  mustDiffer: boolean,
): { after: Scene['earlier'][0]['after']; text: string } | undefined {
  const { source, node, label } = subject;
  const isSamePage = (url: string): boolean => url.split('?')[0] === scene.view.url.split('?')[0];
  const isSame = (other: Subject): boolean =>
    other.source.of === source.of && other.node.shape === node.shape && other.label === label;
  const seen = scene.earlier.flatMap(({ view, after }) => {
    const [then] = valuesNamed({ ...scene, view, pointed: undefined }, words, isSame);
    return then && (isSamePage(view.url) || closestArea(node, 'header', 'nav'))
      ? { after, text: then.text, isBehind: then.node.behind }
      : [];
  });
  // An open dialog may hide the rest of the page from a locator.
  const inFront = seen.filter(({ isBehind }) => !isBehind);
  const usable = inFront.length > 0 ? inFront : seen;
  const [last] = scene.earlier;
  const wasEmpty =
    source.of === 'count' && last && isSamePage(last.view.url) ? { after: last.after, text: '0' } : undefined;
  return usable.find(({ text }) => mustDiffer && text !== subject.text) ?? usable[0] ?? wasEmpty;
}

export function earlierValueOf(
  scene: Scene,
  subject: Subject,
  words: Words,
  mustDiffer: boolean,
): { variable: Variable; recalled?: Draft['recalled'] } | undefined {
  const known = rememberedAs(scene, subject, words);
  if (known) return { variable: known };
  const then = seenBefore(scene, subject, words, mustDiffer);
  if (!then) return undefined;
  const { source, label } = subject;
  const variable = {
    ...newVariable(scene, `${source.of === 'count' ? 'count' : label} before`, 'remembered'),
    description: label,
    sample: then.text,
  };
  return {
    variable,
    recalled: { after: then.after, variable, action: { type: 'remember', name: variable.name, source } },
  };
}
