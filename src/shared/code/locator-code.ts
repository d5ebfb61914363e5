import type { Locator } from 'playwright-core';
import type { Link, Target } from '../target';
import { Code, page, text } from './code';

const FINDERS = {
  label: 'getByLabel',
  placeholder: 'getByPlaceholder',
  text: 'getByText',
  title: 'getByTitle',
  altText: 'getByAltText',
} as const;

export const find = (target: Target): Code<Locator> => locatorCode(target.chain);

/** Playwright reads and counts hidden elements too, unless it is told not to. */
export const findVisible = ({ chain }: Target): Code<Locator> =>
  locatorCode(chain.at(-1)?.by === 'visible' ? chain : [...chain, { by: 'visible' }]);

export function locatorCode(chain: Link[]): Code<Locator> {
  // A page and a frame have the same finding methods as a locator.
  return chain.reduce(follow, new Code<Locator>(page.expression));
}

function follow(scope: Code<Locator>, link: Link): Code<Locator> {
  const exact = 'exact' in link && link.exact ? true : undefined;
  switch (link.by) {
    case 'role': {
      const options = link.name === undefined ? {} : { name: text(link.name), exact };
      return scope.call('getByRole', link.role as Parameters<Locator['getByRole']>[0], options);
    }
    case 'label':
    case 'placeholder':
    case 'text':
    case 'title':
    case 'altText':
      return scope.call(FINDERS[link.by], text(link.text), { exact });
    case 'testId':
      return scope.call('getByTestId', link.id);
    case 'css':
      return scope.call('locator', link.selector);
    case 'containing':
      return exact
        ? scope.call('filter', { has: page.call('getByText', text(link.text), { exact }) })
        : scope.call('filter', { hasText: text(link.text) });
    case 'visible':
      return scope.call('filter', { visible: true });
    case 'nth':
      if (link.index === 0) return scope.call('first');
      return link.index === -1 ? scope.call('last') : scope.call('nth', link.index);
    case 'frame':
      return new Code(scope.call('contentFrame').expression);
  }
}
