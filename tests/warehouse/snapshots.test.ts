import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { eventually, startShop } from '../support/index.ts';
import { availabilityHistory, expectStock, payloadsOf, units } from './trade.ts';
import { expectOrder, placeAcceptedOrder } from './trade.ts';

let shop;
beforeAll(async () => {
  shop = await startShop({
    stock: units({ first: 10, second: 20, blank: 30 }),
    warehouse: { syncInterval: '1h' },
    simulator: { pageSize: 1 },
  });
});
afterEach(() => shop.warehouse.clearScript());

function snapshotOf(items) {
  const nowMs = shop.warehouse.nowMs();
  return { body: { items, asOfTimestamp: nowMs, fetchedTimestamp: nowMs } };
}

const status = async () => (await shop.operator.read('/v1/admin/warehouses')).data[0];

test('a pull that fails half way zeroes nothing, says why, and is tried again', async () => {
  const broken = { status: 500, body: { error: 'Disk full' }, times: Infinity };
  shop.warehouse.script('inventory', {}, broken);
  await shop.sync();
  const error = expect.stringContaining('Disk full');
  expect(await status()).toMatchObject({ stale: true, error });
  expect(await payloadsOf(shop, 'warehouse-sync', 'INVENTORY_SYNC_FAILED')).toContainEqual(
    expect.objectContaining({ warehouseId: 'main', error }),
  );
  expect((await shop.guest().add('second', 1)).status).toBe(201);

  shop.warehouse.setStock(units({ first: 11 }));
  shop.warehouse.clearScript();
  await expectStock(shop, 'first', { available: 11 });
  await eventually(async () => expect(await status()).toMatchObject({ stale: false, error: null }));
  expect(await availabilityHistory(shop, 'second')).toEqual([20, 19]);
});

test('a snapshot that is suddenly empty is pulled again before it is believed', async () => {
  shop.warehouse.script('inventory', snapshotOf([]));
  shop.warehouse.setStock(units({ first: 12 }));
  await shop.sync();
  await expectStock(shop, 'first', { available: 12 });
  expect(await availabilityHistory(shop, 'first')).not.toContain(0);
});

test('a blank row keeps its quantity and its orders, and blocks no other row', async () => {
  const orderId = await placeAcceptedOrder(shop, 'blank', 5);
  shop.warehouse.runBatch();
  const rows = [{ id: 'first', quantity: 7.5 }, null, { id: 'blank', quantity: '' }];
  shop.warehouse.script('inventory', snapshotOf(rows));
  expect(await shop.sync()).toMatchObject([{ stale: false, warningCount: 3 }]);
  await expectOrder(shop, orderId, { status: 'allocated' });
  await expectStock(shop, 'first', { orderable: 7 });
  await expectStock(shop, 'second', { orderable: 0 });
  expect(await shop.stock('blank')).toMatchObject({ orderable: 30, committed: 5 });

  await shop.sync();
  await expectStock(shop, 'blank', { orderable: 25, committed: 0 });
  expect(await availabilityHistory(shop, 'blank')).toEqual([30, 25]);
});

test('a snapshot that stays empty is believed', async () => {
  shop.warehouse.script('inventory', { body: { items: [] }, times: Infinity });
  await shop.sync();
  await expectStock(shop, 'first', { orderable: 0, available: 0 });
});
