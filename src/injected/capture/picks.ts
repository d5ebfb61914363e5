import type { Target } from '../../shared/target';
import { renderedText, tidy } from '../dom/text';
import { composedContains, composedParent, lineage } from '../dom/tree';
import type { Entry, Journal } from './journal';
import { holdsPassword } from './passwords';

/** The gestures that led to a click in an open list. */
export interface Opening {
  dropdown: NonNullable<Entry['dropdown']>;
  search?: string;
  entries: Entry[];
  /** Roles say that this is a dropdown. Otherwise only its showing the choice afterwards does. */
  isCertain: boolean;
  /** What the dropdown shows apart from its list, now and at the press. */
  shown: () => string;
  shownBefore: string;
}

type Opener = Pick<Opening, 'dropdown' | 'entries'> & { list: Element; isKnown: boolean };

const SHOWN_WITHIN_MS = 150;
const LONGEST_SHOWN = 2000;
const MOST_WRAPPERS = 6;
const TALLEST_BOX_PX = 80;

/** A search box that is emptied by a choice has the choice drawn beside or over it. */
function shownBy(dropdown: Element, list: Element): string {
  const isField = dropdown instanceof HTMLInputElement;
  const wrappers = isField ? [...lineage(dropdown)].slice(0, MOST_WRAPPERS) : [];
  const box = wrappers.findLast((wrapper) => wrapper.clientHeight < TALLEST_BOX_PX) ?? dropdown;
  const listed = composedContains(box, list) ? renderedText(list, LONGEST_SHOWN) : '';
  return tidy(`${isField ? dropdown.value : ''} ${renderedText(box, LONGEST_SHOWN).replace(listed, '')}`);
}

/** A click on a dropdown, perhaps followed by typing in its search box. */
function clickThatOpened(option: Element, isOption: boolean, journal: Journal, typed?: Entry): Opener | undefined {
  const opener = journal.latest(typed && !typed.dropdown ? 1 : 0);
  if (!opener?.element) return undefined;
  const { element, action } = opener;
  const at = opener.dropdown?.at ?? opener.startedAt;
  const list = journal.reveals.layerSince(option, at);
  if (!list || (action.type === 'pick' && !isOption)) return undefined;
  const isItsSearchBox = (field: Element): boolean =>
    journal.reveals.layerSince(field, at) !== undefined || composedContains(composedParent(element) ?? element, field);
  if (typed?.element && typed !== opener && !isItsSearchBox(typed.element)) return undefined;
  const isPlainOpener = action.type === 'click' && element.isConnected && !composedContains(list, element);
  const dropdown =
    opener.dropdown ?? (isPlainOpener ? { element, target: journal.describeDropdown(element), at } : undefined);
  // A list that stays open for further choices gives one step for each.
  const entries = [opener, ...(typed ? [typed] : [])].filter((entry) => entry.action.type !== 'pick');
  return dropdown && { dropdown, entries, list, isKnown: opener.dropdown !== undefined };
}

/** Typing in a field that turns out to offer a list. */
function typingThatOpened(option: Element, journal: Journal, typed: Entry): Opener | undefined {
  const { element, action, startedAt: at } = typed;
  const list = journal.reveals.layerSince(option, at);
  if (!list || !(element instanceof HTMLInputElement) || action.type !== 'fill' || composedContains(list, element))
    return undefined;
  return { dropdown: { element, target: action.target, at }, entries: [typed], list, isKnown: false };
}

/** How the list around `option` came to be open, if a dropdown may have opened it. */
export function openingOf(option: Element, journal: Journal): Opening | undefined {
  if (renderedText(option) === '' || option.closest('td, [role=gridcell], button:not([role]), input')) return undefined;
  const last = journal.latest();
  const search = last?.action.type === 'fill' && typeof last.action.value === 'string' ? last.action.value : undefined;
  const typed = search === undefined ? undefined : last;
  // A password must stay a fill, which is what makes it a secret.
  if (typed?.element && holdsPassword(typed.element)) return undefined;
  const isOption = [...lineage(option)].slice(0, 3).some((element) => element.matches('[role=option]'));
  const opener =
    clickThatOpened(option, isOption, journal, typed) ?? (typed && typingThatOpened(option, journal, typed));
  if (!opener) return undefined;
  const { dropdown, entries, list, isKnown } = opener;
  const shown = (): string => shownBy(dropdown.element, list);
  return { dropdown, search, entries, isCertain: isOption && isKnown, shown, shownBefore: shown() };
}

/** Reports a click in an open list as one choice from its dropdown, at once or when the dropdown shows it. */
export function reportChoice(journal: Journal, opening: Opening, element: Element, option: Target): void {
  const { dropdown, search, entries, shown, shownBefore } = opening;
  const choose = (replaces: Entry[]): void => {
    const action = { type: 'pick', target: dropdown.target, option, ...(search !== undefined && { search }) } as const;
    journal.add(action, { element: dropdown.element, dropdown, replaces });
  };
  if (opening.isCertain) return choose(entries);
  const text = tidy(renderedText(element));
  const click = journal.add({ type: 'click', target: option }, { element });
  // A Delete button shows "Delete" before and after the Delete of its confirmation, and is no dropdown.
  const showsChoice = (): boolean => shown().includes(text) && shown() !== shownBefore;
  journal.defer(() => showsChoice() && choose([...entries, click]), SHOWN_WITHIN_MS);
}
