import type { RecordFile } from '../../shared/record';
import type { Recording } from '../../shared/recording';
import type { Step } from '../../shared/step';
import { formatFor } from '../../shared/step-parts';
import { FOLDER_NAME } from './workspace';

const MOST_PICTURE_BYTES = 32 * 2 ** 20;

export interface Utterance {
  role: string;
  content: string;
}

interface RecordParts {
  name: string;
  title?: string;
  version: string;
  recording: Recording;
  messages: Utterance[];
  /** The record that this one takes the place of. Its unknown keys are kept. */
  earlier?: RecordFile;
}

/** Where a record says that it and its script are, counted from the workspace. */
export function ownPaths(name: string): { scriptFile: string; recordFile: string } {
  return { scriptFile: `${FOLDER_NAME}/${name}.mjs`, recordFile: `${FOLDER_NAME}/records/${name}.json` };
}

/** Keeps the record of a very long test well under the size at which it would be refused. Later steps go without. */
function withinPictureBudget(steps: Step[]): Step[] {
  let used = 0;
  return steps.map((step) => {
    used += step.outcome?.picture?.length ?? 0;
    return step.outcome && used > MOST_PICTURE_BYTES
      ? { ...step, outcome: { ...step.outcome, picture: undefined } }
      : step;
  });
}

export function printRecord({ name, title, version, recording, messages, earlier }: RecordParts): string {
  const record: RecordFile = {
    tags: earlier?.tags,
    ...earlier,
    title: title ?? earlier?.title,
    skillVersion: version,
    targetUrl: recording.url,
    ...ownPaths(name),
    messages: messages.map(({ role, content }, at) => {
      const before = earlier?.messages[at];
      return { ...(before?.content === content && before), index: at + 1, role, content };
    }),
    formatVersion: formatFor(recording),
    variables: recording.variables,
    access: recording.access,
    device: recording.device,
    testCase: recording.testCase,
    dataRows: recording.dataRows,
    opening: recording.opening,
    steps: withinPictureBudget(recording.steps),
  };
  return printJson(record);
}

export const printJson = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;
