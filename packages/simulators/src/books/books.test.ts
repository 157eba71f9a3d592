import { expect, test } from '@jest/globals';
import { Books } from './books.ts';
import { Competitors } from './competitors.ts';

const order = (id, quantity, line = {}) => ({
  id,
  nabisOrderId: `order-${id}`,
  items: [{ id: 'kush', quantity, ...line }],
});
const stocked = (quantity) => new Books([{ id: 'kush', sku: 'K-1', quantity }]);
const quantities = (books) => books.count().map((batch) => batch.quantity);

test('an accepted order takes nothing until it is allocated', () => {
  const books = stocked(10);
  books.accept(order('a', 3), 1);
  expect(books.quantityOf('kush')).toBe(10);
  expect(books.allocate(2)).toMatchObject([{ id: 'a', status: 'allocated', allocatedAt: 2 }]);
  expect(books.allocate(3)).toEqual([]);
  expect(books.ship(4)).toMatchObject([{ status: 'shipped', allocatedAt: 2, updatedAt: 4 }]);
  expect(books.quantityOf('kush')).toBe(7);
});

test('the later order is short of what the earlier one took', () => {
  const books = stocked(5);
  books.accept(order('a', 4), 1);
  books.accept(order('b', 4), 1);
  books.accept(order('c', 2, { id: 'unheard-of' }), 1);
  expect(books.allocate(2).map((booked) => booked.shortages)).toEqual([
    [],
    [{ id: 'kush', batchId: null, quantity: 3 }],
    [{ id: 'unheard-of', batchId: null, quantity: 2 }],
  ]);
  expect(books.totals).toMatchObject({ unitsAllocated: 5, unitsShort: 5 });
});

test('a repeated id makes no order, but an order sent under two ids shows as doubled', () => {
  const books = stocked(10);
  books.accept(order('a', 2), 1);
  expect(books.accept(order('a', 2), 2)).toBe('repeat');
  expect(books.unitsByOrder().get('order-a')).toBe(2);
  books.accept({ ...order('a', 2), id: 'again' }, 3);
  expect(books.unitsByOrder().get('order-a')).toBe(4);
  expect(books.totals).toMatchObject({ ordersReceived: 2, repeats: 1 });
});

test('the earliest unexpired lot goes first, and a named lot is never substituted', () => {
  const books = new Books([
    { id: 'kush', batchId: 'undated', quantity: 5 },
    { id: 'kush', batchId: 'fresh', quantity: 2, expiresAt: 200 },
    { id: 'kush', batchId: 'expired', quantity: 4, expiresAt: 100 },
  ]);
  books.accept(order('a', 3), 1);
  books.accept(order('b', 1, { batchId: 'fresh' }), 1);
  books.allocate(100);
  expect(quantities(books)).toEqual([4, 0, 4]);
  expect(books.totals.unitsShort).toBe(1);
});

test('a line with an unknown id is matched by its SKU', () => {
  const books = stocked(5);
  books.accept(order('a', 2, { id: 'elsewhere', sku: 'K-1' }), 1);
  books.allocate(2);
  expect(books.quantityOf('kush')).toBe(3);
});

test('once an order is allocated only the warehouse can cancel it, until it ships', () => {
  const books = stocked(10);
  for (const id of ['a', 'b', 'c']) books.accept(order(id, 2), 1);
  expect(books.cancel('a', 2)).toBe('cancelled');
  books.allocate(3);
  expect(books.cancel('b', 4)).toBe('tooLate');
  expect([books.withdraw('b', 5), books.withdraw('b', 6)]).toEqual(['cancelled', 'cancelled']);
  books.ship(7);
  expect([books.withdraw('c', 8), books.cancel('d', 8)]).toEqual(['tooLate', 'unknownOrder']);
  expect(books.quantityOf('kush')).toBe(8);
  expect([...books.unitsByOrder()]).toEqual([['order-c', 2]]);
});

test('a receipt adds to its lot, and a loss stops at 0', () => {
  const books = new Books([{ id: 'kush', sku: 'K-1', batchId: 'old', quantity: 5 }]);
  books.adjust({ id: 'kush', quantity: -9 });
  books.adjust({ id: 'kush', batchId: 'new', quantity: 50 });
  expect(books.count()).toMatchObject([
    { batchId: 'old', quantity: 0 },
    { batchId: 'new', quantity: 50, sku: 'K-1' },
  ]);
  expect(() => books.setStock([{ id: 'kush', quantity: 1.5 }])).toThrow('cannot have 1.5 units');
});

test('competitors buy at their average rate, alike for a seed, and cause no shortage', () => {
  const sell = (seed, quantity) => {
    const books = stocked(quantity);
    const competitors = new Competitors({ merchants: 3, unitsPerRun: 0.25 }, seed);
    for (let run = 0; run < 4000; run += 1) competitors.buyFrom(books, run);
    return books.totals;
  };
  expect(sell(1, 9000).unitsToCompetitors / 3000).toBeCloseTo(1, 1);
  expect(sell(1, 9000)).toEqual(sell(1, 9000));
  expect(sell(2, 9000)).not.toEqual(sell(1, 9000));
  expect(sell(1, 10)).toMatchObject({ unitsToCompetitors: 10, unitsShort: 0 });
});
