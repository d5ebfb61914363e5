import type { Locator, Page } from 'playwright-core';
import { locatorCode } from '../../../shared/code/locator-code';
import type { Link } from '../../../shared/target';
import type { Values } from '../../../shared/text';
import { valueOfCode } from './run-code';

export function toLocator(page: Page, chain: Link[], values: Values): Locator {
  return valueOfCode(locatorCode(chain), page, values);
}
