import { beforeAll, expect, test } from '@jest/globals';
import { eventually, startShop, type Client, type Shop } from '../support/index.ts';
import { lines, outcome } from './answers.ts';
import { stockProduct } from './shelf.ts';

let shop: Shop;
beforeAll(async () => {
  shop = await startShop({ settings: { holds: { ttl: '5s' } } });
});

const lapsed = (shopper: Client) =>
  eventually(async () => {
    const cart = await shopper.read('/v1/cart');
    return cart.items.length === 0 && cart;
  });

test('a lapsed line is listed, cannot be bought, and is restored if units are left', async () => {
  const productId = await stockProduct(shop, 5);
  const [guest, rival] = [shop.guest(), shop.guest()];
  const { body: held } = await guest.add(productId, 4);

  const cart = await lapsed(guest);
  expect(Date.now()).toBeGreaterThanOrEqual(Date.parse(held.expiresAt));
  expect([lines(cart.expiredItems), cart.expiresAt]).toEqual([[[productId, 4]], null]);
  expect(outcome(await guest.checkout())).toBe('409 CART_EMPTY');

  expect(outcome(await rival.add(productId, 2))).toBe('201');
  const refused = await guest.post('/v1/cart/restore');
  expect(refused.body).toMatchObject({ code: 'INSUFFICIENT_STOCK', productId, available: 3 });
  await rival.delete('/v1/cart/items');

  const { body: restored } = await guest.post('/v1/cart/restore');
  expect([lines(restored.items), restored.expiredItems]).toEqual([[[productId, 4]], []]);
  expect(await shop.available(productId)).toBe(1);
});

test('removing a lapsed line twice releases nothing that another cart holds', async () => {
  const productId = await stockProduct(shop, 10);
  const [a, b] = [shop.guest(), shop.guest()];
  await a.add(productId, 2);
  await lapsed(a);
  await b.add(productId, 3);

  expect(outcome(await a.delete(`/v1/cart/items/${productId}`))).toBe('200');
  expect(outcome(await a.delete(`/v1/cart/items/${productId}`))).toBe('200');
  expect(await shop.stock(productId)).toMatchObject({ held: 3, available: 7 });
  expect((await a.read('/v1/cart')).expiredItems).toEqual([]);
});

test('a hold ends although everything was stopped at its deadline', async () => {
  const productId = await stockProduct(shop, 5);
  const guest = shop.guest();
  await guest.add(productId, 3);
  expect(await shop.available(productId)).toBe(2);
  await guest.put(`/v1/cart/items/${productId}`, { quantity: 1 });
  expect(await shop.available(productId)).toBe(4);
  await guest.delete(`/v1/cart/items/${productId}`);
  expect(await shop.available(productId)).toBe(5);
  const { body: cart } = await guest.add(productId, 5);
  expect(await shop.available(productId)).toBe(0);

  await shop.stop();
  await eventually(() => Date.now() > Date.parse(cart.expiresAt));
  await shop.start();

  await eventually(async () => expect(await shop.available(productId)).toBe(5));
  expect(lines((await lapsed(guest)).expiredItems)).toEqual([[productId, 5]]);
});
