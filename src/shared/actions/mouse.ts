import { z } from 'zod';
import { helper, page } from '../code/code';
import { find } from '../code/locator-code';
import { targetSchema as target } from '../target';
import { defineAction } from './define';

/** A point of an element, in pixels from its top left corner. Without it the mouse goes to the middle. */
const position = z.object({ x: z.number(), y: z.number() }).optional();
/** The element is animated without end, so the mouse does not wait for it to come to rest. */
const moving = z.boolean().optional();
/** The order that a click on a column's heading is for. */
const sorts = z.enum(['ascending', 'descending']).optional();
/** The mouse goes at a person's pace. Earlier releases recorded a drag in one sweep, which may end elsewhere. */
const paced = z.boolean().optional();

/** These need nothing but their element, so each is also a verb of the reader's. */
export const MOUSE_GESTURES = [
  defineAction(
    'doubleClick',
    { target, moving },
    {
      nature: 'activates',
      expectsAnswer: true,
      waitsForRest: true,
      calls: ({ target, moving }) => [find(target).call('dblclick', { force: moving })],
    },
  ),
  defineAction(
    'rightClick',
    { target, moving },
    {
      nature: 'activates',
      waitsForRest: true,
      calls: ({ target, moving }) => [find(target).call('click', { button: 'right', force: moving })],
    },
  ),
  defineAction(
    'hover',
    { target, moving },
    {
      nature: 'prepares',
      isQuiet: true,
      waitsForRest: true,
      calls: ({ target, moving }) => [find(target).call('hover', { force: moving })],
    },
  ),
];

export const MOUSE_ACTIONS = [
  defineAction(
    'click',
    { target, moving, position, sorts },
    {
      nature: 'activates',
      expectsAnswer: true,
      waitsForRest: true,
      calls: ({ target, position, moving }) => [find(target).call('click', { position, force: moving })],
    },
  ),
  ...MOUSE_GESTURES,
  defineAction(
    'drag',
    { target, destination: target, position, paced },
    {
      nature: 'activates',
      expectsAnswer: true,
      // Sortable lists start a drag only after the mouse has moved a few times.
      calls: ({ target, destination, position, paced }) => [
        paced
          ? helper('drag', find(target), find(destination), position)
          : find(target).call('dragTo', find(destination), { targetPosition: position, steps: 10 }),
      ],
    },
  ),
  defineAction(
    'scrollTo',
    { target },
    {
      nature: 'prepares',
      isQuiet: true,
      calls: ({ target }) => [find(target).call('scrollIntoViewIfNeeded')],
    },
  ),
  defineAction(
    'scroll',
    { direction: z.enum(['up', 'down', 'top', 'bottom']) },
    {
      nature: 'prepares',
      isQuiet: true,
      calls: ({ direction }) => [helper('scroll', page, direction)],
    },
  ),
];
