// Cases from the headings, labelled lines and tables of a file.
import type { Columns } from './columns';
import type { Draft } from './draft';
import type { Kind } from './headings';
import { keywordLinesOf } from './keywords';
import { labelledIn, type Labelled } from './labels';
import { lineOf, linesOf } from './markers';
import { draftsOf } from './row-cases';
import type { Entry, Section } from './sections';
import { shareOf } from './table';
import { beginsWithAction, CASE_WORDS, isSameAsAbove } from './words';

type Field = 'id' | 'title' | 'about' | 'tags' | 'before' | 'steps' | 'data' | 'expected' | 'loose' | 'other';

/** What stands under one heading, or in one form. */
interface Block {
  heading: string;
  level: number;
  isSheet?: boolean;
  texts: Partial<Record<Field, string>>;
  /** The names by which its id and title were labelled. */
  names: string[];
  tables: Draft[];
  /** The preconditions of the blocks that it stands under. */
  inherited: string[];
  place?: Draft['place'];
}

/** How a label is set. A line that is set deeper than the label above it is part of that label's text. */
interface Setting {
  indent: number;
  /** 0 for a heading, 1 for bold, 2 for plain. */
  weight: number;
  bullet: boolean;
  level?: number;
}

const FIELDS: Partial<Record<Kind, Field>> = {
  id: 'id',
  title: 'title',
  about: 'about',
  tags: 'tags',
  before: 'before',
  environment: 'before',
  steps: 'steps',
  data: 'data',
  expected: 'expected',
  result: 'expected',
};
const LISTS: Field[] = ['before', 'steps', 'data', 'expected'];
const SURE: Kind[] = ['before', 'steps', 'data', 'expected', 'actual'];
const ID_FIRST =
  /^[[【]?([A-Za-z]{1,12}(?:[-_][A-Za-z]{1,12}){0,3}[-_]?\d{1,6}(?:[-_.]\d{1,6}){0,3})(?:[\]】]| ?[:：.、–—-]| |$) ?/;
const NAMED_CASE = new RegExp(`^${CASE_WORDS.caseName} ?#?(?:[\\w.-]{0,20}\\d|[^\\s:：]{0,2}) ?[:：]\\s*`, 'i');

export const withoutEmphasis = (text: string): string =>
  text.replace(
    /(`[^`\n]{1,200}`)|\*\*(?![\s*])([^*\n]{1,500})\*\*|\\([*_|#.<>[\]`-])/g,
    (_, ...[code, bold, escaped]: (string | undefined)[]) => code ?? bold ?? escaped ?? '',
  );

/** A heading such as "TC-01: Log in" or "Test case 3: Log in". */
function nameIn(heading: string): { id: string; title: string; isCase: boolean } {
  const unnumbered = heading.replace(/^\d{1,3}(?:\.\d{1,3})+\.? /, '');
  const named = NAMED_CASE.exec(lineOf(unnumbered).text)?.[0] ?? '';
  const text = lineOf(unnumbered).text.slice(named.length);
  const [start = '', id = ''] = ID_FIRST.exec(text) ?? [];
  if (id && /^[A-Z]{2}|[-_]/.test(id)) return { id, title: text.slice(start.length).trim(), isCase: true };
  return { id: /[A-Za-z]+[-_]?\d[\w.-]*/.exec(named)?.[0] ?? '', title: text || heading, isCase: named !== '' };
}

export class Outline {
  private readonly found: (Block | Draft)[] = [];
  private readonly open: Block[] = [];
  private block = this.begin('', 0);
  private field: Field = 'loose';
  private setting: Setting = { indent: 0, weight: 2, bullet: false };
  private lastStep = 0;

  constructor(private readonly columnsOf: Map<Section, Columns>) {}

  add(entry: Entry, next: Entry | undefined): void {
    if (entry.is === 'heading') this.addHeading(entry);
    else if (entry.is === 'line') this.addLine(entry.text, next?.is === 'line' ? next.text : '');
    else if (entry.is === 'section') this.addSection(entry.section);
    else {
      this.addLabel(entry.label, { indent: -1, weight: -1, bullet: false });
      this.block.place ??= entry.at;
    }
  }

  drafts(): Draft[] {
    const hasSteps = (one: Block | Draft): boolean => 'rows' in one || !!one.texts.steps || one.tables.length > 0;
    const isClear = this.found.some(hasSteps);
    let above: Block['texts'] = {};
    return this.found.flatMap((one) => {
      if ('rows' in one) return [one];
      for (const field of LISTS)
        if (isSameAsAbove(one.texts[field] ?? '')) one.texts[field] = above[field] ?? one.texts[field];
      const drafts = draftsIn(one, isClear);
      if (drafts.length > 0) above = one.texts;
      return drafts;
    });
  }

