// Claims about what a field, a value or a part of the page says.
import type { Condition } from '../../../shared/action';
import { termsOf } from '../../../shared/vocabulary/terms';
import { unquote } from '../../language/masking';
import { strip } from '../../language/patterns';
import { targetOf, type Scene } from '../plans/plan';
import { leaders, SURE } from '../search/candidate';
import { findCollections } from '../search/collections';
import { findPlace } from '../search/find';
import { regionOf } from '../search/region';
import { findValues, type Spot } from '../search/values';
import { fullText } from '../view/view';
import { presenceTests, shownTest } from './presence';
import type { About, Test } from './test';
import { plainReferences, shows, squashed, TONE, wording } from './wording';

const WHOLE_PAGE =
  /^(?:it|this|there|(?:the )?(?:page|screen|site|app|text)|(?:当前)?(?:页面|界面|屏幕|系统)[上里中]?)$/i;

const DIALOG_TITLE = /^(.+?)(?:'s|的)? ?(?:title|heading|标题)$|^(?:the )?(?:title|heading) of (.+)$/i;
/** A text this long is its own proof, wherever the page shows it. */
const TELLING_WORDS = 3;

const numberIn = (text: string): number =>
  Number(/^\D{0,3}?(-?\d[\d,]*(?:\.\d+)?)\D{0,3}$/.exec(text.trim())?.[1]?.replaceAll(',', ''));

/** Whether the text is a part that reads the same without the rest: "13" in "13 items", but not "Paid" in "Not paid". */
function standsApart(text: string, whole: string): boolean {
  const pieces = whole.split(/\s+|(?<=[:：,，(（])|(?=[:：,，)）!！。])/).map(squashed);
  const wanted = squashed(text);
  const startsAt = (start: number): boolean => {
    let run = '';
    for (const piece of pieces.slice(start)) if (run.length < wanted.length) run += piece;
    return run === wanted && !/^(?:not|no|never|未|不|非)$/.test(pieces[start - 1] ?? '');
  };
  return pieces.some((piece, start) => wanted.startsWith(piece) && startsAt(start));
}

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
  const condition = async (): Promise<Condition> => {
    const target = await targetOf(scene, spot, 'read', spot.label || undefined);
    if (isField) return { is: 'value', target, text, match: exact ? 'equals' : 'contains', not };
    if (after) return { is: 'shown', target, text: exact || isEqual ? `${after} ${text}` : text, not };
    return exact && (isEqual || !standsApart(text, actual))
      ? { is: 'text', target, text, match: 'equals', not }
      : { is: 'shown', target, text, not };
  };
  return { node, condition, score: spot.score + (squashed(actual).includes(squashed(text)) ? 0.05 : 0) };
}

export function contentTests(scene: Scene, claim: About<'content'>): Test[] {
  const { view } = scene;
  const { text, not } = claim;
  const titled = DIALOG_TITLE.exec(claim.subject)?.slice(1).find(Boolean);
  const dialog = titled !== undefined && plainReferences(titled).some(({ noun }) => noun === 'dialog');
  const [subject, exact] = dialog ? [titled, false] : [claim.subject, claim.exact];
  if (WHOLE_PAGE.test(subject)) return presenceTests(scene, { about: 'presence', subject: text, not });
  const nouns = plainReferences(subject)
    .filter(({ name }) => name === '' || TONE.test(name))
    .map(({ noun }) => noun);
  const named = findPlace(view, strip(subject, /的?(?:下面|下方|旁边|附近|后面)$/)).filter(
    ({ score }) => score >= SURE,
  );
  // "The list" is whichever list shows it.
  const showing = named.filter(
    ({ via, node }) => via === undefined && nouns.includes('list') && shows(view, wording(view, text), node),
  );
  const results = nouns.includes('item') ? findCollections(view, subject) : [];
  const [listing] = results.filter(({ node }) => shows(view, wording(view, text), node));
  if (listing) return [shownTest(scene, text, not, 0.8, listing)];
  const places = leaders(showing.length > 0 ? showing : named);
  const regions = places.map((place) => ({
    ...place,
    node: regionOf(view, place),
    anchors: place.via === 'text' && place.matched ? [place.matched] : place.anchors,
  }));
  // With several lists or headings on the page, any of them will do; with none, the page stands in for a message.
  const isAnywhere =
    nouns.some((noun) => noun && ['notice', 'page', 'pagination', 'footer'].includes(noun)) ||
    (regions.length !== 1 && nouns.some((noun) => noun && !['dialog', 'heading', 'field', 'textbox'].includes(noun)));
  if (isAnywhere) return [shownTest(scene, text, not, 0.75)];
  const isCollection = nouns.includes('list') || nouns.includes('table') || nouns.includes('dialog');
  const spots = isCollection ? [] : leaders(findValues(view, subject)).filter(({ score }) => score >= SURE);
  // A column with no row named may say it in any row.
  if (spots.length > 1 && spots.every(({ node, anchors }) => node.area === 'cell' && !anchors?.length))
    return [{ ...shownTest(scene, text, not, 0.8), isLastResort: false }];
  const isTelling = termsOf(unquote(text)).meanings.length >= TELLING_WORDS && /\p{L}/u.test(text);
  if (spots.length + regions.length === 0 && isTelling && !not && shows(view, wording(view, text)))
    return [shownTest(scene, text, not, 0.58)];
  const asValues = spots.map((spot) => spotTest(scene, spot, claim));
  const [holding] = asValues.filter(({ score }, index) => score > (spots[index]?.score ?? 0));
  const isUnnamed = spots.every(({ via }) => via === undefined);
  const inRegions =
    exact && spots.length > 0 ? [] : regions.map((region) => shownTest(scene, text, not, region.score - 0.12, region));
  return [...(isUnnamed ? [holding ?? asValues[0]].filter((test) => test !== undefined) : asValues), ...inRegions];
}
