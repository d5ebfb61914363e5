// Plans that check or wait. A reading that is true now is preferred, but each must say what the tester said.
import type { Condition } from '../../../shared/action';
import type { Link, Target } from '../../../shared/target';
import type { Claim } from '../../language/intent';
import { mask, unquote } from '../../language/masking';
import type { Noun } from '../../language/nouns';
import { strip } from '../../language/patterns';
import { readReferences, splitList, type Reference } from '../../language/reference';
import { anything, leaders, SURE, type Candidate } from '../search/candidate';
import { findCollections } from '../search/collections';
import { find, findPlace } from '../search/find';
import { isKind } from '../search/kinds';
import { LIKENESS } from '../search/similarity';
import { findValues, regionOf, type Spot } from '../search/values';
import { closestArea, fullText, once, type Node, type View } from '../view/view';
import { itemsTarget } from './extracting';
import { targetOf, type Scene } from './plan';
import { controls, INPUTS, isOneOf, pointables, TICKS } from './wants';

/** A way of putting a claim to the page. */
export interface Test {
  score: number;
  node?: Node;
  condition: () => Promise<Condition> | Condition;
}

type About<Kind extends Claim['about']> = Claim & { about: Kind };

const TRUE_NOW = 0.15;
const WHOLE_PAGE =
  /^(?:it|this|there|(?:the )?(?:page|screen|site|app|text)|(?:当前)?(?:页面|界面|屏幕|系统)[上里中]?)$/i;
const DESCRIBED =
  /^(?:an? |the )?(?:\w+ )?(?:message|alert|toast|tool ?tip|error|warning|text|label|heading|notification|banner)(?: (?:saying|that says|reading|which says|with(?: the)? text)|:) |^(?:一[个条行])?(?:红[字色]的?|绿色的?|错误|成功)?(?:提示(?:信息|语)?|文字|消息|文案)[:： ]/i;
const TONE = /^(?:success(?:ful)?|confirmation|error|validation|warning|成功|错误|失败)$/i;
const NAMED_BY_TEXT: Noun[] = ['text', 'notice', 'heading', 'row', 'item', 'page', 'section'];
const SELECTORS: Partial<Record<Noun, Link>> = {
  dialog: { by: 'role', role: 'dialog' },
  notice: { by: 'role', role: 'alert' },
  table: { by: 'role', role: 'table' },
  spinner: {
    by: 'css',
    selector:
      '[aria-busy=true], [role=progressbar], [class*=spinner], [class*=loader], [class*=loading-mask], .loading',
  },
};
const ROLES: Partial<Record<Noun, string>> = {
  button: 'button',
  link: 'link',
  checkbox: 'checkbox',
  tab: 'tab',
  field: 'textbox',
  textbox: 'textbox',
  switch: 'switch',
};

const squashed = (text: string): string => text.normalize('NFKC').replace(/\s/g, '').toLowerCase();
const pageText = once((view: View): string =>
  squashed(
    view.nodes
      .filter(({ parent, hidden }) => !parent && !hidden)
      .map(fullText)
      .join(''),
  ),
);
const shows = (view: View, text: string, within?: Node): boolean =>
  (within ? squashed(fullText(within)) : pageText(view)).includes(squashed(text));
const plainReferences = (phrase: string): Reference[] =>
  readReferences(phrase).filter(({ scope, ordinal, alias }) => !scope && ordinal === undefined && !alias);

