import { fileURLToPath } from 'node:url';
import { describe, expect, vi } from 'vitest';
import { liveAndSaved, slowly, useBrowser, withLog } from './harness';
import { button, click, css, extract, field, fill, frame, inside, role, shown, tick } from './steps';

const world = useBrowser({
  '/slow-tab': slowly(
    900,
    withLog(`<button onclick="opener.postMessage('approved', '*'); window.close()">Approve</button>`),
  ),
  '/late-tab': `<button onclick="opener.postMessage('approved', '*'); setTimeout(() => window.close(), 700)">Approve</button>`,
  '/outer': `<iframe src="/inner"></iframe>`,
  '/inner': `<input aria-label="Card" oninput="top.postMessage(this.value, '*')"><p>Secure payment</p>`,
  '/report': (_request, response) =>
    response.writeHead(200, { 'content-disposition': 'attachment; filename="report.csv"' }).end('a,b'),
});

const LOG_MESSAGES = `<script>addEventListener('message', ({ data }) => log(data))</script>`;
const tabsOpen = (count) => (stage) => vi.waitUntil(() => stage.context.pages().length === count, 10_000);

describe('fields', () => {
  liveAndSaved(world, {
    'a rich-text editor takes real input and is read back': {
      html: `<div id="editor" contenteditable oninput="this.dataset.trusted = event.isTrusted"><p>Old <b>text</b></p></div>`,
      steps: [fill(css('#editor'), '你好 world'), extract({ of: 'value', target: css('#editor[data-trusted=true]') })],
      data: '你好 world',
      then: ({ steps }) => expect(steps[0].outcome.field).toEqual({ value: '你好 world' }),
    },
    'a form that enables its button only after real keys is typed into key by key': {
      html: `<form onkeyup="go.disabled = !(a.dataset.typed && event.target === b); event.target.dataset.typed = 1">
        <input id="a" aria-label="User"><input id="b" aria-label="Team"><button id="go" type="button" disabled onclick="log(a.value, b.value)">Go</button></form>`,
      steps: [fill('User', 'ann'), fill('Team', 'qa'), click('Go')],
      log: 'ann qa',
      then: ({ steps }) =>
        expect(steps.map(({ action }) => action.keyByKey)).toEqual([true, true, undefined, undefined]),
    },
    'a form that enables its button only after a blur has its field left': {
      html: `<form><input aria-label="User" onblur="go.disabled = false"><button id="go" type="button" disabled onclick="log('sent')">Go</button></form>`,
      steps: [fill('User', 'ann'), click('Go')],
      log: 'sent',
      then: ({ steps }) => expect(steps[0].action).toEqual({ ...fill('User', 'ann'), thenLeave: true }),
    },
    'a filter that listens to keys alone gets keys': {
      html: `<input id="q" aria-label="Filter"><script>q.addEventListener('keyup', () => q.value === 'ab' && log('filtered'))</script>`,
      steps: [fill('Filter', 'ab')],
      log: 'filtered',
    },
    'an input mask may reshape the value': {
      html: `<input aria-label="Phone" oninput="log(this.value = this.value.replace(/(...)(....)/, '+1 ($1) $2'))">`,
      steps: [fill('Phone', '5551234')],
      log: '+1 (555) 1234',
    },
    'native date, time and range fields': {
      html: ['date', 'time', 'range']
        .map((type) => `<input type="${type}" aria-label="${type}" onchange="log(this.value)">`)
        .join(''),
      steps: [fill('date', '2026-03-05'), fill('time', '09:30'), fill('range', '70')],
      log: '2026-03-05 09:30 70',
    },
    'a native date field takes a date however it is written': {
      html: `<label>Due date <input type="date" onchange="log(this.value)"></label>`,
      steps: ['set Due date to 2026-03-05', 'set Due date to 6 March 2026', 'Due date 填 2026年3月7日'],
      log: '2026-03-05 2026-03-06 2026-03-07',
    },
    'a dropdown of divs, with its list elsewhere and its value among the options': {
      html: `<p>Rome</p><div><span>City</span> <div id="box" class="select" style="display: inline-block; cursor: pointer" onclick="list.hidden = false">Oslo</div></div>
        <p>Oslo</p><div id="list" hidden style="position: absolute; top: 90px; background: white; cursor: pointer"
          onclick="log(box.textContent = event.target.textContent); this.hidden = true"><div>Oslo</div><div>Rome</div></div>`,
      steps: ['select Rome in City', 'select Oslo in City'],
      log: 'Rome Oslo',
    },
    'fields in a nested cross-site frame and in a shadow root': {
      html: ({ crossSite }) => `${LOG_MESSAGES}<iframe src="${crossSite}/outer"></iframe>
        <div><template shadowrootmode="open"><input aria-label="Coupon" oninput="log(this.value)"></template></div>`,
      steps: [
        fill(inside(frame('iframe'), inside(frame('iframe'), field('Card'))), '4242'),
        shown('secure payment'),
        fill('Coupon', 'SAVE'),
      ],
      log: '4242 SAVE',
      then: ({ steps }) => expect(steps[0].outcome.fields).toContain('Card'),
    },
    'a dropdown is narrowed by typing when its option is not listed at first': {
      html: `<input id="city" role="combobox" aria-label="City" oninput="cities.hidden = this.value !== 'Os'">
        <ul id="cities" hidden><li role="option" onclick="log(city.value = 'Oslo'); cities.hidden = true">Oslo</li></ul>`,
      steps: [{ type: 'pick', target: field('City'), option: role('option', 'Oslo'), search: 'Os' }],
      log: 'Oslo',
    },
    'a button opens a hidden file input': {
      html: `<input id="file" type="file" hidden onchange="log(this.files[0].name)"><button onclick="file.click()">Attach</button>`,
      steps: [{ type: 'upload', target: button('Attach'), files: [fileURLToPath(import.meta.url)] }],
      log: 'acting.test.ts',
    },
    'styled tick boxes end in the asked state, wherever they keep it': {
      html: `<style>i { display: inline-block; width: 20px; height: 20px; background: teal }</style>
        <div onchange="log(event.target.name)">
          <label id="inside"><input name="inside" type="checkbox" hidden><i></i> I accept <a href="/gone">the very long terms of sale</a></label>
          <p><input id="for" name="labelled" type="checkbox" hidden><label id="labelled" for="for">Labelled</label></p>
          <p><input name="sibling" type="checkbox" hidden><i id="sibling" onclick="this.previousSibling.click()"></i><input type="checkbox" hidden checked></p>
          <p><input id="clear" name="clear" type="checkbox" style="opacity: 0"></p>
          <p><label><input id="under" name="under" type="checkbox" style="position: absolute; z-index: -1"><i></i></label></p>
          <p><label style="position: relative"><input id="button" name="button" type="radio" hidden><i style="position: absolute; inset: 0; z-index: -1"></i>Yearly</label></p>
        </div>
        <div id="shadow"><template shadowrootmode="open"><label><input type="checkbox" hidden onchange="log('shadow')">Shadow</label></template></div>
        <i id="aria" role="switch" aria-checked="false" onclick="this.ariaChecked = this.ariaChecked === 'false'; log('aria')"></i>
        <i id="pressed" aria-pressed="false" onclick="this.ariaPressed = this.ariaPressed === 'false'; log('pressed')"></i>
        <i id="class" class="switch" onclick="this.classList.toggle('switch-on'); log('class')"></i>`,
      steps: [
        'inside',
        'labelled',
        'sibling',
        'clear',
        'under',
        'button',
        'shadow',
        'aria',
        'pressed',
        'class',
      ].flatMap((id) => [tick(css(`#${id}`)), tick(css(`#${id}`))]),
      log: 'inside labelled sibling clear under button shadow aria pressed class',
    },
    'a tick that removes its row is not repeated on the next row': {
      html: ['a', 'b']
        .map((id) => `<p><input type="checkbox" onchange="log('${id}'); this.parentNode.remove()"></p>`)
        .join(''),
      steps: [
        tick({
          chain: [
            { by: 'role', role: 'checkbox' },
            { by: 'nth', index: 0 },
          ],
          label: 'first',
        }),
      ],
      log: 'a',
    },
  });
});

