// Reads the claims that the fitted reader has no step for, and leaves every other instruction to it.
import { targetOf } from '../../shared/step-parts';
import { showText } from '../../shared/text';
import type { Range } from '../parsing/tokens';
import { decide, type Instruction } from '../reader/decide';
import { shows } from '../reader/facts';
import { guessOf, isCheck, isClean, prevailing } from './arbiter';
import { refusing, type Claim, type ClaimReader, type Scene } from './claim';
import { comparing, summing } from './comparing';
import { dialogging, expanding, focusing } from './dialogs';
import { downloading } from './downloads';
import { carrying, dating, emptying, pasting } from './entering';
import { erring } from './errors';
import { havingItems, quantifying } from './listing';
import { DESCRIBING_A_VALUE, makingUp } from './making-up';
import { isAsserted, isClick, isOrder, isStatement, isWait } from './mood';
import { ordering } from './ordering';
import { arriving } from './pages';
import { keeping } from './remembering';
import { saying } from './saying';
import { tokenAt, Words } from './words';

/** What the next instruction of a line is. Without a claim it is one for the fitted reader, which ends at `end`. */
export interface Read {
  claim?: Claim;
  text: string;
  remarks: string[];
  end: number;
  rest?: Instruction;
}

/** One instruction ends at the token `end`, and another may begin at `next`. It surely does if a verb follows. */
interface Cut {
  end: number;
  next: number;
  isSure: boolean;
}

const LONGEST_CLAIM = 60;
const MOST_CUTS = 6;

/** A value that is pointed back to, though nothing of that name was remembered, must not be taken as its own words. */
const dangling: ClaimReader = (words) => {
  // The "that" of "check that order number…" points at nothing.
  const cue = words.all('seenEarlier').find(({ from }) => !words.endsAt(from + 1, 'asserts'));
  const isValue = cue && (words.has('types', 'searches', 'contains') || isAsserted(words)) && words.quotes.length === 0;
  return isValue ? refusing('notRemembered', words.said(cue)) : undefined;
};

const vague: ClaimReader = (words, { view }) => {
  const cue = words.all('vague').at(-1);
  const isOnPage = shows(view, words.without('shown', 'contains', 'says').name);
  const isLast = cue && words.after(cue).isSpent && !words.endsAt(cue.from, 'rangeTo');
  return isLast && words.quotes.length === 0 && !isOnPage && !words.has('says') && !isClick(words) && !isWait(words)
    ? { kind: 'vague' }
    : undefined;
};

/** In the order in which they are tried. */
const READERS = [
  keeping,
  emptying,
  makingUp,
  dating,
  carrying,
  pasting,
  downloading,
  summing,
  ordering,
  erring,
  arriving,
  dialogging,
  expanding,
  focusing,
  quantifying,
  comparing,
  havingItems,
  saying,
  dangling,
  vague,
];

/** "After saving, …" tells when. It is no step, unless it asks for one that has not just been taken. */
function occasionIn(words: Words, { steps }: Scene): Range | undefined {
  const cue = words
    .all('occasion')
    .find(
      (one) => words.before(one).content.length === 0 || (!words.isChinese && words.after(one).content.length === 0),
    );
  const last = steps.at(-1);
  const label = showText((last && targetOf(last.action)?.label) ?? '\0').toLowerCase();
  const isStep =
    cue && words.part(cue.from, cue.to).tokens.some((at) => words.isOfClass(at, /^do\.(?:click|type|choose|tick)$/));
  return cue && (!isStep || words.said(cue).toLowerCase().includes(label)) ? cue : undefined;
}

/** Conditions, questions, steps in the passive and time limits are all the fitted reader's. */
function isForeign(words: Words): boolean {
  const own = words.without('asserts', 'waits', 'as', 'unique');
  const hasClass = (classes: RegExp): boolean =>
    own.tokens.some((at) => words.isOfClass(at, classes) && !words.isName(tokenAt(at)));
  const isQuestion = /[?？]$/.test(words.text) && !words.has('asserts');
  return (
    words.tokens.length > LONGEST_CLAIM ||
    isQuestion ||
    words.has('supposing', 'byUser') ||
    (words.startsAt(words.range.from, 'whenStep') && !words.has('occasion') && words.has('sorted')) ||
    hasClass(/^(?:if|otherwise)$/) ||
    (isWait(words) && hasClass(/^duration$/))
  );
}

function claimIn(words: Words, scene: Scene): { claim: Claim; remarks: string[] } | undefined {
  if (isForeign(words)) return undefined;
  const occasion = occasionIn(words, scene);
  const found = [words, ...(occasion ? [words.without(occasion)] : [])].flatMap((some) =>
    READERS.flatMap((reader) => {
      const claim = reader(some, scene);
      return claim ? { claim, remarks: some === words || !occasion ? [] : [words.said(occasion)] } : [];
    }),
  );
  return (
    found.find(({ claim }) => isClean(claim) || (claim.kind === 'refused' && claim.obstacle !== 'notRemembered')) ??
    found[0]
  );
}

