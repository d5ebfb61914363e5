// Claims about the file that was downloaded last.
import type { Condition } from '../../shared/condition';
import { checking, oneOf, type ClaimReader } from './claim';

const FILE_NAME = /[^\s"“”'「」\p{Script=Han}]*\.(?:csv|xlsx?|txt|pdf|json|zip|docx?|png|jpe?g|xml)$/iu;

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

export const downloading: ClaimReader = (words, { steps }) => {
  const last = steps.findLast(({ outcome }) => outcome?.download)?.outcome?.download;
  const noun = words.first('download') ?? (last ? words.first('file', 'fileName') : undefined);
  if (!noun || !(words.isStatement || words.has('contains', 'named')) || words.isClick) return undefined;
  if (!last && !(words.mentions('file') && words.has('asserts'))) return undefined;
  const not = words.has('not') || undefined;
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
  );
  const text = bare.quote ? words.said(bare.quote) : bare.name;
  if (text === '') return not || !last ? undefined : oneOf([checking(lastingNameOf(last), words)]);
  const isFileName = FILE_NAME.test(text);
  const part =
    isFileName || words.has('fileName') || (words.has('named') && !words.has('contains')) ? 'name' : 'content';
  const match = isFileName && !text.startsWith('.') && !words.has('partly') ? 'equals' : 'contains';
  return oneOf(
    [checking({ is: 'download', part, text, match, not }, words)],
    bare.quote ? bare.without(bare.quote).leftover : [],
  );
};
