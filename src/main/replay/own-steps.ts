// Whether a step of the tester's own takes the place of the expected one, or is added before it.
import { describeAction } from '../../languages/describe';
import { natureOf, type Action } from '../../shared/action';
import type { Step } from '../../shared/step';
import { Agenda } from '../live/agenda';
import type { Instructor } from '../live/instructor';
import { followSamples, type Sample } from '../live/variables/follow';
import { skimLine } from '../reader/skim';
import { holdsCheck, isCheck } from './checks';
import type { Recorded } from './row';

export const areAlike = (a: Action, b: Action): boolean => describeAction(a, 'en') === describeAction(b, 'en');

/** A field filled before a click is an addition, and so is a screenshot before a return. */
export function takesPlaceOf(recorded: Recorded, own: Action, isAdjusting: boolean): boolean {
  const expected = recorded.kind === 'step' ? recorded.step.action : undefined;
  if (holdsCheck(recorded)) {
    // A wait before a check only gives the page time.
    const type = expected?.type ?? skimLine(recorded.kind === 'line' ? recorded.line : '').at(-1)?.verb;
    return isAdjusting && (own.type === type || (own.type === 'check' && type !== 'remember'));
  }
  if (!expected) return true;
  return natureOf(own) === 'observes' ? own.type === expected.type : natureOf(own) === natureOf(expected);
}

/** Whether the tester has said in their own words the very check that a basic record's message asks for. */
export async function repeatsCheck(
  own: Step,
  line: string,
  { instructor, samples, signal }: { instructor: Instructor; samples: Sample[]; signal: AbortSignal },
): Promise<boolean> {
  const [first, ...others] = skimLine(line);
  if (!isCheck(own.action) || first?.verb !== own.action.type || others.length > 0) return false;
  const resolution = await instructor.resolve(instructor.taskOf(line, new Agenda()), signal);
  if (resolution.kind !== 'action') return false;
  return areAlike(followSamples({ ...own, action: resolution.action }, samples).action, own.action);
}
