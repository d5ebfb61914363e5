// Sentences that act with the mouse or the keys, or move about.
import type { Intent } from '../intent';
import { bare, choose, click, OPENING_DOUBT, pressOrClick, toggle, visit } from '../intents';
import { hasMask } from '../masking';
import { ENGLISH_ORDINAL, NUMBER, readNumber, readOrdinal } from '../numbers';
import { oneOf, pattern, splitsAt, strip, type Rule } from '../patterns';
import { readClaims } from './claims';
import { ANY_VERB, CLEAR, CLICK, HOVER, OPEN, TICK, UNTICK } from './words';

const PURPOSE = pattern` (?:(?:in order )?to ${ANY_VERB}|to see|so (?:that|it|we|i|the))\b`;
const BY_MEANS_OF = pattern` (?:with|using|via|through|by (?:clicking|pressing|tapping|hitting|using)(?: on)?) `;
const BROWSER_TAB = oneOf`(?:browser )?(?:tab|window)`;

/** The words as they are, and without a reason such as "to close it". */
const withoutPurpose = (words: string): string[] => [
  words,
  ...splitsAt(`${words}.`, PURPOSE).map(([before]) => before),
];

function pressing(rest: string): Intent[] {
  return withoutPurpose(rest).flatMap((keys) => [
    ...pressOrClick(keys),
    ...splitsAt(keys, / (?:in|on|inside) /).flatMap(([key, field]) => pressOrClick(key, field)),
  ]);
}

function switchTab(which: string): Intent[] {
  if (/^(new|newly opened|newest|latest|popup|pop-up|next)$/i.test(which))
    return [{ verb: 'switchTab', which: 'newest' }];
  if (/^(previous|other|old)$/i.test(which)) return [{ verb: 'switchTab', which: 'previous' }];
  if (/^(original|main)$/i.test(which)) return [{ verb: 'switchTab', which: 0 }];
  const isPosition = pattern`^${ENGLISH_ORDINAL}$`.test(which);
  return [{ verb: 'switchTab', which: isPosition ? readOrdinal(which) : { title: which } }];
}

/** Rules whose first match is the whole meaning. */
export const FIXED: Rule<Intent>[] = [
  [
    pattern`^(?:(?:go|navigate|head) back(?: (?:a|one) page| to the (?:previous|last) page| in (?:the )?(?:browser|history))?|(?:${CLICK} )?(?:the )?browser(?:'s)? back(?: button)?|return to the previous page)$`,
    () => [{ verb: 'do', action: { type: 'back' } }],
  ],
  [pattern`^back$`, () => [{ verb: 'do', action: { type: 'back' }, doubt: 0.2 }, bare('back')]],
  [pattern`^(?:go |navigate )forward$`, () => [{ verb: 'do', action: { type: 'forward' } }]],
  [
    pattern`^(?:reload|(?:reload|refresh) (?:the |this )?(?:current )?(?:page|browser|tab|site)|(?:press |hit )?F5)$`,
    () => [{ verb: 'do', action: { type: 'reload' } }],
  ],
  [pattern`^refresh$`, () => [{ verb: 'do', action: { type: 'reload' }, doubt: 0.2 }, bare('refresh')]],
  [
    pattern`^close (?:the |this )?(?:current |new )?${BROWSER_TAB}$`,
    () => [{ verb: 'do', action: { type: 'closeTab' } }],
  ],
  [
    pattern`^(?:scroll|page) (?:the page )?(?:all the way )?(?:(?:up |down |back )?to (?:the )?(?:very |page )?)?(up|down|top|bottom|end)(?: of the page| the page| a (?:bit|little|page))?$`,
    (word) => {
      const direction = word.toLowerCase().replace('end', 'bottom') as 'up' | 'down' | 'top' | 'bottom';
      return [{ verb: 'do', action: { type: 'scroll', direction } }];
    },
  ],
  [
    pattern`^(?:(?:${OPEN}|${CLICK}|turn to|flip to|page to) )?(?:the )?(?:page (?:number |no\.? ?)?(${NUMBER})|((?!last|first|final)${ENGLISH_ORDINAL}) page)(?: (?:of|in|on) .+)?$`,
    (number, ordinal) => [{ verb: 'turnPage', number: number ? readNumber(number) : readOrdinal(ordinal) + 1 }],
  ],
  [
    pattern`^(?:press|hit|push|tap|type|send|use) (.+)$`,
    (rest) => pressing(rest).filter((intent, _, all) => intent.verb === 'press' && all.every(({ doubt }) => !doubt)),
  ],
  [pattern`^(enter|esc|escape|tab|(?:ctrl|cmd|alt|shift) ?\+.+)$`, (keys) => pressOrClick(keys)],
  [pattern`^tab (?:out|away)(?: of .+)?$`, () => [{ verb: 'press', keys: 'Tab' }]],
];

