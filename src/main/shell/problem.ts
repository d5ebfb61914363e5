import type { Texts } from '../../languages/texts';

/** A request that failed for a reason that the tester should read. */
export class RequestProblem extends Error {
  constructor(readonly reason: keyof Texts['shell']['problems']) {
    super(reason);
  }
}
