import { expect, test } from '@jest/globals';
import { changedFields, Entries, timeText } from './entries.ts';

const typed = (text: string) => new Entries({ field: text }, 'USD');

test('an empty field clears its value, and 0 does not', () => {
  expect(typed(' ').amount('field')).toBeNull();
  expect(typed('0').amount('field')).toBe(0);
  expect(typed('').fraction('field')).toBeNull();
  expect(typed('0').fraction('field')).toBe(0);
});

test('a percentage becomes the fraction with the same digits', () => {
  expect(typed('1.1').fraction('field')).toBe(0.011);
});

test.each([
  ['amount', '1.999'],
  ['whole', '1.5'],
  ['fraction', '101'],
  ['time', 'soon'],
])('a bad %s is refused with its text', (kind, text) => {
  expect(() => typed(text)[kind]('field')).toThrow(`but got “${text}”`);
});

test('a time reads back from its field', () => {
  const at = '2027-07-04T09:30:00.000Z';
  expect(typed(timeText(at)).time('field')).toBe(at);
});

test('an edit has only the fields that changed', () => {
  const before = { price: 1, brand: 'a', rules: { minTotal: 5 } };
  expect(changedFields(before, { ...before, brand: null, rules: { minTotal: 5 } })).toEqual({
    brand: null,
  });
});
