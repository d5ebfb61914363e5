import { isHan } from '../../shared/vocabulary/terms';
import { splitClauses, tidy, type Clause } from './clauses';
import { chatter } from './commands/chatter';
import { readConditional, type Conditional } from './conditions';
import { readByCues } from './cues';
import { english } from './en/grammar';
import type { Grammar } from './grammar';
import type { Instruction, VariableRequest } from './instruction';
import type { Claim, Intent } from './intent';
import { click, isVerbless } from './intents';
import { mask, unquote, type Masked } from './masking';
import { strip } from './patterns';
import { withoutRemarks } from './remarks';
import { rephrase, spellOut } from './rephrase';
import { splitPassages } from './variables';
import { chinese } from './zh/grammar';

const NUMBERING =
  /^(?:(?:(?:tc|case)[- ]?\d+,? )?(?:step |步骤 ?)\d+ ?[.:：、)-]?|第[\d一二三四五六七八九十]+步[.:：、,，]?|\d{1,3}(?:\.(?!\d)|[、)）]|[:：](?!\d))|[(（]\d+[)）]|\(?[a-z][)）]|[①-⑳]|[-*•·] (?:\[[ x]\])?)\s*/i;
const HEADING =
  /^(?:#|@\w+$|(?:feature|scenario(?: outline)?|background|test ?case|title|功能|场景|背景|用例\S{0,2}) ?[:：]|(?:(?:test )?steps|(?:操作|测试)?步骤) ?[:：]?$)/i;
const INTERJECTION =
  /^go ahead and |^(?:yes|no|sure|right|sorry|oops|actually|well|hmm+|next|first|second|last|now|then|finally|对|不对|是的|哦|嗯+|那么?|然后|接着|接下来|最后|首先|现在)[,，] ?/i;
const END_PUNCTUATION = /\s*(?:[。，,;；]|(?<!\.)\.)$/;

/** The lines of a pasted list, without its headings. A line break inside quotation marks belongs to the value. */
export function splitLines(message: string): string[] {
  const lines = message.match(/(?:"[^"]*"|“[^”]*”|\{\s*"[^]*\}|[^\r\n])+/g)?.map((line) => line.trim()) ?? [];
  const steps = lines.filter((line) => line !== '' && !HEADING.test(line));
  return steps.length > 0 ? steps : [message.trim()];
}

const topicOf = (clause: string): ReturnType<Grammar['talk']> =>
  english.talk(clause) ?? (isHan(clause) ? chinese.talk(clause) : undefined) ?? chatter(clause);

/** The question mark of a polite request is no part of a name. */
const plainly = (clause: string): string =>
  strip(tidy(/^(?:can|could|would|will) /i.test(clause) ? clause.replace(/\?$/, '') : clause), END_PUNCTUATION);

function readingsOf(clause: string): Intent[] {
  const topic = topicOf(clause);
  const said = plainly(clause);
  // A link may ask a question itself, as "Forgot password?" does.
  const asLink: Intent[] =
    topic === 'question' ? [{ verb: 'click', target: `"${said}"`, manner: 'bare', doubt: 0.33 }] : [];
  if (topic) return [{ verb: 'talk', topic }, ...asLink];
  const grammars = isHan(said) ? [english, chinese] : [english];
  const withVerb = grammars.flatMap((grammar) => grammar.read(said));
  return withVerb.length > 0 ? withVerb : grammars.flatMap((grammar) => grammar.readVerbless(said));
}

/** Puts the masked spans back. Values lose their quotation marks; names keep them, as a sign of being exact. */
function restored(intent: Intent, { restore }: Masked): Intent {
  const literal = (text: string): string => unquote(restore(text));
  const claim = (said: Claim): Claim => ({
    ...said,
    ...('subject' in said && { subject: restore(said.subject) }),
    ...('text' in said && { text: restore(said.text) }),
  });
  const fields = Object.entries(intent).map(([key, value]: [string, unknown]) => {
    if (key === 'claims') return [key, (value as Claim[]).map(claim)];
    if (key === 'files') return [key, (value as string[]).map(literal)];
    if (key === 'which' && typeof value === 'object')
      return [key, { title: literal((value as { title: string }).title) }];
    if (typeof value !== 'string') return [key, value];
    return [key, ['value', 'from', 'address', 'name'].includes(key) ? literal(value) : restore(value)];
  });
  return Object.fromEntries(fields) as Intent;
}

function optionalReadings({ subject, action }: Conditional): Intent[] {
  const said = tidy(action);
  const [, verb] = /^(\w+) (?:it|them|that)$|^(?:把它)?(\p{Script=Han}{2})它?$/u.exec(said)?.filter(Boolean) ?? [];
  if (verb && subject) {
    if (/^(close|dismiss|关闭|关掉)$/i.test(verb)) return [{ verb: 'close', target: subject }];
    return [click(/^(click|tap|press|点击|单击)$/i.test(verb) ? subject : `${verb} in ${subject}`)];
  }
  return readingsOf(action).map((intent) =>
    subject && 'target' in intent && intent.target ? { ...intent, target: `${intent.target} in ${subject}` } : intent,
  );
}

