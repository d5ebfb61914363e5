import type { Locator, Page } from 'playwright-core';
import type { Link } from '../../../shared/target';
import type { Values } from '../../../shared/text';
import { locatorCode } from '../../../shared/code/locator-code';
import { runCode } from './run-code';

export function toLocator(page: Page, chain: Link[], values: Values): Locator {
  return runCode(locatorCode(chain), page, values);
}
