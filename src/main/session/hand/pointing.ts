import type { ElementHandle } from 'playwright-core';
import { describeStep, describeTarget } from '../../../languages/describe';
import type { Step } from '../../../shared/step';
import { withTarget } from '../../../shared/step-texts';
import type { Target } from '../../../shared/target';
import { showText } from '../../../shared/text';
import { directTask, pointedPlan } from '../../finder/direct';
import { readPointedVerb } from '../../parsing/commands/answers';
import { locate, locateAll } from '../../page/locate/locate';
import type { Context } from '../context';
import { runAgenda } from '../message';
import type { ActiveRecording } from '../recording/active';
import { unlessHung } from '../recording/deadline';
import { followSamples } from '../variables/follow';

/** Resolves to the element that the tester clicks next, or to nothing when pointing is switched off. */
export async function point(context: Context, active: ActiveRecording): Promise<ElementHandle<Element> | undefined> {
  const pointer = new AbortController();
  active.pointer?.abort();
  active.pointer = pointer;
  const show = (isPointing: boolean): void => {
    if (active.pointer === pointer) active.isPointing = isPointing;
    context.publish();
  };
  try {
    return await active.openSite.capture.point(pointer.signal, () => show(true));
  } finally {
    show(false);
    if (active.pointer === pointer) active.pointer = undefined;
  }
}

/** Completes the step whose thing was not found, or else asks what to do with the element, and does it. */
export async function offerActions(
  context: Context,
  active: ActiveRecording,
  element: ElementHandle<Element>,
): Promise<void> {
  const { texts } = context;
  const { overlay } = active.openSite;
  const { missed } = active;
  active.missed = undefined;
  if (missed) {
    active.rest = undefined;
    return runAgenda(context, [pointedPlan(missed, element)]);
  }
  const target = await unlessHung(locate(element, {}), context.signal);
  await overlay.number([element]);
  const choice = await context.turns.ask({
    text: texts.pointing.whatToDo(describeTarget(target, context.language)),
    quickReplies: texts.buttons.pointed,
    read: ({ text }) => (text === undefined ? undefined : readPointedVerb(text)),
  });
  overlay.clear();
  if (!choice) return;
  const order = { verb: choice.verb, element, value: choice.name };
  await runAgenda(context, [directTask(order, showText(target.label))]);
}

async function targetFor({ action }: Step, element: ElementHandle<Element>, avoid: string[]): Promise<Target> {
  const reads = 'source' in action ? action.source.of : 'condition' in action ? action.condition.is : undefined;
  if (reads !== 'list' && reads !== 'count')
    return locate(element, { avoid, volatile: reads !== undefined && reads !== 'visible' });
  const { label } = await locate(element, { volatile: true });
  return locateAll(await element.$$('xpath=../*'), { label: showText(label) });
}

/** Has the tester point at the element that a step should use instead. */
export async function retarget(context: Context, active: ActiveRecording, id: string): Promise<void> {
  const { list } = active;
  const number = list.steps.findIndex((step) => step.id === id) + 1;
  const element = await context.askToPoint({
    text: context.texts.pointing.newTarget(number),
    read: (input) => input.element,
  });
  const step = list.step(id);
  if (!element || !step) return;
  const avoid = list.samples.filter(({ secret }) => !secret).map(({ value }) => value);
  const target = await unlessHung(targetFor(step, element, avoid), context.signal);
  const changed = followSamples(
    { ...step, action: withTarget(step.action, target), outcome: undefined, untried: true },
    list.samples,
  );
  list.replace(changed);
  context.reply.say(
    context.texts.pointing.retargeted(list.steps.indexOf(changed) + 1, describeStep(changed, context.language)),
  );
  context.reply.offer(context.texts.buttons.runAgain);
}
