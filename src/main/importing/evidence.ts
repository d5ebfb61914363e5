// An expected result that names things to be seen, in words that say little more than that.
import { patternsOf } from '../../languages/words';
import type { Condition } from '../../shared/condition';
import { valueOf } from '../../shared/step-parts';
import { showText } from '../../shared/text';
import { collectionsIn } from '../claims/collections';
import { withNext, type FollowUp, type ObservedPage, type Resolution } from '../finder/resolution';
import { proved } from '../finder/steps/proving';
import { locateNode } from '../finder/targets';
import { shows } from '../reader/facts';
import { unitOf } from '../view/structure';
import { closestArea, controlAround, type Node } from '../view/view';
import { namesIn, PLACING, SEEING, type Named } from './named-texts';
import { blanked, every, saysOnly, withoutSorts } from './quoting';
import { headingCalled, isColumnOver, placesOf, related, sideBySide } from './relating';

const words = patternsOf('caseResults');
const [NOT, STILL, AND] = [every(words.not), new RegExp(words.still, 'i'), new RegExp(words.and, 'i')];
const [IN_LIST, IN_DIALOG] = [new RegExp(words.list, 'i'), new RegExp(words.dialog, 'i')];
const APPOSITION = new RegExp(`${words.apposition}$`);
const KINDS = ['link', 'button', 'page', 'heading'] as const;

/** A statement as names and the words around them. */
interface Statement {
  names: Named[];
  rest: string;
}

/** What the word before or after a name says that it is. */
const kindOf = ({ rest }: Statement, { start, end }: Named): (typeof KINDS)[number] | undefined =>
  KINDS.find(
    (kind) =>
      new RegExp(`^ ?${words[kind]}`, 'i').test(rest.slice(end)) ||
      (kind !== 'page' && new RegExp(`${words[kind]} ?$`, 'i').test(rest.slice(0, start))),
  );

const byRole = (role: string, name: string, not?: boolean): Condition => ({
  is: 'visible',
  target: {
    chain: [
      { by: 'role', role, name, exact: true },
      { by: 'nth', index: 0 },
    ],
    label: name,
  },
  not,
});

async function absence(observed: ObservedPage, statement: Statement, name: Named): Promise<Condition> {
  const { view } = observed;
  const { text } = name;
  const kind = kindOf(statement, name);
  const isControl = placesOf(view, text).some((node) => controlAround(node) && node.text.length <= text.length + 2);
  if ((kind === 'link' || kind === 'button') && shows(view, text) && !isControl) return byRole(kind, text, true);
  // The message that says it has gone names it too.
  const [list] = IN_LIST.test(statement.rest) && shows(view, text) ? collectionsIn(view) : [];
  const isOnlyInNotices = placesOf(view, text).every((node) => closestArea(node, 'notice'));
  const target = list && isOnlyInNotices ? await locateNode(observed, { node: list.node }, 'read') : undefined;
  return { is: 'shown', text, not: true, target };
}

/** Nothing where the text is not what the statement calls it, or where any page of the site would have it. */
async function presence(
  observed: ObservedPage,
  statement: Statement,
  name: Named,
  isNews: boolean,
): Promise<Condition | undefined> {
  const { view } = observed;
  const { text, isQuoted } = name;
  const kind = kindOf(statement, name);
  const heading = headingCalled(view, text);
  const within = async (node: Node | undefined): Promise<Condition | undefined> =>
    node && { is: 'shown', text, target: await locateNode(observed, { node }, 'read') };
  const asHeading = async (): Promise<Condition | undefined> =>
    heading && { is: 'visible', target: await locateNode(observed, { node: heading, anchors: [text] }, 'type', text) };
  if (kind === 'page')
    return (await asHeading()) ?? (view.title.includes(text) ? { is: 'title', text, match: 'contains' } : undefined);
  const all = placesOf(view, text);
  if (all.length === 0) return { is: 'shown', text };
  if (kind === 'heading' && heading) return asHeading();
  const places = all.filter((node) => !closestArea(node, 'nav', 'header', 'sidebar', 'footer', 'notice'));
  const dialog = all.map((node) => closestArea(node, 'dialog', 'popup')).find(Boolean);
  if (IN_DIALOG.test(statement.rest) && dialog) return within(dialog);
  const list = places.map((node) => closestArea(node, 'table', 'list') ?? unitOf(node)?.parent).find(Boolean);
  const isAlone = all.length === 1 || places.length === all.length;
  if (IN_LIST.test(statement.rest) && !heading && places.length === 0 && !isNews) return undefined;
  if (IN_LIST.test(statement.rest) && list && !isAlone) return within(list);
  if (isNews || (places.length === all.length && isQuoted)) return { is: 'shown', text };
  return (await asHeading()) ?? (await within(list)) ?? (isQuoted ? { is: 'shown', text } : undefined);
}

