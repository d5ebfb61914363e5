// Plans that give a field a value.
import { isIdle } from '../../../shared/vocabulary/idle';
import { isActionMeaning, termsOf } from '../../../shared/vocabulary/terms';
import type { SetIntent } from '../../language/intent';
import { readDate } from '../../language/dates';
import { click } from '../../language/intents';
import { nounsIn } from '../../language/nouns';
import { readReferences } from '../../language/reference';
import type { Resolution } from '../resolution';
import { SURE, type Candidate, type Want } from '../search/candidate';
import { find } from '../search/find';
import { spokenName } from '../search/labels';
import { nodesNamed } from '../search/naming';
import { LIKENESS } from '../search/similarity';
import { closest, subtree, type Node, type View } from '../view/view';
import { optionPlan, optionsNamed } from './choosing';
import { enterDate, takesDates } from './dates';
import { fieldsFor, impliedFields } from './fields';
import { acting, followedBy, planFor, targetOf, ticking, type Plan, type Scene } from './plan';
import { clickPlan } from './pointer';
import { uploadPlan } from './uploading';
import { clickables, INPUTS, isOneOf, isOnTop, TICKS, typable } from './wants';

const ON = /^(?:on|yes|true|checked|ticked|enabled|开启?|打开|是|启用|已?勾选|已?选中)(?:状态)?$/i;
const DAY_OF_MONTH = /^(?:(?:本|这个|当)月的?)? ?\d\d? ?[号日]$|^the \d\d?(?:st|nd|rd|th)(?: of th(?:is|e) month)?$/i;
const OFF = /^(?:off|no|false|unchecked|unticked|disabled|关闭?|否|禁用|停用|[不未](?:勾选|选中))(?:状态)?$/i;

export function valuePlan(scene: Scene, candidate: Candidate, intent: SetIntent): Plan | undefined {
  const { node } = candidate;
  const { value, manner, guessed } = intent;
  const at = (bonus: number): Candidate => ({ ...candidate, score: candidate.score + bonus });
  if (value === undefined) {
    return planFor(candidate, () =>
      Promise.resolve<Resolution>({ kind: 'needsValue', field: spokenName(scene.view, node) }),
    );
  }
  if (isOneOf(node, TICKS)) {
    if (!ON.test(value) && !OFF.test(value)) return undefined;
    return planFor(candidate, () => ticking(scene, candidate, ON.test(value)));
  }
  if (node.control === 'file') return uploadPlan(scene, candidate, [value]);
  if (takesDates(node) && readDate(value).length > 0)
    return planFor(candidate, () => enterDate(scene, candidate, value, intent));
  if (guessed && takesDates(node) && /\d{4}\D\d\d?\D\d/.test(value) && !/^\d/.test(value)) return undefined;
  if (DAY_OF_MONTH.test(value) && node.control !== 'select' && takesDates(node))
    return followedBy(clickPlan(scene, candidate, intent), [click(value.replace(/^(?:本|这个|当)月的?/, ''))]);
  const box = subtree(scene.view, node).find(({ control, readOnly }) => control === 'field' && !readOnly);
  const fill = async (): Promise<Resolution> =>
    acting({ type: 'fill', target: await targetOf(scene, { ...candidate, node: box ?? node }, 'type'), value });
  if (node.options) {
    const isOffered = optionsNamed(value, node.options).length > 0;
    if (!isOffered && guessed) return undefined;
    if (!isOffered && box && manner === 'type') return planFor(at(-0.08), fill);
    return optionPlan(scene, at(isOffered ? (manner === 'type' ? -0.03 : 0.05) : -0.15), value);
  }
  if (node.control === 'dropdown')
    return manner === 'type'
      ? optionPlan(scene, at(-0.08), value, box && fill, true)
      : optionPlan(scene, candidate, value);
  if (node.suggests && manner !== 'type')
    return optionPlan(scene, candidate, value, manner === 'change' ? fill : undefined);
  if (manner === 'choose') return guessed ? undefined : optionPlan(scene, at(-0.2), value, fill);
  return planFor(candidate, fill, node.readOnly ? -0.1 : 0);
}

