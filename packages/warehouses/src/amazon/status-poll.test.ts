import { expect, test } from '@jest/globals';
import { all, connect, ORDER, orderOf, reportOn } from '../adapter.fixture.ts';

const UPDATED = '2026-01-05T10:00:00Z';
const SEEN = 'Mon, 05 Jan 2026 11:00:00 GMT';

const order = (fulfillmentOrderStatus) => ({
  sellerFulfillmentOrderId: ORDER.submissionId,
  displayableOrderId: ORDER.orderId,
  fulfillmentOrderStatus,
  statusUpdatedDate: UPDATED,
});
const listOf = (...fulfillmentOrders) => ({ body: { payload: { fulfillmentOrders } } });
const line = (quantity) => ({ sellerSku: 'TEA-1', sellerFulfillmentOrderItemId: '1', quantity });

/** The report on an order for 5 units. Each shipment is a status and its units. */
async function reportWhen(status, { shipments = [], ...missing }) {
  const { adapter, warehouse } = await connect({ protocol: 'amazon' });
  const payload = {
    fulfillmentOrder: order(status),
    fulfillmentOrderItems: [
      { ...line(5), cancelledQuantity: 0, unfulfillableQuantity: 0, ...missing },
    ],
    fulfillmentShipments: shipments.map(([fulfillmentShipmentStatus, units]) => ({
      fulfillmentShipmentStatus,
      fulfillmentShipmentItem: [line(units)],
    })),
  };
  warehouse.script('orders', listOf(order(status)), { body: { payload }, headers: { date: SEEN } });
  return reportOn(adapter);
}

const pending = (units) => ['PENDING', units];

test.each([
  ['New', {}, 'accepted', 0],
  ['RECEIVED', {}, 'accepted', 0],
  ['Planning', {}, 'accepted', 0],
  ['Processing', {}, 'accepted', 0],
  ['Processing', { shipments: [pending(3)] }, 'accepted', 0],
  ['Processing', { shipments: [pending(3), ['CANCELLED_BY_FULFILLER', 2]] }, 'accepted', 0],
  ['PROCESSING', { shipments: [pending(3), ['SHIPPED', 2]] }, 'allocated', 0],
  ['Processing', { shipments: [pending(3)], unfulfillableQuantity: 2 }, 'allocated', 2],
  ['Complete', {}, 'shipped', 0],
  ['CompletePartialled', { unfulfillableQuantity: 1, cancelledQuantity: 2 }, 'shipped', 3],
  ['Cancelled', { cancelledQuantity: 5 }, 'cancelled', 0],
  ['Unfulfillable', {}, 'cancelled', 5],
  ['Invalid', {}, 'cancelled', 5],
  ['Invalid', { unfulfillableQuantity: 2 }, 'cancelled', 2],
  ['Teleported', {}, 'accepted', 0],
])('%s with %j is %s, with %i short', async (written, lines, status, quantity) => {
  expect(await reportWhen(written, lines)).toMatchObject({
    status,
    updatedAtMs: Date.parse(UPDATED) + 999,
    shortages: quantity === 0 ? [] : [{ itemId: 'TEA-1', batchId: null, quantity }],
  });
});

test('an order is allocated as of when all its shipments were seen, not the first', async () => {
  const { allocatedAtMs } = await reportWhen('Processing', { shipments: [pending(3), pending(2)] });
  expect(allocatedAtMs).toBe(Date.parse(SEEN) + 999);
});

test('an order that cannot be read blocks no other', async () => {
  const { adapter, warehouse } = await connect({ protocol: 'amazon' });
  const foreign = { ...order('Processing'), sellerFulfillmentOrderId: 'a  b/c' };
  warehouse.script('orders', listOf(null, foreign, order('Complete')));
  const pages = await all(adapter.reportsSince(0));
  expect(pages.flatMap(({ reports }) => reports)).toMatchObject([
    { submissionId: ORDER.submissionId, status: 'shipped' },
    { submissionId: 'a  b/c', status: 'accepted' },
  ]);
  expect(pages.flatMap(({ warnings }) => warnings)).toHaveLength(2);
});

test("overlapping polls read an order's lines once, and follow every page", async () => {
  const { adapter, warehouse } = await connect({ protocol: 'amazon', pageSize: 2 });
  const first = await orderOf(adapter, { 'TEA-1': 1 });
  for (const submissionId of ['a', 'b', ORDER.submissionId]) {
    await adapter.submit({ ...first, submissionId });
  }
  warehouse.runBatch();
  const report = await reportOn(adapter);
  expect([report.status, warehouse.stats.byRoute.orders]).toEqual(['allocated', 2 + 3]);
  expect(await reportOn(adapter, report.updatedAtMs)).toEqual(report);
  expect(warehouse.stats.byRoute.orders).toBe(2 + 3 + 2);
});
