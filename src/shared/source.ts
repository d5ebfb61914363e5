import { z } from 'zod';
import { awaited, helper, page, text, type Code } from './code/code';
import { find, findVisible } from './code/locator-code';
import { targetSchema as target } from './target';
import { locatorText } from './text';

/** The target matches every item. */
const listSchema = z.object({ of: z.literal('list'), target });
/** One column of a table, as a list. */
const columnSchema = z.object({ of: z.literal('column'), target, column: z.string() });

/** A source of several texts. */
export const itemsSchema = z.discriminatedUnion('of', [listSchema, columnSchema]);
export type Items = z.infer<typeof itemsSchema>;

/** Where data that is returned, remembered or compared comes from. */
export const sourceSchema = z.discriminatedUnion('of', [
  z.object({ of: z.enum(['title', 'url']) }),
  /** With `after`, only the rest of the line that follows this label inside the element. */
  z.object({ of: z.literal('text'), target, after: locatorText.optional() }),
  /** For `count` the target matches every item. */
  z.object({ of: z.enum(['value', 'checked', 'count']), target }),
  listSchema,
  /** Rows as objects keyed by heading. `target` holds both headings and rows, which may be two tables. */
  z.object({
    of: z.literal('table'),
    target,
    columns: z.array(z.string()).optional(),
    /** One row only: by position (-1 is the last), or by a text in it. */
    row: z.union([z.int().min(-1), z.object({ containing: locatorText })]).optional(),
  }),
  columnSchema,
]);
export type Source = z.infer<typeof sourceSchema>;

export const itemsCall = (items: Items): Code<Promise<string[]>> =>
  items.of === 'list' ? helper('readList', find(items.target)) : helper('readColumn', find(items.target), items.column);

/** The same reading by Playwright alone, where it has one. */
export function plainSourceCall(source: Source): Code | undefined {
  if (source.of === 'text') {
    const whole = findVisible(source.target).call('innerText');
    return source.after === undefined ? whole : helper('textAfter', awaited(whole), text(source.after));
  }
  if (source.of === 'value' && source.target.fingerprint?.tag !== 'select')
    return find(source.target).call('inputValue');
  if (source.of === 'checked') return find(source.target).call('isChecked');
  return source.of === 'list' ? findVisible(source.target).call('allInnerTexts') : undefined;
}

export function sourceCall(source: Source): Code {
  switch (source.of) {
    case 'title':
      return page.call('title');
    case 'url':
      return page.call('url');
    case 'text':
      if (source.after === undefined) return helper('readText', find(source.target));
      return helper('readTextAfter', find(source.target), text(source.after));
    case 'value':
      return helper('readValue', find(source.target));
    case 'checked':
      return helper('isChecked', find(source.target));
    case 'count':
      return helper('countItems', find(source.target));
    case 'list':
    case 'column':
      return itemsCall(source);
    case 'table': {
      const { target, row, columns } = source;
      if (row === undefined) return helper('readTable', find(target), columns);
      return helper('readRow', find(target), typeof row === 'number' ? row : text(row.containing), columns);
    }
  }
}
