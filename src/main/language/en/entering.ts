// Sentences that put a value into a field or choose one.
import type { Intent } from '../intent';
import { choose, click, guessedSets, set, toggle } from '../intents';
import { isMask, MASK } from '../masking';
import { pattern, splitsAt, strip, type Rule } from '../patterns';
import { CHANGE, CHOOSE, FILL, TYPE } from './words';

const INTO = / (?:in|into|in to|inside|on|as|for|under|to|at) /;
const WITH = /(?<= )(?:with|as|to(?: be)?|using|is) |\s*(?:=|:(?!\/)|->|→)\s*/;
const VALUE_INTRO = pattern`^(?:the )?(?:text|value|word|words|string|number|option|date)(?: of)?:? (?=${MASK}$)|^the (?:text|value|word|words) |^(?:an?|the) (?:new )?(?:tag|label) (?:called |named )?`;

const value = (words: string): string => strip(words, VALUE_INTRO, / to (?:filter|narrow)(?: down)? (?:the |it\b).*$/i);

function typing(rest: string): Intent[] {
  const named = splitsAt(rest, INTO);
  // Words such as "in the … box" promise a field. If there is none, the text must not go elsewhere.
  const promisesField = !isMask(rest) && / (?:in|into|as|for) |\b(?:field|box)\b|\p{Co}/iu.test(rest);
  return [
    ...named.map(([text, field]) => set(field, value(text), 'type')),
    ...splitsAt(rest, WITH).map(([field, text]) => set(field, value(text), 'type', 0.02)),
    ...guessedSets(rest, 'type', 'fieldFirst'),
    set(rest, undefined, 'type', /^(?:the|a|an|my|your) /i.test(rest) ? 0.1 : 0.3),
    set('', value(rest), 'type', promisesField && !isMask(value(rest)) ? 0.25 : 0),
  ];
}

function changing(rest: string): Intent[] {
  const fromTo = pattern`^(?:(.+?) )?from (.+?) to (.+)$`.exec(rest);
  if (fromTo) return [{ ...set(fromTo[1] ?? '', fromTo[3], 'change'), from: fromTo[2] }];
  const instead = /^(.+) (?:instead of|rather than) \S+(?: \S+)?$/i.exec(rest)?.[1];
  if (instead) return changing(instead);
  const unnamed = pattern`^(?:it |that |this )?(?:to|with) (.+)$`.exec(rest)?.[1];
  if (unnamed) return [set('', unnamed, 'change'), choose(unnamed, 0.05)];
  return [
    ...splitsAt(rest, WITH).flatMap(([field, text]) => [
      set(field, value(text), 'change'),
      { ...set('', value(text), 'change', 0.02), from: field },
    ]),
    ...guessedSets(rest, 'change', 'fieldFirst'),
  ];
}

const choosing = (rest: string): Intent[] => [
  ...splitsAt(rest, / (?:from|in|on|for|as|under) /).map(([option, field]) => set(field, value(option), 'choose')),
  ...splitsAt(rest, WITH).map(([field, option]) => set(field, option, 'choose', 0.02)),
  ...guessedSets(rest, 'choose', 'fieldFirst'),
  ...guessedSets(rest, 'choose', 'valueFirst'),
  choose(value(rest)),
  toggle(rest, true, 0.02),
];

