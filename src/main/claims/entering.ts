// Typing what is not spelled out: a made-up value, a date counted from today, or what the page shows elsewhere.
import { LONGEST_MADE_UP, type Recipe, type Shift } from '../../shared/recipe';
import type { Variable } from '../../shared/recording';
import type { Pick } from '../reader/step';
import { dateFormatOf, takesDates } from '../view/dates';
import { spokenName } from '../view/labels';
import { signInFormOf } from '../view/sign-in';
import { thingsOf } from '../view/things';
import { isForSearching } from '../view/traits';
import type { Node } from '../view/view';
import { shiftIn, statedIn } from './amounts';
import { oneOf, refusing, spot, type Claim, type ClaimReader, type Draft, type Entry, type Scene } from './claim';
import type { CueName } from './cues';
import { newVariable, partFor, remembering } from './run-values';
import { captionedValues, fieldsNamed } from './subjects';
import { Words } from './words';

const NOUNS = ['email', 'password', 'username', 'phone', 'personName', 'number', 'text'] as const;
type Noun = (typeof NOUNS)[number];
const BY_INPUT_TYPE: Record<string, Noun> = { email: 'email', password: 'password', tel: 'phone', number: 'number' };
const AROUND: CueName[] = ['types', 'searches', 'paste', 'orders', 'into', 'by'];

function entry({ view }: Scene, field: Pick, value: Entry['value'], searches?: boolean): Draft {
  const node = view.nodes[field.node];
  const target = spot(field, 'type', node ? spokenName(view, node) : '');
  return {
    action: { type: 'fill', target, value: typeof value === 'string' ? '…' : [partFor(value)] },
    entry: { field, value, searches },
  };
}

/** The fields that the words name. The noun of the value names its field where nothing else does. */
function fieldsFor(scene: Scene, words: Words, ...nouns: Parameters<Words['without']>): Pick[] {
  const bare = words.without(...AROUND);
  const named = bare.without(...nouns);
  const boxes = thingsOf(scene.view).all.filter((thing) => isForSearching(thing) && !thing.node.hidden);
  if (words.has('searches') && named.name === '' && boxes.length > 0)
    return boxes.map(({ node }) => ({ node: node.index }));
  const isGeneral = (at: number): boolean => bare.all('text').some(({ from, to }) => from <= at && at < to);
  const tries =
    named.leftover.length === 0 && !scene.pointed && !bare.content.every(isGeneral)
      ? [bare.without('text'), named]
      : [named, bare.without('text')];
  return (
    tries
      .map((some, at) => (at > 0 && some.name === '' ? [] : fieldsNamed(scene, some)))
      .find(({ length }) => length > 0) ?? []
  );
}

function typing(
  scene: Scene,
  words: Words,
  fields: Pick[],
  valueFor: (node: Node) => Entry['value'],
): Claim | undefined {
  const nodes = fields.flatMap(({ node }) => scene.view.nodes[node] ?? []);
  const [first] = nodes;
  if (!first) return undefined;
  if (nodes.every(({ control, readOnly }) => control !== 'field' || readOnly))
    return refusing('cannotType', spokenName(scene.view, first));
  return oneOf(
    fields.flatMap((field, at) => (nodes[at] ? entry(scene, field, valueFor(nodes[at]), words.has('searches')) : [])),
  );
}

const madeFor = (scene: Scene, node: Node, recipe: Recipe): Variable =>
  newVariable(scene, spokenName(scene.view, node) || recipe.kind, recipe);

const dateRecipe = (node: Node, shift: Shift): Recipe => ({ kind: 'date', ...shift, format: dateFormatOf(node) });

/** The finder fits the length and the range to the field. */
function recipeFor(noun: Noun, isWrong: boolean, length: number | undefined, language: 'zh' | undefined): Recipe {
  if (noun === 'password') return { kind: 'password', length };
  if (isWrong && noun === 'phone') return { kind: 'digits', length: length ?? 3 };
  if (isWrong || noun === 'username') return { kind: 'text', length: length ?? 10 };
  if (noun === 'number') return length ? { kind: 'digits', length } : { kind: 'number', min: 1, max: 999_999 };
  if (noun === 'email') return { kind: noun, length };
  if (noun === 'phone' && length && length !== 11) return { kind: 'digits', length };
  return { kind: noun === 'personName' ? (length ? 'text' : 'name') : noun, length, language };
}

