import { afterEach, expect, jest, test } from '@jest/globals';
import { WarehouseClock } from './warehouse-clock.ts';

afterEach(() => jest.useRealTimers());

test('within one millisecond, a count is dated after the changes before it and no others', () => {
  jest.useFakeTimers({ now: 1000 });
  const clock = new WarehouseClock(0);
  const stamps = [clock.stampChange(), clock.stampCount(), clock.stampChange(), clock.stampCount()];
  expect(stamps).toEqual([1000, 1000, 1001, 1001]);
});

test('the clock can be made to jump back', () => {
  jest.useFakeTimers({ now: 1000 });
  const clock = new WarehouseClock(500);
  expect(clock.stampCount()).toBe(1500);
  clock.setOffset(-500);
  expect(clock.nowMs()).toBe(500);
});
