import fs from 'node:fs/promises';
import { describeStep } from '../../languages/describe';
import type { RecordMessage } from '../../shared/record';
import { parametersOf, type Recording, type Variable } from '../../shared/recording';
import { usesIn } from '../../shared/shared-step';
import type { LibraryEntry } from '../../shared/state';
import { hasCondition } from '../../shared/step-parts';
import { countBasicSteps } from './basic-steps';
import { decodeText } from './decode';
import { LibraryError, type Defect } from './errors';
import { isLabel } from './names';
import { readNote, type Note } from './notes';
import { checkRecordSize, parseRecord, type ParsedRecord } from './parse-record';
import { readRepairs } from './repairs';
import { readPastResults } from './results';
import { readScriptFacts } from './script-facts';
import type { Searchable } from './search/search-index';
import type { Workspace } from './workspace';

/** Keeps the index's memory in bounds, however long a conversation was. */
const MOST_SEARCHED_CHARACTERS = 20_000;

/** When each of a test's files last changed, in milliseconds. A file that is not there has no time. */
export interface FileTimes {
  script?: number;
  record?: number;
  note?: number;
  pastResults?: number;
  repairs?: number;
}

/** What the list and the search know about one test. */
export interface Listing {
  entry: LibraryEntry;
  text: Searchable;
  defect?: Defect;
  /** What a run has to give the test. Those of a record with only messages take too long to work out for a list. */
  parameters: Pick<Variable, 'name' | 'description' | 'secret'>[];
  /** How many wait for a decision. */
  repairs: number;
  /** The names of the shared steps in it. */
  uses: string[];
  hasCheck: boolean;
  testCase?: Recording['testCase'];
  dataRows?: Recording['dataRows'];
}

interface Content extends Omit<Searchable, 'name'> {
  steps: number;
  tags?: string[];
  title?: string;
  variables: Variable[];
  recording?: Recording;
  defect?: Defect;
}

export async function readRecordFile(workspace: Workspace, name: string): Promise<ParsedRecord> {
  const file = workspace.record(name);
  const stats = await fs.stat(file).catch(() => undefined);
  if (!stats) throw new LibraryError({ is: (await workspace.has(name)) ? 'noRecord' : 'noTest', name });
  checkRecordSize(name, stats.size);
  const bytes = stats.isFile() && (await fs.readFile(file).catch(() => undefined));
  if (!bytes) throw new LibraryError({ is: 'broken', name, defect: { is: 'unreadable' } });
  return parseRecord(name, bytes);
}

export async function readListing(workspace: Workspace, name: string, times: FileTimes): Promise<Listing> {
  const note = times.note === undefined ? {} : await readNote(workspace, name);
  const hasRecord = times.record !== undefined;
  const results = times.pastResults === undefined ? [] : await readPastResults(workspace, name);
  const repairs = times.repairs === undefined ? [] : await readRepairs(workspace, name);
  const lastResult = results.at(-1)?.status ?? note.lastResult;
  const {
    steps,
    tags = [],
    title: given = note.title,
    variables,
    recording,
    defect,
    ...text
  } = await (hasRecord ? ofRecord(workspace, name) : ofScript(workspace, name, note));
  const { testCase, dataRows } = recording ?? {};
  const title = given ?? (testCase && [testCase.id, testCase.title].filter(Boolean).join(' '));
  const entry = {
    name,
    ...(title && { title }),
    site: URL.canParse(text.url) ? new URL(text.url).host : '',
    steps,
    savedAt: Math.round(times.record ?? times.script ?? 0),
    hasScript: times.script !== undefined,
    hasRecord,
    tags,
    results,
    ...(lastResult && { lastResult }),
  };
  const parameters = parametersOf({ variables }).map((variable) => ({
    name: variable.name,
    description: variable.description,
    secret: variable.secret,
  }));
  const waiting = repairs.filter(({ isRefused }) => !isRefused).length;
  const hasCheck = recording?.steps.some(hasCondition) ?? false;
  const uses = usesIn(recording?.steps ?? []).map((use) => use.name);
  const searchable = { name: title ? `${name}\n${title}` : name, ...text };
  return { entry, text: searchable, defect, parameters, repairs: waiting, uses, hasCheck, testCase, dataRows };
}

async function ofRecord(workspace: Workspace, name: string): Promise<Content> {
  try {
    const { file, recording } = await readRecordFile(workspace, name);
    const { messages } = file;
    // The start command and the closing reply are the same words in every record.
    const said = contentsOf(messages, 'user').filter((message) => !message.startsWith('/'));
    const replied = contentsOf(messages, 'assistant').filter((reply) => !reply.includes('.mjs'));
    return {
      url: file.targetUrl,
      steps: recording?.steps.length ?? (await countBasicSteps(messages)),
      tags: file.tags,
      title: file.title,
      variables: recording?.variables ?? [],
      recording,
      said: searched([...said, ...descriptionsOf(recording)]),
      replied: searched(replied),
    };
  } catch (error) {
    const problem = error instanceof LibraryError ? error.problem : undefined;
    const defect: Defect = problem?.is === 'broken' ? problem.defect : { is: 'unreadable' };
    const tags = defect.is === 'tooLarge' ? [] : await skimTags(workspace.record(name));
    return { url: '', steps: 0, tags, variables: [], said: '', replied: '', defect };
  }
}

/** A broken record has to fail the runs of its tags, and not drop out of them. */
async function skimTags(file: string): Promise<string[]> {
  const text = await fs.readFile(file).then(decodeText, () => '');
  const list = /"tags"\s*:\s*\[([^\]]{0,2000})/.exec(text ?? '')?.[1] ?? '';
  return [...new Set(Array.from(list.matchAll(/"([^"]*)"/g), ([, tag = '']) => tag).filter(isLabel))];
}

async function ofScript(workspace: Workspace, name: string, { recording, tags }: Note): Promise<Content> {
  const { url, steps, variables } = await readScriptFacts(workspace.script(name), recording);
  return { url, steps: steps.length, tags, variables, recording, said: searched(steps), replied: '' };
}

const contentsOf = (messages: RecordMessage[], role: string): string[] =>
  messages.filter((message) => message.role === role).map(({ content }) => content);

const descriptionsOf = (recording?: Recording): string[] => recording?.steps.map((step) => describeStep(step)) ?? [];

const searched = (lines: string[]): string => lines.join('\n').slice(0, MOST_SEARCHED_CHARACTERS);
