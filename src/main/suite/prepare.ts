// Gets a test ready to run in an environment, or finds out that it cannot, before it has touched the site.
import fs from 'node:fs/promises';
import { TEXTS } from '../../languages/texts';
import { siteFor } from '../../runtime/site';
import { parametersOf, secretVariableName, type Variable } from '../../shared/recording';
import { ownOrigins } from '../../shared/relocate';
import { hasCondition } from '../../shared/step-parts';
import { LibraryError } from '../library/errors';
import type { SavedRecord } from '../library/library';
import type { SavedLogin } from '../library/logins';
import type { TestStart } from '../live/live-test';
import { filesNeedingConsent } from '../replay/consent';
import { replayStart } from '../replay/replay';
import { rowsOf } from '../replay/row';
import type { Plan } from './plan';
import { relocateRecord } from './relocate';

interface Given {
  values: Record<string, string>;
  secrets: Record<string, string>;
}

export interface ReadyRecord extends Given {
  record: SavedRecord;
  start: TestStart;
  login?: SavedLogin;
  /** A test that was saved with no record has steps, but no outcomes to compare with. */
  hasOutcomes: boolean;
  /** The site that it was recorded on, when it runs on another. */
  forbidden: string[];
}

/** A script whose steps are not known, as one that was copied in or edited. */
export interface ReadyScript extends Given {
  script: string;
  url: string;
  steps: string[];
}

/** Why a test is skipped, in the tester's words. */
export class Lack extends Error {}

export const secretFromEnvironment = (name: string): string | undefined =>
  process.env[secretVariableName(name)] || undefined;

function valuesFor(variables: Variable[], url: string, plan: Plan): Given {
  const own = (values: Readonly<Record<string, string>> = {}, name: string): string | undefined =>
    Object.hasOwn(values, name) ? values[name] : undefined;
  const stale = Object.keys({ ...plan.row?.values, ...plan.row?.secrets }).find((name) =>
    variables.every((variable) => variable.name !== name),
  );
  if (stale !== undefined) throw new Lack(TEXTS[plan.language].runs.skipped.staleRow(stale));
  const given: Given = { values: {}, secrets: {} };
  const lacking: Record<keyof Given, string[]> = { values: [], secrets: [] };
  for (const { name, secret, sample, default: fallback } of parametersOf({ variables })) {
    const source = own(plan.row?.secrets, name) ?? name;
    const value =
      own(plan.row?.values, name) ??
      (secret
        ? own(plan.values, source) || plan.secretFor(url, source) || secretFromEnvironment(source)
        : (own(plan.values, name) ?? own(plan.environment.values, name) ?? sample ?? fallback));
    const kind = secret ? 'secrets' : 'values';
    if (value === undefined) lacking[kind].push(source);
    else given[kind][name] = value;
  }
  const kind = (['secrets', 'values'] as const).find((one) => lacking[one].length > 0);
  if (kind) throw new Lack(TEXTS[plan.language].runs.skipped[kind](lacking[kind]));
  return given;
}

/** A login's cookies are for the site that it was saved on. Another environment has its own, named after both. */
async function loginFor(
  name: string,
  url: string,
  isMoved: boolean,
  { library, environment, language }: Plan,
): Promise<SavedLogin> {
  const ownName = isMoved && environment.name ? `${name}-${environment.name}` : name;
  const login = await library.readLogin(ownName).catch((error: unknown) => {
    if (error instanceof LibraryError && error.problem.is === 'noLogin') return library.readLogin(name);
    throw error;
  });
  const host = URL.canParse(login.url) ? new URL(login.url).hostname : login.url;
  if (isMoved && host !== new URL(url).hostname)
    throw new Lack(TEXTS[language].runs.skipped.otherLogin(name, host, ownName, url));
  return login;
}

async function readyRecord(saved: SavedRecord, hasOutcomes: boolean, plan: Plan): Promise<ReadyRecord> {
  const { environment, region } = plan;
  const record = relocateRecord(saved, environment.baseUrl);
  const {
    url,
    variables = [],
    access = {},
    device = region && { ...region, screen: 'desktop' as const },
  } = replayStart(record);
  const given = valuesFor(variables, url, plan);
  const values = { ...Object.fromEntries(variables.map(({ name, sample = '' }) => [name, sample])), ...given.values };
  const files = rowsOf(record)
    .flatMap(({ recorded }) => (recorded ? filesNeedingConsent(recorded, record, values) : []))
    .filter((file) => !Object.values(plan.values ?? {}).includes(file));
  if (files.length > 0 && !plan.allowsUploads) throw new Lack(TEXTS[plan.language].runs.skipped.upload(files));
  const trustedOrigins = [
    ...(access.trustedOrigins ?? []),
    ...(environment.trustsCertificate ? [new URL(url).origin] : []),
  ];
  const start = {
    url,
    device,
    variables: variables.map((one) =>
      Object.hasOwn(given.values, one.name) ? { ...one, sample: given.values[one.name] } : one,
    ),
    access: { ...access, trustedOrigins },
  };
  const login = access.login === undefined ? undefined : await loginFor(access.login, url, record !== saved, plan);
  const recordedOn = ownOrigins(saved.targetUrl);
  const isElsewhere = !recordedOn.includes(new URL(url).origin);
  // Another row may rightly lead to another page, so where the test has checks they alone decide.
  const isUpToChecks = plan.row !== undefined && record.recording?.steps.some(hasCondition) === true;
  return {
    ...given,
    record,
    start,
    login,
    hasOutcomes: hasOutcomes && !isUpToChecks,
    forbidden: isElsewhere ? recordedOn : [],
  };
}

async function readyScript(name: string, plan: Plan): Promise<ReadyScript> {
  const { library, environment, language } = plan;
  const script = library.scriptPath(name);
  const { url, steps, variables } = await library.describeScript(name);
  const base = environment.baseUrl;
  const isMoved = base && !(URL.canParse(url) && siteFor(url, base) === new URL(url).origin);
  if (isMoved && !(await fs.readFile(script, 'utf8')).includes('AUTO_E2E_BASE_URL'))
    throw new Lack(TEXTS[language].runs.skipped.fixedSite);
  const { values, secrets } = valuesFor(variables, base || url, plan);
  // An empty value would take the place of the script's own default.
  const filled = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ''));
  return { values: filled, secrets, script, url: base || url, steps };
}

/** Throws a `Lack`, or a `LibraryError` for files that cannot be used. */
export async function prepareTest(name: string, hasRecord: boolean, plan: Plan): Promise<ReadyRecord | ReadyScript> {
  const { library } = plan;
  if (hasRecord) return readyRecord(await library.read(name), true, plan);
  const recording = await library.printedRecording(name);
  if (!recording) return readyScript(name, plan);
  const file = { targetUrl: recording.url, messages: [] };
  return readyRecord({ ...file, file, name, recording, savedHere: recording, inLibrary: true }, false, plan);
}
