import {
  getByAltTextSelector,
  getByLabelSelector,
  getByPlaceholderSelector,
  getByRoleSelector,
  getByTestIdSelector,
  getByTextSelector,
  getByTitleSelector,
  Ivya,
} from 'ivya';
import { beginAriaCaches, endAriaCaches, getAriaRole } from 'ivya/utils';
import { keyOf, type PlainLink } from './part';

/** The elements that a chain matches, in Playwright's order. */
export type Query = (links: PlainLink[]) => Element[];

const TEXT_SELECTORS = {
  label: getByLabelSelector,
  placeholder: getByPlaceholderSelector,
  text: getByTextSelector,
  title: getByTitleSelector,
  altText: getByAltTextSelector,
};

const ivya = Ivya.create({ browser: 'chromium' });

/** The parent as locators see it: a shadow root lies inside its host, and slots move nothing. */
export function parentOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.parentNode instanceof ShadowRoot ? element.parentNode.host : undefined);
}

/** Nearest first. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let next = parentOf(element); next; next = parentOf(next)) ancestors.push(next);
  return ancestors;
}

export function isInside(element: Element, container: Element): boolean {
  for (let next: Element | undefined = element; next; next = parentOf(next)) if (next === container) return true;
  return false;
}

/** The role that current Playwright gives. Ivya is an older fork, and differs on header cells and file inputs. */
export function roleOf(element: Element): string | undefined {
  if (!element.hasAttribute('role')) {
    if (element.matches('input[type=file]')) return undefined;
    if (element.matches('th:not([scope])')) {
      const neighbours = [element.previousElementSibling, element.nextElementSibling];
      return neighbours.some((cell) => cell?.matches('td:not(:empty)')) ? 'rowheader' : 'columnheader';
    }
  }
  const role = getAriaRole(element);
  return role && /^[a-z]+$/.test(role) && !['none', 'presentation', 'generic'].includes(role) ? role : undefined;
}

function select(roots: Node[], selector: string): Element[] {
  const parsed = ivya.parseSelector(selector);
  return [...new Set(roots.flatMap((root) => ivya.querySelectorAll(parsed, root)))];
}

function follow(roots: Node[], link: PlainLink): Element[] {
  switch (link.by) {
    case 'role': {
      const roles = link.role.endsWith('header') ? [link.role, 'cell', 'gridcell'] : [link.role];
      const found = roles.flatMap((role) => select(roots, getByRoleSelector(role, link)));
      return found.filter((element) => roleOf(element) === link.role);
    }
    case 'containing': {
      const holders = select(roots, `internal:has-text=${JSON.stringify(link.text)}i`);
      const whole = getByTextSelector(link.text, { exact: true });
      return link.exact ? select(holders, `:scope >> internal:has=${JSON.stringify(whole)}`) : holders;
    }
    case 'testId':
      return select(roots, getByTestIdSelector('data-testid', link.id));
    case 'css':
      return select(roots, link.selector);
    case 'visible':
      return select(roots, 'visible=true');
    case 'nth':
      return roots.slice(link.index).slice(0, 1) as Element[];
    case 'frame':
      return [];
    default:
      return select(roots, TEXT_SELECTORS[link.by](link.text, { exact: link.exact ?? false }));
  }
}

/** What a chain matches inside some elements only. */
export function matchesIn(roots: Element[], links: PlainLink[]): Element[] {
  return links.reduce(follow, roots);
}

/** Runs `work` with a query that remembers every answer. The page cannot change meanwhile, as nothing is awaited. */
export function withQuery<T>(work: (query: Query) => T): T {
  const answers = new Map<string, Element[]>();
  const query: Query = (links) => {
    const key = keyOf(links);
    const last = links.at(-1);
    let found = answers.get(key);
    if (!found) {
      found = last ? follow(links.length > 1 ? query(links.slice(0, -1)) : [document], last) : [];
      answers.set(key, found);
    }
    return found;
  };
  beginAriaCaches();
  ivya._evaluator.begin();
  try {
    return work(query);
  } finally {
    ivya._evaluator.end();
    endAriaCaches();
  }
}