export const makingUp: ClaimReader = (all, scene) => {
  const { view } = scene;
  const unit = all.all('characters', 'digits').at(-1);
  const count = unit && statedIn(all).find(({ to }) => to === unit.from || to === unit.from - 1);
  const dashed = all.tokens.flatMap((from) => {
    const [, size, what] = /^(\d+)-(char|letter|digit)/.exec(all.sentence.tokens[from]?.key ?? '') ?? [];
    return size ? { from, to: from + 1, text: size, isDigits: what === 'digit' } : [];
  })[0];
  const length = (count ?? dashed) && Number((count ?? dashed)?.text.replaceAll(',', ''));
  const ways = all.all('unique', 'valid', 'known', 'wrong').filter((cue) => !all.isNameAt(cue));
  const isStated = all.has('asserts', 'waits') && !all.has('types');
  if (
    (ways.length === 0 && !length) ||
    isStated ||
    all.has('not') ||
    (!all.has('types', 'searches', 'signsIn') && !all.has('unique') && all.isStatement)
  )
    return undefined;
  const words = all.without(...ways, dashed, ...(count ? [count, unit] : []));
  const is = (name: CueName): boolean => ways.some((cue) => cue.name === name);
  const asks = (noun: Noun | undefined): boolean =>
    !is('wrong') && !is('unique') && (is('known') || (is('valid') && /^(?:password|username)$/.test(noun ?? '')));

  if (words.has('credentials') || words.has('signsIn'))
    return signingIn(words, scene, is('wrong'), ways.length > 0 && !is('unique'));
  // The noun next to "unique" is the value's. Any other is a part of the field's name.
  const anchor = ways.at(-1) ?? unit ?? dashed;
  const nouns = words
    .all(...NOUNS)
    .sort((a, b) => Math.abs(a.from - (anchor?.to ?? 0)) - Math.abs(b.from - (anchor?.to ?? 0)));
  const said = nouns.find(({ from }) => from >= (ways[0]?.to ?? 0) && from - (anchor?.to ?? 0) < 3);
  if (
    statedIn(words.without('filler')).length > 0 ||
    (words.quote && !words.isNameAt(words.quote)) ||
    (!said && !length && !is('unique') && nouns.length === 0 && !words.has('types'))
  )
    return undefined;
  const isBare =
    !said && !length && !/^(?:an?|some|the)$/.test(all.sentence.tokens[(ways[0]?.from ?? 0) - 1]?.key ?? '');
  // In "type invalid in Name" the word is the value.
  if (
    isBare &&
    !all.isChinese &&
    all.all('into').some(({ from }) => from === anchor?.to) &&
    all.all('types').some(({ to }) => to === ways[0]?.from)
  )
    return undefined;
  if (length !== undefined && !(length >= 1 && length <= LONGEST_MADE_UP)) return refusing('tooLong');
  return typing(scene, words, fieldsFor(scene, words, said), (node) => {
    const label = spokenName(view, node);
    const ofField =
      BY_INPUT_TYPE[node.inputType ?? ''] ??
      (Words.of(NO_NAMES(view), label, 0)
        .all(...NOUNS)
        .at(-1)?.name as Noun | undefined);
    const isDigits =
      dashed?.isDigits ?? (count && unit?.name === 'digits' && ofField !== 'password' && said?.name !== 'password');
    const given = said?.name === 'text' && !length ? undefined : (said?.name as Noun | undefined);
    const noun = isDigits ? 'number' : (given ?? (length && ofField !== 'password' ? 'text' : ofField) ?? 'text');
    if (asks(noun)) return noun === 'password' ? 'secret' : 'variable';
    if (node.inputType === 'date') return madeFor(scene, node, dateRecipe(node, { days: 1 }));
    const isChinese = /\p{Script=Han}/u.test(label) && !all.mentions('latin');
    return madeFor(scene, node, recipeFor(noun, is('wrong'), length, isChinese ? 'zh' : undefined));
  });
};

const NO_NAMES = (view: Scene['view']): Scene['view'] => ({ ...view, nodes: [] });

/** "Log in with valid credentials" asks for both, and presses the button. */
function signingIn(words: Words, scene: Scene, isWrong: boolean, isMeant: boolean): Claim | undefined {
  const { view } = scene;
  const password = view.nodes.find(({ inputType, hidden, behind }) => inputType === 'password' && !hidden && !behind);
  const form = password && signInFormOf(view, password);
  const { leftover } = words.without(
    ...AROUND,
    'credentials',
    'signsIn',
    'username',
    'password',
    'email',
    'valid',
    'known',
  );
  if (!form || !isMeant || leftover.length > 0 || (isWrong && !words.has('credentials'))) return undefined;
  const { user, button } = form;
  const made = (node: Node, recipe: Recipe): Variable => madeFor(scene, node, recipe);
  const steps = [
    entry(
      scene,
      { node: user.index },
      isWrong ? made(user, { kind: user.inputType === 'email' ? 'email' : 'text' }) : 'variable',
    ),
    entry(scene, { node: password.index }, isWrong ? made(password, { kind: 'password' }) : 'secret'),
  ];
  const click: Draft = {
    action: { type: 'click', target: spot({ node: button.index }, 'type', spokenName(view, button)) },
  };
  return { kind: 'steps', ways: [words.has('signsIn') ? [...steps, click] : steps], leftover: [] };
}

