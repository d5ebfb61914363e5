import { describe, expect } from 'vitest';
import { liveAndSaved, useBrowser, withLog } from './harness';

const world = useBrowser({
  '/people': withLog(`<script>log(new URLSearchParams(location.search).get('name'))</script>`),
});

const GLYPHS = '<style>.pen::before { content: "\\f044" } .fa-trash::before { content: "\\f1f8" }</style>';

const generated = (seed) =>
  ['Town', 'Street']
    .map(
      (name) =>
        `<p class="css-${seed}"><span>${name}</span> <input id="f-${seed}${name}" oninput="log('${name}')"></p>`,
    )
    .join('');
const people = (...names) =>
  `<table>${names.map((name) => `<tr><td>${name}<td><button onclick="log('${name}')">Edit</button>`).join('')}</table>`;
const receipt = (order) => `<dl><dt>Order number</dt><dd>${order}</dd><dt>Total</dt><dd>30 €</dd></dl>`;

describe('a script finds what the tester meant in a page that differs from the recorded one', () => {
  const cases = {
    'ids and classes that are generated at each load': {
      html: generated('48a213'),
      steps: ['type Main in Street'],
      log: 'Street',
      later: { html: generated('90b177') },
    },
    'a name and a class that change under the pointer': {
      html: `<button onmouseover="this.textContent = 'Unfollow'" onmousedown="this.className = 'sunk'" onclick="log('clicked')">Following</button>`,
      steps: ['click Following'],
      log: 'clicked',
    },
    'buttons whose only name is a glyph': {
      html: `${GLYPHS}<button title="Edit note" onclick="log('edit')"><i class="pen"></i></button>
        <button onclick="log('trash')"><i class="fa-trash"></i></button>`,
      steps: ['click Edit note', 'click the trash icon'],
      log: 'edit trash',
      then: ({ steps }) => expect(JSON.stringify(steps.map(({ action }) => action))).not.toMatch(/\p{Co}/u),
    },
    'rows that repeat Edit, in another order': {
      html: people('张三丰', '张三', 'Bo Park'),
      steps: ['点击张三那一行的Edit', 'click Edit in the Bo Park row'],
      log: '张三 Bo Park',
      later: { html: people('Bo Park', '李四', '张三丰', '张三') },
    },
    'a spaced Chinese button, and labels with a star and a colon': {
      html: `<label>* 姓名：<input oninput="log('name')"></label><label>姓名拼音：<input></label><button onclick="log('login')">登 录</button>`,
      steps: ['姓名填张三', '点击登录'],
      log: 'name login',
    },
    'a value that differs at each run': {
      html: receipt('A-48213'),
      steps: ['return the order number'],
      data: 'A-48213',
      later: { html: receipt('B-7'), data: 'B-7' },
    },
    "a variable in a row's text": {
      html: people('Bo Park', 'Ann Lee'),
      steps: ['click Edit in the Ann Lee row'],
      log: 'Ann Lee',
      later: { html: people('Ann Lee', 'Cy & Di', 'Bo Park'), log: 'Cy & Di' },
    },
    'a variable in an address and in a check': {
      html: '',
      steps: ({ origin }) => [`go to ${origin}/people?name=Ann%20Lee`, 'check that the page shows Ann Lee'],
      log: 'Ann Lee',
      later: { html: '', log: 'Cy & Di' },
    },
  };
  liveAndSaved(world, cases, { values: { person: 'Ann Lee' }, params: { person: 'Cy & Di' } });
});
