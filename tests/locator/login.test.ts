import { expect, test } from 'vitest';
import { applyStorage, readStorage } from '../../src/main/page/login/storage';
import { chromiumStage } from '../../src/main/page/chromium-stage';
import { useBrowser } from './support';

const browser = useBrowser();

test('cookies and both kinds of storage move to a new profile, once', async () => {
  const { site } = browser;
  site.routes['/in'] =
    "<script>document.cookie = 'id=7'; localStorage.setItem('key', 'a'); sessionStorage.tab = 'b'</script>";
  site.routes['/who'] =
    "<script>document.title = [document.cookie, localStorage.getItem('key'), sessionStorage.tab]</script>";
  const [first, second] = await Promise.all([chromiumStage(browser.browser)(), chromiumStage(browser.browser)()]);
  await first.context.pages()[0].goto(`${site.origin}/in`);

  await applyStorage(second, JSON.parse(JSON.stringify(await readStorage(first))));
  const [page] = second.context.pages();
  await page.goto(`${site.origin}/who`);
  expect(await page.title()).toBe('id=7,a,b');

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  expect(await page.title()).toBe('id=7,,b');
  await Promise.all([first.close(), second.close()]);
});
