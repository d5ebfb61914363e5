// Typing a value that is only described: a unique one, an invalid one, one of some length, or the right password.
import { LONGEST_MADE_UP, type Recipe } from '../../shared/recipe';
import type { Range } from '../parsing/tokens';
import { dateFormatOf } from '../view/dates';
import { spokenName } from '../view/labels';
import { signInFormOf } from '../view/sign-in';
import type { Node } from '../view/view';
import { statedIn } from './amounts';
import { fieldSpot, refusing, type Claim, type ClaimReader, type Entry, type Scene } from './claim';
import type { CueName } from './cues';
import { AROUND, entry, fieldsFor, madeFor, typing } from './entering';
import { isAsserted, isStatement, typingVerb } from './mood';
import { tokenAt, Words } from './words';

const NOUNS = ['email', 'password', 'username', 'phone', 'personName', 'number', 'text'] as const;
/** The cues that words for a value consist of, as opposed to a value itself. */
export const DESCRIBING_A_VALUE: CueName[] = [
  ...NOUNS,
  'unique',
  'valid',
  'known',
  'wrong',
  'characters',
  'digits',
  'latin',
  'credentials',
  'it',
  'sameBefore',
  'sameAfter',
  'empty',
  'leaveEmpty',
  'today',
  'tomorrow',
  'yesterday',
  'inTwoDays',
  'inThreeDays',
  'twoDaysAgo',
  'days',
  'weeks',
  'months',
  'years',
  'ahead',
  'ago',
];
type Noun = (typeof NOUNS)[number];
const BY_INPUT_TYPE: Record<string, Noun> = { email: 'email', password: 'password', tel: 'phone', number: 'number' };

interface Wish {
  noun?: Noun;
  way: 'unique' | 'valid' | 'known' | 'wrong';
  size?: { length: number; isDigits: boolean };
  isLatin: boolean;
}

/** "300 characters", "a 6-digit code" */
function sizeIn(words: Words): (Wish['size'] & { ranges: Range[] }) | undefined {
  for (const at of words.tokens) {
    const [, length, unit] = /^(\d+)-(char|letter|digit)/.exec(words.keyAt(at)) ?? [];
    if (length) return { length: Number(length), isDigits: unit === 'digit', ranges: [tokenAt(at)] };
  }
  const units = words.all('characters', 'digits');
  const count = statedIn(words).find(({ from, to }) =>
    units.some(
      (unit) =>
        unit.to === from ||
        (unit.from >= to && words.part(to, unit.from).without('unique', 'unit', 'latin').content.length === 0),
    ),
  );
  return (
    count && {
      length: Number(count.text.replaceAll(',', '')),
      isDigits: units.every(({ name }) => name === 'digits'),
      ranges: [count, ...units],
    }
  );
}

/** The finder fits the length and the range to the field. */
function recipeFor(noun: Noun, { way, size }: Wish, language: 'zh' | undefined): Recipe {
  const length = size?.length;
  if (noun === 'password') return { kind: 'password', length };
  if (noun === 'phone' && (way === 'wrong' || (length && length !== 11)))
    return { kind: 'digits', length: length ?? 3 };
  if (noun === 'phone') return { kind: 'phone', language: length ? 'zh' : language };
  if (size?.isDigits) return { kind: 'digits', length };
  if (way === 'wrong' || noun === 'username') return { kind: 'text', length };
  if (noun === 'number') return length ? { kind: 'digits', length } : { kind: 'number', min: 1, max: 999_999 };
  return noun === 'email'
    ? { kind: noun, length }
    : { kind: noun === 'personName' && !length ? 'name' : 'text', length, language };
}

