import { event } from '@holdfast/contracts';
import {
  HOUR,
  Inventory,
  kush,
  kushFrom,
  lot,
  minute,
  MINUTE,
  refusalIn,
  START,
} from '../inventory.fixture.ts';
import { holds } from './holds.ts';

const twoLots = () =>
  new Inventory().pull({
    kush: [lot('a-late', 3, START + 2 * HOUR), lot('b-early', 2, START + HOUR)],
  });
const units = (quantity: number) => [{ warehouseId: 'main', batchId: null, quantity }];
const lacking = (productId: string, requested: number, available: number) => ({
  reason: 'insufficientStock' as const,
  productId,
  requested,
  available,
});

test('a request with several lines is granted whole or not at all', () => {
  const shop = new Inventory().pull({ kush: 5, haze: 1 });
  const refusal = lacking('haze', 2, 1);
  expect(shop.hold('a', kush(3), { productId: 'haze', quantity: 2 })).toStrictEqual([
    event('HOLD_REFUSED', { cartId: 'a', owner: 'a', ticket: 't', refusal }),
  ]);
});

test('a product that nobody has reported has none available', () => {
  expect(refusalIn(new Inventory().hold('a', kush(1)))).toStrictEqual(lacking('kush', 1, 0));
});

test('a hold takes the earliest-expiring batch first, and as many as it needs', () => {
  const shop = twoLots();
  expect(refusalIn(shop.hold('a', kush(6)))).toStrictEqual(lacking('kush', 6, 5));
  shop.hold('a', kush(4));
  expect(shop.picksOf('a')).toStrictEqual([
    ['b-early', 2],
    ['a-late', 2],
  ]);
});

test('a buyer who names a batch gets that batch or nothing', () => {
  const shop = twoLots();
  shop.hold('a', kushFrom('a-late', 2));
  expect(shop.picksOf('a')).toStrictEqual([['a-late', 2]]);
  expect(refusalIn(shop.hold('b', kushFrom('a-late', 2)))).toStrictEqual({
    ...lacking('kush', 2, 1),
    batchId: 'a-late',
  });
});

test('naming a batch gives no more than the stake', () => {
  const shop = new Inventory({ stakePercentage: 25 }).pull({ kush: [lot('a', 8)] });
  expect(refusalIn(shop.hold('a', kushFrom('a', 3)))).toStrictEqual({
    ...lacking('kush', 3, 2),
    batchId: 'a',
  });
});

test('a changed line takes or frees only the difference', () => {
  const shop = new Inventory().pull({ kush: 5 });
  const seen = [3, 1, 0, 5].map((quantity) => {
    shop.hold('a', kush(quantity));
    return shop.available();
  });
  expect(seen).toStrictEqual([2, 4, 5, 0]);
});

test('a refused increase keeps the hold and its deadline', () => {
  const shop = new Inventory().pull({ kush: 5 });
  shop.hold('a', kush(3));
  const before = shop.get(holds, 'a');
  shop.advance(MINUTE);
  expect(refusalIn(shop.hold('a', kush(6)))).toStrictEqual(lacking('kush', 6, 2));
  expect(shop.get(holds, 'a')).toStrictEqual(before);
});

test('a line can be lowered even though the stake has fallen below it', () => {
  const shop = new Inventory().pull({ kush: 5 });
  shop.hold('a', kush(5));
  shop.pull({ kush: 1 }).hold('a', kush(4));
  expect(shop.picksOf('a')).toStrictEqual([[null, 4]]);
});

test('a hold ends at its deadline, and its units are back on sale', () => {
  const shop = new Inventory().pull({ kush: 5 });
  shop.hold('a', kush(3));
  expect(shop.advance(10 * MINUTE - 1)).toStrictEqual([]);
  expect(shop.advance(1)).toStrictEqual([
    event('STOCK_RELEASED', { productId: 'kush', cartId: 'a', picks: units(3), reason: 'expired' }),
    event('HOLD_ENDED', { cartId: 'a', owner: 'a', reason: 'expired' }),
    event('AVAILABILITY_CHANGED', { productId: 'kush', available: 5 }),
  ]);
});

test('each change moves the deadline, up to maxAge after the cart last held nothing', () => {
  const shop = new Inventory().pull({ kush: 5 });
  const deadlines = [1, 2, 3, 0, 1].map((quantity) => {
    shop.hold('a', kush(quantity));
    const deadline = shop.get(holds, 'a')?.expiresAtMs;
    shop.advance(8 * MINUTE);
    return deadline;
  });
  expect(deadlines).toStrictEqual([minute(10), minute(18), minute(25), undefined, minute(42)]);
});

test('a hold is dead at its deadline, before the clean-up has run', () => {
  const shop = new Inventory().pull({ kush: 5 });
  shop.hold('a', kush(3));
  shop.nowMs = minute(10);
  expect(refusalIn(shop.checkOut('a'))).toStrictEqual({ reason: 'holdExpired' });
  expect(shop.figures()).toStrictEqual({ stake: 5, held: 0, committed: 0, available: 5 });
});

test('removing a line that has lapsed frees nothing of another cart', () => {
  const shop = new Inventory().pull({ kush: 10 });
  shop.hold('a', kush(2));
  shop.advance(5 * MINUTE);
  shop.hold('b', kush(3));
  shop.advance(5 * MINUTE);
  shop.hold('a', kush(0));
  shop.hold('a', kush(0));
  expect(shop.available()).toBe(7);
});

test('a merge sums the lines with no moment when the units are free, and can be repeated', () => {
  const shop = new Inventory().pull({ kush: 10 });
  shop.hold('guest', kush(4));
  shop.hold('customer', kush(6));
  const events = [...shop.merge('guest', 'customer'), ...shop.merge('guest', 'customer')];
  expect(events.filter(({ type }) => type === 'AVAILABILITY_CHANGED')).toStrictEqual([]);
  expect(shop.all(holds).map(({ cartId, lines }) => [cartId, lines])).toStrictEqual([
    ['customer', [{ ...kush(10), picks: units(10) }]],
  ]);
});

test('two lines that name the same batch merge into one that names it once', () => {
  const shop = twoLots();
  shop.hold('guest', kushFrom('a-late', 1));
  shop.hold('customer', kushFrom('a-late', 2));
  shop.merge('guest', 'customer');
  expect(shop.get(holds, 'customer')?.lines[0]?.named).toStrictEqual([
    { batchId: 'a-late', quantity: 3 },
  ]);
});

test('a merge does not revive a hold that is past its deadline', () => {
  const shop = new Inventory().pull({ kush: 10 });
  shop.hold('guest', kush(4));
  shop.nowMs = minute(10);
  shop.merge('guest', 'customer');
  expect([shop.all(holds), shop.available()]).toStrictEqual([[], 10]);
});
