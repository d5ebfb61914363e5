import { describe, expect, test } from 'vitest';
import { liveAndSaved, useBrowser, useDriver } from './harness';
import { click, css, fill, words } from './steps';

const world = useBrowser();

const SAVE = (what) => `<button onclick="log(${what})">Save</button>`;

/** It draws from its own model, and undoes whatever else is done to its text. */
const RICH_TEXT = `<label for="old">Summary</label><textarea id="old" hidden></textarea>
  <div><div role="toolbar"><button>Bold</button><button>Italic</button></div>
    <div id="rich" contenteditable="true" aria-label="Editing area. Press Alt+0 for help.">Draft</div></div>
  <script>let model = 'Draft', isAll = false;
    rich.onkeydown = ({ key, ctrlKey, metaKey }) => { if (key === 'a' && (ctrlKey || metaKey)) isAll = true };
    rich.onbeforeinput = (event) => {
      event.preventDefault();
      rich.textContent = model = (isAll ? '' : model) + (event.data ?? '');
      isAll = false;
    };</script>${SAVE('model')}`;

/** It takes the keys in a hidden field, and closes the brackets that are typed. */
const CODE = `<p>Query</p><div class="CodeMirror" style="height: 60px"><textarea id="keys" style="position: absolute; opacity: 0"></textarea>
    <span>1</span><div class="CodeMirror-code" id="lines">old</div></div>
  <script>keys.oninput = () => { lines.textContent += keys.value.replaceAll('(', '()'); keys.value = '' };
    keys.onpaste = (event) => { lines.textContent = event.clipboardData.getData('text/plain'); return false };
    keys.oncopy = (event) => { event.clipboardData.setData('text/plain', lines.textContent); return false };
  </script>${SAVE('lines.textContent')}`;

/** It answers only to the mouse. */
const slider = (length, isVertical = false) => `<p id="name">Heat</p>
  <div id="track" style="position: relative; width: ${isVertical ? 12 : length}px; height: ${isVertical ? length : 12}px">
    <div id="thumb" role="slider" aria-labelledby="name" aria-valuemin="10" aria-valuemax="60" aria-valuenow="10"
      style="position: absolute; bottom: 0; width: 12px; height: 12px"></div></div>
  <script>onpointermove = ({ buttons, x, y }) => {
      const box = track.getBoundingClientRect(), share = (${isVertical} ? box.bottom - y : x - box.x) / ${length};
      if (buttons) thumb.ariaValueNow = Math.round(10 + 50 * share);
    };
    onpointerup = () => log(thumb.ariaValueNow)</script>`;

const longList = (
  first,
) => `<div id="pane" style="height: 200px; overflow: auto"><div id="rows" style="height: 4000px; position: relative"></div></div>
  <script>(pane.onscroll = () => {
    const top = Math.floor(pane.scrollTop / 20);
    rows.innerHTML = Array.from({ length: Math.min(11, 200 - top) }, (_, at) => top + at).map((at) =>
      '<div style="position: absolute; top: ' + at * 20 + 'px"><span>Parcel ' + (at + ${first}) + '</span> <button onclick="log(' + (at + ${first}) + ')">Open</button></div>').join('');
  })()</script>`;

const FRUIT = `<ul id="list">${['Fig', 'Lime', 'Plum'].map((name) => `<li style="padding: 10px"><b class="handle">≡</b> <span>${name}</span></li>`).join('')}</ul>`;
/** It follows the pointer from a handle, and looks where that is only now and then. */
const SORTABLE = `${FRUIT}<script>let held, y;
  onpointerdown = ({ target }) => { held = target.closest('.handle')?.parentNode; return false };
  onpointermove = (event) => (y = event.y);
  setInterval(() => held && list.insertBefore(held, [...list.children].find((item) => item !== held && item.getBoundingClientRect().y + item.offsetHeight / 2 > y) ?? null), 100);
  onpointerup = () => { held = null; log([...list.querySelectorAll('span')].map((item) => item.textContent)) }</script>`;

const icons = (names) =>
  names
    .map(
      (name) => `<button onclick="log('${name}')"><i class="iconfont icon-${name}">&#xe6a${name.length};</i></button>`,
    )
    .join('');
const waking = (ms) =>
  `<button id="more">Show more</button><script>setTimeout(() => more.addEventListener('click', () => log('more')), ${ms})</script>`;

const OFFER = `<dialog id="offer">Free gift <button onclick="offer.close(); log('declined')">Not now</button></dialog>`;
const ifOffered = { action: click('Not now'), optional: true };
const shop = (onNext) => `${OFFER}<button onclick="${onNext}">Next</button><button onclick="log('paid')">Pay</button>`;

const boxes = (more = '') => `<p>Security code</p><div>${`<input maxlength="1" size="1" ${more}>`.repeat(6)}</div>
  ${SAVE(`[...document.querySelectorAll('input')].map((box) => box.value).join('')`)}`;

const staff = (names, cell) => `<table><tr><th>Name</th><th>Level</th></tr>
  ${names.map((name) => `<tr><td>${name}</td><td>${cell(name)}</td></tr>`).join('')}</table>
  <div id="levels" class="levels" hidden style="position: absolute; z-index: 1" onclick="log(box.id, box.textContent = event.target.textContent); hidden = true"><p>Junior</p><p>Senior</p></div>`;
const native = (name) => `<select onchange="log('${name}', value)"><option>Junior<option>Senior</select>`;
const drawn = (senior) => (name) =>
  `<div id="${name}" class="select" style="cursor: pointer" onclick="box = this; levels.hidden = false">${name === senior ? 'Senior' : 'Junior'}</div>`;