/** The page's words among the tester's: the longest form of them that shows, or else the barest. */
function wording(view: View, phrase: string, within?: Node): string {
  const { text, restore } = mask(phrase);
  const [quotation, another] = text.match(/\p{Co}/gu) ?? [];
  if (quotation && !another && unquote(restore(quotation)) !== restore(quotation)) return unquote(restore(quotation));
  const said = strip(phrase, DESCRIBED, /[!！]$/);
  // "The Saved message" describes a text. "Item saved" is one, and loses no word.
  const hasArticle = /^(?:the|an?) /i.test(said);
  const isDescription = ({ noun, name, colour, sides }: Reference): boolean =>
    name !== '' &&
    !sides &&
    !colour &&
    (hasArticle || ((noun === 'text' || noun === 'notice') && said.startsWith(name))) &&
    (noun === undefined || (NAMED_BY_TEXT.includes(noun) && !/^\d+$/.test(name)));
  const forms = [
    phrase,
    said,
    ...plainReferences(said)
      .filter(isDescription)
      .map(({ name }) => name)
      .sort((a, b) => b.length - a.length),
  ];
  return forms.find((form) => shows(view, form, within)) ?? forms.filter((form) => !TONE.test(form)).at(-1) ?? said;
}

function shownTest(scene: Scene, phrase: string, not: boolean | undefined, score: number, place?: Candidate): Test {
  const text = wording(scene.view, phrase, place?.node);
  const isShown = shows(scene.view, text, place?.node);
  // For "is not shown", a reading whose text does show must win, or a false check would pass.
  return {
    score: score + (isShown ? TRUE_NOW : 0),
    node: place?.node,
    condition: async () => ({ is: 'shown', text, not, ...(place && { target: await targetOf(scene, place, 'read') }) }),
  };
}

/** A thing that is not there cannot be located, so it is described by its kind. */
function absentTarget({ name, noun }: Reference, label: string): Target | undefined {
  const role = noun && ROLES[noun];
  if (role && name) return { chain: [{ by: 'role', role, name }], label: name };
  const link = noun && (name === '' || TONE.test(name)) ? SELECTORS[noun] : undefined;
  return link && { chain: [link, { by: 'visible' }, { by: 'nth', index: 0 }], label };
}

function presenceTests(scene: Scene, { subject, not }: About<'presence'>): Test[] {
  const { view } = scene;
  const references = plainReferences(subject);
  const kinds = references.filter(
    ({ noun, name }) => noun && (name === '' || TONE.test(name) || !NAMED_BY_TEXT.includes(noun)),
  );
  const phrase = kinds.some(({ name }) => TONE.test(name)) ? 'message' : subject;
  const isThing = ({ noun, via, node, score }: Candidate): boolean =>
    score >= LIKENESS.nearMeaning &&
    (kinds.length > 0 || via !== 'text' ? noun !== undefined && isKind(view, node, noun) : false);
  const isWrongTone = ({ node }: Candidate): boolean =>
    phrase !== subject &&
    /error|danger|invalid|fail|warn/i.test(node.hints ?? '') !== /error|valid|warn|错误|失败/i.test(subject);
  const things = leaders(find(view, phrase, anything).filter((one) => isThing(one) && !isWrongTone(one)));
  const [thing] = things;
  const absent = kinds.map((reference) => absentTarget(reference, subject)).findLast(Boolean);
  const visible = (target: Target): Condition => ({ is: 'visible', target, not });
  const isLiteral = shows(view, unquote(subject)) && kinds.every(({ name }) => name !== '');
  return [
    ...(thing && !isLiteral
      ? [
          {
            score: 1.1,
            condition: async () =>
              visible(await targetOf(scene, thing, thing.via ? 'type' : 'read', thing.via ? undefined : subject)),
          },
        ]
      : []),
    ...(absent && !isLiteral ? [{ score: 1, condition: () => visible(absent) }] : []),
    shownTest(scene, subject, not, 0.7),
  ];
}

const numberIn = (text: string): number =>
  Number(/^\D{0,3}?(-?\d[\d,]*(?:\.\d+)?)\D{0,3}$/.exec(text.trim())?.[1]?.replaceAll(',', ''));

