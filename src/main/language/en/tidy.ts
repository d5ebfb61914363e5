import { isSlip } from '../../../shared/vocabulary/slips';
import { isKnownWord } from '../../../shared/vocabulary/terms';
import { pattern, strip } from '../patterns';
import { ANY_VERB, BASE_VERBS } from './words';

const OPENING = pattern`^(?:
  (?:given|when|then|and|but|also|now|so|just|kindly|please|pls|plz|finally|lastly|afterwards|after that|again|simply|maybe)\b[,:]? |
  (?:ok(?:ay)?|alright|right|great|good|cool|thanks|yes|no|sorry|oops|actually|well|hmm+|next|first|second|last)[,.!] |
  (?:ok(?:ay)?|alright|next|first|go|try to|try and|go ahead and|time to) (?=${ANY_VERB} |now |then |please |let's )(?!go |sign |log |check |book |list |run |report |return |order )|
  (?:can|could|would|will) (?:you|we|u) |let'?s |let us |
  (?:i|we) ?(?:'d like|would like|want|need|have|'m going|am going)(?: you)? to (?!see )|you (?:should|need to|can|must) (?!see |be )|
  (?:i|we|(?:the )?(?:user|tester|customer)|he|she|they) (?:will |then )?(?=(?:${ANY_VERB}(?:e?s)?|goes) )(?!need |want |list )
)`;
const CLOSING = pattern`(?:,? (?:please|pls|thanks|thank you|thx|for me|as well|if you (?:can|would)|once more|one more time)|(?<=(?:box|field|button|link|it|that|one)),? (?:too|again|now|instead|first))$`;

/** "Try sending" and "start typing" are "send" and "type". */
const withoutTrying = (clause: string): string =>
  clause.replace(
    /^(?:try|start|begin|start by|do you mind|mind) (\w+?)(\w)\2?ing (?=.)/i,
    (whole, start: string, last: string) => {
      const stem = (start + last).toLowerCase();
      const verb = BASE_VERBS.find((base) => [stem, `${stem}e`, stem + last].includes(base));
      return verb ? `${verb} ` : whole;
    },
  );

export const tidy = (clause: string): string => withoutTrying(strip(clause, OPENING, CLOSING));

const STARTS_WITH_VERB = pattern`^${ANY_VERB}(?![\w-])`;
const NOT_VERBS =
  /^(clock|price|type?o|fall|full|file|film|will|pill|bill|pack|peak|sport|short|older|over|cover|charge|chance|clean|center|inter|tuck|trick|stick|wail|want|white|dress|remote|reload|dairy|close[dt]|past|taste|waste)s?$/i;

/** The clause with its first word as a plain verb, for "clicks", "Clicking" and "clcik". */
export function withPlainVerb(clause: string): string {
  const [word = ''] = clause.toLowerCase().split(' ');
  if (STARTS_WITH_VERB.test(clause) || word === clause.toLowerCase() || NOT_VERBS.test(word)) return clause;
  const isFormOf = (verb: string): boolean => [`${verb}s`, `${verb}es`].includes(word);
  const verb =
    [...BASE_VERBS, 'go'].find(isFormOf) ??
    (isKnownWord(word) || /ed$/.test(word) ? undefined : BASE_VERBS.find((base) => isSlip(word, base)));
  return verb ? verb + clause.slice(word.length) : clause;
}

export const startsWithVerb = (clause: string): boolean => STARTS_WITH_VERB.test(withPlainVerb(clause));

const REQUEST = /^(?:(?:ok|now|and|so),? )*(?:(?:can|could|would|will) (?:you|we|u)|please) /i;
const QUESTION = pattern`^(?:(?:so|and|but|hmm+|ok),? )?(?:what|why|how|where|who|which|when (?:did|does|do|will|is)|is (?:it|this|that|there)|
  are (?:we|you|there)|do (?:you|i|we)|does|did|can i|should i|have (?:we|you)|am i)\b`;
const THANKS = pattern`^(?:(?:ok(?:ay)?|k|alright|great|good|nice|cool|perfect|awesome|fine|excellent|lovely|wow|thanks?(?: you| a lot)?|thx|cheers|
  got it|no problem|i see|well done|good job|yep|yeah|so far|that(?:'s| is| was)?|this(?: is)?|it|looks?|seems|works?|worked|right|all|very|much|to me|sounds)[\s,.!]*)+$`;
const ASIDE = pattern`^(?:
  (?:please )?(?:don'?t|do not|never|no need to|not yet|let'?s not)\b|
  (?:hold on|hang on|one (?:moment|sec(?:ond)?|minute)|just a (?:moment|sec(?:ond)?|minute)|brb|give me a (?:moment|sec(?:ond)?|minute|break))\b|
  wait(?: a (?:moment|sec|minute|bit|second))?(?:[,.!]|$)|let me |never ?mind|
  (?:i|we) ?(?:think|guess|wonder|forgot|was|were|had|did|already|just|might|may|usually|'ll|will|'m not|am not|don'?t)\b(?!.*\bshould\b)|
  (?:later|tomorrow|yesterday|earlier|by the way|btw|fyi|note to self)\b
)`;

export function talk(clause: string): 'thanks' | 'question' | 'other' | undefined {
  const plain = clause.replaceAll('’', "'");
  const isRequest =
    REQUEST.test(plain) && startsWithVerb(tidy(plain)) && !/\b(tell me (why|how)|explain)\b/i.test(plain);
  if (isRequest) return undefined;
  // A button may ask a question itself, as "Forgot password?" does.
  if ((QUESTION.test(plain) && !/: \S[^?]*$/.test(plain)) || (/\?$/.test(plain) && !startsWithVerb(tidy(plain))))
    return 'question';
  if (THANKS.test(plain) && !/^(all|right)$/i.test(plain)) return 'thanks';
  return ASIDE.test(plain) ? 'other' : undefined;
}