describe('hard pages, live and in the saved script', () => {
  liveAndSaved(world, {
    'a rich-text editor is known by the field that it replaces': {
      html: RICH_TEXT,
      steps: ['fill Summary with "All done"', click('Save')],
      log: 'All done',
    },
    'a code editor gets its text with no bracket added': {
      html: CODE,
      steps: ['fill Query with "count(id"', click('Save')],
      log: 'count(id',
    },
    'a slider of another width': {
      html: slider(400),
      steps: ['set Heat to 47'],
      log: '47',
      later: { html: slider(170) },
    },
    'a vertical slider': { html: slider(200, true), steps: ['set Heat to 35'], log: '35' },
    'a row that is not drawn, and then is elsewhere': {
      html: longList(1),
      steps: ['click Open for Parcel 160', 'click Open for Parcel 60'],
      log: '160 60',
      later: { html: longList(40) },
    },
    'a list that is sorted by its handles': {
      html: SORTABLE,
      steps: [{ type: 'drag', target: words('Plum'), destination: words('Fig'), paced: true }],
      log: 'Plum,Fig,Lime',
    },
    'a card that is dragged to a heading lands under it': {
      html: `<div style="display: flex; gap: 40px"><p draggable="true">Card</p>
        <div><h2>Done</h2><div style="height: 90px" ondragover="return false" ondrop="log('dropped'); return false"></div></div></div>`,
      steps: [{ type: 'drag', target: words('Card'), destination: words('Done'), paced: true }],
      log: 'dropped',
    },
    'icon buttons in another order': {
      html: icons(['print', 'search', 'download']),
      steps: ['click the print icon'],
      log: 'print',
      later: { html: icons(['download', 'search', 'print']) },
    },
    'a button that gets its handler late is clicked once': {
      html: waking(0),
      steps: ['click Show more'],
      log: 'more',
      later: { html: waking(700) },
    },
    'a popup that comes after its step, and covers a later one': {
      html: shop(''),
      steps: ['if there is a popup, click Not now', click('Next'), click('Pay')],
      log: 'paid',
      later: { html: shop('offer.showModal()'), log: 'declined paid' },
    },
    'a dialog of the test is not taken for that popup': {
      html: `<button onclick="ask.showModal()">Next</button>
        <dialog id="ask"><button onclick="log('declined')">Not now</button><button onclick="log('paid')">Pay</button></dialog>`,
      steps: [ifOffered, click('Next'), click('Pay')],
      log: 'paid',
    },
    'a title keeps its marks': {
      html: `<label>书名 <input oninput="log(value)"></label>`,
      steps: ['在书名里输入《海边》'],
      log: '《海边》',
    },
    'boxes of one character, whether or not they pass the focus on': {
      html: boxes(),
      steps: ['type 604217 into the security code', click('Save')],
      log: '604217',
      later: { html: boxes('oninput="nextElementSibling?.focus()"') },
    },
    'small fields that take more than one character keep their own values': {
      html: `<p>Address</p><div>${'<input style="width: 24px" oninput="log(value)">'.repeat(4)}</div>`,
      steps: [fill(css('input:first-child'), '192')],
      log: '192',
    },
    'a native dropdown in a row': {
      html: staff(['Ida', 'Max', 'Zoe'], native),
      steps: ["set Max's level to Senior"],
      log: 'Max Senior',
      later: { html: staff(['Max', 'Zoe', 'Ida'], native) },
      then: ({ source }) => expect(source).toContain('Choose “Senior” in Level in the Max row'),
    },
    'a drawn dropdown in a row, when another row shows the option': {
      html: staff(['Ida', 'Max', 'Zoe'], drawn()),
      steps: ["set Max's level to Senior"],
      log: 'Max Senior',
      later: { html: staff(['Max', 'Zoe', 'Ida'], drawn('Zoe')) },
    },
    'what the site has copied is pasted': {
      html: `<button onclick="navigator.clipboard.writeText('K-71')">Copy</button><label>Voucher <input oninput="log(value)"></label>`,
      steps: [click('Copy'), 'press Ctrl+V in Voucher'],
      log: 'K-71',
    },
    'a field cuts the text at its limit': {
      html: `<label>Initials <input maxlength="3"></label>${SAVE(`document.querySelector('input').value`)}`,
      steps: [fill('Initials', 'abcdefgh'), click('Save')],
      log: 'abc',
    },
  });
});

describe('what did not work is not reported as done', () => {
  const live = useDriver(world);
  const notTaken = { reason: { is: 'notTaken' } };

  test('a drag that changed nothing', async () => {
    await live.show(FRUIT);
    await expect(live.perform('drag Plum to Fig')).rejects.toMatchObject(notTaken);
  });

  test('a code that is too long for its boxes', async () => {
    await live.show(boxes());
    await expect(live.perform('type 60421799 into the security code')).rejects.toMatchObject(notTaken);
  });

  test('a row that is in no part of the list, which is put back', async () => {
    await live.show(`${longList(1)}<script>pane.scrollTop = 500</script>`);
    expect((await live.resolve('click Open for Parcel 900')).kind).not.toBe('action');
    expect(await live.driver.page.evaluate('pane.scrollTop')).toBe(500);
  });

  test('the absence of a row that is only out of view', async () => {
    await live.show(longList(1));
    const checking = live.perform('check that "Parcel 150" is not shown');
    await expect(checking).rejects.toMatchObject({ reason: { is: 'checkFalse' } });
  });
});
