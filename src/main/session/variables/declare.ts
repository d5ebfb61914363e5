import type { Variable } from '../../../shared/recording';
import type { Step } from '../../../shared/step';
import { targetOf, variablesIn } from '../../../shared/step-texts';
import { showText } from '../../../shared/text';
import type { VariableRequest } from '../../reader/step';
import { variableName } from '../../parsing/names';
import type { Context } from '../context';
import type { StepList } from '../recording/step-list';
import { valueOf, valueVariable } from '../recording/step-value';
import { followSamples, isCommon, replaceVariable, type Sample } from './follow';
import { freeName } from './free-name';

/** A variable that is about to be made. */
export interface Declaration {
  variable: Variable;
  sample: Sample;
  /** The name that was asked for, when another value has it already. */
  takenName?: string;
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

async function nameFor(context: Context, words: string[]): Promise<string> {
  const name = words.map((text) => variableName(text, UNKNOWN_NAME)).find((found) => found !== UNKNOWN_NAME);
  if (name !== undefined || words[0] === undefined) return name ?? UNKNOWN_NAME;
  const claude = words[0] === UNKNOWN_NAME ? undefined : await context.options.claude();
  const suggested = await claude?.nameVariable(words[0], context.signal);
  if (suggested) context.reply.attach({ usedClaude: true });
  return suggested ?? UNKNOWN_NAME;
}

export async function prepareVariable(
  context: Context,
  list: StepList,
  request: VariableRequest,
  step: Step | undefined,
): Promise<Declaration> {
  const value = sampleIn(step, request.sample);
  const words = [request.name, request.field, labelOf(step)].filter((text): text is string => Boolean(text));
  const wanted = await nameFor(context, words);
  const namesake = list.samples.find(({ name }) => name === wanted);
  const isFree = namesake?.value === value || (!namesake?.secret && !list.isRead(wanted));
  const name = isFree ? wanted : freeName(wanted, list.variableNames);
  const known = namesake?.value === value ? list.variable(name) : undefined;
  const variable = known ?? { name, description: labelOf(step) || (request.field ?? name), sample: value };
  return {
    variable: request.sampleIsDefault && !variable.secret ? { ...variable, default: value } : variable,
    sample: { name, value, isMeant: true },
    ...(!isFree && { takenName: wanted }),
  };
}

/** Adds the variable, lets the other steps that hold its sample follow it, and says so. */
export function declare(context: Context, list: StepList, declaration: Declaration, origin?: Step): void {
  const { variable, sample, takenName } = declaration;
  const texts = context.texts.variables;
  const followers: number[] = [];
  list.setVariable(variable);
  list.forgetRemovals();
  const originIndex = list.steps.findIndex(({ id }) => id === origin?.id);
  list.steps = list.steps.map((step, index) => {
    const isOrigin = index === originIndex;
    const isChance = isCommon(sample.value) && (originIndex < 0 || index < originIndex);
    if (isChance || variablesIn(step).has(variable.name)) return step;
    const followed = followSamples(step, [{ ...sample, isMeant: isOrigin }]);
    if (followed !== step && !isOrigin) followers.push(index + 1);
    return followed;
  });
  if (takenName) context.reply.say(texts.renamed(takenName, variable.name));
  context.reply.say(texts.made(variable.name, sample.value, variable.default !== undefined));
  if (followers.length > 0) context.reply.say(texts.othersFollow(followers, variable.name));
  if (!list.isRead(variable.name)) context.reply.say(texts.unused(sample.value));
}

function findOrigin(list: StepList, { sample, field }: VariableRequest): Step | undefined {
  const { values } = list;
  const shown = (step: Step): string | undefined => {
    const value = valueOf(step);
    return typeof value === 'string' ? value : values[valueVariable(step) ?? ''];
  };
  const valued = list.steps.filter((step) => shown(step) !== undefined);
  // A value that was put into the page is likelier to be meant than one that a later check expects.
  const entered = valued.filter(({ action }) => action.type !== 'check' && action.type !== 'wait');
  if (sample !== undefined) return [...valued, ...entered].findLast((step) => shown(step) === sample);
  const fieldName = field === undefined ? UNKNOWN_NAME : variableName(field, UNKNOWN_NAME);
  const isField = (step: Step): boolean =>
    (field !== undefined && labelOf(step).toLowerCase().includes(field.toLowerCase())) ||
    (fieldName !== UNKNOWN_NAME && variableName(labelOf(step)) === fieldName);
  return entered.findLast(isField) ?? entered.at(-1) ?? valued.at(-1);
}

function rename(context: Context, list: StepList, variable: Variable, words: string): void {
  const others = list.variableNames.filter((name) => name !== variable.name);
  const name = freeName(variableName(words), others);
  const secret = list.secrets.get(variable.name);
  if (variable.secret && secret !== undefined) list.secrets.set(name, secret);
  list.steps = list.steps.map((step) => replaceVariable(step, variable.name, { variable: name }));
  list.variables = list.variables.map((other) => (other.name === variable.name ? { ...other, name } : other));
  list.forgetRemovals();
  context.reply.say(context.texts.variables.nowCalled(variable.name, name));
}

function makeDefault(context: Context, list: StepList, variable: Variable | undefined): void {
  const texts = context.texts.variables;
  if (!variable) context.reply.fail(texts.noneYet);
  else if (variable.sample === undefined) context.reply.fail(texts.secretHasNoDefault);
  else {
    list.setVariable({ ...variable, default: variable.sample });
    context.reply.say(texts.defaulted(variable.name, variable.sample));
  }
}

/** Makes a variable of a value that a step has already used. */
export async function declareAfterwards(context: Context, list: StepList, request: VariableRequest): Promise<void> {
  const { name, field, sample, sampleIsDefault } = request;
  const named = list.variable(name);
  if (sampleIsDefault && sample === undefined && (named || (name ?? field) === undefined)) {
    return makeDefault(context, list, named ?? list.variables.at(-1));
  }
  const origin = findOrigin(list, request);
  const existing = list.variable(origin && valueVariable(origin));
  if (existing) {
    if (sampleIsDefault) makeDefault(context, list, existing);
    if (name && variableName(name) !== existing.name) rename(context, list, existing, name);
    else if (!sampleIsDefault) context.reply.say(context.texts.variables.already(existing.name));
    return;
  }
  if (!origin && sample === undefined) return void context.reply.fail(context.texts.variables.noValue);
  declare(context, list, await prepareVariable(context, list, request, origin), origin);
}
