import { accessOf, filesNeedingConsent } from '../../replay/consent';
import type { Context } from '../context';
import type { StoredDraft } from '../drafts/drafts';
import type { ActiveRecording } from '../recording/active';
import { begin, leave, openPage } from '../recording/open';

const MOST_OTHERS = 5;

/** The page opens where it was last seen. No step is repeated unasked, since one may place an order. */
async function takeUp(context: Context, active: ActiveRecording, news: string): Promise<void> {
  context.reply.say(news);
  const isOpen = await openPage(context, active, active.lastUrl);
  if (isOpen) context.reply.say(context.texts.drafts.pageIsFresh);
  context.reply.offer(context.texts.buttons.runAgain, context.texts.buttons.finish);
}

export async function resume(context: Context, number = 1): Promise<void> {
  const found: StoredDraft[] = [];
  for await (const stored of context.drafts.stored()) {
    if (stored.file.base !== context.active?.draftFile?.base) found.push(stored);
    if (found.length >= Math.max(number, MOST_OTHERS + 1)) break;
  }
  const [chosen] = number > 0 ? found.splice(number - 1, 1) : [];
  const { texts, options } = context;
  if (!chosen) return void context.reply.say(texts.drafts.none);
  const { draft, file } = chosen;
  const editing =
    draft.editing === undefined ? undefined : await options.library.read(draft.editing).catch(() => undefined);
  // The recording that is set aside for this one becomes the newest draft.
  const firstOther = context.active?.draftFile && context.active.list.steps.length > 0 ? 2 : 1;
  const active = await begin(context, { ...draft, editing, draftFile: file });
  if (!active) return;
  await takeUp(context, active, texts.drafts.resumed(draft.steps.length, draft.url));
  const others = found.slice(0, MOST_OTHERS).map(({ draft: other }, index) => {
    return texts.buttons.resumeOther(firstOther + index, other.url, other.steps.length);
  });
  context.reply.offer(...others);
}

/** Opens a saved test to add steps at its end. */
export async function editSaved(context: Context, name: string): Promise<void> {
  const editing = await context.options.library.read(name);
  const { recording } = editing;
  const { texts } = context;
  if (!recording) return void context.reply.fail(texts.library.noStepsToEdit(name)).offer(texts.buttons.replay(name));
  // Running the steps again asks nothing, so uploads that the tester never chose must first pass through a replay.
  const values = Object.fromEntries(
    recording.variables.map((variable) => [variable.name, variable.sample ?? variable.default ?? '']),
  );
  if (recording.steps.some((step) => filesNeedingConsent({ kind: 'step', step }, editing, values).length > 0)) {
    return void context.reply.fail(texts.library.replayFirst(name)).offer(texts.buttons.replay(name));
  }
  const transcript = editing.messages.map(({ role, content }) => ({
    role: role === 'user' ? ('user' as const) : ('assistant' as const),
    content,
  }));
  const draftFile = context.drafts.create();
  const active = await begin(context, {
    ...recording,
    access: accessOf(editing),
    keepsRecord: true,
    transcript,
    editing,
    draftFile,
  });
  if (active) await takeUp(context, active, texts.library.editing(name, recording.steps.length));
}

/** Stops offering the newest unfinished recording. It can be resumed as long as an aborted one can. */
export async function dropDraft(context: Context): Promise<void> {
  const { texts, reply } = context;
  const offered = await context.drafts.offered();
  if (!offered) return void reply.say(texts.drafts.none);
  await offered.file.markAborted();
  await context.refreshDraftOffer();
  reply.say(texts.join([texts.drafts.dropped, texts.drafts.recoverable(offered.draft.steps.length)]));
}

export async function abort(context: Context, active: ActiveRecording): Promise<void> {
  const { draftFile, list } = active;
  const isKept = draftFile !== undefined && list.steps.length > 0 && (await active.saveDraft());
  // A draft that stays as it is costs nothing but an offer too many.
  await (isKept ? draftFile.markAborted() : draftFile?.discard())?.catch(() => undefined);
  await leave(context);
  const { texts, reply } = context;
  reply.say(texts.drafts.aborted);
  if (isKept) reply.say(texts.drafts.recoverable(list.steps.length)).offer(texts.buttons.resume);
}
