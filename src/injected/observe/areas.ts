import { isHeadingRow } from '../../runtime/dom/tables';
import type { Area } from './seen';

const BY_ROLE: Record<string, Area> = {
  dialog: 'dialog',
  alertdialog: 'dialog',
  listbox: 'popup',
  tooltip: 'popup',
  alert: 'notice',
  status: 'notice',
  table: 'table',
  grid: 'table',
  treegrid: 'table',
  row: 'row',
  cell: 'cell',
  gridcell: 'cell',
  rowheader: 'cell',
  columnheader: 'columnHeading',
  list: 'list',
  heading: 'heading',
  form: 'form',
  search: 'form',
  navigation: 'nav',
  menu: 'nav',
  menubar: 'nav',
  banner: 'header',
  contentinfo: 'footer',
  complementary: 'sidebar',
  img: 'image',
};
const BY_TAG: Record<string, Area> = {
  dialog: 'dialog',
  output: 'notice',
  table: 'table',
  tr: 'row',
  td: 'cell',
  ul: 'list',
  ol: 'list',
  legend: 'heading',
  caption: 'heading',
  form: 'form',
  nav: 'nav',
  header: 'header',
  footer: 'footer',
  aside: 'sidebar',
  iframe: 'frame',
  img: 'image',
};
/** Class names end in what the element is: `app-sidebar`, `card-title`. */
const BY_CLASS: [RegExp, Area][] = [
  [/(side-?bar|sider|side-?nav|aside)( |$)/i, 'sidebar'],
  [/(?<!role)(alert|toast|snackbar|notification|notice|flash|message|msg|error|feedback)( |$)/i, 'notice'],
  [/(?<!sub-?)(title|heading)( |$)/i, 'heading'],
  [/(navbar|topbar)( |$)/i, 'header'],
  [/(spinner|loader|loading|spinning|spin|skeleton|preloader)(-(border|grow|mask|wrapper))?( |$)/i, 'spinner'],
];

export function areaOf(element: Element): Area | undefined {
  const tag = element.localName;
  const row = element.parentElement;
  if (row && element.matches('th, thead > * > td')) return isHeadingRow(row) ? 'columnHeading' : 'cell';
  if (/^h[1-6]$/.test(tag)) return 'heading';
  if (element.matches('progress:indeterminate, [role=progressbar]:not([aria-valuenow])')) return 'spinner';
  const classes = element.getAttribute('class');
  const byClass = classes ? BY_CLASS.find(([pattern]) => pattern.test(classes))?.[1] : undefined;
  const declared = BY_ROLE[element.role ?? ''] ?? BY_TAG[tag];
  return byClass === 'sidebar' ? byClass : (declared ?? byClass);
}
