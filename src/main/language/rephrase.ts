// Turns roundabout sentences into plain ones that the grammars know.
import { englishRephrasings } from './en/rephrasings';
import { NUMBER, readNumber } from './numbers';
import { pattern } from './patterns';
import type { Rephrasing } from './rephrasing';
import { chineseRephrasings } from './zh/rephrasings';
import * as zh from './zh/words';

const MOST_REPEATS = 50;
const LANGUAGES = [englishRephrasings, chineseRephrasings];
const VALUE_BEGINS = pattern`\b(?:type|enter|write|fill|set|search)\b|${zh.TYPE}|${zh.CHANGE}|搜索(?![框栏按])|[:：]`;

const apply = (line: string, rephrasings: Rephrasing[]): string =>
  rephrasings.reduce(
    (text, [roundabout, plain]) =>
      // Each overload of `replace` needs its own call.
      typeof plain === 'string' ? text.replace(roundabout, plain) : text.replace(roundabout, plain),
    line,
  );

export function rephrase(line: string): string {
  const valueAt = VALUE_BEGINS.exec(line)?.index ?? line.length;
  const opening = apply(
    line.slice(0, valueAt),
    LANGUAGES.flatMap(({ words }) => words),
  );
  return apply(
    opening + line.slice(valueAt),
    LANGUAGES.flatMap(({ sentences }) => sentences),
  );
}

const REPEATED = pattern`(?<=\b(?:click|press|hit|tap|push)\b.*) (?:(twice)|(${NUMBER}) (?:more )?times)\b|(?<=点击?|单击|按下?|敲)(${NUMBER})[次下](?=.)|(?<=^(?:点|单击|按|敲).+?) ?(${NUMBER})次$`;
const PATH_STEP =
  /\s*(?<![-=])[>›»]\s*(?=\S)|\s+(?:->|→)\s+(?=\S)(?<=^(?:click|open|go to|navigate to|点|进入|打开).*)/i;
const WALKS_A_PATH =
  /^(?!.*(?:\b(?:type|enter|set|fill|verify|check|should|wait|select|choose|pick)\b|\b(?:the|on) [>›»]|click [>›»]|[输填选设改:：=]|应该|检查|[点击] ?[>›»]))[^>›»]{2}/i;

/** The clauses that one stands for: "click + twice", and a path through menus such as "Account > Settings". */
export function spellOut(clause: string): string[] {
  const [times, twice, ...amounts] = REPEATED.exec(clause) ?? [];
  if (times) {
    const count = twice ? 2 : readNumber(amounts.join(''));
    return Array<string>(Math.max(1, Math.min(Math.round(count), MOST_REPEATS))).fill(clause.replace(REPEATED, ''));
  }
  const [first = clause, ...rest] = WALKS_A_PATH.test(clause) ? clause.split(PATH_STEP) : [];
  return [first, ...rest.map((name) => (/\p{Script=Han}/u.test(clause) ? `点击${name}` : `click ${name}`))];
}