/** Whether any words but those of its choices stand with the group that a choice is in. */
function hasLabelledGroup(view: View, choice: Node): boolean {
  const group = closest(choice, (outer) => outer.text !== choice.text)?.parent;
  const isLabel = (node: Node): boolean =>
    node.worded === true && node.index < choice.index && !closest(node, ({ control }) => control);
  return choice.control === 'radio' && group !== undefined && subtree(view, group).some(isLabel);
}

/** "Lunch: Vegan" may be a radio button, a tab or a chip under the label Lunch. */
function groupPlans(scene: Scene, { target, value, manner, guessed }: SetIntent): Plan[] {
  if (target === '' || value === undefined || manner === 'type') return [];
  const clickable = clickables(scene);
  const want: Want = (inner) => {
    const wanted = clickable(inner);
    if (!wanted || wanted.node.hidden || isOneOf(wanted.node, INPUTS)) return undefined;
    const isChoice = isOneOf(wanted.node, TICKS) || isOnTop(wanted.node);
    return isChoice || (wanted.node.control && !guessed) ? { ...wanted, fit: isChoice ? 0 : -0.12 } : undefined;
  };
  const intent = { verb: 'click', target: value, manner: 'choose' } as const;
  const labelled = find(scene.view, value, want, { relation: 'in', phrase: target, guessed });
  // A row of tabs or of buttons that act as one often has no label at all.
  const isUnlabelled = ({ node, score }: Candidate): boolean =>
    score >= LIKENESS.sameButFillers - 0.12 && isOneOf(node, ['radio', 'tab']) && !hasLabelledGroup(scene.view, node);
  const unlabelled = guessed ? [] : find(scene.view, value, want).filter(isUnlabelled);
  return [...labelled, ...unlabelled.map((one) => ({ ...one, score: SURE + 0.1 }))].map((candidate) =>
    clickPlan(scene, candidate, intent),
  );
}

/** "Choose Settings from the account menu" opens that menu first. */
function menuPlans(scene: Scene, { target, value, manner, guessed }: SetIntent): Plan[] {
  if (target === '' || value === undefined || manner !== 'choose' || guessed) return [];
  const { meanings } = termsOf(target);
  const saysMenu = nounsIn(target, ['menu', 'dropdown']).length > 0;
  const isHiddenItem = [...nodesNamed(scene.view, value)].some(([node, { score }]) => node.hidden && score >= SURE);
  // A menu whose items are in the page already, and lack this one, is not worth opening.
  const mayOffer = (node: Node): boolean => isHiddenItem || !node.parent?.children.some(({ hidden }) => hidden);
  // On a phone's form a field is a row that opens a sheet of options.
  const isRow = ({ box, href, control }: Node, score: number): boolean =>
    score >= LIKENESS.synonym && box.width > 300 && !href && control !== 'link' && !isActionMeaning(meanings[0] ?? '');
  return (isIdle(target) ? [] : find(scene.view, target, clickables(scene)))
    .filter(({ node }) => mayOffer(node))
    .filter(({ node, via }) => via && isOneOf(node, ['button', 'link', 'clickable']) && !node.hidden && !node.previous)
    .filter(
      ({ node, score }) => node.expanded === false || (node.expanded === undefined && (saysMenu || isRow(node, score))),
    )
    .map((opener) =>
      followedBy(clickPlan(scene, { ...opener, score: Math.min(0.8, opener.score - 0.05) }, click(target)), [
        click(value),
      ]),
    );
}

export function planSet(scene: Scene, intent: SetIntent): Plan[] {
  // Of two cuts that both name the field, the longer name is the right one.
  const lengthBonus = intent.guessed ? intent.target.length * 0.002 : 0;
  const plans = fieldsFor(scene, intent).flatMap(
    (candidate) => valuePlan(scene, { ...candidate, score: candidate.score + lengthBonus }, intent) ?? [],
  );
  return [...plans, ...groupPlans(scene, intent), ...menuPlans(scene, intent)];
}

export function planClear(scene: Scene, target: string): Plan[] {
  const isImplied = target === '' || readReferences(target).some(({ pronoun }) => pronoun);
  return (isImplied ? impliedFields(scene, { manner: 'change' }) : find(scene.view, target, typable)).map((candidate) =>
    planFor(candidate, async () => acting({ type: 'clear', target: await targetOf(scene, candidate, 'type') })),
  );
}
