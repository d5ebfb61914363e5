// Saves a case whose lines have all become steps.
import { describeStep } from '../../languages/describe';
import type { Recording } from '../../shared/recording';
import type { TestCase } from '../../shared/test-case';
import type { Library } from '../library/library';
import type { Listing } from '../library/listing';
import { fileNameFrom, isLabel } from '../library/names';
import { textOfCase } from './matching';
import type { Passwords } from './passwords';

const MOST_NAME_WORDS = 8;

interface Saving {
  library: Library;
  version: string;
  file: string;
  passwords: Passwords;
  /** The test that an earlier import made of this case. */
  earlier?: Listing;
  leftOut: string[];
}

const asTag = (words: string): string =>
  words
    .replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, '-')
    .replace(/^[.-]+|-+$/g, '')
    .slice(0, 60);

function nameOf(id: string | undefined, title: string): string {
  const words = [...new Set(fileNameFrom(title).split('-'))].slice(0, MOST_NAME_WORDS).join(' ');
  const own = fileNameFrom(id ?? '');
  return fileNameFrom(`${/^[a-z]/.test(own) || (!own && words) ? '' : 'case'} ${own} ${words}`);
}

/** Gives the test's name, or what is wrong with its script. */
export async function saveCase(
  testCase: TestCase,
  steps: Recording,
  { library, version, file, passwords, earlier, leftOut }: Saving,
): Promise<{ name: string } | { problems: string[] }> {
  const { id } = testCase;
  const [title, text] = [passwords.hide(testCase.title), passwords.withGaps(textOfCase(testCase))];
  const recording = {
    ...steps,
    testCase: { file, id, title, text, ...(leftOut.length > 0 && { leftOut: leftOut.map(passwords.hide) }) },
  };
  const [{ printScript }, { checkScript }] = await Promise.all([
    import('../script/script'),
    import('../script/contract'),
  ]);
  const problems = checkScript(printScript(recording, 'test'), recording);
  if (problems.length > 0) return { problems };
  const messages = [
    { role: 'user', content: `/aee import ${file}` },
    { role: 'user', content: passwords.hide(textOfCase(testCase)) },
    { role: 'assistant', content: recording.steps.map((step) => describeStep(step)).join('\n') },
  ];
  const content = {
    recording,
    version,
    script: (name: string) => printScript(recording, name),
    conversation: () => messages,
  };
  const record = earlier && (await library.read(earlier.entry.name).catch(() => undefined));
  const { name } = await (record
    ? library.replace(record, content)
    : library.save({ ...content, name: nameOf(id, title) }));
  const add = testCase.tags.map(asTag).filter(isLabel);
  // The tags that the tester added in the app stay.
  const [heading = ''] = earlier?.testCase?.text.split('\n', 1) ?? [];
  const remove = heading.split(' #').slice(1).map(asTag);
  if (add.length + remove.length > 0) await library.changeTags([name], { add, remove });
  return { name };
}
