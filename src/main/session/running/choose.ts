import { TEXTS } from '../../../languages/texts';

import type { Language } from '../../../shared/language';

import type { Library } from '../../library/library';
import type { Listing } from '../../library/listing';
import { hasTag } from '../../library/names';
import { readRunRequest, type RunRequest } from '../../parsing/commands/running';
import { findPlace, type Place } from '../../suite/plan';
import { Refusal, selectTests } from '../../suite/selection';

export async function understand(words: string, library: Library): Promise<RunRequest> {
  const tests = (await library.all()).map(({ entry }) => entry.name);
  const { tags, environments } = library.view();
  // A row's button names its test exactly, whatever that is called.
  const exact = tests.find((name) => words === `test ${name}`);
  const request = readRunRequest(exact ? '' : words, {
    tests,
    tags,
    environments: environments.map(({ name }) => name),
  });
  return exact ? { ...request, tests: [exact] } : request;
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
