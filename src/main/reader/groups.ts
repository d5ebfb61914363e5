// Readings that act on several things at once: "all", "both", "the first two", "everything except Wifi".
import { indexesOf } from '../parsing/tokens';
import { closest, closestArea, contains, INPUTS, isOneOf } from '../view/view';
import type { Candidate, Setting } from './candidates';
import { spansWith, textsWith, type Clause } from './clause';
import type { Detailed } from './details';
import { Features } from './features';
import { matchOf } from './marks';
import type { Mention } from './mention';
import type { Span } from './tagger';

export interface Group extends Detailed {
  mention: Mention;
  features: Features;
}

const MOST_MEMBERS = 100;
const MOST_GROUPS = 4;
const IN_GROUPS = /^(?:tick|untick|click|set|clear|check)$/;

/** The members that an exception names: by their own label, or else by a text in their row. */
function namedBy(
  { marks, named, around }: Setting,
  { sentence }: Clause,
  span: Span,
  members: Candidate[],
): Candidate[] {
  const isIn = (word: number): boolean => indexesOf(span).includes(sentence.words[word]?.token ?? -1);
  const wanted = [...sentence.words.keys()].filter((word) => isIn(word) && !sentence.words[word]?.isOptional);
  const cover = (text: Parameters<typeof matchOf>[0]): number => {
    const match = matchOf(text, marks.get(text) ?? [], (word) => (isIn(word) ? 0 : undefined));
    return match && wanted.every((word) => match.words.includes(word)) ? match.cover : 0;
  };
  const grades = members.map(({ thing }) => {
    const own = (named.get(thing) ?? []).map(({ text }) => 2 * cover(text));
    const near = around(thing.node).filter(({ relation }) => /^(?:row|near|unit)$/.test(relation));
    return Math.max(0, ...own, ...near.map(({ text, distance }) => cover(text) / (1 + distance)));
  });
  const best = Math.max(...grades);
  return best > 0 ? members.filter((_, at) => (grades[at] ?? 0) > best * 0.99) : [];
}

export function groupsAround(
  setting: Setting,
  clause: Clause,
  all: Candidate[],
  singles: { candidate: Candidate | undefined; found: Detailed }[],
  mentionOf: (candidate: Candidate) => Mention,
): Group[] {
  const values = textsWith(clause, 'value');
  const exceptions = spansWith(clause, 'except');
  const groups = new Map<string, Group>();
  for (const { candidate, found } of clause.list ? [] : singles) {
    const [step] = found.steps;
    if (!candidate || !step || !IN_GROUPS.test(step.verb) || groups.size >= MOST_GROUPS) continue;
    const mention = mentionOf(candidate);
    const word = mention.free.find((phrase) => /^(?:all|both|leading|except)$/.test(phrase.class));
    if ((!word && values.length < 2) || (step.verb === 'set' && !isOneOf(candidate.thing.node, INPUTS))) continue;
    // A box in a table's heading is no member: it stands for them all.
    const isMember = ({ thing }: Candidate): boolean =>
      thing.type === candidate.thing.type && !thing.node.hidden && !closestArea(thing.node, 'columnHeading');
    const nearest = (some: Candidate[]): Candidate[] => {
      const holder = closest(
        candidate.thing.node,
        (outer) => some.filter(({ thing }) => contains(outer, thing.node)).length > 1,
      );
      return some
        .filter(({ thing }) => holder && contains(holder, thing.node))
        .sort((a, b) => a.thing.node.index - b.thing.node.index);
    };
    const twins = candidate.twins.filter(isMember);
    const neighbours = /tick$/.test(step.verb) && candidate.thing.type !== 'radio' ? nearest(all.filter(isMember)) : [];
    for (const alike of [neighbours, nearest(twins), twins].filter(
      ({ length }) => length > 1 && length <= MOST_MEMBERS,
    )) {
      const excepted = exceptions.map((span) => namedBy(setting, clause, span, alike));
      const leading = mention.free.find((phrase) => phrase.class === 'leading');
      const members = alike.filter((member) => !excepted.flat().includes(member)).slice(0, leading?.number);
      const key = members.map(({ thing }) => thing.node.index).join();
      if (members.length === 0 || excepted.some(({ length }) => length === 0) || groups.has(key)) continue;
      if (values.length > 1 && values.length !== members.length) continue;
      const steps = members.map((member, at) => ({
        ...step,
        on: mentionOf(member).pick,
        values: values.length > 1 ? values.slice(at, at + 1) : step.values,
      }));
      const said = `group ${exceptions.length > 0 ? 'except' : (word?.class ?? 'paired')}`;
      const amount = mention.free.find((phrase) => phrase.class === 'both') ? 2 : Number.NaN;
      if (members.length + excepted.flat().length > amount && word?.class === 'both' && !leading) continue;
      const features = new Features([
        `${said} ${step.verb}`,
        `${said} of ${Math.min(members.length, 3)}`,
        `group ${alike === neighbours} ${Math.sign(alike.length - twins.length)}`,
        `group of ${candidate.thing.type}`,
      ]);
      const used = [
        ...found.used,
        ...exceptions,
        ...mention.free.filter((phrase) => /^(?:all|both|leading|except)$/.test(phrase.class)),
      ];
      groups.set(key, { steps, used, mention, features });
    }
  }
  return [...groups.values()];
}
