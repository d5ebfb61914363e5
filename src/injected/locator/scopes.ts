import { getElementAccessibleName } from 'ivya/utils';
import { cluesOf, type Clue } from './clues';
import { ancestorsOf, roleOf } from './engine';
import { isCell, isRepeated } from './items';
import { attributeSelectors, childSelector, isStyling, stableClasses, stableId, tagOf } from './markup';
import { byScore, css, type LocateOptions, type Part, type PlainLink } from './part';
import { SCORE } from './scores';
import { matching, sampleIn, wordings } from './wording';

const DIALOGS = ['dialog', 'alertdialog'];
/** A page rarely shows two of these at once. */
const LANDMARKS = [
  'navigation',
  'banner',
  'contentinfo',
  'complementary',
  'menu',
  'listbox',
  'tablist',
  'tabpanel',
  'toolbar',
  'alert',
  'status',
  'tooltip',
];
const NAMED_BY_AUTHOR = [
  ...DIALOGS,
  ...LANDMARKS,
  'group',
  'radiogroup',
  'region',
  'form',
  'table',
  'grid',
  'list',
  'article',
  'tree',
];
const MOST_LEVELS_ABOVE_TEXT = 3;

export const testIdOf = (element: Element): { link: PlainLink; penalty: number } | undefined => {
  const id = element.getAttribute('data-testid');
  return id ? { link: { by: 'testId', id }, penalty: /\d/.test(id) ? SCORE.penalty.changing : 0 } : undefined;
};

/** The element's best classes as selectors, each with what speaks against it. */
export function classSelectors(classes: string[], most: number): { link: PlainLink; penalty: number }[] {
  return classes.slice(0, most).map((name, index) => ({
    link: css(`.${name}`),
    penalty: index * SCORE.penalty.secondChoice + (isStyling(name) ? SCORE.penalty.styling : 0),
  }));
}

/** How to say "a row" or "a card" before saying which. */
function kindsOf(container: Element): Part[] {
  const role = roleOf(container);
  const { roleContaining, cssContaining } = SCORE.scope;
  const kinds: Part[] = classSelectors(stableClasses(container), 2).map(({ link, penalty }) => ({
    links: [link],
    score: cssContaining + penalty,
  }));
  if (role && !['rowgroup', 'paragraph'].includes(role))
    kinds.push({ links: [{ by: 'role', role }], score: roleContaining });
  if (!container.matches('div, span')) {
    kinds.push({
      links: [css(tagOf(container))],
      score: cssContaining + (container.localName.includes('-') ? -1 : 10),
    });
  }
  return kinds;
}

/** For wrappers with nothing to be called by: go up from the text. */
function aroundText(container: Element, clue: Clue): Part[] {
  const levels = [clue.holder, ...ancestorsOf(clue.holder)].indexOf(container);
  if (levels > MOST_LEVELS_ABOVE_TEXT || clue.holder.getRootNode() !== container.getRootNode()) return [];
  const up = levels === 0 ? [] : [css(Array(levels).fill('..').join('/'))];
  const score = SCORE.scope.aroundText + clue.score + 10 * levels;
  return [{ links: [{ by: 'text', ...matching(clue) }, ...up], score, within: clue.text, anchored: clue.anchored }];
}

/** Ways to recognise `container` by what it says. Two texts are used where one does not tell the rows apart. */
export function byClues(container: Element, clues: Clue[]): Part[] {
  const bestOfEach = clues.filter((clue, index) => clues.findIndex(({ holder }) => holder === clue.holder) === index);
  const [first, ...others] = bestOfEach;
  const isOneOfMany = isRepeated(container);
  const pairs = first && isOneOfMany ? others.slice(0, 2).map((other) => [first, other]) : [];
  const sets = [...clues.map((clue) => [clue]), ...pairs];
  return kindsOf(container).flatMap((kind) =>
    sets.map((set) => ({
      links: [...kind.links, ...set.map((clue): PlainLink => ({ by: 'containing', ...matching(clue) }))],
      score: set.reduce(
        (sum, clue) => sum + clue.score,
        kind.score + (set.length - 1) * SCORE.clue.plain + (isOneOfMany ? 0 : SCORE.penalty.loneContainer),
      ),
      within: set.map((clue) => clue.text).join(', '),
      anchored: set.some((clue) => clue.anchored),
    })),
  );
}

function byRole(container: Element, { avoid = [] }: LocateOptions): Part[] {
  const role = roleOf(container);
  if (!role || isCell(container)) return [];
  const isDialog = DIALOGS.includes(role);
  const isLandmark = isDialog || LANDMARKS.includes(role);
  const { dialog, landmark, table, role: other } = SCORE.scope;
  const score = isDialog ? dialog : isLandmark ? landmark : role === 'table' ? table : other;
  const name = NAMED_BY_AUTHOR.includes(role) ? getElementAccessibleName(container, false) : '';
  const named = wordings(sampleIn(name, avoid) ? '' : name, {}).map((wording): Part => {
    const { text, ...exact } = matching(wording);
    const links: PlainLink[] = [{ by: 'role', role, name: text, ...exact }];
    return { links, score: SCORE.scope.roleAndName + wording.penalty, within: isLandmark ? undefined : text };
  });
  return [{ links: [{ by: 'role', role }], score, vague: !isLandmark }, ...named];
}

function byMarkup(container: Element, { avoid = [] }: LocateOptions): Part[] {
  const { scope } = SCORE;
  const id = stableId(container);
  const testId = testIdOf(container);
  const parts: Part[] = [
    ...(testId ? [{ links: [testId.link], score: scope.testId + testId.penalty }] : []),
    ...(id ? [{ links: [css(`#${id}`)], score: scope.id }] : []),
    ...attributeSelectors(container, avoid).map((selector) => ({ links: [css(selector)], score: scope.attribute })),
    ...classSelectors(stableClasses(container), 3).map(({ link, penalty }) => ({
      links: [link],
      score: scope.class + penalty,
    })),
    ...(container.matches('div, span, td')
      ? []
      : [
          {
            links: [css(tagOf(container))],
            score: container.matches('thead, tfoot') ? scope.table : scope.tag,
            vague: true,
          },
        ]),
  ];
  if (isCell(container))
    return [...parts, { links: [css(childSelector(container))], score: scope.column, vague: true, isColumn: true }];
  return isRepeated(container) && !id && !testId
    ? parts.map((part) => ({ ...part, score: part.score + SCORE.penalty.rowByMarkup }))
    : parts;
}

/** The ways to narrow a search for `subjects` to their ancestor `container`, best first. */
export function scopesOf(container: Element, subjects: Element[], options: LocateOptions): Part[] {
  if (container.matches('html, body')) return [];
  const clues = isCell(container) ? [] : cluesOf(container, subjects, options);
  return [
    ...byRole(container, options),
    ...byClues(container, clues),
    ...clues.slice(0, 2).flatMap((clue) => aroundText(container, clue)),
    ...byMarkup(container, options),
  ].sort(byScore);
}