function spotTest(scene: Scene, spot: Spot, { text: said, exact, not }: About<'content'>): Test {
  const { node, after } = spot;
  const isField =
    node.control === 'field' ||
    node.control === 'select' ||
    (node.control === 'dropdown' && node.inputType !== undefined);
  const whole = isField ? (node.value ?? '') : fullText(node);
  const actual = after
    ? (whole
        .slice(whole.indexOf(after) + after.length)
        .trim()
        .split('\n')[0] ?? '')
    : whole;
  const expected = isField ? unquote(said) : wording(scene.view, said, node);
  // 42 is what a page that shows $42.00 says.
  const text = /^\d[\d,.]*$/.test(expected) && numberIn(expected) === numberIn(actual) ? actual : expected;
  const isEqual = squashed(actual) === squashed(text);
  const isWord = new RegExp(
    `(?<![a-z\\d])${squashed(text)
      .replace(/[^\p{L}\p{N}]/gu, '\\$&')
      .replace(/\\([^$()*+.?[\\\]^{|}/])/gu, '$1')}(?![a-z\\d])`,
    'u',
  ).test(actual.toLowerCase().replace(/\s+/g, (_, at: number) => (text.includes(' ') || at < 0 ? '' : ' ')));
  const condition = async (): Promise<Condition> => {
    const target = await targetOf(scene, spot, 'read', spot.label || undefined);
    if (isField) return { is: 'value', target, text, match: exact ? 'equals' : 'contains', not };
    if (after) return { is: 'shown', target, text: exact || isEqual ? `${after} ${text}` : text, not };
    return exact && (isEqual || !isWord || (/\p{Script=Han}/u.test(text) && actual.length < text.length + 3))
      ? { is: 'text', target, text, match: 'equals', not }
      : { is: 'shown', target, text, not };
  };
  return { node, condition, score: spot.score + (squashed(actual).includes(squashed(text)) ? 0.05 : 0) };
}

function contentTests(scene: Scene, claim: About<'content'>): Test[] {
  const { view } = scene;
  const { subject, text, not, exact } = claim;
  if (WHOLE_PAGE.test(subject)) return presenceTests(scene, { about: 'presence', subject: text, not });
  const nouns = plainReferences(subject)
    .filter(({ name }) => name === '' || TONE.test(name))
    .map(({ noun }) => noun);
  const places = leaders(findPlace(view, strip(subject, /的?(?:下面|下方|旁边|附近|后面)$/))).filter(
    ({ score }) => score >= SURE,
  );
  const regions = places.map((place) => ({
    ...place,
    node: regionOf(view, place),
    anchors: place.via === 'text' && place.matched ? [place.matched] : place.anchors,
  }));
  // With several lists or headings on the page, any of them will do; with none, the page stands in for a message.
  const isAnywhere =
    nouns.includes('notice') ||
    nouns.includes('page') ||
    (regions.length !== 1 && nouns.some((noun) => noun && !['dialog', 'heading', 'field', 'textbox'].includes(noun)));
  if (isAnywhere) return [shownTest(scene, text, not, 0.75)];
  const isCollection = nouns.includes('list') || nouns.includes('table') || nouns.includes('dialog');
  const spots = isCollection ? [] : leaders(findValues(view, subject)).filter(({ score }) => score >= SURE);
  const asValues = spots.map((spot) => spotTest(scene, spot, claim));
  const [holding] = asValues.filter(({ score }, index) => score > (spots[index]?.score ?? 0));
  const isUnnamed = spots.every(({ via }) => via === undefined);
  const inRegions =
    exact && spots.length > 0 ? [] : regions.map((region) => shownTest(scene, text, not, region.score - 0.12, region));
  return [...(isUnnamed ? [holding ?? asValues[0]].filter((test) => test !== undefined) : asValues), ...inRegions];
}

