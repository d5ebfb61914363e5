// Claims about a number or a date: against a limit, another value, the sum of a column, or its own earlier value.
import type { Operand } from '../../shared/conditions/comparisons';
import { contains } from '../view/view';
import { checking, oneOf, refusing, type Claim, type ClaimReader, type Draft, type Scene } from './claim';
import {
  collectionsIn,
  collectionsNamed,
  footLabelOf,
  isDate,
  keysNamed,
  keysOf,
  sourceOfKey,
  type Key,
} from './collections';
import { earlierValueOf } from './earlier';
import { isAsserted, isClick, isOrder, isStatement, isTold } from './mood';
import { relationIn, type Related } from './relations';
import { partFor } from './run-values';
import { valuesNamed, type Subject } from './subjects';
import { tokenAt, type Words } from './words';

const LONGEST_AMOUNT = 40;

const isAmount = ({ text }: Pick<Subject, 'text'>): boolean =>
  /\d/.test(text) && text.length <= LONGEST_AMOUNT && !text.includes('\n');

function comparison(
  words: Words,
  { source, text }: Subject,
  { relation, not }: Pick<Related, 'relation' | 'not'>,
  than: Operand,
  upTo?: Operand,
): Draft {
  const count = than.from === 'text' && !than.plus && !upTo && !not ? Number(than.text) : Number.NaN;
  const limit = count + Number(relation === 'moreThan') - Number(relation === 'lessThan');
  if (source.of === 'count' && Number.isInteger(limit) && limit >= 0) {
    const compare =
      relation === 'equalTo' ? 'exactly' : relation === 'atLeast' || relation === 'moreThan' ? 'atLeast' : 'atMost';
    return checking({ is: 'count', target: source.target, count: limit, compare }, words);
  }
  return checking(
    { is: 'compare', source, as: isDate(text) ? 'date' : 'number', relation, than, upTo, not: not || undefined },
    words,
  );
}

/** The column that the words name. "The lines" are the last column of money. */
function summedIn(scene: Scene, words: Words): { keys: Key[]; called?: string; leftover: string[] } {
  const hasAmounts = ({ texts }: Key): boolean => texts.some((text) => isAmount({ text }) && !isDate(text));
  const { found, rest, called } = keysNamed(scene, words, hasAmounts);
  const { found: lists, rest: left } = collectionsNamed(scene, rest.without('every'), collectionsIn(scene.view));
  const ofMoney = lists.flatMap(
    (list) => keysOf(scene.view, list).findLast(({ texts }) => texts.some((text) => /\p{Sc}/u.test(text))) ?? [],
  );
  return { keys: found.length > 0 ? found : ofMoney, called, leftover: left.leftover };
}

export const summing: ClaimReader = (words, scene) => {
  const cue =
    words.first('sum') ??
    (words.has('equals') && words.has('row') && !words.has('howMany') ? words.first('equals') : undefined);
  if (!cue || isClick(words) || words.has('not', 'lessThan', 'moreThan')) return undefined;
  const bare = words.without('sum', 'equals', 'than', 'orders', 'it');
  // Either side may name the column, so the page decides.
  const readings = [...words.all('equals', 'than', 'is', 'asserts'), cue].flatMap((split) =>
    [
      [bare.after(split), bare.before(split)],
      [bare.before(split), bare.after(split)],
    ].flatMap(([ofColumn = bare, ofTotal = bare]) => {
      const { keys, called, leftover } = summedIn(scene, ofColumn);
      const totals =
        ofTotal.name === '' ? [] : valuesNamed(scene, ofTotal, (one) => isAmount(one) && one.source.of !== 'count');
      const drafts = keys.flatMap((key) => {
        const isInColumn = ({ node }: Subject): boolean => key.parts.some((part) => contains(part, node));
        const under = totals.filter(
          ({ node }) =>
            node.box.x < key.node.box.x + key.node.box.width && key.node.box.x < node.box.x + node.box.width,
        );
        return (totals.length > 1 && under.length === 1 ? under : totals)
          .filter((total) => !isInColumn(total))
          .map((total) =>
            comparison(
              words,
              total,
              { relation: 'equalTo' },
              { from: 'sum', source: sourceOfKey(key, called), except: footLabelOf(scene.view, total.node) },
            ),
          );
      });
      return drafts.length > 0
        ? { drafts, leftover, doubt: 2 * leftover.length + drafts.length + Number(called === undefined) }
        : [];
    }),
  );
  const [best] = readings.sort((a, b) => a.doubt - b.doubt);
  if (best) return oneOf(best.drafts, best.leftover);
  return isAsserted(words) && cue.name === 'sum' ? { kind: 'missing', lookedFor: bare.name } : undefined;
};

