/** The worst first. `unsteady` passed at its second try. `differed` is a replay whose differences the tester accepted. */
export const STATUSES = ['failed', 'unsteady', 'skipped', 'repaired', 'differed', 'passed'] as const;
export type Status = (typeof STATUSES)[number];

interface HasStatus {
  status: Status | 'waiting' | 'running';
}

/** A test that did not run has shown nothing to be well. */
export const isWell = ({ status }: HasStatus): boolean => ['passed', 'repaired', 'unsteady'].includes(status);

/** How many tests have each status. Those that are running have none yet. */
export const countStatuses = (tests: HasStatus[]): [Status | 'waiting', number][] =>
  [...STATUSES, 'waiting' as const]
    .map((status): [Status | 'waiting', number] => [status, tests.filter((test) => test.status === status).length])
    .filter(([, count]) => count > 0);

export const worstFirst = <Test extends HasStatus>(tests: Test[]): Test[] =>
  countStatuses(tests).flatMap(([status]) => tests.filter((test) => test.status === status));