describe('what a click sets off', () => {
  liveAndSaved(world, {
    'alert, confirm and prompt are shown to the tester and answered the same': {
      html: `<button onclick="alert('Hello'); log(confirm('Sure?'), confirm('Really?'), prompt('Name?', 'Bob'), prompt('Team?', 'QA'))">Go</button>`,
      steps: [click('Go')],
      answers: [{ accept: true }, { accept: true }, { accept: false }, { accept: true, text: 'Ann' }, { accept: true }],
      log: 'true false Ann QA',
      then: ({ questions }) =>
        expect(questions.map(({ message }) => message)).toEqual(['Hello', 'Sure?', 'Really?', 'Name?', 'Team?']),
    },
    'a slow new tab is followed, and left when it closes itself': {
      html: `${LOG_MESSAGES}<a href="/slow-tab" target="_blank" rel="opener">Pay</a>`,
      steps: [click(role('link', 'Pay')), click('Approve')],
      log: 'approved',
      then: ({ steps }) =>
        expect(steps.map(({ signals }) => signals)).toEqual([{ opensTab: true }, { closesTab: true }, undefined]),
    },
    'a popup that opens and closes some time after the click is followed too': {
      html: `${LOG_MESSAGES}<button onclick="setTimeout(() => window.open('/late-tab'), 700)">Pay</button>`,
      steps: [click('Pay'), tabsOpen(2), click('Approve'), tabsOpen(1)],
      log: 'approved',
    },
    'downloads are kept and named': {
      html: `<a href="/report">Report</a>
        <button onclick="Object.assign(document.createElement('a'), { href: window.URL.createObjectURL(new Blob(['x'])), download: 'notes.txt' }).click()">Notes</button>`,
      steps: [click(role('link', 'Report')), click('Notes')],
      log: '',
      then: ({ steps, result }) => {
        expect(steps.map(({ outcome }) => outcome.download)).toEqual(['report.csv', 'notes.txt', undefined]);
        expect(result.downloadedFiles).toEqual(['report.csv', 'notes.txt']);
      },
    },
    'a click that reloads the page and removes its button counts once': {
      html: `<button id="once" onclick="sessionStorage.clicks = Number(sessionStorage.clicks ?? 0) + 1; location.reload()">Claim</button>
        <script>if (sessionStorage.clicks) { once.remove(); log(sessionStorage.clicks) }</script>`,
      steps: [click('Claim')],
      log: '1',
    },
    'a button that never stops moving is clicked': {
      html: `<style>@keyframes bob { to { margin-top: 6px } }</style>
        <button style="animation: bob 0.3s infinite alternate linear; padding: 20px" onclick="log('bought')">Buy</button>`,
      steps: [click('Buy')],
      log: 'bought',
    },
  });
});