function changed(words: Words, scene: Scene, subjects: Subject[], related: Related): Claim | undefined {
  const { plus, rest, not, relation } = related;
  const drafts = subjects.flatMap((subject): Draft[] => {
    const earlier = earlierValueOf(scene, subject, rest, plus !== undefined || not === true || relation !== 'equalTo');
    if (!earlier) return [];
    return [
      {
        ...comparison(words, subject, related, { from: 'text', text: [partFor(earlier.variable)], plus }),
        recalled: earlier.recalled,
      },
    ];
  });
  // "The quantity is increased by 3" is a step of a test case where nothing has changed it.
  const hasMoved = drafts.some(
    ({ recalled }) => !recalled || subjects.every(({ text }) => text !== recalled.variable.sample),
  );
  if (
    !hasMoved &&
    !isAsserted(words) &&
    !isTold(words) &&
    !words.has('before', 'unchanged') &&
    subjects.some(({ node }) => node.control)
  )
    return undefined;
  return drafts.length > 0 ? oneOf(drafts) : refusing('noEarlierValue', subjects[0]?.label);
}

export const comparing: ClaimReader = (words, scene) => {
  const related = relationIn(words);
  const opensWithName = words.startsAt(words.content[0], 'row', 'list') || words.isName(tokenAt(words.content[0] ?? 0));
  if (!related || isClick(words) || (isOrder(words) && !opensWithName)) return undefined;
  const { against, plus, rest, relation } = related;
  const isPlain = relation === 'equalTo' && !plus && against !== 'before';
  const wantsDate = typeof against === 'object' && 'isDate' in against && against.isDate;
  // That a value is what it is said to be is for the fitted reader, unless that is counted from today.
  if (isPlain && 'operand' in against && against.operand.from === 'text' && words.quotes.length === 0) return undefined;
  // "Quantity plus 2" is an order, and "one more row" is not.
  const isSaid = isStatement(words) || words.has('before', 'than') || words.mentions('trend');
  const subjects = valuesNamed(scene, rest, (one) => (wantsDate ? isDate(one.text) : isAmount(one))).filter(
    ({ source }) => against !== 'before' || isSaid || source.of === 'count',
  );
  const missing = (some: Words): Claim | undefined =>
    (isAsserted(words) || (isTold(words) && plus !== undefined)) && !isPlain
      ? { kind: 'missing', lookedFor: some.name }
      : undefined;
  if (subjects.length === 0)
    return (against === 'before' ? words.has('before') || plus : 'operand' in against) ? missing(rest) : undefined;
  if (against === 'before') return changed(words, scene, subjects, related);
  if ('operand' in against) {
    const { operand, upTo } = against;
    return oneOf(
      subjects.map((subject) =>
        comparison(words, subject, related, operand.from === 'text' ? { ...operand, plus } : operand, upTo),
      ),
    );
  }
  const drafts = subjects.flatMap((subject) =>
    valuesNamed(
      scene,
      against.named,
      (other) => isAmount(other) && other.node !== subject.node && isDate(other.text) === isDate(subject.text),
    ).map(({ source }) => comparison(words, subject, related, { from: 'page', source, plus })),
  );
  return drafts.length > 0 ? oneOf(drafts) : words.has('within', 'shown') ? undefined : missing(against.named);
};