function stateTests(scene: Scene, { subject, state, not }: About<'state'>): Test[] {
  const { view } = scene;
  const ticks = controls(...TICKS);
  if (state === 'checked') {
    const chosen = [
      ...find(view, subject, ticks),
      ...find(view, 'checkbox', ticks, { relation: 'in', phrase: subject, guessed: true }),
    ];
    return chosen.map((one) => ({
      ...one,
      condition: async () => ({ is: 'checked', target: await targetOf(scene, one, 'click'), not }),
    }));
  }
  if (state === 'enabled') {
    const usable = find(view, subject, pointables).filter(({ node }) => node.control);
    return usable.map((one) => ({
      ...one,
      condition: async () => ({ is: 'enabled', target: await targetOf(scene, one, 'type'), not }),
    }));
  }
  const fields = find(view, subject, controls(...INPUTS)).filter(({ node }) => isOneOf(node, ['field']));
  return [
    ...fields.map((one): Test => ({
      ...one,
      condition: async () => ({
        is: 'value',
        target: await targetOf(scene, one, 'type'),
        text: '',
        match: 'equals',
        not,
      }),
    })),
    ...countTests(scene, { about: 'count', subject, count: not ? 1 : 0, compare: not ? 'atLeast' : 'exactly' }).map(
      (test) => ({ ...test, score: test.score - 0.1 }),
    ),
  ];
}

function countTests(scene: Scene, { subject, count, compare }: About<'count'>): Test[] {
  return findCollections(scene.view, subject).map((collection) => ({
    node: collection.node,
    score: Math.min(collection.score, 0.82) - 0.02,
    condition: async () => ({ is: 'count', target: await itemsTarget(scene, collection, subject), count, compare }),
  }));
}

function placeTests(scene: Scene, { subject }: About<'place'>): Test[] {
  const name = unquote(strip(subject, /^the /i, / (?:page|screen)$|页面?$/i));
  if (/^(?:https?:|\/)/.test(name))
    return [{ score: 1, condition: () => ({ is: 'url', text: name, match: 'contains' }) }];
  // A link to the page shows its name too, so only a heading or the address proves arrival.
  const [heading] = find(scene.view, name, (node) =>
    closestArea(node, 'heading') && !node.hidden ? { node, fit: 0 } : undefined,
  ).filter(({ score, via }) => score >= SURE && via === 'text');
  if (heading)
    return [{ score: 1, condition: async () => ({ is: 'visible', target: await targetOf(scene, heading, 'type') }) }];
  const slug = name.toLowerCase().replaceAll(' ', '-');
  return [
    {
      score: 0.8,
      condition: () =>
        scene.page.url().toLowerCase().includes(slug)
          ? { is: 'url', text: slug, match: 'contains' }
          : { is: 'title', text: name, match: 'contains' },
    },
  ];
}

export function testsOf(scene: Scene, claim: Claim): Test[] {
  switch (claim.about) {
    case 'presence':
      return presenceTests(scene, claim);
    case 'content':
      return contentTests(scene, claim);
    case 'state':
      return stateTests(scene, claim);
    case 'count':
      return countTests(scene, claim);
    case 'place':
      return placeTests(scene, claim);
    case 'url':
    case 'title': {
      const text = unquote(claim.text);
      const isWhole = claim.exact === true && (claim.about === 'title' || /^https?:/.test(text));
      return [
        {
          score: 1,
          condition: () => ({ is: claim.about, text, match: isWhole ? 'equals' : 'contains', not: claim.not }),
        },
      ];
    }
  }
}

/** "A and B are shown" is two claims, unless the page says just that. */
export function severalClaims(view: View, claim: Claim): Claim[] {
  const said = claim.about === 'presence' ? claim.subject : claim.about === 'content' ? claim.text : '';
  const items = shows(view, unquote(said)) ? [] : splitList(said.replace(/^both /i, ''));
  const holds = items.every((item) => shows(view, wording(view, item)) !== (claim.not ?? false));
  return holds
    ? items.map((item) => (claim.about === 'presence' ? { ...claim, subject: item } : { ...claim, text: item }))
    : [];
}
