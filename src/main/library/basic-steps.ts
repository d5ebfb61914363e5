import type { RecordMessage } from '../../shared/record';
import { readYesNo } from '../language/commands/answers';
import { readCommand } from '../language/commands/read';
import { readInstructions, splitLines } from '../language/read';

/** A reply that says the step was not taken. An error that the site showed after a step is another matter. */
const NOT_TAKEN =
  /^\W*(sorry\W+)?((i )?(could ?n['’o]t|can ?n?['’o]t|was unable to|unable to|failed to|did ?n['’o]t) (find|locate|click|fill|see|select|perform|understand)|(抱歉\W*)?(我|页面上)?(没有?找到|未找到|找不到|无法(找到|点击|填写|定位|执行)))|\b(not|nothing (was )?) ?recorded\b|(未|没有|不会)(记录|录制)/i;

/** One instruction of a record that has no steps of its own, with the reply that it got. */
export interface BasicStep {
  line: string;
  reply: string;
}

/** What the tester's messages came to: undone steps are gone, and talk and commands were never steps. */
export function basicSteps(messages: RecordMessage[]): BasicStep[] {
  const steps: BasicStep[] = [];
  let undone: BasicStep[] = [];
  let isStarted = false;
  for (const [at, { role, content }] of messages.entries()) {
    if (role !== 'user') continue;
    const command = readCommand(content);
    const lines =
      command?.type === 'start' ? linesOfStart(command, content, isStarted) : command ? [] : splitLines(content);
    isStarted ||= command?.type === 'start';
    if (command?.type === 'undo') undone.push(...steps.splice(-1));
    if (command?.type === 'redo') steps.push(...undone.splice(-1));

    const reply = replyTo(messages, at);
    const instructions = NOT_TAKEN.test(reply) ? [] : lines.filter(isInstruction);
    if (instructions.length === 0) continue;
    undone = [];
    isStarted = true;
    // One reply to a list of steps tells how the last one ended.
    steps.push(...instructions.map((line, index) => ({ line, reply: index === instructions.length - 1 ? reply : '' })));
  }
  return steps;
}

/** "Open example.com" starts a recording, but in the middle of one it is a step. */
function linesOfStart(
  { casual, rest }: { casual?: boolean; rest?: string },
  content: string,
  isStarted: boolean,
): string[] {
  if (isStarted && casual) return [content];
  return rest ? [rest] : [];
}

function replyTo(messages: RecordMessage[], at: number): string {
  const replies: string[] = [];
  for (let next = at + 1; next < messages.length && messages[next]?.role !== 'user'; next++) {
    if (messages[next]?.role === 'assistant') replies.push(messages[next]?.content ?? '');
  }
  return replies.join('\n');
}

/** A few words with no verb could name a button, but after a question they are its answer. */
function isInstruction(line: string): boolean {
  return readInstructions(line).some(({ readings, variable }) => {
    const acts = readings.filter((reading) => reading.verb !== 'talk');
    const isBare = acts.every((reading) => reading.verb === 'click' && reading.manner === 'bare');
    return (
      variable !== undefined ||
      (acts.length > 0 && !(isBare && (acts.length < readings.length || readYesNo(line) !== undefined)))
    );
  });
}
