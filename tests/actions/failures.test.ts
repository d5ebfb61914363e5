import { expect, test } from 'vitest';
import { explainFailure } from '../../src/main/page/driver/failure';
import { serveSite } from '../support/site';
import { useBrowser, useDriver } from './harness';
import { check, click, css, field, fill, step, tick, words } from './steps';

const world = useBrowser();
const live = useDriver(world);

async function messageOf(action) {
  const failure = await live.perform(action).catch((error) => error);
  expect(failure.name, failure.stack).toBe('StepFailure');
  expect(explainFailure(failure, step(action), 'zh')).toMatch(/\p{Script=Han}/u);
  return explainFailure(failure, step(action), 'en');
}

const PAGE = `
  <p style="position: relative"><button>Buy</button><b style="position: absolute; inset: 0">Join our club</b></p>
  <input aria-label="Digits" oninput="this.value = this.value.replace(/\\D/g, '')">
  <div id="stuck" role="combobox" onclick="list.hidden = false">Red</div><p id="list" hidden onclick="this.hidden = true">Green</p>
  <label>Due date <input type="date"></label> <label><input type="checkbox" onclick="return false">Locked</label>
  <p id="total">Total: 420</p>`;

test.each([
  ['missing', click('Pay'), '“Pay” is not on the page.'],
  ['covered', click('Buy'), '“Buy” is covered by “Join our club”.'],
  ['a refused value', fill('Digits', 'abc'), '“Digits” did not take that value: it is empty.'],
  [
    'a choice that is ignored',
    { type: 'pick', target: css('#stuck', 'Colour'), option: words('Green') },
    'did not change',
  ],
  ['a tick that is ignored', tick(field('Locked')), '“Locked” did not change.'],
  [
    'a false check',
    check({ is: 'text', target: css('#total'), text: '42', match: 'contains' }),
    'But it is “Total: 420”.',
  ],
])('%s', async (_name, action, message) => {
  await live.show(PAGE);
  expect(await messageOf(action)).toContain(message);
});

test('a control that is only styled as disabled is not clicked, in a shadow root too', async () => {
  await live.show(`<p id="pager"></p><script>
    pager.attachShadow({ mode: 'open' }).innerHTML = '<li class="page-disabled"><button>Next</button></li>'</script>`);
  expect(await messageOf(click('Next'))).toContain('“Next” is disabled.');
});

test('a button that stays disabled after real keys and a blur is reported as disabled', async () => {
  await live.show('<form><input aria-label="User"><button disabled>Send</button></form>');
  const { action } = await live.perform(fill('User', 'ann'));
  expect(action).toEqual(fill('User', 'ann'));
  expect(await messageOf(click('Send'))).toContain('“Send” is disabled.');
});

test('a date that can be read in two ways gets a question', async () => {
  await live.show(PAGE);
  const { options } = await live.resolve('set Due date to 03/05/2026');
  const chosen = [];
  for (const option of options) chosen.push((await option.choose()).action.value);
  expect(chosen.sort()).toEqual(['2026-03-05', '2026-05-03']);
});

test('a site that does not load is named, and the page stays', async () => {
  await live.show(PAGE);
  const gone = await serveSite();
  await gone.close();
  expect(await messageOf({ type: 'goto', url: gone.origin })).toContain('did not accept the connection');
  expect((await live.perform(fill('Digits', '7'))).outcome.field).toEqual({ value: '7' });
});

test('an error page opens, and its status is in the outcome of that step alone', async () => {
  const { outcome } = await live.perform({ type: 'goto', url: `${world.site.origin}/nowhere` });
  expect(outcome.errorStatus).toBe(404);
  expect((await live.perform({ type: 'scroll', direction: 'down' })).outcome.errorStatus).toBeUndefined();
});

test('a closed tab is named, and opening the page again goes on', async () => {
  await live.show(PAGE);
  await live.driver.page.close();
  expect(await messageOf(click('Buy'))).toContain('The tab was closed.');
  await live.show(PAGE);
  expect((await live.perform(fill('Digits', '7'))).outcome.field).toEqual({ value: '7' });
});
