import { event } from '@holdfast/contracts';
import { Inventory, kush } from '../inventory.fixture.ts';

test("a withdrawn order frees its own units once, and nobody else's", () => {
  const inventory = new Inventory().pull({ kush: 5 });
  inventory.order('first', kush(2));
  inventory.order('second', kush(3));
  const withdrawn = event('ORDER_WITHDRAWN', {
    orderId: 'first',
    owner: 'ann',
    productIds: ['kush'],
  });
  inventory.hear(withdrawn);
  expect(inventory.available('kush')).toBe(2);
  expect(inventory.hear(withdrawn)).toStrictEqual([]);
});
