// Which rows of a table make one case.
import type { Columns } from './columns';
import type { Draft } from './draft';
import { lineOf, linesOf } from './markers';
import { recordsOf, type RowRecord } from './records';
import type { Section } from './sections';
import { isId, isOtherRow, isPreconditionRow, isSharedStepsRow, namesGroup } from './words';

const firstNumber = (cell: string): number | undefined => lineOf(cell.slice(0, 40)).number;
const isList = (cell: string): boolean => linesOf(cell).filter(({ number }) => number).length > 1;

/** Whether a row names the group of the cases under it, as a module's row does. */
function namesNextCases({ alone, merged }: RowRecord, next: RowRecord | undefined, hasIds: boolean): boolean {
  if (!alone || merged.title || merged.id) return false;
  const isContinued = !!next && !next.own.title && !next.own.id && !next.alone;
  if (alone.role === 'title')
    return (
      !isContinued &&
      (alone.wide ||
        hasIds ||
        namesGroup(alone.text) ||
        /^[【[#]/.test(alone.text) ||
        lineOf(alone.text).style === 'numeral')
    );
  if (alone.role === 'id') return !isId(alone.text);
  return (
    alone.role === 'tags' ||
    alone.role === 'other' ||
    (alone.wide && alone.role !== 'steps' && alone.role !== 'expected' && !isContinued)
  );
}

/** Whether a row begins a case, or holds further steps of the one before. */
function beginsCase({ own, number }: RowRecord, current: Draft, { roles, headings }: Columns): boolean {
  const hasTitles = roles.includes('title');
  const [first] = current.rows.filter(({ steps }) => steps);
  const startsAgain =
    !!first && (number ? number === '1' : firstNumber(own.steps) === 1 && firstNumber(first.steps) === 1);
  if (own.title && own.title !== current.title)
    return current.title !== '' || !!first || (!!own.id && own.id !== current.id);
  if (own.id && own.id !== current.id) {
    // A column may count every row, whether it is a case or a step.
    const countsRows = headings[roles.indexOf('id')]?.kind === 'counter' && hasTitles;
    const isNextStep = Number(number) > 1 || (firstNumber(own.steps) ?? 0) > 1;
    return countsRows && (!own.title || isNextStep) ? startsAgain : true;
  }
  if (number) return startsAgain;
  if (own.id) return startsAgain && !!own.title && isList(own.steps);
  if (own.title)
    return startsAgain || (!!first && first.steps.includes('\n') && own.steps.includes('\n') && !current.id);
  return startsAgain && (!hasTitles || (isList(own.steps) && isList(first?.steps ?? '') && !!own.expected));
}

export function draftsOf(section: Section, columns: Columns): Draft[] {
  const records = recordsOf(section, columns);
  // Xray lists preconditions as rows of their own, to which the cases refer by id.
  const conditions = new Map(
    records.filter(({ type }) => isPreconditionRow(type)).map(({ own }) => [own.id, own.title]),
  );
  const resolved = (cell: string): string => {
    const found = conditions.size > 0 ? cell.split(/[,;]/).map((id) => conditions.get(id.trim())) : [undefined];
    return found.every(Boolean) ? found.join('\n') : cell;
  };
  const hasIds = records.some(({ own }) => own.id && own.title);
  const drafts: Draft[] = [];
  let current: Draft | undefined;
  let group = '';

  records.forEach((record, at) => {
    const { merged, number, type, row } = record;
    let { own } = record;
    if (isSharedStepsRow(type) && number) own = { ...own, id: '', title: '', steps: own.steps || own.title };
    else if ((isPreconditionRow(type) || isOtherRow(type)) && !own.steps) return;
    if (namesNextCases(record, records[at + 1], hasIds)) {
      const next = records[at + 1]?.own;
      if (record.alone?.role !== 'other' || record.alone.wide || next?.title || next?.id)
        group =
          record.alone?.role === 'other' && !record.alone.wide && section.rows[row - section.firstRow]?.[0] === ''
            ? group
            : lineOf(record.alone?.text ?? '').text;
      return;
    }
    const isBlank = !own.title && !own.steps && !own.expected && !own.data && !own.before;
    const next = records[at + 1]?.own;
    if (isBlank && !(own.id && (merged.steps || (next?.steps && !next.id && !next.title)))) return;

    if (!current || beginsCase({ ...record, own }, current, columns)) {
      const title = own.title || (merged.title ?? (own.id ? '' : (current?.title ?? '')));
      own = {
        ...own,
        before: own.before || (merged.before ?? ''),
        steps: own.steps || (merged.steps ?? ''),
        data: own.data || (merged.data ?? ''),
        expected: own.expected || (merged.expected ?? ''),
      };
      const place = { table: section.table, row, section, columns };
      current = { id: own.id || (merged.id ?? ''), title, tags: [group], before: [], rows: [], place };
      drafts.push(current);
    }
    current.title ||= own.title;
    current.tags.push(...record.tags);
    if (own.before) current.before.push(resolved(own.before));
    const sharesExpected = current.rows.length > 0 && !!merged.expected;
    current.rows.push({ steps: own.steps, expected: own.expected, data: own.data, number, sharesExpected });
  });
  return drafts;
}
