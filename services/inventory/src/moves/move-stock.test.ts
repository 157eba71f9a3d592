import { expect, test } from '@jest/globals';
import { event, type Input } from '@holdfast/contracts';
import { asOf, Inventory, kush, lot, minute, MINUTE, refusalIn } from '../inventory.fixture.ts';

type Move = Input<'MOVE_STOCK'>['move'];

function move(shop: Inventory, quantity: number, from: Move['from'], to: Move['to'], where = {}) {
  const request = { from, to, quantity, reason: 'Checked', ...where };
  return shop.command('MOVE_STOCK', { productId: 'kush', move: request, by: 'ann' }).decision;
}

test('damaged units are off sale before the stake is taken, and no snapshot resets them', () => {
  const shop = new Inventory({ stakePercentage: 50 }).pull({ kush: 20 });
  move(shop, 6, 'sellable', 'damaged');
  expect(shop.available()).toBe(7);
  expect(shop.pull({ kush: 0 }).pull({}).pull({ kush: 30 }).available()).toBe(12);
  move(shop, 6, 'damaged', 'sellable');
  expect(shop.available()).toBe(15);
});

test('a state gives no more than it has', () => {
  const shop = new Inventory().pull({ kush: 10 });
  move(shop, 4, 'sellable', 'quarantined');
  expect([move(shop, 7, 'sellable', 'reserved'), move(shop, 5, 'quarantined', 'sellable')]).toEqual(
    [6, 4].map((available) => ({
      problem: expect.objectContaining({ code: 'INSUFFICIENT_STOCK', available }),
    })),
  );
  expect(shop.available()).toBe(6);
});

test('written-off units stay off sale until a snapshot as of then', () => {
  const shop = new Inventory().pull({ kush: 10 });
  move(shop, 3, 'sellable', 'damaged');
  shop.advance(2 * MINUTE);
  move(shop, 3, 'damaged', 'writtenOff');
  expect(shop.pull({}, asOf(minute(1))).available()).toBe(7);
  expect(shop.pull({ kush: 7 }, asOf(minute(2))).available()).toBe(7);
});

test('a move may take held units, and their checkout is then refused', () => {
  const shop = new Inventory().pull({ kush: 5 });
  shop.hold('cart', kush(4));
  move(shop, 2, 'sellable', 'damaged');
  expect(refusalIn(shop.checkOut('cart'))).toMatchObject({ requested: 4, available: 3 });
});

test('with several batches a move must name one that exists', () => {
  const shop = new Inventory().pull({ kush: [lot('a', 2), lot('b', 3)] });
  expect([{}, { batchId: 'c' }].map((at) => move(shop, 1, 'sellable', 'damaged', at))).toEqual(
    ['INVALID_REQUEST', 'NOT_FOUND'].map((code) => ({
      problem: expect.objectContaining({ code }),
    })),
  );
  move(shop, 3, 'sellable', 'damaged', { batchId: 'b' });
  expect(shop.available()).toBe(2);
});

test("a product's own stake takes the place of the warehouse's, until it is cleared", () => {
  const shop = new Inventory({ stakePercentage: 25 }).pull({ kush: 100 });
  const availableWith = (stakePercentage: number | null) => {
    shop.hear(event('PRODUCT_STAKE_SET', { productId: 'kush', stakePercentage }));
    return shop.available();
  };
  expect([60, 0, null].map(availableWith)).toStrictEqual([60, 0, 25]);
});
