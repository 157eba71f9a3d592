import { beforeAll, expect, test } from '@jest/globals';
import { eventually, startShop } from '../support/index.ts';
import { availabilityHistory, countForLater, expectOrder, expectStock } from './trade.ts';
import { placeAcceptedOrder, placeOrder, units } from './trade.ts';

const HOUR_MS = 3_600_000;
const SHORT_LAG_MS = 1000;

/** It is pulled only when a test asks. */
const warehouse = (quantities, simulator = {}, settings = {}) => ({
  stock: units(quantities),
  simulator,
  warehouse: { syncInterval: '1h', ...settings },
});

let shop;
beforeAll(async () => {
  shop = await startShop({
    ...warehouse({ restocked: 30, 'main-notice': 10, 'main-snapshot': 10, missing: 10 }),
    otherWarehouses: {
      ahead: warehouse({ 'ahead-notice': 10, 'ahead-snapshot': 10 }, { clockOffsetMs: HOUR_MS }),
      behind: warehouse(
        { 'behind-notice': 10, 'behind-snapshot': 10 },
        { clockOffsetMs: -HOUR_MS },
      ),
      longLag: warehouse(
        { 'long-lag': 10 },
        { orderStatus: false, clockOffsetMs: HOUR_MS },
        { allocationLag: '20m' },
      ),
      shortLag: warehouse(
        { 'short-lag': 10, queued: 10 },
        { orderStatus: false, clockOffsetMs: -HOUR_MS },
        { allocationLag: `${SHORT_LAG_MS}ms` },
      ),
    },
  });
});

test('the feed does not put ordered units back on sale', async () => {
  await placeAcceptedOrder(shop, 'restocked', 29);
  const answerWithOlderCount = await countForLater(shop.warehouse);
  shop.warehouse.setStock(units({ restocked: 80 }));

  await shop.sync('main');
  await expectStock(shop, 'restocked', { orderable: 80, committed: 29, available: 51 });
  await shop.sync('main');
  expect(await shop.available('restocked')).toBe(51);
  answerWithOlderCount();
  await shop.sync('main');
  expect(await shop.available('restocked')).toBe(51);
  expect(await availabilityHistory(shop, 'restocked')).toEqual([30, 1, 51]);
});

test.each(['main', 'ahead', 'behind'])(
  'the feed and the order do not both subtract when the notice comes first (%s)',
  async (warehouseId) => {
    const [wms, productId] = [shop.warehouses[warehouseId], `${warehouseId}-notice`];
    const orderId = await placeAcceptedOrder(shop, productId, 3);
    const answerWithCountBeforeBatch = await countForLater(wms);
    wms.runBatch();

    answerWithCountBeforeBatch();
    await shop.sync(warehouseId);
    await expectOrder(shop, orderId, { status: 'allocated' });
    expect(await shop.stock(productId)).toMatchObject({ orderable: 10, committed: 3 });

    await shop.sync(warehouseId);
    await expectStock(shop, productId, { orderable: 7, committed: 0, available: 7 });
    expect(await availabilityHistory(shop, productId)).toEqual([10, 7]);
  },
);

test.each(['main', 'ahead', 'behind'])(
  'the feed and the order do not both subtract when the snapshot comes first (%s)',
  async (warehouseId) => {
    const [wms, productId] = [shop.warehouses[warehouseId], `${warehouseId}-snapshot`];
    await placeAcceptedOrder(shop, productId, 3);
    wms.runBatch();
    const notice = wms.hold('orders');

    await shop.sync(warehouseId);
    await expectStock(shop, productId, { orderable: 7, committed: 3, available: 4 });
    const pulls = wms.stats.byRoute.inventory;

    notice.release();
    await expectStock(shop, productId, { orderable: 7, committed: 0, available: 7 });
    expect(wms.stats.byRoute.inventory).toBe(pulls);
    expect(await availabilityHistory(shop, productId)).toEqual([10, 7, 4, 7]);
  },
);

test('units reported short stay off sale, and a pull follows at once', async () => {
  const orderId = await placeAcceptedOrder(shop, 'missing', 6);
  const answerWithCountBeforeLoss = await countForLater(shop.warehouse);
  shop.warehouse.setStock(units({ missing: 2 }));
  shop.warehouse.runBatch();

  answerWithCountBeforeLoss();
  await shop.sync('main');
  await expectOrder(shop, orderId, { submissions: [{ shortages: [{ quantity: 4 }] }] });
  await expectStock(shop, 'missing', { orderable: 0, committed: 0 });
  expect(await availabilityHistory(shop, 'missing')).toEqual([10, 4, 0]);
});

test('without order status, no pull within allocationLag includes an order', async () => {
  await placeAcceptedOrder(shop, 'long-lag', 3);
  await shop.sync('longLag');
  shop.warehouses.longLag.runBatch();
  await shop.sync('longLag');
  await expectStock(shop, 'long-lag', { orderable: 7, committed: 3, available: 4 });
  expect(await availabilityHistory(shop, 'long-lag')).toEqual([10, 7, 4]);
});

test('without order status, it takes a count made after allocationLag to include it', async () => {
  const wms = shop.warehouses.shortLag;
  const answerWithEarlyCount = await countForLater(wms);
  await placeAcceptedOrder(shop, 'short-lag', 3);
  await lagPasses();
  answerWithEarlyCount();
  await shop.sync('shortLag');
  expect(await shop.stock('short-lag')).toMatchObject({ orderable: 10, committed: 3 });

  wms.runBatch();
  await shop.sync('shortLag');
  await expectStock(shop, 'short-lag', { orderable: 7, committed: 0, available: 7 });
  expect(await availabilityHistory(shop, 'short-lag')).toEqual([10, 7]);
});

test('an order still in our queue is in no snapshot, however long it has waited', async () => {
  shop.warehouses.shortLag.script('order', { status: 503, times: Infinity });
  await placeOrder(shop, 'queued', 3);
  await lagPasses();
  await shop.sync('shortLag');
  expect(await shop.stock('queued')).toMatchObject({ orderable: 10, committed: 3, available: 7 });
});

function lagPasses() {
  const passedAtMs = Date.now() + SHORT_LAG_MS;
  return eventually(() => Date.now() > passedAtMs);
}
