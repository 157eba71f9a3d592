import { expect, test } from '@jest/globals';
import { SlidingWindow } from './sliding-window.ts';

test('the window slides with each request, and refusals take no place in it', () => {
  const window = new SlidingWindow({ maxRequests: 2, perMs: 1000 });
  const waits = [0, 900, 950, 1000, 1100, 1900].map((nowMs) => window.admit(nowMs));
  expect(waits).toEqual([0, 0, 50, 0, 800, 0]);
});
