import { describeStep } from '../../../languages/describe';
import type { Step } from '../../../shared/step';
import { variablesIn } from '../../../shared/step-texts';
import type { Context } from '../context';
import type { ActiveRecording } from '../recording/active';
import { fillsPassword, valueVariable } from '../recording/step-value';
import { replaceVariable } from '../variables/follow';
import { makeSecret } from '../variables/make-secret';

function removeStep({ texts, reply, language }: Context, { list }: ActiveRecording, step: Step): void {
  const removal = list.remove(step.id);
  if (!removal) return;
  const sentences = [
    texts.history.undone(removal.index + 1, describeStep(step, language)),
    ...removal.variables.map(({ name }) => texts.history.variableGone(name)),
    ...(step.action.type === 'extract' ? [texts.history.fieldGone(step.action.name)] : []),
  ];
  reply.say(texts.join(sentences));
}

export function undo(context: Context, active: ActiveRecording, count = 1): void {
  const { texts, reply } = context;
  const steps = active.list.steps.slice(-count).reverse();
  if (steps.length === 0) return void reply.say(texts.history.nothingToUndo);
  for (const step of steps) removeStep(context, active, step);
  reply.say(texts.history.pageUntouched).offer(texts.buttons.redo);
}

export function deleteStep(context: Context, active: ActiveRecording, number: number): void {
  const { texts, reply } = context;
  const { steps } = active.list;
  if (active.replay) return void reply.fail(texts.edits.notInReplay);
  const step = steps[number - 1];
  if (!step) return void reply.fail(texts.history.noSuchStep(number, steps.length));
  removeStep(context, active, step);
  reply.say(texts.history.pageUntouched).offer(texts.buttons.redo);
}

export function redo({ texts, reply, language }: Context, { list }: ActiveRecording): void {
  const restored = list.restore();
  if (!restored) return void reply.say(texts.history.nothingToRedo);
  const redone = texts.history.redone(restored.index + 1, describeStep(restored.step, language));
  reply.say(texts.join([redone, texts.history.pageUntouched]));
}

/** For a step that repeated a sample by chance: it goes back to the words that were typed. */
export function keepLiteral({ texts, reply, language }: Context, { list }: ActiveRecording): void {
  const step = list.steps.at(-1);
  const read = list.samples.filter(({ name, secret }) => !secret && step && variablesIn(step).has(name));
  if (!step || read.length === 0) return void reply.say(texts.variables.nothingFollows);
  const literal = read.reduce((changed, { name, value }) => replaceVariable(changed, name, value), step);
  list.replace(literal);
  reply.say(texts.variables.keptLiteral(list.steps.length, describeStep(literal, language)));
}

export async function makePasswordsSecret(context: Context, active: ActiveRecording): Promise<void> {
  const { list } = active;
  const nextPlain = (): Step | undefined =>
    list.steps.find((step) => fillsPassword(step) && !list.variable(valueVariable(step))?.secret);
  if (!nextPlain()) context.reply.say(context.texts.secrets.noPassword);
  for (let step = nextPlain(); step; step = nextPlain()) {
    context.reply.say(context.texts.secrets.made(await makeSecret(context, active, step)));
  }
}
