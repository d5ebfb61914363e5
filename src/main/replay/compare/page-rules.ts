import { natureOf } from '../../../shared/action';
import type { Outcome } from '../../../shared/outcome';
import { targetOf } from '../../../shared/step-parts';
import { showText } from '../../../shared/text';
import { PASSWORD_LABEL } from '../../parsing/cues';
import { hasGainedParameters, hasId, sameHost, sameRoute, showAddress } from './address';
import { pageChanged, type Change, type Comparison, type Rule } from './comparison';
import { gist, namesOtherAction, resembles, soundsLikeSuccess, without } from './meaning';
import { linesBrought } from './text-rules';

const namesOf = ({ title, headings }: Outcome): string[] => [...headings, title].filter((name) => gist(name).size > 0);
const mainNamesOf = ({ title, headings }: Outcome): string[] => [...headings.slice(0, 1), title];
/** The title and headings that the step brought. Those that were there before say nothing about it. */
const newNames = ({ before, after }: Change): string[] => without(namesOf(after), namesOf(before));
const newMainNames = (change: Change): string[] =>
  newNames(change).filter((name) => mainNamesOf(change.after).includes(name));

/** Whether the actual page shows one of `names`, in a heading or title that the page before did not have. */
function shows(names: string[], { recorded, actual }: Comparison): boolean {
  const shown = without(namesOf(actual.after), namesOf(recorded.before));
  return names.some((name) => shown.some((other) => resembles(name, other)));
}

const address: Rule = (comparison) => {
  const { recorded, actual, otherValues } = comparison;
  const [expected, now] = [recorded.after.url, actual.after.url];
  const moved = actual.before.url !== now;
  // A difference from an earlier step has been dealt with there.
  if (!moved && recorded.before.url === expected) return undefined;
  const arrived = sameRoute(expected, now, otherValues && moved);
  if (arrived && (hasGainedParameters(recorded.before.url, expected, now) || (otherValues && moved))) return undefined;
  const bothStayed = sameRoute(recorded.before.url, expected) && sameRoute(actual.before.url, now);
  if (bothStayed && hasGainedParameters(recorded.before.url, expected, now)) return undefined;
  // The same page under a new address.
  if (sameHost(expected, now) && shows(newMainNames(recorded), comparison)) return undefined;
  return {
    kind: moved ? 'wrongPage' : 'stayed',
    expected: showAddress(expected, now),
    actual: showAddress(now, expected),
  };
};

const openedDialogs = ({ before, after }: Change): string[] => without(after.dialogs, before.dialogs);

const headings: Rule = (comparison) => {
  const { action, recorded, actual, otherValues } = comparison;
  // The heading of a dialog is that dialog's wording, and no place.
  if (
    sameRoute(recorded.before.url, recorded.after.url) &&
    [recorded, actual].every((change) => openedDialogs(change).length > 0)
  )
    return undefined;
  const brought = recorded.after.headings.filter((heading) => !recorded.before.headings.includes(heading));
  const [first] = [...newMainNames(recorded), ...brought];
  if (natureOf(action) !== 'activates' || first === undefined) return undefined;
  if (brought.some((heading) => actual.after.headings.includes(heading)) && newMainNames(recorded).length === 0)
    return undefined;
  const difference = {
    kind: 'heading',
    expected: first,
    actual: newNames(actual)[0] ?? mainNamesOf(actual.after)[0],
  } as const;

  // The main heading, or one that repeats what was clicked, names the place. Others may be teasers that rotate.
  const label = showText(targetOf(action)?.label ?? '');
  const telling = [...newMainNames(recorded), ...newNames(recorded).filter((name) => resembles(name, label))];
  if (shows(telling, comparison)) return undefined;
  if (!pageChanged(actual)) return shows(newNames(recorded), comparison) ? undefined : difference;
  if (telling.length === 0) return undefined;
  if (newNames(actual).length === 0) return shows(newNames(recorded), comparison) ? undefined : difference;
  if (otherValues || (telling.some(soundsLikeSuccess) && newNames(actual).some(soundsLikeSuccess))) return undefined;
  return isRewordedPage(comparison) ? undefined : difference;
};

/** The step led to the very address that it was recorded to, with some of the same content, or to the same form. So only the wording is new. */
function isRewordedPage({ recorded, actual }: Comparison): boolean {
  const { url, fields } = recorded.after;
  const ledThere = !sameRoute(recorded.before.url, url) && sameRoute(url, actual.after.url);
  const newFields = without(fields, recorded.before.fields);
  const sameForm = newFields.length > 0 && without(newFields, actual.after.fields).length === 0;
  const contentOf = (outcome: Outcome): string[] => [
    ...without(linesBrought(outcome), mainNamesOf(outcome)),
    ...outcome.lists.map(({ name }) => name),
  ];
  const [content, shown] = [contentOf(recorded.after), contentOf(actual.after)];
  const sharesContent = content.length === 0 || content.some((line) => shown.some((other) => resembles(line, other)));
  return sameForm || (ledThere && sharesContent && (url === actual.after.url || !hasId(url)));
}

