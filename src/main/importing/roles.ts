// How a line is tried, by what it is: a precondition, a step or an expected result.
import { describeStep } from '../../languages/describe';
import { TEXTS } from '../../languages/texts';
import { captured, LANGUAGES, patternsOf, WORDS } from '../../languages/words';
import { onlyObserves } from '../../shared/action';
import { parametersOf } from '../../shared/recording';
import { fillsPassword, valueOf } from '../../shared/step-parts';
import { resolveText } from '../../shared/text';
import { acting } from '../finder/resolution';
import type { AgendaItem } from '../live/agenda';
import { languageByScript, languageOf } from '../parsing/commands/detect';
import type { Call } from '../parsing/commands/sharing';
import { PASSWORD_LABEL } from '../parsing/cues';
import { readDate } from '../parsing/dates';
import { squashed } from '../view/view';
import { accountIn, accountOfData, type Account } from './accounts';
import { plainWays, withoutRemark } from './controls';
import { asEvidence } from './evidence';
import { blanked, whole } from './quoting';
import { useShared, type Recalling } from './recalling';
import { askingToSignIn, signingIn } from './signing-in';
import { withData, withValues } from './test-data';
import { tryItems, type Setback } from './trying';
import { pathIn, waysThere } from './wayfinding';

const [before, steps] = [patternsOf('preconditions'), patternsOf('caseSteps')];
const [GIVEN, ON_PAGE, OPENS_SITE] = [whole(before.given), whole(before.onPage), whole(steps.opensSite)];
const [ACCEPTS, DISMISSES] = [whole(steps.accepts), whole(steps.dismisses)];
const [IDLES, SIGNED_OUT] = [whole(steps.idles), whole(patternsOf('signingIn').signedOut)];
const [WAITS, FIELD] = [whole(steps.waits), new RegExp(steps.field, 'i')];
const STATE = new RegExp(before.state, 'i');
const [LOOKS, VIEWS] = [new RegExp(`^${steps.looks}`, 'i'), new RegExp(`^${steps.views}`, 'i')];

const typedIn = ({ live: { list } }: Recalling, test: typeof fillsPassword = () => true): string[] =>
  list.steps
    .filter((step) => !onlyObserves(step.action) && test(step))
    .map((step) => resolveText(valueOf(step) ?? '', list.values));

/** Tries one way of putting a line after another, for as long as none has touched the page. */
async function tryWays(trial: Recalling, ways: AgendaItem[][], next?: string[]): Promise<Setback | undefined> {
  let first: Setback | undefined;
  for (const items of ways) {
    const setback = await tryItems(trial, items, next);
    if (setback?.is !== 'unread') return setback;
    if (!first || (first.isMute && !setback.isMute) || (setback.isFailure && !first.isFailure)) first = setback;
  }
  return first?.isFailure ? { ...first, is: 'failed' } : first;
}

/** The shared step that signs in, if it can do so with this account. */
function sharedSignIn({ sharedSteps, live }: Recalling, { user, password, hasRole }: Account): Call | undefined {
  const isHere = ({ url }: { url: string }): boolean =>
    URL.canParse(url) && new URL(url).host === new URL(live.url).host;
  const [shared, other] = sharedSteps.filter(
    (one) => isHere(one) && accountIn(one.name) && one.steps.some(fillsPassword),
  );
  if (!shared || other) return undefined;
  const [own, secret] = [false, true].map((is) => parametersOf(shared).find((one) => (one.secret ?? false) === is));
  const isItsOwn =
    user === undefined ? !hasRole : own?.sample === user || shared.steps.some((step) => valueOf(step) === user);
  if (!isItsOwn && !(own && user && password)) return undefined;
  return {
    shared,
    values: { ...(own && user && { [own.name]: user }), ...(secret && password && { [secret.name]: password }) },
  };
}

async function signIn(trial: Recalling, said: Account): Promise<Setback | undefined> {
  const { passwords, line, live } = trial;
  const texts = TEXTS[live.language].importing.objections;
  // The data of a case is for its steps, and may well be an account that must not work.
  const data = line.role === 'step' ? accountOfData(line.data) : {};
  const user = said.user ?? data.user ?? (said.hasRole ? undefined : passwords.onlyUser);
  const isOfData = data.user === undefined || data.user === user;
  const password = said.password ?? (isOfData ? data.password : undefined) ?? (user && passwords.of(user));
  const call = sharedSignIn(trial, { ...said, user, password });
  if (call) return useShared(trial, call);
  if (!user || !password) return { is: 'unread', reason: texts.noAccount };
  const account = {
    user: resolveText(live.list.textOf(user), live.list.values),
    password: resolveText(live.list.textOf(password), live.list.values),
  };
  const setback = await tryItems(trial, [signingIn(account)]);
  const isStillAsked = live.seen?.fields.some((field) => PASSWORD_LABEL.test(field));
  return (
    setback ?? (line.role === 'before' && isStillAsked ? { is: 'needsHelp', reason: texts.notSignedIn } : undefined)
  );
}