export const ENTERING: Rule<Intent>[] = [
  [pattern`^${TYPE}:? (?:just (?=\S+ in ))?(.+)$`, typing],
  [
    pattern`^put (.+)$`,
    (rest) => splitsAt(rest, / (?=on )| (?:on|to|at|as) /).map(([field, text]) => set(field, text, 'choose', 0.05)),
  ],
  [
    pattern`^(?:(?:rename|change|update|edit)\b[^:]*: )?(.+?) (?:becomes|should become) (.+)$`,
    (field, text) => changing(`${field} to ${text}`),
  ],
  [
    pattern`^${FILL}:? (.+)$`,
    (rest) => [...splitsAt(rest, WITH).map(([field, text]) => set(field, value(text), 'type')), ...typing(rest)],
  ],
  [pattern`^(?!switch to )${CHANGE} (?:(?:everything|all|the (?:text|contents?|value)) (?:in|of) )?(.+)$`, changing],
  [pattern`^${CHOOSE}:? (.+)$`, choosing],
  [
    pattern`^(?:use|add) (.+)$`,
    (rest) => [
      ...splitsAt(rest, INTO).map(([text, field]) => set(field, value(text), 'change', 0.06)),
      ...guessedSets(rest, 'choose', 'fieldFirst'),
      set('', rest, 'change', 0.3),
    ],
  ],
  [
    pattern`^(?:leave|write|add) (?:an? |the |this )?(.+?):? (${MASK})$`,
    (field, text) => [set(field, text, 'type', 0.03)],
  ],
  [pattern`^add (.+)$`, (option) => [choose(option, 0.3)]],
  [
    pattern`^(?:tick|check) (.+)$`,
    (rest) => splitsAt(rest, / (?:in|under|for) /).map(([option, field]) => set(field, option, 'choose', 0.1)),
  ],
  [pattern`^filter (?:by |on )?(.+?) (?:by|to|on|for|=) (.+)$`, (field, option) => [set(field, option, 'change')]],
  [
    pattern`^search (?:in )?(.+?) for (.+)$`,
    (place, text) =>
      [place, `search in ${place}`].map((target) => ({ verb: 'search', value: text, target, doubt: 0.05 })),
  ],
  [
    pattern`^(?:show|display|view|filter by) (.+)$`,
    (rest) => [...guessedSets(rest, 'choose', 'valueFirst'), ...guessedSets(rest, 'choose', 'fieldFirst')],
  ],
  [
    pattern`^(?:search|look up|find|look|filter|query)(?: (?:the )?(?:\w+ ){0,2}?(?:for|by))?:? (.+)$`,
    (rest) => [
      ...splitsAt(rest, / (?:in|using|with) /).map(([text, target]): Intent => ({
        verb: 'search',
        value: text,
        target,
      })),
      ...splitsAt(rest, / (?:in|using|with|on) (?=the (?:search|table|list|site|page))/).map(([text]): Intent => ({
        verb: 'search',
        value: text,
        doubt: -0.1,
      })),
      { verb: 'search', value: value(rest), doubt: 0.1 },
      click(`search ${rest}`, 0.05),
    ],
  ],
];

export const ASSIGNMENT = /\s*(?:[=：]|:(?!\/)|->|→)\s*| (?:is|should be set to|will be|becomes) /;

/** "Email: a@b.c", "password is x", "vegan lunch". */
export const assignments = (clause: string): Intent[] => [
  ...splitsAt(clause, ASSIGNMENT).map(([field, text]) => set(field, text, 'change')),
  ...splitsAt(clause, / becomes /).map(([from, text]) => ({ ...set('', text, 'change', 0.02), from })),
  // "Shipping: street 14 Mill Lane, city Stoke" starts with where the fields are.
  ...splitsAt(clause, /: (?=.+,)/).flatMap(([place, rest]) =>
    guessedSets(rest, 'change', 'fieldFirst').map((inner) => ({ ...inner, target: `${inner.target} in ${place}` })),
  ),
  ...splitsAt(clause, / (?=o(?:n|ff)$)/).map(([field, state]) => set(field, state, 'change')),
  ...guessedSets(clause, 'choose', 'valueFirst'),
  ...guessedSets(clause, 'choose', 'fieldFirst'),
  ...guessedSets(clause, 'type', 'fieldFirst').filter(
    (intent) => intent.verb === 'set' && /^\S*[\d@\p{Co}]\S*$|^[\p{Lu}\d]/u.test(intent.value ?? ''),
  ),
];
