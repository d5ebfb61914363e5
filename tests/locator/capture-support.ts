import { afterAll, beforeAll } from 'vitest';
import { Capture } from '../../src/main/page/capture/capture';
import { printStep } from '../../src/main/script/step-code';
import { launchChromium } from '../support/chromium';
import { serveSite } from '../support/site';
import { chromiumStage } from '../../src/main/page/chromium-stage';

export const stepOf = (action, index = 0) => ({ id: String(index), action, language: 'en' });

/** The statement that a script has for an action, on one line. */
const lineOf = (action) =>
  printStep(stepOf(action))
    .split('\n')
    .filter((line) => !/^\/\/|settle\(/.test(line))
    .map((line) => line.trim())
    .join(' ')
    .replace(/await |page ?\.|;$/g, '')
    .replace(/(?<=\)) (?=\.)|(?<=\() |, (?=\))/g, '');

/** A running capture for a whole test file, with the list of steps that a recording would keep. */
export function useCapture() {
  const hand = {
    steps: [],
    async show(html) {
      hand.site.routes['/'] = html;
      await hand.capture.ignoring(async () => {
        await hand.page.mouse.move(1270, 790);
        await hand.page.goto(hand.site.origin);
      });
      hand.steps = [];
      return hand.page;
    },
    async lines() {
      await hand.capture.flush();
      return hand.steps.map(({ action }) => lineOf(action));
    },
  };
  beforeAll(async () => {
    [hand.browser, hand.site] = await Promise.all([launchChromium(), serveSite()]);
    hand.stage = await chromiumStage(hand.browser)();
    [hand.page] = hand.stage.context.pages();
    hand.capture = new Capture(hand.stage, (step) => {
      hand.steps = [...hand.steps.filter(({ action }) => !step.replaces.includes(action)), step];
    });
    await hand.capture.start();
  });
  afterAll(() => Promise.all([hand.browser.close(), hand.site.close()]));
  return hand;
}
