// Turns the reader's plan into actions. This is where the page is touched: lists are opened and locators are proved.
import { TEXTS } from '../../languages/texts';
import { patternsOf } from '../../languages/words';
import { placed } from '../claims/placing';
import type { Plan } from '../reader/decide';
import { askedOrderOf, type PlannedStep } from '../reader/step';
import { isActionOnThing, isBareAction, type VerbWith } from '../reader/verbs';
import { spokenName } from '../view/labels';
import { tableOf } from '../view/structure';
import { firstLine, fullText, type View } from '../view/view';
import { acting, mapConclusion, withNext, type FollowUp, type ObservedPage, type Resolution } from './resolution';
import { checking } from './steps/checking';
import { clicking, sorting, ticking, wordedPart } from './steps/clicking';
import { clearing, editing, entering, searching, setting, uploading } from './steps/entering';
import { pressing, scrolling, switchingTab, visiting } from './steps/navigating';
import { returning } from './steps/returning';
import { later, locateNode, pickedIn, type Picked } from './targets';
import { variableOfEarlierStep, withVariable } from './variables';

export function coveredBy(view: View, lookedFor: string): Resolution {
  const dialog = view.nodes.findLast(({ area, behind }) => area === 'dialog' && !behind);
  return {
    kind: 'covered',
    lookedFor,
    by: dialog ? firstLine(dialog.names?.[0]?.text ?? fullText(dialog)).slice(0, 60) : '',
  };
}

const CLOSE = new RegExp(`^${patternsOf('instructions').close}$`, 'i');

/** An optional click whose button is not there now cannot be located, so the script looks for it by its name. */
function clickingByName({ context }: ObservedPage, said: string): Resolution {
  const name = CLOSE.test(said) ? TEXTS[context.language].finder.close : said;
  const chain = [{ by: 'role', role: 'button', name } as const, { by: 'nth', index: 0 } as const];
  return acting({ type: 'click', target: { chain, label: name } });
}

/** Each verb is named here or in `onThing`, so that a new one is a compile error and never another verb's action. */
function resolutionOf(observed: ObservedPage, step: PlannedStep, picked?: Picked): Resolution | Promise<Resolution> {
  const { verb, seconds = 1 } = step;
  const [value = ''] = step.values;
  if (isBareAction(verb)) return acting({ type: verb });
  switch (verb) {
    case 'check':
    case 'wait':
      return checking(observed, step, picked);
    case 'read':
      return returning(observed, [step], picked);
    case 'press':
      return pressing(observed, step.keys ?? '', picked);
    case 'scroll':
      return acting(scrolling(step));
    case 'pause':
      return acting({ type: verb, seconds });
    case 'goto':
      return visiting(observed, value);
    case 'switchTab':
      return switchingTab(observed, step);
    default:
      if (picked) return onThing(observed, verb, step, picked);
      return verb === 'click' ? clickingByName(observed, value) : { kind: 'unclear' };
  }
}

async function onThing(
  observed: ObservedPage,
  verb: Exclude<VerbWith<{ on: unknown }>, 'press'>,
  step: PlannedStep,
  picked: Picked,
): Promise<Resolution> {
  const { view } = observed;
  if (picked.node.behind) return coveredBy(view, spokenName(view, picked.node));
  if (verb === 'scrollTo') return acting({ type: verb, target: await locateNode(observed, picked, 'type') });
  if (isActionOnThing(verb))
    return acting({ type: verb, target: await locateNode(observed, wordedPart(observed, picked), 'click') });
  switch (verb) {
    case 'click':
      return clicking(observed, picked);
    case 'drag': {
      const destination = pickedIn(view, step.destination);
      if (!destination) return { kind: 'unclear' };
      const target = await locateNode(observed, picked, 'type');
      return acting({ type: verb, target, destination: await locateNode(observed, destination, 'type') });
    }
    case 'tick':
    case 'untick':
      return ticking(observed, picked, verb === 'tick');
    case 'sort': {
      const order = askedOrderOf(step);
      return order ? sorting(observed, picked, order) : clicking(observed, picked);
    }
    case 'set':
    case 'variable':
      return setting(observed, picked, step);
    case 'search':
    case 'enter':
      return (verb === 'search' ? searching : entering)(observed, picked, step.values[0] ?? '');
    case 'clear':
      return clearing(observed, picked);
    case 'upload':
      return uploading(observed, picked, step.values);
    case 'append':
    case 'prepend':
    case 'remove':
    case 'raise':
    case 'lower':
      return editing(observed, picked, step);
    // The reader gives it as three steps, once it has found the fields and the button.
    case 'signIn':
      return { kind: 'unclear' };
  }
}

export async function carryOutStep(
  observed: ObservedPage,
  step: PlannedStep,
  picked = pickedIn(observed.view, step.on),
): Promise<Resolution> {
  const { variable, optional } = step;
  const earlier = variable && variableOfEarlierStep(observed, variable, picked?.node);
  if (earlier) return earlier;
  const values = step.verb === 'variable' && variable?.sample !== undefined ? [variable.sample] : step.values;
  const resolution = await resolutionOf(observed, { ...step, values }, picked);
  const marked = optional ? mapConclusion(resolution, (conclusion) => ({ ...conclusion, optional })) : resolution;
  return variable ? withVariable(marked, variable, observed.context.values) : marked;
}

/** The first step now, and the others as follow-ups that find their things again. */
export async function carryOut(observed: ObservedPage, { text, remarks, rest, ...plan }: Plan): Promise<Resolution> {
  const steps = plan.steps.map((step) => placed(observed.view, step, text));
  const [first, ...others] = steps;
  if (!first) return { kind: 'unclear' };
  const picked = pickedIn(observed.view, first.on);
  const tables = steps.map(({ source, on }) => {
    const heading = source === 'column' ? pickedIn(observed.view, on) : undefined;
    return heading && tableOf(observed.view, heading.node);
  });
  const areColumns = tables.every((table) => table && table === tables[0]);
  const followUp = (step: PlannedStep): FollowUp | Promise<FollowUp> => {
    const thing = pickedIn(observed.view, step.on);
    return thing
      ? later(observed, thing, (now, same) => carryOutStep(now, step, same))
      : { text, resume: (now) => carryOutStep(now, step) };
  };
  const next = await Promise.all(areColumns ? [] : others.map(async (step) => followUp(step)));
  const resolution = await (areColumns
    ? returning(observed, [first, ...others], picked)
    : carryOutStep(observed, first));
  return mapConclusion(withNext(resolution, ...next, ...(rest ? [rest] : [])), (conclusion) => ({
    ...conclusion,
    remarks,
  }));
}
