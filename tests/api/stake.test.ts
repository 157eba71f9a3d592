import { beforeAll, expect, test } from '@jest/globals';
import { eventually, startShop, type Shop } from '../support/index.ts';
import { atOnce, countOutcomes, outcome } from './answers.ts';
import { stockProduct, warehouseOrders } from './shelf.ts';

let shop: Shop;
beforeAll(async () => {
  // Long enough that a busy machine does not turn the crowd's last answers into timeouts.
  const settings = { api: { requestTimeout: '60s' } };
  shop = await startShop({ settings, warehouse: { stakePercentage: 25 } });
});

async function figures(productId: string) {
  const { orderable, stake, held, committed, available } = await shop.stock(productId);
  return [orderable, stake, held, committed, available];
}

test('two shoppers share a stake of 25, and a pull before the batch frees nothing', async () => {
  const kush = await stockProduct(shop, 100);
  const [a, b] = [shop.guest(), shop.guest()];
  expect(await figures(kush)).toEqual([100, 25, 0, 0, 25]);

  expect(outcome(await a.add(kush, 15))).toBe('201');
  expect(await figures(kush)).toEqual([100, 25, 15, 0, 10]);

  expect((await b.add(kush, 15)).body).toMatchObject({
    status: 409,
    code: 'INSUFFICIENT_STOCK',
    productId: kush,
    available: 10,
    alternatives: expect.any(Array),
  });
  expect(await figures(kush)).toEqual([100, 25, 15, 0, 10]);

  expect(outcome(await b.add(kush, 10))).toBe('201');
  expect(await figures(kush)).toEqual([100, 25, 25, 0, 0]);

  for (const shopper of [a, b]) {
    const { body: order } = await shopper.checkout();
    await eventually(async () => {
      expect((await shopper.read(`/v1/orders/${order.id}`)).status).toBe('submitted');
    });
  }
  expect(await figures(kush)).toEqual([100, 25, 0, 25, 0]);

  await shop.sync();
  expect(await figures(kush)).toEqual([100, 25, 0, 25, 0]);

  shop.warehouse.runBatch();
  await shop.sync();
  await eventually(async () => expect(await figures(kush)).toEqual([75, 18, 0, 0, 18]));
  expect(shop.warehouse.books.totals.unitsShort).toBe(0);
});

test('1,000 concurrent shoppers get exactly 25 of 25 units', async () => {
  const kush = await stockProduct(shop, 100);
  const shoppers = Array.from({ length: 1000 }, () => shop.guest());

  const adds = await atOnce(1000, (index) => shoppers[index].add(kush, 1));
  expect(countOutcomes(adds)).toEqual({ 201: 25, '409 INSUFFICIENT_STOCK': 975 });
  expect(await figures(kush)).toEqual([100, 25, 25, 0, 0]);

  const checkouts = await atOnce(1000, (index) => shoppers[index].checkout());
  expect(countOutcomes(checkouts)).toEqual({ 201: 25, '409 CART_EMPTY': 975 });
  expect(await figures(kush)).toEqual([100, 25, 0, 25, 0]);
  await eventually(() => expect(warehouseOrders(shop, kush)).toHaveLength(25));
});

test('checkout honours a live hold although the stake has shrunk', async () => {
  const kush = await stockProduct(shop, 100);
  const guest = shop.guest();
  await guest.add(kush, 25);
  shop.warehouse.setStock([{ id: kush, quantity: 40 }]);
  await shop.sync();
  expect(await figures(kush)).toEqual([40, 10, 25, 0, 0]);
  expect(outcome(await guest.checkout())).toBe('201');
});
