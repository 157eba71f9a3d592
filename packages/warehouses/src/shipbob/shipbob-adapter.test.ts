import { expect, test } from '@jest/globals';
import { all, connect, ORDER, orderOf, reportOn } from '../adapter.fixture.ts';

const shipBob = (options = {}, settings = {}) =>
  connect({ protocol: 'shipbob', ...options }, settings);
const level = (sku, fulfillable, exception) => ({
  inventory_id: 7,
  sku,
  total_fulfillable_quantity: fulfillable,
  total_exception_quantity: exception,
  total_sellable_quantity: 999,
});

async function withOrder() {
  const shop = await shipBob();
  const order = await orderOf(shop.adapter, { 'TEA-1': 2 });
  await shop.adapter.submit(order);
  return { ...shop, order };
}

test('stock is what is fulfillable less exceptions, and an unreadable figure is not 0', async () => {
  const { adapter, warehouse } = await shipBob();
  const items = [level('A', 10, 3), level('B', 1, 5), level('C', null, 0), level('D', 4, 'x')];
  warehouse.script('inventory', { body: { items: [...items, level('', 1, 0)] } });
  const [{ rows, warnings }] = await all(adapter.pull());
  expect(rows.map(({ quantity }) => quantity)).toEqual([7, 0, null, null]);
  expect(warnings).toEqual([
    expect.stringContaining('Row 3 ("C") has no quantity'),
    expect.stringContaining('Row 4 ("D") has the quantity "x"'),
    'Row 5 (inventory_id 7) is left out: its sku is "".',
  ]);
});

test('a count is taken to be up to countLag old', async () => {
  const { adapter } = await shipBob({}, { countLag: '1h' });
  const [{ requestedAtMs, receivedAtMs }] = await all(adapter.pull());
  expect(receivedAtMs - requestedAtMs).toBeGreaterThanOrEqual(3600e3);
});

test('the next page is asked of the configured host, whichever its link names', async () => {
  const [{ adapter, warehouse }, other] = [await shipBob(), await shipBob()];
  const next = `${other.warehouse.url}/2026-01/inventory-level?PageSize=50`;
  warehouse.script('inventory', { body: { items: [], next } });
  expect((await all(adapter.pull())).map(({ rows }) => rows.length)).toEqual([0, 3]);
  expect(other.warehouse.stats.requests).toBe(0);
});

test('a link that leads out of the list fails the pull', async () => {
  const { adapter, warehouse } = await shipBob();
  warehouse.script('inventory', { body: { items: [], next: '/2026-01/order?Page=2' } });
  await expect(all(adapter.pull())).rejects.toThrow('Expected a link to a further page');
});

test("a 429 pauses for ShipBob's x-retry-after", async () => {
  const { adapter } = await shipBob({ rateLimit: { maxRequests: 1, perMs: 3600e3 } });
  await all(adapter.pull());
  const error = await all(adapter.pull()).catch((thrown) => thrown);
  expect(error.kind).toBe('throttled');
  expect(error.retryAfterMs).toBeGreaterThan(1800e3);
});

test.each([
  [{ accessToken: 'wrong' }, 'Check the credentials'],
  [{ channelId: '101' }, 'Check the credentials'],
  [{ apiVersion: '2020-01' }, 'Check its baseUrl and apiVersion'],
])('the wrong setting %j keeps orders waiting, and refuses none', async (settings, advice) => {
  const { adapter } = await shipBob({}, settings);
  const items = [{ sku: 'TEA-1', name: 'Assam', quantity: 1 }];
  await expect(adapter.submit({ ...ORDER, items })).rejects.toMatchObject({
    kind: 'notDone',
    message: expect.stringContaining(advice),
  });
});

test.each([
  [null, 'shippingAddress: name, line1, city, country.'],
  [{ ...ORDER.shippingAddress, city: ' ' }, 'shippingAddress: city.'],
  [{ ...ORDER.shippingAddress, phone: '1'.repeat(51) }, '50 characters in shippingAddress.phone'],
])('an address that ShipBob would refuse is not sent (%#)', async (shippingAddress, cause) => {
  const { adapter, warehouse } = await shipBob();
  expect(await adapter.submit({ ...ORDER, items: [], shippingAddress })).toEqual({
    outcome: 'refused',
    reason: expect.stringContaining(cause),
  });
  expect(warehouse.stats.requests).toBe(0);
});

test('a 422 in other words is a repeat only if ShipBob has the order', async () => {
  const { adapter, warehouse, order } = await withOrder();
  warehouse.script('order', { status: 422, body: { '': ['Not possible'] }, times: 2 });
  expect(await adapter.submit(order)).toEqual({ outcome: 'duplicate' });
  expect(await adapter.submit({ ...order, submissionId: 'new' })).toEqual({
    outcome: 'refused',
    reason: 'The warehouse answered 422 to POST /2026-01/order: Not possible',
  });
});

test.each([
  [250, 5000],
  [251, 5000],
  [5, 2],
])('all of %i orders are read, where a page holds up to %i', async (count, pageSize) => {
  const { adapter, warehouse } = await shipBob({ pageSize });
  const items = [{ id: 'tea', sku: 'TEA-1', quantity: 1 }];
  for (let id = 0; id < count; id += 1) {
    warehouse.books.accept({ id: `${id}`, nabisOrderId: 'o', items }, warehouse.nowMs());
  }
  const reports = (await all(adapter.reportsSince(0))).flatMap((page) => page.reports);
  expect(new Set(reports.map(({ submissionId }) => submissionId)).size).toBe(count);
});

test.each([
  [{ body: { status: 'PartialSuccess' } }],
  [{ body: { status: 'Success', canceled_shipment_results: [{ is_success: false }] } }],
  [{ status: 422 }],
])('the answer %j cancels nothing', async (answer) => {
  const { adapter, warehouse } = await withOrder();
  warehouse.script('cancel', answer);
  expect(await adapter.cancel(ORDER.submissionId)).toBe('tooLate');
});

test('a search that ignores its filter gets no other order cancelled', async () => {
  const { adapter, warehouse } = await withOrder();
  warehouse.script('orders', { body: [{ id: 1, reference_id: ORDER.submissionId }] });
  expect(await adapter.cancel('another')).toBe('unknownOrder');
  expect(await reportOn(adapter)).toMatchObject({ status: 'accepted' });
});
