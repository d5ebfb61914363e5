import type { StartCommand } from '../../parsing/commands/command';
import { readStorage } from '../../page/login/storage';
import type { Context } from '../context';
import { placeOf } from '../instructions/seen';
import type { ActiveRecording } from '../recording/active';
import { unlessHung } from '../recording/deadline';
import { begin, leave, openPage } from '../recording/open';

const asksForPassword = ({ seen }: ActiveRecording): boolean =>
  seen?.fields.some((field) => /password|密码/i.test(field)) ?? false;

/** With `hasSteps`, the message goes on to give the first steps. */
export async function start(context: Context, command: StartCommand, hasSteps = false): Promise<void> {
  const { url, record, capture, login } = command;
  // A login that is missing or expired is reported before the recording in progress is set aside.
  if (login !== undefined) await context.options.library.readLogin(login);
  const access = login === undefined ? {} : { login };
  const active = await begin(context, { url, keepsRecord: record, access, draftFile: context.drafts.create() });
  if (!active) return;
  active.capturing = capture;
  if (!(await openPage(context, active, url)) || !active.seen) return;
  const { texts, reply } = context;
  const invitation = capture ? [texts.start.byHand] : hasSteps ? [] : [texts.start.byChat];
  reply.say(texts.join([texts.start.opened(placeOf(active.seen)), ...invitation]));
  if (login !== undefined)
    reply.say(asksForPassword(active) ? texts.login.seemsExpired(login) : texts.login.used(login));
}

/** Begins again as this recording began, at `url` if that is given. Its steps stay behind as a draft. */
export function restart(context: Context, active: ActiveRecording, url = active.url): Promise<void> {
  const { keepsRecord: record, capturing: capture, access } = active;
  return start(context, { type: 'start', url, record, capture, login: access.login });
}

/** Brings back a page that did not load, crashed or was closed. Cookies are kept where the profile still works. */
export async function reopen(context: Context, active: ActiveRecording): Promise<void> {
  const { site, lastUrl } = active;
  const inPlace =
    site && (await context.turns.aside(() => openPage(context, active, lastUrl, site)).catch(() => undefined));
  const isBack = inPlace !== undefined && inPlace.status !== 'failed';
  if ((isBack || (await openPage(context, active, lastUrl))) && active.seen) {
    const { texts } = context;
    context.reply.say(
      texts.join([texts.start.opened(placeOf(active.seen)), texts.page.stepsKept(active.steps.length)]),
    );
  }
}

export async function saveLogin(context: Context, active: ActiveRecording, name: string): Promise<void> {
  const { stage, driver } = active.openSite;
  const storage = await unlessHung(readStorage(stage), context.signal);
  // The tester has signed in by hand, which no step has seen.
  const url = /^https?:/.test(driver.page.url()) ? driver.page.url() : active.url;
  const saved = await context.options.library.saveLogin(name, url, storage);
  context.reply.say(context.texts.login.saved(saved)).offer(context.texts.buttons.recordFrom(saved, url));
  if (active.savesLogin !== undefined) await leave(context);
}

/** Saves the login of the page that is open, or opens `url` for the tester to sign in first. */
export async function storeLogin(context: Context, name: string, url: string | undefined): Promise<void> {
  if (url === undefined) {
    if (context.active) await saveLogin(context, context.active, name);
    else context.reply.fail(context.texts.login.needsAddress(name));
    return;
  }
  const active = await begin(context, { url, keepsRecord: false, savesLogin: name });
  if (active && (await openPage(context, active, url))) {
    context.reply.say(context.texts.login.signIn(name)).offer(context.texts.buttons.signedIn);
  }
}
