import type { ElementHandle } from 'playwright-core';
import { describeStep, describeTarget } from '../../../languages/describe';
import type { Step } from '../../../shared/step';
import { withTarget } from '../../../shared/step-parts';
import type { Target } from '../../../shared/target';
import { showText } from '../../../shared/text';
import { directTask, pointedClaim, pointedPlan } from '../../finder/direct';
import type { Task } from '../../finder/resolution';
import { unlessHung } from '../../live/deadline';
import { followSamples } from '../../live/variables/follow';
import { locate, locateAll } from '../../page/locate/locate';
import { readPointedVerb, readYesNo } from '../../parsing/commands/answers';
import type { Chat } from '../chat/chat';
import type { OpenTest } from '../test/open-test';

/** The step whose thing was not found, now on this element, or else what the tester chooses to do with it. */
export async function pointedTask(
  chat: Chat,
  { live, chatInstructor, rest }: OpenTest,
  element: ElementHandle<Element>,
): Promise<Task | undefined> {
  const { texts } = chat;
  const { overlay } = live.openSite;
  const missed = chatInstructor.takeMissed();
  if (missed) {
    rest.forget();
    return pointedPlan(missed, element);
  }
  const target = await unlessHung(locate(element, {}), chat.signal);
  await overlay.number([element]);
  const isField = await element.evaluate((one) => one.matches('input, textarea, [contenteditable=true]'));
  const choice = await chat.turns.ask({
    text: texts.pointing.whatToDo(describeTarget(target, chat.language)),
    quickReplies: [...texts.buttons.pointed, ...(isField ? texts.buttons.pointedField : [])],
    read: ({ text }) => {
      if (text === undefined) return undefined;
      return readPointedVerb(text) ?? pointedClaim(text, element) ?? (readYesNo(text) === false ? 'none' : undefined);
    },
  });
  overlay.clear();
  if (choice === 'none') return void chat.reply.say(chat.texts.nothingDone);
  if (!choice || 'resume' in choice) return choice;
  return directTask({ verb: choice.verb, element, value: choice.name }, showText(target.label));
}

async function targetFor({ action }: Step, element: ElementHandle<Element>, avoid: string[]): Promise<Target> {
  const reads = 'source' in action ? action.source.of : 'condition' in action ? action.condition.is : undefined;
  if (reads !== 'list' && reads !== 'count')
    return locate(element, { avoid, volatile: reads !== undefined && reads !== 'visible' });
  const { label } = await locate(element, { volatile: true });
  return locateAll(await element.$$('xpath=../*'), { label: showText(label) });
}

/** Has the tester point at the element that a step should use instead. */
export async function retarget(chat: Chat, { live: { list }, pointer, edits }: OpenTest, id: string): Promise<void> {
  const number = list.steps.findIndex((step) => step.id === id) + 1;
  const element = await pointer.ask({
    text: chat.texts.pointing.newTarget(number),
    read: (input) => input.element,
  });
  const step = list.step(id);
  if (!element || !step) return;
  const avoid = list.samples.filter(({ secret }) => !secret).map(({ value }) => value);
  const target = await unlessHung(targetFor(step, element, avoid), chat.signal);
  const changed = followSamples(
    { ...step, action: withTarget(step.action, target), outcome: undefined, untried: true, shared: undefined },
    list.samples,
  );
  await edits.track({ stepId: id }, () => list.replace(changed));
  chat.reply.say(chat.texts.pointing.retargeted(list.steps.indexOf(changed) + 1, describeStep(changed, chat.language)));
  chat.reply.offer(chat.texts.buttons.runAgain);
}
