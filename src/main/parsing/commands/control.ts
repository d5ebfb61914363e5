import { captured, patternsOf } from '../../../languages/words';
import { readNumber } from '../numbers';
import { chatter } from './chatter';
import type { Command, ControlMessage } from './command';
import { asTyped, plainForms } from './courtesy';
import {
  CONTROL_MESSAGES,
  DELETE_STEP,
  FINISH,
  FINISH_AS,
  FORGET_NAME,
  NAMES_STEP,
  PLAINLY_FINISH,
  REMARK,
  RESUME,
  UNDO_SEVERAL,
  UNDO_TWICE,
} from './phrases';

const LONGEST_CONTROL = 160;
const BETWEEN_CLAUSES = /\s*(?:[,，;；。!！]|\.+(?=\s)|\s[-–—]\s)\s*/;

const IN_QUOTES = /^["“'‘「《](.*)["”'’」》]$/;

const joints = patternsOf('joints');
const THEN = new RegExp(String.raw`\s*[,，;；。]\s*${joints.afterComma}?|${joints.withoutComma}|\.\s`, 'gi');
const THEN_INSTEAD = new RegExp(`^(?:${THEN.source})${joints.insteadBefore}?`, 'i');
const INSTEAD_AT_END = new RegExp(String.raw`${joints.insteadAfter}\.?$`, 'i');
const THEN_FINISH = new RegExp(String.raw`^[\s,，;；.。]*${joints.beforeFinish}`, 'i');

const questions = patternsOf('questions');
const QUESTION = new RegExp(String.raw`(?:[?？]|${questions.yesNoEnding})\s*$`);
const REQUEST = new RegExp(questions.request, 'i');

const ASKED: ControlMessage[] = ['help', 'status', 'greeting', 'code', 'names'];

/** "Done?" asks, while "can you undo that?" requests. */
const isQuestion = (message: string): boolean => QUESTION.test(message) && !REQUEST.test(message);

const says = (text: string, phrase: RegExp): boolean => plainForms(text).some((form) => phrase.test(form));

const isRemark = (clause: string): boolean => says(clause, REMARK) || chatter(clause) !== undefined;

function numberIn(form: string, phrase: RegExp): number | undefined {
  const written = captured(phrase.exec(form));
  return written === undefined ? undefined : Math.floor(readNumber(written));
}

function readWithArgument(form: string): Command | undefined {
  if (FINISH.test(form)) return { type: 'finish' };
  const name = FINISH_AS.exec(form)?.[1];
  if (name) return { type: 'finish', name };
  const forgotten = FORGET_NAME.exec(form)?.[1];
  if (forgotten) return { type: 'forget', name: forgotten };
  const count = UNDO_TWICE.test(form) ? 2 : numberIn(form, UNDO_SEVERAL);
  if (count) return { type: 'undo', count };
  const number = numberIn(form, DELETE_STEP);
  if (number !== undefined) return { type: 'deleteStep', number };
  const resume = RESUME.exec(form);
  return resume ? { type: 'resume', ...(resume[1] && { number: Number(resume[1]) }) } : undefined;
}

function readClause(clause: string): Command | undefined {
  const forms = plainForms(clause);
  const asks = isQuestion(clause);
  const controls = asks ? CONTROL_MESSAGES.filter(([control]) => ASKED.includes(control)) : CONTROL_MESSAGES;
  const type = controls.find(([, phrase]) => forms.some((form) => phrase.test(form)))?.[0];
  if (type === 'undo' && NAMES_STEP.test(clause)) return { type, count: 1 };
  if (type) return { type } as Command;
  return asks ? undefined : forms.map(readWithArgument).find(Boolean);
}

/** One control among remarks, or said twice: "that was wrong, undo it", "that's all. Save the script". */
function readAmongRemarks(message: string): Command | undefined {
  if (isQuestion(message) || message.includes('\n')) return undefined;
  const [plain = ''] = plainForms(message);
  const clauses = plain
    .split(BETWEEN_CLAUSES)
    .filter((clause) => readClause(clause)?.type === 'finish' || !isRemark(clause));
  const commands = clauses.map(readClause);
  const last = commands.at(-1);
  const isRepeat = commands.length === 1 || last?.type === 'finish' || last?.type === 'abort';
  return isRepeat && commands.every((command) => command?.type === last?.type) ? last : undefined;
}

function readWhole(message: string): Command | undefined {
  const command = message.length > LONGEST_CONTROL ? undefined : (readClause(message) ?? readAmongRemarks(message));
  if (command?.type !== 'finish' || command.name === undefined) return command;
  const typed = asTyped(command.name, message);
  const inner = IN_QUOTES.exec(typed)?.[1];
  // Quotes at both ends may be those of two different words.
  const isQuoted = inner !== undefined && !/^[^“‘「《]*[”」》]/.test(inner);
  return { ...command, name: (isQuoted ? inner : typed).trim() };
}

/** The places where a message could be two, as the text before and the text after. */
function splits(message: string): [string, string][] {
  return [...message.matchAll(THEN)].map(({ 0: joint, index }) => [
    message.slice(0, index),
    message.slice(index + joint.length),
  ]);
}

/** "Undo that and click Cancel instead" */
function readUndoFirst(message: string): Command | undefined {
  for (const [first] of splits(message.slice(0, LONGEST_CONTROL))) {
    const command = readWhole(first);
    if (command?.type !== 'undo') continue;
    const rest = message.slice(first.length).replace(THEN_INSTEAD, '').replace(INSTEAD_AT_END, '');
    return { ...command, ...(rest && { rest }) };
  }
  return undefined;
}

/** A control message is the whole message, so "Click Finish" is not one. */
export function readControl(message: string): Command | undefined {
  if (/^[?？\s]+$/.test(message)) return { type: 'help' };
  return readWhole(message) ?? (message.includes('\n') ? undefined : readUndoFirst(message));
}

/** A line that ends by plainly asking to finish, as "click Save, then finish recording" does, as its two parts. */
export function splitOffFinish(line: string): string[] {
  if (readControl(line)) return [line];
  const tail = line.slice(-LONGEST_CONTROL);
  const [before, ending] = splits(tail).findLast(([, after]) => says(after, PLAINLY_FINISH)) ?? [];
  const steps = line.slice(0, line.length - tail.length) + (before ?? '');
  const isInQuotes = (steps.match(/["“”「」]/g)?.length ?? 0) % 2 === 1;
  // After a comma alone it may still be the text to type: "in Note type thanks, we are done".
  const isJoined = THEN_FINISH.test(line.slice(steps.length));
  return ending && steps && isJoined && !isInQuotes ? [steps, ending] : [line];
}
