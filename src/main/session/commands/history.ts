import { describeStep } from '../../../languages/describe';
import type { Step } from '../../../shared/step';
import { fillsPassword, returnedName, valueVariable, variablesIn } from '../../../shared/step-parts';
import type { StepList } from '../../live/step-list';
import { replaceVariable } from '../../live/variables/follow';
import type { Chat } from '../chat/chat';
import type { OpenTest } from '../test/open-test';

function removeStep({ texts, reply, language }: Chat, list: StepList, step: Step): void {
  const removal = list.remove(step.id);
  if (!removal) return;
  const field = returnedName(step);
  const sentences = [
    texts.history.undone(removal.index + 1, describeStep(step, language)),
    ...removal.variables.map(({ name }) => texts.history.variableGone(name)),
    ...(field ? [texts.history.fieldGone(field)] : []),
  ];
  reply.say(texts.join(sentences));
}

export function undo(chat: Chat, list: StepList, count = 1): void {
  const { texts, reply } = chat;
  const steps = list.steps.slice(-count).reverse();
  if (steps.length === 0) return void reply.say(texts.history.nothingToUndo);
  for (const step of steps) removeStep(chat, list, step);
  reply.say(texts.history.pageUntouched).offer(texts.buttons.redo);
}

export function deleteStep(chat: Chat, list: StepList, number: number): void {
  const { texts, reply } = chat;
  const { steps } = list;
  const step = steps[number - 1];
  if (!step) return void reply.fail(texts.history.noSuchStep(number, steps.length));
  removeStep(chat, list, step);
  reply.say(texts.history.pageUntouched).offer(texts.buttons.redo);
}

export function redo({ texts, reply, language }: Chat, list: StepList): void {
  const restored = list.restore();
  if (!restored) return void reply.say(texts.history.nothingToRedo);
  const redone = texts.history.redone(restored.index + 1, describeStep(restored.step, language));
  reply.say(texts.join([redone, texts.history.pageUntouched]));
}

/** For a step that repeated a sample by chance: it goes back to the words that were typed. */
export function keepLiteral({ texts, reply, language }: Chat, list: StepList): void {
  const step = list.steps.at(-1);
  const read = list.samples.filter(({ name, secret }) => !secret && step && variablesIn(step).has(name));
  if (!step || read.length === 0) return void reply.say(texts.variables.nothingFollows);
  const literal = read.reduce((changed, { name, value }) => replaceVariable(changed, name, value), step);
  list.replace(literal);
  reply.say(texts.variables.keptLiteral(list.steps.length, describeStep(literal, language)));
}

export async function makePasswordsSecret(chat: Chat, test: OpenTest): Promise<void> {
  const { list } = test.live;
  const nextPlain = (): Step | undefined =>
    list.steps.find((step) => fillsPassword(step) && !list.variable(valueVariable(step))?.secret);
  if (!nextPlain()) chat.reply.say(chat.texts.secrets.noPassword);
  for (let step = nextPlain(); step; step = nextPlain()) {
    await test.makeSecret(step);
  }
}
