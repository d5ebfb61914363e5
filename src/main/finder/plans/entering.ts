// Plans that give a field a value.
import os from 'node:os';
import path from 'node:path';
import { isThingMeaning, termsOf } from '../../../shared/vocabulary/terms';
import type { SetIntent } from '../../language/intent';
import { splitNoun } from '../../language/nouns';
import { readReferences } from '../../language/reference';
import type { Resolution } from '../resolution';
import { leaders, SURE, type Candidate, type Want } from '../search/candidate';
import { find } from '../search/find';
import { spokenName } from '../search/naming';
import { LIKENESS, likeness } from '../search/similarity';
import { closest, closestArea, gap, onOneLine, subtree, type Node } from '../view/view';
import { optionPlan, optionsNamed } from './choosing';
import { enterDate, isDateField } from './dates';
import { acting, fixedPlan, followedBy, planFor, targetOf, type Plan, type Scene } from './plan';
import { clickPlan } from './pointer';
import { clickables, controls, INPUTS, isOneOf, isOnTop, TICKS } from './wants';

const ON = /^(?:on|yes|true|checked|ticked|enabled|开启?|打开|是|启用|勾选|选中)$/i;
const OFF = /^(?:off|no|false|unchecked|unticked|disabled|关闭?|否|禁用|停用|不勾选)$/i;
const typable = controls('field');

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
    return planFor(candidate, async () =>
      acting({ type: 'setChecked', target: await targetOf(scene, candidate, 'click'), checked: ON.test(value) }),
    );
  }
  if (node.control === 'file') return uploadPlan(scene, candidate, [value]);
  if (isDateField(node, value)) return planFor(candidate, () => enterDate(scene, candidate, value, intent));
  if (node.options) {
    const isOffered = optionsNamed(value, node.options).length > 0;
    if (!isOffered && guessed) return undefined;
    return optionPlan(scene, at(isOffered ? (manner === 'type' ? -0.03 : 0.05) : -0.15), value);
  }
  if (node.control === 'dropdown') return optionPlan(scene, at(manner === 'type' ? -0.08 : 0), value);
  const fill = async (): Promise<Resolution> =>
    acting({ type: 'fill', target: await targetOf(scene, candidate, 'type'), value });
  if (node.suggests && manner !== 'type')
    return optionPlan(scene, candidate, value, manner === 'change' ? fill : undefined);
  if (manner === 'choose') return guessed ? undefined : optionPlan(scene, at(-0.2), value, fill);
  return planFor(candidate, fill, node.readOnly ? -0.1 : 0);
}

/** A guess must not cut "phone | number 555" or "name | field" apart. */
function isCleanCut(target: string, value: string): boolean {
  const own = termsOf(target).meanings;
  const together = termsOf(`${target} ${value}`).meanings;
  const [firstWord = ''] = /^(?:\w+|输入框|\p{Script=Han})/u.exec(value) ?? [];
  const continuesName = splitNoun(firstWord).some(
    ({ noun, name }) => name === '' && ['field', 'textbox', 'box', 'dropdown'].includes(noun),
  );
  return (
    own.every((meaning, index) => together[index] === meaning) &&
    !continuesName &&
    !/^(?:in|into|to|as|with|for|is|from|on|为|是|到|[:：=])$/i.test(firstWord || value.charAt(0))
  );
}

/** With no field named: the one with the cursor, the one that just appeared, or the only one. */
function impliedFields({ view, context }: Scene, intent: Pick<SetIntent, 'manner'>): Candidate[] {
  const fields = view.nodes.filter(
    (node) => node.control === 'field' && !node.behind && !node.disabled && !node.readOnly,
  );
  const fresh = fields.filter((node) => node.fresh);
  const scoreOf = (node: Node): number => {
    const justFilled = context.previous?.type === 'fill' && node.previous && node.filled;
    if (intent.manner === 'change' ? (node.focused ?? node.previous) : node.focused && !justFilled)
      return node.focused ? 0.8 : 0.72;
    if (fields.length === 1 || (fresh.length === 1 && node.fresh)) return 0.7;
    return node.filled ? 0.5 : 0.55;
  };
  return fields.map((node) => ({ node, score: scoreOf(node) }));
}

function fieldsFor(scene: Scene, intent: SetIntent): Candidate[] {
  const { target, value = '', from, guessed } = intent;
  const named = target === '' ? [] : find(scene.view, target, controls(...INPUTS, 'checkbox', 'switch'));
  if (from !== undefined) {
    const holding = scene.view.nodes.filter(
      (node) => isOneOf(node, INPUTS) && !node.behind && likeness(from, node.value ?? node.text) === LIKENESS.same,
    );
    const byName = (node: Node): number => named.find((candidate) => candidate.node === node)?.score ?? 0;
    return [...named, ...holding.map((node) => ({ node, score: Math.max(0.85, byName(node) + 0.1) }))];
  }
  if (guessed)
    return isCleanCut(target, value)
      ? named.filter(({ score, via }) => score >= LIKENESS.nearMeaning && via !== undefined)
      : [];
  if (target !== '') return named;
  // "Enter phone number 555-0142" names a field, though the page may have none such.
  const { meanings } = termsOf(value);
  const namesField =
    meanings.length > 1 && isThingMeaning(meanings[0] ?? '') && /\p{L}[ :：]*[\d@]|\p{Script=Han} ?\w/u.test(value);
  return impliedFields(scene, intent).map((candidate) => ({
    ...candidate,
    score: candidate.score - (namesField ? 0.3 : 0),
  }));
}

