import type { Condition } from '../../../shared/action';
import type { Claim } from '../../language/intent';
import type { Node } from '../view/view';

/** A way of putting a claim to the page. */
export interface Test {
  score: number;
  node?: Node;
  condition: () => Promise<Condition> | Condition;
}

export type About<Kind extends Claim['about']> = Claim & { about: Kind };
