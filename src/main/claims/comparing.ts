// Claims about a number or a date: against a limit, another value, the sum of a column, or its own earlier value.
import { amountIn, momentIn } from '../../runtime';
import type { Operand } from '../../shared/conditions/comparisons';
import type { Variable } from '../../shared/recording';
import { showText } from '../../shared/text';
import { closestArea } from '../view/view';
import { checking, oneOf, refusing, type ClaimReader, type Draft, type Scene } from './claim';
import { collectionsNamed, keysNamed, sourceOfKey } from './collections';
import { relationIn, type Related } from './relations';
import { newVariable, partFor } from './run-values';
import { valuesNamed, type Subject } from './subjects';
import type { Words } from './words';

export const isDate = (text: string): boolean => momentIn(text, 'en') > 1;
const hasAmount = ({ text }: Subject): boolean => /\d/.test(text);
const labelOf = ({ source }: Pick<Subject, 'source'>): string =>
  'target' in source ? showText(source.target.label) : '';

function comparison(
  { source, text }: Subject,
  { relation, not }: Pick<Related, 'relation' | 'not'>,
  than: Operand,
  words: Words,
  upTo?: Operand,
): Draft {
  const count = than.from === 'text' && !than.plus && !upTo && !not ? Number(than.text) : Number.NaN;
  if (source.of === 'count' && Number.isInteger(count)) {
    const compare = relation === 'equalTo' ? 'exactly' : /^(?:atLeast|moreThan)$/.test(relation) ? 'atLeast' : 'atMost';
    const limit = count + Number(relation === 'moreThan') - Number(relation === 'lessThan');
    if (limit >= 0) return checking({ is: 'count', target: source.target, count: limit, compare }, words);
  }
  return checking(
    { is: 'compare', source, as: isDate(text) ? 'date' : 'number', relation, than, upTo, not: not || undefined },
    words,
  );
}

/** The variable in which this very value was remembered last. */
function rememberedAs({ steps, variables }: Scene, subject: Subject, words: Words): Variable | undefined {
  const earlier = steps
    .flatMap(({ action }) =>
      action.type === 'remember' && (action.source.of === 'count') === (subject.source.of === 'count') ? action : [],
    )
    .reverse();
  const same =
    earlier.find((action) => labelOf(action) === labelOf(subject)) ??
    words.naming(earlier, (action) => [labelOf(action)])[0]?.item;
  return variables.find(({ name }) => name === same?.name);
}

/** The value as it was before the action that changed it, where the same locator can be trusted to find it there. */
function recalled(scene: Scene, subject: Subject, words: Words, mustDiffer: boolean): Draft['recalled'] {
  const isSamePage = (url: string): boolean => url.split('?')[0] === scene.view.url.split('?')[0];
  const seen = scene.earlier.flatMap(({ view, after }) => {
    const [then] = valuesNamed(
      { ...scene, view, pointed: undefined },
      words,
      (other) =>
        other.source.of === subject.source.of &&
        other.node.shape === subject.node.shape &&
        labelOf(other) === labelOf(subject),
    );
    const isAtHome = isSamePage(view.url) || closestArea(subject.node, 'header', 'nav');
    return then && isAtHome ? { after, text: then.text, isBehind: then.node.behind } : [];
  });
  // An open dialog may hide the rest of the page from a locator.
  const usable = seen.some(({ isBehind }) => !isBehind) ? seen.filter(({ isBehind }) => !isBehind) : seen;
  const [last] = scene.earlier;
  const wasEmpty =
    subject.source.of === 'count' && last && isSamePage(last.view.url) ? { after: last.after, text: '0' } : undefined;
  const then = (mustDiffer ? usable.find(({ text }) => text !== subject.text) : undefined) ?? usable[0] ?? wasEmpty;
  if (!then) return undefined;
  const variable = {
    ...newVariable(scene, `${subject.label || 'count'} before`, 'remembered'),
    description: labelOf(subject),
    sample: then.text,
  };
  return { after: then.after, variable, action: { type: 'remember', name: variable.name, source: subject.source } };
}

