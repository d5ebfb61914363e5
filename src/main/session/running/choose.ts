import { TEXTS } from '../../../languages/texts';
import type { Language } from '../../../shared/language';
import type { LibraryEntry } from '../../../shared/state';
import type { Library } from '../../library/library';
import type { Listing } from '../../library/listing';
import { hasTag } from '../../library/names';
import { readRunRequest, type RunRequest } from '../../parsing/commands/running';
import { findPlace, type Place } from '../../suite/plan';
import { Refusal, selectTests } from '../../suite/selection';

/** A button names its tests exactly, whatever they are called: `test NAME, NAME on PLACE`. */
function namedExactly(words: string, tests: string[]): { names: string[]; place: string } | undefined {
  const [, whole = '', listed = '', place = ''] = /^test ((.+?)( on .+)?)$/.exec(words) ?? [];
  if (tests.includes(whole)) return { names: [whole], place: '' };
  const names = listed.split(', ');
  return names.every((name) => tests.includes(name)) ? { names, place } : undefined;
}

/** Puts the name of a test in the place of its title, the longest titles first. */
function withNames(words: string, entries: LibraryEntry[]): string {
  const titles = entries.flatMap(({ title }) => (title && words.includes(title) ? title : []));
  const [longest] = titles.sort((a, b) => b.length - a.length);
  if (longest === undefined) return words;
  const names = entries.filter(({ title }) => title === longest).map(({ name }) => name);
  return words
    .split(longest)
    .map((part) => withNames(part, entries))
    .join(` ${names.join(', ')} `);
}

export async function understand(words: string, library: Library): Promise<RunRequest> {
  const entries = (await library.all()).map(({ entry }) => entry);
  const tests = entries.map(({ name }) => name);
  const { tags, environments: places } = library.view();
  const environments = places.map(({ name }) => name);
  const exact = namedExactly(words, tests);
  if (exact) return { ...readRunRequest(exact.place, { tests: [], tags: [], environments }), tests: exact.names };
  const request = readRunRequest(words, { tests, tags, environments });
  // A title may be made of words such as "all" or a tag, which come first.
  return request.leftOver ? readRunRequest(withNames(words, entries), { tests, tags, environments }) : request;
}

/** Names and tags add up. "Failed" and "ticked" narrow them down. */
export async function testsOf(
  request: RunRequest,
  ticked: string[],
  library: Library,
  language: Language,
): Promise<Listing[]> {
  const texts = TEXTS[language].runs;
  const candidates = await selectTests(library, { onlyFailed: request.failed }, language);
  if (request.ticked && ticked.length === 0) throw new Refusal(texts.noneTicked);
  const isNamed = ({ entry }: Listing): boolean =>
    request.tests.length + request.tags.length === 0 ||
    request.tests.includes(entry.name) ||
    request.tags.some((tag) => hasTag(entry.tags, tag));
  const tests = candidates.filter((test) => isNamed(test) && (!request.ticked || ticked.includes(test.entry.name)));
  if (tests.length === 0) throw new Refusal(texts.noneOfBoth);
  return tests;
}

/** A chosen environment that is gone is an error. The tests must not run on the recorded site in its place. */
export const placeOf = (
  { address, environment, asRecorded }: RunRequest,
  chosen: string,
  library: Library,
): Promise<Place> =>
  findPlace(library, environment ?? (address !== undefined || asRecorded ? undefined : chosen || undefined), address);
