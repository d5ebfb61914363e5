// Reads the claims that the fitted reader has no step for, and leaves every other instruction to it.
import { targetOf } from '../../shared/step-parts';
import { showText } from '../../shared/text';
import type { Range } from '../parsing/tokens';
import type { Instruction } from '../reader/decide';
import { shows } from '../reader/facts';
import type { Claim, ClaimReader, Scene } from './claim';
import { comparing } from './comparing';
import { downloading } from './downloads';
import { carrying, dangling, dating, emptying, makingUp } from './entering';
import { arriving, dialogging, erring, expanding, focusing } from './happenings';
import { havingItems, ordering, quantifying } from './listing';
import { keeping } from './run-values';
import { Words } from './words';

/** What the next instruction of a line is. Without a claim it is one for the fitted reader, which ends at `end`. */
export interface Read {
  claim?: Claim;
  text: string;
  remarks: string[];
  end: number;
  rest?: Instruction;
}

const LONGEST_CLAIM = 60;
const MOST_CUTS = 6;

const vague: ClaimReader = (words, { view }) => {
  const cue = words.first('vague');
  const isOnPage = shows(view, words.without('shown', 'contains', 'says').name);
  const isLast = cue && words.part(cue.to).leftover.length === 0;
  return isLast &&
    !words.quote &&
    !isOnPage &&
    !words.has('waits', 'says') &&
    !words.isClick &&
    !words.has('types') &&
    (words.isStatement || cue.to - words.range.from < 8)
    ? { kind: 'vague' }
    : undefined;
};

/** The first that makes something of the words is right. */
const READERS = [
  keeping,
  emptying,
  makingUp,
  dating,
  carrying,
  downloading,
  ordering,
  erring,
  arriving,
  dialogging,
  expanding,
  focusing,
  quantifying,
  comparing,
  havingItems,
  dangling,
  vague,
];

/** "After saving, …" tells when. It is no step, unless it asks for one that has not just been taken. */
function occasionIn(words: Words, { steps }: Scene): Range | undefined {
  const cue = words
    .all('occasion')
    .find(
      ({ from, to }) =>
        words.part(words.range.from, from).content.length === 0 || (to >= words.range.to - 1 && !words.isChinese),
    );
  const last = steps.at(-1);
  const label = showText((last && targetOf(last.action)?.label) ?? '\0').toLowerCase();
  const isOrder =
    cue &&
    words.sentence.phrases.some(
      ({ class: name, from }) => /^do\.(?:click|type|choose|tick)$/.test(name) && from >= cue.from && from < cue.to,
    );
  return cue && (!isOrder || words.said(cue).toLowerCase().includes(label)) ? cue : undefined;
}

function claimIn(words: Words, scene: Scene): Pick<Read, 'claim' | 'remarks'> | undefined {
  const isConditional = words.sentence.phrases.some(
    ({ class: name, from }) =>
      /^(?:if|otherwise|heading)$/.test(name) &&
      words.content.concat(words.range.from).includes(from) &&
      words.tokens.includes(from) &&
      !words.all('asserts').some((cue) => cue.from <= from && from < cue.to),
  );
  if (words.tokens.length > LONGEST_CLAIM || isConditional || words.isQuestion) return undefined;
  const occasion = occasionIn(words, scene);
  for (const some of occasion ? [words.without(occasion), words] : [words])
    for (const reader of READERS) {
      const claim = reader(some, scene);
      if (claim) return { claim, remarks: some === words || !occasion ? [] : [words.said(occasion)] };
    }
  return undefined;
}

/** Where a further instruction may begin. A cut is sure when a verb follows it. */
function cutsIn(words: Words): { end: number; next: number; isSure: boolean }[] {
  const { tokens } = words.sentence;
  const marks = words.tokens
    .filter(
      (at) =>
        /^[,;.。]$/.test(tokens[at]?.key ?? '') &&
        (tokens[at]?.key !== '.' || tokens[at + 1]?.start !== tokens[at]?.end),
    )
    .map((from) => ({ from, to: from + 1 }));
  const joints = [...marks, ...words.all('joiner')]
    .filter((joint) => !words.isNameAt(joint))
    .sort((a, b) => a.from - b.from);
  return joints
    .flatMap(({ from, to }, at) => {
      const [before, after] = [
        words.part(words.range.from, from),
        words.part(joints[at + 1]?.from === to ? (joints[at + 1]?.to ?? to) : to),
      ];
      if (joints[at - 1]?.to === from || before.content.length === 0 || after.content.length === 0) return [];
      const first = after.range.from;
      const isOwn =
        after
          .all('ascending', 'descending', 'forLater', 'as', 'unique', 'remember')
          .some((cue) => cue.from === first) && !after.has('remember');
      const piece = words.part(first, joints.find((joint) => joint.from > first)?.from);
      const isSure =
        !isOwn && (piece.isOrder || after.all('asserts', 'remember', 'waits').some((cue) => cue.from === first));
      return [{ end: from, next: first, isSure }];
    })
    .slice(0, MOST_CUTS);
}

export function readClaim(scene: Scene, { line, offset }: Instruction): Read | undefined {
  const whole = Words.of(scene.view, line, offset);
  const { tokens } = whole.sentence;
  const cuts = cutsIn(whole);
  const readUpTo = (cut?: (typeof cuts)[number]): Omit<Read, 'remarks'> => ({
    text: whole.part(whole.range.from, cut?.end).text,
    end: tokens[(cut?.end ?? 0) - 1]?.end ?? line.length,
    rest: cut && { line, offset: tokens[cut.next]?.start ?? line.length },
  });
  const sure = cuts.find(({ isSure }) => isSure);
  const ends = [sure, ...cuts.filter(({ end }) => end < (sure?.end ?? Infinity)).reverse()];
  const readings = ends.flatMap((cut) => {
    const found = claimIn(whole.part(whole.range.from, cut?.end), scene);
    const isFollowed = !cut || cut === sure || whole.part(cut.next).isStatement || claimIn(whole.part(cut.next), scene);
    return found && isFollowed ? { ...readUpTo(cut), ...found } : [];
  });
  const clean = readings.find(({ claim }) => claim?.kind === 'steps' && claim.leftover.length === 0) ?? readings[0];
  if (clean) return clean;
  // The fitted reader would take a claim that follows its own instruction for a remark, or for a part of the value.
  const later = cuts.find(({ next }, at) => {
    const piece = whole.part(next, cuts[at + 1]?.end);
    return (cuts[at]?.isSure === true || whole.isClick) && claimIn(piece, scene) !== undefined;
  });
  return later && { ...readUpTo(later), remarks: [] };
}
