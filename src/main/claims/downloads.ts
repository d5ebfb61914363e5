// Claims about the file that was downloaded last.
import type { Condition } from '../../shared/condition';
import { checking, oneOf, type ClaimReader } from './claim';
import { isAsserted, isClick, isStatement } from './mood';
import { tokenAt, type Words } from './words';

const FILE_NAME = /[^\s"“”'「」,，:：]*\.(?:csv|xlsx?|txt|pdf|json|zip|docx?|png|jpe?g|xml)\b/iu;

/** A date or a number in a file's name is another next time, so the file is known by what stands before it. */
export function lastingNameOf(name: string): Condition {
  const [start = '', end] = name.split(/[-_ ]*\d.*(?=\.)/);
  return {
    is: 'download',
    part: 'name',
    text: start || (end ?? name),
    match: end === undefined ? 'equals' : 'contains',
  };
}

/** The words for the text: a quotation, what follows the verb, or else all that is not about the file. */
function textIn(words: Words): { text: string; leftover: string[] } {
  const verb = words
    .all('contains', 'named', 'says', 'shown', 'is', 'fileName')
    .findLast(
      (cue) =>
        words.after(cue).without('download', 'file').name !== '' &&
        !words.after(cue).without('download', 'file').isSpent,
    );
  const bare = words.without(
    'download',
    'file',
    'fileName',
    'not',
    'named',
    'vague',
    'equals',
    'says',
    'contains',
    'shown',
    'row',
    'column',
    'it',
    'opens',
    'open',
  );
  const [quote] = bare.quotes;
  if (quote) return { text: words.said(quote), leftover: bare.without(quote).leftover };
  const named = verb ? bare.after(verb) : bare;
  const kinds = named.content.filter(
    (at) => words.isOfClass(at, /^kind\.text$/) && [named.content[0], named.content.at(-1)].includes(at),
  );
  return { text: named.without(...kinds.map(tokenAt)).name, leftover: verb ? bare.before(verb).leftover : [] };
}

export const downloading: ClaimReader = (words, { steps }) => {
  const last = steps.findLast(({ outcome }) => outcome?.download)?.outcome?.download;
  const noun = words.first('download') ?? (last ? words.first('file', 'fileName') : undefined);
  if (!noun || isClick(words) || !(isStatement(words) || words.has('contains', 'named', 'fileName', 'vague')))
    return undefined;
  if (!last && !(words.mentions('file') && isAsserted(words))) return undefined;
  const not = words.has('not') || undefined;
  const file = FILE_NAME.exec(words.text)?.[0];
  const { text: said, leftover } = textIn(words);
  // In a language without spaces the name's start is known only from the file.
  const name =
    file && last && file.endsWith(last)
      ? last
      : file?.replace(/^.*\p{Script=Han}(?=[\w-]*\.)/u, (start) => (said.includes(start) ? start : ''));
  const isOfName = name !== undefined && (said === '' || name.includes(said) || said.includes(name));
  if (said === '' && !name) return not || !last ? undefined : oneOf([checking(lastingNameOf(last), words)]);
  const part = isOfName || words.has('fileName') || (words.has('named') && !words.has('contains')) ? 'name' : 'content';
  const match = isOfName && !name.startsWith('.') && !words.has('partly') ? 'equals' : 'contains';
  const left = leftover.filter((word) => !(file ?? '').includes(word) && !word.includes(file ?? '\0'));
  return oneOf([checking({ is: 'download', part, text: isOfName ? name : said, match, not }, words)], left);
};
