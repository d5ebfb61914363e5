import type { Condition } from '../../../shared/action';
import type { Claim } from '../../language/intent';
import type { Plan } from '../plans/plan';

/** A way of putting a claim to the page. */
export interface Test extends Pick<Plan, 'score' | 'node' | 'isLastResort'> {
  condition: () => Promise<Condition> | Condition;
}

export type About<Kind extends Claim['about']> = Claim & { about: Kind };