function cutsIn(words: Words): Cut[] {
  const { tokens } = words.sentence;
  const isStop = (at: number): boolean =>
    /^[,;。]$/.test(words.keyAt(at)) || (words.keyAt(at) === '.' && tokens[at + 1]?.start !== tokens[at]?.end);
  const joints = [...words.tokens.filter(isStop).map(tokenAt), ...words.all('joiner')]
    .filter((joint) => !words.isName(joint))
    .sort((a, b) => a.from - b.from);
  const cuts = joints.flatMap((joint, at): Cut[] => {
    const next = joints[at + 1]?.from === joint.to ? (joints[at + 1]?.to ?? joint.to) : joint.to;
    const piece = words.part(next, joints.find(({ from }) => from > next)?.from);
    if (joints[at - 1]?.to === joint.from || words.before(joint).content.length === 0 || piece.content.length === 0)
      return [];
    const goesOn = piece.startsAt(next, 'ascending', 'descending', 'forLater', 'as', 'unique');
    return [
      {
        end: joint.from,
        next,
        isSure: !goesOn && (isOrder(piece) || piece.startsAt(next, 'asserts', 'remember', 'waits', 'paste')),
      },
    ];
  });
  return cuts.slice(0, MOST_CUTS);
}

export function readClaim(scene: Scene, { line, offset }: Instruction): Read | undefined {
  const whole = Words.of(line, offset, scene.view);
  const { tokens } = whole.sentence;
  const isOfVariable = whole.tokens.some((at) => whole.isOfClass(at, /^variable$/) && !whole.isName(tokenAt(at)));
  if (isOfVariable && !whole.has('remember', 'keep')) return undefined;
  const cuts = cutsIn(whole);
  const upTo = (cut?: Cut): Words => whole.part(whole.range.from, cut?.end);
  const readUpTo = (cut?: Cut): Read => ({
    text: upTo(cut).text,
    remarks: [],
    end: tokens[(cut?.end ?? 0) - 1]?.end ?? line.length,
    rest: cut && { line, offset: tokens[cut.next]?.start ?? line.length },
  });
  const isFollowed = (cut: Cut): boolean =>
    isStatement(whole.part(cut.next)) || claimIn(whole.part(cut.next), scene) !== undefined;

  // The longest start of the line that is a claim with no word left over.
  const sure = cuts.find(({ isSure }) => isSure);
  const ends = [undefined, ...cuts.filter(({ end }) => end <= (sure?.end ?? Infinity)).reverse()];
  const readings = ends.flatMap((cut) => {
    const found = claimIn(upTo(cut), scene);

    return found && (cut === sure || (cut ? isFollowed(cut) : isClean(found.claim))) ? { cut, ...found } : [];
  });
  const best = readings.find(({ claim }) => isClean(claim)) ?? readings[0];
  // In "the name is wrong, clear it" the first part is only a reason.
  const isReason = (cut: Cut): boolean => {
    const first = upTo(cut);
    if (isAsserted(first) || isOrder(first) || first.has('remember', 'copy', 'types')) return false;
    const fitted = decide(scene.view, { line, offset }, scene.knowledge);
    const [guess, plan] = [
      guessOf(fitted),
      fitted.kind === 'act' ? fitted.plan : fitted.kind === 'ask' ? fitted.plans[0] : undefined,
    ];
    return guess !== undefined && !isCheck(guess) && (plan?.rest?.offset ?? Infinity) > (tokens[cut.next]?.start ?? 0);
  };
  if (best && !(best.cut?.isSure && isReason(best.cut))) {
    const read = readUpTo(best.cut);
    const fitted = decide(scene.view, { line: line.slice(0, read.end), offset }, scene.knowledge);
    const claim = prevailing(best.claim, fitted, upTo(best.cut), scene);
    if (claim) return { ...read, claim, remarks: best.remarks };
  }

  // The fitted reader would take a claim that follows its own instruction for a remark, or for a part of the value.
  const later = cuts.find((cut, at) => {
    const piece = whole.part(cut.next, cuts.slice(at + 1).find(({ isSure }) => isSure)?.end);
    const found = (cut.isSure || isClick(upTo(cut))) && !isForeign(upTo(cut)) ? claimIn(piece, scene) : undefined;
    return (
      found &&
      (found.claim.kind === 'steps'
        ? cut.isSure || isStatement(piece) || piece.has('opens', 'closes')
        : isAsserted(piece))
    );
  });
  return later && readUpTo(later);
}

/** Whether a line can only be about what the tester has just pointed at: it says "it", or names a value and no field. */
export function isAboutIt(line: string): boolean {
  const words = Words.of(line);
  const isOfValue =
    words.has('unique', 'wrong', 'valid', 'characters') && words.without(...DESCRIBING_A_VALUE, 'types').isSpent;
  return isOfValue || (words.has('it') && !isClick(words) && !isOrder(words.without('remember')));
}