export const ACTING: Rule<Intent>[] = [
  [
    pattern`^(?:double|dbl)[- ]?(?:click|tap)(?: on)? (.+)$`,
    (rest) => withoutPurpose(rest).map((target) => ({ verb: 'doubleClick', target })),
  ],
  [
    pattern`^(?:right[- ]?click(?: on)?|open the context menu (?:on|of|for)) (.+)$`,
    (rest) => withoutPurpose(rest).map((target) => ({ verb: 'rightClick', target })),
  ],
  [pattern`^(?:press|hit|push|tap) (.+)$`, pressing],
  [pattern`^${CLICK}:? (.+)$`, (rest) => withoutPurpose(rest).map((target) => click(target))],
  [pattern`^(?:answer|reply|respond)(?: with)? (\S+(?:,? (?:in|on) the .+|, .+)?)$`, (target) => [click(target)]],
  [pattern`^${HOVER} (.+)$`, (rest) => withoutPurpose(rest).map((target) => ({ verb: 'hover', target }))],
  [pattern`^${TICK} (.+)$`, (target) => [toggle(target, true), click(target, 0.38)]],
  [
    pattern`^check (?!.*box)(.+)$`,
    (rest) =>
      hasMask(rest) || /message|text|error/i.test(rest)
        ? [{ verb: 'check', claims: readClaims(rest), doubt: 0.15 }]
        : [],
  ],
  [pattern`^${UNTICK} (.+)$`, (target) => [toggle(target, false)]],
  [
    pattern`^(?:accept|agree(?: to| with)?|consent to|subscribe to|activate) (.+)$`,
    (target) => [toggle(target, true, -0.08)],
  ],
  [pattern`^mark (.+) as (?:done|completed?|finished)$`, (target) => [toggle(target, true)]],
  [pattern`^complete (.+)$`, (target) => [toggle(target, true, 0.1)]],
  [
    pattern`^(?:turn|switch|toggle|flip|set) (.+?)(?: to| back)? (on|off)$`,
    (target, state) => [toggle(target, /on/i.test(state))],
  ],
  [pattern`^(?:toggle|flip) (.+)$`, (target) => [click(`${target} switch`), click(target, 0.02)]],
  [
    pattern`^(?:${CLEAR}|(?:delete|remove) (?=(?:all )?(?:the )?(?:text|value|contents?|everything) ))\s*(?:(?:all )?(?:the )?(?:text|value|contents?|everything) (?:in|of|from|inside) )?(.*)$`,
    (target) => [{ verb: 'clear', target, doubt: -0.08 }],
  ],
  [pattern`^(?:leave|make|keep) (.+) (?:empty|blank)$`, (target) => [{ verb: 'clear', target }]],
  [pattern`^(?:close|dismiss|get rid of|shut|exit|hide) (.+)$`, (target) => [{ verb: 'close', target, doubt: 0.02 }]],
  [
    pattern`^(?:sort|order)(?: .+?)?? (?:by|on) (.+)$`,
    (rest) => [
      {
        verb: 'sort',
        target: strip(
          rest,
          pattern`${BY_MEANS_OF.source}.+$`,
          /,? (?:in )?(?:asc|desc)\w*(?: order)?$|,? \(?\w+est (?:first|to \w+)\)?$/i,
        ),
      },
      choose(rest, 0.05),
    ],
  ],
  [
    pattern`^scroll(?: down| up)? (?:to|until) (.+?)(?: is visible)?$|^scroll (.+) into view$`,
    (to, into) => [{ verb: 'scrollTo', target: to || into }],
  ],
  [
    pattern`^(?:drag(?: and drop| & drop)?|move|drop) (.+)$`,
    (rest) =>
      splitsAt(rest, / (?:and drop it )?(?:over to|to|onto|into|on|over|in) /).map(([target, destination]) => ({
        verb: 'drag',
        target,
        destination,
      })),
  ],
  [
    pattern`^(?:upload|attach)(?: the)?(?: files?)? (.+)$`,
    (rest) =>
      [...splitsAt(rest, / (?:to|in|into|as|for|using|with|via|under) /), [rest, '']].map(
        ([file = '', target = '']) => ({
          verb: 'upload',
          target,
          files: file.split(/, ?| and /),
          doubt: target ? 0 : 0.1,
        }),
      ),
  ],
  [pattern`^(?:switch|go|change|move|return)(?: back)? to (?:the )?(.+) ${BROWSER_TAB}$`, switchTab],
  [
    pattern`^(?:switch|go)(?: back)? to ${BROWSER_TAB} (${NUMBER})$`,
    (number) => [{ verb: 'switchTab', which: readNumber(number) - 1 }],
  ],
  [
    pattern`^${OPEN}:? (?:only |just )?(.+)$`,
    (rest) => withoutPurpose(rest).flatMap((target) => [...visit(target), choose(target, OPENING_DOUBT)]),
  ],
  [pattern`^(?:expand|unfold|collapse|fold) (.+)$`, (target) => [{ verb: 'expand', target }]],
  [
    pattern`^add (.+) to (?:the |my )?(.+)$`,
    (thing, list) => [click(`add to ${list} for ${thing}`), click(`add for ${thing}`, 0.1)],
  ],
  [pattern`^(delete|remove) (.+) from .+$`, (verb, thing) => [click(`${verb} for ${thing}`, 0.03)]],
];

/** "Close the panel with its X": the means is what gets clicked, and the rest says where it is. */
export function byMeansOf(clause: string): Intent[] {
  return splitsAt(clause, BY_MEANS_OF).flatMap(([goal, means]) => {
    const [, verb = '', object = ''] =
      pattern`^(?!check |verify )(get rid of|${ANY_VERB}|confirm)\b(.*)$`.exec(goal) ?? [];
    const keys = pressOrClick(means).filter(({ verb: kind, doubt }) => kind === 'press' && !doubt);
    if (!verb || keys.length > 0) return verb ? keys : [];
    const isVague = /^(?: it| this| that)?$/i.test(object);
    if (/^(?:the|its) (?:link|button|tab)$/i.test(means)) return [click(object.trim())];
    return [click(isVague ? `${means} (${verb})` : `${means} of ${object.trim()}`)];
  });
}