function valueFor(scene: Scene, node: Node, wish: Wish): Entry['value'] {
  const label = spokenName(scene.view, node);
  const ofField =
    BY_INPUT_TYPE[node.inputType ?? ''] ??
    (Words.of(label)
      .all(...NOUNS)
      .at(-1)?.name as Noun | undefined);
  const given = wish.noun === 'text' && !wish.size ? undefined : wish.noun;
  const noun = given ?? (wish.size && ofField !== 'password' && ofField !== 'phone' ? 'text' : ofField);
  // Only the tester knows a valid password or postcode.
  const isKnown = wish.way === 'known' || (wish.way === 'valid' && !/^(?:email|phone|personName)$/.test(noun ?? ''));
  if (isKnown && !wish.size) return noun === 'password' ? 'secret' : 'variable';
  if (node.inputType === 'date') return madeFor(scene, node, { kind: 'date', days: 1, format: dateFormatOf(node) });
  return madeFor(
    scene,
    node,
    recipeFor(noun ?? 'text', wish, /\p{Script=Han}/u.test(label) && !wish.isLatin ? 'zh' : undefined),
  );
}

/** "Log in with valid credentials" fills both fields, and presses the button. */
function signingIn(words: Words, scene: Scene, wish: Wish): Claim | undefined {
  const { view } = scene;
  const password = view.nodes.find(({ inputType, hidden, behind }) => inputType === 'password' && !hidden && !behind);
  const form = password && signInFormOf(view, password);
  const isOfBoth = words.has('credentials') || (words.has('password') && words.has('username', 'email'));
  if (
    !form ||
    !isOfBoth ||
    !words.without(...AROUND, 'credentials', 'signsIn', 'username', 'password', 'email', 'rangeTo').isSpent
  )
    return undefined;
  const way = wish.way === 'valid' ? 'known' : wish.way;
  const fills = [form.user, password].map((node) =>
    entry(scene, { node: node.index }, valueFor(scene, node, { ...wish, way, noun: undefined })),
  );
  const click = { action: { type: 'click', target: fieldSpot(view, { node: form.button.index }) } } as const;
  return { kind: 'steps', ways: [words.has('signsIn') ? [...fills, click] : fills], leftover: [] };
}

export const makingUp: ClaimReader = (all, scene) => {
  const size = sizeIn(all);
  // "Correct the email" is a verb.
  const ways = all
    .all('wrong', 'known', 'unique', 'valid')
    .filter(
      (cue) =>
        !all.isName(cue) && !(cue.name === 'known' && cue.from === all.content[0] && all.keyAt(cue.to) === 'the'),
    );
  const way = (['wrong', 'unique', 'known', 'valid'] as const).find((name) => ways.some((cue) => cue.name === name));
  const words = all.without(...ways, ...(size?.ranges ?? []), 'latin');
  const hasVerb = typingVerb(words, 'types', 'searches', 'signsIn') !== undefined;
  // With no verb, "the phone number is wrong" says what is so.
  const isWish =
    hasVerb ||
    way === 'unique' ||
    (!isStatement(all) && !all.has('shown', 'says') && words.after(ways.at(-1) ?? words.range).content.length > 0) ||
    (size && !isStatement(all));
  if (!(way ?? size) || !isWish || (isAsserted(all) && !hasVerb) || words.has('not')) return undefined;
  // In "type invalid in Name" the word is the value.
  const [first] = ways;
  if (!size && !all.isChinese && all.endsAt(first?.from, 'types') && all.startsAt(first?.to, 'into')) return undefined;
  if (size && !(size.length >= 1 && size.length <= LONGEST_MADE_UP)) return refusing('tooLong');

  // The noun right after "unique" is the value's. It names the field too, where nothing else does.
  const last = [...ways, ...(size?.ranges ?? [])].sort((a, b) => a.from - b.from);
  const noun = words
    .all(...NOUNS)
    .find((cue) => last.some(({ to }) => to <= cue.from && words.part(to, cue.from).content.length === 0));
  const wish: Wish = {
    noun: noun?.name as Noun | undefined,
    way: way ?? 'unique',
    size,
    isLatin: all.mentions('latin'),
  };
  const signIn = way && signingIn(words, scene, wish);
  if (signIn) return signIn;
  const [whole, apart] = [words.without('text'), words.without(noun, 'text')];
  const isOnlyNoun = apart.without(...AROUND).isSpent && apart.without(...AROUND).name === '' && !scene.pointed;
  const tries = isOnlyNoun ? [words, whole, apart] : [words.without(noun), apart, words];
  const fields = tries.map((some) => fieldsFor(scene, some)).find(({ length }) => length > 0) ?? [];
  return typing(scene, words, fields, (node) => valueFor(scene, node, wish));
};
