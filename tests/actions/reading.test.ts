import { describe, expect, test } from 'vitest';
import { textPattern } from '../../src/runtime';
import { liveAndSaved, useBrowser } from './harness';
import { check, css, extract } from './steps';

const world = useBrowser();

const cells = (tag, ...texts) => `<tr>${texts.map((text) => `<${tag}>${text}</${tag}>`).join('')}</tr>`;
const head = (...texts) => `<thead>${cells('th', ...texts)}</thead>`;
const row = (...texts) => cells('td', ...texts);
const read = (html, source, data) => ({
  html: `<div id="it">${html}</div>`,
  steps: [extract({ target: css('#it'), ...source })],
  data,
});
const table = (html, data, more = {}) => read(html, { of: 'table', ...more }, data);

const STAFF = `<table>${head('Name', 'Age ▲')}${row('Anna', '31')}${row('Ann', '25')}<tr hidden><td>Zoe<td>1</tr><tfoot>${row('Mean', '28')}</tfoot></table>`;
const ANN = { Name: 'Ann', Age: '25' };

const FADES = `<style>@keyframes out { to { opacity: 0 } } @keyframes in { from { opacity: 0 } } @keyframes spin { to { rotate: 1turn } }</style>`;
/** The second of two rows has this style. Every reader must count it, or none. */
const secondRow = (name, style, isSeen) => {
  const names = isSeen ? ['Ann', 'Bob'] : ['Ann'];
  return {
    html: `${FADES}<table>${head('Name')}${row('Ann')}<tbody style="${style}"><tr id="bob"><td>Bob<input size="1"></table>`,
    steps: [
      check({ is: 'visible', target: css('#bob'), not: !isSeen }),
      check({ is: 'visible', target: css('#bob input'), not: !isSeen }),
      check({ is: 'shown', text: 'Bob', not: !isSeen }),
      extract({ of: 'count', target: css('tbody tr') }, `${name}Count`),
      extract({ of: 'list', target: css('tbody tr') }, `${name}List`),
      extract({ of: 'column', target: css('table'), column: 'Name' }),
    ],
    data: names,
    then: ({ steps, result }) => {
      expect(steps.slice(3, 5).map(({ outcome }) => outcome.data)).toEqual([names.length, names]);
      expect([result[`${name}Count`], result[`${name}List`]]).toEqual([names.length, names]);
    },
  };
};

