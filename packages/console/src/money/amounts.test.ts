import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { amountText, formatAmount, parseAmount, percentText } from './amounts.ts';

test.each([
  ['19.99', 'USD', 1999],
  ['1.15', 'USD', 115],
  ['0.29', 'USD', 29],
  [' 12.5 ', 'USD', 1250],
  ['12,50', 'EUR', 1250],
  ['7', 'USD', 700],
  ['0', 'USD', 0],
  ['1500', 'JPY', 1500],
  ['1.005', 'KWD', 1005],
  ['2.5', 'IQD', 2500],
  ['90071992547409.91', 'USD', Number.MAX_SAFE_INTEGER],
])('"%s" in %s is %d minor units', (text, currency, amount) => {
  expect(parseAmount(text, currency)).toBe(amount);
});

test.each([
  ['1.005', 'USD'],
  ['1.5', 'JPY'],
  ['1.000', 'JPY'],
  ['1.0005', 'KWD'],
  ['1,000', 'KWD'],
  ['1,000.00', 'USD'],
  ['-1', 'USD'],
  ['1e3', 'USD'],
  ['$5', 'USD'],
  ['.', 'USD'],
  ['', 'USD'],
  ['90071992547409.92', 'USD'],
])('"%s" in %s is refused, not rounded or guessed at', (text, currency) => {
  expect(parseAmount(text, currency)).toBeNull();
});

test('every amount reads back from its text', () => {
  fc.assert(
    fc.property(fc.maxSafeNat(), fc.constantFrom('JPY', 'USD', 'KWD'), (amount, currency) => {
      expect(parseAmount(amountText(amount, currency), currency)).toBe(amount);
    }),
    { seed: 1 },
  );
});

test('an amount shows every decimal of its currency', () => {
  expect(['JPY', 'USD', 'KWD'].map((each) => amountText(5, each))).toEqual(['5', '0.05', '0.005']);
  expect(formatAmount(1005, 'IQD')).toMatch(/1\D005/);
  expect(formatAmount(Number.MAX_SAFE_INTEGER, 'USD').replace(/\D/g, '')).toBe('9007199254740991');
});

test('a rate shows as its exact percentage', () => {
  expect([0, 0.07, 0.08875, 1].map(percentText)).toEqual(['0', '7', '8.875', '100']);
});
