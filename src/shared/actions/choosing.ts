import { z } from 'zod';
import { callback, helper, text } from '../code/code';
import { find } from '../code/locator-code';
import { mapTarget, targetSchema as target, type Target } from '../target';
import { showText, valueText, type Text } from '../text';
import { defineAction } from './define';

const values = z.array(valueText).min(1);
const only = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);

/** An option that is found by position has no text to change. */
const isFoundByLabel = ({ chain, label }: Target): boolean =>
  chain.some((link) => {
    const named = 'text' in link ? link.text : 'name' in link ? link.name : undefined;
    return named !== undefined && showText(named) === showText(label);
  });

const relabelled = (option: Target, label: Text): Target =>
  mapTarget(option, (old) => (showText(old) === showText(option.label) ? label : old));

/** A dropdown built by the site: opened unless `option` already shows, narrowed with `search`, then chosen from. */
const pickFields = {
  target,
  option: target,
  search: valueText.optional(),
  /** The option opens a further list, so the dropdown has no new value yet. */
  leadsOn: z.boolean().optional(),
};

const setCheckedFields = {
  /** What a person clicks: the control itself, or the visible stand-in of a hidden input. */
  target,
  checked: z.boolean(),
  /** The target proved to be an ordinary input, which Playwright's own `check` can handle. */
  plain: z.boolean().optional(),
};

export const CHOOSING_ACTIONS = [
  // A native `select`, by the labels of its options.
  defineAction(
    'select',
    { target, options: values },
    {
      nature: 'prepares',
      use: 'choosing',
      setsField: true,
      calls({ target, options }) {
        const labels = options.map((option) => ({ label: text(option) }));
        return [find(target).call('selectOption', only(labels) ?? labels)];
      },
      value: { of: ({ options }) => only(options), with: (action, value) => ({ ...action, options: [value] }) },
    },
  ),
  defineAction('pick', pickFields, {
    nature: 'prepares',
    use: 'reading',
    setsField: true,
    calls: ({ target, option, search }) => [
      helper(
        'pick',
        find(target),
        find(option),
        search === undefined ? undefined : text(search),
        option.drawnOnScroll ? callback(helper('scrollUntilDrawn', find(option))) : undefined,
      ),
    ],
    value: {
      of: ({ option }) => (isFoundByLabel(option) ? option.label : undefined),
      with: (action, value) => ({
        ...action,
        option: relabelled(action.option, value),
        ...(action.search && { search: value }),
      }),
    },
  }),
  defineAction('setChecked', setCheckedFields, {
    nature: 'prepares',
    use: 'toggling',
    setsField: true,
    calls: ({ target, checked, plain }) => [
      plain ? find(target).call(checked ? 'check' : 'uncheck') : helper('setChecked', find(target), checked),
    ],
  }),
  // `target` is a file input, or a button that opens one. Paths are absolute.
  defineAction(
    'upload',
    { target, files: values },
    {
      nature: 'prepares',
      calls: ({ target, files }) => [helper('upload', find(target), files.map(text))],
      value: { of: ({ files }) => only(files), with: (action, value) => ({ ...action, files: [value] }) },
    },
  ),
];