const sum: ClaimReader = (words, scene) => {
  const cue = words.first('sum');
  if (!cue || !(words.isStatement || words.has('equals') || cue.from > words.range.from) || words.has('not'))
    return undefined;
  const split =
    words
      .all('equals', 'than', 'is')
      .find(
        (one) =>
          one.from > words.range.from + Number(words.has('asserts')) &&
          words.part(words.range.from, one.from).content.length > 0,
      ) ?? cue;
  const bare = words.without(cue, 'equals', 'than', 'every');
  const sides = [bare.part(split.to), bare.part(words.range.from, split.from)];
  // Whichever side has the word for a sum names the column. "The prices add up to" has it in the middle.
  const orders = (
    split === cue ? words.isChinese || /^(?:add|sum(?:s|med))/.test(words.said(cue)) : cue.from < split.from
  )
    ? [sides.toReversed(), sides]
    : [sides, sides.toReversed()];
  for (const [ofColumn = bare, ofTotal = bare] of orders) {
    const { found, rest, called } = keysNamed(scene, ofColumn, ({ texts }) => texts.some((text) => /\d/.test(text)));
    const totals = found.length > 0 ? valuesNamed(scene, ofTotal, hasAmount) : [];
    const drafts = totals.flatMap((total) =>
      found.map((key) =>
        comparison(total, { relation: 'equalTo' }, { from: 'sum', source: sourceOfKey(key, called) }, words),
      ),
    );
    if (drafts.length > 0) return oneOf(drafts, collectionsNamed(scene, rest).rest.leftover);
  }
  return words.has('equals') || words.mentions('asserts') ? { kind: 'missing', lookedFor: bare.name } : undefined;
};

export const comparing: ClaimReader = (words, scene) => {
  const summed = sum(words, scene);
  const related = summed ? undefined : relationIn(words);
  if (!related) return summed;
  const { against, plus, rest } = related;
  const isOfRows =
    rest.has('list', 'row') && against === 'before' && words.content[0] !== words.first('rose', 'fell')?.from;
  const isPlain = related.relation === 'equalTo' && !plus && against !== 'before';
  const hasVerb = words.has(
    'rose',
    'fell',
    'than',
    'before',
    'lessThan',
    'moreThan',
    'equals',
    'between',
    'atLeast',
    'atMost',
  );
  if (!words.isStatement && !isOfRows && !(hasVerb && !words.has('orders') && !words.isOrder)) return undefined;

  const wantsDate = typeof against === 'object' && 'isDate' in against && against.isDate;
  const subjects = valuesNamed(scene, rest, (one) => (wantsDate ? isDate(one.text) : hasAmount(one)));
  if (subjects.length === 0) {
    const isSurelyOne =
      words.mentions('asserts') &&
      !isPlain &&
      (against === 'before' ? words.has('before') || plus : 'operand' in against);
    return isSurelyOne ? { kind: 'missing', lookedFor: rest.name } : undefined;
  }
  if (against === 'before') {
    const drafts = subjects.flatMap((subject): Draft[] => {
      const known = rememberedAs(scene, subject, rest);
      const earlier = known
        ? undefined
        : recalled(scene, subject, rest, Boolean(plus ?? related.not ?? related.relation !== 'equalTo'));
      const variable = known ?? earlier?.variable;
      return variable
        ? [
            {
              ...comparison(subject, related, { from: 'text', text: [partFor(variable)], plus }, words),
              recalled: earlier,
            },
          ]
        : [];
    });
    return drafts.length > 0 ? oneOf(drafts) : refusing('noEarlierValue', subjects[0]?.label);
  }
  if ('operand' in against) {
    const { operand, upTo } = against;
    // That a text is a number or a date as it is written is for the fitted reader.
    if (
      isPlain &&
      operand.from === 'text' &&
      !against.isDate &&
      !related.not &&
      subjects.every(({ text }) => amountIn(text, 'en') === Number(operand.text))
    )
      return undefined;
    return oneOf(
      subjects.map((subject) =>
        comparison(subject, related, operand.from === 'text' ? { ...operand, plus } : operand, words, upTo),
      ),
    );
  }
  const drafts = subjects.flatMap((subject) =>
    valuesNamed(scene, against.named, (other) => hasAmount(other) && other.node !== subject.node).map(({ source }) =>
      comparison(subject, related, { from: 'page', source, plus }, words),
    ),
  );
  if (drafts.length > 0) return oneOf(drafts);
  return isPlain || !words.mentions('asserts') || words.isNameAt(words.first('lessThan', 'moreThan') ?? words.range)
    ? undefined
    : { kind: 'missing', lookedFor: against.named.name };
};
