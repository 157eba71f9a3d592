import { expect, test } from '@jest/globals';
import { submissionAgainstOrder } from './audits.ts';

test('a submission without an order is found', () => {
  const name = { submissionId: 's1', orderId: 'o1', warehouseId: 'main' };
  expect(submissionAgainstOrder(name, true)).toBeNull();
  expect(submissionAgainstOrder(name, false)).toBe(
    'The submission s1 is of the order o1, which commerce has not placed.',
  );
});
