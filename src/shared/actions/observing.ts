import { z } from 'zod';
import { helper, page, testCall } from '../code/code';
import { conditionCalls, conditionSchema, conditionTestCalls, presenceCalls, type Condition } from '../condition';
import { sourceCall, sourceSchema } from '../source';
import { variableNameSchema, type Text } from '../text';
import { defineAction } from './define';

const seconds = z.number().positive();
const inMs = (time: number): number => Math.round(time * 1000);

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
    { condition: conditionSchema, seconds },
    {
      nature: 'observes',
      use: 'reading',
      calls: ({ condition, seconds }, timeout = inMs(seconds)) => conditionCalls(condition, timeout),
      testCalls: ({ condition, seconds }) => conditionTestCalls(condition, inMs(seconds)),
      value: expectedText,
    },
  ),
  defineAction(
    'check',
    { condition: conditionSchema },
    {
      nature: 'observes',
      use: 'reading',
      calls: ({ condition }, timeout) => [...presenceCalls(condition), ...conditionCalls(condition, timeout)],
      testCalls: ({ condition }) => [...presenceCalls(condition), ...conditionTestCalls(condition)],
      value: expectedText,
    },
  ),
  defineAction(
    'extract',
    { name: variableNameSchema, source: sourceSchema },
    {
      nature: 'observes',
      use: 'reading',
      calls: ({ source }) => [sourceCall(source)],
    },
  ),
  // Keeps what the page shows in this run, for later steps to name. With `returns` it is in the result too.
  defineAction(
    'remember',
    { name: variableNameSchema, source: sourceSchema, returns: z.boolean().optional() },
    {
      nature: 'observes',
      use: 'reading',
      sinceFormat: 3,
      calls: ({ source }) => [helper('toRemember', sourceCall(source))],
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
