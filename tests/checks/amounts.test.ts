import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  amountIn,
  dateFromToday,
  faultsOfOrder,
  momentIn,
  randomEmail,
  randomName,
  randomNumber,
  randomPassword,
  randomPhone,
  randomText,
} from '../../src/runtime';

const SEEDED = { seed: 20261225, numRuns: 200 };
const LANGUAGES = ['en', 'en-GB', 'en-IN', 'de', 'de-CH', 'fr', 'es', 'zh-CN', 'ja'];

describe('numbers', () => {
  test('an amount reads back from the way that any language writes it', () => {
    const amounts = fc.integer({ min: -1e9, max: 1e9 }).map((cents) => cents / 100);
    const styles = fc.constantFrom({}, { style: 'currency', currency: 'EUR' }, { style: 'currency', currency: 'USD' });
    fc.assert(
      fc.property(amounts, fc.constantFrom(...LANGUAGES), styles, (amount, language, style) => {
        expect(amountIn(new Intl.NumberFormat(language, style).format(amount), language)).toBeCloseTo(amount, 5);
      }),
      SEEDED,
    );
  });

  test.each([
    ['1.234', 'de', 1234],
    ['1.234', 'en', 1.234],
    ['1.234,50 €', 'en', 1234.5],
    ['Total (3 items): $50', 'en', 50],
    ['($45.00)', 'en', -45],
    ['SO-10021', 'en', 10021],
    ['1.2万', 'zh', 12_000],
    ['1.5k', 'en', 1500],
    ['5 kg', 'en', 5],
    ['2 GB', 'en', 2e9],
    ['Free', 'en', Number.NaN],
  ])('%s in %s is %d', (text, language, amount) => expect(amountIn(text, language)).toBe(amount));
});

describe('dates', () => {
  afterEach(() => vi.useRealTimers());

  test('a day reads back from the way that any language writes it', () => {
    const days = fc.date({ min: new Date(2001, 0), max: new Date(2098, 0), noInvalidDate: true });
    const styles = fc.constantFrom({}, { dateStyle: 'medium' }, { dateStyle: 'long' });
    fc.assert(
      fc.property(days, fc.constantFrom(...LANGUAGES), styles, (day, language, style) => {
        const number = day.getFullYear() * 1e4 + (day.getMonth() + 1) * 100 + day.getDate();
        expect(momentIn(day.toLocaleDateString(language, style), language)).toBe(number);
      }),
      SEEDED,
    );
  });

  test('times count in an order, and one date that can only begin with its day settles the others', () => {
    const order = { as: 'date', order: 'ascending' };
    expect(faultsOfOrder(['1/5/2026 11:00 AM', '1/5/2026 1:00 PM'], 'en', order)).toEqual([]);
    expect(faultsOfOrder(['05/02/2026', '01/03/2026', '13/03/2026'], 'en', order)).toEqual([]);
    expect(faultsOfOrder(['2026-03-01', 'soon'], 'en', order)).toEqual(['2026-03-01 → soon']);
  });

  test('a date is counted from the day of the run', () => {
    vi.useFakeTimers({ now: new Date(2027, 0, 31, 23, 59) });
    expect([dateFromToday({ days: 1 }), dateFromToday({ months: 1 }, 'DD/MM/YYYY')]).toEqual([
      '2027-02-01',
      '28/02/2027',
    ]);
  });
});

test('made-up values have the shape and the length that was asked for', () => {
  fc.assert(
    fc.property(fc.integer({ min: 14, max: 300 }), (length) => {
      expect(randomEmail({ length })).toMatch(new RegExp(`^[a-z]{${length - 12}}@example\\.com$`));
      expect(randomText({ length, language: 'zh' })).toMatch(new RegExp(`^\\p{Script=Han}{${length}}$`, 'u'));
      expect([randomName({ length }).length, randomPassword({ length }).length]).toEqual([length, length]);
      expect(randomPhone({ language: 'zh' })).toMatch(/^1\d{10}$/);
      expect(['5', '7.5', '10']).toContain(randomNumber({ min: 5, max: 11, step: 2.5 }));
    }),
    SEEDED,
  );
});
