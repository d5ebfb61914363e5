import { partsOf, type Text, type TextPart } from '../../shared/text';

const NAMED_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

/** Line breaks, controls, lone surrogates and the invisible marks that can reorder or hide source text. */
const UNPRINTABLE = String.raw`\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff`;
const NEEDS_ESCAPE = new RegExp(`[\\\\${UNPRINTABLE}]`, 'gu');
const BREAKS_COMMENT = new RegExp(`[${UNPRINTABLE}]+`, 'gu');

/** Stands in an address for a constant of the script. No variable can have such a name. */
export const constant = (name: string): TextPart => ({ variable: `$${name}` });

const escape = (text: string): string =>
  text.replace(NEEDS_ESCAPE, (one) => NAMED_ESCAPES[one] ?? `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Every string in a script goes through here: a literal, `params.name`, or a template of both. */
export function quote(text: Text, { isAddress = false } = {}): string {
  const parts = partsOf(text).filter((part) => part !== '');
  if (parts.every((part) => typeof part === 'string')) {
    const literal = parts.join('');
    const mark = literal.includes("'") && !literal.includes('"') ? '"' : "'";
    return mark + escape(literal).replaceAll(mark, `\\${mark}`) + mark;
  }
  const [only] = parts;
  if (parts.length === 1 && typeof only === 'object') return param(only);
  const inTemplate = (literal: string): string => escape(literal).replace(/`|\$(?=\{|$)/g, '\\$&');
  const pieces = parts.map((part, index) => {
    if (typeof part === 'string') return inTemplate(part);
    return isAddress && index > 0 ? `\${encodeURIComponent(${param(part)})}` : `\${${param(part)}}`;
  });
  return `\`${pieces.join('')}\``;
}

/** Every comment in a script goes through here. The result is one line that cannot end a block comment. */
export const commentText = (text: string): string => text.replace(BREAKS_COMMENT, ' ').replaceAll('*/', '* /').trim();

const isIdentifier = (name: string): boolean => /^[A-Za-z][A-Za-z0-9]*$/.test(name);

export const propertyKey = (name: string): string => (isIdentifier(name) ? name : `[${quote(name)}]`);

export const member = (owner: string, name: string): string =>
  `${owner}${isIdentifier(name) ? '.' : ''}${propertyKey(name)}`;

const param = ({ variable, perRun }: Exclude<TextPart, string>): string =>
  variable.startsWith('$') ? variable.slice(1) : member(perRun ? 'values' : 'params', variable);
