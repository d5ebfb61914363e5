import { setImmediate as nextTurn } from 'node:timers/promises';
import { patternsOf } from '../../languages/words';
import type { RecordMessage } from '../../shared/record';
import type { Variable } from '../../shared/recording';
import { readYesNo } from '../parsing/commands/answers';
import { chatter } from '../parsing/commands/chatter';
import { splitOffFinish } from '../parsing/commands/control';
import { readCommand } from '../parsing/commands/read';
import { splitLines } from '../parsing/lines';
import { meaningsIn } from '../parsing/meanings';
import { variableName } from '../parsing/names';
import { shippedModel } from '../reader/model';
import { skimLine } from '../reader/skim';

const { apology, couldNot, notRecorded, clicked } = patternsOf('replies');
/** A reply that says the step was not taken. An error that the site showed after a step is another matter. */
const NOT_TAKEN = new RegExp(String.raw`^\W*${apology}?${couldNot}|${notRecorded}`, 'i');
const CLICKED = new RegExp(clicked, 'i');
/** Words that steer a replay, and in a recording name a button. */
const BUTTON_NAMES = ['next', 'continue', 'skip', 'retry'];

/** One instruction of a record that has no steps of its own, with the reply that it got. */
export interface BasicStep {
  line: string;
  reply: string;
}

/** What the tester's messages came to: undone steps are gone, and talk and commands were never steps. */
export function basicSteps(messages: RecordMessage[]): BasicStep[] {
  const reading = readSteps(messages);
  for (;;) {
    const { done, value } = reading.next();
    if (done) return value;
  }
}

let counting: Promise<unknown> = Promise.resolve();

/** For work in the background. It reads one record at a time, and lets the window have its turn between lines. */
export function countBasicSteps(messages: RecordMessage[]): Promise<number> {
  const count = counting.then(async () => {
    for (const reading = readSteps(messages); ; await nextTurn()) {
      const { done, value } = reading.next();
      if (done) return value.length;
    }
  });
  counting = count.catch(() => undefined);
  return count;
}

function* readSteps(messages: RecordMessage[]): Generator<unknown, BasicStep[]> {
  // The first line would load both at once.
  yield shippedModel();
  yield meaningsIn([]);
  const steps: BasicStep[] = [];
  let undone: BasicStep[] = [];
  let isStarted = false;

  /** Carries out a line that is a command, and gives the part of it that may be an instruction. */
  const obey = (line: string, reply: string): string | undefined => {
    const command = readCommand(line);
    if (!command) return line;
    switch (command.type) {
      case 'start': {
        // "Open example.com" starts a recording, but in the middle of one it is a step.
        const rest = isStarted && command.casual ? line : command.rest;
        isStarted = true;
        return rest;
      }
      case 'undo':
        undone.push(...steps.splice(-(command.count ?? 1)).reverse());
        return command.rest;
      case 'redo':
        steps.push(...undone.splice(-1));
        return undefined;
      case 'deleteStep':
        if (command.number > 0) steps.splice(command.number - 1, 1);
        return undefined;
      default:
        return BUTTON_NAMES.includes(command.type) && CLICKED.test(reply) ? line : undefined;
    }
  };

  for (const [at, { role, content }] of messages.entries()) {
    if (role !== 'user') continue;
    const reply = replyTo(messages, at);
    let last: BasicStep | undefined;
    for (const said of splitLines(content).flatMap(splitOffFinish)) {
      yield;
      const line = obey(said, reply);
      yield;
      if (!line || NOT_TAKEN.test(reply) || !isInstruction(line, reply)) continue;
      steps.push((last = { line, reply: '' }));
      undone = [];
      isStarted = true;
    }
    // One reply to a list of steps tells how the last one ended.
    if (last) last.reply = reply;
  }
  return steps;
}

/** The variables that those instructions declare with a sample, so that they can be changed before a replay. */
export function basicVariables(messages: RecordMessage[]): Variable[] {
  const variables = new Map<string, Variable>();
  for (const { variable } of basicSteps(messages).flatMap(({ line }) => skimLine(line))) {
    if (!variable?.name || !variable.sample) continue;
    const name = variableName(variable.name);
    if (!variables.has(name))
      variables.set(name, { name, description: variable.field || name, sample: variable.sample });
  }
  return [...variables.values()];
}

function replyTo(messages: RecordMessage[], at: number): string {
  const replies: string[] = [];
  for (let next = at + 1; next < messages.length && messages[next]?.role !== 'user'; next++) {
    if (messages[next]?.role === 'assistant') replies.push(messages[next]?.content ?? '');
  }
  return replies.join('\n');
}

/** A few words with no verb could name a button, or be talk or the answer to a question. The reply tells which. */
function isInstruction(line: string, reply: string): boolean {
  const parts = skimLine(line).filter(({ isTalk }) => !isTalk);
  const isBare = parts.every(({ hasVerb, values, variable }) => !hasVerb && values.length === 0 && !variable);
  const mayBeTalk = parts.length === 0 || chatter(line) !== undefined || readYesNo(line) !== undefined;
  return !mayBeTalk || (isBare && CLICKED.test(reply));
}
