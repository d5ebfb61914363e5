// Lines that need no reading: those that the tester has answered, and the names of shared steps.
import { TEXTS } from '../../languages/texts';
import { onlyObserves } from '../../shared/action';
import { withGiven, type Given, type SharedStep } from '../../shared/shared-step';
import type { Step } from '../../shared/step';
import { fillsPassword, targetOf, valueOf, variablesIn } from '../../shared/step-parts';
import { adopt, extract, withSharedStep } from '../library/shared-steps';
import type { LiveTest } from '../live/live-test';
import { stepsOfCall, takeIn, uploadsIn } from '../live/shared-steps';
import type { StepList } from '../live/step-list';
import { followSamples } from '../live/variables/follow';
import { makeSecret, secretFor } from '../live/variables/make-secret';
import { toLocator } from '../page/driver/locator';
import type { Call } from '../parsing/commands/sharing';
import { isCalledWrong } from './accounts';
import type { Answer } from './answers';
import type { Outline } from './examples';
import type { Line } from './lines';
import type { Passwords } from './passwords';
import { setbackOf, type Setback, type Trial } from './trying';

export interface Recalling extends Trial {
  sharedSteps: SharedStep[];
  secretFor: (name: string) => string | undefined;
}

/** The steps that the tester showed for a line. Where they used the case's test data, another case gives its own. */
export function answerOf({ list, url }: LiveTest, { key, data }: Line, shown: Step[]): Answer {
  const fromData: Record<string, string> = {};
  const variables = [...list.variables];
  const steps = data.reduce((all, { key: field, value }, at) => {
    const name = `testData${at + 1}`;
    const secret = list.samples.find((sample) => sample.secret && sample.value === value);
    const general = all.map((step) =>
      secret
        ? withGiven(step, { [secret.name]: [{ variable: name }] })
        : followSamples(step, [{ name, value, isMeant: valueOf(step) === value }]),
    );
    if (!general.some((step) => variablesIn(step).has(name))) return all;
    fromData[name] = field;
    variables.push({ name, description: field, secret: secret && true });
    return general;
  }, shown);
  return { key, ...extract({ url, steps, variables }, steps), ...(Object.keys(fromData).length > 0 && { fromData }) };
}

/** Gives each password that the tester has typed, in the chat or by hand, the name that it has in all tests of the file. */
export function withPasswordsNamed(list: StepList, passwords: Passwords, { variables }: Outline): void {
  for (const { id } of list.steps.filter(fillsPassword)) {
    const step = list.step(id);
    const value = step && valueOf(step);
    if (step && typeof value === 'string' && value !== '' && !isCalledWrong(value, '')) makeSecret(list, step);
  }
  const own = list.samples.filter(({ name, secret }) => secret && !variables.some((one) => one.name === name));
  const renamed = own.map(({ name, value }) => ({
    name,
    value,
    to: passwords.nameOf(value),
    label: list.variable(name)?.description,
  }));
  const given = Object.fromEntries(renamed.map(({ name, to }) => [name, [{ variable: to }]]));
  for (const { value, to, label } of renamed) secretFor(list, value, label, to);
  list.rewrite((steps) => steps.map((step) => withGiven(step, given)));
}

async function repeat(trial: Recalling, steps: Step[]): Promise<Setback | undefined> {
  const { live, instructor, signal } = trial;
  const { list } = live;
  for (const { name, secret } of list.variables.filter((one) =>
    steps.some((step) => variablesIn(step).has(one.name)),
  )) {
    const value = secret ? (list.secrets.get(name) ?? trial.secretFor(name)) : '';
    if (value === undefined) return { is: 'needsHelp', reason: TEXTS[live.language].runs.skipped.secrets([name]) };
    if (secret) list.secrets.set(name, value);
  }
  for (const step of steps) {
    const setback = await setbackOf(trial, await instructor.repeat(step, signal));
    if (setback) return setback;
  }
  return undefined;
}

export async function useShared(trial: Recalling, call: Call): Promise<Setback | undefined> {
  const { live, passwords } = trial;
  for (const { name, secret, description } of call.shared.variables) {
    const value = secret && Object.hasOwn(call.values, name) ? call.values[name] : undefined;
    if (value && !/^\{\w+\}$/.test(value)) secretFor(live.list, value, description, passwords.nameOf(value));
  }
  const steps = stepsOfCall(live, call, trial.secretFor);
  if (uploadsIn(steps, live.list).length > 0)
    return { is: 'needsHelp', reason: TEXTS[live.language].importing.objections.upload };
  const setback = await repeat(trial, steps);
  return setback && { ...setback, is: setback.is === 'failed' ? 'failed' : 'needsHelp' };
}

function stepsOf({ live, line, passwords, sharedSteps }: Recalling, answer: Answer): Step[] | undefined {
  const given: Given = {};
  for (const [name, field] of Object.entries(answer.fromData ?? {})) {
    const value = line.data.find(({ key }) => key === field)?.value;
    if (value === undefined) return undefined;
    const isSecret = answer.variables.some((one) => one.name === name && one.secret);
    given[name] = isSecret ? [{ variable: secretFor(live.list, value, field, passwords.nameOf(value)) }] : value;
  }
  const current = sharedSteps.reduce((own, shared) => withSharedStep(own, shared) ?? own, answer);
  const uploads = ({ steps }: Answer): string =>
    JSON.stringify(steps.filter(({ action }) => action.type === 'upload').map(({ action }) => action));
  if (uploads(current) !== uploads(answer)) return undefined;
  return takeIn(live, adopt(current, { url: live.url, variables: live.list.variables }, given));
}

/** Gives `unread` when no answer fits the page, and then nothing has been done. */
export async function useAnswers(trial: Recalling, answers: Answer[]): Promise<Setback | undefined> {
  const { list, openSite, language } = trial.live;
  let reason = '';
  for (const answer of answers) {
    const steps = stepsOf(trial, answer);
    const [first] = steps ?? [];
    if (!steps || !first) continue;
    const target = onlyObserves(first.action) || first.optional ? undefined : targetOf(first.action);
    if (
      target &&
      !target.drawnOnScroll &&
      (await toLocator(openSite.driver.page, target.chain, list.values).count()) === 0
    )
      continue;
    const earlier = list.steps.length;
    const setback = await repeat(trial, steps);
    const done = list.steps.slice(earlier);
    if (!setback || !steps.every(({ action }) => onlyObserves(action)))
      return setback && { ...setback, is: 'needsHelp' };
    for (const step of done) list.supersede(step);
    reason = TEXTS[language].importing.objections.otherAnswer(setback.reason);
  }
  return { is: 'unread', reason };
}
