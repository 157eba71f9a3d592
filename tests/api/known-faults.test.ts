import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import { eventually, startShop, type Shop } from '../support/index.ts';
import { atOnce, countOutcomes, lines, outcome } from './answers.ts';
import { DAY_MS, stockProduct, warehouseOrders } from './shelf.ts';

let shop: Shop;
let gateways: string[];
beforeAll(async () => {
  shop = await startShop();
  gateways = [shop.url, await shop.addGateway()];
});

const inDays = (days: number) => Date.now() + days * DAY_MS;
const picks = ({ items }) => items[0].batches.map(({ batchId, quantity }) => [batchId, quantity]);

test('the last unit sells once to ten carts at two gateways, in each of 50 rounds', async () => {
  const products = Array.from({ length: 50 }, (_, round) => `last-unit-${round}`);
  shop.warehouse.setStock(products.map((id) => ({ id, quantity: 1 })));
  await shop.sync();
  await shop.available(products[0]);

  for (const productId of products) {
    const answers = await atOnce(10, async (index) => {
      const guest = shop.guest().at(gateways[index % 2]);
      const added = await guest.add(productId, 1);
      return added.status === 201 ? guest.checkout() : added;
    });
    expect(countOutcomes(answers)).toEqual({ 201: 1, '409 INSUFFICIENT_STOCK': 9 });
  }
  await eventually(() => {
    expect(products.map((id) => warehouseOrders(shop, id).length)).toEqual(products.map(() => 1));
  });
  shop.warehouse.runBatch();
  expect(shop.warehouse.books.totals).toMatchObject({ unitsAllocated: 50, unitsShort: 0 });
});

test('a position token lets another gateway show a write at once', async () => {
  const productId = await stockProduct(shop, 20);
  const reader = shop.stranger().at(gateways[1]);
  for (let available = 19; available >= 0; available--) {
    const { headers } = await shop.guest().add(productId, 1);
    const position = { 'x-holdfast-position': String(headers['x-holdfast-position']) };
    const { body } = await reader.get(`/v1/availability?productId=${productId}`, position);
    expect(body.data).toEqual([{ productId, available }]);
  }
});

test('a rush that the cache refuses sees each acknowledged write at once', async () => {
  const productId = await stockProduct(shop, 2);
  const sessionId = randomUUID();
  const [holder, customer] = [shop.guest(sessionId), shop.customer()];
  const patch = (changes) =>
    shop.operator.send('PATCH', `/v1/admin/products/${productId}`, changes);
  const refusalsLogged = async () => {
    const path = `/v1/admin/events?source=inventory&type=HOLD_REFUSED&limit=500&after=${start}`;
    return (await shop.operator.read(path)).data.length;
  };
  await holder.add(productId, 2);
  const { position: start } = (await shop.operator.read('/v1/admin/status')).services.find(
    ({ name }) => name === 'inventory',
  );
  let refused = 0;
  await eventually(async () => {
    await atOnce(200, () => shop.available(productId));
    const answers = await atOnce(20, () => shop.guest().add(productId, 1));
    expect(countOutcomes(answers)).toEqual({ '409 INSUFFICIENT_STOCK': 20 });
    refused += 20;
    expect(await refusalsLogged()).toBeLessThan(refused);
  });

  expect(outcome(await holder.add(productId, 1))).toBe('409 ALREADY_IN_CART');
  await customer.post('/v1/cart/merge', { sessionId });
  expect(outcome(await customer.add(productId, 1))).toBe('409 ALREADY_IN_CART');
  await patch({ maxPerCart: 1 });
  expect(outcome(await holder.add(productId, 2))).toBe('409 MAX_PER_CART_EXCEEDED');
  await customer.delete('/v1/cart/items');
  expect(await shop.available(productId)).toBe(2);
  await patch({ stakePercentage: 50 });
  expect(await shop.available(productId)).toBe(1);
  expect((await holder.add(productId, 1)).status).toBe(201);
});

test.each(['/v1/cart/items', '/v1/orders'])('%s sums the lines of one product', async (path) => {
  const productId = await stockProduct(shop, 5);
  const customer = shop.customer();
  const ask = (...quantities: number[]) =>
    customer.post(path, { items: quantities.map((quantity) => ({ productId, quantity })) });

  expect((await ask(3, 3)).body).toMatchObject({ code: 'INSUFFICIENT_STOCK', available: 5 });
  expect(await shop.available(productId)).toBe(5);
  expect(lines((await ask(3, 2)).body.items)).toEqual([[productId, 5]]);
  expect(await shop.available(productId)).toBe(0);
});

