import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { eventually, startShop } from '../support/index.ts';
import { bookedFor, cancelOrder, expectOrder, expectStock } from './trade.ts';
import { placeAcceptedOrder, placeOrder, units } from './trade.ts';

let shop;
beforeAll(async () => {
  shop = await startShop({
    stock: units({ plenty: 1000, overtaken: 5, raced: 5, late: 5, refused: 5, withdrawn: 5 }),
    warehouse: { syncInterval: '1h', requestTimeout: '2m' },
    otherWarehouses: {
      slow: {
        stock: units({ slow: 5 }),
        warehouse: { requestTimeout: '1s' },
        simulator: { orderStatus: false },
      },
    },
  });
});
afterEach(() => shop.warehouse.clearScript());

const REFUSAL = { status: 422, body: { error: 'The licence has lapsed' } };

test('a slow warehouse does not get an order twice', async () => {
  const { slow } = shop.warehouses;
  slow.hold('order');
  slow.script('order', { status: 429, headers: { 'retry-after': '1' } }, { status: 429 });
  const orderId = await placeAcceptedOrder(shop, 'slow', 2);
  expect(slow.stats.byRoute.order).toBeGreaterThanOrEqual(4);
  expect(slow.books.orders()).toMatchObject([{ nabisOrderId: orderId, items: [{ quantity: 2 }] }]);
});

test('an order whose answer was lost to kill -9 reaches the warehouse once', async () => {
  const answer = shop.warehouse.hold('order');
  const orderId = await placeOrder(shop, 'plenty', 1);
  await answer.arrived;
  await shop.kill('order-submission');
  await shop.start('order-submission');
  await expectOrder(shop, orderId, { status: 'submitted' });
  expect(bookedFor(shop.warehouse, orderId)).toHaveLength(1);
});

test('a cancellation that overtakes its order leaves no live order', async () => {
  await shop.stop('order-submission');
  const orderId = await placeOrder(shop, 'overtaken', 5);
  const cancellation = await cancelOrder(shop, orderId);
  await shop.start('order-submission');
  expect(cancellation).toMatchObject({ status: 202 });

  await expectOrder(shop, orderId, { status: 'cancelled' });
  await expectStock(shop, 'overtaken', { committed: 0, available: 5 });
  // Orders go oldest first, so one that was still to be sent would have arrived by now.
  await placeAcceptedOrder(shop, 'plenty', 1);
  expect(shop.warehouse.books.unitsByOrder().has(orderId)).toBe(false);
});

test('a cancellation racing the submission frees nothing until the warehouse agrees', async () => {
  const acceptance = shop.warehouse.hold('order');
  const agreement = shop.warehouse.hold('cancel');
  const other = shop.guest();
  const orderId = await placeOrder(shop, 'raced', 5);
  await acceptance.arrived;

  expect(await cancelOrder(shop, orderId)).toMatchObject({ status: 202 });
  expect(await other.add('raced', 5)).toMatchObject({ status: 409, body: { available: 0 } });
  acceptance.release();
  await agreement.arrived;
  expect(await other.add('raced', 5)).toMatchObject({ status: 409, body: { available: 0 } });
  agreement.release();

  await expectOrder(shop, orderId, { status: 'cancelled' });
  await eventually(async () => expect((await other.add('raced', 5)).status).toBe(201));
  expect(bookedFor(shop.warehouse, orderId)).toMatchObject([{ status: 'cancelled' }]);
});

test('a cancellation that comes after the batch frees nothing', async () => {
  const orderId = await placeAcceptedOrder(shop, 'late', 5);
  shop.warehouse.runBatch();
  await cancelOrder(shop, orderId);
  await expectOrder(shop, orderId, { cancellation: 'refused' });
  expect(await shop.available('late')).toBe(0);
});

test('a cancellation by the warehouse puts the units back on sale', async () => {
  const orderId = await placeAcceptedOrder(shop, 'withdrawn', 5);
  shop.warehouse.withdraw(bookedFor(shop.warehouse, orderId)[0].id);
  await shop.sync('main');
  await expectOrder(shop, orderId, { status: 'cancelled' });
  await shop.sync('main');
  await expectStock(shop, 'withdrawn', { committed: 0, available: 5 });
});

test("a refused order keeps its stock and blocks no other, until an operator's retry", async () => {
  shop.warehouse.script('order', REFUSAL);
  const orderId = await placeOrder(shop, 'refused', 2);
  const reason = expect.stringContaining('The licence has lapsed');
  await expectOrder(shop, orderId, { submissions: [{ status: 'refused', reason }] });
  await placeAcceptedOrder(shop, 'plenty', 1);
  expect(bookedFor(shop.warehouse, orderId)).toEqual([]);
  expect(await shop.available('refused')).toBe(3);

  const retry = () => shop.operator.post(`/v1/admin/orders/${orderId}/retry`);
  expect(await retry()).toMatchObject({ status: 200 });
  await expectOrder(shop, orderId, { status: 'submitted' });
  expect(await retry()).toMatchObject({ status: 409, body: { code: 'NOT_RETRYABLE' } });
  expect(bookedFor(shop.warehouse, orderId)).toHaveLength(1);
});

test('a 409 to a first attempt is no acceptance, and such an order can be cancelled', async () => {
  const before = await shop.available('plenty');
  shop.warehouse.script('order', { status: 409 });
  const orderId = await placeOrder(shop, 'plenty', 2);
  await expectOrder(shop, orderId, { submissions: [{ status: 'refused' }] });
  await cancelOrder(shop, orderId);
  await expectOrder(shop, orderId, { status: 'cancelled' });
  await expectStock(shop, 'plenty', { available: before });
});