/** A label and its value are one text, and a column that is named before its value is no text at all. */
function merged({ view }: ObservedPage, { names, rest }: Statement): Named[] {
  const all: Named[] = [];
  for (const name of names) {
    const last = all.at(-1);
    const isApart = !last || AND.test(rest.slice(last.end, name.start)) || (last.isQuoted && name.start === last.end);
    const text = isApart || headingCalled(view, last.text) ? undefined : sideBySide(view, last.text, name.text);
    if (last && !isApart && all.length > 1 && isColumnOver(view, last.text, name.text))
      all.splice(-1, 1, { ...name, start: last.start });
    else if (last && text) all.splice(-1, 1, { ...last, text, end: name.end });
    else all.push(name);
  }
  return all;
}

async function conditionsOf(observed: ObservedPage, statement: Statement): Promise<Condition[] | undefined> {
  const { rest } = statement;
  const before = observed.past.views[0]?.view;
  const names = merged(observed, statement);
  const [first] = names;
  const isNews = STILL.test(rest) || names.some(({ text }) => !before || !shows(before, text));
  const conditions: (Condition | undefined)[] = [];
  let isRelated = false;
  for (const [at, name] of names.entries()) {
    const last = names[at - 1];
    const isListed = !last || AND.test(rest.slice(last.end, name.start)) || last.end === name.start;
    const isOfPage = first && kindOf(statement, first) === 'page';
    const isMissing = [first, name].some((one) => one?.isQuoted && !shows(observed.view, one.text));
    const mayRelate: boolean = !!last && !isOfPage && !isMissing && (!isListed || isRelated);
    const together: Condition | undefined =
      mayRelate && first ? await related(observed, first.text, name.text) : undefined;
    // Two names with no "and" between them say something of each other, which the page has to bear out.
    if (!together && mayRelate && !isListed) return undefined;
    if (together && !isRelated && at === 1) conditions.pop();
    isRelated ||= together !== undefined;
    conditions.push(together ?? (await presence(observed, statement, name, isNews)));
  }
  return conditions.every((condition) => condition !== undefined) ? conditions : undefined;
}

/** The statement without its names, and without the one noun that introduces a quotation: the description "…". */
function withoutAppositions(text: string, names: Named[]): string {
  const nouns = names.flatMap(({ start, isQuoted }) => {
    const noun = isQuoted ? APPOSITION.exec(text.slice(0, start))?.[0] : undefined;
    return noun === undefined ? [] : { start: start - noun.length, end: start };
  });
  return blanked(text, [...names, ...nouns]);
}

async function reading(observed: ObservedPage, text: string, isStrict: boolean): Promise<Resolution> {
  const { view, past, context } = observed;
  const { steps = [] } = context;
  const names = namesIn(text, [
    ...view.nodes.flatMap((node) => (node.text && !node.hidden ? node.text : [])),
    ...steps.flatMap(({ outcome }) => outcome?.notices.map((notice) => notice.text) ?? []),
    ...steps.flatMap((step) => ('condition' in step.action ? [] : showText(valueOf(step) ?? ''))),
    ...past.texts,
  ]);
  const statement = { names, rest: blanked(text, names) };
  const { rest } = statement;
  const isPlain = (name: Named): boolean => {
    const kind = kindOf(statement, name);
    return kind === 'link' || kind === 'button' || (name.isQuoted && kind === undefined);
  };
  const isRead = isStrict
    ? names.every(isPlain) && saysOnly(rest, ...SEEING)
    : saysOnly(
        withoutSorts(PLACING.reduce((left, pattern) => left.replace(pattern, ' '), withoutAppositions(text, names))),
      );
  const [denial, second] = rest.matchAll(NOT);
  // "A is shown without B" denies only a part.
  const isMixed =
    denial && names.some(({ end }) => end <= denial.index) && names.some(({ start }) => start > denial.index);
  const areListed = names.every(
    ({ start }, at) => at === 0 || AND.test(rest.slice(names[at - 1]?.end, start)) || start === names[at - 1]?.end,
  );
  if (names.length === 0 || !isRead || second || isMixed || (denial && !areListed)) return { kind: 'unclear' };
  const conditions = await (denial
    ? Promise.all(names.map((name) => absence(observed, statement, name)))
    : conditionsOf(observed, statement));
  const isQuoted = names.every((name) => name.isQuoted);
  const checks = conditions?.map((condition): FollowUp => ({
    text,
    resume: (now) => proved(now, { type: 'check', condition }, isQuoted),
  }));
  return checks ? withNext({ kind: 'done' }, ...checks) : { kind: 'unclear' };
}

/** With `isStrict`, only a statement of quotations that says nothing of where they are. */
export const asEvidence = (text: string, isStrict = false): FollowUp => ({
  text,
  resume: (observed) => reading(observed, text, isStrict),
});
