import { Books } from '@holdfast/simulators';
import { expect, test } from '@jest/globals';
import { audit, brokenPromises } from './audit.ts';

/** The warehouse has 10 units, and allocates what it received. */
function verdict({ sold = 4, received = [4], available = 6, requestsThrottled = 0 }) {
  const books = new Books([{ id: 'mug', quantity: 10 }]);
  received.forEach((quantity, part) => {
    books.accept({ id: `${part}`, nabisOrderId: 'order', items: [{ id: 'mug', quantity }] }, 0);
  });
  books.allocate(1);
  const sales = sold ? [{ orderId: 'order', lines: [{ productId: 'mug', quantity: sold }] }] : [];
  const availability = new Map([['mug', available]]);
  return brokenPromises(audit({ sales, books, availability, requestsThrottled }));
}

test.each([
  [{ received: [1, 3] }, []],
  [{ sold: 12, received: [12], available: 0 }, ['units oversold: 2']],
  [{ received: [], available: 10 }, ['orders lost: 1']],
  [{ received: [3], available: 7 }, ['orders lost: 1']],
  [{ received: [4, 4], available: 2 }, ['orders doubled: 1']],
  [{ sold: 0 }, ['orders doubled: 1']],
  [{ requestsThrottled: 3 }, ['429s from the warehouse: 3']],
  [{ available: 2 }, ["products that differ from the warehouse's count: 1"]],
])('a day with %j is judged %j', (day, failures) => {
  expect(verdict(day)).toEqual(failures);
});
