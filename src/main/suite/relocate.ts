import { siteFor } from '../../runtime/site';
import { escapeRegExp } from '../../shared/mask';
import type { Outcome } from '../../shared/outcome';
import type { Recording } from '../../shared/recording';
import { ownOrigins, pathOn, relocateStep } from '../../shared/relocate';
import type { SavedRecord } from '../library/library';

/** The record as it would be if it had been recorded at `baseUrl`. Other sites that it visits stay as they are. */
export function relocateRecord(record: SavedRecord, baseUrl: string): SavedRecord {
  const origins = ownOrigins(record.targetUrl);
  const [from] = origins;
  const to = siteFor(record.targetUrl, baseUrl);
  if (!baseUrl || from === to) return record;
  const move = (url: string): string => {
    const path = origins.map((origin) => pathOn(origin, url)).find((found) => found !== undefined);
    return path === undefined ? url : to + path;
  };
  const moveOutcome = (outcome?: Outcome): Outcome | undefined => outcome && { ...outcome, url: move(outcome.url) };
  const moveRecording = ({ url, opening, steps, variables, access, ...rest }: Recording): Recording => ({
    ...rest,
    url: move(url),
    opening: moveOutcome(opening),
    steps: steps.map((step) => ({
      ...origins.reduce((moved, origin) => relocateStep(moved, origin, to), step),
      outcome: moveOutcome(step.outcome),
    })),
    variables: variables.map((one) => ({
      ...one,
      sample: one.sample && move(one.sample),
      default: one.default && move(one.default),
    })),
    access: access && {
      ...access,
      // Trust was given to one site's certificate, and does not move.
      trustedOrigins: access.trustedOrigins?.filter((origin) => !origins.includes(origin)),
      basicAuth:
        access.basicAuth && origins.includes(access.basicAuth.origin)
          ? { ...access.basicAuth, origin: new URL(to).origin }
          : access.basicAuth,
    },
  });
  // The steps of a record with only messages name the site as people do, with or without its scheme.
  const inWords = new RegExp(
    String.raw`(?<![\w@./-])(?:https?://)?(?:www\.)?${escapeRegExp(new URL(from).host.replace(/^www\./, ''))}(?![\w:-]|\.\w)`,
    'gi',
  );
  return {
    ...record,
    targetUrl: move(record.targetUrl),
    messages: record.messages.map((message) => ({ ...message, content: message.content.replace(inWords, () => to) })),
    recording: record.recording && moveRecording(record.recording),
    savedHere: record.savedHere && moveRecording(record.savedHere),
  };
}