export const dating: ClaimReader = (words, scene) => {
  const found = shiftIn(words);
  if (!found || (words.has('asserts', 'waits') && !words.has('types')) || words.has('not')) return undefined;
  const { view } = scene;
  const dated = thingsOf(view).all.filter(
    ({ node }) => !node.hidden && !node.behind && node.control === 'field' && takesDates(node),
  );
  const named = found.rest.without(...AROUND);
  const picks = fieldsFor(scene, found.rest).filter(({ node }) => dated.some((thing) => thing.node.index === node));
  const fields =
    picks.length === 0 && named.name === '' && words.has('types') && !words.isNameAt(found.range)
      ? dated.map(({ node }) => ({ node: node.index }))
      : picks;
  if (named.name === '' && words.isNameAt(found.range)) return undefined;
  return typing(scene, words, fields, (node) => madeFor(scene, node, dateRecipe(node, found.shift)));
};

export const emptying: ClaimReader = (words, scene) => {
  const cue = words.first('leaveEmpty');
  if (!cue || words.has('asserts') || (!words.isChinese && !words.has('empty'))) return undefined;
  const { view } = scene;
  const fields = fieldsNamed(scene, words.without(cue, 'empty', 'orders')).flatMap((pick) => {
    const node = view.nodes[pick.node];
    return node?.control === 'field' ? spot(pick, 'type', spokenName(view, node)) : [];
  });
  return fields.length > 0 ? oneOf(fields.map((target) => ({ action: { type: 'clear', target } }))) : undefined;
};

/** "Type the booking code into Find booking", and "paste it" after a copy. */
export const carrying: ClaimReader = (words, scene) => {
  const verb = words.first('paste') ?? words.first('searches', 'types');
  if (!verb || words.has('asserts', 'not') || (words.quote && !words.isNameAt(words.quote))) return undefined;
  const { view, steps, variables } = scene;
  const last = steps.findLast(({ action }) => action.type !== 'click' || verb.name === 'paste')?.action;
  const lastKept = variables.find(({ name }) => last?.type === 'remember' && name === last.name);
  const isIt =
    words.all('it').some(({ from, to }) => from === verb.to || (words.isChinese && to <= verb.from)) &&
    !words.has('sameBefore');
  const bare = words.without(verb, 'copy');
  if (verb.name === 'paste' || (isIt && lastKept)) {
    const fields =
      bare.without('into', 'orders').naming([0], () => []).length === 0 ? fieldsFor(scene, bare, 'it') : [];
    if (fields.length > 0 && lastKept) return typing(scene, words, fields, () => lastKept);
    const keys = 'ControlOrMeta+v';
    if (fields.length > 0)
      return oneOf(
        fields.map((pick) => ({
          action: {
            type: 'press',
            keys,
            target:
              entry(scene, pick, 'variable').action.type === 'fill'
                ? spot(pick, 'type', spokenName(view, view.nodes[pick.node] as Node))
                : undefined,
          },
        })),
      );
  }

  // The value's words lie on one side of the verb or of a word such as "into", and the field's on the other.
  const cuts = [verb, ...words.all('into')];
  const sides = cuts.flatMap(({ from, to }) => {
    const [before, after] = [bare.part(words.range.from, from), bare.part(to)];
    return [
      [before, after],
      [after, before],
    ] as const;
  });
  for (const [ofValue, ofField] of sides) {
    const pointsBack = ofValue.has('sameBefore', 'sameAfter');
    const name = ofValue.without('sameBefore', 'sameAfter', 'orders', 'into');
    const isDefinite =
      pointsBack || words.isChinese || ofValue.tokens.some((at) => words.sentence.tokens[at]?.key === 'the');
    const isWhole =
      name.content.length > 0 &&
      (pointsBack ||
        words.isNameAt({ from: name.content[0] ?? 0, to: (name.content.at(-1) ?? 0) + 1 }) ||
        !words.isChinese);
    const hasField = ofField.without(...AROUND).name !== '' || verb.name === 'searches';
    if (!isDefinite || !isWhole || !hasField) continue;
    const [shown, ...others] = captionedValues(view, name, false).filter(
      ({ text, node }) => text !== '' && text.length < 80 && !node.control && node.area !== 'heading',
    );
    const fields =
      shown && others.length === 0
        ? fieldsFor(scene, verb.name === 'searches' ? words.without(ofValue.range) : ofField)
        : [];
    const [field] = fields;
    if (shown && field && fields.length === 1 && view.nodes[field.node]?.control === 'field') {
      const first = remembering(scene, shown);
      const variable: Variable = {
        name: first.action.type === 'remember' ? first.action.name : '',
        description: shown.label,
        perRun: 'remembered',
      };
      return { kind: 'steps', ways: [[first, entry(scene, field, variable, verb.name === 'searches')]], leftover: [] };
    }
  }
  return undefined;
};

/** A value that is pointed back to, though nothing of that name was remembered, must not be taken as its own words. */
export const dangling: ClaimReader = (words) => {
  const cue = words.first('seenEarlier');
  const isValue = words.has('types', 'searches', 'contains') || words.has('asserts');
  return cue && isValue && !words.quote ? refusing('notRemembered', words.said(cue)) : undefined;
};
