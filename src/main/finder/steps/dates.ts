// Dates: in a native field, in a text field with a calendar, or in a calendar alone.
import { patternsOf } from '../../../languages/words';
import type { Action } from '../../../shared/action';
import { monthIn, readDate, readDayOfMonth, writeDate, type CalendarDay } from '../../parsing/dates';
import { dateFormatOf } from '../../view/dates';
import { daysIn, isKind } from '../../view/kinds';
import { spokenName } from '../../view/labels';
import { subtree, type Node, type View } from '../../view/view';
import { acting, type ObservedPage, type Resolution } from '../resolution';
import { later, locateNode, type Picked } from '../targets';

const calendarWords = patternsOf('calendar');
// An arrow without a name still has its class.
const BY_YEAR = new RegExp(String.raw`${calendarWords.year}|-y\b|double|super|d-arrow`, 'i');
const BY_MONTH = new RegExp(String.raw`${calendarWords.month}|-m\b`, 'i');
const FORWARD = new RegExp(calendarWords.next, 'i');
const BACK = new RegExp(calendarWords.previous, 'i');

export const isDayOfMonth = (value: string): boolean => readDayOfMonth(value) !== undefined;

/** The month that a calendar shows, counted from the year 0. */
function monthShown(view: View, calendar: Node): number | undefined {
  const [firstDay] = daysIn(view, calendar);
  const above = subtree(view, calendar).filter(
    ({ index, worded, value }) => index < (firstDay?.index ?? 0) && (worded ?? value),
  );
  const header = above.map(({ text, value }) => value ?? text).join(' ');
  const year = /\b(\d{4})\b/.exec(header)?.[1];
  const month = monthIn(header);
  return year && month ? Number(year) * 12 + month : undefined;
}

/** The next step towards a day in a calendar that cannot be typed into: open it, turn a month, or click the day. */
async function throughCalendar(
  observed: ObservedPage,
  picked: Picked,
  day: CalendarDay | number,
  isOpened = false,
): Promise<Resolution> {
  const { view } = observed;
  const calendar = view.nodes.find((node) => !node.behind && isKind(view, node, 'calendar'));
  const lookedFor = typeof day === 'number' ? String(day) : writeDate(day);
  const missing: Resolution = { kind: 'noOption', field: spokenName(view, picked.node), lookedFor, options: [] };
  const clickOn = async (node: Node, isLast = false): Promise<Resolution> => {
    const next = isLast ? [] : [await later(observed, picked, (now, same) => throughCalendar(now, same, day, true))];
    return acting({ type: 'click', target: await locateNode(observed, { node }, 'click') }, ...next);
  };
  if (!calendar) return isOpened ? missing : clickOn(picked.node);
  const months = typeof day === 'number' ? 0 : day.year * 12 + day.month - (monthShown(view, calendar) ?? Number.NaN);
  const [unit, direction] = [Math.abs(months) >= 12 ? BY_YEAR : BY_MONTH, months > 0 ? FORWARD : BACK];
  const words = (node: Node): string => `${node.hints ?? ''} ${node.names?.map(({ text }) => text).join(' ') ?? ''}`;
  const arrows = subtree(view, calendar).filter(
    (node) => (node.control ?? node.icon) && !/\d/.test(node.text) && direction.test(words(node)),
  );
  const arrow = arrows.find((node) => unit.test(words(node))) ?? arrows.at(months > 0 ? 0 : -1);
  const cell = daysIn(view, calendar)[(typeof day === 'number' ? day : day.day) - 1];
  if (months === 0) return cell ? clickOn(cell, true) : missing;
  return arrow && Number.isFinite(months) ? clickOn(arrow) : missing;
}

export async function enterDate(observed: ObservedPage, picked: Picked, value: string): Promise<Resolution> {
  const { node } = picked;
  const dayOfMonth = readDayOfMonth(value);
  if (dayOfMonth !== undefined) return throughCalendar(observed, picked, dayOfMonth);
  const isNative = node.inputType === 'date';
  const format = dateFormatOf(node);
  const days = readDate(value);
  const enter = async (day: CalendarDay): Promise<Resolution> => {
    if (node.readOnly) return throughCalendar(observed, picked, day);
    const asTyped = !isNative && format === undefined && /^[\d/.-]+$/.test(value);
    const action: Action = {
      type: 'fill',
      target: await locateNode(observed, picked, 'type'),
      value: asTyped ? value : writeDate(day, format),
    };
    return acting(isNative ? action : { ...action, opensCalendar: true });
  };
  // A text field takes 03/05/2026 in its own order, as it would from a person.
  const [day] = format?.toLowerCase().startsWith('d') ? days.toReversed() : days;
  const isSettled = days.length === 1 || (!isNative && !node.readOnly && !format?.toLowerCase().startsWith('y'));
  if (day && isSettled) return enter(day);
  return {
    kind: 'choice',
    lookedFor: value,
    options: days.map((one) => ({ label: writeDate(one), words: [writeDate(one)], choose: () => enter(one) })),
  };
}
