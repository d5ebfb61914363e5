import { mapTarget, type Target } from '../../../shared/target';
import { partsOf, type Text, type TextPart, type Values } from '../../../shared/text';

function substitute(text: Text, variable: string, value: string): Text {
  const parts = partsOf(text).flatMap((part): TextPart[] =>
    typeof part === 'string'
      ? part.split(value).flatMap((piece, index) => (index === 0 ? [piece] : [{ variable }, piece]))
      : [part],
  );
  return parts.length === 1 && typeof text === 'string' ? text : parts.filter((part) => part !== '');
}

/** A target built from the page holds values where the old one held variables. Puts those variables back. */
export function restoreVariables(built: Target, old: Target, values: Values): Target {
  const used = new Set<string>();
  mapTarget(old, (text) => {
    for (const part of partsOf(text)) if (typeof part !== 'string') used.add(part.variable);
    return text;
  });
  return Object.entries(values)
    .filter(([variable, value]) => used.has(variable) && value !== '')
    .sort(([, a], [, b]) => b.length - a.length)
    .reduce((target, [variable, value]) => mapTarget(target, (text) => substitute(text, variable, value)), built);
}
