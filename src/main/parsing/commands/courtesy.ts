/** Commands are short, and a longer message is not worth taking apart. */
const LONGEST_FORM = 200;

const NUMBERING = /^(?:\d{1,3}[.)、]|[-*•])\s*/;
const OPENING =
  /^(?:(?:please|pls|plz|kindly|ok(?:ay)?|alright|all right|great|good|perfect|oops|whoops|sorry|wait|hmm+|no|actually|now|just|and|then|so|finally|thanks|thank you|let'?s|let us|(?:can|could|would|will) (?:you|we)|i(?:'d| would) like to|i (?:want|need) to|we can|you can|go ahead and|i (?:think|guess)|time to)\b|请你?|麻烦你?|帮我|帮忙|给我|好的|好了|行了|可以了|好|嗯+|哦|哎呀|不对|错了|点错了|那么?就?|现在|我想要?|我要|我觉得|直接|我们|可以|能不能|能否|最后|然后|先|就)[\s,.!:;。]*(?=\S)/;
const CLOSING =
  /(?<=\S)[\s,.!。]*(?:\b(?:please|pls|thanks|thank you|thx|for now|now|for me|for today|here)|谢谢你?|多谢|一下|好吗|好了|就行|即可|吧|啦|呀|啊|哦|哈|了)$/;
const END_MARKS = /[\s.!?,;。~…]+$/;

function peel(form: string, pattern: RegExp): string[] {
  return pattern.test(form) ? [form, ...peel(form.replace(pattern, ''), pattern)] : [form];
}

/**
 * The message in lowercase with plain punctuation, then with one polite word after another taken off its ends.
 * Every stage is kept, because a word such as "ok" or 好了 may be the message itself.
 */
export function plainForms(message: string): string[] {
  const plain = message.normalize('NFKC').toLowerCase().replaceAll('’', "'").replace(/\s+/g, ' ').trim();
  const form = plain.replace(NUMBERING, '').replace(END_MARKS, '');
  return form.length > LONGEST_FORM ? [form] : peel(form, OPENING).flatMap((opened) => peel(opened, CLOSING));
}

/** A pattern that matches a whole message in one of these ways. */
export const anyOf = (...ways: string[]): RegExp => new RegExp(`^(?:${ways.join('|')})$`);
