// Builders that both languages use.
import type { Intent, SetIntent } from './intent';
import { readKeys } from './keys';
import { hasMask, isMask } from './masking';
import { ANY_BOUNDARY, splitsAt } from './patterns';

export const click = (target: string, doubt = 0): Intent => ({ verb: 'click', target, doubt });
export const choose = (target: string, doubt = 0): Intent => ({ verb: 'click', target, manner: 'choose', doubt });
export const OPENING_DOUBT = 0.03;
export const bare = (target: string): Intent => ({ verb: 'click', target, manner: 'bare' });
export const toggle = (target: string, on: boolean, doubt = 0): Intent => ({ verb: 'toggle', target, on, doubt });

export const isVerbless = (intent: Intent): boolean =>
  intent.verb === 'click' ? intent.manner === 'bare' : intent.verb === 'set' && intent.guessed === true;

export function set(
  target: string,
  said: string | undefined,
  manner: SetIntent['manner'],
  doubt = 0,
): SetIntent & Intent {
  // 备注“放门卫” and 虹桥两个字 say what kind of value it is.
  const value = said?.replace(/^\p{Script=Han}{1,3}[:：]?(?=\p{Co}$)|^数值(?=\d)|(?<=.)这?[一两二三四五几]个字$/u, '');
  // A quotation is a whole value: words beside it are more likely part of the field's name.
  const isRagged = value !== undefined && hasMask(value) && !isMask(value);
  const namesField = / (?:in|into) the .*\b(?:box|field|input)\b/i.test(value ?? '');
  // A request for a variable that was not understood must not be typed out.
  const asksForVariable =
    /\b(?:an?|as|the) (?:variable|parameter)\b|\((?:variable|param)|(?:变量|参数)名? ?[a-z]/i.test(value ?? '');
  const isCutShort = /^(?:with|to|as|into) /.test(value ?? '');
  const isPronoun =
    manner !== 'type'
      ? /^(?:her|him|that|[他她它]|这一?天)$/i.test(value ?? '')
      : /^(?:that(?: date)?|这一?天)$/i.test(value ?? '');
  const doubts =
    doubt +
    (isPronoun ? 0.5 : 0) +
    (isRagged || isCutShort ? 0.12 : 0) +
    (namesField ? 0.3 : 0) +
    (asksForVariable ? 0.7 : 0);
  return { verb: 'set', target, value: value?.trim(), manner, doubt: doubts, quoted: isMask(value?.trim() ?? '') };
}

/** "first name John" and 姓名张三: the field's name may end at any word. */
export function guessedSets(
  text: string,
  manner: SetIntent['manner'],
  order: 'fieldFirst' | 'valueFirst',
): (SetIntent & Intent)[] {
  return splitsAt(text, ANY_BOUNDARY).flatMap(([before, after]) => {
    const [target, value] = order === 'fieldFirst' ? [before, after] : [after, before];
    // No option is a sentence.
    const isProse = manner === 'choose' && /^(?:i|it|we)['’ ]|(?: \S+){5}/i.test(value);
    return isProse ? [] : [{ ...set(target, value, manner, 0.1), guessed: true }];
  });
}

/** Keys, and a button too when the words could be either. */
export function pressOrClick(words: string, target?: string): Intent[] {
  const found = readKeys(words);
  if (!found) return [];
  const press: Intent = { verb: 'press', keys: found.keys, target };
  return found.certain ? [press] : [{ ...press, doubt: 0.2 }, click(words)];
}

const ADDRESS = /^(?:(?:[\w-]+\.)+[a-z]{2,}|localhost|\d+(?:\.\d+){3})(?::\d+)?(?:[/?#]\S*)?$/i;

/** An address, a link, or a path that may be either. A masked span may turn out to be an address too. */
export function visit(target: string): Intent[] {
  const couldBeAddress = isMask(target) || ADDRESS.test(target) || /^\/[^\s{}]*$/.test(target);
  return [...(couldBeAddress ? [{ verb: 'visit', address: target } as const] : []), click(target)];
}
