import { afterBareLabel, besideLabel } from './beside';
import { cluesOf, type Clue } from './clues';
import { byIcon } from './icons';
import { isCell, isRepeated } from './items';
import { attributeSelectors, childSelector, stableId, tagOf } from './markup';
import { byScore, css, keyOf, type LocateOptions, type Part, type PlainLink } from './part';
import { byClues, classSelectors, testIdOf } from './scopes';
import { SCORE } from './scores';
import { holdsValue, type Traits } from './traits';
import { includes, isPrompt, matching, normalized, plain, sampleIn, wordings, type Wording } from './wording';

const { leaf, penalty } = SCORE;
/** Roles that say enough with no name. */
const SINGULAR_ROLES = [
  'alert',
  'alertdialog',
  'dialog',
  'status',
  'table',
  'grid',
  'tooltip',
  'searchbox',
  'progressbar',
  'main',
  'tabpanel',
];

/** The wordings of a text of the element itself. */
function spellings(text: string, element: Element, traits: Traits, { avoid = [] }: LocateOptions): Wording[] {
  const isField = holdsValue(element);
  const found = wordings(text, { noise: traits.noise, careful: !isField });
  if (isField && isPrompt(text))
    return found.map((wording) => ({ ...wording, penalty: wording.penalty + penalty.prompt }));
  const sample = isField || traits.role === 'button' ? undefined : sampleIn(text, avoid);
  // With another value of the variable, the words around it will differ too.
  return sample && sample !== normalized(text) ? [{ text: sample, penalty: -penalty.secondChoice }, ...found] : found;
}

function byOwnWords(element: Element, traits: Traits, options: LocateOptions): Part[] {
  const { role, name } = traits;
  const parts: Part[] = [];
  const add = (text: string, score: number, links: (match: ReturnType<typeof matching>) => PlainLink[]): void => {
    for (const wording of spellings(text, element, traits, options)) {
      const anchored = options.anchors?.some((anchor) => includes(wording.text, anchor));
      // A bare number, such as a day or a page, means something only in its calendar or pager.
      const vague = score === leaf.text && (options.hasEchoes === true || /^\d+$/.test(wording.text));
      parts.push({ links: links(matching(wording)), score: score + wording.penalty, anchored, vague });
    }
  };
  const text = options.volatile ? '' : traits.text;
  // What a name adds to the visible text is often its state: "Age: activate to sort ascending".
  const isPadded = /\p{L}{2}/u.test(text) && name !== text && name.includes(plain(text));
  const statePenalty = isPadded && isCell(element) ? penalty.changing : 0;
  if (role && !(options.volatile && traits.nameIsContent)) {
    const byName = ({ text, ...exact }: ReturnType<typeof matching>): PlainLink[] => [
      { by: 'role', role, name: text, ...exact },
    ];

    if (isPadded) add(plain(text), leaf.roleAndName - 2 * penalty.secondChoice, byName);
    add(name, leaf.roleAndName + statePenalty, byName);
  }
  for (const label of traits.labels) add(label, leaf.label + statePenalty, (match) => [{ by: 'label', ...match }]);
  add(traits.placeholder, leaf.placeholder, (match) => [{ by: 'placeholder', ...match }]);
  add(text, leaf.text, (match) => [{ by: 'text', ...match }]);
  if (!options.volatile || !includes(traits.title, traits.text) || traits.text === '') {
    add(traits.title, leaf.title, (match) => [{ by: 'title', ...match }]);
  }
  add(element.getAttribute('alt') ?? '', leaf.altText, (match) => [{ by: 'altText', ...match }]);

  // "Order number: 4417" has a label of its own, which stays when the value changes.
  const ownLabel =
    options.volatile && !element.matches('table, ul, ol, pre, code')
      ? /^[\p{L} ]{2,30}[:：]/u.exec(traits.text)?.[0]
      : undefined;
  if (!ownLabel || sampleIn(ownLabel, options.avoid ?? [])) return parts;
  const byLabel: PlainLink[] = [{ by: 'text', text: ownLabel }];
  if (!options.label || !includes(ownLabel, options.label)) return [...parts, { links: byLabel, score: leaf.ownLabel }];
  // The tester called it so, which is surer than a heading nearby that may hold the value too.
  const holder: PlainLink = role ? { by: 'role', role } : css(tagOf(element));
  return [
    ...parts,
    { links: byLabel, score: leaf.text },
    { links: [holder, { by: 'containing', text: ownLabel }], score: role ? leaf.roleContaining : leaf.cssContaining },
  ];
}

