import { describeStep } from '../../../languages/describe';
import type { Step } from '../../../shared/step';
import { fillsPassword, returnedName, valueVariable, variablesIn } from '../../../shared/step-parts';
import type { StepList } from '../../live/step-list';
import { replaceVariable } from '../../live/variables/follow';
import type { Chat } from '../chat/chat';
import type { Edited } from '../test/edit-history';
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

/** Says `news`, and how the edited step or variable stands now. */
function showEdited({ texts, reply, language }: Chat, list: StepList, news: string, edited: Edited): void {
  const { history } = texts;
  const step = 'stepId' in edited ? list.step(edited.stepId) : undefined;
  const variable = list.variable('name' in edited ? edited.name : step && valueVariable(step));
  const sentences = [
    news,
    ...(step ? [history.stepIs(list.steps.indexOf(step) + 1, describeStep(step, language))] : []),
    ...(variable?.sample === undefined ? [] : [history.variableIs(variable.name, variable.sample, variable.default)]),
  ];
  reply.say(texts.join(sentences));
}

/** Without a `count` of steps, an edit that has just been made is what the tester means. */
export function undo(chat: Chat, { live: { list }, edits }: OpenTest, count?: number): void {
  const { texts, reply } = chat;
  const edited = count === undefined ? edits.undo() : undefined;
  if (edited === 'secret') return void reply.say(texts.history.secretStays).offer(texts.buttons.undo);
  if (edited) {
    showEdited(chat, list, texts.history.editUndone, edited);
    return void reply.offer(texts.buttons.redo);
  }
  const steps = list.steps.slice(-(count ?? 1)).reverse();
  if (steps.length === 0) return void reply.say(texts.history.nothingToUndo);
  for (const step of steps) removeStep(chat, list, step);
  reply.say(texts.history.pageUntouched).offer(texts.buttons.redo);
}

export async function deleteStep(chat: Chat, { live: { list }, edits }: OpenTest, number: number): Promise<void> {
  const { texts, reply } = chat;
  const { steps } = list;
  const step = steps[number - 1];
  if (!step) return void reply.fail(texts.history.noSuchStep(number, steps.length));
  await edits.track({ stepId: step.id }, () => removeStep(chat, list, step));
  reply.say(texts.history.pageUntouched).offer(texts.buttons.redo);
}

export function redo(chat: Chat, { live: { list }, edits }: OpenTest): void {
  const { texts, reply, language } = chat;
  const edited = edits.redo();
  if (edited) return showEdited(chat, list, texts.history.editRedone, edited);
  const restored = list.restore();
  if (!restored) return void reply.say(texts.history.nothingToRedo);
  const redone = texts.history.redone(restored.index + 1, describeStep(restored.step, language));
  reply.say(texts.join([redone, texts.history.pageUntouched]));
}

/** For a step that repeated a sample by chance: it goes back to the words that were typed. */
export async function keepLiteral(
  { texts, reply, language }: Chat,
  { live: { list }, edits }: OpenTest,
): Promise<void> {
  const step = list.steps.at(-1);
  const read = list.samples.filter(({ name, secret }) => !secret && step && variablesIn(step).has(name));
  if (!step || read.length === 0) return void reply.say(texts.variables.nothingFollows);
  const literal = read.reduce((changed, { name, value }) => replaceVariable(changed, name, value), step);
  await edits.track({ stepId: step.id }, () => list.replace(literal));
  reply.say(texts.variables.keptLiteral(list.steps.length, describeStep(literal, language)));
}

export async function makePasswordsSecret(chat: Chat, test: OpenTest): Promise<void> {
  const { list } = test.live;
  const nextPlain = (): Step | undefined =>
    list.steps.find((step) => fillsPassword(step) && !list.variable(valueVariable(step))?.secret);
  if (!nextPlain()) chat.reply.say(chat.texts.secrets.noPassword);
  for (let step = nextPlain(); step; step = nextPlain()) {
    await test.edits.track({ stepId: step.id }, () => test.makeSecret(step));
  }
}
