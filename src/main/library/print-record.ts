import type { RecordFile } from '../../shared/record';
import type { Recording } from '../../shared/recording';
import { formatFor } from '../../shared/step-parts';
import { FOLDER_NAME } from './workspace';

export interface Utterance {
  role: string;
  content: string;
}

interface RecordParts {
  name: string;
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

export function printRecord({ name, version, recording, messages, earlier }: RecordParts): string {
  const record: RecordFile = {
    ...earlier,
    skillVersion: version,
    targetUrl: recording.url,
    ...ownPaths(name),
    messages: messages.map(({ role, content }, at) => {
      const before = earlier?.messages[at];
      return { ...(before?.content === content && before), index: at + 1, role, content };
    }),
    formatVersion: formatFor(recording.steps),
    variables: recording.variables,
    access: recording.access,
    opening: recording.opening,
    steps: recording.steps,
  };
  return printJson(record);
}

export const printJson = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;
