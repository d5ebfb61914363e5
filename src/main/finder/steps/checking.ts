// Checks and waits, as conditions that a script can test.
import { TEXTS } from '../../../languages/texts';
import { patternsOf } from '../../../languages/words';
import type { Condition } from '../../../shared/condition';
import type { Language } from '../../../shared/language';
import type { Source } from '../../../shared/source';
import type { Link, Target } from '../../../shared/target';
import { WAIT_SECONDS } from '../../claims/claim';
import { collectionsIn, isDate } from '../../claims/collections';
import { readDate, writeDate } from '../../parsing/dates';
import { readNumber } from '../../parsing/numbers';
import { hasValue, numberIn, sayingOf } from '../../reader/facts';
import type { PlannedStep } from '../../reader/step';
import { isKind, type Kind } from '../../view/kinds';
import { tableOf } from '../../view/structure';
import { contains, squashed, type Node, type View } from '../../view/view';
import type { ObservedPage, Resolution } from '../resolution';
import { locateNode, withItem, type Picked } from '../targets';
import { proved } from './proving';
import { itemsTarget, valueLabel } from './returning';

/** A thing that is not there cannot be located, so it is described by its kind. */
const ANY_OF_KIND: Partial<Record<Kind, Link>> = {
  notice: { by: 'role', role: 'alert' },
  table: { by: 'role', role: 'table' },
  error: {
    by: 'css',
    selector:
      '[role=alert]:not([class*=success], [class*=info]), [class*=error]:not(:empty), .invalid-feedback, .alert-danger',
  },
  spinner: {
    by: 'css',
    selector:
      '[aria-busy=true], [role=progressbar], progress:indeterminate, [class*=spinner], [class*=loader], [class*=loading-mask], .loading',
  },
};
const ROLES: Partial<Record<Kind, string>> = {
  button: 'button',
  link: 'link',
  checkbox: 'checkbox',
  tab: 'tab',
  field: 'textbox',
  switch: 'switch',
};
const DENIAL = new RegExp(`^${patternsOf('labels').notBefore}$`);

function kindName(kind: Kind, language: Language): string {
  const names: Partial<Record<Kind, string>> = TEXTS[language].finder.kinds;
  return names[kind] ?? kind;
}

/** Whether the text is a part that reads the same without the rest: "13" in "13 items", but not "Paid" in "Not paid". */
function standsApart(text: string, whole: string): boolean {
  const pieces = whole.split(/\s+|(?<=[:：,，(（])|(?=[:：,，)）!！。])/).map(squashed);
  const wanted = squashed(text);
  const startsAt = (start: number): boolean => {
    let run = '';
    for (const piece of pieces.slice(start)) if (run.length < wanted.length) run += piece;
    return run === wanted && !DENIAL.test(pieces[start - 1] ?? '');
  };
  return pieces.some((piece, start) => wanted.startsWith(piece) && startsAt(start));
}

async function saying(
  observed: ObservedPage,
  picked: Picked,
  { values: [said = ''], not, partly, subject }: PlannedStep,
): Promise<Condition> {
  const { node, after } = picked;
  const actual = sayingOf(observed.view, node, after);
  // 42 is what a page that shows $42.00 says.
  const text = /^\d[\d,.]*$/.test(said) && numberIn(said) === numberIn(actual) ? actual : said;
  const isEqual = squashed(actual) === squashed(text);
  const target = withItem(await locateNode(observed, picked, 'read', valueLabel(observed, picked, subject)), picked);
  // A date, and a number that it must not be, are not told by their spelling.
  const [day] = isEqual ? [] : readDate(said);
  const as =
    day && isDate(actual) ? 'date' : not && !Number.isNaN(numberIn(said)) && /\d/.test(actual) ? 'number' : undefined;
  const source: Source = hasValue(node) ? { of: 'value', target } : { of: 'text', target, after };
  const stated = day && !/^[\d/.-]+$/.test(said) ? writeDate(day) : said;
  if (as) return { is: 'compare', source, as, relation: 'equalTo', than: { from: 'text', text: stated }, not };
  if (hasValue(node)) return { is: 'value', target, text, match: partly && !isEqual ? 'contains' : 'equals', not };
  if (after) return { is: 'shown', target, text: isEqual || !partly ? `${after} ${text}` : text, not };
  const isPart =
    (partly === true && !isEqual) ||
    (!isEqual && (standsApart(text, actual) || (text.length > 3 && node.area === 'notice')));
  return isPart ? { is: 'shown', target, text, not } : { is: 'text', target, text, match: 'equals', not };
}

function absent({ context }: ObservedPage, { kind, subject, values: [name] }: PlannedStep): Target | undefined {
  const [role, any] = kind ? [ROLES[kind], ANY_OF_KIND[kind]] : [];
  if (role && name)
    return {
      chain: [
        { by: 'role', role, name },
        { by: 'nth', index: 0 },
      ],
      label: name,
    };
  return (
    kind &&
    any && {
      chain: [any, { by: 'visible' }, { by: 'nth', index: 0 }],
      label: subject ?? kindName(kind, context.language),
    }
  );
}

