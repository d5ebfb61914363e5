import { withQuery } from '../locator/engine';
import { lastingAttributes, surroundings } from '../locator/fingerprint';
import { nameOf, traitsOf } from '../locator/traits';
import { candidatesFor, type Place, type Use } from './candidates';
import { nameChange, namesAction, type NameChange } from './name-change';

/** A fingerprint with its variables filled in, and what the step wants of the element. */
export interface RecordedElement {
  use: Use;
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
}

const NAME_POINTS: Record<NameChange, number> = {
  same: 70,
  reworded: 45,
  related: 25,
  unknown: 5,
  unrelated: -5,
  opposed: -Infinity,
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

function namePoints(recorded: RecordedElement, name: string): number {
  const found = nameChange(recorded.name, name);
  // "Save changes" is still Save, but a longer name of a person or a product is another one.
  const isAnother = found === 'reworded' && recorded.use === 'pressing' && !namesAction(recorded.name);
  return NAME_POINTS[isAnother ? 'unrelated' : found];
}

function weigh(element: Element, recorded: RecordedElement): Replacement {
  const traits = traitsOf(element);
  const name = nameOf(element, traits, recorded.isData);
  if (recorded.neighbours.includes(name)) return { element, score: -Infinity };
  const kind =
    (traits.role === recorded.role ? POINTS.role : 0) + (element.localName === recorded.tag ? POINTS.tag : 0);
  return {
    element,
    score: namePoints(recorded, name) + kind + markupPoints(recorded, lastingAttributes(element, traits)),
  };
}

/** The elements of this document that could be the recorded one, best first. */
export function findReplacements(recorded: RecordedElement): Replacement[] {
  const byScore = (a: Replacement, b: Replacement): number => b.score - a.score;
  return withQuery((query) =>
    candidatesFor(recorded.use, recorded.tag, recorded.places, query)
      .map((element) => weigh(element, recorded))
      .filter(({ score }) => score + POINTS.context >= ENOUGH)
      .sort(byScore)
      .slice(0, MOST_WEIGHED)
      .map((match) => {
        const isAtHome = surroundings(match.element, {}).context.some((text) => recorded.context.includes(text));
        return { ...match, score: match.score + (isAtHome ? POINTS.context : 0) };
      })
      .filter(({ score }) => score >= ENOUGH)
      .sort(byScore),
  );
}
