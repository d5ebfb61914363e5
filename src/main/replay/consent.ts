import type { Access, Recording } from '../../shared/recording';
import type { Step } from '../../shared/step';
import { resolveText, type Values } from '../../shared/text';
import { localPath } from '../finder/local-path';
import type { SavedRecord } from '../library/library';
import { skimLine } from '../reader/skim';
import type { Recorded } from './row';

/** The files that a message says to upload, as the absolute paths that they stand for. */
export const filesNamedIn = (line: string): string[] =>
  skimLine(line).flatMap(({ verb, values }) => (verb === 'upload' ? values.map(localPath) : []));

const filesOf = ({ action }: Step, values: Values): string[] =>
  action.type === 'upload' ? action.files.map((file) => resolveText(file, values)) : [];

const originOf = (url: string): string => new URL(url).origin;

/** What the tester saved on this computer under the record's name, as long as it is for the same site. */
function vouchedFor({ savedHere, targetUrl }: SavedRecord): Recording | undefined {
  return savedHere && URL.canParse(savedHere.url) && originOf(savedHere.url) === originOf(targetUrl)
    ? savedHere
    : undefined;
}

/**
 * The local files that a row would send to the site without the tester having chosen them. Anyone can write a record,
 * so it vouches for nothing by itself.
 */
export function filesNeedingConsent(recorded: Recorded, record: SavedRecord, values: Values): string[] {
  if (recorded.kind === 'line') return filesNamedIn(recorded.line);
  const own = vouchedFor(record);
  const samples = Object.fromEntries(own?.variables.map(({ name, sample = '' }) => [name, sample]) ?? []);
  const chosen = own?.steps.flatMap((step) => filesOf(step, samples)) ?? [];
  return filesOf(recorded.step, values).filter((file) => !chosen.includes(file));
}

/** A certificate stays trusted only where this tester trusted it. For any other they are asked again. */
export function accessOf(record: SavedRecord): Access | undefined {
  const access = record.recording?.access;
  if (!access?.trustedOrigins) return access;
  const trusted = vouchedFor(record)?.access?.trustedOrigins ?? [];
  return { ...access, trustedOrigins: access.trustedOrigins.filter((origin) => trusted.includes(origin)) };
}
