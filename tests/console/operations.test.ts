import { beforeAll, expect, test } from '@jest/globals';
import { withChannel } from '../runtime/broker.ts';
import { eventually, query, startShop, type Shop } from '../support/index.ts';
import { bookedFor, expectOrder, expectStock, placeAcceptedOrder } from '../warehouse/trade.ts';
import { expectToFit, openConsole } from './browser.ts';
import { button, confirm, expectText, expectToFitBoth, region } from './places.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const REASON = 'No <blink>licence</blink>';
const TEA = { id: 'tea', name: `Green tea ${MARKUP}`, batchId: 'B-17' };
const FILE = { adapter: 'file', baseUrl: undefined, orderStatus: undefined };

let shop: Shop;
beforeAll(async () => {
  shop = await startShop({
    firstPull: false,
    stock: [
      { ...TEA, quantity: 100 },
      { id: 'mug', name: 'Stoneware mug', quantity: 12 },
      { id: 'pot', name: 'Iron teapot', quantity: 20 },
    ],
    warehouse: { syncInterval: '1h', rateLimit: { maxRequests: 400, per: '10m' } },
    otherWarehouses: { annex: { warehouse: FILE } },
  });
  await shop.sync('main');
  const csv = { 'content-type': 'text/csv' };
  await shop.operator.post('/v1/admin/imports?warehouseId=annex', 'sku,qty\ntray,50\ncup,x\n', csv);
  await expectStock(shop, 'tray', { available: 50 });
});

test('a refused order is found from its warehouse, retried and cancelled', async () => {
  await placeAcceptedOrder(shop, 'pot', 1);
  const refusal = { status: 422, body: { error: REASON } };
  shop.warehouse.script('order', { status: 503, times: 2 }, refusal);
  await shop.operator.send('PATCH', '/v1/admin/products/tea', { price: 1250 });
  const { body: order } = await shop.customer('ann-lee').post('/v1/orders', {
    items: [{ productId: 'tea', quantity: 3 }],
    shippingAddress: { name: `Ann ${MARKUP}`, postalCode: '94607' },
    notes: `Ring twice </p>${MARKUP}`,
  });
  await expectOrder(shop, order.id, { submissions: [{ status: 'refused' }] });

  const page = await openConsole(shop, '/warehouses');
  await expectText(region(page, 'main'), /Queued\s+0\s.*Refused\s+1\s.*Open\s+1\s/s);
  await expectText(region(page, 'main'), REASON);
  await expectText(region(page, 'main'), /for orders\s+[1-9]\d* of 300 requests in 10 min/);
  await expectText(region(page, 'annex'), '1 warning');
  await expectToFitBoth(page, 'warehouses');

  await page.getByRole('link', { name: 'Retry or cancel' }).press('Enter');
  const rows = page.getByRole('table', { name: 'Orders' }).locator('tbody tr');
  await expectText(rows.first(), `Green tea ${MARKUP}`);
  expect(await rows.count()).toBe(1);
  await button(page, 'All').press('Enter');
  await eventually(async () => expect(await rows.count()).toBe(2));
  await expectToFitBoth(page, 'orders');

  await rows.first().getByRole('link').press('Enter');
  await expectText(region(page, 'Delivery'), `Ann ${MARKUP}`);
  await expectText(region(page, 'Delivery'), `Ring twice </p>${MARKUP}`);
  await expectText(region(page, 'Items'), '12.50');
  await expectText(region(page, 'Timeline'), REASON);
  expect(await page.locator('main img').count()).toBe(0);
  await expectToFitBoth(page, 'order');

  await confirm(page, page, 'Retry');
  await expectOrder(shop, order.id, { status: 'submitted' });
  await confirm(page, page, 'Cancel order');
  await expectText(region(page, 'Timeline'), 'Order cancelled');
  expect(await region(page, 'Timeline').locator('strong').allInnerTexts()).toEqual([
    'Placed, with 3 units committed',
    'Released to the warehouses',
    '3 units queued for main',
    '2 calls to main failed',
    'Refused by main',
    'Queued again for main',
    'Accepted by main',
    'Cancellation requested',
    '3 units cancelled at main',
    'Refund granted',
    'Order cancelled',
  ]);
  expect(bookedFor(shop.warehouse, order.id)).toMatchObject([{ status: 'cancelled' }]);

  const timeline = await shop.operator.read(`/v1/admin/orders/${order.id}/timeline`);
  expect(JSON.stringify(timeline)).not.toMatch(/ann-lee|Ann|94607|Ring/);
  expect((await shop.operator.get('/v1/admin/orders/none/timeline')).status).toBe(404);
  const cancelled = await shop.operator.read('/v1/orders?status=cancelled');
  expect(cancelled.data.map(({ id }) => id)).toEqual([order.id]);
  expect((await shop.guest().read('/v1/orders?status=cancelled')).data).toEqual([]);
  const [queue] = (await shop.operator.read('/v1/admin/submission-queues')).data;
  expect(queue).toMatchObject({ queued: 0, refused: 0, open: 1, lastError: null });
});

test('a short order shows its remedy', async () => {
  const items = [{ productId: 'tea', quantity: 4 }];
  const { body } = await shop.customer().post('/v1/orders', { items, onShortage: 'storeCredit' });
  await expectOrder(shop, body.id, { status: 'submitted' });
  shop.warehouse.setStock([{ ...TEA, quantity: 1 }]);
  shop.warehouse.runBatch();
  await shop.sync('main');
  const page = await openConsole(shop, `/orders/${body.id}`, { dark: true });
  await expectText(region(page, 'Shortages'), /Store credit of \D*37\.50/);
  await expectText(region(page, 'Timeline'), '3 units short at main');
  await expectToFit(page, 'short-order');

  await page.getByRole('link', { name: 'Payments' }).press('Enter');
  await page.getByText('Payments are off').waitFor();
  await expectToFit(page, 'payments-off');
});

