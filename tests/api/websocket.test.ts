import { once } from 'node:events';
import { LIVE_MESSAGES } from '@holdfast/contracts';
import { beforeAll, expect, test } from '@jest/globals';
import { WebSocket } from 'ws';
import { eventually, query, startShop, type Shop } from '../support/index.ts';
import { stockProduct } from './shelf.ts';

let shop: Shop;
beforeAll(async () => {
  shop = await startShop({ warehouse: { syncInterval: '500ms' } });
});

/** Every message is checked against its schema. */
async function connect(auth?: object, headers = {}) {
  const socket = new WebSocket(`${shop.url}/ws`, { headers });
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(String(data))));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  if (auth) socket.send(JSON.stringify(auth));
  await eventually(() => messages.length > 0);
  const all = (type: string) =>
    messages.filter((each) => each.type === type).map((each) => LIVE_MESSAGES[type].parse(each));
  const expectLast = (type: string, fields: Record<string, unknown>) =>
    eventually(() => expect(all(type).at(-1)).toMatchObject(fields));
  return { messages, closed, all, expectLast };
}

test('a shopper hears their own cart and order, and others hear only availability', async () => {
  const productId = await stockProduct(shop, 10);
  const [ann, bob] = [shop.guest(), shop.customer()];
  const anns = await connect({ type: 'auth', sessionId: ann.sessionId });
  const others = [
    await connect(undefined, bob.headers),
    await connect({ type: 'hello', token: shop.operatorKey }),
    await connect({ type: 'auth' }),
  ];

  const cart = (await ann.add(productId, 4)).body;
  await anns.expectLast('cart.updated', { cart });
  await anns.expectLast('availability.changed', { productId, available: 6 });
  const { id } = (await ann.checkout({ shippingAddress: { name: 'Ann Lee' } })).body;
  await anns.expectLast('cart.updated', { cart: { id: null, items: [] } });
  await anns.expectLast('order.updated', { order: { id, status: 'submitted' } });
  shop.warehouse.setStock([{ id: productId, quantity: 3 }]);
  shop.warehouse.runBatch();
  await anns.expectLast('item.outOfStock', {
    reason: 'short',
    productId,
    quantity: 1,
    orderId: id,
  });
  await anns.expectLast('order.updated', { order: { id, status: 'short' } });

  for (const other of others) {
    await other.expectLast('availability.changed', { productId, available: 0 });
    const types = new Set(other.messages.map(({ type }) => type));
    expect(types).toEqual(new Set(['ready', 'availability.changed']));
  }
});

test('a customer hears of a refused hold and a refused order', async () => {
  const productId = await stockProduct(shop, 2);
  const customer = shop.customer('cy');
  const live = await connect({ token: shop.token({ sub: 'cy' }) });
  const refused = { reason: 'refused', productId, available: 2 };
  await customer.add(productId, 3);
  await live.expectLast('item.outOfStock', { ...refused, quantity: 3 });
  await customer.post('/v1/orders', { items: [{ productId, quantity: 5 }] });
  await live.expectLast('item.outOfStock', { ...refused, quantity: 5 });
  expect(live.all('item.outOfStock')).toHaveLength(2);
});

test('wrong credentials are refused, and a token is good only until it expires', async () => {
  expect(await (await connect({ type: 'auth', token: 'wrong' })).closed).toBe(4401);
  await expect(connect(undefined, { authorization: 'Bearer wrong' })).rejects.toThrow('401');
  const exp = Math.ceil(Date.now() / 1000) + 2;
  const live = await connect({ type: 'auth', token: shop.token({ sub: 'di', exp }) });
  expect(await live.closed).toBe(4401);
  expect(live.messages[0]).toEqual({ type: 'ready' });
  expect(live.messages.at(-1).detail).toContain('The token has expired');
});

test('verify finds no difference while the shop sells, allocates and cancels', async () => {
  const productId = await stockProduct(shop, 1_000_000);
  let isSelling = true;
  const sell = async (isBuyer: boolean) => {
    const guest = shop.guest();
    for (let round = 1; isSelling; round++) {
      const answer = await guest.put(`/v1/cart/items/${productId}`, { quantity: 1 + (round % 7) });
      expect(answer.status).toBe(200);
      if (!isBuyer) continue;
      const { id } = (await guest.checkout()).body;
      if (round % 3 === 0) await guest.post(`/v1/orders/${id}/cancel`);
      if (round % 5 === 0) shop.warehouse.runBatch();
    }
  };
  const selling = Promise.all([true, true, false, false].map(sell));
  const verified = await shop.holdfast('verify').finally(() => (isSelling = false));
  await selling;
  expect(verified).toMatchObject({ code: 0 });
});

test('a stop sends clients elsewhere, and verify names what the services then lost', async () => {
  const productId = await stockProduct(shop, 10);
  const cart = async () => (await shop.guest().add(productId, 1)).body.id;
  const items = [{ productId, quantity: 1 }];
  const order = async () => (await shop.customer().post('/v1/orders', { items })).body.id;
  const [noHold, noCart] = [await cart(), await cart()];
  const [noCommitment, noSubmission, noOrder] = [await order(), await order(), await order()];
  await eventually(async () => {
    const { data } = await shop.operator.read('/v1/orders?limit=3');
    return data.every(({ status }) => status === 'submitted');
  });
  const live = await connect({ type: 'auth' });
  await shop.stop();
  expect(await live.closed).toBe(1001);

  const lose = (service, table: string, field: string, id: string) =>
    query(
      shop.databaseUrl(service),
      `DELETE FROM read_model.${table} WHERE state->>'${field}' = $1`,
      [id],
    );
  await lose('inventory', 'holds', 'cartId', noHold);
  await lose('commerce', 'carts', 'cartId', noCart);
  await lose('inventory', 'commitments', 'orderId', noCommitment);
  await lose('order-submission', 'submissions', 'orderId', noSubmission);
  await lose('commerce', 'orders', 'orderId', noOrder);
  await shop.start();

  const { code, stdout } = await shop.holdfast('verify');
  expect(code).not.toBe(0);
  for (const difference of [
    `The cart ${noHold} has 1 of "${productId}".* but inventory holds 0`,
    `the cart ${noCart}, which commerce does not have`,
    `The order ${noCommitment} is placed, but inventory has no commitment`,
    `The order ${noSubmission}: .* unknown in order-submission`,
    `a commitment for the order ${noOrder}, which commerce has not placed`,
    `is of the order ${noOrder}, which commerce has not placed`,
    `The product "${productId}".* has 2 held, but its holds have 1`,
  ]) {
    expect(stdout).toMatch(new RegExp(difference));
  }
});