test('checkout is refused when the stock has gone from under a hold', async () => {
  const productId = await stockProduct(shop, 2);
  const guest = shop.guest();
  expect(outcome(await guest.add(productId, 2))).toBe('201');
  shop.warehouse.setStock([{ id: productId, quantity: 0 }]);
  await shop.sync();

  expect((await guest.checkout()).body).toMatchObject({ code: 'INSUFFICIENT_STOCK', productId });
  expect((await guest.read('/v1/orders')).data).toEqual([]);
  expect(await shop.stock(productId)).toMatchObject({ committed: 0, available: 0 });
});

test('seven checkouts of one cart, five with one key, make one order', async () => {
  const productId = await stockProduct(shop, 10);
  const guest = shop.guest();
  await guest.add(productId, 2);

  // Inventory is paused until a checkout with the key is under way, so that all seven overlap.
  const { position } = await lastCommerceEvent();
  const checkOut = (index: number, headers = {}) =>
    guest.at(gateways[index % 2]).checkout({}, headers);
  process.kill(shop.pid('inventory'), 'SIGSTOP');
  const keyed = atOnce(5, (index) => checkOut(index, { 'idempotency-key': 'once' }));
  let unkeyed: typeof keyed;
  try {
    await eventually(async () => (await lastCommerceEvent(position)) !== undefined);
    unkeyed = atOnce(2, checkOut);
  } finally {
    process.kill(shop.pid('inventory'), 'SIGCONT');
  }

  expect(countOutcomes(await keyed)).toEqual({ 201: 5 });
  expect(countOutcomes(await unkeyed)).toEqual({ '409 CART_EMPTY': 2 });
  const { data: orders } = await guest.read('/v1/orders');
  expect(orders).toHaveLength(1);
  expect(new Set((await keyed).map(({ body }) => body.id))).toEqual(new Set([orders[0].id]));
  await eventually(() => expect(warehouseOrders(shop, productId)).toHaveLength(1));
  expect(await shop.available(productId)).toBe(8);
});

/** The last event that concerns a cart, past a position. */
async function lastCommerceEvent(after = 0) {
  let last;
  for (let cursor = String(after); cursor !== null;) {
    const page = await shop.operator.read(`/v1/admin/events?source=commerce&cursor=${cursor}`);
    last = page.data.findLast(({ payload }) => 'cartId' in payload) ?? last;
    cursor = page.nextCursor;
  }
  return last;
}

test('an order spans lots when the earliest is too small', async () => {
  const productId = await stockProduct(
    shop,
    { batchId: 'later', quantity: 3, expiresAt: inDays(60) },
    { batchId: 'earlier', quantity: 2, expiresAt: inDays(30) },
  );
  const order = (quantity: number) =>
    shop.customer().post('/v1/orders', { items: [{ productId, quantity }] });

  expect((await order(6)).body).toMatchObject({ code: 'INSUFFICIENT_STOCK', available: 5 });
  expect(picks((await order(5)).body)).toEqual([
    ['earlier', 2],
    ['later', 3],
  ]);
});

test('expired lots are not sold, and undated ones go last', async () => {
  const productId = await stockProduct(
    shop,
    { batchId: 'a-undated', quantity: 3, expiresAt: null },
    { batchId: 'b-expired', quantity: 4, expiresAt: inDays(-1) },
    { batchId: 'c-fresh', quantity: 6, expiresAt: inDays(30) },
  );
  expect(await shop.available(productId)).toBe(9);
  expect(picks((await shop.guest().add(productId, 7)).body)).toEqual([
    ['c-fresh', 6],
    ['a-undated', 1],
  ]);
});

test('merging twice gives one line, and no third cart gets a unit meanwhile', async () => {
  const productId = await stockProduct(shop, 10);
  const [guest, customer] = [shop.guest(), shop.customer()];
  await guest.add(productId, 4);
  await customer.add(productId, 6);

  let merged = false;
  const rivals = atOnce(4, async () => {
    const answers = [];
    do answers.push(await shop.guest().add(productId, 1));
    while (!merged);
    return answers;
  });
  const merge = () => customer.post('/v1/cart/merge', { sessionId: guest.sessionId });
  const merges = await atOnce(2, merge).finally(() => (merged = true));

  expect(merges.map(({ body }) => lines(body.items))).toEqual([
    [[productId, 10]],
    [[productId, 10]],
  ]);
  expect(new Set((await rivals).flat().map(outcome))).toEqual(new Set(['409 INSUFFICIENT_STOCK']));
  expect((await guest.read('/v1/cart')).items).toEqual([]);
  expect(await shop.stock(productId)).toMatchObject({ held: 10, available: 0 });
  expect(lines((await customer.checkout()).body.items)).toEqual([[productId, 10]]);
});
