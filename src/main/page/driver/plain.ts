// Playwright's own assertions and readers make a far shorter script than our helpers, but see less of what a person sees.
// So a step gets them only after they were tried on its page, and agreed.
import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import type { Locator } from 'playwright-core';
import { mayHideUnnoticed } from '../../../runtime/dom/disguises';
import type { ActionOf } from '../../../shared/action';
import { plainCall, plainFormOf } from '../../../shared/condition';
import type { Proviso } from '../../../shared/conditions/define';
import { plainSourceCall } from '../../../shared/source';
import { withoutPlain } from '../../../shared/step-parts';
import { outcomeTools, type Attempt } from './attempt';
import { runCode, valueOfCode } from './run-code';

/** The careful reading has just held, so this is no wait for the page. */
const TRIAL_MS = 300;

async function isMet({ watcher: { page }, values }: Attempt, proviso: Proviso): Promise<boolean> {
  if (proviso.is === 'noFrames') return page.frames().length === 1;
  if (proviso.is === 'noTimers') return (await outcomeTools(page.mainFrame())).evaluate((tools) => tools.hasNoTimers());
  const elements: Locator = valueOfCode(proviso.of, page, values);
  if (proviso.is === 'plainlyShown') return !(await elements.evaluateAll(mayHideUnnoticed));
  return elements.evaluateAll((all, tags) => all.length === 1 && all.every((one) => one.matches(tags)), proviso.tags);
}

async function assertsPlainly(attempt: Attempt, { condition }: ActionOf<'check' | 'wait'>): Promise<boolean> {
  const form = plainFormOf(condition);
  if (!form) return false;
  for (const proviso of form.provided ?? []) if (!(await isMet(attempt, proviso))) return false;
  // To `import` it, Node would search all of Playwright for exports, and keep the memory that this takes.
  const { expect } = createRequire(import.meta.url)('playwright/test') as { expect: unknown };
  await runCode(plainCall(form, TRIAL_MS), attempt.watcher.page, attempt.values, { expect });
  return true;
}

async function readsPlainly(
  attempt: Attempt,
  { source }: ActionOf<'extract' | 'remember'>,
  data: unknown,
): Promise<boolean> {
  const call = plainSourceCall(source);
  // Two readers that both find nothing have not been shown to agree.
  if (!call || String(data) === '') return false;
  return isDeepStrictEqual(await runCode(call, attempt.watcher.page, attempt.values), data);
}

type Observation = ActionOf<'check' | 'wait' | 'extract' | 'remember'>;

/** The action, which has just held or read `data`, marked as `plain` if Playwright's own calls do the same. */
export async function plainIfAlike(attempt: Attempt, action: Observation, data: unknown): Promise<Observation> {
  const trial = 'condition' in action ? assertsPlainly(attempt, action) : readsPlainly(attempt, action, data);
  const isAlike = await attempt.watcher.unlessStuck(
    trial.catch(() => false),
    attempt.signal,
  );
  return isAlike ? { ...action, plain: true } : withoutPlain(action);
}
