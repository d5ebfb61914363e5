import type { Target } from '../../shared/target';
import { tidy, visibleText } from '../dom/text';
import { composedContains, composedParent, lineage } from '../dom/tree';
import type { Entry, Journal } from './journal';

/** The gestures that led to a click in an open list. */
export interface Opening {
  dropdown: NonNullable<Entry['dropdown']>;
  search?: string;
  entries: Entry[];
  /** Roles say that this is a dropdown. Otherwise only its showing the choice afterwards does. */
  isCertain: boolean;
}

const SHOWN_WITHIN_MS = 150;

function shownBy(dropdown: Element): string {
  return dropdown instanceof HTMLInputElement ? dropdown.value : tidy(visibleText(dropdown));
}

/** How the list around `option` came to be open, if a dropdown may have opened it. */
export function openingOf(option: Element, journal: Journal): Opening | undefined {
  const last = journal.latest();
  const typed = last?.action.type === 'fill' ? last : undefined;
  const opener = typed && !typed.dropdown ? journal.latest(1) : last;
  const isOption = [...lineage(option)].slice(0, 3).some((element) => element.matches('[role=option]'));
  if (
    !opener?.element ||
    visibleText(option) === '' ||
    option.closest('td, [role=gridcell], button:not([role]), input')
  )
    return undefined;
  const { element, action } = opener;
  const since = opener.dropdown?.at ?? opener.at;
  const list = journal.reveals.layerSince(option, since);
  if (!list || (action.type === 'pick' && !isOption)) return undefined;
  if (
    typed &&
    typed !== opener &&
    !(typed.element && isSearchBox(typed.element, element, journal.reveals.layerSince(typed.element, since)))
  )
    return undefined;
  const isPlainOpener = action.type === 'click' && element.isConnected && !composedContains(element, option);
  const dropdown =
    opener.dropdown ?? (isPlainOpener ? { element, target: journal.describe(element, true), at: since } : undefined);
  if (!dropdown) return undefined;
  const search =
    typed?.action.type === 'fill' && typeof typed.action.value === 'string' ? typed.action.value : undefined;
  // A list that stays open for further choices gives one step for each.
  const entries = [opener, typed].filter(
    (entry): entry is Entry => entry !== undefined && entry.action.type !== 'pick',
  );
  return { dropdown, search, entries, isCertain: isOption && opener.dropdown !== undefined };
}

function isSearchBox(field: Element, dropdown: Element, layer: Element | undefined): boolean {
  return layer !== undefined || composedContains(composedParent(dropdown) ?? dropdown, field);
}

/** Reports a click in an open list as one choice from its dropdown, at once or when the dropdown shows it. */
export function reportChoice(journal: Journal, opening: Opening, element: Element, option: Target): void {
  const { dropdown, search, entries } = opening;
  const choose = (replaces: Entry[]): void => {
    const action = { type: 'pick', target: dropdown.target, option, ...(search !== undefined && { search }) } as const;
    journal.add(action, { element: dropdown.element, dropdown, replaces });
  };
  if (opening.isCertain) return choose(entries);
  const text = tidy(visibleText(element));
  const click = journal.add({ type: 'click', target: option }, { element });
  journal.defer(() => shownBy(dropdown.element).includes(text) && choose([...entries, click]), SHOWN_WITHIN_MS);
}
