import type { NewEvent } from '@holdfast/contracts';
import {
  asOf,
  Inventory,
  kush,
  kushFrom,
  lot,
  minute,
  MINUTE,
  refusalIn,
  START,
} from '../inventory.fixture.ts';

function batchesIn(events: NewEvent[]) {
  return events
    .flatMap((each) => (each.type === 'ORDER_COMMITTED' ? each.payload.items : []))
    .flatMap(({ batches }) =>
      batches.map(({ itemId, batchId, quantity }) => [itemId, batchId, quantity]),
    );
}

const gone = (requested: number, available: number) => ({
  reason: 'insufficientStock',
  productId: 'kush',
  requested,
  available,
});

test('checkout honours a live hold although the stake has shrunk', () => {
  const shop = new Inventory({ stakePercentage: 25 }).pull({ kush: 100 });
  shop.hold('a', kush(25));
  shop.pull({ kush: 40 }).checkOut('a');
  expect(shop.figures()).toStrictEqual({ stake: 10, held: 0, committed: 25, available: 0 });
});

test('checkout is refused when the units are gone, and the hold stays as it was', () => {
  const shop = new Inventory().pull({ kush: 2, haze: 1 });
  shop.hold('a', { productId: 'haze', quantity: 1 }, kush(2));
  expect(shop.pull({ kush: 0 }).checkOut('a')).toStrictEqual([
    { type: 'COMMITMENT_REFUSED', payload: { orderId: 'a', refusal: gone(2, 0) } },
  ]);
});

test('when too few are left for two holds, the first to check out gets them', () => {
  const shop = new Inventory().pull({ kush: 4 });
  shop.hold('a', kush(2));
  shop.hold('b', kush(2));
  shop.pull({ kush: 3 });
  expect(batchesIn(shop.checkOut('b'))).toStrictEqual([['main-kush', null, 2]]);
  expect(refusalIn(shop.checkOut('a'))).toStrictEqual(gone(2, 1));
});

test('units that are gone are made up from other batches, whatever the stake', () => {
  const shop = new Inventory({ stakePercentage: 50 }).pull({ kush: [lot('a', 4), lot('b', 4)] });
  shop.hold('cart', kush(4));
  expect(batchesIn(shop.pull({ kush: [lot('a', 1)] }).checkOut('cart'))).toStrictEqual([
    ['main-kush', 'a', 1],
    ['main-kush', 'b', 3],
  ]);
});

test('a batch that expires under a hold is replaced at checkout', () => {
  const shop = new Inventory().pull({ kush: [lot('old', 2, minute(1)), lot('new', 2)] });
  shop.hold('cart', kush(2));
  shop.advance(MINUTE);
  expect(batchesIn(shop.checkOut('cart'))).toStrictEqual([['main-kush', 'new', 2]]);
});

test('units that are gone are not made up from what another cart holds', () => {
  const shop = new Inventory().pull({ kush: [lot('a', 2), lot('b', 2)] });
  shop.hold('first', kush(2));
  shop.hold('second', kush(2));
  expect(refusalIn(shop.pull({ kush: [lot('a', 0)] }).checkOut('first'))).toStrictEqual(gone(2, 0));
});

test('a batch that the buyer named is never swapped for another', () => {
  const shop = new Inventory().pull({ kush: [lot('a', 2), lot('b', 9)] });
  shop.hold('cart', kushFrom('a', 2));
  expect(refusalIn(shop.pull({ kush: [lot('a', 1)] }).checkOut('cart'))).toStrictEqual(gone(2, 1));
});

test('one hold makes one order', () => {
  const shop = new Inventory().pull({ kush: 5 });
  shop.hold('cart', kush(2));
  shop.checkOut('cart', 'first');
  expect(refusalIn(shop.checkOut('cart', 'second'))).toStrictEqual({ reason: 'holdExpired' });
  expect(shop.figures().committed).toBe(2);
});

test('a direct order cannot take what a cart holds', () => {
  const shop = new Inventory().pull({ kush: 5 });
  shop.hold('cart', kush(3));
  expect(refusalIn(shop.order('o', kush(3)))).toStrictEqual(gone(3, 2));
});

test('an order spans warehouses, within the stake of each and under its item id', () => {
  const shop = new Inventory({ stakePercentage: 50 }, { id: 'north' });
  shop.pull({ kush: 4 }).pull({ kush: 4 }, asOf(START), 'north');
  expect(batchesIn(shop.order('o', kush(5)))).toStrictEqual([
    ['main-kush', null, 2],
    ['north-kush', null, 3],
  ]);
});
