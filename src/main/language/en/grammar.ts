import { isThingMeaning, termsOf } from '../../../shared/vocabulary/terms';
import type { Grammar } from '../grammar';
import type { Intent } from '../intent';
import { bare, OPENING_DOUBT, set } from '../intents';
import { allMeanings, firstMeanings, pattern, splitsAt } from '../patterns';
import { ACTING, byMeansOf, FIXED } from './acting';
import { ASSIGNMENT, assignments, ENTERING } from './entering';
import { expectation, OBSERVING } from './observing';
import { startsWithVerb, talk, tidy, withPlainVerb } from './tidy';
import { ANY_VERB, CLICK, TYPE } from './words';

const PLACE_FIRST = /^(?:in|on|under|inside|within|for|from|at|into|next to|beside|as(?= the )) /i;
const PLAINLY_AN_ACTION = pattern`^(?:${CLICK}|${TYPE}|fill|select|choose|set|hover) `;

const HOLDS_AN_ACTION = /(?<! the|^\w+) (?:type|enter|write|put):? \S+ \S/;

/** Ties what is acted on to the place that the sentence began with. */
function placed(intent: Intent, place: string): Intent[] {
  const field = place.replace(PLACE_FIRST, '');
  if (intent.verb === 'set' && !intent.target) return [{ ...intent, target: field }];
  if (intent.verb === 'press') return [{ ...intent, target: field }];
  if (intent.verb === 'search')
    return [
      { ...intent, doubt: 0.2 },
      ...[field, `search ${place}`].map((target) => ({ ...intent, target, doubt: 0 })),
    ];
  if (intent.verb === 'extract') return [{ ...intent, subject: `${intent.subject} ${place}` }];
  if (intent.verb === 'check' || intent.verb === 'wait') {
    const claims = intent.claims.map((claim) =>
      claim.about === 'presence'
        ? ({ about: 'content', subject: field, text: claim.subject, not: claim.not } as const)
        : 'subject' in claim
          ? { ...claim, subject: `${claim.subject} ${place}` }
          : claim,
    );
    return [{ ...intent, claims }];
  }
  if (!('target' in intent)) return [intent];
  const within = { ...intent, target: `${intent.target} ${place}` };
  // "Open" gives a doubtful choice, which is of a link and not of an option.
  const isOption =
    intent.verb === 'toggle'
      ? intent.on
      : intent.verb === 'click' && intent.manner === 'choose' && intent.doubt !== OPENING_DOUBT;
  return isOption ? [set(field, intent.target, 'choose', intent.verb === 'toggle' ? 0.1 : 0), within] : [within];
}

function placeFirst(clause: string): Intent[] {
  if (!PLACE_FIRST.test(clause)) return [];
  const cuts = splitsAt(clause, pattern`,? (?=(?:(?:i|please) )?${ANY_VERB}s?\b)|, `);
  // "Search" in "In the Search section, …" is no verb.
  const atComma = cuts.filter(([place, , marker]) => marker === ',' && !HOLDS_AN_ACTION.test(place));
  // What follows "write" is a value, whatever verbs are in it.
  const atTyping = cuts.filter(([place, rest]) => /^(?:type|enter|write|put):? /.test(rest) && !/ the$/.test(place));
  const [sure] = [...atComma, ...atTyping];
  const likely = sure ? [sure] : cuts.filter(([place]) => !/\b(?:the|an?|to|of|and|in|on|under|for)$/i.test(place));
  return (likely.length > 0 ? likely : cuts).flatMap(([place, rest]) => {
    const intents = read(tidy(rest));
    return (intents.length > 0 ? intents : [...assignments(rest), bare(rest)]).flatMap((intent) =>
      placed(intent, place.replace(/,$/, '')),
    );
  });
}

function read(said: string): Intent[] {
  const clause = withPlainVerb(said);
  const fixed = firstMeanings(FIXED, clause);
  if (fixed.length > 0) return fixed;
  const observing = firstMeanings(OBSERVING, clause);
  // "Get my ticket" and "Save as draft" may be buttons.
  if (observing.length > 0) return observing[0]?.verb === 'extract' ? [...observing, bare(said)] : observing;
  const placedFirst = placeFirst(clause);
  if (placedFirst.length > 0) return placedFirst;
  const expected = PLAINLY_AN_ACTION.test(clause) ? [] : expectation(clause);
  if (expected.length > 0) return expected;
  if (!startsWithVerb(clause)) return [];
  // The verb may be the first word of a field's name, as in "Type: Admin".
  const assigned = /^\w+(?: \w+){0,2} ?[:=] ?\S/.test(said) ? assignments(said) : [];
  // So it is in "Start date 2027-02-01".
  const { meanings, spans } = termsOf(said);
  const unmarked = isThingMeaning(meanings[0] ?? '') && (spans[0]?.length ?? 0) > 1 ? assignments(said) : [];
  return [
    ...unmarked,
    ...allMeanings([...ENTERING, ...ACTING], clause),
    ...byMeansOf(clause),
    ...assigned,
    bare(said),
    bare(clause),
  ];
}

export const english: Grammar = {
  tidy,
  talk,
  read,
  readVerbless: (clause) => [...assignments(clause), bare(clause)],
  standsAlone: (clause) =>
    startsWithVerb(clause) ||
    /^(?:\S+ ){1,4}o(?:n|ff)$/i.test(clause) ||
    expectation(clause).length > 0 ||
    placeFirst(clause).length > 0 ||
    splitsAt(clause, ASSIGNMENT).some(([field]) => /^[a-z]+(?: [a-z]+){0,2}$/i.test(field)),
};