describe('reading data', () => {
  liveAndSaved(world, {
    'a table, without hidden rows and footers': table(STAFF, [{ Name: 'Anna', Age: '31' }, ANN]),
    'some of its columns': table(STAFF, [{ age: '31' }, { age: '25' }], { columns: ['age'] }),
    'its last row': table(STAFF, ANN, { row: -1 }),
    'the row that has exactly this text': table(STAFF, ANN, { row: { containing: 'Ann' } }),
    'one column': read(STAFF, { of: 'column', column: 'Name' }, ['Anna', 'Ann']),
    'an ARIA grid': table(
      `<div role="grid"><div role="row"><b role="columnheader">Name</b><b role="columnheader">Age</b></div>
        <div role="rowgroup"><div role="row"><i role="gridcell">Ann</i><i role="gridcell">25</i></div></div></div>`,
      [ANN],
    ),
    'headings and rows in two tables, with a copy of a fixed column': table(
      `<table>${head('Name', 'Age')}</table><table>${row('Ann', '25')}</table><table>${head('Age')}</table><table>${row('25')}</table>`,
      [ANN],
    ),
    'a table that says it is empty': table(`<table>${head('Name', 'Age')}<tr><td colspan="2">No data</table>`, []),
    'headings in the first row': table(`<table>${row('Name', 'Age')}${row('Ann', '25')}</table>`, [ANN]),
    'blank and repeated headings': table(
      `<table>${head('<input type="checkbox">', 'Price', 'Price', '')}${row('<input type="checkbox">', '1', '2', 'Edit')}</table>`,
      [{ Price: '1', 'Price 3': '2', 'column 4': 'Edit' }],
    ),
    'cells that hold fields and switches': table(
      `<table>${head('Qty', 'Size', 'Active')}${row('<input value="3">', '<select><option>S<option selected>M</select>', '<b role="switch" aria-checked="true"></b>')}</table>`,
      [{ Qty: '3', Size: 'M', Active: 'true' }],
    ),
    'grouped headings and cells that span rows': table(
      `<table><thead><tr><th rowspan="2">Team<th colspan="2">Person<tr><th>Name<th>Age</thead><tr><td rowspan="2">QA<td>Ann<td>25<tr><td>Bob<td>40</table>`,
      [
        { Team: 'QA', ...ANN },
        { Team: 'QA', Name: 'Bob', Age: '40' },
      ],
    ),
    'a list, with visible text only': read(
      `<ul><li>Milk <button hidden>Delete</button><span style="position: absolute; width: 1px; height: 1px; overflow: hidden">item</span>
        <li hidden>Eggs<li><input type="checkbox"> <b>Te</b>a<i style="opacity: 0">Edit</i></ul>`,
      { of: 'list', target: css('li') },
      ['Milk', 'Tea'],
    ),
    'text in slots, in the order in which it is drawn': read(
      `<template shadowrootmode="open"><h2><slot name="title"></slot></h2>Ticket <slot></slot></template>HC-1<b slot="title">Done</b><b slot="none">Lost</b>`,
      { of: 'text' },
      'Done\nTicket HC-1',
    ),
    'the text after a label': read('Order no.: <b>A-17</b><br>Total: 5', { of: 'text', after: 'order no.' }, 'A-17'),
    'the line below a label': read(
      '<dl><dt>Status<dd>Paid<dt>Total<dd>5</dl>',
      { of: 'text', after: 'Status' },
      'Paid',
    ),
    'a count that leaves out the row of an empty table': read(
      '<table><tr><td colspan="3">None</table>',
      { of: 'count', target: css('tr') },
      0,
    ),
    'a transparent row is hidden': secondRow('transparent', 'opacity: 0', false),
    'a row that an animation faded out is hidden': secondRow('faded', 'animation: out 0s forwards', false),
    'a transparent row that moves is hidden': secondRow('moving', 'opacity: 0; animation: spin 9s infinite', false),
    'a row that is about to fade in is seen': secondRow('coming', 'animation: in 1s 600s backwards', true),
    'a transparent input over its stand-in is seen': read(
      '<label><input type="checkbox" style="opacity: 0">On</label><p><span style="opacity: 0"><input></span>Small',
      { of: 'count', target: css('input') },
      2,
    ),
    'a count of rows that have no box of their own': read(
      '<p style="display: contents"><b>Ann</b></p><p style="display: contents">Bob</p><p style="display: contents"></p>',
      { of: 'count', target: css('p') },
      2,
    ),
    'whether a box is ticked': read('<label><input type="checkbox" hidden checked>On</label>', { of: 'checked' }, true),
  });
});

test.each([
  ['42', 'Total: 42 items', true],
  ['42', 'Total: $42.00', true],
  ['42', 'It is 42.', true],
  ['4417', 'Ticket HC-4417', true],
  ['42', 'Total: 420', false],
  ['42', 'Total: 142', false],
  ['42', 'Total: 42.5', false],
  ['42', 'Total: 1.42', false],
  ['42', 'Total: 42,000', false],
  ['42', 'Balance: -42', false],
  ['12', '1 2', false],
  ['1 2', '12', false],
  ['1 item left', '11 item left', false],
  ['1 ITEM left', '1\nitem  left', true],
  ['paid', 'Unpaid', false],
  ['共12条', '共 12 条', true],
  ['共 2 条', '共 12 条', false],
  ['登录', '登 录', true],
  ['运单号:YT1', '运单号：YT1', true],
  ['加载中...', '加载中…', true],
  ["it's (done)?", 'It’s (done)?', true],
  ['a.c', 'abc', false],
  ['', 'anything', false],
  ['', ' ', true],
])('%j in %j is %s', (wanted, text, matches) => {
  expect(textPattern(wanted).test(text)).toBe(matches);
});
