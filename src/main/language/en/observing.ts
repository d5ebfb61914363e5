// Sentences that check, wait or return data.
import type { Intent } from '../intent';
import { guessedSets, toggle } from '../intents';
import { NUMBER, readSeconds } from '../numbers';
import { oneOf, pattern, strip, type Rule } from '../patterns';
import { hasPredicate, readClaims } from './claims';
import { EXTRACT, KEEP, VERIFY } from './words';

const UNIT = oneOf`ms|milliseconds?|s|secs?|seconds?|mins?|minutes?`;
const TIME_LIMIT = pattern`[, (]*\b(?:for )?(?:up to|at most|max(?:imum)?|within|(?:with a )?time-?out(?: of|:| after)?|give up after|no more than|no longer than|for) (${NUMBER}) ?(${UNIT})\b\)?|[, (]+(${NUMBER}) ?(${UNIT}) (?:max(?:imum)?|at (?:the )?most|tops|time-?out|limit)\)?`;
const FORMAT = pattern`,? (?:(?:as|in|into|to) (?:an? )?json(?: format| array| object)?|(?:as (?:an? |the )?|in an? )(?:list|array|result|output|text|data|rows|table|string|return value))$`;
const HANDING_BACK = pattern`(?:,| and|,? then) (?:return|output|give me|give back|hand back) (?:it|them|that|this|those)(?: back)?(?: to me)?`;
const NAMING = pattern`^(.+?),? (?:as|into|under(?: the (?:name|key))(?= )|named|(?:and )?(?:call|name) (?:it|them)|in a field (?:called|named)) (?:(?:an? |the )?(?:field|key) (?:called |named )?)?(\S+(?: \w+)?|(?:\w+, )*\w+ and \w+)$`;

const NAMES_A_BOX = /^the (?:\w+ )?(?:check ?)?box (?:next to|beside|for|of|in|on) (?!.* (?:is|are|should) )/i;

function waiting(rest: string): Intent[] {
  const [limit = '', amount, unit = ''] = TIME_LIMIT.exec(rest)?.filter(Boolean) ?? [];
  const seconds = amount ? readSeconds(amount, unit) : undefined;
  const statement = strip(rest.replace(limit, '').trim(), /^(?:for|until|till|til|untill) /i);
  if (/^(?:the )?page(?: to| is| has)? (?:finish(?:ed)? )?(?:load|loads|loaded|loading|ready)$/i.test(statement)) {
    return [{ verb: 'wait', claims: [{ about: 'presence', subject: 'spinner', not: true }], seconds }];
  }
  const plain = statement.replace(/ (?:to finish|to end|finishes|ends|is (?:done|finished|over))$/i, ' disappears');
  return [{ verb: 'wait', claims: readClaims(plain), seconds }];
}

function extracting(verb: string, rest: string): Intent[] {
  const said = rest.replace(HANDING_BACK, '');
  const unformatted = strip(said, FORMAT, / (?:back )?(?:to|for) me$/i, /^(?:me|back) /i);
  const [, named = unformatted, name] = NAMING.exec(unformatted) ?? [];
  const subject = strip(named, FORMAT);
  const asList = /^(list|collect)/i.test(verb) || /as (?:an? )?(?:json )?(?:list|array)/i.test(said);
  return [{ verb: 'extract', subject: /^count$/i.test(verb) ? `number of ${subject}` : subject, name, asList }];
}

/** In "Confirm booking should be disabled" the first word belongs to the button. */
const withOwnVerb = (clause: string): Intent[] =>
  /^confirm (?!that |the )/i.test(clause) && EXPECTATION.test(clause)
    ? [{ verb: 'check', claims: readClaims(clause), doubt: -0.02 }]
    : [];

export const OBSERVING: Rule<Intent>[] = [
  [
    pattern`^(?:wait|pause|sleep)(?: for)?(?: about| another)? (${NUMBER}) ?(${UNIT})$`,
    (amount, unit) => [{ verb: 'do', action: { type: 'pause', seconds: Math.max(0.001, readSeconds(amount, unit)) } }],
  ],
  [pattern`^(?:wait|await) (.+)$`, waiting],
  [
    pattern`^(${VERIFY})(?::| -|,)? (.+)$`,
    // "Check the box" and "Confirm the order" are actions.
    (verb, rest) =>
      /^(check|confirm)$/i.test(verb) && (!hasPredicate(rest) || NAMES_A_BOX.test(rest))
        ? []
        : [{ verb: 'check', claims: readClaims(rest) }, ...withOwnVerb(`${verb} ${rest}`)],
  ],
  [
    pattern`^(?!return to |get to |get rid )(${EXTRACT}):? (.+)$`,
    (verb, rest) => {
      if (/\b(should|must)\b/i.test(rest)) return [];
      // "I want the aisle seat" chooses it; "I need the order number" returns it.
      const isWish = /^(?:i|we)\b/i.test(verb) && !FORMAT.test(rest);
      return isWish
        ? [toggle(rest, true, -0.1), ...guessedSets(rest, 'choose', 'valueFirst'), ...extracting(verb, rest)]
        : extracting(verb, rest);
    },
  ],
  [
    pattern`^(${KEEP}) (.+(?:\b(?:as|named|into|under|in a field)\b.+|${HANDING_BACK.source}))$`,
    (verb, rest) => extracting(verb, rest).map((intent) => ({ ...intent, doubt: 0.03 })),
  ],
  [
    pattern`^(remember|store|record) (.+)$`,
    (verb, rest) => extracting(verb, rest).map((intent) => ({ ...intent, doubt: 0.1 })),
  ],
];

const EXPECTATION = pattern`\b(?:should|must|ought to|(?:is|are) (?:expected|supposed) to|(?:has|have|needs?) to(?!.*: )(?= be | show| read| say| contain| equal| display| appear))(?:n['’]t)?\b(?! be set to)|^(?:i|we) (?:can |now |no longer |don't |do not )?see |^(?:i|we) expect `;
const REPORT = pattern`\b(?:is|are) (?:not |now |still |no longer )*(?:displayed|shown|visible|present|hidden|gone|disabled|enabled|(?:un)?(?:checked|ticked)|selected|empty|gr[ae]yed|listed|(?:turned|switched) o(?:n|ff))\b|
  (?<!that |which )\b(?:appears|disappears|shows up|contains|says|displays|shows|reads)\b|^the .+ has (?:exactly |only )?${NUMBER} \w+$|^there(?: is| are|'s) |^(?:i am|i'm|we are) on `;

/** A check with no verb of its own: "the total should be 42", "Welcome is displayed". */
export function expectation(clause: string): Intent[] {
  if (!EXPECTATION.test(clause) && !REPORT.test(clause)) return [];
  return [{ verb: 'check', claims: readClaims(clause.replace(/^(?:i|we) expect(?: to (?=see))? ?/i, '')) }];
}