const isSmallField = (element: Element): boolean =>
  element.querySelectorAll('input:not([type=hidden])').length === 1 &&
  !element.querySelector('[type=checkbox], [type=radio]');

/** For a row or a wrapper, whose text belongs to the elements inside it. */
function byInnerWords(element: Element, traits: Traits, options: LocateOptions): Part[] {
  const showsData = options.volatile === true || traits.text === '';
  // A field may hold its own label, which stays when the value beside it changes.
  const isLasting = ({ anchored, holder }: Clue): boolean =>
    !showsData || (anchored && isRepeated(element)) || (isSmallField(element) && holder.closest('label') !== null);
  const clues = cluesOf(element, [], options).filter((clue) => isLasting(clue) && !traits.noise.includes(clue.text));
  return byClues(element, clues).map(({ links, score, anchored }) => {
    const offset =
      links[0]?.by === 'role'
        ? leaf.roleContaining - SCORE.scope.roleContaining
        : leaf.cssContaining - SCORE.scope.cssContaining;
    return { links, score: score + offset, anchored };
  });
}

/** What the element has in common with others of its kind. */
export function byKind(element: Element, { role, classes }: Traits): Part[] {
  return [
    ...(role
      ? [{ links: [{ by: 'role' as const, role }], score: leaf.role, vague: !SINGULAR_ROLES.includes(role) }]
      : []),
    ...classSelectors(classes, 4).map(({ link, penalty: cost }) => ({
      links: [link],
      score: leaf.class + cost,
      vague: cost >= penalty.styling,
    })),
    ...(isCell(element) ? [{ links: [css(childSelector(element))], score: leaf.column, vague: true }] : []),
    ...byIcon(element),
    {
      links: [css(tagOf(element))],
      score: leaf.tag + (element.matches('div, span') ? penalty.styling : 0),
      vague: !/^(iframe|table)$|-/.test(element.localName),
    },
  ];
}

function byMarkup(element: Element, { avoid = [], volatile }: LocateOptions, text: string): Part[] {
  const id = stableId(element);
  const testId = testIdOf(element);
  const data = volatile && text !== '' ? [...avoid, text] : avoid;
  return [
    ...(testId ? [{ links: [testId.link], score: leaf.testId + testId.penalty }] : []),
    ...(id ? [{ links: [css(`#${id}`)], score: leaf.id }] : []),
    ...attributeSelectors(element, data).map((selector, index) => {
      const vague = /\[(type|part|slot)=/.test(selector);
      return { links: [css(selector)], score: (vague ? leaf.tag - 10 : leaf.attribute) + index, vague };
    }),
  ];
}

/** The ways to name the element itself, best first. */
export function leavesOf(element: Element, traits: Traits, options: LocateOptions): Part[] {
  const hasLabelBeside = options.volatile === true || traits.text === '';
  return [
    ...byOwnWords(element, traits, options),
    ...byInnerWords(element, traits, options),
    ...(hasLabelBeside ? [...besideLabel(element, options), ...afterBareLabel(element, options)] : []),
    ...byMarkup(element, options, traits.text),
    ...byKind(element, traits),
  ]
    .filter((part) => !options.rejected?.includes(keyOf(part.links)))
    .sort(byScore);
}
