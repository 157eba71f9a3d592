import { expect, test } from '@jest/globals';
import { retryAfterMs } from './retry-after.ts';

test.each([
  ['0.5', 500],
  ['999999999', 3_600_000],
  ['Thu, 01 Jan 1970 00:00:12 GMT', 2000],
  ['Thu, 01 Jan 1970 00:00:01 GMT', 0],
  ['-5', null],
  ['', null],
])('Retry-After: %j waits %j ms', (header, waitMs) => {
  expect(retryAfterMs(header, undefined, 10_000)).toBe(waitMs);
});
