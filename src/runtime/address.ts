import type { Page } from 'playwright-core';

export function readAddress(page: Page): string {
  return decodeAddress(page.url());
}

/** An address as a person would write it: no escapes, and no lone slash after the site's name. */
export function decodeAddress(address: string): string {
  return address
    .replace(/^(\w+:\/\/[^/]+)\/$/, '$1')
    .replace(/[?&].*/, (query) => query.replaceAll('+', ' '))
    .replace(/(%[\da-f]{2})+/gi, (escaped) => Buffer.from(escaped.replaceAll('%', ''), 'hex').toString());
}