/** "The list opens" says what is expected only in its column. */
export function asCheck(text: string): string {
  const { verify } = WORDS[languageOf(text) ?? languageByScript(text) ?? 'en'].caseResults;
  return text.toLowerCase().startsWith(verify.split(' ', 1).join('')) ? text : verify + text;
}

/** What a step says to a dialog of the page's own, in the words that the chat takes. */
export const asDialogAnswer = (text: string): string =>
  ACCEPTS.test(text) ? 'OK' : DISMISSES.test(text) ? 'Cancel' : text;

export function tryResult(trial: Recalling): Promise<Setback | undefined> {
  const { text, data } = trial.line;
  const { list } = trial.live;
  const spelledOut = withValues(text, data);
  const onPage = resolveText(list.textOf(text), list.values);
  const ways = [
    ...(SIGNED_OUT.test(text) ? [askingToSignIn(text)] : []),
    asEvidence(onPage, true),
    ...(spelledOut && !FIELD.test(text) ? [asEvidence(spelledOut)] : []),
    asCheck(text),
    asEvidence(onPage),
    text,
  ];
  return tryWays(
    { ...trial, onlyChecks: true },
    ways.map((way) => [way]),
  );
}

export async function tryStep(trial: Recalling, next: string[]): Promise<Setback | undefined> {
  const { live, line } = trial;
  const { text } = line;
  if (line.unusedData !== undefined) {
    const used = [...typedIn(trial), ...live.list.steps.map((step) => describeStep(step))].map(squashed);
    // A field may write a date in its own way.
    const isUsed =
      readDate(line.unusedData).length > 0 || used.some((text) => text.includes(squashed(line.unusedData ?? '')));
    return isUsed ? undefined : { is: 'unread', reason: TEXTS[live.language].importing.objections.unusedData };
  }
  if (line.hasTable) return { is: 'unread', reason: TEXTS[live.language].importing.objections.table };
  if (OPENS_SITE.test(text)) {
    const isThere = live.list.steps.length === 0;
    return isThere ? undefined : tryItems(trial, [{ text, resume: () => acting({ type: 'goto', url: live.url }) }]);
  }
  if (IDLES.test(text) || (line.isChecked && LOOKS.test(text))) return undefined;
  const account = accountIn(text);
  const [ownPassword] = typedIn(trial, fillsPassword);
  // "Log in" after the fields have been filled is the button.
  const isFilledIn =
    ownPassword !== undefined &&
    live.list.steps.findLast(({ action }) => !onlyObserves(action))?.action.type === 'fill';
  const signedIn = account && !isFilledIn ? await signIn(trial, account) : { is: 'unread' as const, reason: '' };
  if (signedIn?.is !== 'unread') return signedIn;

  const own =
    ownPassword === undefined ? [] : LANGUAGES.map((words) => ({ key: words.signingIn.own, value: ownPassword }));
  const known = own.filter(
    ({ key }) => text.toLowerCase().includes(key) && !line.data.some((entry) => entry.key.toLowerCase() === key),
  );
  const spelledOut = withData(text, [...line.data, ...known], new Set(typedIn(trial)));
  const user = typedIn(trial).findLast((typed) => trial.passwords.of(typed) !== undefined);
  const [first = text, ...others] = spelledOut ?? [];
  const ways = [spelledOut ?? pathIn(text) ?? [text], ...(others.length === 0 ? plainWays(first) : [])];
  ways.push(...(spelledOut ? [[text]] : waysThere(text)), ...(!spelledOut && pathIn(text) ? [[text]] : []));
  const setback = await tryWays(
    { ...trial, ownPassword: ownPassword ?? (user && trial.passwords.of(user)) },
    ways,
    next,
  );
  if (setback?.is !== 'unread') return setback;
  return WAITS.test(text) || (line.isChecked && VIEWS.test(text))
    ? undefined
    : { ...setback, reason: signedIn.reason || setback.reason };
}

export async function tryPrecondition(trial: Recalling): Promise<Setback | undefined> {
  const { live, line } = trial;
  const { text } = line;
  if (GIVEN.test(withoutRemark(text)) || OPENS_SITE.test(text)) return undefined;
  const account = accountIn(text);
  if (account) return signIn(trial, account);
  const page = captured(ON_PAGE.exec(text));
  if (page !== undefined) {
    const isThere = !(await tryItems({ ...trial, onlyChecks: true }, [`verify that I am on the ${page}`]));
    return isThere ? undefined : tryWays(trial, [[`open the ${page}`], ...waysThere(`open ${page}`)]);
  }
  const isState = STATE.test(blanked(text).replace(/^I (?:have|am) /, ''));
  const earlier = live.list.steps.length;
  const setback = await (isState ? tryResult(trial) : tryStep(trial, []));
  if (!setback || (!isState && setback.is !== 'unread')) return setback;
  for (const step of live.list.steps.slice(earlier)) live.list.supersede(step);
  const reason = TEXTS[live.language].importing.objections.note;
  return { is: 'needsHelp', reason, isNote: true };
}
