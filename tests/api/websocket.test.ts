import { once } from 'node:events';
import { LIVE_MESSAGES } from '@holdfast/contracts';
import { beforeAll, expect, test } from '@jest/globals';
import { WebSocket } from 'ws';
import { eventually, startShop, type Shop } from '../support/index.ts';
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

test('a gateway that stops tells its clients to go elsewhere', async () => {
  const live = await connect({ type: 'auth' });
  await shop.stop('gateway');
  expect(await live.closed).toBe(1001);
});
