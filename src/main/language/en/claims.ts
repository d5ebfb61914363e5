import type { Claim, State } from '../intent';
import { MASK } from '../masking';
import { NUMBER, readNumber } from '../numbers';
import { allMeanings, firstMeanings, oneOf, pattern, splitsAt, strip, type Rule } from '../patterns';

const BE = oneOf`is|are|was|were|be|been|gets?|got|becomes?|stays?|remains?|has been|have been|turns?`;
const SEEN = oneOf`
  visible|displayed|shown|showing|present|there|open(?:ed)?|listed|available|loaded|rendered|on (?:the )?(?:screen|page)|
  appear(?:s|ed)?|shows? up|showed up|comes? up|pops? up|exists?|opens|loads?|shows?|displays?|in view`;
const GONE = oneOf`
  hidden|invisible|gone|absent|missing|closed|removed|dismissed|disappear(?:s|ed)?|vanish(?:es|ed)?|go(?:es)? away|closes?|hides?`;
const HOLDS = oneOf`
  contains?|includes?|says?|reads?|shows?|displays?|mentions?|has|have|lists?|holds?|saying|that says|showing|containing|reading|
  (?:starts?|ends?|begins?) (?:with|in)|(?:complains?|warns?|responds?|answers?)(?: with| that| about)?|with(?: the)?(?: text)?`;
const EQUALS = oneOf`(?:${BE} )?equals?(?: to)?|${BE} (?:set to|exactly)|${BE}|match(?:es)?|(?:changes?|changed|updates?) to|has (?:the )?value(?: of)?|==?`;
const STATES: [RegExp, State, boolean][] = [
  [/^(checked|ticked|selected|on|(turned|switched|toggled) on|chosen)$/i, 'checked', false],
  [/^(unchecked|unticked|unselected|deselected|off|(turned|switched|toggled) off)$/i, 'checked', true],
  [/^(enabled|clickable|editable)$/i, 'enabled', false],
  [/^(disabled|gr[ae]yed(?: out)?|unclickable|inactive)$/i, 'enabled', true],
  [/^(empty|blank|cleared)$/i, 'empty', false],
];
const COMPARE = oneOf`exactly|only|just|at least|at most|more than|fewer than|less than|no more than|over|up to`;
const NOT = oneOf`not|no longer|never`;

