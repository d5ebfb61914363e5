import { createRequire } from 'node:module';

// Required rather than imported: only `require` can read inside the packaged app's archive from here.
const playwright = createRequire(process.env.AUTO_E2E_PLAYWRIGHT)('playwright');

/** The page as the script left it: a JPEG, and all the text that it may show. */
export const lastSeen = {};

function readAll() {
  const textIn = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => {
      if (element.shadowRoot) return [element.shadowRoot.textContent, ...textIn(element.shadowRoot)];
      return element.matches('textarea, input:not([type=password], [type=hidden])') ? [element.value] : [];
    });
  return [document.documentElement.innerText, ...textIn(document)].join('\n');
}

async function look(page) {
  const picture = await page.screenshot({ type: 'jpeg', quality: 80, timeout: 3000 });
  const texts = await Promise.all(page.frames().map((frame) => frame.evaluate(readAll)));
  Object.assign(lastSeen, { picture: picture.toString('base64'), text: texts.join('\n') });
}

// A script closes its browser before its failure is known here, so that is the last moment for a picture.
const launch = playwright.chromium.launch.bind(playwright.chromium);
playwright.chromium.launch = async (options) => {
  const browser = await launch(options);
  const close = browser.close.bind(browser);
  browser.close = async () => {
    const page = browser.contexts().at(-1)?.pages().at(-1);
    if (page) await Promise.race([look(page).catch(() => {}), new Promise((resolve) => setTimeout(resolve, 5000))]);
    return close();
  };
  return browser;
};

export const { chromium, firefox, webkit, devices, errors, request, selectors } = playwright;
export default playwright;
