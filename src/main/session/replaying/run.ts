import type { Control } from '../../parsing/commands/command';
import type { SavedRecord } from '../../library/library';
import type { ReplayReply } from '../../replay/host';
import { Replay } from '../../replay/replay';
import { finishReplay } from '../commands/finish';
import type { Context } from '../context';
import type { ActiveRecording } from '../recording/active';
import { begin, leave, openPage } from '../recording/open';
import { askSecrets } from '../variables/ask-secrets';
import { replayHost } from './host';

export async function startReplay(context: Context, record: SavedRecord): Promise<void> {
  const host = replayHost(context);
  const replay = new Replay(record, host);
  const { login } = replay.start.access ?? {};
  if (login !== undefined) await context.options.library.readLogin(login);
  const active = await begin(context, { ...replay.start, keepsRecord: true });
  if (!active) return;
  active.replay = replay;
  active.onHandStep = () => compareHandSteps(context, active);
  host.changed();
  // A site behind basic authentication needs its password before it opens. Other secrets can wait for the first step.
  if (active.access.basicAuth && !(await askSecrets(context, active))) return;
  if (!(await openPage(context, active, active.url))) return void replay.opened(undefined);
  const { quickReplies = [], ...opened } = replay.opened(active.seen);
  context.reply.include(opened);
  if (await askSecrets(context, active)) context.reply.offer(...quickReplies);
}

async function show(context: Context, active: ActiveRecording, replay: Replay, reply: ReplayReply): Promise<void> {
  const { complete, ...content } = reply;
  if (complete) {
    context.reply.attach({ data: content.data });
    await finishReplay(context, active, replay);
  } else context.reply.include(content);
}

/** Compares what the tester did in place of the expected step. */
export async function compareInstead(context: Context, active: ActiveRecording): Promise<void> {
  const { replay, list } = active;
  const steps = list.steps.slice(active.compared);
  active.compared = list.steps.length;
  if (replay && steps.length > 0) await show(context, active, replay, await replay.instead(steps, context.signal));
}

function compareHandSteps(context: Context, active: ActiveRecording): void {
  const compare = (): Promise<void> =>
    context.active === active ? compareInstead(context, active) : Promise.resolve();
  if (!context.turns.question?.blocksPage) void context.turns.take({}, compare, () => active.hand?.catchUp());
}

/** Resolves to false for a control that means nothing to a replay. */
export async function controlReplay(
  context: Context,
  active: ActiveRecording,
  replay: Replay,
  control: Control,
): Promise<boolean> {
  const moves: Partial<Record<Control, () => ReplayReply | Promise<ReplayReply>>> = {
    next: () => replay.next(context.signal),
    runAll: () => replay.runAll(context.signal),
    continue: () => replay.accept(context.signal),
    skip: () => replay.skip(context.signal),
    retry: () => {
      replay.adjust();
      return replay.next(context.signal);
    },
    adjust: () => replay.adjust(),
    undo: () => replay.undo(),
  };
  const move = moves[control];
  if (control === 'stop' || control === 'abort') {
    const { text, report } = await replay.stop();
    await leave(context);
    context.reply.say(text).attach({ report });
  } else if (!move) return false;
  else if (await askSecrets(context, active)) {
    const needsPage = !active.seen && control !== 'undo' && control !== 'adjust';
    if (needsPage && !(await openPage(context, active, active.url))) return true;
    if (needsPage) replay.opened(active.seen);
    await show(context, active, replay, await move());
  }
  return true;
}

export async function updateRecord(context: Context): Promise<void> {
  const { endedReplay, texts, options } = context;
  if (!endedReplay) return void context.reply.say(texts.library.nothingToUpdate);
  context.reply.say(await endedReplay.replay.updateRecord(options.version, endedReplay.messages));
  context.endedReplay = undefined;
}