  private begin(heading: string, level: number, isSheet?: boolean): Block {
    while ((this.open.at(-1)?.level ?? -1) >= level) this.open.pop();
    const inherited = this.open.flatMap(({ texts }) => (texts.before && !texts.steps ? [texts.before] : []));
    this.block = { heading, level, isSheet, texts: {}, names: [], tables: [], inherited };
    this.open.push(this.block);
    this.found.push(this.block);
    [this.field, this.lastStep] = ['loose', 0];
    return this.block;
  }

  private addHeading({ text, level, isSheet }: Extract<Entry, { is: 'heading' }>): void {
    const line = lineOf(text);
    const label =
      isSheet || line.style === 'step' ? undefined : labelledIn(line.text.replace(/^[^\p{L}【[]{1,8}/u, ''), true);
    const isName = label?.kind === 'title' || label?.kind === 'id' || (!!label?.value && !SURE.includes(label.kind));
    const isInField = LISTS.includes(this.field) && level > (this.setting.level ?? Infinity);
    if (label && !(isName && label.value)) this.addLabel(label, { indent: 0, weight: 0, bullet: false, level });
    else if (line.style === 'step' && !isSheet && this.field !== 'expected') this.append('steps', text);
    else if (isInField && !nameIn(text).isCase) this.append(this.field, text);
    else this.begin(label && !nameIn(text).isCase && label.kind !== 'tags' ? label.value : text, level, isSheet);
  }

  private addLine(raw: string, nextRaw: string): void {
    const text = withoutEmphasis(raw.replace(/^ {0,3}> ?/, ''));
    const line = lineOf(text);
    const setting = {
      indent: line.indent,
      weight: /^[\s>*+-]{0,12}\*\*/.test(raw) ? 1 : 2,
      bullet: line.style === 'bullet',
    };
    const label = line.number === undefined ? labelledIn(line.text) : undefined;
    if (label && this.endsField(label, setting, lineOf(withoutEmphasis(nextRaw)).number))
      return this.addLabel(label, setting);
    if (
      line.indent === 0 &&
      !line.style &&
      this.setting.weight > 0 &&
      nameIn(line.text).isCase &&
      (this.field !== 'data' || !ID_FIRST.test(line.text)) &&
      this.endsCase(nextRaw)
    )
      return void this.begin(line.text, this.levelOfCase());
    const isNextStep = this.lastStep > 0 && line.number === this.lastStep + 1;
    if (
      (this.field === 'other' && isNextStep) ||
      (line.style === 'step' && this.field !== 'expected' && this.field !== 'data')
    )
      this.field = 'steps';
    this.append(this.field, text);
  }

  /** A line such as "TC-02 Log out" begins a case only if a case's labels or first step follow. */
  private endsCase(nextRaw: string): boolean {
    const next = lineOf(withoutEmphasis(nextRaw));
    const kind = labelledIn(next.text)?.kind;
    return (
      next.number === 1 ||
      (!!kind &&
        (this.field === 'loose' ||
          kind === 'before' ||
          kind === 'tags' ||
          (kind === 'steps' && this.field !== 'before')))
    );
  }

  private levelOfCase(): number {
    // Deeper than any heading, so that it stands under the one above and beside the case before.
    return this.block.texts.steps || this.block.tables.length > 0 ? this.block.level : 7;
  }

  /** Whether a labelled line begins a field, or is a line such as "Name: Ann" in the list above. */
  private endsField(
    { kind, name, value }: Labelled,
    { indent, weight, bullet }: Setting,
    nextNumber?: number,
  ): boolean {
    if (!LISTS.includes(this.field)) return true;
    const isBetweenSteps =
      this.field === 'steps' && nextNumber === this.lastStep + 1 && this.lastStep > 0 && !lineOf(value).number;
    if (this.setting.weight < 0 || indent > this.setting.indent + 1 || (isBetweenSteps && value !== '')) return false;
    if (SURE.includes(kind)) return true;
    if (weight > this.setting.weight || (bullet && !this.setting.bullet)) return false;
    if (kind !== 'id' && kind !== 'title') return weight < 2 || this.field !== 'data' || kind === 'tags';
    return (
      this.block.names.includes(name) ||
      (this.block.names.length === 0 && this.field !== 'data' && this.field !== 'steps')
    );
  }

  private addLabel({ kind, name, value }: Labelled, setting: Setting): void {
    let field = FIELDS[kind] ?? 'other';
    const { texts, tables, heading, names } = this.block;
    if (kind === 'result' && texts.expected) field = 'other';
    if (kind === 'environment' && setting.weight !== 0) field = 'other';
    const isName =
      field === 'id' || field === 'title' || (field === 'about' && !texts.title && !texts.id && names.includes(name));
    const hasSteps = !!texts.steps || tables.length > 0;
    if (isName && (names.includes(name) || hasSteps || (field === 'title' && !!texts.expected)))
      this.begin('', this.block.level);
    else if (isName && texts.before && names.length === 0 && (this.block.isSheet || !heading)) this.begin('', 7);
    if (isName || field === 'about') this.block.names.push(name);
    this.setting = setting;
    // A further pair of steps and results goes on with the case.
    if (field === 'steps' && this.block.texts.steps && this.block.texts.expected) {
      const { steps = '', expected = '' } = this.block.texts;
      this.block.tables.push({ id: '', title: '', tags: [], before: [], rows: [{ steps, expected, data: '' }] });
      this.block.texts.steps = this.block.texts.expected = '';
    }
    this.field = field;
    if (value) this.append(field, value);
  }

  private append(field: Field, text: string): void {
    const { texts } = this.block;
    const isFirstTitle = field !== 'title' || !texts.title;
    if (isFirstTitle) texts[field] = texts[field] ? `${texts[field]}\n${text}` : text;
    this.field =
      field === 'id' || field === 'title' || (field === 'tags' && this.setting.weight !== 0) ? 'loose' : field;
    const { number, indent } = lineOf(text);
    if (field === 'steps' && number && indent < 2) this.lastStep = number;
  }

  private addSection(section: Section): void {
    const columns = this.columnsOf.get(section);
    const { block } = this;
    if (!columns?.roles.includes('steps')) {
      if (!LISTS.includes(this.field)) return;
      const pair = (row: string[]): string =>
        row.length === 2 && section.rows.length > 1
          ? row.join(': ')
          : row.map((cell, at) => (section.headings[at] ? `${section.headings[at]}: ${cell}` : cell)).join(', ');
      for (const row of section.rows) this.append(this.field, `  - ${pair(row)}`);
      return;
    }
    const drafts = draftsOf(section, columns);
    const isNamed = !!(block.texts.title ?? block.texts.id) || nameIn(block.heading).isCase || this.field === 'steps';
    const hasNames = columns.roles.includes('title') || columns.roles.includes('id');
    const isStepTable =
      drafts.every(({ rows }) => rows.length === 1 && linesOf(rows[0]?.steps ?? '').length === 1) &&
      !columns.roles.includes('title');
    if ((!hasNames && (drafts.length === 1 || isNamed)) || (isNamed && isStepTable))
      for (const draft of drafts) block.tables.push(draft);
    else {
      const before = [...block.inherited, block.texts.before ?? ''];
      for (const draft of drafts) this.found.push({ ...draft, before: [...before, ...draft.before] });
      block.texts = { before: block.texts.before };
    }
    this.field = 'other';
  }
}

/** The case of a block, if it is one. `isClear` says that the file labels its steps elsewhere. */
function draftsIn({ heading, isSheet, texts, tables, inherited, place }: Block, isClear: boolean): Draft[] {
  const name = isSheet ? { id: '', title: '', isCase: false } : nameIn(heading);
  const { loose = '', expected = '', data = '' } = texts;
  const isNamed = name.isCase || !!texts.title || !!texts.id;
  let steps = texts.steps ?? '';
  if (!steps && tables.length === 0) {
    const lines = loose.split('\n');
    const from = lines.findIndex(
      (line) => lineOf(line).style !== undefined || !!keywordLinesOf([line.trim(), line.trim()]),
    );
    const list = from < 0 ? '' : lines.slice(from).join('\n');
    const items = linesOf(list).map(({ text }) => text);
    const isActions = shareOf(items, beginsWithAction) >= 0.5 && !isClear && heading !== '';
    if (isNamed || expected || isActions || keywordLinesOf(items)) steps = list;
    if (
      !steps &&
      !(expected && (isNamed || heading)) &&
      !(isNamed && isClear && (texts.before || texts.id || name.id) && !loose)
    )
      return [];
  }
  const rows = tables.flatMap((table) => table.rows);
  // Beside a table of steps, the case's own results come at its end.
  const own = { steps, expected, data };
  return [
    {
      id: texts.id?.trim() ?? name.id,
      title: texts.title?.trim() || name.title || (texts.about?.trim() ?? '') || (isSheet && !texts.id ? heading : ''),
      tags: linesOf(texts.tags ?? '')
        .map(({ text }) => text)
        .concat(tables.flatMap((table) => table.tags)),
      before: [...inherited, texts.before ?? '', ...tables.flatMap((table) => table.before)],
      rows: [...rows, own],
      place: place ?? tables[0]?.place,
    },
  ];
}
