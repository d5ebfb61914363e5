// Turns the reader's plan into actions. This is where the page is touched: lists are opened and locators are proved.
import { TEXTS } from '../../languages/texts';
import { patternsOf } from '../../languages/words';
import type { Plan } from '../reader/decide';
import type { PlannedStep } from '../reader/step';
import { spokenName } from '../view/labels';
import { tableOf } from '../view/structure';
import { firstLine, fullText, type View } from '../view/view';
import { acting, mapConclusion, withNext, type FollowUp, type Resolution, type Scene } from './resolution';
import { checking } from './steps/checking';
import { clicking, sorting, ticking, wordedPart } from './steps/clicking';
import { clearing, editing, entering, searching, setting, uploading } from './steps/entering';
import { pressing, switchingTab, visiting } from './steps/navigating';
import { returning } from './steps/returning';
import { later, pickedIn, targetOf, type Picked } from './targets';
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
function clickingByName({ context }: Scene, said: string): Resolution {
  const name = CLOSE.test(said) ? TEXTS[context.language].finder.close : said;
  const chain = [{ by: 'role', role: 'button', name } as const, { by: 'nth', index: 0 } as const];
  return acting({ type: 'click', target: { chain, label: name } });
}

function withoutThing(scene: Scene, step: PlannedStep): Resolution | Promise<Resolution> {
  const {
    verb,
    values: [value = ''],
    direction,
    seconds = 1,
  } = step;
  if (verb === 'back' || verb === 'forward' || verb === 'reload' || verb === 'closeTab') return acting({ type: verb });
  if (verb === 'scroll')
    return acting({
      type: 'scroll',
      direction: direction === 'up' || direction === 'top' || direction === 'bottom' ? direction : 'down',
    });
  if (verb === 'pause') return acting({ type: 'pause', seconds });
  if (verb === 'goto') return visiting(scene, value);
  return verb === 'switchTab' ? switchingTab(scene, step) : clickingByName(scene, value);
}

async function resolutionOf(scene: Scene, step: PlannedStep, picked?: Picked): Promise<Resolution> {
  const { verb, values, direction } = step;
  if (verb === 'check' || verb === 'wait') return checking(scene, step, picked);
  if (verb === 'read') return returning(scene, [step], picked);
  if (verb === 'press') return pressing(scene, step.keys ?? '', picked);
  if (!picked) return withoutThing(scene, step);
  if (picked.node.behind) return coveredBy(scene.view, spokenName(scene.view, picked.node));
  const destination = pickedIn(scene.view, step.destination);
  if (destination)
    return acting({
      type: 'drag',
      target: await targetOf(scene, picked, 'type'),
      destination: await targetOf(scene, destination, 'type'),
    });
  switch (verb) {
    case 'doubleClick':
    case 'rightClick':
    case 'hover':
      return acting({ type: verb, target: await targetOf(scene, wordedPart(scene, picked), 'click') });
    case 'scrollTo':
      return acting({ type: verb, target: await targetOf(scene, picked, 'type') });
    case 'tick':
    case 'untick':
      return ticking(scene, picked, verb === 'tick');
    case 'sort':
      return direction === 'ascending' || direction === 'descending'
        ? sorting(scene, picked, direction)
        : clicking(scene, picked);
    case 'set':
    case 'variable':
      return setting(scene, picked, step);
    case 'search':
    case 'enter':
      return (verb === 'search' ? searching : entering)(scene, picked, values[0] ?? '');
    case 'clear':
      return clearing(scene, picked);
    case 'upload':
      return uploading(scene, picked, values);
    case 'click':
      return clicking(scene, picked);
    default:
      return editing(scene, picked, step);
  }
}

export async function carryOutStep(
  scene: Scene,
  step: PlannedStep,
  picked = pickedIn(scene.view, step.on),
): Promise<Resolution> {
  const { variable, optional } = step;
  const earlier = variable && variableOfEarlierStep(scene, variable, picked?.node);
  if (earlier) return earlier;
  const values = step.verb === 'variable' && variable?.sample !== undefined ? [variable.sample] : step.values;
  const resolution = await resolutionOf(scene, { ...step, values }, picked);
  const marked = optional ? mapConclusion(resolution, (conclusion) => ({ ...conclusion, optional })) : resolution;
  return variable ? withVariable(marked, variable, scene.context.values) : marked;
}

/** The first step now, and the others as follow-ups that find their things again. */
export async function carryOut(scene: Scene, { steps, text, remarks, rest }: Plan): Promise<Resolution> {
  const [first, ...others] = steps;
  if (!first) return { kind: 'unclear' };
  const picked = pickedIn(scene.view, first.on);
  const tables = steps.map(({ source, on }) => {
    const heading = source === 'column' ? pickedIn(scene.view, on) : undefined;
    return heading && tableOf(scene.view, heading.node);
  });
  const areColumns = tables.every((table) => table && table === tables[0]);
  const followUp = (step: PlannedStep): FollowUp | Promise<FollowUp> => {
    const thing = pickedIn(scene.view, step.on);
    return thing
      ? later(scene, thing, (now, same) => carryOutStep(now, step, same))
      : { text, resume: (now) => carryOutStep(now, step) };
  };
  const next = await Promise.all(areColumns ? [] : others.map(async (step) => followUp(step)));
  const resolution = await (areColumns ? returning(scene, [first, ...others], picked) : carryOutStep(scene, first));
  return mapConclusion(withNext(resolution, ...next, ...(rest ? [rest] : [])), (conclusion) => ({ ...conclusion, remarks }));
}