test('on a phone, a warehouse is pulled and an order is marked shipped', async () => {
  const orderId = await placeAcceptedOrder(shop, 'tray', 2);
  const page = await openConsole(shop, '/warehouses', { phone: true });
  const pulls = shop.warehouse.stats.byRoute.inventory;
  await button(region(page, 'main'), 'Pull now').tap();
  await expectText(region(page, 'main'), `${pulls + 1} of 100 requests`);

  await page.goto(`${shop.url}/console/orders/${orderId}`);
  await button(page, 'Mark shipped').tap();
  await button(page.getByRole('dialog'), 'Mark shipped').tap();
  await expectText(region(page, 'Timeline'), 'Shipped by annex');
  await eventually(() => button(page, 'Cancel order').isDisabled());
});

test('of two shoppers who reach for the last units, one gets them', async () => {
  const page = await openConsole(shop, '/demo?product=pot');
  await page.getByLabel('Product').waitFor();
  const heard = [];
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => heard.push(JSON.parse(payload))),
  );
  await page.getByLabel('Product').selectOption('mug');
  await eventually(() => expect(heard).toContainEqual({ type: 'ready' }));
  await button(page, 'Both reach for the last 12').press('Enter');
  const available = page.getByLabel('Available');
  await expectText(available, /^0$/);
  const soldOut = { type: 'availability.changed', productId: 'mug', available: 0 };
  await eventually(() => expect(heard).toContainEqual(soldOut));
  const winner = page.getByRole('region').filter({ has: page.getByRole('list', { name: 'Cart' }) });
  await expectText(winner, /Stoneware mug\s+12 units/);
  await expectText(page.getByRole('region').filter({ hasText: 'Refused.' }), 'The cart is empty');
  await button(winner, 'Empty cart').press('Enter');
  await expectText(available, /^12$/);

  for (const [name, quantity] of Object.entries({ Ann: '5', Ben: '4' })) {
    await region(page, name).getByLabel('Quantity').fill(quantity);
    await page.keyboard.press('Enter');
    await expectText(region(page, name), `${quantity} units`);
  }
  await button(region(page, 'Ben'), 'Add to cart').press('Enter');
  await expectText(region(page, 'Ben'), 'Refused. The shelf had only 3 units.');
  await expectToFitBoth(page, 'demo');
  await button(region(page, 'Ann'), 'Check out').press('Enter');
  await expectText(region(page, 'Ann'), 'is placed');
  await expectStock(shop, 'mug', { held: 4, committed: 5, available: 3 });
  // They are guests: the operator, whose cookie this browser has, holds and owns nothing.
  expect((await shop.operator.read('/v1/cart')).id).toBeNull();
});

test('a corrupted row is found and rebuilt, and a parked message is discarded', async () => {
  await withChannel(shop, async (channel) => {
    channel.publish('holdfast', 'requests.commerce', Buffer.from(MARKUP));
    await channel.waitForConfirms();
  });
  const corrupt = "UPDATE read_model.products SET category = 'wrong' WHERE id = 'pot'";
  await query(shop.databaseUrl('commerce'), corrupt);
  const page = await openConsole(shop, '/system');
  const commerce = region(page, 'commerce');
  await expectText(commerce, /Follows inventory\s+Up to date/);

  await button(page, 'Verify all').press('Enter');
  await expectText(commerce, 'with 1 difference');
  await expectText(commerce.getByRole('list', { name: 'Differences' }), 'pot');
  await expectText(region(page, 'inventory'), 'with no differences');
  const parked = region(page, 'Parked at commerce');
  expect(await parked.locator('pre').innerText()).toBe(MARKUP);
  await button(parked, 'Retry').press('Enter');
  await expectText(parked, 'It stays parked');
  await expectToFitBoth(page, 'system');

  await confirm(page, parked, 'Discard');
  await page.getByText('No message is parked').waitFor();
  await confirm(page, commerce, 'Rebuild');
  await expectText(commerce, 'Rebuilt');
  await button(commerce, 'Verify').press('Enter');
  await expectText(commerce, 'with no differences');
});

test('a warehouse that asks for a pause and a service that is down are both shown', async () => {
  shop.warehouse.script('order', { status: 429, headers: { 'retry-after': '600' } });
  const items = [{ productId: 'pot', quantity: 1 }];
  const { body: order } = await shop.customer().post('/v1/orders', { items });
  const page = await openConsole(shop, '/warehouses');
  await expectText(region(page, 'main'), /Queued\s+1\s+Oldest placed.*Calls resume in/s);
  const [queue] = (await shop.operator.read('/v1/admin/submission-queues')).data;
  expect(queue).toMatchObject({ oldestQueuedAt: order.placedAt, lastError: { orderId: order.id } });
  await expectToFit(page, 'paused-warehouse');

  await shop.stop('warehouse-sync');
  await page.getByRole('link', { name: 'Services' }).press('Enter');
  await page.getByText('Not ready').waitFor();
  await expectText(region(page, 'warehouse-sync').getByRole('alert'), 'warehouse-sync');
  await expectText(region(page, 'inventory'), /Follows warehouse-sync\s+Lag unknown/);
  await expectToFit(page, 'service-down');
});

test("the marketplace's pages say that it is off", async () => {
  const page = await openConsole(shop, '/demo');
  for (const name of ['Search, bid and haggle', 'Categories', 'Moderation']) {
    await page.getByRole('link', { name }).press('Enter');
    await expectText(page.getByRole('main'), 'The marketplace is off');
  }
  await expectToFit(page, 'marketplace-off');
});