/** Puts every way of saying "must" into the plain present: "should not be shown" becomes "not be shown". */
function plainTense(text: string): string {
  return text
    .replace(/\b(should|must|is|are|was|does|do|did|has|have|ca|wo)n['’]t\b/gi, '$1 not')
    .replace(
      /\b(?:should|must|shall|will|wo|ought to|needs? to|has to|have to|(?:is|are) (?:expected|supposed) to|does|do|did|can|ca|to) (?=not |no longer |now |still |be |\w+)(?<!\bto (?!be |not |appear|disappear|show|become|go away|vanish|close|load|open|contain|say|have|read|equal|change|come up|pop up|display|end ))/i,
      '',
    )
    .replace(pattern` (?:${BE} )?${SEEN}(?= (?:with|saying|reading|containing|that says) )`, '')
    .replace(pattern`\b(?:still|now|also|then) (?=${HOLDS} |${BE} )`, '')
    .replace(/\b(?:is|are|be) (?:shown|displayed|listed|marked|given) as\b/i, 'is')
    .replace(pattern`\b(${BE}|has|have) (${NOT})\b`, '$2 $1')
    .replace(
      /\b(?:now|still|correctly|successfully|properly|already|actually|really) (?=\w)(?<=\b(?:is|are|be|it|there|I) \w+ )/gi,
      '',
    );
}

function count(compare: string, amount: string, subject: string): Claim[] {
  const number = /^no$/i.test(amount) ? 0 : readNumber(amount);
  const bound = (kind: 'exactly' | 'atLeast' | 'atMost', shift = 0): Claim[] => [
    { about: 'count', subject, count: Math.max(0, number + shift), compare: kind },
  ];
  if (/^(more than|over)$/i.test(compare)) return bound('atLeast', 1);
  if (/^(fewer|less) than$/i.test(compare)) return bound('atMost', -1);
  if (/^at least$/i.test(compare)) return bound('atLeast');
  return bound(/^(at most|no more than|up to)$/i.test(compare) ? 'atMost' : 'exactly');
}

/** "Saved in the dialog" may be one text, or a text and where it is. */
const sighting = (subject: string, not: boolean): Claim[] => [
  { about: 'presence', subject, not },
  ...splitsAt(subject, / (?:in|on|inside|within|under|at|next to|below|above) /).map(([text, where]): Claim => ({
    about: 'content',
    subject: where,
    text,
    not,
  })),
];

const SPECIFIC: Rule<Claim>[] = [
  [
    pattern`^(?:the )?(?:page |current |browser )?(url|address bar|(?<=page |current |browser )address|path|page title|tab title|title of the page)(?: (${NOT}))? (?:(${HOLDS})|${EQUALS}) (.+)$`,
    (what, not, holds, text) => [
      { about: /title/i.test(what) ? 'title' : 'url', text, exact: !holds, not: not !== '' },
    ],
  ],
  [
    pattern`\b(?:on|at|to) an? (?:url|address) (?:containing|with|that (?:contains|has)|ending (?:in|with)) (.+)$`,
    (text) => [{ about: 'url', text }],
  ],
  [
    pattern`^(?:(?:i|we|(?:the )?user|it|the (?:page|browser)) ?)?(?:'m |'re |am |${BE} )?(?:on|(?:redirect(?:ed|s)?|taken|sent|navigated?s?|goes) to|(?:lands?(?:ed)?|ends? up) on) (.+)$`,
    (subject) => [{ about: 'place', subject }],
  ],
  [
    pattern`^(?:the )?(?:number|count) of (.+?) ${EQUALS} (?:(${COMPARE}) )?(${NUMBER})$`,
    (subject, compare, amount) => count(compare, amount, subject),
  ],
];

const COUNTS: Rule<Claim>[] = [
  [
    pattern`^(?:there ${BE} |(?:(?:i|we) )?(?:see|get|have) )?(?:(${COMPARE}) )?(${NUMBER}|no(?= (?:rows|results|items|records))) (.+?)(?: ${BE})?(?: ${SEEN}| left| remains?| found)?( (?:in|on|under) .+)?$`,
    (compare, amount, subject, where) => count(compare, amount, `${subject} ${where}`.trim()),
  ],
  [
    pattern`^(.+?) (?:has|have|contains?|shows?|lists?|displays?|returns?) (?:(${COMPARE}) )?(${NUMBER}|no(?= (?:rows|results|items|records))) (\D.*)$`,
    (where, compare, amount, subject) => count(compare, amount, `${subject} in ${where}`),
  ],
];

const GENERAL: Rule<Claim>[] = [
  [
    pattern`^(.+) (?<! (?:${BE}|${NOT}) )(disabled|enabled|(?:un)?(?:checked|ticked))$`,
    (subject, state) => readClaims(`${subject} is ${state}`),
  ],
  // The text itself may hold a word such as "open".
  [pattern`^(.+) ${NOT} (?:${BE} )?${SEEN}$(?<!there (?:is|are) .*)`, (subject) => sighting(subject, true)],
  [
    pattern`^(.+?)(?: (${NOT}))? ${BE} (\w+(?:[ -](?:on|off|out))?)$`,
    (subject, not, word) =>
      STATES.filter(([words]) => words.test(word)).map(([, state, negative]) => ({
        about: 'state',
        subject,
        state,
        not: negative !== (not !== ''),
      })),
  ],
  [
    pattern`^(?:there(?: (${NOT}))? ${BE}|there's|(?:(?:i|we|you|(?:the )?user) )?(?:(${NOT}) )?(?:sees?|finds?|gets?|be (?:seeing|getting))) (no )?(.+)$`,
    (notThere, notSeen, no, subject) => sighting(subject, notThere + notSeen + no !== ''),
  ],
  [
    pattern`^(no )?(.+?)(?: (${NOT}))?(?: ${BE}| has| have)? (?:${SEEN}|(${GONE}))(?: (?:in|on|inside|within|under|at|from|below|above|next to) (.+))?$`,
    (no, subject, not, gone, where) => {
      const negative = (no + not !== '') !== (gone !== '');
      return where ? [{ about: 'content', subject: where, text: subject, not: negative }] : sighting(subject, negative);
    },
  ],
  [
    pattern`^(.+?)(?: (${NOT}))? ${BE} (?:in|on|inside|among|under) (.+)$`,
    (text, not, subject) => [{ about: 'content', subject, text, not: not !== '' }],
  ],
];

function contents(text: string): Claim[] {
  const read = (verbs: string, exact: boolean): Claim[] =>
    splitsAt(text, pattern` (?:${NOT} )?(?:${BE} (?=\w+ing ))?${verbs}:? (?:no )?`)
      .filter(([subject]) => !/^(?:the|an?)$/i.test(subject))
      .map(([subject, content, verb]) => ({
        about: 'content',
        subject,
        text: content,
        exact,
        not: /^(not|no longer|never) | no$/i.test(verb),
      }));
  return [...read(HOLDS, false), ...read(EQUALS, true)];
}

/** The readings of a statement about the page, the likeliest first. */
export function readClaims(statement: string): Claim[] {
  const original = strip(
    statement,
    /^(?:that|if|whether|for|to see) /i,
    /,? (?:any ?more|any longer|(?:by |right |for )?now|again|yet|at this (?:point|stage))$/i,
  );
  const text = plainTense(original);
  const specific = firstMeanings(SPECIFIC, text);
  if (specific.length > 0) return specific;
  // A status may well be "Open", "Closed" or "Disabled".
  const general = pattern`\b(?:status|state)\b.* ${BE} \w+$(?<!visible|shown|displayed|empty|blank)`.test(text)
    ? []
    : firstMeanings(GENERAL, text);
  const described = general.length > 0 ? [] : contents(text);
  const isUnparsed = general.length + described.length === 0;
  // The statement may be the page's own words, as in "verify Your order is complete".
  const verbatim: Claim[] = isUnparsed ? sighting(original.replace(/^no /i, ''), /^no /i.test(original)) : [];
  const isNegative = pattern`\b(?:${NOT}|${GONE})\b`.test(text);
  const quoted = !isUnparsed && !isNegative && !new RegExp(MASK).test(text);
  return [
    ...allMeanings(COUNTS, text),
    ...general,
    ...described,
    ...verbatim,
    ...(quoted ? [{ about: 'presence', subject: original } as const] : []),
  ];
}

/** Whether the words say something about a thing, and do not merely name it. */
export const hasPredicate = (text: string): boolean =>
  pattern`^(?:that|if|whether|for|there|no) |\b(?:${BE}|should|must|contains?|says|shows|displays|reads|has|have|equals|appears?|exists?|disappear(?:s|ed)|includes|isn't|doesn't|aren't|(?:ends|starts|begins) (?:with|in)|lists|matches|mentions|complains|warns|ought|needs to)\b`.test(
    text,
  );
