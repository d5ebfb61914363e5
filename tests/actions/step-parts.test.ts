import { expect, test } from 'vitest';
import { formatFor, mapTargets, mapTexts, variablesIn } from '../../src/shared/step-parts';
import { RELEASES } from '../releases/support';
import { button, click, extract, step } from './steps';

const formatOf = (steps) => formatFor({ steps });

const STEPS = RELEASES.flatMap(({ records }) => records.flatMap(({ written }) => written.steps));
const named = (name) => [{ variable: name }];

test('mapping the texts of any kind of step changes nothing else', () => {
  expect(STEPS.length).toBeGreaterThan(50);
  for (const one of STEPS) expect(mapTexts(one, (text) => text)).toEqual(one);
});

test('every variable of a step is found, wherever in it that stands', () => {
  for (const { outcome, ...one } of STEPS) {
    const marked = mapTexts(one, () => named('mark'));
    expect([...variablesIn(marked)], one.action.type).toEqual([
      ...(one.action.type === 'remember' ? [one.action.name] : []),
      ...(JSON.stringify(marked).includes('"mark"') ? ['mark'] : []),
    ]);
    expect(JSON.stringify(marked).match(/"variable":"(?!mark")/), one.action.type).toBeNull();
  }
  const fingerprint = { tag: 'a', attributes: { href: named('href') }, context: [named('row')] };
  const source = { of: 'table', target: { ...button(named('name')), fingerprint }, row: { containing: named('cell') } };
  const signals = { dialogs: [{ kind: 'prompt', accept: true, text: named('answer') }] };
  const found = variablesIn({ ...step(extract(source)), signals });
  expect([...found].sort()).toEqual(['answer', 'cell', 'href', 'name', 'row']);
});

test('both ends of a drag are among its targets', () => {
  const drag = { type: 'drag', target: button('Card'), destination: button('Done') };
  const { target, destination } = mapTargets(drag, (one) => ({ ...one, label: `${one.label}!` }));
  expect([target.label, destination.label]).toEqual(['Card!', 'Done!']);
});

test('only steps that an older release cannot read raise the version of a file', () => {
  expect([formatOf([]), formatOf([step(click('Go'))]), formatOf([step({ type: 'screenshot' })])]).toEqual([1, 1, 2]);
});
