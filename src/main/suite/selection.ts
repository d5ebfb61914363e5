import { TEXTS } from '../../languages/texts';
import type { Language } from '../../shared/language';
import { LibraryError } from '../library/errors';
import type { Library } from '../library/library';
import type { Listing } from '../library/listing';
import { hasTag } from '../library/names';

/** A test has to fit each part that is given, and any one of a list. */
export interface Selection {
  names?: string[];
  tags?: string[];
  onlyFailed?: boolean;
}

/** A run that cannot begin. Its message is for the tester. */
export class Refusal extends Error {}

/** A test may be named by its file, as a shell completes it. */
function testNamed(tests: Listing[], given: string): Listing | undefined {
  const name = given.replace(/^.*[/\\]|\.(?:mjs|json)$/g, '');
  const named = (wanted: string): Listing | undefined => tests.find(({ entry }) => entry.name === wanted);
  return named(given) ?? named(name) ?? tests.find(({ entry }) => entry.name.toLowerCase() === name.toLowerCase());
}

/** A name or a tag that fits nothing is refused even beside others that do, or a typo would go unnoticed. */
export async function selectTests(
  library: Library,
  { names = [], tags = [], onlyFailed }: Selection,
  language: Language,
): Promise<Listing[]> {
  const texts = TEXTS[language].runs;
  const all = await library.all();
  if (all.length === 0) throw new Refusal(texts.noTests(library.folder));
  const unknownTag = tags.find((tag) => !all.some(({ entry }) => hasTag(entry.tags, tag)));
  if (unknownTag !== undefined) throw new LibraryError({ is: 'noTag', name: unknownTag });
  const named = names.map((name) => {
    const test = testNamed(all, name);
    if (!test) throw new LibraryError({ is: 'noTest', name });
    return test;
  });
  const tests = (names.length > 0 ? [...new Set(named)] : all).filter(
    ({ entry }) =>
      (tags.length === 0 || tags.some((tag) => hasTag(entry.tags, tag))) &&
      (!onlyFailed || entry.lastResult === 'failed'),
  );
  if (tests.length === 0) throw new Refusal(names.length + tags.length > 0 ? texts.noneOfBoth : texts.noneFailed);
  return tests;
}
