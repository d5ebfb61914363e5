import { explainFailure, StepFailure } from '../../page/driver/failure';
import { applyStorage } from '../../page/login/storage';
import type { Context } from '../context';
import { HandSteps } from '../hand/hand-steps';
import { concealOutcome } from '../variables/conceal';
import { ActiveRecording, type Beginning } from './active';
import { answerDialog, interject, stageQuestions } from './page-questions';
import { Site } from './site';

/** Ends the session's part in a recording, whatever becomes of its steps. */
export async function leave(context: Context): Promise<void> {
  const { active } = context;
  context.active = undefined;
  await active?.closeSite();
  await context.refreshDraftOffer();
}

/** Makes way for another recording. Says no when the steps of this one could not be kept. */
async function setAside(context: Context, active: ActiveRecording): Promise<boolean> {
  const steps = active.draftFile ? active.list.steps.length : 0;
  active.unnote(active.transcript.findLast(({ role }) => role === 'user'));
  if (steps === 0) await active.draftFile?.discard().catch(() => undefined);
  else if (await active.saveDraft()) context.reply.say(context.texts.drafts.setAside(steps));
  else {
    context.reply.fail(context.texts.drafts.cannotSetAside);
    return false;
  }
  await active.closeSite();
  return true;
}

/** Begins a recording with the message in hand as its first. The page is not opened yet. */
export async function begin(context: Context, beginning: Beginning): Promise<ActiveRecording | undefined> {
  if (context.active && !(await setAside(context, context.active))) return undefined;
  const active = new ActiveRecording(beginning);
  active.note('user', context.message);
  context.active = active;
  context.endedReplay = undefined;
  context.publish();
  return active;
}

/** A message in hand reports the crash itself. */
function announceCrash(context: Context): void {
  if (context.turns.isBusy) return;
  void context.turns.interlude(
    () => void context.reply.fail(context.texts.page.crashed).offer(context.texts.buttons.reopen),
  );
}

async function freshSite(context: Context, active: ActiveRecording): Promise<Site> {
  const { openStage, library } = context.options;
  const login = active.access.login === undefined ? undefined : await library.readLogin(active.access.login);
  await active.closeSite();
  const stage = await openStage(stageQuestions(context, active));
  const hand = new HandSteps(context, active);
  const site = new Site(stage, {
    onHandStep: (step) => hand.take(step),
    onCrash: () => announceCrash(context),
    isAsking: () => context.turns.question?.blocksPage ?? false,
  });
  active.site = site;
  active.hand = hand;
  site.driver.onStrayDialog((dialog) =>
    interject(context, async () => {
      const answer = await answerDialog(context, dialog);
      context.reply.say(context.texts.dialog.answered(answer.accept));
      return answer;
    }),
  );
  if (login) await applyStorage(stage, login);
  if (active.capturing) await site.capture.start();
  return site;
}

/** Opens `url`, in a profile with no history unless `site` is given. A page that does not load is reported. */
export async function openPage(context: Context, active: ActiveRecording, url: string, site?: Site): Promise<boolean> {
  context.showActivity(context.texts.activity.opening(url));
  const opened = site ?? (await freshSite(context, active));
  try {
    const outcome = await opened.capture.ignoring(() => opened.driver.open(url, context.signal));
    active.seen = await concealOutcome(outcome, active.list.secrets, opened.driver.page);
    if (active.steps.length === 0) active.opening = active.seen;
    else active.list.isRearranged = true;
    return true;
  } catch (error) {
    if (!(error instanceof StepFailure) || context.signal.aborted) throw error;
    context.reply.fail(explainFailure(error, undefined, context.language)).offer(context.texts.buttons.reopen);
    return false;
  }
}
