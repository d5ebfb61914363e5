import { describe, expect, test, vi } from 'vitest';
import { outcomeTools } from '../../src/main/page/driver/attempt';
import { liveAndSaved, slowly, useBrowser, useDriver, withLog } from './harness';
import { click, fill, shown } from './steps';

const world = useBrowser({
  '/two-seconds': slowly(2000, 'arrived'),
  '/short': slowly(150, 'listed'),
  '/slow-page': slowly(700, withLog(`<script>log('next page')</script>`)),
  '/poll': slowly(200, ''),
  '/long-poll': () => {},
  '/events': (_request, response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'),
  '/home': withLog('<h1>Home</h1>'),
});

const GET = `<script>const get = (url) => fetch(url).then((response) => response.text())</script>`;
const BANNER = `<div style="position: fixed; bottom: 0">We use cookies. <button onclick="log('accepted')">Accept</button></div>`;
const toast = (text, ms) =>
  `const toast = document.createElement('div'); toast.style.position = 'fixed'; toast.textContent = '${text}'; document.body.append(toast); setTimeout(() => toast.remove(), ${ms})`;
const toastGone = (stage) => vi.waitUntil(() => stage.context.pages()[0].getByText('Order saved').isHidden(), 10_000);

describe('settling', () => {
  liveAndSaved(world, {
    'the next step sees the result of a two-second fetch': {
      html: `${GET}<button onclick="get('/two-seconds').then(log)">Load</button>`,
      steps: [click('Load')],
      log: 'arrived',
    },
    'and of a request that follows another': {
      html: `${GET}<button onclick="get('/short?save').then(() => get('/short?list')).then(log)">Save</button>`,
      steps: [click('Save')],
      log: 'listed',
    },
    'also when the page is busy between the two, and again before it shows the answer': {
      html: `${GET}<script>const work = (answer) => { for (const end = Date.now() + 100; Date.now() < end; ); return answer }</script>
        <button onclick="get('/short?save').then(work).then(() => get('/short?list')).then(work).then(log)">Save</button>`,
      steps: [click('Save')],
      log: 'listed',
    },
    'and the page that Enter leads to': {
      html: `<form action="/slow-page"><input aria-label="Query"></form>`,
      steps: [fill('Query', 'x'), { type: 'press', keys: 'Enter' }],
      log: 'next page',
      then: ({ steps }) => expect(steps[1].outcome.url).toContain('/slow-page'),
    },
    'a page that polls and streams forever is not waited for, but its other requests are': {
      html: `${GET}<button onclick="get('/short').then(log)">Load</button>
        <script>setInterval(() => get('/poll?at=' + Date.now()), 100); new EventSource('/events'); fetch('/events')</script>`,
      steps: [click('Load'), click('Load')],
      log: 'listed listed',
    },
    'a long poll is waited for once at most': {
      html: `<button onclick="fetch('/long-poll?after=' + event.timeStamp); log('asked')">Listen</button>`,
      steps: [click('Listen'), click('Listen'), click('Listen')],
      log: 'asked asked asked',
    },
    'a toast that has gone is in the outcome, and a check on it passes': {
      html: `<button onclick="${toast('Order saved', 300)}">Save</button>`,
      steps: [click('Save'), toastGone, { type: 'pause', seconds: 0.5 }, shown('order saved')],
      log: '',
      then: ({ steps }) => {
        expect(steps[0].outcome.notices).toEqual([{ text: 'Order saved', isError: false }]);
        expect(steps[2].action.condition).toEqual({ is: 'announced', text: 'order saved' });
      },
    },
    'a banner that was there when recording is skipped when it is not': {
      html: BANNER,
      steps: ['If there is a cookie banner, accept it'],
      log: 'accepted',
      later: { html: '', log: '' },
    },
    'a banner that was not there is accepted when it is': {
      html: '',
      steps: ['If there is a cookie banner, accept it'],
      log: '',
      later: { html: BANNER, log: 'accepted' },
      then: ({ steps }) => expect(steps[0].outcome.skipped).toBe(true),
    },
    'a toast is remembered across a navigation': {
      html: `<button onclick="${toast('Welcome back', 1000)}; setTimeout(() => location.assign('/home'), 60)">Sign in</button>`,
      steps: [click('Sign in'), shown('Home'), shown('Welcome back')],
      log: '',
    },
  });
});

describe('a calm page', () => {
  const live = useDriver(world);

  test.each([
    ['shows its answer at once', `log('saved')`, false],
    ['shows nothing yet', '', true],
    ['asks a worker', `log('saving'); worker.postMessage(1)`, true],
    ['asks its server', `log('saving'); fetch('/home')`, true],
    ['asks its database', `log('saving'); indexedDB.open('orders')`, true],
    ['puts work off to a frame', `log('saving'); requestAnimationFrame(() => {})`, true],
    ['puts work off to a message', `log('saving'); new MessageChannel().port1.postMessage(1)`, true],
  ])('is given more time unless it is done with a click: one that %s', async (_how, handler, getsMore) => {
    await live.show(`<script>const worker = new Worker('data:text/javascript,')</script>
      <button onclick="window.clickedAt = performance.now(); while (performance.now() < clickedAt + 1); ${handler}">Save</button>`);
    await live.perform(click('Save'));
    const mayStillWork = () => window[Symbol.for('auto-e2e.activity')].worksUntil() > window.clickedAt;
    expect(await live.driver.page.evaluate(mayStillWork)).toBe(getsMore);
  });

  test.each(['careful', 'brisk'])('has had time to use an answer that came at the last moment: %s', async (pace) => {
    await live.show('<title>Saving</title>');
    const tools = await outcomeTools(live.driver.page.mainFrame());
    const summary = await tools.evaluate(({ summarize }, given) => {
      const calmed = summarize(given);
      // This holds the page until the answer is in, by when the wait for quiet has run out.
      const request = new XMLHttpRequest();
      request.open('GET', '/short', false);
      request.send();
      setTimeout(() => (document.title = request.responseText), 10);
      return calmed;
    }, pace);
    expect(summary.title).toBe('listed');
  });
});
