// Sentences that put a value into a field or choose one.
import type { Intent } from '../intent';
import { choose, click, guessedSets, set, toggle } from '../intents';
import { isMask } from '../masking';
import { pattern, splitsAt, strip, type Rule } from '../patterns';
import { CHANGE, CHOOSE, TYPE } from './words';

const ASSIGNMENT = /\s*(?:[=＝：]|:(?!\/)|->|→)\s*|就?[是为用]/;

const field = (words: string): string =>
  strip(words, /^(?:在|往|向|给|从|把|将|修改|更改|设置)/, /[,，:：]$|(?:也|都|就|再|先|重新)$/);
const value = (words: string): string =>
  strip(words, /^[:：,，]/, /^(?:内容|文字|文本|值|关键[词字])(?:[为是]?[:： ]|[为是]|(?=\p{Co}))/u);

function typing(rest: string): Intent[] {
  return [
    ...splitsAt(rest, /到|至|作为|进/).map(([text, target]) => set(target, value(text), 'type', 0.02)),
    ...splitsAt(rest, ASSIGNMENT).map(([target, text]) => set(target, text, 'type')),
    ...guessedSets(rest, 'type', 'fieldFirst'),
    set(rest, undefined, 'type', 0.3),
    set('', value(rest), 'type', !isMask(value(rest)) && /到.+[框里中]|\p{Co}|[:：]/u.test(value(rest)) ? 0.25 : 0),
  ];
}

const choosing = (rest: string): Intent[] => [
  ...splitsAt(rest, ASSIGNMENT).map(([target, option]) => set(target, option, 'choose')),
  ...splitsAt(rest, /作为/).map(([option, target]) => set(target, option, 'choose')),
  ...splitsAt(rest, /[里中]?的/).map(([target, option]) => set(target, option, 'choose', 0.02)),
  ...guessedSets(rest, 'choose', 'fieldFirst'),
  ...guessedSets(rest, 'choose', 'valueFirst'),
  choose(rest),
  toggle(rest, true, 0.02),
];

/** The field comes first, and its own name may contain a verb, so each verb is tried. */
function fieldFirst(clause: string): Intent[] {
  const moved = pattern`^(?:[把将]|(?=[\w\p{Co}]+填进))(.+?)(?:${TYPE}|放|加)(?:到|在|进|至)(.+)$`.exec(clause);
  return [
    ...(moved?.[1] && moved[2] ? [set(moved[2], moved[1], clause.includes('加') ? 'choose' : 'type')] : []),
    ...splitsAt(clause, pattern`${TYPE}为?`).flatMap(([target, text]) => [
      set(field(target), value(text), 'type'),
      // In 在弹窗里输入姓名张三 the first words only say where.
      ...typing(text).flatMap((inner) =>
        inner.verb === 'set' && inner.target && inner.value
          ? [{ ...inner, target: `${field(target)}的${inner.target}`, doubt: 0.05 }]
          : [],
      ),
    ]),
    ...splitsAt(clause, pattern`${CHANGE}`).flatMap(([target, text]) => {
      const [, name = '', from] = /^(.*?)[从由](.+)$/.exec(target.replace(/^[把将]/, '')) ?? [];
      const byValue = { ...set('', value(text), 'change', 0.02), from: field(target) } as Intent;
      return from
        ? [{ ...set(name, value(text), 'change'), from }]
        : [set(field(target), value(text), 'change'), byValue];
    }),
    ...splitsAt(clause, /勾选(?!框)上?|勾上/).map(([target, option]) =>
      set(field(target), value(option), 'choose', 0.1),
    ),
    ...splitsAt(clause, pattern`(?:下拉)?${CHOOSE}`).flatMap(([target, option]) => [
      set(field(target), value(option), 'choose'),
      choose(`${field(target)}的${option}`, 0.02),
    ]),
  ];
}

export const ENTERING: Rule<Intent>[] = [
  [pattern`^${TYPE}(.+)$`, typing],
  [pattern`^${CHOOSE}(.+)$`, choosing],
  [pattern`^(?:[把将]它)?(?!切换)${CHANGE}(.+)$`, (rest) => [set('', value(rest), 'change'), choose(rest, 0.05)]],
  [
    pattern`^(?:修改|更改|设置|设定|调整)(.+)$`,
    (rest) => splitsAt(rest, /为|成|[:：=]/).map(([target, text]) => set(target, text, 'change')),
  ],
  [pattern`^(?!点击|单击|双击|点一?下)(.+)$`, fieldFirst],
  [pattern`^(?:${CHANGE})?(?:每页)?显示(.+)$`, (rest) => [set('每页', rest, 'choose'), choose(rest, 0.03)]],
  [
    pattern`^(?:[在按](.+?))?(?:搜索|搜一?下|查找|查询|搜(?!索))(?![框栏词])(?:一下)?(.+)$`,
    (target, text) => [
      ...(target ? [{ verb: 'search', value: value(text), target } as const] : []),
      { verb: 'search', value: value(text), doubt: 0.1 },
      click(`搜索${text}`, 0.05),
    ],
  ],
];

/** 用工类型：实习, 密码是 123, 账号 admin. */
export const assignments = (clause: string): Intent[] => [
  ...splitsAt(clause, ASSIGNMENT).map(([target, text]) => set(field(target), text, 'change')),
  ...splitsAt(clause, /就?要|叫做?/).map(([target, text]) => ({
    ...set(field(target), text, 'change', 0.05),
    guessed: true,
  })),
  ...guessedSets(clause, 'choose', 'fieldFirst'),
  ...splitsAt(clause, /(?<=\p{Script=Han})(?: |(?=[\w\p{Co}]\S*$))/u).map(([target, text]) => ({
    ...set(target, text, 'change', 0.1),
    guessed: true,
  })),
];
