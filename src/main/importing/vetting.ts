// What a tester would see at once in the chat has to be caught here: a reading that is not what the line says.
import { TEXTS } from '../../languages/texts';
import { patternsOf } from '../../languages/words';
import { readPage, textPattern } from '../../runtime';
import { onlyObserves, type Action, type ActionOf } from '../../shared/action';
import { ownOrigins } from '../../shared/relocate';
import type { Step } from '../../shared/step';
import { targetOf, valueOf } from '../../shared/step-parts';
import { hasSameLocator } from '../../shared/target';
import { showText } from '../../shared/text';
import type { Conclusion } from '../finder/resolution';
import type { LiveTest } from '../live/live-test';
import { englishWords } from '../parsing/names';
import { squashed } from '../view/view';
import type { Line } from './lines';
import { SEEING } from './named-texts';
import { blanked, quotesIn, saysOnly } from './quoting';

const words = patternsOf('caseResults');
const DESCRIBING = new RegExp(words.describing);
const [NOT, OF_TYPED] = [new RegExp(words.not, 'i'), new RegExp(words.typed, 'i')];
const [IN_LIST, IS] = [new RegExp(words.list, 'i'), new RegExp(`${words.is}$`, 'i')];
const QUANTITY = new RegExp(words.quantity, 'i');
const VALUE_WORDS = new RegExp(patternsOf('caseSteps').forValue, 'i');

export interface Vetted {
  live: LiveTest;
  line: Line;
  /** The line may only check. */
  onlyChecks?: boolean;
}

const isQuoted = (text: string, line: Line): boolean => quotesIn(line.text).some((quote) => quote.text.includes(text));

/** Words that describe what is expected are not on the page, and their absence is no fault of the site. */
const isDescription = (text: string, line: Line): boolean => !isQuoted(text, line) && DESCRIBING.test(text);

function againstTyping({ live, line }: Vetted, { target, value }: ActionOf<'fill'>): string | undefined {
  const texts = TEXTS[live.language].importing.objections;
  const { steps } = live.list;
  const filled = steps.slice(steps.findLastIndex(({ action }) => action.type !== 'fill') + 1);
  if (filled.some(({ action }) => action.type === 'fill' && hasSameLocator(action.target, target)))
    return texts.twice(showText(target.label));
  if (typeof value !== 'string' || isQuoted(value, line) || line.data.some((entry) => entry.value === value))
    return undefined;
  const holds = (part: string): boolean => part !== '' && value.toLowerCase().includes(part.toLowerCase());
  const isOfData = line.data.some((entry) => holds(entry.key) || (holds(entry.value) && !line.text.includes(value)));
  return isOfData || VALUE_WORDS.test(value) ? texts.noValue(value) : undefined;
}

