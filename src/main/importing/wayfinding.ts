// Getting to a page that a step names by the way there: "the Orders tab of customer Ann", "Admin > Users".
import { LANGUAGES, patternsOf } from '../../languages/words';
import { withNext, type FollowUp, type ObservedPage, type Resolution } from '../finder/resolution';
import type { AgendaItem } from '../live/agenda';
import { clearestOf } from '../reader/marks';
import { spokenName } from '../view/labels';
import { isOneOf, type Node, type View } from '../view/view';
import { clicking, controlCalled, inFront, lastPart, leadsAway, namesFor } from './controls';
import {
  blanked,
  every,
  quoted,
  quotesIn,
  saysOnly,
  sortsIn,
  splitOutside,
  whole,
  withoutOutside,
  withoutSorts,
} from './quoting';
import { headingCalled } from './relating';

const words = patternsOf('caseSteps');
const [PLACE, AROUND_NAME] = [every(words.place), every(words.aroundName)];
const [GO_TO, OPENS] = [new RegExp(`^${words.goTo}`, 'i'), new RegExp(`^${words.opens}`, 'i')];
const INSIDE = LANGUAGES.flatMap(({ caseSteps }) => caseSteps.inside).map((way) => new RegExp(`^${way}$`, 'id'));
const [LOOKS_OF_MENU, BEFORE_NAME] = [whole(words.looksOfMenu), whole(words.beforeName)];
const OWNS = new RegExp(`^${words.owns}`);
const ARROW = /\s*(?:->|=>|[>→»›＞])\s*/g;

/** A link is followed by a name that is only like its own, as that does no harm. */
function linkLike(view: View, name: string): Node | undefined {
  const links = inFront(view).filter(
    ({ node }) => isOneOf(node, ['link', 'tab']) && !/\s/.test(spokenName(view, node).trim()),
  );
  return clearestOf(name, links, ({ node }) => spokenName(view, node))?.node;
}

/** An entry of a menu that is closed. */
const foldedEntry = (view: View, said: string): Node | undefined =>
  view.nodes.find(({ hidden, control, text }) => hidden && control && namesFor(said).includes(text));

/** A menu that no hover opens is clicked. Its entries may then be drawn anew, so the name is looked for again. */
async function unfolding(observed: ObservedPage, entry: Node, said: string): Promise<Resolution> {
  const { view } = observed;
  const hovering = await clicking(observed, entry);
  const handle = hovering.kind === 'missing' && (await view.opener(entry));
  const opener = handle ? await view.nodeOf(handle) : undefined;
  if (!opener || leadsAway(opener)) return hovering;
  return withNext(await clicking(observed, opener), {
    text: said,
    resume(now) {
      const shown = controlCalled(now.view, said);
      return shown ? clicking(now, shown) : hovering;
    },
  });
}

/** The link that the words name with a sort before it, and what they go on to: "the task Book van", "Apollo board". */
function linkWithin(view: View, said: string): { node: Node; rest: string } | undefined {
  const [quote] = quotesIn(said);
  const [name] = quote
    ? [quote.text]
    : inFront(view)
        .flatMap(({ node }) => (node.control === 'link' ? [node.text, lastPart(node.text)] : []))
        .filter((text) => said.includes(text) && /\p{Lu}|\w[-_.]\w|\p{Script=Han}{3}/u.test(text))
        .sort((a, b) => b.length - a.length);
  const node = name === undefined ? undefined : controlCalled(view, quoted(name));
  if (name === undefined || !node) return undefined;
  const start = quote?.start ?? said.indexOf(name);
  const rest = said
    .slice(quote?.end ?? start + name.length)
    .trim()
    .replace(OWNS, '');
  const isWordAfter = /^(?:[a-z]*|\p{Script=Han}{0,6})$/u.test(rest);
  return BEFORE_NAME.test(said.slice(0, start)) && isWordAfter ? { node, rest } : undefined;
}

/** A menu that is called by its look is known by the entry that is wanted from it. */
const through = (menu: string, entry: string, otherwise: FollowUp[]): FollowUp => ({
  text: entry,
  resume(observed) {
    const { view } = observed;
    const isNamed = controlCalled(view, menu) !== undefined;
    const [shown, folded] = isNamed ? [] : [controlCalled(view, entry), foldedEntry(view, entry)];
    // The button that opens a menu may have the name of one of its entries, as its tooltip.
    if (shown?.text) return clicking(observed, shown);
    return folded ? unfolding(observed, folded, entry) : withNext({ kind: 'done' }, ...otherwise);
  },
});

