import { NUMBER, ORDINALS } from '../numbers';
import { oneOf, pattern } from '../patterns';
import { eachOfFirst, type Rephrasing, type Rephrasings } from '../rephrasing';
import { BASE_VERBS } from './words';

const GESTURE = oneOf`(?:double[- ]|right[- ])?click(?: on)?|press|tap|hit|open|select|pick|choose|tick|untick|check|uncheck|hover over|delete|remove|edit|expand|close`;

const PAST: Record<string, string> = { gone: 'go', went: 'go', chosen: 'choose', chose: 'choose' };
const presentOf = (past: string): string | undefined =>
  PAST[past] ??
  [...BASE_VERBS, 'navigate'].find((verb) => [`${verb}ed`, `${verb}d`, `${verb}${verb.at(-1)}ed`].includes(past));

const words: Rephrasing[] = [
  [/\b(should|must|does|is|are)nt\b/i, "$1n't"],
  [/\bthe icon of (?=\w+$)(\w+)/i, 'the $1 icon'],
  [/\b(?:put|place) an? (?:tick|check(?:mark)?) (?:on|in|by|next to) /i, 'tick '],
  [/ (?:a second time|straight away|right away|somewhere)(?=\??$)/i, ''],
  [/\b(sign|log) me (in|out)\b/i, '$1 $2'],
  [/\btake the (?:tick|check(?:mark)?) off (?:of )?/i, 'untick '],
  [/\b(?:the )?row count\b(?= (?:should|is|must))/i, 'the number of rows'],
];

const sentences: Rephrasing[] = [
  [/^(?:s?he|they|i|we) (?:lives?|works?|is|are|am) (?:in|at|from) (?=.+ (?:that|it) )/i, 'use '],
  [
    /^(?:given|when|and) (?:i|we|the user)(?:'ve| have| has)? (\w+)(?= )/i,
    (whole, verb) => presentOf(verb.toLowerCase()) ?? whole,
  ],
  [
    /^(?:.+? is|use|take) (.+?)[,;.]? (?:and |so )?(?:please )?(put|type|enter|write|select|choose|pick) (?:that|it|this) (?=in|as|for|under)/i,
    '$2 $1 ',
  ],
  [
    pattern`^(?:find|locate|look for|spot|there is|there's|see) (.+?)(?:,| and|,? then|\?) (${GESTURE}) (?:it|that)$`,
    '$2 $1',
  ],
  [
    pattern`^(?:(?:find|go to|look for) (.+? (?:row|card|line|entry)\b.*?)|locate (.+?))(?:,| and|,? then) (${GESTURE} .+)$`,
    '$3 in $1$2',
  ],
  [pattern`^(the [^,]+?)(?:,| [-–—]) (${GESTURE}) (?:it|that)$`, '$2 $1'],
  [
    /, (?:so )?(?:pick|choose|select) (?:her|him|that one)$| without (?:filling|entering|typing|changing|selecting) .+$/i,
    '',
  ],
  [/\b(?:hang on|hold on|hold off|stand by|sit tight|pause) (?=until|till|for )/i, 'wait '],
  [pattern`^(?:give it|allow) (?:up to |at most )?(${NUMBER} ?\w+) (?=for|until|to)`, 'wait up to $1 '],
  [/,? followed by (?=(?:the )?(?:enter|return|tab)\b)/i, ', then press '],
  [/^(?:replace|overwrite) (.+?) with (.+) in (the .+|.+ (?:box|field))$/i, 'change $3 from $1 to $2'],
  [/^(?:delete|remove) \S+ from (.+ (?:box|field|input))$/i, 'clear $1'],
  [
    /, (?=(?:at the |in the )?(?:top|bottom|upper|lower)[- ](?:left|right)(?: corner)?$)(?:at the |in the )?/i,
    ' at the ',
  ],
  [
    /^(?=.* (?:is|are|should|shows|says) )(.+?)(?:,| [-–—]) (?:please )?(verify|check|confirm)(?: (?:it|that|this))?$/i,
    'verify that $1',
  ],
  [/(?<=\b(?:then|and) )(?:just )?(ok|okay|yes)$/i, 'click $1'],
  [
    / (?:while|when|with) (?:it|the form|everything|all fields) (?:is |are )?(?:still |left )?(?:empty|blank)$| as it is$/i,
    '',
  ],
  [/^(?:the )?(\w+) key$/i, 'press the $1 key'],
  [/^(?:side ?bar|menu|nav(?:igation)?): (?=.+ > )/i, 'click '],
  [/^expecting(?: to see)? /i, 'expect '],
  [/,? (?:so )?(?:please )?(?:change|fix|update|do) (?:it|that)$(?<=be set to .+)/i, ''],
  [/ (?:be|is|are) (?:pre-?)?(?:filled(?: in)?|populated) with (?<=(?:should|must|verify|check|sure) .+)/i, ' be '],
  [
    / (?:from|in) the (?:suggestions?|suggestion list|list that (?:appears|opens|pops up)|autocomplete)$(?<=\b(?:select|choose|pick|take|click) .+)/i,
    ' suggestion',
  ],
  [
    /^(?:what(?:'s| is)|who is|how much is(?: under)?) (.+?)\? (?:please )?(?:return|save|store|send|give|pass) it(?: back)?(?: to me)?(?=$| as |,? please)/i,
    'return $1',
  ],
  [
    /^what does (.+?) (?:say|show)( for .+?)?\? (?:please )?(?:return|save|store|send|give|pass) it(?: back)?(?: to me)?/i,
    'return $1$2',
  ],
  [/(?:,| and|,? then) (?:store|save|keep|return) (?:it|what it says) as (?=\w+\??$)/i, ' as '],
  [/^(?:the )?(dialog|popup|modal|sidebar|toolbar|menu|nav|results) > (.+?)(?= > |$)/i, 'click $2 in the $1'],
  [/ key combination\b| shortcut$(?<=^(?:press|hit) .+\+.+)/i, ''],
  [/(?<=^(?:hit|press|click) .+) (?:on|for) (?:it|that (?:line|row|one))$/i, ''],
  [/^(?:do not|don't) (?:continue|go on|proceed) until /i, 'wait until '],
  [/^(?:x|cross) (?:out|off) (?=.+ (?:chip|tag)$)/i, 'remove '],
  [/^(?:x|cross) (?:out of|out|off) /i, 'close '],
  [/^put (.+) in(?:to)? (?:the |my )?(cart|basket|bag|wish ?list)$/i, 'add $1 to $2'],
  [/^take (.+) (?:out of|off(?: of)?) (.+)$/i, 'remove $1 from $2'],
  [/^go (forward|back) (?:one|a) page in .+$/i, (_, way) => (/back/i.test(way) ? 'previous page' : 'next page')],
  [
    pattern`(?:the )?(?:first|top) (${NUMBER}) (\w+?)s\b(?<!seconds|minutes)(?<=^(?:tick|check|select|untick|uncheck|mark) .*)`,
    (_, count, thing) => eachOfFirst(count, (position) => `the ${ORDINALS[position - 1]} ${thing}`, ' and '),
  ],
];

export const englishRephrasings: Rephrasings = { words, sentences };
