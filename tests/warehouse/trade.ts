import type { SimulatedWarehouse } from '@holdfast/simulators';
import { expect } from '@jest/globals';
import { eventually, type Shop } from '../support/index.ts';

/** Opening stock, from `{ productId: quantity }`. */
export const units = (quantities: Record<string, number>) =>
  Object.entries(quantities).map(([id, quantity]) => ({ id, quantity }));

/** Returns the order's id. */
export async function placeOrder(shop: Shop, productId: string, quantity: number) {
  const reply = await shop.customer().post('/v1/orders', { items: [{ productId, quantity }] });
  expect(reply).toMatchObject({ status: 201 });
  return reply.body.id;
}

export const cancelOrder = (shop: Shop, orderId: string) =>
  shop.operator.post(`/v1/orders/${orderId}/cancel`);

export function expectOrder(shop: Shop, orderId: string, fields: Record<string, unknown>) {
  return eventually(async () => {
    expect(await shop.operator.read(`/v1/orders/${orderId}`)).toMatchObject(fields);
  });
}

export function expectStock(shop: Shop, productId: string, fields: Record<string, unknown>) {
  return eventually(async () => expect(await shop.stock(productId)).toMatchObject(fields));
}

export async function placeAcceptedOrder(shop: Shop, productId: string, quantity: number) {
  const orderId = await placeOrder(shop, productId, quantity);
  await expectOrder(shop, orderId, { status: 'submitted' });
  return orderId;
}

/** The warehouse's orders that stand for one of ours. */
export const bookedFor = (warehouse: SimulatedWarehouse, orderId: string) =>
  warehouse.books.orders().filter(({ nabisOrderId }) => nabisOrderId === orderId);

export async function payloadsOf(shop: Shop, source: string, type: string) {
  const events = [];
  for (let after = '0'; after !== null;) {
    const path = `/v1/admin/events?source=${source}&after=${after}&limit=500`;
    const { data, nextCursor } = await shop.operator.read(path);
    events.push(...data);
    after = nextCursor;
  }
  return events.filter((event) => event.type === type).map(({ payload }) => payload);
}

/** Every quantity that was ever on sale, so that a wrong one cannot slip between two reads. */
export async function availabilityHistory(shop: Shop, productId: string) {
  const changes = await payloadsOf(shop, 'inventory', 'AVAILABILITY_CHANGED');
  return changes.filter((change) => change.productId === productId).map((c) => c.available);
}

/** Counts the warehouse now. The result makes it answer its next pull with that count. */
export async function countForLater(warehouse: SimulatedWarehouse) {
  const count = await (await fetch(`${warehouse.url}/api/v1/inventory`)).json();
  return () =>
    warehouse.script('inventory', { body: { ...count, fetchedTimestamp: warehouse.nowMs() } });
}