/** A column's heading never shows a row's text, so an absence there could not fail. Its table is meant. */
function outOfHeadings(view: View, picked: Picked): Picked {
  const { node } = picked;
  const table = tableOf(view, node);
  const isHeading = table?.headings.some((heading) => contains(heading, node) || contains(node, heading));
  return table && isHeading && !table.rows.some((row) => contains(node, row)) ? { node: table.node } : picked;
}

function collectionName({ view, context }: ObservedPage, node: Node): string | undefined {
  const found = collectionsIn(view).find((one) => one.node === node);
  const nouns = TEXTS[context.language].finder.collections;
  return found && (found.title || (found.headings.length > 0 ? nouns.table : nouns.list));
}

async function conditionOf(observed: ObservedPage, step: PlannedStep, picked?: Picked): Promise<Condition> {
  const {
    condition = 'shown',
    values: [text = ''],
    subject,
    partly,
  } = step;
  const not = step.not === true || undefined;
  if (condition === 'page') return { is: 'heading', text, match: 'contains', not };
  if (condition === 'url' || condition === 'title') {
    const isWhole =
      !partly && (condition === 'title' ? squashed(observed.view.title) === squashed(text) : /^https?:/.test(text));
    return { is: condition, text, match: isWhole ? 'equals' : 'contains', not };
  }
  if (!picked) {
    if (condition === 'visible' && step.kind === 'dialog') return { is: 'dialog', not };
    if (condition === 'visible' && step.kind === 'error' && not) return { is: 'errors', not };
    const target = condition === 'visible' || not ? absent(observed, step) : undefined;
    return target ? { is: 'visible', target, not } : { is: 'shown', text, not };
  }
  switch (condition) {
    case 'shown': {
      const place = not ? outOfHeadings(observed.view, picked) : picked;
      const noun = collectionName(observed, place.node);
      return { is: 'shown', text, not, target: await locateNode(observed, place, 'read', place.label ?? noun) };
    }
    case 'says':
      return saying(observed, picked, { ...step, not });
    case 'visible': {
      // A message is known by its kind, so that the check holds whatever it says next time.
      const isByKind = picked.node.area === 'notice' || picked.node.area === 'spinner';
      return {
        is: 'visible',
        target: await locateNode(observed, picked, isByKind ? 'read' : 'type', isByKind ? subject : undefined),
        not,
      };
    }
    case 'checked':
    case 'enabled':
      return {
        is: condition,
        target: await locateNode(observed, picked, condition === 'checked' ? 'click' : 'type'),
        not,
      };
    case 'empty':
      if (picked.node.control)
        return { is: 'value', target: await locateNode(observed, picked, 'type'), text: '', match: 'equals', not };
      return {
        is: 'count',
        target: await itemsTarget(observed, picked, subject),
        count: not ? 1 : 0,
        compare: not ? 'atLeast' : 'exactly',
      };
    case 'exactly':
    case 'atLeast':
    case 'atMost':
      return {
        is: 'count',
        target: await itemsTarget(observed, picked, subject),
        count: readNumber(text),
        compare: condition,
      };
  }
}

/** What `conditionOf` would give, as far as a question needs it to word the step. */
export function conditionSketch(
  { condition = 'shown', values: [text = ''], not, on, kind }: PlannedStep,
  target: Target,
): Condition {
  if (condition === 'exactly' || condition === 'atLeast' || condition === 'atMost')
    return { is: 'count', target, count: readNumber(text), compare: condition };
  if (condition === 'url' || condition === 'title' || condition === 'page')
    return { is: condition === 'page' ? 'heading' : condition, text, match: 'contains', not };
  if (condition === 'says' || condition === 'empty') return { is: 'text', target, text, match: 'equals', not };
  return condition === 'shown'
    ? { is: 'shown', text, not, target: on && target }
    : { is: condition, target: on ? target : { ...target, label: kind ?? '' }, not };
}

export async function checking(observed: ObservedPage, step: PlannedStep, picked?: Picked): Promise<Resolution> {
  // A spinner may be gone or drawn anew in a later run, and the box of an error is often there while it is empty.
  const isOfKind = (kind: Kind): boolean =>
    step.condition === 'visible' && picked?.anchors?.length === 0 && isKind(observed.view, picked.node, kind);
  const kind =
    picked?.node.area === 'spinner' || picked?.node.area === 'notice'
      ? (['spinner', 'error'] as const).find(isOfKind)
      : undefined;
  const any = kind && ANY_OF_KIND[kind];
  const isFound =
    any?.by === 'css' &&
    picked &&
    (await (
      await observed.view.element(picked.node)
    ).evaluate((element, selector) => element.closest(selector) !== null, any.selector));
  const condition = await (isFound ? conditionOf(observed, { ...step, kind }) : conditionOf(observed, step, picked));
  return proved(
    observed,
    step.verb === 'wait'
      ? { type: 'wait', condition, seconds: step.seconds ?? WAIT_SECONDS }
      : { type: 'check', condition },
    step.isQuoted,
  );
}