function instructionOf(clause: string, masked: Masked): Instruction {
  const conditional = readConditional(strip(clause, END_PUNCTUATION, /^(?:and|then|now) /i));
  const readings = conditional ? optionalReadings(conditional) : readingsOf(clause);
  const isPlain = (intent: Intent): boolean =>
    ['talk', 'check', 'wait', 'extract', 'press', 'do'].includes(intent.verb) ||
    (intent.verb === 'set' && intent.manner === 'type' && !intent.guessed);
  const loose = conditional || readings.some(isPlain) ? [] : readByCues(plainly(clause));
  return {
    text: masked.restore(clause).trim(),
    readings: readings.map((intent) => restored(intent, masked)),
    looseReadings: loose.map((intent) => restored(intent, masked)),
    ...(conditional && { optional: true }),
  };
}

const isTalk = ({ readings }: Instruction): boolean => readings[0]?.verb === 'talk';

const isRemark = ({ readings, parts }: Instruction): boolean => !parts && readings.every(isVerbless);

function instructionsOf(clauses: Clause[], masked: Masked, mayRemark: boolean): Instruction[] {
  const instructions: Instruction[] = [];
  for (const [index, { text, joiner }] of clauses.entries()) {
    const instruction = instructionOf(text, masked);
    const before = instructions.at(-1);
    const whole =
      joiner && before && !before.parts
        ? instructionOf(`${clauses[index - 1]?.text}${joiner}${text}`, masked)
        : undefined;
    const asOneName = whole?.readings.filter(({ verb }) => verb === 'click' || verb === 'toggle') ?? [];
    if (whole && before && asOneName.length > 0)
      instructions.splice(-1, 1, { ...whole, readings: asOneName, parts: [before, instruction] });
    else if (before && mayRemark && isRemark(before) && !instruction.readings.every(isVerbless) && !isTalk(instruction))
      instructions.splice(-1, 1, { ...instruction, remark: before.text, parts: [before, instruction] });
    else instructions.push(instruction);
  }
  return instructions;
}

function clausesOf(actions: string): Clause[] {
  // "Yes, press Remove" starts with a word that would be a step by itself.
  return splitClauses(strip(actions, INTERJECTION)).flatMap(({ text, joiner }) =>
    topicOf(text)
      ? [{ text, joiner }]
      : spellOut(text).map((spelt, index) => ({ text: spelt, joiner: index === 0 ? joiner : undefined })),
  );
}

const givesValue = ({ readings }: Instruction): boolean =>
  readings.some(({ verb }) => verb === 'set' || verb === 'search');

function withVariable(instructions: Instruction[], said: VariableRequest, masked: Masked, text: string): Instruction[] {
  const literal = (words: string | undefined): string | undefined => words && unquote(masked.restore(words.trim()));
  const sample = literal(said.sample && strip(said.sample, END_PUNCTUATION));
  const variable = { ...said, name: literal(said.name), field: literal(said.field), sample };
  const last = instructions.at(-1);
  if (!last || !givesValue(last)) {
    const reading: Intent = { verb: 'set', target: masked.restore(said.field ?? ''), value: sample, manner: 'change' };
    const atHand = said.isAtHand && said.field ? [{ ...reading, target: '', doubt: 0.14 }] : [];
    return [...instructions, { text, readings: [reading, ...atHand], variable }];
  }
  const readings = last.readings.flatMap((intent): Intent[] => {
    if (intent.verb !== 'set' && intent.verb !== 'search') return [];
    if (sample === undefined) return [intent];
    return [{ ...intent, value: sample, doubt: intent.value === undefined ? 0 : intent.doubt }];
  });
  return [...instructions.slice(0, -1), { ...last, readings, variable }];
}

/** The actions of one line, in order. There is always one, if only to say that the line is talk. */
export function readInstructions(line: string): Instruction[] {
  const masked = mask(line);
  const { steps, remark } = withoutRemarks(rephrase(strip(masked.text, NUMBERING, END_PUNCTUATION)));
  const text = rephrase(steps);
  const whole = instructionOf(text, masked);
  if (whole.readings.some((intent) => intent.verb === 'talk' && intent.topic === 'question')) return [whole];

  const instructions = splitPassages(text).flatMap(({ actions, variable }) => {
    const said = actions.trim() === '' ? [] : instructionsOf(clausesOf(actions), masked, !variable);
    return variable ? withVariable(said, variable, masked, line.trim()) : said;
  });
  const actions = instructions
    .filter((instruction) => !isTalk(instruction))
    .map((instruction) => (remark ? { remark: masked.restore(remark), ...instruction } : instruction));
  return actions.length > 0 ? actions : [instructions[0] ?? whole];
}
