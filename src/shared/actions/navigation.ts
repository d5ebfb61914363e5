import { z } from 'zod';
import { address, helper, page } from '../code/code';
import { addressText } from '../text';
import { defineAction } from './define';

const LOADED = { waitUntil: 'domcontentloaded' } as const;
const TO_PAGE = { nature: 'activates', goesTo: 'page' } as const;
const TO_TAB = { nature: 'activates', goesTo: 'tab' } as const;

export const NAVIGATION_ACTIONS = [
  defineAction(
    'goto',
    { url: addressText },
    {
      ...TO_PAGE,
      calls: ({ url }) => [page.call('goto', address(url), LOADED)],
      value: { of: ({ url }) => url, with: (action, url) => ({ ...action, url }) },
    },
  ),
  defineAction('back', {}, { ...TO_PAGE, calls: () => [page.call('goBack', LOADED)] }),
  defineAction('forward', {}, { ...TO_PAGE, calls: () => [page.call('goForward', LOADED)] }),
  defineAction('reload', {}, { ...TO_PAGE, calls: () => [page.call('reload', LOADED)] }),
  defineAction('closeTab', {}, { ...TO_TAB, calls: () => [helper('closeTab', page)] }),
  // Tabs count from 0 in the order they were opened.
  defineAction(
    'switchTab',
    { index: z.int().min(0) },
    {
      ...TO_TAB,
      calls: ({ index }, timeout) => [helper('switchTab', page, index, { timeout })],
    },
  ),
];
