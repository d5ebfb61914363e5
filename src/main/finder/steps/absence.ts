// A check that a text is not there holds for every text that is misspelt.
import { describeAction } from '../../../languages/describe';
import { slipsBetween } from '../../../languages/vocabulary/likeness';
import { textPattern } from '../../../runtime';
import type { ActionOf } from '../../../shared/action';
import type { Condition } from '../../../shared/condition';
import { valueOf } from '../../../shared/step-parts';
import { mapTarget } from '../../../shared/target';
import { showText } from '../../../shared/text';
import { shows } from '../../reader/facts';
import { unitOf } from '../../view/structure';
import { squashed } from '../../view/view';
import { acting, type ObservedPage, type Resolution } from '../resolution';

const MOST_READINGS = 3;
const LONGEST_TEXT = 200;

/** The text that a condition says is not there. */
function absentText(condition: Condition): string | undefined {
  const isDenied = 'not' in condition ? condition.not : 'which' in condition && condition.which === 'none';
  if (!isDenied || /^(?:url|title|download)$/.test(condition.is)) return undefined;
  const [link] = condition.is === 'visible' && !condition.target.fingerprint ? condition.target.chain : [];
  const text = 'text' in condition ? condition.text : link && 'name' in link ? link.name : undefined;
  return typeof text === 'string' && text !== '' ? text : undefined;
}

const withText = (condition: Condition, old: string, text: string): Condition =>
  condition.is === 'visible'
    ? { ...condition, target: mapTarget(condition.target, (one) => (one === old ? text : one)) }
    : Object.assign({}, condition, { text });

/** The runs of words in `line` that `text` could be a slip for. */
function slipsIn(line: string, text: string): string[] {
  const piecesOf = (words: string): string[] => words.match(/\p{Script=Han}|[^\s\p{Script=Han}]+\s*|\s+/gu) ?? [];
  const [pieces, size, wanted] = [piecesOf(line), piecesOf(text).length, squashed(text)];
  const isHan = /\p{Script=Han}/u.test(text);
  const allowed = wanted.length < (isHan ? 2 : 3) ? 0 : Math.max(1, Math.floor(wanted.length / 6));
  // Two characters of which one differs are a slip only for a whole text.
  const runs =
    isHan && size < 3
      ? []
      : pieces.map((_, at) =>
          pieces
            .slice(at, at + size)
            .join('')
            .replace(/[\s.,;:!]+$/, ''),
        );
  return [line, ...runs].filter(
    (run) =>
      Math.abs(squashed(run).length - wanted.length) <= allowed && slipsBetween(squashed(run), wanted) <= allowed,
  );
}

export function provedAbsence(
  observed: ObservedPage,
  action: ActionOf<'check' | 'wait'>,
  isQuoted: boolean,
): Resolution {
  const { view, past, context } = observed;
  const text = absentText(action.condition);
  if (text === undefined) return acting(action);
  const given = (context.steps ?? []).flatMap((step) => [
    ...('condition' in step.action ? [] : [showText(valueOf(step) ?? '')]),
    ...(step.outcome?.notices.map((one) => one.text) ?? []),
  ]);
  const shown = view.nodes.flatMap((node) =>
    node.worded || node.value ? [node.value ?? node.text, ...(node.options ?? [])] : [],
  );
  const known = [...new Set([...shown, ...past.texts, ...given, ...Object.values(context.values)])];
  const pattern = textPattern(text);
  // A caption and its value are two texts, which only a view has side by side.
  const isSeen = known.some((line) => pattern.test(line)) || past.views.some((one) => shows(one.view, text));
  if (isSeen) return acting(action);

  // A stray word beside the name of an item, or of something that has gone, is the other slip.
  const [current, data] = [
    new Set(shown),
    view.nodes.filter((node) => node.worded && !node.control && unitOf(node)).map((node) => node.text),
  ];
  const names = isQuoted ? [] : [...data, ...past.texts.filter((one) => !current.has(one))];
  const parts = names.filter((name) => /\p{L}{2}/u.test(name) && textPattern(name).test(text));
  const lines = [...shown, ...past.texts].filter((line) => line.length <= LONGEST_TEXT);
  // An item that is still there under another number is a neighbour, and no slip.
  const isNeighbour = (line: string, run: string): boolean =>
    current.has(line) && squashed(run).replace(/\d/g, '') === squashed(text).replace(/\d/g, '');
  const slips = lines.flatMap((line) => slipsIn(line, text).filter((run) => !isNeighbour(line, run)));
  const readings = [...new Set([...slips, ...parts])].slice(0, MOST_READINGS);
  const asSaid: Resolution = { kind: 'action', action, neverSeen: text };
  if (readings.length === 0) return asSaid;
  const options = [...readings, text].map((reading) => {
    const meant = { ...action, condition: withText(action.condition, text, reading) };
    const choose = (): Promise<Resolution> => Promise.resolve(reading === text ? asSaid : acting(meant));
    return { label: describeAction(meant, context.language), words: [reading], choose };
  });
  return { kind: 'choice', lookedFor: text, doubt: 'nearlyThere', options };
}
