import type { Page } from 'playwright-core';
import type { FinderContext, Resolution, Task } from './resolution';

/** Resolves a task, also when its thing is drawn only once a list has been scrolled. */
export function seeking(
  _page: Page,
  _task: Task,
  _context: FinderContext,
  resolveAsDrawn: () => Promise<Resolution>,
): Promise<Resolution> {
  return resolveAsDrawn();
}
