import { event } from '@holdfast/contracts';
import {
  asOf,
  HOUR,
  Inventory,
  kush,
  lot,
  minute,
  MINUTE,
  refusalIn,
  reported,
  START,
} from '../inventory.fixture.ts';
import { stakeOf } from './shelves.ts';

const announced = (available: number) =>
  event('AVAILABILITY_CHANGED', { productId: 'kush', available });

test('two shoppers share a stake of 25%, before and after the warehouse allocates', () => {
  const shop = new Inventory({ stakePercentage: 25 }).pull({ kush: 100 });
  expect(shop.figures()).toStrictEqual({ stake: 25, held: 0, committed: 0, available: 25 });
  shop.hold('a', kush(15));
  expect(shop.figures()).toStrictEqual({ stake: 25, held: 15, committed: 0, available: 10 });
  expect(refusalIn(shop.hold('b', kush(15)))).toStrictEqual({
    reason: 'insufficientStock',
    productId: 'kush',
    requested: 15,
    available: 10,
  });
  shop.hold('b', kush(10));
  expect(shop.figures()).toStrictEqual({ stake: 25, held: 25, committed: 0, available: 0 });
  shop.checkOut('a');
  shop.checkOut('b');
  expect(shop.figures()).toStrictEqual({ stake: 25, held: 0, committed: 25, available: 0 });
  shop.pull({}, asOf(minute(5)));
  shop.date('a', { quantity: 15, moment: reported(minute(15)) });
  shop.date('b', { quantity: 10, moment: reported(minute(15)) });
  expect(shop.figures()).toStrictEqual({ stake: 25, held: 0, committed: 25, available: 0 });
  shop.pull({ kush: 75 }, asOf(minute(16)));
  expect(shop.figures()).toStrictEqual({ stake: 18, held: 0, committed: 0, available: 18 });
});

test.each([
  [100, 29, 29],
  [3, 33.3, 0],
  [1000, 0.7, 7],
  [7, 0, 0],
  [1e9, 100, 1e9],
])('the stake in %d units at %d percent is %d', (sellable, percentage, stake) => {
  expect(stakeOf(sellable, percentage)).toBe(stake);
});

test('the stake is rounded once for a product, not for each batch', () => {
  const shop = new Inventory({ stakePercentage: 50 }).pull({ kush: [lot('a', 3), lot('b', 3)] });
  expect(shop.available()).toBe(3);
});

test('a warehouse that is overdrawn takes nothing from the stake in another', () => {
  const shop = new Inventory({}, { id: 'north', stakePercentage: 50 }).pull({ kush: 10 });
  shop.order('o', kush(10));
  shop.pull({ kush: 2 }).pull({ kush: 8 }, asOf(START), 'north');
  expect(shop.available()).toBe(4);
});

test('expired lots are not for sale, and fresh ones go before undated ones', () => {
  const lots = [lot('undated', 3), lot('old', 4, START), lot('fresh', 6, START + HOUR)];
  const shop = new Inventory().pull({ kush: lots });
  expect(shop.available()).toBe(9);
  shop.hold('a', kush(7));
  expect(shop.picksOf('a')).toStrictEqual([
    ['fresh', 6],
    ['undated', 1],
  ]);
});

test('a batch goes off sale minShelfLife before it expires, and subscribers are told', () => {
  const shop = new Inventory({ minShelfLife: '1h' });
  shop.pull({ kush: [lot('soon', 4, START + 3 * HOUR), lot('undated', 1)] });
  expect(shop.advance(2 * HOUR - 1)).toStrictEqual([]);
  expect(shop.available()).toBe(5);
  expect(shop.advance(1)).toStrictEqual([
    event('NEXT_EXPIRY_SET', { productId: 'kush', atMs: null }),
    announced(1),
  ]);
});

test('selling stops at maxSnapshotAge, and starts again with the next snapshot', () => {
  const shop = new Inventory({ maxSnapshotAge: '30m' }).pull({ kush: 10 });
  shop.advance(30 * MINUTE - 1);
  expect(shop.available()).toBe(10);
  expect(shop.advance(1)).toStrictEqual([event('WAREHOUSE_WENT_STALE', { warehouseId: 'main' })]);
  expect(refusalIn(shop.hold('a', kush(1)))).toMatchObject({ available: 0 });
  expect(shop.pull({}).available()).toBe(10);
});

test('the age of a snapshot runs from its count, not from its arrival', () => {
  const late = { ...asOf(minute(-30)), receivedAtMs: START };
  expect(new Inventory({ maxSnapshotAge: '30m' }).pull({ kush: 10 }, late).available()).toBe(0);
});

test('without maxSnapshotAge, selling goes on from the last snapshot', () => {
  const shop = new Inventory().pull({ kush: 10 });
  shop.advance(1000 * HOUR);
  expect(shop.available()).toBe(10);
});

test('nothing is sold from a warehouse that is not configured', () => {
  expect(new Inventory().pull({ kush: 10 }, asOf(START), 'closed').available()).toBe(0);
});
