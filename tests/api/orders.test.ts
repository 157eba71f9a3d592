import { order as orderSchema } from '@holdfast/contracts';
import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { eventually, startShop, type Client, type Shop } from '../support/index.ts';
import { lines, outcome } from './answers.ts';
import { stockProduct, warehouseOrders } from './shelf.ts';

let shop: Shop;
beforeAll(async () => {
  shop = await startShop({ warehouse: { syncInterval: '500ms' } });
});
afterEach(() => shop.warehouse.clearScript());

async function placeOrder(customer: Client, productId: string, quantity: number) {
  const { status, body } = await customer.post('/v1/orders', { items: [{ productId, quantity }] });
  expect(status).toBe(201);
  return `/v1/orders/${body.id}`;
}

const expectOrder = (path: string, fields: Record<string, unknown>) =>
  eventually(async () => expect(await shop.operator.read(path)).toMatchObject(fields));

test('checkout makes an order that goes all the way, and the next cart is a new one', async () => {
  const productId = await stockProduct(shop, 10);
  const guest = shop.guest();
  const details = { shippingAddress: { name: '<b>Zoë</b>', floor: '3' }, notes: "'; -- 📦" };
  const { body: cart } = await guest.add(productId, 3);

  const { status, body: order } = await guest.checkout(details);
  expect([status, lines(order.items)]).toEqual([201, [[productId, 3]]]);
  expect(orderSchema.parse(order)).toEqual(order);
  expect(order).toMatchObject({ cartId: cart.id, status: 'placed', ...details });
  expect(outcome(await guest.checkout())).toBe('409 CART_EMPTY');
  expect((await guest.add(productId, 1)).body.id).not.toBe(cart.id);

  const path = `/v1/orders/${order.id}`;
  await expectOrder(path, { status: 'submitted', ...details });
  expect(warehouseOrders(shop, productId)).toMatchObject([
    { nabisOrderId: order.id, shippingAddress: details.shippingAddress },
  ]);
  shop.warehouse.runBatch();
  await expectOrder(path, { status: 'allocated' });
  shop.warehouse.runBatch();
  await expectOrder(path, { status: 'shipped' });
  expect(outcome(await guest.post(`${path}/cancel`))).toBe('409 NOT_CANCELLABLE');
});

test("an order without a cart leaves the customer's cart alone", async () => {
  const productId = await stockProduct(shop, 10);
  const customer = shop.customer();
  await customer.add(productId, 1);
  expect(await customer.read(await placeOrder(customer, productId, 4))).toHaveProperty(
    'cartId',
    null,
  );
  expect(await shop.stock(productId)).toMatchObject({ held: 1, committed: 4, available: 5 });
});

test('orders are listed newest first, a page at a time', async () => {
  const productId = await stockProduct(shop, 10);
  const customer = shop.customer();
  for (const quantity of [1, 2, 3]) await placeOrder(customer, productId, quantity);
  const first = await customer.read('/v1/orders?limit=2');
  const second = await customer.read(`/v1/orders?cursor=${encodeURIComponent(first.nextCursor)}`);
  const quantities = ({ data }) => data.map(({ items }) => items[0].quantity);
  expect([quantities(first), quantities(second), second.nextCursor]).toEqual([[3, 2], [1], null]);
});

test('a cancellation is pending, and frees nothing, until the warehouse agrees', async () => {
  const productId = await stockProduct(shop, 5);
  const customer = shop.customer();
  const path = await placeOrder(customer, productId, 5);
  await expectOrder(path, { status: 'submitted' });

  const answer = shop.warehouse.hold('cancel', { status: 500 });
  expect(await customer.post(`${path}/cancel`)).toMatchObject({
    status: 202,
    body: { cancellation: 'pending' },
  });
  expect(await shop.available(productId)).toBe(0);
  answer.release();

  await expectOrder(path, { status: 'cancelled', cancellation: 'done' });
  expect(await shop.available(productId)).toBe(5);
  expect(warehouseOrders(shop, productId)).toMatchObject([{ status: 'cancelled' }]);
  expect(outcome(await customer.post(`${path}/cancel`))).toBe('200');
  expect(await shop.available(productId)).toBe(5);
});

test('an order that the warehouse refused waits for an operator to retry it', async () => {
  const productId = await stockProduct(shop, 5);
  await eventually(async () => {
    const { data } = await shop.operator.read('/v1/orders');
    return data.every(({ status }) => status !== 'placed');
  });
  shop.warehouse.script('order', { status: 422 });
  const path = await placeOrder(shop.customer(), productId, 2);
  await expectOrder(path, { submissions: [{ status: 'refused' }] });
  expect(await shop.available(productId)).toBe(3);

  const retry = () => shop.operator.post(`${path.replace('/v1', '/v1/admin')}/retry`);
  expect(outcome(await retry())).toBe('200');
  await expectOrder(path, { status: 'submitted' });
  expect(warehouseOrders(shop, productId)).toHaveLength(1);
  expect(outcome(await retry())).toBe('409 NOT_RETRYABLE');
});

test("the log has a request's events under its correlation id, with no personal data", async () => {
  const productId = await stockProduct(shop, 5);
  const guest = shop.guest();
  await guest.add(productId, 1);
  await guest.checkout({ notes: 'Ring twice' }, { 'x-correlation-id': 'shop-42' });

  const events = [];
  for (let cursor = '0'; cursor !== null;) {
    const query = `source=commerce&limit=10&cursor=${cursor}`;
    const page = await shop.operator.read(`/v1/admin/events?${query}`);
    events.push(...page.data);
    cursor = page.nextCursor;
  }
  expect(events.map(({ position }) => position)).toEqual(events.map((_, index) => index + 1));
  expect(events.findLast(({ type }) => type === 'ORDER_PLACED').correlationId).toBe('shop-42');
  expect(JSON.stringify(events)).not.toMatch(new RegExp(`Ring twice|${guest.sessionId}`));
});
