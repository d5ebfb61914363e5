import type { Edit } from '../../shared/edit';
import type { Step } from '../../shared/step';
import { valueOf, valueVariable, variablesIn, withValue } from '../../shared/step-parts';
import { resolveText } from '../../shared/text';
import type { StepList } from '../live/step-list';
import { declare, prepareVariable } from '../live/variables/declare';
import { replaceVariable } from '../live/variables/follow';
import { readAddress } from '../parsing/commands/address';
import { variableName } from '../parsing/names';
import type { Chat } from './chat/chat';
import { LIMITS } from './limits';
import type { OpenState } from './state';
import type { OpenTest } from './test/open-test';

type StepEdit = Extract<Edit, { stepId: string }>;
type VariableEdit = Exclude<Edit, StepEdit>;

/** What was seen after the step as it was says nothing of the step as it is. */
const untried = (step: Step): Step => ({ ...step, outcome: undefined, untried: true });

/** It is no longer what its shared step says, so a change of that must not undo the edit. */
const edited = (step: Step): Step => ({ ...untried(step), shared: undefined });

function editVariable({ texts, reply }: Chat, { mode, test }: OpenState, { change, name, value }: VariableEdit): void {
  const { list } = test.live;
  const variable = list.variable(name);
  if (!variable) return void reply.fail(texts.edits.gone);
  if (variable.perRun) return void reply.fail(texts.checks.differsAtEachRun(name));
  if (change === 'default' && variable.secret) return void reply.fail(texts.variables.secretHasNoDefault);
  if (change === 'default') return list.setVariable({ ...variable, default: value });
  if (variable.secret) return list.secrets.set(name, value);
  if (value === variable.sample) return;
  list.setVariable({ ...variable, sample: value });
  if (mode !== 'replaying')
    list.rewrite((steps) => steps.map((step) => (variablesIn(step).has(name) ? untried(step) : step)));
}

function editValue(chat: Chat, now: OpenState, step: Step, value: string): void {
  const { list } = now.test.live;
  const name = valueVariable(step);
  if (name !== undefined && !list.variable(name)?.perRun)
    return editVariable(chat, now, { change: 'sample', name, value });
  if (value === valueOf(step)) return;
  const address = step.action.type === 'goto' ? readAddress(value.trim()) : { url: value };
  if ('problem' in address) chat.reply.fail(chat.texts.start.badAddress[address.problem]);
  else list.replace(edited(withValue(step, list.textOf(address.url))));
}

async function makeVariable(
  chat: Chat,
  { live: { list }, suggestName }: OpenTest,
  step: Step,
  words: string,
): Promise<void> {
  const sample = resolveText(valueOf(step) ?? '', list.values);
  const known = list.samples.find(({ name }) => name === variableName(words));
  // Naming a variable that exists means using it here too.
  if (known) {
    const changed = withValue({ ...step, shared: undefined }, list.textOf(`{${known.name}}`));
    return list.replace(known.value === sample ? changed : untried(changed));
  }
  list.replace(withValue({ ...step, shared: undefined }, sample));
  const origin = list.step(step.id);
  const declaration = await prepareVariable(list, { name: words || undefined, sample }, origin, suggestName);
  chat.reply.say(declare(list, declaration, chat.texts.variables, origin).join('\n'));
}

function move(list: StepList, step: Step, toIndex: number): void {
  if (list.steps.indexOf(step) === Math.min(toIndex, list.steps.length - 1)) return;
  list.replace(edited(step));
  list.move(step.id, toIndex);
}

async function editStep(chat: Chat, now: OpenState, edit: StepEdit): Promise<void> {
  const { list } = now.test.live;
  const { texts, reply } = chat;
  const step = list.step(edit.stepId);
  if (now.mode === 'replaying') return void reply.fail(texts.edits.notInReplay);
  if (!step) return void reply.fail(texts.edits.gone);
  if (edit.change === 'delete') return void list.remove(step.id);
  if (edit.change === 'move') return move(list, step, edit.toIndex);
  if (valueOf(step) === undefined) return void reply.fail(texts.edits.noValue);
  if (edit.change === 'value') return editValue(chat, now, step, edit.value);
  const read = list.variables.filter(({ name }) => variablesIn(step).has(name));
  if (read.some(({ secret }) => secret)) return void reply.fail(texts.edits.staysSecret);
  if (edit.change === 'makeVariable') return makeVariable(chat, now.test, step, edit.name.trim());
  if (edit.change === 'makeSecret') return now.test.makeSecret(step);
  const name = valueVariable(step);
  if (name !== undefined) list.replace(replaceVariable(step, name, list.values[name] ?? ''));
}

/** Makes a change from the step list. The page is not touched. */
export async function applyEdit(chat: Chat, now: OpenState, edit: Edit): Promise<void> {
  if ('value' in edit && (edit.value?.length ?? 0) > LIMITS.messageLength) {
    chat.reply.fail(chat.texts.tooLong(LIMITS.messageLength));
  } else if ('stepId' in edit) await now.test.edits.track({ stepId: edit.stepId }, () => editStep(chat, now, edit));
  else await now.test.edits.track({ name: edit.name }, () => editVariable(chat, now, edit));
}
