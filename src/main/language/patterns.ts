/** A case-insensitive pattern, written over as many lines as it needs. Line breaks and their indentation are dropped. */
export function pattern(strings: TemplateStringsArray, ...pieces: string[]): RegExp {
  const source = String.raw(strings, ...pieces.map((piece) => `(?:${piece})`));
  return new RegExp(source.replace(/\n\s*/g, ''), 'iu');
}

/** Alternatives to use inside a `pattern`, written the same way. */
export const oneOf = (strings: TemplateStringsArray, ...pieces: string[]): string => pattern(strings, ...pieces).source;

/** A pattern and what a match of it means. Groups that did not take part are empty. */
export type Rule<Meaning> = [RegExp, (...groups: string[]) => Meaning[]];

const groupsOf = (match: RegExpExecArray): string[] =>
  match.slice(1).map((group: string | undefined) => group?.trim() ?? '');

/** The meanings of the first rule that gives any. */
export function firstMeanings<Meaning>(rules: Rule<Meaning>[], text: string): Meaning[] {
  for (const [expression, read] of rules) {
    const match = expression.exec(text);
    const meanings = match ? read(...groupsOf(match)) : [];
    if (meanings.length > 0) return meanings;
  }
  return [];
}

export const allMeanings = <Meaning>(rules: Rule<Meaning>[], text: string): Meaning[] =>
  rules.flatMap((rule) => firstMeanings([rule], text));

const MOST_SPLITS = 12;

/** Every way of cutting the text in two at the marker, leaving something on both sides. */
export function splitsAt(text: string, marker: RegExp): [before: string, after: string, marker: string][] {
  return [...text.matchAll(new RegExp(marker, 'giu'))]
    .map(({ 0: found, index }): [string, string, string] => [
      text.slice(0, index).trim(),
      text.slice(index + found.length).trim(),
      found.trim(),
    ])
    .filter(([before, after]) => before !== '' && after !== '')
    .slice(0, MOST_SPLITS);
}

/** Between words, beside a Chinese character, and beside a quotation. */
export const ANY_BOUNDARY = /\s+|(?<=[\p{Script=Han}\p{Co}])(?=\S)|(?<=\S)(?=[\p{Script=Han}\p{Co}])/u;

/** Removes what the pattern matches, for as long as it matches and leaves something. */
export function strip(text: string, ...expressions: RegExp[]): string {
  for (const expression of expressions) {
    const rest = text.replace(expression, '').trim();
    if (rest !== text && rest !== '') return strip(rest, ...expressions);
  }
  return text;
}
