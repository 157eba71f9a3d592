import { expect, test } from '@jest/globals';
import { callsToStart } from './calls-at-once.ts';

test('a short queue goes one at a time', () => {
  expect([0, 1, 49].map((waiting) => callsToStart(waiting, 0, false))).toStrictEqual([0, 1, 1]);
});

test('a long queue fills the places that are free', () => {
  expect([0, 10, 16].map((inFlight) => callsToStart(50, inFlight, false))).toStrictEqual([
    16, 6, 0,
  ]);
});

test('a warehouse that cannot be reached is tried with one order', () => {
  expect(callsToStart(50, 0, true)).toBe(1);
});
