import { randomUUID } from 'node:crypto';
import type { Page } from 'playwright-core';
import type { Action } from '../../../shared/action';
import { describeStep } from '../../../languages/describe';
import type { RequestOf } from '../../../shared/ipc';
import type { Step } from '../../../shared/step';
import { readAddress } from '../../parsing/commands/address';
import { restart } from '../commands/start';
import type { Context } from '../context';
import { performAndRecord, performStep } from '../instructions/perform';
import type { ActiveRecording } from '../recording/active';
import { compareInstead } from '../replaying/run';
import { followSamples } from '../variables/follow';

export type Move = RequestOf<'browse'>;

async function performUnrecorded(context: Context, active: ActiveRecording, action: Action): Promise<void> {
  const { texts, reply, language } = context;
  const { list } = active;
  const planned: Step = followSamples({ id: randomUUID(), action, language }, list.samples);
  try {
    const step = await performStep(context, active, planned, {});
    list.isRearranged = true;
    reply.say(texts.join([texts.did(describeStep(step)), texts.toolbar.notRecorded]));
    if (active.replay || active.savesLogin !== undefined) return;
    active.unrecorded = { step, after: list.steps.at(-1)?.id };
    reply.offer(texts.buttons.keepStep);
  } catch (failure) {
    context.explain(failure, planned);
  }
}

/** Back, reload and the address field are the tester's own doing: steps only while their clicks are recorded. */
export async function browse(context: Context, active: ActiveRecording, move: Move): Promise<void> {
  const address = move.type === 'goto' ? readAddress(move.url.trim()) : undefined;
  if (address && 'problem' in address) return void context.reply.fail(context.texts.start.badAddress[address.problem]);
  if (active.hasNeverOpened) return restart(context, active, address?.url);
  const action: Action = move.type === 'goto' ? { ...move, ...address } : move;
  if (active.capturing) await performAndRecord(context, active, { action });
  else await performUnrecorded(context, active, action);
}

/** Makes a step of the move that was just made with the toolbar. */
export function keepStep({ texts, reply, language }: Context, active: ActiveRecording): void {
  const { list, unrecorded } = active;
  active.unrecorded = undefined;
  if (!unrecorded || unrecorded.after !== list.steps.at(-1)?.id) return void reply.say(texts.toolbar.nothingToKeep);
  list.add(unrecorded.step);
  reply.say(texts.toolbar.kept(list.steps.length, describeStep(unrecorded.step, language)), 'done');
}

async function switchTo(context: Context, active: ActiveRecording, page: Page): Promise<boolean> {
  const { stage, driver } = active.openSite;
  const index = stage.context.pages().indexOf(page);
  if (index < 0 || page === driver.page) return index >= 0;
  return performAndRecord(context, active, { action: { type: 'switchTab', index } });
}

/** A script knows its tabs by their order, so choosing or closing one is always a step. */
export async function selectTab(context: Context, active: ActiveRecording, page: Page): Promise<void> {
  await switchTo(context, active, page);
  await compareInstead(context, active);
}

export async function closeTab(context: Context, active: ActiveRecording, page: Page): Promise<void> {
  const front = active.openSite.driver.page;
  const isClosed =
    (await switchTo(context, active, page)) &&
    (await performAndRecord(context, active, { action: { type: 'closeTab' } }));
  if (isClosed) await switchTo(context, active, front);
  await compareInstead(context, active);
}
