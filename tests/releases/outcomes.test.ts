import { expect, test } from 'vitest';
import { useBrowser, useDriver } from '../actions/harness';

const live = useDriver(useBrowser());

// A replay finds lists and fields by the names in its record. These are the names that 1.5.0 wrote.
test('lists and fields have the names that earlier records hold', async () => {
  await live.show(`
    <table id="orders"><tr><th>Order<th>Total<tr><td>A1<td>5</table>
    <h2>Staff</h2><table><tr><th>Name<th>Age<tr><td>Ann<td>31<tr><td>Bob<td>25</table>
    <table><thead><tr><th colspan="2">Stock<tr><th>Item<th>Left</thead><tr><td>Lamp<td>3</table>
    <label>Show <select><option>10</select> entries</label>
    <label for="mail">Email *</label><input id="mail"><label for="mail">We never share it</label>
    <label>Town <input aria-label="City"></label>`);
  const { lists, fields } = await live.driver.outcome();
  expect(lists).toEqual([
    { name: 'orders', rows: 1 },
    { name: 'Staff', rows: 2 },
    { name: 'Stock, Item, Left', rows: 1 },
  ]);
  expect(fields).toEqual(['Show', 'Email', 'City']);
});
