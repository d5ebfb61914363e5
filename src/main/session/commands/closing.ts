import path from 'node:path';
import type { Texts } from '../../../languages/texts';
import { parametersOf, secretVariableName, type Recording } from '../../../shared/recording';
import type { SavedScript } from '../../../shared/state';
import type { SavedFiles } from '../../library/library';
import { terminalCommand } from './terminal-command';

/** The script with a command that runs it on the recorded samples. Secrets come from the environment instead. */
export function savedScript({ name, scriptPath }: SavedFiles, recording: Recording): SavedScript {
  const required = parametersOf(recording).filter((variable) => !variable.secret && variable.default === undefined);
  const params = Object.fromEntries(required.map((variable) => [variable.name, variable.sample ?? '']));
  return { name, path: scriptPath, ...terminalCommand(scriptPath, params) };
}

/** What was saved, where, and how to run it. */
export function closingLines(
  texts: Texts['chat'],
  facts: { files: SavedFiles; recording: Recording; version: string; mode: 'record' | 'replay' },
): string {
  const { files, recording, version, mode } = facts;
  const { saved } = texts;
  const required = parametersOf(recording).filter((variable) => variable.default === undefined);
  const secrets = required.filter(({ secret }) => secret).map(({ name }) => secretVariableName(name));
  const untried = recording.steps.flatMap((step, index) => (step.untried ? [index + 1] : []));
  const noRecord = mode === 'replay' ? saved.recordUnchanged : saved.noRecord;
  const { command, isForPowerShell } = savedScript(files, recording);
  return [
    saved.script(path.basename(files.scriptPath), recording.steps.length),
    saved.folder(path.dirname(files.scriptPath)),
    files.recordPath === undefined ? noRecord : saved.record(`records/${path.basename(files.recordPath)}`),
    saved.required(required.map(({ name }) => name)),
    ...(secrets.length > 0 ? [saved.secretsFrom(secrets)] : []),
    ...(untried.length > 0 ? [saved.untried(untried)] : []),
    isForPowerShell ? saved.powerShellCommand(command) : saved.command(command),
    saved.version(version, mode),
  ].join('\n');
}
