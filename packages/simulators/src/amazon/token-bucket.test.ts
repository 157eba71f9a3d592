import { expect, test } from '@jest/globals';
import { TokenBucket } from './token-bucket.ts';

test('a bucket admits its burst, then its rate, and saves up no more than the burst', () => {
  const bucket = new TokenBucket(2, 2);
  const waits = [0, 0, 0, 250, 500, 500, 9000, 9000, 9000].map((nowMs) => bucket.admit(nowMs));
  expect(waits).toEqual([0, 0, 500, 250, 0, 500, 0, 0, 500]);
});