/** In a long sentence, the reader may take a stray word for the place to look in. */
function strayPlace({ live, line }: Vetted, action: Action): string | undefined {
  const target = 'condition' in action ? targetOf(action) : undefined;
  if (!target || !('condition' in action)) return undefined;
  const { is } = action.condition;
  const label = showText(target.label).replace(/ ?[(（].*|[:：]$/, '');
  const isValue = is === 'visible' && line.text.endsWith(label) && IS.test(line.text.slice(0, -label.length));
  if (!/^(?:shown|text|value|fieldError)$/.test(is)) return isValue ? label : undefined;
  const stem = (word: string): string => word.replace(/(?:ies|y|e?s)$/, '');
  const [said, own] = [englishWords(line.text).map(stem), englishWords(label).map(stem)];
  const isSaid =
    squashed(line.text).includes(squashed(label)) || (own.length > 0 && own.every((word) => said.includes(word)));
  const isList = IN_LIST.test(line.text) && /^(?:table|tbody|ul|ol)$/.test(target.fingerprint?.tag ?? '');
  const isItem = target.within !== undefined && line.text.includes(showText(target.within));
  const isFilled = live.list.steps.some(
    (step) => step.action.type === 'fill' && hasSameLocator(step.action.target, target),
  );
  return isSaid ||
    isList ||
    isItem ||
    isFilled ||
    /^(?:alert|status|dialog|heading)$/.test(target.fingerprint?.role ?? '')
    ? undefined
    : label;
}

/** Why a step must not be done with nobody watching. */
export function objection(vetted: Vetted, conclusion: Conclusion, isByReader: boolean): string | undefined {
  const { live, line, onlyChecks } = vetted;
  const texts = TEXTS[live.language].importing.objections;
  if (conclusion.kind !== 'action') return undefined;
  const { action, neverSeen } = conclusion;
  if (onlyChecks && !('condition' in action)) return texts.noCheck;
  const place = onlyChecks && isByReader ? strayPlace(vetted, action) : undefined;
  if (place !== undefined) return texts.strayPlace(place);
  const isAbsence = 'condition' in action && action.condition.is === 'shown' && isDenial(action);
  if (onlyChecks && isAbsence && !NOT.test(line.text)) return texts.unread;
  const isOfNumber = 'condition' in action && /^(?:count|compare)$/.test(action.condition.is);
  if (onlyChecks && isOfNumber && !QUANTITY.test(line.text) && !NOT.test(line.text)) return texts.unread;
  if (neverSeen !== undefined && isDescription(neverSeen, line)) return texts.neverSeen(neverSeen);
  if (action.type === 'upload') return texts.upload;
  const address = action.type === 'goto' ? showText(action.url) : '';
  if (URL.canParse(address) && !ownOrigins(live.url).includes(new URL(address).origin))
    return texts.otherSite(new URL(address).origin);
  return action.type === 'fill' ? againstTyping(vetted, action) : undefined;
}

const isDenial = (action: Action): boolean =>
  'condition' in action &&
  (('not' in action.condition && action.condition.not === true) ||
    ('which' in action.condition && action.condition.which === 'none'));

/** The quotations and the typed values of a statement that its checks leave out, or turn into their opposite. */
export function uncheckedIn({ live, line }: Vetted, checks: Step[]): string[] {
  const plain = blanked(line.text);
  const holds = ({ action }: Step, text: string): boolean =>
    squashed(JSON.stringify(action)).includes(squashed(JSON.stringify(text).slice(1, -1)));
  const isVariable = (text: string): boolean =>
    /\{\w+\}/.test(text) || live.list.samples.some(({ value }) => text.includes(value));
  const typed = live.list.steps.flatMap((step) => (step.action.type === 'fill' ? showText(step.action.value) : []));
  const hasTyped = typed.some((text) => !line.text.includes(text) && checks.some((check) => holds(check, text)));
  const [ofTyped] = hasTyped ? [] : (OF_TYPED.exec(plain) ?? []);
  if (ofTyped !== undefined) return [ofTyped];
  return quotesIn(line.text).flatMap(({ text, start, end }) => {
    const own = checks.filter((check) => holds(check, text));
    const clause = [
      plain
        .slice(0, start)
        .split(/[,，；]| and /)
        .at(-1),
      plain.slice(end).split(/[,，；]| and /, 1)[0],
    ].join(' ');
    const isTurned = own.some(({ action }) => isDenial(action) && valueOf({ action }) === text) && !NOT.test(clause);
    return (own.length === 0 && !isVariable(text)) || isTurned ? text : [];
  });
}

/** No check can look at a box of the browser's own, which has been answered by now. */
export function isOfBrowserBox({ live }: Vetted, { action }: Step): boolean {
  const { signals, outcome } = live.list.steps.findLast((one) => !onlyObserves(one.action)) ?? {};
  const isOfDialog = 'condition' in action && action.condition.is === 'dialog';
  const isItsText = outcome?.notices.some(({ text }) => text === valueOf({ action })) ?? false;
  return (signals?.dialogs?.length ?? 0) > 0 && (isOfDialog || isItsText);
}

/** Whether a check that did not hold speaks against the site, may do so, or was only misread. */
export async function verdictOn({ live, line }: Vetted, step: Step): Promise<'failed' | 'doubtful' | 'misread'> {
  const { action } = step;
  const wanted = valueOf(step);
  const last = live.list.steps.findLast((one) => !onlyObserves(one.action));
  if (!('condition' in action) || typeof wanted !== 'string') return 'failed';
  const { is } = action.condition;
  if (isDescription(wanted, line)) return 'misread';
  const isName = /^[\p{Lu}\p{Sc}\d]/u.test(wanted) || isQuoted(wanted, line);
  if (is === 'heading' || is === 'title') {
    // A page may be called by what it is for. That the last step led nowhere is a sign of a fault, though.
    const seen = [
      live.opening,
      ...live.list.steps.filter((one) => !onlyObserves(one.action)).map(({ outcome }) => outcome),
    ];
    return isName || seen.at(-1)?.url === seen.at(-2)?.url ? 'doubtful' : 'misread';
  }
  // The words are there, and only the place that was taken to be meant lacks them.
  const isPlaced = targetOf(action) !== undefined && !isDenial(action) && !/^[^\p{L}]*$/u.test(wanted);
  if (isPlaced && textPattern(wanted).test(await readPage(live.openSite.driver.page))) return 'misread';
  // Where the site has said something that is no error, the case may only have put it in other words.
  const hasSpoken = last?.outcome?.notices.some(({ isError }) => !isError);
  const isOfPart =
    isDenial(action) &&
    targetOf(action) === undefined &&
    !saysOnly(blanked(line.text).replace(wanted, ''), ...SEEING, IN_LIST);
  return (isName || (!hasSpoken && (is === 'shown' || is === 'url'))) && !isOfPart ? 'failed' : 'misread';
}
