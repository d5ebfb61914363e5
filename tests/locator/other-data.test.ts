import { expect, test } from 'vitest';
import { locate, locateAll } from '../../src/main/page/locate/locate';
import { printScript } from '../../src/main/script/script';
import { mapTarget } from '../../src/shared/step-texts';
import { runScript } from '../support/run-script';
import { useBrowser } from './support';

const browser = useBrowser();

/** A page in which everything that may differ between two runs does. */
const shop = ({
  seed,
  people,
  cart,
}) => `<style>.pen::before { content: "\\f044" } .bin::before { content: "\\f1f8" }</style>
  <script>const note = (text) => log.append(Object.assign(document.createElement('li'), { textContent: text }))</script>
  <a id="cart-${seed}" class="css-${seed}" href="#" onclick="note('cart')">Cart (${cart})</a>
  <p><span>* 姓名：</span><input id="f${seed}a" oninput="note('name')"></p>
  <p><span>电话：</span><input id="f${seed}b" oninput="note('phone')"></p>
  <button onclick="note('login')">登 录</button>
  <table>${people
    .map(
      (name, index) => `<tr id="r${seed}${index}"><td>10:${index}${cart}<td>${seed}${index}<td>${name}<td>
        <button onclick="note('edit ${name}')"><i class="pen"></i></button><button onclick="note('bin')"><i class="bin"></i></button>`,
    )
    .join('')}</table>
  <dl><dt>Order</dt><dd>A-${seed}</dd><dt>Total</dt><dd>${cart}0 €</dd></dl>
  <ul><li>Help</li></ul><ol id="log"><li>start</li></ol>`;

test('a saved script finds the same things in other data, with another value of its variable', async () => {
  const page = await browser.show(shop({ seed: 48213, cart: 3, people: ['张三丰', '张三', 'Ann Lee', 'Bo Park'] }));
  const target = async (selector, options = {}) => locate(await page.$(selector), options);
  const annsRow = await target('[onclick*="edit Ann"]', { anchors: ['Ann Lee'], avoid: ['Ann'] });
  const actions = [
    { type: 'click', target: await target('a') },
    { type: 'fill', target: await target('#f48213b'), value: '1' },
    { type: 'click', target: await target('body > button') },
    { type: 'click', target: await target(`[onclick="note('edit 张三')"]`) },
    { type: 'click', target: mapTarget(annsRow, (text) => (text === 'Ann' ? [{ variable: 'who' }] : text)) },
    { type: 'extract', name: 'order', source: { of: 'text', target: await target('dd', { volatile: true }) } },
    {
      type: 'extract',
      name: 'log',
      source: { of: 'list', target: await locateAll(await page.$$('#log li'), { label: 'log' }) },
    },
  ];
  const steps = actions.map((action, index) => ({ id: String(index), action, language: 'en' }));
  const script = printScript(
    { url: browser.site.origin, steps, variables: [{ name: 'who', description: 'who', sample: 'Ann' }] },
    'shop',
  );

  browser.site.routes['/'] = shop({ seed: 90177, cart: 8, people: ['Bo Park', '张三', 'Ann Lee', '张三丰'] });
  const { stdout, stderr } = await runScript(script, { who: 'Bo' });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    order: 'A-90177',
    log: ['start', 'cart', 'phone', 'login', 'edit 张三', 'edit Bo Park'],
  });
});
