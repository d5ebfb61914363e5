// Claims that the page, or one field, shows an error or none.
import { checking, fieldSpot, oneOf, type ClaimReader } from './claim';
import { isAsserted, isClick, isOrder } from './mood';
import { fieldsNamed } from './subjects';
import { tokenAt } from './words';

export const erring: ClaimReader = (words, scene) => {
  const cue = words.first('errorFree', 'error') ?? words.first('invalid');
  if (!cue || isClick(words) || words.has('orders') || (isOrder(words) && !words.has('not', 'shown', 'says')))
    return undefined;
  // A capital in the middle of a sentence quotes the page's own word.
  if (
    /^[A-Z][a-z]+$/.test(words.said(cue)) &&
    cue.from > words.range.from &&
    words.without(cue, 'not', 'shown').isSpent
  )
    return undefined;
  const not = cue.name === 'errorFree' || words.has('not', 'closes', 'closed') || undefined;
  const bare = words.without(
    'errorFree',
    'error',
    'invalid',
    'not',
    'closes',
    'closed',
    'opens',
    'says',
    'about',
    'marked',
    'anyValue',
  );
  // A quotation is the field's name where the page has one so called, and else the message.
  const message = bare.quotes.find((quote) => fieldsNamed(scene, words.part(quote.from, quote.to)).length === 0);
  const rest = bare.without(message);
  const isOfField =
    scene.pointed !== undefined ||
    !rest.isSpent ||
    rest.content.some((at) => rest.isOfClass(at, /^kind\.(?:field|box)$/) || rest.isName(tokenAt(at)));
  const fields = isOfField ? fieldsNamed(scene, rest) : [];
  const text = message && words.said(message);
  if (fields.length > 0)
    return oneOf(
      fields.map((pick) => checking({ is: 'fieldError', target: fieldSpot(scene.view, pick), text, not }, words)),
    );
  if (message || cue.name === 'invalid') return undefined;
  // "Saved without errors" tells what has been done.
  const done = rest.tokens
    .filter((at) => rest.isOfClass(at, /^(?:do\.(?:submit|signin|search|open)|or$)/))
    .map(tokenAt);
  const isWhole =
    rest.without('vague', 'dialog', ...done).isSpent &&
    (not === true || isAsserted(words) || words.has('shown', 'opens'));
  return isWhole ? oneOf([checking({ is: 'errors', not }, words)]) : undefined;
};
