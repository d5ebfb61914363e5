import type { Step } from '../../../shared/step';
import { targetOf, valueOf, valueVariable, withValue } from '../../../shared/step-parts';
import { resolveText, showText } from '../../../shared/text';
import { freeName } from '../../parsing/names';
import type { StepList } from '../step-list';
import { followSamples } from './follow';

/** The name of a secret variable with this value. A value that is already a secret keeps its variable. */
export function secretFor(list: StepList, value: string, label?: string, name?: string): string {
  const known = list.samples.find((sample) => sample.secret && sample.value === value);
  const variable = name ?? known?.name ?? freeName('password', list.variableNames);
  const description = list.variable(variable)?.description ?? label ?? variable;
  list.secrets.set(variable, value);
  list.setVariable({ name: variable, description, secret: true });
  return variable;
}

/** The step with its value read from a secret variable. */
export function withSecretValue(list: StepList, step: Step, value: string, name?: string): Step {
  const target = targetOf(step.action);
  return withValue(step, [{ variable: secretFor(list, value, target && showText(target.label), name) }]);
}

/** Turns a step's value into a secret, takes it out of all steps, and gives the variable's name. */
export function makeSecret(list: StepList, step: Step): string {
  const value = resolveText(valueOf(step) ?? '', list.values);
  const hidden = withSecretValue(list, step, value, valueVariable(step));
  list.replace(hidden);
  const name = valueVariable(hidden) ?? '';
  const from = list.steps.indexOf(hidden);
  list.rewrite((steps) =>
    steps.map((other, index) => {
      const followed = followSamples(other, [{ name, value, secret: true }]);
      if (!other.outcome) return followed;
      // Nobody looked whether the page showed the value when these pictures were taken.
      const { picture, ...words } = list.secrets.scrub(other.outcome);
      return { ...followed, outcome: index < from ? { ...words, picture } : words };
    }),
  );
  list.forgetRemovals();
  return name;
}
