import { expect, test } from '@jest/globals';
import { eventually, startShop } from '../support/index.ts';
import { expectOrder, placeOrder, units } from './trade.ts';

test('a warehouse never answers 429, across kill -9 and restarts of both its callers', async () => {
  // The window outlasts a restart, and both services want more than their share of it.
  const shop = await startShop({
    stock: units({ mug: 100 }),
    warehouse: { syncInterval: '100ms', rateLimit: { maxRequests: 16, per: '4s' } },
    simulator: { rateLimit: { maxRequests: 16, perMs: 4000 } },
  });
  const { stats, books } = shop.warehouse;
  const orderIds = await Promise.all(Array.from({ length: 20 }, () => placeOrder(shop, 'mug', 1)));

  for (const end of ['kill', 'stop', 'kill']) {
    const before = { ...stats.byRoute };
    await eventually(() => stats.byRoute.inventory > before.inventory);
    await eventually(() => stats.byRoute.order > before.order || books.orders().length === 20);
    await shop[end]('warehouse-sync', 'order-submission');
    await shop.start('warehouse-sync', 'order-submission');
  }

  for (const orderId of orderIds) await expectOrder(shop, orderId, { status: 'submitted' });
  expect(stats.throttled).toBe(0);
  expect(books.unitsByOrder()).toEqual(new Map(orderIds.map((orderId) => [orderId, 1])));
});
