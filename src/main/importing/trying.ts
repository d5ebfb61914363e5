// Carries out the instructions of one line with nobody to ask. Whatever would be a question ends the try.
import { TEXTS } from '../../languages/texts';
import { patternsOf } from '../../languages/words';
import { onlyObserves, type Action } from '../../shared/action';
import type { Step } from '../../shared/step';
import { fillsPassword, hasCondition, targetOf, valueOf } from '../../shared/step-parts';
import { showText } from '../../shared/text';
import { isConclusion, type Conclusion, type Resolution } from '../finder/resolution';
import { Agenda, type AgendaItem } from '../live/agenda';
import type { Applied, Instructor } from '../live/instructor';
import type { LiveTest } from '../live/live-test';
import { explainMiss } from '../live/miss';
import { replaceVariable } from '../live/variables/follow';
import { secretFor } from '../live/variables/make-secret';
import { explainFailure, StepFailure } from '../page/driver/failure';
import { LocateFailure } from '../page/locate/locate';
import { isCalledWrong, isPasswordKey } from './accounts';
import { PLACING } from './named-texts';
import type { Passwords } from './passwords';
import { saysOnly } from './quoting';
import { entryFor } from './test-data';
import { isOfBrowserBox, objection, uncheckedIn, verdictOn, type Vetted } from './vetting';

const MOST_LISTED = 4;
const words = patternsOf('caseResults');
const [NOT, VERIFY] = [new RegExp(words.not, 'i'), new RegExp(`^${words.verify}`)];

/** Why a try ended. After `unread` nothing has been done, so the line may be tried in other words. */
export interface Setback {
  is: 'unread' | 'needsHelp' | 'failed';
  reason: string;
  /** What is left of the line, where it begins with a question for the tester. */
  question?: AgendaItem[];
  /** The reason tells the tester nothing, so that of another try is better. */
  isMute?: boolean;
  /** The case has failed, unless the line can be read in another way. */
  isFailure?: boolean;
  /** It is a precondition that no page can show. */
  isNote?: boolean;
}

export interface Trial extends Vetted {
  instructor: Instructor;
  passwords: Passwords;
  signal: AbortSignal;
  /** The password of the account in use. */
  ownPassword?: string;
}

/** A word that is also a password is still that word in another field. */
const isPlainWord = (password: string): boolean => /^(?:.{1,5}|[a-z]+)$/su.test(password);

/** A value that the step only describes is taken from the test data. A password becomes a secret. */
function completed({ live, line, passwords }: Trial, conclusion: Conclusion): Conclusion {
  if (conclusion.kind !== 'action' || conclusion.action.type !== 'fill') return conclusion;
  const { madeUp, variable, secret, ...rest } = conclusion;
  const label = showText(conclusion.action.target.label);
  const isPassword = fillsPassword({ action: conclusion.action });
  const [only, other] = line.data.filter(({ key }) => key === '' || isPassword === isPasswordKey(key));
  const given = madeUp && (entryFor(label, line.data) ?? (isPassword && !other ? only : undefined));
  const action: Action = given ? { ...conclusion.action, value: given.value } : conclusion.action;
  const value = valueOf({ action });
  const isFromData = line.data.some((entry) => entry.value === value);
  const own = { ...rest, action, madeUp: given ? undefined : madeUp, variable: isFromData ? undefined : variable };
  if (typeof value !== 'string' || value === '' || live.list.samples.some((one) => one.secret && one.value === value))
    return own;
  const isSecret = isPassword
    ? passwords.has(value) || !isCalledWrong(value, line.text)
    : passwords.has(value) && !isPlainWord(value);
  if (isSecret) secretFor(live.list, value, label, passwords.nameOf(value));
  return own;
}

/** Answers what the case itself has the answer to. */
async function unasked(
  { line, ownPassword, onlyChecks, instructor, signal }: Trial,
  found: Resolution,
): Promise<Resolution> {
  if (found.kind === 'choice' && onlyChecks && !found.doubt) {
    // The words that are left over only say that it is seen, or where.
    const [only, other] = found.options;
    const left = found.leftover?.join(' ') ?? '';
    const isHarmless = left !== '' && saysOnly(left, ...PLACING) && !NOT.test(left);
    return only?.isCheck && !other && isHarmless ? instructor.find(only.choose, signal) : found;
  }
  if (found.kind !== 'needsValue') return found;
  const value = entryFor(found.field, line.data)?.value ?? (found.isSecret ? ownPassword : undefined);
  return value === undefined ? found : instructor.find(() => found.withValue(value), signal);
}

