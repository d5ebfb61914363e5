// The names of fields that are made of several elements.
import { withoutKeyHint } from '../dom/editors';
import { declaredName, labelBefore } from '../dom/labels';
import { renderedText, tidy } from '../dom/text';
import type { Name } from './seen';

/** What a row of one-character boxes is nearly always for, as its markup might say it. */
export const BOXES_HINT = 'verification-code otp';
/** A longer text over the boxes is an explanation. */
const LONGEST_LABEL = 30;

const named = (from: Name['from'], ...texts: (string | null | undefined)[]): Name[] =>
  texts.flatMap((text) => (text ? [{ text, from }] : []));

/** A library gives each of its editors the same name, such as "Rich Text Area", which then counts only as a tip. */
export function namesOfEditor(editor: Element, declared: Name[]): Name[] {
  const ofKeys = editor.querySelector('textarea[aria-label], [role=textbox][aria-label]')?.ariaLabel;
  const names = declared.map(({ text, from }): Name => {
    const isLibrarys = withoutKeyHint(text) !== text || editor.localName === 'body';
    return { text: withoutKeyHint(text), from: isLibrarys ? 'tip' : from };
  });
  return [...names, ...named('tip', ofKeys && withoutKeyHint(ofKeys))];
}

/** The first of a row of one-character boxes stands for the row, and has its names. */
export function namesOfBox(box: Element, [first, second]: Element[], declared: Name[]): Name[] {
  if (!first || !second) return declared;
  const [own = '', next] = [first, second].map((one) => tidy(declaredName(one).replace(/\d.*/, '')));
  const shared = own === next ? own : '';
  // Of "Login code digit 2", the others keep "digit 2".
  const start = shared.replace(/\S*$/, '');
  if (box !== first) return declared.map((name) => ({ ...name, text: name.text.replace(start, '') }));
  const group = first.closest('[role=group], fieldset');
  const legend = group?.querySelector(':scope > legend');
  const { text: before = '', node } = labelBefore(first) ?? {};
  const isLabel = before.length <= LONGEST_LABEL && !/^H\d$/.test(node?.nodeName ?? '');
  return [
    ...named('own', group && declaredName(group), legend && renderedText(legend)),
    ...named(isLabel ? 'own' : 'beside', before),
    ...named('own', shared),
    ...declared,
  ];
}