/** "Lunch: Vegan" may be a radio button, a tab or a chip under the label Lunch. */
function groupPlans(scene: Scene, { target, value, manner, guessed }: SetIntent): Plan[] {
  if (target === '' || value === undefined || manner === 'type') return [];
  const click = clickables(scene);
  const want: Want = (inner) => {
    const wanted = click(inner);
    if (!wanted || wanted.node.hidden || isOneOf(wanted.node, INPUTS)) return undefined;
    const isChoice = isOneOf(wanted.node, TICKS) || isOnTop(wanted.node);
    return isChoice || (wanted.node.control && !guessed) ? { ...wanted, fit: isChoice ? 0 : -0.12 } : undefined;
  };
  const intent = { verb: 'click', target: value, manner: 'choose' } as const;
  return find(scene.view, value, want, { relation: 'in', phrase: target, guessed }).map((candidate) =>
    clickPlan(scene, candidate, intent),
  );
}

export function planSet(scene: Scene, intent: SetIntent): Plan[] {
  // Of two cuts that both name the field, the longer name is the right one.
  const lengthBonus = intent.guessed ? intent.target.length * 0.002 : 0;
  const plans = fieldsFor(scene, intent).flatMap(
    (candidate) => valuePlan(scene, { ...candidate, score: candidate.score + lengthBonus }, intent) ?? [],
  );
  return [...plans, ...groupPlans(scene, intent)];
}

export function planClear(scene: Scene, target: string): Plan[] {
  const isImplied = target === '' || readReferences(target).some(({ pronoun }) => pronoun);
  return (isImplied ? impliedFields(scene, { manner: 'change' }) : find(scene.view, target, typable)).map((candidate) =>
    planFor(candidate, async () => acting({ type: 'clear', target: await targetOf(scene, candidate, 'type') })),
  );
}

function searchButton(scene: Scene, box: Node): Candidate | undefined {
  const buttons = find(scene.view, 'search', clickables(scene));
  const form = closestArea(box, 'form');
  const isWithIt = (node: Node): boolean =>
    form ? closestArea(node, 'form') === form : onOneLine(box, node) && gap(box, node) < 200;
  return buttons.find(
    ({ node, score }) =>
      score >= SURE && !node.hidden && isOneOf(node, ['button', 'clickable', 'link']) && isWithIt(node),
  );
}

export function planSearch(scene: Scene, value: string): Plan[] {
  const { view } = scene;
  const fields = view.nodes.filter((node) => typable(node)?.node === node);
  const named = [
    ...find(view, 'search', typable),
    ...find(view, 'filter', typable).map((one) => ({ ...one, score: one.score - 0.1 })),
  ];
  const byKind = fields
    .filter((node) => node.inputType === 'search' || (fields.length < 12 && searchButton(scene, node)))
    .map((node) => ({ node, score: 0.85 }));
  return [...named, ...byKind].map((candidate) => {
    const { node } = candidate;
    const plan = planFor(candidate, async () =>
      acting({ type: 'fill', target: await targetOf(scene, candidate, 'type'), value }),
    );
    const filtersAsTyped =
      !closestArea(node, 'form') && !searchButton(scene, node) && (node.inputType === 'search' || node.suggests);
    return filtersAsTyped ? plan : followedBy(plan, [{ verb: 'submitSearch' }]);
  });
}

export function planSubmitSearch(scene: Scene): Plan[] {
  const box = scene.view.nodes.findLast(({ previous }) => previous);
  const button = box && searchButton(scene, box);
  return [
    button
      ? clickPlan(scene, { ...button, score: 1 }, { verb: 'submitSearch' })
      : fixedPlan(1, acting({ type: 'press', keys: 'Enter' })),
  ];
}

function uploadPlan(scene: Scene, candidate: Candidate, files: string[]): Plan {
  const absolute = files.map((file) => path.resolve(os.homedir(), file.replace(/^~[/\\]/, '')));
  return planFor(candidate, async () =>
    acting({ type: 'upload', target: await targetOf(scene, candidate, 'type'), files: absolute }),
  );
}

export function planUpload(scene: Scene, target: string, files: string[]): Plan[] {
  const { view } = scene;
  if (!files.every((file) => /\.\w{1,8}$|^[~/]/.test(file))) return [];
  const inputs = controls('file');
  const openers = (within?: string): Candidate[] =>
    ['upload', 'browse', 'attach']
      .flatMap((word) =>
        find(view, word, clickables(scene), within ? { relation: 'in', phrase: within, guessed: true } : undefined),
      )
      .filter(({ node }) => closest(node, ({ control }) => control) && !node.hidden);
  const all = view.nodes.filter((node) => inputs(node)).map((node) => ({ node, score: 1 }));
  const unnamed = all.length > 0 ? all : leaders(openers());
  const candidates =
    target === ''
      ? unnamed
      : [
          ...find(view, target, inputs),
          ...openers(target),
          ...find(view, target, clickables(scene))
            .filter(({ node }) => node.control && !subtree(view, node).some(({ href }) => href))
            .map((one) => ({ ...one, score: one.score - 0.1 })),
        ];
  return candidates.map((candidate) => uploadPlan(scene, candidate, files));
}
