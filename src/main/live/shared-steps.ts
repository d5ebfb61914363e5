// Gets stored steps ready for a live test: those of a shared step, or of an answer that the tester gave before.
import type { Recording } from '../../shared/recording';
import type { Given } from '../../shared/shared-step';
import type { Step } from '../../shared/step';
import { targetOf } from '../../shared/step-parts';
import { resolveText } from '../../shared/text';
import { stepsFor } from '../library/shared-steps';
import { toLocator } from '../page/driver/locator';
import { makeUp } from '../page/driver/run-code';
import type { Call } from '../parsing/commands/sharing';
import { freeName } from '../parsing/names';
import type { LiveTest } from './live-test';
import type { StepList } from './step-list';
import { secretFor } from './variables/make-secret';

/** Gives the test the variables that the steps need, and gives the steps back. */
export function takeIn(live: LiveTest, { steps, variables }: Pick<Recording, 'steps' | 'variables'>): Step[] {
  for (const variable of variables) {
    const { perRun } = variable;
    const sample = typeof perRun === 'object' ? makeUp(perRun, live.device?.timeZone) : variable.sample;
    live.list.setVariable({ ...variable, sample });
  }
  return steps;
}

/** `known` gives what a secret stands for in the other tests of the site. Another password must not take its name. */
export function stepsOfCall(
  live: LiveTest,
  { shared, values }: Call,
  known: (name: string) => string | undefined,
): Step[] {
  const { list, url } = live;
  const given: Given = {};
  for (const { name, secret, description } of shared.variables) {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    if (value === undefined) continue;
    const isNamed = /^\{\w+\}$/.test(value);
    // A variable that the test does not have yet begins with the sample of the parameter.
    if (isNamed && !list.variable(value.slice(1, -1)) && /^\{[a-z][A-Za-z0-9]*\}$/.test(value))
      list.setVariable({ ...shared.variables.find((one) => one.name === name), description, name: value.slice(1, -1) });
    const own = list.samples.find((sample) => sample.secret && sample.value === value)?.name;
    const free = freeName(name, [...list.variableNames, ...(known(name) === value ? [] : [name])]);
    given[name] =
      secret && !isNamed ? [{ variable: secretFor(list, value, description, own ?? free) }] : list.textOf(value);
  }
  return takeIn(live, stepsFor(shared, { url, variables: list.variables }, given));
}

/** "Log in" may be a step of another site. There it counts only if the page has what it begins with. */
export async function fitsPage(live: LiveTest, { shared }: Call): Promise<boolean> {
  if (URL.canParse(shared.url) && new URL(shared.url).host === new URL(live.url).host) return true;
  const target = shared.steps.map(({ action }) => targetOf(action)).find(Boolean);
  if (!target || shared.steps[0]?.action.type === 'goto') return URL.canParse(shared.url);
  const samples = Object.fromEntries(shared.variables.map(({ name, sample = '' }) => [name, sample]));
  return URL.canParse(shared.url) && (await toLocator(live.openSite.driver.page, target.chain, samples).count()) > 0;
}

/** Anyone can write the file of shared steps, so the tester is asked before these leave the computer. */
export const uploadsIn = (steps: Step[], { variables }: StepList): string[] =>
  steps.flatMap(({ action }) =>
    action.type === 'upload'
      ? action.files.map((file) =>
          resolveText(file, Object.fromEntries(variables.map(({ name, sample = '' }) => [name, sample]))),
        )
      : [],
  );
