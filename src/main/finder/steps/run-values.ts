// Typing a value that differs at each run, or one that the tester has to give.
import type { Recipe } from '../../../shared/recipe';
import type { Entry } from '../../claims/claim';
import { partFor } from '../../claims/run-values';
import { makeUp } from '../../page/driver/run-code';
import { spokenName } from '../../view/labels';
import { mapConclusion, type ObservedPage, type Resolution } from '../resolution';
import type { Picked } from '../targets';
import { withVariable } from '../variables';
import { searching, setting } from './entering';

const USUAL_LENGTHS = { email: 26, name: 15, text: 12, password: 12, digits: 6 };

/** The recipe within what the field allows. A length that the tester gave stays, since it may be meant to be too long. */
async function fitted({ view }: ObservedPage, { node }: Picked, recipe: Recipe): Promise<Recipe> {
  const rules = await (
    await view.element(node)
  ).evaluate((field) =>
    ['minlength', 'maxlength', 'min', 'max', 'step'].map((name) => Number.parseFloat(field.getAttribute(name) ?? '')),
  );
  const [shortest = 0, longest = Infinity, min, max, step] = rules.map((rule) =>
    Number.isNaN(rule) ? undefined : rule,
  );
  if (recipe.kind === 'date')
    return node.inputType === 'datetime-local' ? { ...recipe, format: 'yyyy-mm-ddT12:00' } : recipe;
  if (recipe.kind === 'number') {
    const least = min ?? Math.min(recipe.min, max ?? Infinity);
    return {
      ...recipe,
      min: least,
      max: Math.max(least, max ?? Math.min(least + recipe.max - 1, 10 ** longest - 1)),
      step,
    };
  }
  if (recipe.length !== undefined || (recipe.kind === 'phone' && longest > 10)) return recipe;
  if (recipe.kind === 'phone') return longest === 10 ? { kind: 'phone' } : { kind: 'digits', length: longest };
  const length = Math.max(shortest, Math.min(longest, USUAL_LENGTHS[recipe.kind]));
  return length === USUAL_LENGTHS[recipe.kind] ? recipe : { ...recipe, length };
}

export async function enteringRunValue(
  observed: ObservedPage,
  picked: Picked,
  { value, searches }: Entry,
): Promise<Resolution> {
  const { view, context } = observed;
  const field = spokenName(view, picked.node);
  const typing = (text: string): Promise<Resolution> =>
    searches ? searching(observed, picked, text) : setting(observed, picked, { values: [text], manner: 'type' });
  if (typeof value === 'string') {
    const isSecret = value === 'secret';
    const withValue = async (sample: string): Promise<Resolution> =>
      isSecret
        ? mapConclusion(await typing(sample), (conclusion) => ({ ...conclusion, secret: sample }))
        : withVariable(await typing(sample), { field, sample }, context.values);
    return { kind: 'needsValue', field, withValue, isSecret };
  }
  const perRun = typeof value.perRun === 'object' ? await fitted(observed, picked, value.perRun) : undefined;
  const sample = perRun ? makeUp(perRun) : (context.values[value.name] ?? '');
  // A date goes the way of any other, which knows about calendars.
  const resolution = await typing(
    perRun?.kind === 'date' && !/T/.test(perRun.format ?? '') ? makeUp({ ...perRun, format: undefined }) : sample,
  );
  return mapConclusion(resolution, (conclusion) => {
    if (conclusion.kind !== 'action' || conclusion.action.type !== 'fill')
      return { kind: 'obstacle', obstacle: 'cannotType', about: field };
    const action = { ...conclusion.action, value: [partFor(value)] };
    return { ...conclusion, action, madeUp: perRun && { ...value, perRun, sample } };
  });
}
