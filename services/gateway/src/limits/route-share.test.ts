import { expect, test } from '@jest/globals';
import { RouteShare } from './route-share.ts';

/** Each answer is `[queueLength, durationMs]`. */
function placesAfter(...answers: [number, number][]) {
  const share = new RouteShare(1000, 3000);
  for (const answer of answers) share.learn(...answer);
  return share.places;
}

test('a share shrinks to the queue that can be served in time, but not to nothing', () => {
  expect(placesAfter([1000, 6000])).toBe(500);
  expect(placesAfter([1000, 60_000])).toBe(256);
});

test('a share grows back as answers quicken, up to its bound', () => {
  expect(placesAfter([1000, 6000], [500, 2000])).toBe(750);
  expect(placesAfter([1000, 6000], [1, 2])).toBe(1000);
});

test('a request that is slow with no queue before it changes nothing', () => {
  expect(placesAfter([3, 9000])).toBe(1000);
});