/** Actions are no answer to what an expected result means. */
const isUnread = ({ onlyChecks }: Trial, found: Resolution): boolean =>
  /^(?:talk|unclear|beyond)$/.test(found.kind) ||
  (onlyChecks === true && found.kind === 'choice' && !found.doubt && !found.options.every(({ isCheck }) => isCheck));

function explain(trial: Trial, found: Exclude<Resolution, Conclusion>): string {
  const { chat, importing } = TEXTS[trial.live.language];
  if (found.kind === 'talk' || isUnread(trial, found)) return importing.objections.unread;
  const options = found.kind === 'choice' ? found.options.slice(0, MOST_LISTED).map(({ label }) => label) : [];
  const miss = found.kind === 'choice' ? { ...found, lookedFor: found.lookedFor.replace(VERIFY, '') } : found;
  return chat.join([
    explainMiss(miss, chat),
    ...(options.length > 0 ? [importing.choices([...new Set(options)])] : []),
  ]);
}

/** A user who is called as their password is must not follow that secret. */
function keepWords({ list }: LiveTest, { step, followed }: Extract<Applied, { is: 'recorded' }>): void {
  const isOfPassword = targetOf(step.action)?.fingerprint?.attributes.type === 'password';
  const words = followed.filter(({ secret, value }) => secret && isPlainWord(value) && !isOfPassword);
  const variables = list.variables;
  if (words.length === 0) return;
  list.replace(words.reduce((kept: Step, { name, value }) => replaceVariable(kept, name, value), step));
  for (const variable of variables) list.setVariable(variable);
}

export async function setbackOf(trial: Trial, applied: Applied): Promise<Setback | undefined> {
  if (applied.is === 'refused') return { is: 'needsHelp', reason: applied.notes.join(' ') };
  if (applied.is !== 'failed') return undefined;
  const { error, step } = applied;
  if (!(error instanceof StepFailure)) throw error;
  const reason = explainFailure(error, step, trial.live.language, true);
  if (!hasCondition(step) || !/^(?:checkFalse|timedOut|missing)$/.test(error.reason.is))
    return { is: 'needsHelp', reason };
  if (isOfBrowserBox(trial, step))
    return { is: 'needsHelp', reason: TEXTS[trial.live.language].importing.objections.box };
  const verdict = await verdictOn(trial, step);
  return verdict === 'failed' ? { is: verdict, reason } : { is: 'unread', reason, isFailure: verdict === 'doubtful' };
}

/** `next` is the following step, which may answer a dialog that this one opens. It is taken out if it did. */
export async function tryItems(trial: Trial, items: AgendaItem[], next: string[] = []): Promise<Setback | undefined> {
  const { live, instructor, signal } = trial;
  const agenda = new Agenda([...items, ...next]);
  const [following] = next;
  const stepsBefore = live.list.steps.length;
  let setback: Setback | undefined;
  const isLeft = (): boolean =>
    agenda.items.length > Number(following !== undefined && agenda.items.at(-1) === following);
  for (let [item] = agenda.items; item !== undefined && isLeft() && !setback; [item] = agenda.items) {
    agenda.dropFirst();
    const found = await instructor
      .resolve(instructor.taskOf(item, agenda), signal)
      .then((resolution) => unasked(trial, resolution))
      .catch((error: unknown): Resolution => {
        if (error instanceof LocateFailure) return { kind: 'unclear' };
        throw error;
      });
    const reason = isConclusion(found) ? objection(trial, found, typeof items[0] === 'string') : explain(trial, found);
    if (reason !== undefined || !isConclusion(found)) {
      const left = agenda.items.filter((other, at) => other !== following || at < agenda.items.length - 1);
      const isMute = isUnread(trial, found);
      const isQuestion = !isMute && (found.kind === 'choice' || found.kind === 'needsValue');
      setback = { is: 'unread', reason: reason ?? '', isMute, question: isQuestion ? [item, ...left] : undefined };
      break;
    }
    const applied = await instructor.conclude(completed(trial, found), agenda, signal);
    if (applied.is === 'recorded') keepWords(live, applied);
    setback = await setbackOf(trial, applied);
  }
  if (following !== undefined && agenda.items.at(-1) !== following) next.pop();
  const done = live.list.steps.slice(stepsBefore);
  const unchecked = !setback && trial.onlyChecks && typeof items[0] === 'string' ? uncheckedIn(trial, done) : [];
  if (unchecked.length > 0)
    setback = { is: 'unread', reason: TEXTS[live.language].importing.objections.passedOver(unchecked) };
  if (setback?.is !== 'unread') return setback;
  if (!done.every(({ action }) => onlyObserves(action))) return { ...setback, is: 'needsHelp' };
  for (const step of done) live.list.supersede(step);
  return { ...setback, question: setback.question && items };
}
