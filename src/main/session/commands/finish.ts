import { describeStep } from '../../../languages/describe';
import type { Recording } from '../../../shared/recording';
import { LibraryError } from '../../library/errors';
import type { SavedFiles } from '../../library/library';
import { fileNameFrom } from '../../library/names';
import type { Replay } from '../../replay/replay';
import type { Context } from '../context';
import type { TranscriptLine } from '../drafts/format';
import type { ActiveRecording } from '../recording/active';
import { leave } from '../recording/open';
import { withheld } from '../variables/withheld';
import { closingLines, savedScript } from './closing';
import { scriptName } from './script-name';

/** Prints the script under any name, once it has been shown to keep the contract. */
async function scriptPrinter(context: Context, recording: Recording): Promise<((name: string) => string) | undefined> {
  const [{ printScript }, { checkScript }] = await Promise.all([
    import('../../script/script'),
    import('../../script/contract'),
  ]);
  const problems = checkScript(printScript(recording, 'test'), recording);
  if (problems.length === 0) return (name) => printScript(recording, name);
  context.reply.fail(context.texts.saved.unsound(problems));
  return undefined;
}

async function chooseName(context: Context, active: ActiveRecording, recording: Recording): Promise<string> {
  const claude = await context.options.claude();
  if (claude) context.showActivity(context.texts.activity.askingClaude);
  const descriptions = recording.steps.map((step) => describeStep(step));
  const suggested = await claude?.nameScript(descriptions, withheld(active), context.signal);
  if (suggested) context.reply.attach({ usedClaude: true });
  return suggested ?? scriptName(recording);
}

/** Whatever keeps the files from being written, the tester is told that the steps are safe. */
async function reassuring<Result>(context: Context, saving: Promise<Result>): Promise<Result | undefined> {
  try {
    return await saving;
  } catch (error) {
    if (!(error instanceof LibraryError)) throw error;
    context.explain(error);
    context.reply.say(context.texts.saved.nothingLost).offer(context.texts.buttons.finish);
    return undefined;
  }
}

export async function finishRecording(context: Context, active: ActiveRecording, words?: string): Promise<void> {
  const { library, version } = context.options;
  const { texts } = context;
  const recording = active.recording();
  if (recording.steps.length === 0 && !active.opening) return void context.reply.fail(texts.saved.nothingToSave);
  if (words !== undefined && !fileNameFrom(words)) return void context.reply.fail(texts.saved.badName(words));
  context.showActivity(texts.activity.saving);
  const script = await scriptPrinter(context, recording);
  if (!script) return;
  const earlierLines = context.reply.text;
  const closing = (files: SavedFiles): string => closingLines(texts, { files, recording, version, mode: 'record' });
  const conversation = (files: SavedFiles): TranscriptLine[] => [
    ...active.transcript,
    { role: 'assistant', content: [earlierLines, closing(files)].filter(Boolean).join('\n') },
  ];
  const content = { recording, script, version, ...(active.keepsRecord && { conversation }) };
  const name = words === undefined ? active.editing?.name : fileNameFrom(words);
  const files = await reassuring(
    context,
    active.editing && name === active.editing.name
      ? library.replace(active.editing, content)
      : library.save({ ...content, name: name ?? (await chooseName(context, active, recording)) }),
  );
  if (!files) return;
  await active.draftFile?.discard().catch(() => undefined);
  await leave(context);
  context.reply.say(closing(files), 'saved').attach({ script: savedScript(files, recording) });
}

export async function finishReplay(context: Context, active: ActiveRecording, replay: Replay): Promise<void> {
  const recording = active.recording();
  context.showActivity(context.texts.activity.saving);
  const script = await scriptPrinter(context, recording);
  const ending =
    script && (await reassuring(context, replay.finish({ recording, script, version: context.options.version })));
  if (!ending) return;
  const { text, files, report, quickReplies } = ending;
  const closing = closingLines(context.texts, { files, recording, version: context.options.version, mode: 'replay' });
  context.reply
    .include({ text, status: 'saved', quickReplies, report, script: savedScript(files, recording) })
    .say(closing);
  active.note('assistant', context.reply.text);
  await leave(context);
  context.endedReplay = { replay, messages: active.transcript };
}
