import type { LoggedEvent } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import type { Hold } from '../holds/holds.ts';
import { commitmentAgainstOrder, holdAgainstCart } from './audits.ts';
import { movedBy, NO_CLAIMS, totalsAgainstClaims } from './totals.ts';

const pick = (quantity: number, batchId = 'B1') => ({ warehouseId: 'main', batchId, quantity });
const found = (held, committed, moved = NO_CLAIMS) =>
  totalsAgainstClaims('kush', [{ ...pick(0), held: 3, committed: 5 }], { held, committed }, moved);

test("a hold is found whose cart is gone, or is no longer its owner's", () => {
  const hold = { cartId: 'c1' } as Hold;
  expect(holdAgainstCart(hold, 'c1')).toBeNull();
  expect(holdAgainstCart(hold, null)).toContain('the cart c1, which commerce does not have');
  expect(holdAgainstCart(hold, 'c2')).toContain('the cart c1');
});

test('a commitment without an order is found', () => {
  const commitment = { orderId: 'o1', closed: [] };
  expect(commitmentAgainstOrder(commitment, true)).toBeNull();
  expect(commitmentAgainstOrder(commitment, false)).toContain('o1, which commerce has not placed');
});

test("each batch's totals are the sums of its holds and orders", () => {
  expect(found([pick(1), pick(2)], [pick(5)])).toBeNull();
  expect(found([], [pick(5)])).toBe(
    'The product "kush", batch "B1", at "main" has 3 held, but its holds have 0.',
  );
  expect(found([pick(3)], [pick(6)])).toContain('has 5 committed, but its orders have 6');
  expect(found([pick(3), pick(1, 'B2')], [pick(5)])).toContain('"B2", at "main" has 0 held');
});

test('what moved during the reading excuses a difference of that size, batch and kind only', () => {
  const events = ['STOCK_HELD', 'STOCK_RELEASED'].map((type) => ({
    type,
    payload: { picks: [pick(1)] },
  }));
  const moved = movedBy(events as LoggedEvent[]);
  expect(found([pick(5)], [pick(5)], moved)).toBeNull();
  expect(found([pick(6)], [pick(5)], moved)).toContain('3 held');
  expect(found([pick(3), pick(1, 'B2')], [pick(5)], moved)).toContain('"B2"');
  expect(found([pick(3)], [pick(4)], moved)).toContain('5 committed');
});
