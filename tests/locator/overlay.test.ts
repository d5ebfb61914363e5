import { expect, test } from 'vitest';
import { Overlay } from '../../src/main/page/overlay/overlay';
import { useBrowser } from './support';

const browser = useBrowser();

const hosts = (frame) => frame.locator('auto-e2e-overlay').count();
/** The page as it is drawn around an element. */
async function pictureOf(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  const clip = { x: x - 20, y: y - 20, width: width + 40, height: height + 40 };
  return (await page.screenshot({ clip })).toString('base64');
}

test('an outline shows above a modal dialog under a strict policy, follows scrolling, and leaves nothing', async () => {
  browser.site.routes['/strict'] = (request, response) => {
    const policy = "default-src 'none'; require-trusted-types-for 'script'";
    response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy });
    response.end(`<dialog><a href="#"></a>${'<br>'.repeat(12)}<button>Go</button>${'<br>'.repeat(90)}</dialog>`);
  };
  const { page } = browser;
  await page.goto(`${browser.site.origin}/strict`);
  await page.locator('dialog').evaluate((dialog) => dialog.showModal());
  const button = page.getByRole('button');
  const overlay = new Overlay();
  const bare = await pictureOf(page, button);

  await overlay.outline(button);
  const outlined = await pictureOf(page, button);
  expect(outlined).not.toBe(bare);
  await page.locator('dialog').evaluate((dialog) => dialog.scrollBy(0, 100));
  await expect.poll(() => pictureOf(page, button)).toBe(outlined);
  await button.click({ trial: true });

  overlay.clear();
  await expect.poll(() => hosts(page)).toBe(0);
});

test('numbers are drawn in each frame, are no text of the page, and outlast an outline', async () => {
  const page = await browser.show('<button>Go</button><iframe srcdoc="<button>Go</button>"></iframe>');
  const overlay = new Overlay();
  await overlay.number(await Promise.all(page.frames().map((frame) => frame.$('button'))));
  await overlay.outline(page.getByRole('button'));
  await overlay.outline();
  expect(await Promise.all(page.frames().map(hosts))).toEqual([1, 1]);
  expect(await page.getByText('1').count()).toBe(0);
});

test('a flash ends by itself, and a mark that was cleared on its way never shows', async () => {
  const page = await browser.show('<button>Go</button>');
  const overlay = new Overlay();
  const outlining = overlay.outline(page.getByRole('button'));
  overlay.clear();
  await Promise.all([outlining, overlay.flash(page.getByRole('link')), overlay.flash(page.getByRole('button'))]);
  await expect.poll(() => hosts(page), { timeout: 5000 }).toBe(0);
});
