import { isElementVisible } from 'ivya/utils';
import { ancestorsOf, isInside } from './engine';
import { isRepeated, isRow } from './items';
import { byScore, type LocateOptions } from './part';
import { SCORE } from './scores';
import { holdsValue, isToggle } from './traits';
import {
  hasLetters,
  includes,
  isGenerated,
  isPrompt,
  isStateWord,
  isTime,
  normalized,
  sampleIn,
  wordings,
} from './wording';

/** A text that tells a row, card or section from the others. */
export interface Clue {
  text: string;
  exact?: true;
  score: number;
  anchored: boolean;
  /** The element that shows it. */
  holder: Element;
}

interface Shown {
  text: string;
  holder: Element;
  isBefore: boolean;
}

const TITLE = 'h1, h2, h3, h4, h5, h6, [role=heading], legend, caption, th, dt, label, strong, b, summary';
const TITLE_CLASS = /title|head(er|ing)|name|label|caption/i;
const UNREAD = 'script, style, template, noscript, select, textarea, svg';
const MOST_TEXTS_READ = 40;
const MOST_TEXTS_OF_SMALL_BOX = 8;
const MOST_CLUES = 4;
const LONGEST_CLUE = 120;

/** The first visible texts in `container`, in order, other than those inside `subjects`. */
function textsIn(container: Element, subjects: Set<Element>, anchors: string[] = []): Shown[] {
  const found: Shown[] = [];
  let isBefore = true;
  const read = (holder: Element): void => {
    if (subjects.has(holder)) isBefore = false;
    if (subjects.has(holder) || holder.matches(UNREAD) || (holder instanceof HTMLElement && holder.isContentEditable))
      return;
    // A framework may write one text in several pieces.
    const whole = holder.firstElementChild || holder.childNodes.length < 2 ? '' : normalized(holder.textContent);
    if (whole && anchors.includes(whole) && isElementVisible(holder))
      return void found.push({ text: whole, holder, isBefore });
    for (const node of [...(holder.shadowRoot?.childNodes ?? []), ...holder.childNodes]) {
      if (found.length >= MOST_TEXTS_READ) return;
      if (node instanceof Element) read(node);
      const text = node instanceof Text ? normalized(node.data) : '';
      if (/[\p{L}\p{N}]/u.test(text) && isElementVisible(holder)) found.push({ text, holder, isBefore });
    }
  };
  read(container);
  return found;
}

/** The holder and its ancestors below the container. */
function wrappers(holder: Element, container: Element): Element[] {
  const line = [holder, ...ancestorsOf(holder)];
  return line.slice(0, line.indexOf(container));
}

export const looksLikeTitle = (element: Element): boolean =>
  element.matches(TITLE) || TITLE_CLASS.test(element.classList.value);

function worth({ text, holder }: Shown, container: Element): number {
  const { clue } = SCORE;
  const around = wrappers(holder, container);
  if (isTime(text)) return clue.time;
  if (isGenerated(text)) return clue.generated;
  if (!hasLetters(text)) return clue.number;
  if (around.slice(0, 3).some((element) => element.matches('button, [role=button], [class*=btn]')))
    return clue.onButton;
  return around.slice(0, 3).some(looksLikeTitle) || /[:：]$/.test(text) ? clue.title : clue.plain;
}

/** A tester's own words come first. A variable's sample stands alone, as the text around it changes with it. */
function testersClues({ text, holder }: Shown, { anchors = [], avoid = [], volatile }: LocateOptions): Clue[] {
  const anchor = anchors.map(normalized).find((wanted) => wanted !== '' && includes(text, wanted));
  if (!anchor) return [];
  const sample = sampleIn(anchor, avoid);
  const spellings = [...new Set([sample ?? anchor, text])].flatMap((spelling) => {
    const isWhole = spelling === normalized(holder.textContent);
    const exactFirst = spelling === sample || wordings(spelling, { careful: true })[0]?.penalty !== 0;
    const ways = [{ text: spelling }, ...(isWhole ? [{ text: spelling, exact: true as const }] : [])];
    return exactFirst ? ways.reverse() : ways;
  });
  return spellings.map((spelling, index) => {
    // Where data is read, the words that the tester did not say may be that data.
    const cost = volatile && spelling.text.length > anchor.length ? SCORE.clue.mayBeData : SCORE.clue.namedByTester;
    return { ...spelling, score: cost + index * SCORE.penalty.secondChoice, anchored: true, holder };
  });
}

function ownClues(shown: Shown, score: number, careful: boolean): Clue[] {
  const { text, holder } = shown;
  const isWhole = text === normalized(holder.textContent);
  const isData = score >= SCORE.clue.number;
  const ways = isData ? [{ text, exact: isWhole || undefined, penalty: 0 }] : wordings(text, { careful });
  return ways
    .filter((way) => isWhole || !way.exact)
    .map((way) => ({ text: way.text, exact: way.exact, score: score + way.penalty, anchored: false, holder }));
}

/** The texts by which `container` can be recognised, best first. None comes from inside `subjects`. */
export function cluesOf(container: Element, subjects: Element[], options: LocateOptions): Clue[] {
  const texts = textsIn(container, new Set(subjects), options.anchors);
  const [subject = container] = subjects;
  const inRow = isRow(container);
  const anyTextWillDo =
    inRow || (isRepeated(container) ? texts.length < MOST_TEXTS_READ : texts.length <= MOST_TEXTS_OF_SMALL_BOX);
  // What follows a field is its value, a hint or an error message, and so is what follows data.
  const onlyBefore = !inRow && (options.volatile === true || (holdsValue(subject) && !isToggle(subject)));
  const isPopup = (wrapper: Element): boolean =>
    !looksLikeTitle(wrapper) &&
    !isInside(subject, wrapper) &&
    /absolute|fixed/.test(getComputedStyle(wrapper).position);
  // The text of an inner row belongs to that row, and a popup comes and goes.
  const isForeign = (holder: Element): boolean =>
    wrappers(holder, container).some((wrapper) => isRow(wrapper) || isPopup(wrapper));
  const usable = texts
    .filter(({ holder, isBefore }) => (isBefore || !onlyBefore) && !isForeign(holder))
    .filter(({ text }) => text.length <= LONGEST_CLUE && !isStateWord(text) && !isPrompt(text))
    .filter(({ text }) => !sampleIn(text, options.avoid ?? []))
    .map((shown, index) => ({ shown, score: worth(shown, container) + Math.min(index, 10) }))
    .filter(({ shown, score }, index) => anyTextWillDo || (index === 0 && shown.isBefore && score < SCORE.clue.plain))
    .sort(byScore)
    .slice(0, MOST_CLUES);
  return [
    ...texts.flatMap((shown) => testersClues(shown, options)),
    ...usable.flatMap(({ shown, score }) => ownClues(shown, score, inRow && !holdsValue(subject))),
  ].sort(byScore);
}
