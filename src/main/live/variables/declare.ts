import type { Texts } from '../../../languages/texts';
import { parametersOf, type Variable } from '../../../shared/recording';
import type { Step } from '../../../shared/step';
import { hasCondition, targetOf, valueOf, valueVariable, variablesIn } from '../../../shared/step-parts';
import { showText } from '../../../shared/text';
import { freeName, variableName } from '../../parsing/names';
import type { VariableRequest } from '../../reader/step';
import type { StepList } from '../step-list';
import { followSamples, isCommon, replaceVariable, type Sample } from './follow';

/** A variable that is about to be made. */
export interface Declaration {
  variable: Variable;
  sample: Sample;
  /** The name that was asked for, when another value has it already. */
  takenName?: string;
}

/** Suggests a name for words that cannot be translated here. */
export type SuggestName = (words: string) => Promise<string | undefined>;

type VariableTexts = Texts['chat']['variables'];

/** What was done about a variable, or why nothing was, in sentences for the tester. */
interface Declared {
  is: 'noted' | 'refused';
  notes: string[];
}

const UNKNOWN_NAME = 'value';

const labelOf = (step: Step | undefined): string => showText((step && targetOf(step.action)?.label) ?? '');

/** What the step really used wins over the tester's spelling of it: a date as the field wants it, an option as listed. */
function sampleIn(step: Step | undefined, asked: string | undefined): string {
  const used = step && (valueOf(step) ?? targetOf(step.action)?.label);
  if (
    typeof used !== 'string' ||
    (asked && JSON.stringify(step?.action).includes(JSON.stringify(asked).slice(1, -1)))
  ) {
    return asked ?? '';
  }
  return used;
}

async function nameFor(words: string[], suggest?: SuggestName): Promise<string> {
  const name = words.map((text) => variableName(text, UNKNOWN_NAME)).find((found) => found !== UNKNOWN_NAME);
  if (name !== undefined || words[0] === undefined) return name ?? UNKNOWN_NAME;
  return (words[0] === UNKNOWN_NAME ? undefined : await suggest?.(words[0])) ?? UNKNOWN_NAME;
}

export async function prepareVariable(
  list: StepList,
  request: VariableRequest,
  step: Step | undefined,
  suggest?: SuggestName,
): Promise<Declaration> {
  const value = sampleIn(step, request.sample);
  const words = [request.name, request.field, labelOf(step)].filter((text): text is string => Boolean(text));
  const wanted = await nameFor(words, suggest);
  const namesake = list.samples.find(({ name }) => name === wanted);
  const isFree = !namesake?.perRun && (namesake?.value === value || (!namesake?.secret && !list.isRead(wanted)));
  const name = isFree ? wanted : freeName(wanted, list.variableNames);
  const known = namesake?.value === value ? list.variable(name) : undefined;
  const variable = known ?? { name, description: labelOf(step) || (request.field ?? name), sample: value };
  return {
    variable: request.sampleIsDefault && !variable.secret ? { ...variable, default: value } : variable,
    sample: { name, value, isMeant: true },
    ...(!isFree && { takenName: wanted }),
  };
}

/** Adds the variable, lets the other steps that hold its sample follow it, and gives the sentences that say so. */
export function declare(list: StepList, declaration: Declaration, texts: VariableTexts, origin?: Step): string[] {
  const { variable, sample, takenName } = declaration;
  const followers: number[] = [];
  list.setVariable(variable);
  list.forgetRemovals();
  const originIndex = list.steps.findIndex(({ id }) => id === origin?.id);
  list.rewrite((steps) =>
    steps.map((step, index) => {
      const isOrigin = index === originIndex;
      const isChance = isCommon(sample.value) && (originIndex < 0 || index < originIndex);
      if (isChance || variablesIn(step).has(variable.name)) return step;
      const followed = followSamples(step, [{ ...sample, isMeant: isOrigin }]);
      if (followed !== step && !isOrigin) followers.push(index + 1);
      return followed;
    }),
  );
  return [
    ...(takenName ? [texts.renamed(takenName, variable.name)] : []),
    texts.made(variable.name, sample.value, variable.default !== undefined),
    ...(followers.length > 0 ? [texts.othersFollow(followers, variable.name)] : []),
    ...(list.isRead(variable.name) ? [] : [texts.unused(sample.value)]),
  ];
}

function findOrigin(list: StepList, { sample, field }: VariableRequest): Step | undefined {
  const { values } = list;
  const shown = (step: Step): string | undefined => {
    const value = valueOf(step);
    return typeof value === 'string' ? value : values[valueVariable(step) ?? ''];
  };
  const valued = list.steps.filter((step) => shown(step) !== undefined);
  // A value that was put into the page is likelier to be meant than one that a later check expects.
  const entered = valued.filter((step) => !hasCondition(step));
  if (sample !== undefined) return [...valued, ...entered].findLast((step) => shown(step) === sample);
  const fieldName = field === undefined ? UNKNOWN_NAME : variableName(field, UNKNOWN_NAME);
  const isField = (step: Step): boolean =>
    (field !== undefined && labelOf(step).toLowerCase().includes(field.toLowerCase())) ||
    (fieldName !== UNKNOWN_NAME && variableName(labelOf(step)) === fieldName);
  return entered.findLast(isField) ?? entered.at(-1) ?? valued.at(-1);
}

function rename(list: StepList, oldName: string, words: string, texts: VariableTexts): string {
  const others = list.variableNames.filter((name) => name !== oldName);
  const name = freeName(variableName(words), others);
  const [variable, secret] = [list.variable(oldName), list.secrets.get(oldName)];
  if (variable?.secret && secret !== undefined) list.secrets.set(name, secret);
  list.rewrite((steps) => steps.map((step) => replaceVariable(step, oldName, { variable: name })));
  if (variable) list.setVariable({ ...variable, name }, oldName);
  list.forgetRemovals();
  return texts.nowCalled(oldName, name);
}

function makeDefault(list: StepList, variable: Variable | undefined, texts: VariableTexts): Declared {
  if (variable?.sample === undefined)
    return { is: 'refused', notes: [variable ? texts.secretHasNoDefault : texts.noneYet] };
  list.setVariable({ ...variable, default: variable.sample });
  return { is: 'noted', notes: [texts.defaulted(variable.name, variable.sample)] };
}

/** Makes a variable of a value that a step has already used. */
export async function declareAfterwards(
  list: StepList,
  request: VariableRequest,
  texts: VariableTexts,
  suggest?: SuggestName,
): Promise<Declared> {
  const { name, field, sample, sampleIsDefault } = request;
  const named = list.variable(name);
  if (sampleIsDefault && sample === undefined && (named || (name ?? field) === undefined)) {
    return makeDefault(list, named ?? parametersOf(list).at(-1), texts);
  }
  const origin = findOrigin(list, request);
  const existing = list.variable(origin && valueVariable(origin));
  if (existing?.perRun) return { is: 'noted', notes: [texts.already(existing.name)] };
  if (existing) {
    const { is, notes }: Declared = sampleIsDefault ? makeDefault(list, existing, texts) : { is: 'noted', notes: [] };
    if (name && variableName(name) !== existing.name && !list.isReserved(existing.name))
      notes.push(rename(list, existing.name, name, texts));
    return { is, notes: notes.length > 0 ? notes : [texts.already(existing.name)] };
  }
  if (!origin && sample === undefined) return { is: 'refused', notes: [texts.noValue] };
  return { is: 'noted', notes: declare(list, await prepareVariable(list, request, origin, suggest), texts, origin) };
}
