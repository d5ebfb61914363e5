// Controls that a step names exactly, where the reader is unsure because of the words around the name.
import { patternsOf } from '../../languages/words';
import { carryOutStep } from '../finder/carry-out';
import type { FollowUp, ObservedPage, Resolution } from '../finder/resolution';
import type { AgendaItem } from '../live/agenda';
import { thingsOf, type Thing } from '../view/things';
import { statesOf } from '../view/traits';
import { isOneOf, squashed, type Node, type View } from '../view/view';
import { blanked, every, quoted, quotesIn, saysOnly, sortsIn, whole, withoutOutside, withoutSorts } from './quoting';

const words = patternsOf('caseSteps');
const [PLACE, AROUND_NAME] = [every(words.place), every(words.aroundName)];
const GO_TO = new RegExp(`^${words.goTo}`, 'i');
const KIND_AFTER = new RegExp(`(?<=\\S) ?${words.aroundName}$`, 'i');
const [SUBMITS, BUTTON, LINK] = [whole(words.submits), new RegExp(words.button, 'i'), new RegExp(words.link, 'i')];
const NOT = new RegExp(patternsOf('caseResults').not, 'i');

/** The badge on a tab. */
const COUNT = /\s+\(?\d+\)?$/;

export const inFront = (view: View): Thing[] =>
  thingsOf(view).all.filter(({ node }) => !node.hidden && !node.behind && !node.disabled);

/** A tooltip may end in the key that does the same. */
const bare = (label: string): string => squashed(label.replace(/ \[\w\]$/, '')).replace(/^[«‹+]+|[»›:.…]+$/g, '');

/** What the words may be the name of, with ever fewer words for its kind and its sort. */
export function namesFor(said: string): string[] {
  const [quote, other] = quotesIn(said);
  if (quote) return !other && saysOnly(withoutSorts(blanked(said).replace(AROUND_NAME, ' '))) ? [quote.text] : [said];
  const plain = said.replace(/^(?:the (?:title|name) of )?(?:the|its) /i, '');
  const kindless = plain.replace(KIND_AFTER, '');
  const sortless = sortsIn(kindless).flatMap((sort) => {
    const lower = kindless.toLowerCase();
    if (lower.startsWith(sort)) return kindless.slice(sort.length).trim();
    return lower.endsWith(sort) ? kindless.slice(0, -sort.length).trim() : [];
  });
  return [plain, kindless, ...sortless].filter(Boolean);
}

export const leadsAway = ({ href }: Node): boolean => href !== undefined && !/#$|^javascript/.test(href);

/** A link may have its owner or its folder before its name. */
export const lastPart = (text: string): string => text.replace(/^[^\s/]+ ?\/ ?(?=[^\s/]+$)/, '');

/** The one control of that name, or any of several that lead to the same place. */
export function controlCalled(view: View, said: string): Node | undefined {
  for (const name of namesFor(said).filter((one) => bare(one) !== '')) {
    const controls = inFront(view).filter(({ node }) =>
      isOneOf(node, ['link', 'button', 'tab', 'menuitem', 'clickable']),
    );
    const exact = controls.filter(({ labels }) =>
      labels.some(
        ({ text, via }) =>
          /^(?:text|own|tip)$/.test(via) && [text, text.replace(COUNT, '')].map(bare).includes(bare(name)),
      ),
    );
    const loose = controls.filter(({ node }) => leadsAway(node) && lastPart(node.text) === name);
    const all = (exact.length > 0 ? exact : loose).map(({ node }) => node);
    const kind = blanked(said).replace(name, '');
    const ofKind = all.filter(({ control }) =>
      BUTTON.test(kind) ? control === 'button' : LINK.test(kind) && control === 'link',
    );
    const sending = all.filter((node) => node.control === 'button' && statesOf(view, node).includes('inFormInUse'));
    // A row or a card may take a click too, and has its name from the link in it.
    const proper = all.filter(({ control }) => control !== 'clickable');
    const worded = proper.filter(({ text }) => bare(text).includes(bare(name)));
    // The tab of a thing that is open goes before the site's own menu entry of that name.
    const { origin, pathname } = new URL(view.url);
    const inside = pathname === '/' ? [] : worded.filter(({ href }) => href?.startsWith(`${origin}${pathname}/`));
    const nodes = [ofKind, sending, inside, worded, proper, all].find(({ length }) => length > 0) ?? [];
    const [first] = nodes.toSorted((a, b) => Number(b.text !== '') - Number(a.text !== ''));
    const isSamePlace = first && leadsAway(first) && nodes.every(({ href }) => href === first.href);
    if (first) return nodes.length === 1 || isSamePlace ? first : undefined;
  }
  return undefined;
}

export const clicking = (observed: ObservedPage, node: Node): Promise<Resolution> =>
  carryOutStep(observed, { verb: 'click', values: [] }, { node });

/** Without a remark in brackets at its end, unless that rules something out or names something. */
export const withoutRemark = (line: string): string =>
  line.replace(/(?<=\S) ?[(（]([^()（）"“]*\p{L}{2}[^()（）"“]*)[)）]$/u, (all, remark: string) =>
    NOT.test(remark) ? all : '',
  );

/** The likeliest come first. Only a remark and words for a part of the page are dropped. */
export function plainWays(line: string): AgendaItem[][] {
  const placeless = withoutOutside(withoutRemark(line), PLACE) || line;
  const [verb] = GO_TO.exec(placeless) ?? [];
  const exactly = (find: (view: View) => Node | undefined): FollowUp[] => [
    {
      text: line,
      resume(observed) {
        const node = find(observed.view);
        return node ? clicking(observed, node) : { kind: 'unclear' };
      },
    },
  ];
  const sender = (view: View): Node | undefined =>
    inFront(view).find(({ node }) => node.submits && statesOf(view, node).includes('inFormInUse'))?.node;
  return [
    exactly((view) => controlCalled(view, verb ? placeless.slice(verb.length) : quoted(placeless))),
    ...(SUBMITS.test(placeless) ? [exactly(sender)] : []),
    ...(placeless === line ? [] : [[placeless]]),
  ];
}
