import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { actionSchema } from '../../src/shared/action';
import { liveAndSaved, useBrowser, withLog } from './harness';
import { button, check, click, css, extract, field, fill, inside, role, shown, tick, words } from './steps';

const world = useBrowser({
  '/echo': withLog(`<script>log(new URLSearchParams(location.search).get('q'))</script>`),
  '/second': withLog(`<script>log('second')</script>`),
});

const NEXT = `<a href="/second">Next</a><script>log('first')</script>`;
const NEW_TAB = `<a href="/second" target="_blank">Next</a><script>log('first')</script>`;
const next = click(role('link', 'Next'));
const search = [{ variable: 'search' }];

const cases = {
  goto: {
    html: '',
    steps: [
      { type: 'goto', url: [{ variable: 'site' }, '/echo?q=', ...search] },
      check({ is: 'url', text: ['?q=', ...search], match: 'contains' }),
    ],
    log: 'R&D + 手机',
  },
  back: { html: NEXT, steps: [next, { type: 'back' }], log: 'first' },
  forward: { html: NEXT, steps: [next, { type: 'back' }, { type: 'forward' }], log: 'second' },
  reload: {
    html: `<script>log(performance.getEntriesByType('navigation')[0].type)</script>`,
    steps: [{ type: 'reload' }],
    log: 'reload',
  },
  closeTab: { html: NEW_TAB, steps: [next, shown('second'), { type: 'closeTab' }], log: 'first' },
  switchTab: { html: NEW_TAB, steps: [next, { type: 'switchTab', index: 0 }], log: 'first' },
  click: {
    html: `<button onclick="log('click', event.isTrusted)">Go</button>`,
    steps: [click('Go')],
    log: 'click true',
  },
  doubleClick: {
    html: `<button ondblclick="log('twice')">Go</button>`,
    steps: [{ type: 'doubleClick', target: button('Go') }],
    log: 'twice',
  },
  rightClick: {
    html: `<button oncontextmenu="log('menu'); return false">Go</button>`,
    steps: [{ type: 'rightClick', target: button('Go') }],
    log: 'menu',
  },
  hover: {
    html: `<style>li a { display: none } li:hover a { display: block }</style>
      <ul><li><span>Account</span><a href="#" onclick="log('signed out')">Sign out</a></li></ul>`,
    steps: [{ type: 'hover', target: words('Account') }, click(role('link', 'Sign out'))],
    log: 'signed out',
  },
  fill: {
    html: `<input aria-label="Search" value="old" oninput="log(this.value)">`,
    steps: [fill('Search', ['“', ...search, '” `${x}`'])],
    log: '“R&D + 手机” `${x}`',
    then: ({ steps }) => expect(steps[0].action.keyByKey).toBeUndefined(),
  },
  clear: {
    html: `<input aria-label="Name" value="old" oninput="log('[' + this.value + ']')">`,
    steps: [{ type: 'clear', target: field('Name') }],
    log: '[]',
  },
  select: {
    html: `<select aria-label="Size" onchange="log(this.value)"><option>0<option value="2">1<option value="big">2</select>
      <select aria-label="Tags" multiple onchange="log(this.selectedOptions.length)"><option>a<option>b<option>c</select>`,
    steps: [
      { type: 'select', target: field('Size'), options: ['2'] },
      { type: 'select', target: field('Tags'), options: ['a', 'c'] },
    ],
    log: 'big 2',
  },
  pick: {
    html: `<div id="box" onclick="list.hidden = !list.hidden">Red</div>
      <div id="list" hidden onclick="log(box.textContent = event.target.textContent); this.hidden = true"><p>Red</p><p>Green</p></div>`,
    steps: ['Red', 'Green'].map((name) => ({
      type: 'pick',
      target: css('#box'),
      option: inside(css('#list'), words(name)),
    })),
    log: 'Red Green',
  },
  setChecked: {
    html: `<label><input type="checkbox" onchange="log(this.checked)">News</label>`,
    steps: [tick(field('News')), tick(field('News')), tick(field('News'), false)],
    log: 'true false',
    then: ({ source }) => expect(source).toContain(`getByLabel('News', { exact: true }).uncheck();`),
  },
  press: {
    html: `<form onsubmit="log('sent', q.value); return false"><input id="q" aria-label="Query" value="abc"></form>`,
    steps: [
      { type: 'press', keys: 'ControlOrMeta+a', target: field('Query') },
      { type: 'press', keys: 'x' },
      { type: 'press', keys: 'Enter' },
    ],
    log: 'sent x',
  },
  drag: {
    html: `<p draggable="true" ondragstart="event.dataTransfer.setData('text', 'card')">Card</p>
      <p ondragover="return false" ondrop="log(event.dataTransfer.getData('text')); return false">Done</p>`,
    steps: [{ type: 'drag', target: words('Card'), destination: words('Done') }],
    log: 'card',
  },
  scroll: {
    html: `<div style="height: 300px; overflow: auto" onscroll="log(this.scrollTop)"><div style="height: 1000px"></div></div>`,
    steps: ['down', 'bottom', 'up', 'top'].map((direction) => ({ type: 'scroll', direction })),
    log: '240 700 460 0',
  },
  scrollTo: {
    html: `<p style="margin-top: 3000px">Footer</p><script>addEventListener('scroll', () => log(scrollY > 2000), { once: true })</script>`,
    steps: [{ type: 'scrollTo', target: words('Footer') }],
    log: 'true',
  },
  upload: {
    html: `<input type="file" aria-label="File" onchange="log(this.files[0].name)">`,
    steps: [{ type: 'upload', target: field('File'), files: [fileURLToPath(import.meta.url)] }],
    log: 'every-action.test.ts',
  },
  pause: {
    html: `<script>setTimeout(log, 400, 'later')</script>`,
    steps: [{ type: 'pause', seconds: 0.7 }],
    log: 'later',
  },
  wait: {
    html: `<p id="busy">Loading</p><script>setTimeout(() => { busy.style.opacity = 0; log('loaded') }, 700)</script>`,
    steps: [{ type: 'wait', condition: { is: 'visible', target: words('Loading'), not: true }, seconds: 30 }],
    log: 'loaded',
  },
  check: {
    html: `<title>Your cart</title><p id="total">Total: $42.00</p><input aria-label="Code" value="A1"><input type="radio" checked>
      <button class="is-disabled">Pay</button><ul><li>a<li>b<li hidden>c</ul><script>log('checked')</script>`,
    steps: [
      shown('total: $42'),
      shown('sold out', { not: true }),
      shown('c', { target: css('ul'), not: true }),
      check({ is: 'text', target: css('#total'), text: '42', match: 'contains' }),
      check({ is: 'value', target: field('Code'), text: 'A1', match: 'equals' }),
      check({ is: 'title', text: 'cart', match: 'contains' }),
      check({ is: 'visible', target: button('Pay') }),
      check({ is: 'enabled', target: button('Pay'), not: true }),
      check({ is: 'checked', target: css('[type=radio]') }),
      ...[
        ['exactly', 2],
        ['atLeast', 1],
        ['atMost', 2],
      ].map(([compare, count]) => check({ is: 'count', target: css('li'), compare, count })),
    ],
    log: 'checked',
  },
  screenshot: {
    html: `<script>log('drawn')</script>`,
    steps: [{ type: 'screenshot' }],
    log: 'drawn',
    then: ({ source }) => expect(source).toContain('await keepScreenshot(page);\n    });'),
  },
  remember: {
    html: `<b id="code">A7</b>`,
    steps: [{ type: 'remember', name: 'code', returns: true, source: { of: 'text', target: css('#code') } }],
    data: 'A7',
  },
  extract: { html: '<title>Orders</title>', steps: [extract({ of: 'title' })], data: 'Orders' },
};

describe('the live step and the saved script leave the page in the same state', () => {
  const values = {
    search: 'R&D + 手机',
    get site() {
      return world.site.origin;
    },
  };
  liveAndSaved(world, cases, { values });
});

test('every action has such a case', () => {
  const types = actionSchema.options.flatMap(({ shape }) => [...shape.type._zod.values]);
  expect(Object.keys(cases).sort()).toEqual(types.sort());
});