/** By its own link, or through the list of its sort: "project Apollo" is under Projects. */
function opening(said: string, mayLookInList = true): FollowUp {
  return {
    text: said,
    async resume(observed: ObservedPage): Promise<Resolution> {
      const { view } = observed;
      const [name = said] = namesFor(said).slice(-1);
      const isOnlySort = quotesIn(said).length === 0 && sortsIn(name).join('').length >= name.length - 1;
      const own = controlCalled(view, said) ?? (isOnlySort ? linkLike(view, name) : undefined);
      if (own) return clicking(observed, own);
      if (namesFor(said).some((one) => headingCalled(view, one)?.text === one)) return { kind: 'done' };
      const within = linkWithin(view, said);
      if (within) {
        const rest = within.rest.replace(AROUND_NAME, '').trim();
        // In "the Apollo project" the last word is what the list is of.
        const isSort = ({ tag, hidden, text }: Node): boolean =>
          /^h\d$/.test(tag) && !hidden && text.toLowerCase().startsWith(rest.replace(/y$/, ''));
        const isAll = saysOnly(rest) || saysOnly(withoutSorts(rest)) || view.nodes.some(isSort);
        return withNext(await clicking(observed, within.node), ...(isAll ? [] : [opening(within.rest, false)]));
      }
      const folded = foldedEntry(view, said);
      const [list] = mayLookInList ? sortsIn(blanked(said)).flatMap((sort) => linkLike(view, sort) ?? []) : [];
      if (!list && folded) return unfolding(observed, folded, said);
      return list
        ? withNext(await clicking(observed, list), opening(said, false))
        : { kind: 'missing', lookedFor: name, nearest: [] };
    },
  };
}

/** By its exact name, or else as the reader finds it. */
const clickOn = (said: string): FollowUp => ({
  text: said,
  resume(observed) {
    const node = controlCalled(observed.view, said);
    const folded = node ? undefined : foldedEntry(observed.view, said);
    if (folded) return unfolding(observed, folded, said);
    const line = `click ${/\s/.test(said) || quotesIn(said).length > 0 ? said : quoted(said)}`;
    return node ? clicking(observed, node) : withNext({ kind: 'done' }, { line, offset: 0 });
  },
});

function partsOf(line: string): [holder: string, thing: string] | undefined {
  const { thing, holder } = INSIDE.map((way) => way.exec(blanked(line))?.indices?.groups).find(Boolean) ?? {};
  return thing && holder && [line.slice(...holder).trim(), line.slice(...thing).trim()];
}

function clicksOn([first, second, ...others]: string[]): FollowUp[] {
  if (first === undefined || second === undefined) return first === undefined ? [] : [clickOn(first)];
  return LOOKS_OF_MENU.test(first)
    ? [through(first, second, [clickOn(first), clickOn(second)]), ...clicksOn(others)]
    : [clickOn(first), ...clicksOn([second, ...others])];
}

/** "Go to Admin > Users" and "choose Users from the gear menu" as a click on each. */
export function pathIn(line: string): AgendaItem[] | undefined {
  const [verb = ''] = GO_TO.exec(line) ?? [];
  const names = splitOutside(line.slice(verb.length), ARROW).map((name) =>
    LOOKS_OF_MENU.test(name) ? name : withoutOutside(name, PLACE) || name,
  );
  const path = names.length > 1 ? names : (partsOf(line) ?? []);
  const [first = '', ...others] = path;
  if ((verb && names.length > 1) || LOOKS_OF_MENU.test(first)) return clicksOn(path);
  return names.length > 1 ? [opening(first), ...clicksOn(others)] : undefined;
}

export function waysThere(line: string): AgendaItem[][] {
  const [verb] = OPENS.exec(line) ?? [];
  const [holder, thing] = partsOf(line) ?? [];
  if (holder && thing) return [[opening(holder), opening(thing, false)]];
  return verb ? [[opening(line.slice(verb.length))]] : [];
}