const form: Rule = ({ action, recorded, actual }) => {
  if (natureOf(action) !== 'activates') return undefined;
  const went = without(recorded.before.fields, recorded.after.fields);
  const noneWent = without(actual.before.fields, actual.after.fields).length === 0;
  if (went.length > 0 && noneWent && without(went, actual.after.fields).length === 0) {
    return { kind: 'formStayed', actual: went.slice(0, 3).join(', ') };
  }
  const came = without(recorded.after.fields, recorded.before.fields);
  const cameNow = without(actual.after.fields, actual.before.fields);
  const hadPassword = recorded.after.fields.some((label) => PASSWORD_LABEL.test(label));
  if (came.length === 0 && !hadPassword && cameNow.some((label) => PASSWORD_LABEL.test(label)))
    return { kind: 'signInWall' };
  const noneCame = cameNow.length === 0;
  // One field less on a page that did arrive is a redesign. A step that needs the field will say so.
  const expectsForm = came.length > 1 || (came.length === 1 && !pageChanged(actual));
  if (expectsForm && noneCame && without(came, actual.after.fields).length === came.length) {
    return { kind: 'formMissing', expected: came.slice(0, 3).join(', ') };
  }
  return undefined;
};

const dialogs: Rule = (comparison) => {
  const { action, recorded, actual } = comparison;
  if (natureOf(action) !== 'activates') return undefined;
  const [opened] = openedDialogs(recorded);
  // A dialog on a page that has just loaded is a banner or an offer, which may come or not.
  const stayedOnPage = sameRoute(recorded.before.url, recorded.after.url);
  if (opened !== undefined && stayedOnPage) {
    const isOpen = actual.after.dialogs.some((dialog) => resembles(dialog, opened));
    const [another] = isOpen ? [] : openedDialogs(actual);
    if (another !== undefined && namesOtherAction(opened, another))
      return { kind: 'heading', expected: opened, actual: another };
    if (!isOpen && another === undefined && !shows([opened], comparison))
      return { kind: 'dialogMissing', expected: opened };
  }
  const closed = without(recorded.before.dialogs, recorded.after.dialogs);
  const stayed = actual.after.dialogs.find((dialog) => without([dialog], closed).length === 0);
  return stayed === undefined ? undefined : { kind: 'dialogStayed', actual: stayed };
};

/** The rows of the list with this name, or else of all lists that the other side does not know, as after a renaming. */
function rowsOf(name: string, outcome: Outcome, otherSide: Outcome): number {
  const named = outcome.lists.filter((list) => without([list.name], [name]).length === 0);
  const otherNames = otherSide.lists.map((list) => list.name);
  const lists = named.length > 0 ? named : outcome.lists.filter((list) => without([list.name], otherNames).length > 0);
  return lists.reduce((sum, { rows }) => sum + rows, 0);
}

const lists: Rule = ({ action, recorded, actual, otherValues }) => {
  if (natureOf(action) === 'observes') return undefined;
  for (const { name } of recorded.after.lists) {
    const [was, expected] = [
      rowsOf(name, recorded.before, recorded.after),
      rowsOf(name, recorded.after, recorded.after),
    ];
    const [had, has] = [rowsOf(name, actual.before, recorded.after), rowsOf(name, actual.after, recorded.after)];
    const isListed = actual.after.lists.some((list) => without([list.name], [name]).length === 0);
    // A list that is gone altogether, while others came, was a menu or a set of teasers rather than the result.
    const othersCame =
      !isListed &&
      actual.after.lists.some(
        ({ name: other, rows }) => rows > 0 && rowsOf(other, actual.before, actual.after) !== rows,
      );
    if (expected > 0 && has === 0 && (was !== expected || had > 0) && !othersCame) {
      return { kind: 'emptyResult', expected: String(expected), actual: name };
    }
    if (otherValues || had !== was || has !== had || expected === was) continue;
    return { kind: expected === 0 ? 'notEmpty' : 'listUnchanged', expected: String(expected), actual: String(has) };
  }
  return undefined;
};

/** What the page has come to. Each rule looks only at what the step changed, in the record or now. */
export const PAGE_RULES = [address, form, dialogs, headings, lists];
export const PLACE_RULES = [address];
