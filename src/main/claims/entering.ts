// Typing what is not spelled out: a date counted from today, nothing at all, or what the page shows elsewhere.
import type { Recipe } from '../../shared/recipe';
import type { Variable } from '../../shared/recording';
import type { Pick } from '../reader/step';
import { dateFormatOf, takesDates } from '../view/dates';
import { spokenName } from '../view/labels';
import { thingsOf } from '../view/things';
import { isForSearching } from '../view/traits';
import type { Node } from '../view/view';
import { shiftIn } from './amounts';
import { fieldSpot, oneOf, refusing, type Claim, type ClaimReader, type Draft, type Entry, type Scene } from './claim';
import type { CueName } from './cues';
import { isAsserted, typingVerb } from './mood';
import { remembering } from './remembering';
import { newVariable, partFor } from './run-values';
import { fieldsNamed, shownAs } from './subjects';
import type { Words } from './words';

/** The words around a value and its field. */
export const AROUND: CueName[] = ['types', 'searches', 'paste', 'orders', 'into'];

export function entry({ view }: Scene, field: Pick, value: Entry['value'], searches?: boolean): Draft {
  const action = {
    type: 'fill',
    target: fieldSpot(view, field),
    value: typeof value === 'string' ? '…' : [partFor(value)],
  } as const;
  return { action, entry: { field, value, searches } };
}

/** The fields that the words name. A search that names none goes into the search box. */
export function fieldsFor(scene: Scene, words: Words): Pick[] {
  const named = words.without(...AROUND);
  const boxes = thingsOf(scene.view).all.filter((thing) => isForSearching(thing) && !thing.node.hidden);
  return words.has('searches') && named.isSpent && boxes.length > 0
    ? boxes.map(({ node }) => ({ node: node.index }))
    : fieldsNamed(scene, named);
}

export function typing(
  scene: Scene,
  words: Words,
  fields: Pick[],
  valueFor: (node: Node) => Entry['value'],
): Claim | undefined {
  const drafts = fields.flatMap((field) => {
    const node = scene.view.nodes[field.node];
    return node?.control === 'field' && !node.readOnly
      ? entry(scene, field, valueFor(node), words.has('searches'))
      : [];
  });
  const first = scene.view.nodes[fields[0]?.node ?? -1];
  return drafts.length > 0 ? oneOf(drafts) : first && refusing('cannotType', spokenName(scene.view, first));
}

export const madeFor = (scene: Scene, node: Node, recipe: Recipe): Variable =>
  newVariable(scene, spokenName(scene.view, node) || recipe.kind, recipe);

export const dating: ClaimReader = (words, scene) => {
  const found = shiftIn(words);
  if (!found || isAsserted(words) || words.has('not')) return undefined;
  const dated = thingsOf(scene.view).all.filter(
    ({ node }) => !node.hidden && !node.behind && node.control === 'field' && takesDates(node),
  );
  const all = dated.map(({ node }) => ({ node: node.index }));
  const picks = fieldsFor(scene, found.rest).filter((pick) => all.some(({ node }) => node === pick.node));
  const isUnnamed = found.rest.without(...AROUND).name === '';
  // A button called "Today" is for clicking.
  if (isUnnamed && (words.isName(found.range) || !words.has('types'))) return undefined;
  return typing(scene, words, picks.length === 0 && isUnnamed ? all : picks, (node) =>
    madeFor(scene, node, { kind: 'date', ...found.shift, format: dateFormatOf(node) }),
  );
};

export const emptying: ClaimReader = (words, scene) => {
  const cue = words.first('leaveEmpty');
  const rest = words.without(cue, 'empty', 'orders');
  if (
    !cue ||
    isAsserted(words) ||
    !(words.isChinese || words.has('empty')) ||
    (rest.isSpent && rest.name !== '' && !rest.has('it'))
  )
    return undefined;
  const fields = fieldsNamed(scene, rest).filter(({ node }) => scene.view.nodes[node]?.control === 'field');
  return fields.length > 0
    ? oneOf(fields.map((pick) => ({ action: { type: 'clear', target: fieldSpot(scene.view, pick) } })))
    : undefined;
};

/** After a step that remembers, "it" is that value. Otherwise a paste takes what the page has put on the clipboard. */
export const pasting: ClaimReader = (words, scene) => {
  const verb = typingVerb(words, 'paste') ?? typingVerb(words, 'searches', 'types');
  const last = scene.steps.findLast(
    ({ action }) =>
      action.type === 'remember' ||
      (action.type === 'click'
        ? /copy/i.test(JSON.stringify(action.target.fingerprint ?? ''))
        : action.type === 'press' && /\+[cx]$/.test(action.keys)),
  )?.action;
  const kept = scene.variables.find(({ name }) => last?.type === 'remember' && name === last.name);
  const isIt =
    verb &&
    words
      .all('it')
      .some(({ from, to }) => from === verb.to || (words.isChinese && to <= verb.from && words.has('orders')));
  if (!verb || isAsserted(words) || words.has('not') || (verb.name !== 'paste' && !(isIt && kept))) return undefined;
  const fields = fieldsFor(scene, words.without('it'));
  if (kept) return typing(scene, words, fields, () => kept);
  return fields.length > 0
    ? oneOf(
        fields.map((pick) => ({
          action: { type: 'press', keys: 'ControlOrMeta+v', target: fieldSpot(scene.view, pick) },
        })),
      )
    : undefined;
};

/** "Type the booking code into Find booking" takes the code that the page shows in each run. */
export const carrying: ClaimReader = (words, scene) => {
  const verb = typingVerb(words, 'paste', 'searches', 'types', 'copy');
  if (!verb || isAsserted(words) || words.has('not') || words.quotes.some((quote) => !words.isName(quote)))
    return undefined;
  const bare = words.without('copy', 'joiner');
  // The value's words lie on one side of the verb or of a word such as "into", and the field's on the other.
  for (const cut of [verb, ...words.all('into')])
    for (const [ofValue = bare, ofField = bare] of [
      [bare.before(cut), bare.after(cut)],
      [bare.after(cut), bare.before(cut)],
    ]) {
      const name = ofValue.without('sameBefore', 'sameAfter', ...AROUND);
      const isDefinite =
        ofValue.has('sameBefore', 'sameAfter') ||
        words.isChinese ||
        ofValue.tokens.some((at) => words.keyAt(at) === 'the');
      const isPlaced = ofField.without(...AROUND).name !== '' || verb.name === 'searches';
      const shown = isDefinite && isPlaced && name.quotes.length === 0 ? shownAs(scene.view, name) : undefined;
      const [field, other] = shown
        ? fieldsFor(
            scene,
            bare.without(...name.content.map((from) => ({ from, to: from + 1 })), 'sameBefore', 'sameAfter'),
          )
        : [];
      if (!shown || !field || other || scene.view.nodes[field.node]?.control !== 'field') continue;
      const first = remembering(scene, shown.source, shown.label);
      const variable: Variable = { name: first.name, description: shown.label, perRun: 'remembered' };
      return { kind: 'steps', ways: [[first, entry(scene, field, variable, verb.name === 'searches')]], leftover: [] };
    }
  return undefined;
};
