import { afterAll, beforeAll, expect, test } from 'vitest';
import { observe } from '../../src/main/finder/observe';
import { launchChromium } from '../support/chromium';

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

const WORDS = '<p style="width: 200px">Saved</p>';
const ICON = '<p style="width: 20px; height: 20px"></p>';
const SHADE = '<p style="width: 900px; height: 600px"></p>';

/** Starts a transition that all but stands still, and tells whether an observation asked for its end. */
async function isWaitedFor(html, change, interest) {
  const page = await browser.newPage();
  await page.setContent(html);
  const transition = await page.locator('p').evaluateHandle((element, style) => {
    element.getBoundingClientRect();
    element.style.cssText += `transition: all 900ms; ${style}`;
    const [animation] = element.getAnimations();
    animation.playbackRate = 1e-6;
    return Object.defineProperty(animation, 'finished', { get: () => (animation.wasAwaited = true) });
  }, change);
  await observe(page, interest);
  const wasAwaited = await transition.evaluate((animation) => animation.wasAwaited === true);
  await page.close();
  return wasAwaited;
}

test.each([
  ['words that fade out', WORDS, 'opacity: 0', true, true],
  ['words that slide away', WORDS, 'translate: -300px', true, true],
  ['a shade that lifts', SHADE, 'opacity: 0', true, true],
  ['an icon that fades out', ICON, 'opacity: 0', true, false],
  ['an icon that shrinks away', ICON, 'width: 0', true, false],
  ['an icon that turns', ICON, 'rotate: 90deg', false, false],
  ['words that dim', WORDS, 'opacity: 0.8', false, false],
  ['a change of colour', WORDS, 'color: red', false, false],
  ['a change of padding', WORDS, 'padding-right: 9px', false, false],
])('an observation waits only for what it could misread: %s', async (_name, html, change, ...expected) => {
  expect([await isWaitedFor(html, change, 'everything'), await isWaitedFor(html, change, 'words')]).toEqual(expected);
});
