import { randomUUID } from 'node:crypto';
import type { Action } from '../../../shared/action';
import { describeStep } from '../../../languages/describe';
import type { Step } from '../../../shared/step';
import { variablesIn } from '../../../shared/step-texts';
import type { Values } from '../../../shared/text';
import type { VariableRequest } from '../../reader/step';
import type { Context } from '../context';
import { LIMITS } from '../limits';
import type { ActiveRecording, Agenda } from '../recording/active';
import { answerDialog } from '../recording/page-questions';
import { fillsPassword, valueVariable } from '../recording/step-value';
import { concealOutcome } from '../variables/conceal';
import { declare, prepareVariable } from '../variables/declare';
import { followSamples } from '../variables/follow';
import { freeName } from '../variables/free-name';
import { describeChanges } from './seen';

export interface Order {
  action: Action;
  variable?: VariableRequest;
  optional?: boolean;
  /** Variables that the tester wrote as `{name}`. */
  meant?: string[];
}

/** Performs a step in the page and records nothing. */
export async function performStep(
  context: Context,
  active: ActiveRecording,
  step: Step,
  { values = active.list.values, agenda, patient }: { values?: Values; agenda?: Agenda; patient?: boolean },
): Promise<Step> {
  const { driver, capture, overlay } = active.openSite;
  context.showActivity(describeStep(step, context.language));
  const performed = await capture.ignoring(() =>
    driver.perform(step, {
      values,
      patient,
      signal: context.signal,
      answerDialog: (dialog) => answerDialog(context, dialog, agenda),
      onActing: (locator) => void overlay.flash(locator),
    }),
  );
  active.seen = await concealOutcome(performed.outcome, active.list.secrets, driver.page);
  return { ...performed, outcome: active.seen };
}

function withFreeFieldName(action: Action, steps: Step[]): Action {
  if (action.type !== 'extract') return action;
  const taken = steps.flatMap((step) => (step.action.type === 'extract' ? [step.action.name] : []));
  return { ...action, name: freeName(action.name, taken) };
}

function showData(context: Context, { action, outcome }: Step): void {
  if (action.type !== 'extract' || outcome?.data === undefined) return;
  context.reply.addData(action.name, outcome.data);
}

function warnOfPassword(context: Context, active: ActiveRecording, step: Step): void {
  if (active.replay || !fillsPassword(step) || active.list.variable(valueVariable(step))?.secret) return;
  if (!active.hasWarnedOfPassword) context.reply.say(context.texts.secrets.typedInChat);
  active.hasWarnedOfPassword = true;
  context.reply.offer(context.texts.buttons.makeSecret);
}

/** Performs an action and, when that worked, records it and says what was seen. */
export async function performAndRecord(
  context: Context,
  active: ActiveRecording,
  order: Order,
  agenda?: Agenda,
): Promise<boolean> {
  const { list, seen: before } = active;
  if (list.steps.length >= LIMITS.steps) {
    context.reply.fail(context.texts.tooManySteps(LIMITS.steps));
    return false;
  }
  const action = withFreeFieldName(order.action, active.steps);
  const literal = { id: randomUUID(), action, language: context.language, ...(order.optional && { optional: true }) };
  const declaration = order.variable && (await prepareVariable(context, list, order.variable, literal));
  const known = list.samples
    .filter(({ name }) => name !== declaration?.sample.name)
    .map((sample) => ({ ...sample, isMeant: order.meant?.includes(sample.name) }));
  const samples = declaration ? [...known, declaration.sample] : known;
  const planned = followSamples(literal, samples);
  const values = Object.fromEntries(samples.map(({ name, value }) => [name, value]));
  let step: Step;
  try {
    // The answer to a prompt is known only afterwards, and may repeat a sample too.
    step = await performStep(context, active, planned, { values, agenda });
    if (step.signals?.dialogs) step = followSamples(step, samples);
  } catch (failure) {
    context.signal.throwIfAborted();
    context.explain(failure, literal);
    return false;
  }
  const { texts, reply } = context;
  list.add(step);
  const description = describeStep(step, context.language);
  const sentences = [
    step.outcome?.skipped ? texts.skipped(description) : texts.did(description),
    ...describeChanges(step, before, texts),
  ];
  reply.say(texts.join(sentences), 'done');
  showData(context, step);
  const followed = known.filter(({ name, isMeant }) => !isMeant && variablesIn(step).has(name));
  for (const { name, value, secret } of followed) reply.say(texts.variables.follows(name, secret ? undefined : value));
  if (followed.some(({ secret }) => !secret) && !active.replay) reply.offer(texts.buttons.keepLiteral);
  if (declaration) declare(context, list, declaration, step);
  warnOfPassword(context, active, step);
  await context.commit();
  return true;
}
