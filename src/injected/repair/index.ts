import { withQuery } from '../locator/engine';
import { fingerprintOf, lastingAttributes, surroundings } from '../locator/fingerprint';
import { nameOf, traitsOf } from '../locator/traits';
import { candidatesFor, type Place, type Use } from './candidates';
import { nameChange, namesAction, type NameChange } from './name-change';
import { trustIn, type Likeness } from './trust';

/** A fingerprint with its variables filled in, and what the step wants of the element. */
export interface RecordedElement {
  use: Use;
  /** The step is a check or a wait. */
  isChecked: boolean;
  tag: string;
  role?: string;
  name: string;
  isData: boolean;
  attributes: Record<string, string>;
  context: string[];
  neighbours: string[];
  places: Place[];
}

export interface Replacement {
  element: Element;
  score: number;
  /** It may be taken without asking, if no other comes close. */
  isSafe: boolean;
}

type Weighed = Omit<Likeness, 'isEnough' | 'keepsPlace'> & { score: number };

const NAME_POINTS: Record<NameChange, number> = {
  same: 70,
  reworded: 45,
  related: 25,
  recast: 15,
  unknown: 5,
  unrelated: -5,
  opposed: -10,
};
const ATTRIBUTE_POINTS: Record<string, number> = {
  'data-testid': 50,
  id: 45,
  name: 45,
  href: 45,
  placeholder: 25,
  autocomplete: 20,
  title: 20,
  'aria-label': 20,
  alt: 20,
  type: 5,
};
const IDENTIFYING = ['data-testid', 'id', 'name'];
const POINTS = { role: 10, tag: 5, allClasses: 15, context: 15, otherDestination: -30 };
/** Reached by a name that means the same, or by a lasting attribute or a related name with more that agrees. */
const ENOUGH = 55;
const MOST_WEIGHED = 30;

function markupPoints(recorded: RecordedElement, attributes: Record<string, string>): number {
  const isPassword = ({ type }: Record<string, string>): boolean => type === 'password';
  if (isPassword(recorded.attributes) !== isPassword(attributes)) return -Infinity;
  const classes = recorded.attributes.class?.split(' ') ?? [];
  const kept = classes.filter((name) => attributes.class?.split(' ').includes(name));
  const same = Object.entries(ATTRIBUTE_POINTS).filter(
    ([name]) => attributes[name] && attributes[name] === recorded.attributes[name],
  );
  const differs = ['name', 'href'].some(
    (name) => attributes[name] && recorded.attributes[name] && attributes[name] !== recorded.attributes[name],
  );
  const start =
    (POINTS.allClasses * kept.length) / Math.max(classes.length, 1) + (differs ? POINTS.otherDestination : 0);
  return same.reduce((sum, [, points]) => sum + points, start);
}

function changeOf(recorded: RecordedElement, name: string): NameChange {
  const found = nameChange(recorded.name, name);
  // "Save changes" is still Save, but a longer name of a person or a product is another one.
  const isAnother = found === 'reworded' && recorded.use === 'pressing' && !namesAction(recorded.name);
  return isAnother ? 'unrelated' : found;
}

function weigh(element: Element, recorded: RecordedElement): Weighed[] {
  const traits = traitsOf(element);
  const name = nameOf(element, traits, recorded.isData);
  const attributes = lastingAttributes(element, traits);
  const change = changeOf(recorded, name);
  const isOfKind = traits.role === recorded.role && (traits.role !== undefined || element.localName === recorded.tag);
  const kind =
    (traits.role === recorded.role ? POINTS.role : 0) + (element.localName === recorded.tag ? POINTS.tag : 0);
  const score = NAME_POINTS[change] + kind + markupPoints(recorded, attributes);
  const keepsId = IDENTIFYING.some((key) => attributes[key] && attributes[key] === recorded.attributes[key]);
  const isRuledOut = recorded.neighbours.includes(name) || score === -Infinity;
  return isRuledOut ? [] : [{ element, score, name, change, keepsId, isOfKind }];
}

/** Whether it stands in the recorded section, or beside the recorded neighbour. Its own label is no section. */
function keepsPlace(element: Element, context: string[], recorded: RecordedElement): boolean {
  const section = recorded.context.find((text) => nameChange(recorded.name, text) !== 'same');
  const [nearest] = recorded.neighbours;
  if (section === undefined || context.includes(section)) return true;
  return nearest !== undefined && nearest === fingerprintOf(element, traitsOf(element), {}).neighbours?.[0];
}

function judge(weighed: Weighed, recorded: RecordedElement): Replacement[] {
  const { element } = weighed;
  const { context } = surroundings(element, {});
  const isAtHome = recorded.context.some((text) => context.includes(text));
  const score = weighed.score + (isAtHome ? POINTS.context : 0);
  const trust = trustIn(
    { ...weighed, isEnough: score >= ENOUGH, keepsPlace: keepsPlace(element, context, recorded) },
    recorded,
  );
  return trust === 'none' ? [] : [{ element, score, isSafe: trust === 'safe' }];
}

/** The elements of this document that could be the recorded one, best first. */
export function findReplacements(recorded: RecordedElement): Replacement[] {
  const byScore = (a: { score: number }, b: { score: number }): number => b.score - a.score;
  return withQuery((query) =>
    candidatesFor(recorded.use, recorded.tag, recorded.places, query)
      .flatMap((element) => weigh(element, recorded))
      .sort(byScore)
      .slice(0, MOST_WEIGHED)
      .flatMap((weighed) => judge(weighed, recorded))
      .sort(byScore),
  );
}
