import { z } from 'zod';
import { helper, page, testCall, type Code } from '../code/code';
import { conditionCalls, conditionSchema, presenceCalls, type Condition } from '../condition';
import { plainSourceCall, sourceCall, sourceSchema, type Source } from '../source';
import { variableNameSchema, type Text } from '../text';
import { defineAction } from './define';

const seconds = z.number().positive();
const inMs = (time: number): number => Math.round(time * 1000);

/** Playwright's own assertion or reader was tried on the page and agreed with our helper, so the script needs none. */
const plain = z.boolean().optional();

const reading = (action: { source: Source; plain?: boolean }): Code =>
  (action.plain && plainSourceCall(action.source)) || sourceCall(action.source);

const expectedText = {
  of: ({ condition }: { condition: Condition }): Text | undefined => ('text' in condition ? condition.text : undefined),
  with: <Action extends { condition: Condition }>(action: Action, text: Text): Action =>
    'text' in action.condition ? { ...action, condition: { ...action.condition, text } } : action,
};

export const OBSERVING_ACTIONS = [
  defineAction(
    'pause',
    { seconds },
    {
      nature: 'observes',
      calls: ({ seconds }) => [page.call('waitForTimeout', inMs(seconds))],
    },
  ),
  defineAction(
    'wait',
    { condition: conditionSchema, seconds, plain },
    {
      nature: 'observes',
      use: 'reading',
      calls: (action) => conditionCalls(action, inMs(action.seconds)),
      value: expectedText,
    },
  ),
  defineAction(
    'check',
    { condition: conditionSchema, plain },
    {
      nature: 'observes',
      use: 'reading',
      calls: (action) => [...presenceCalls(action.condition), ...conditionCalls(action)],
      value: expectedText,
    },
  ),
  defineAction(
    'extract',
    { name: variableNameSchema, source: sourceSchema, plain },
    {
      nature: 'observes',
      use: 'reading',
      calls: (action) => [reading(action)],
    },
  ),
  // Keeps what the page shows in this run, for later steps to name. With `returns` it is in the result too.
  defineAction(
    'remember',
    { name: variableNameSchema, source: sourceSchema, returns: z.boolean().optional(), plain },
    {
      nature: 'observes',
      use: 'reading',
      sinceFormat: 3,
      calls: (action) => [helper('toRemember', reading(action))],
    },
  ),
  defineAction(
    'screenshot',
    {},
    {
      nature: 'observes',
      takesPicture: true,
      sinceFormat: 2,
      calls: () => [helper('keepScreenshot', page)],
      testCalls: () => [helper('attachScreenshot', page, testCall('test.info'))],
    },
  ),
];
