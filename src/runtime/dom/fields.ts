/** These editors take the keys in a hidden field and draw the text apart from it. Only their classes give them away. */
export const CODE_EDITORS = '.CodeMirror, .monaco-editor, .ace_editor';

/** Runs in the page. The row of one-character boxes that a field is in, as for a one-time code. None for any other field. */
export function codeBoxes(field: Element): HTMLInputElement[] {
  const { top, width } = field.getBoundingClientRect();
  const isBox = (input: Element): boolean => {
    if (!(input instanceof HTMLInputElement) || !/^(text|tel|number|password)$/.test(input.type)) return false;
    if (input.maxLength === 1) return true;
    // Boxes that share out a pasted code have no such limit, and are known by their shape.
    const box = input.getBoundingClientRect();
    const isSquare = box.width < Math.min(80, box.height * 1.8) && Math.abs(box.width - width) < 3;
    return isSquare && Math.abs(box.top - top) < 3 && ![2, 3, 4].includes(input.maxLength) && !input.closest('td');
  };
  let boxes: HTMLInputElement[] = [];
  let group = isBox(field) ? field.parentElement : null;
  for (let depth = 0; group && depth < 4; group = group.parentElement, depth++) {
    const inputs = [...group.querySelectorAll('input')].filter((input) => input.getBoundingClientRect().width > 2);
    const line = inputs.filter((input) => Math.abs(input.getBoundingClientRect().top - top) < 10);
    const alike = line.filter(isBox);
    // Fields with words between them each have a label of their own.
    const between = new Range();
    between.setStartAfter(alike[0] ?? field);
    between.setEndBefore(alike.at(-1) ?? field);
    const isLabelled = field.getAttribute('maxlength') !== '1' && /\p{L}/u.test(String(between));
    if (alike.length > boxes.length && !isLabelled) boxes = alike;
  }
  return boxes.length >= 4 && boxes.some((box) => box === field) ? boxes : [];
}
