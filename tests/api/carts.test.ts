import { beforeAll, describe, expect, test } from '@jest/globals';
import { cart as cartSchema, product as productSchema } from '@holdfast/contracts';
import { startShop, type Shop } from '../support/index.ts';
import { atOnce, countOutcomes, lines, outcome } from './answers.ts';
import { DAY_MS, skuOf, stockProduct } from './shelf.ts';

let shop: Shop;
beforeAll(async () => {
  shop = await startShop();
});

describe('products', () => {
  test('a product is found by its id or SKU, with its batches', async () => {
    const guest = shop.guest();
    const product = await guest.read('/v1/products/og-kush-1');
    expect(productSchema.parse(product)).toEqual(product);
    expect(product).toMatchObject({
      sku: 'OGK-001',
      category: 'Flower',
      price: null,
      available: 100,
      lowStock: false,
      batches: [{ warehouseId: 'main', batchId: 'B2024-001', available: 100 }],
    });
    expect(await guest.read('/v1/products/OGK-001')).toEqual(product);
    expect(outcome(await guest.get('/v1/products/ogk-001'))).toBe('404 UNKNOWN_PRODUCT');
  });

  test('availability keeps the order asked, with 0 for an unknown product', async () => {
    const query = 'productId=BLD-001&productId=nothing&productId=og-kush-1';
    expect((await shop.stranger().read(`/v1/availability?${query}`)).data).toEqual([
      { productId: 'blue-dream-1', available: 150 },
      { productId: 'nothing', available: 0 },
      { productId: 'og-kush-1', available: 100 },
    ]);
  });

  test('pages list each product once', async () => {
    const whole = await shop.guest().read('/v1/products');
    const paged = [];
    for (let cursor = ''; cursor !== null;) {
      const query = new URLSearchParams({ limit: '2', ...(cursor && { cursor }) });
      const page = await shop.guest().read(`/v1/products?${query}`);
      paged.push(...page.data);
      cursor = page.nextCursor;
    }
    expect(whole.data.length).toBeGreaterThanOrEqual(5);
    expect(paged).toEqual(whole.data);
  });

  test('a product is low on stock from the threshold down to 1', async () => {
    const productId = await stockProduct(shop, 6);
    const guest = shop.guest();
    const flags = [];
    for (const quantity of [0, 1, 5, 6]) {
      await guest.put(`/v1/cart/items/${productId}`, { quantity });
      flags.push((await guest.read(`/v1/products/${productId}`)).lowStock);
    }
    expect(flags).toEqual([false, true, true, false]);
  });
});

describe('a cart', () => {
  test('is empty before its first write, which gives a stranger a session', async () => {
    const productId = await stockProduct(shop, 5);
    expect(await shop.stranger().read('/v1/cart')).toMatchObject({ id: null, items: [] });

    const { status, headers, body } = await shop.stranger().add(productId, 2);
    expect([status, lines(body.items)]).toEqual([201, [[productId, 2]]]);
    expect(cartSchema.parse(body)).toEqual(body);
    expect(await shop.guest(String(headers['x-session-id'])).read('/v1/cart')).toEqual(body);
  });

  test('has one line for a product, by id or SKU, however many ask at once', async () => {
    const productId = await stockProduct(shop, 50);
    const guest = shop.guest();
    const adds = await atOnce(6, (i) => guest.add(i % 2 ? productId : skuOf(productId), 2));
    expect(countOutcomes(adds)).toEqual({ 201: 1, '409 ALREADY_IN_CART': 5 });
    expect(lines((await guest.read('/v1/cart')).items)).toEqual([[productId, 2]]);
    expect(await shop.available(productId)).toBe(48);
  });

  test('takes several lines whole or not at all', async () => {
    const [plenty, scarce] = [await stockProduct(shop, 10), await stockProduct(shop, 1)];
    const guest = shop.guest();
    const addWith = (productId: string) =>
      guest.post('/v1/cart/items', {
        items: [plenty, productId].map((id) => ({ productId: id, quantity: 2 })),
      });
    expect((await addWith(scarce)).body).toMatchObject({ productId: scarce, available: 1 });
    expect(outcome(await addWith('nothing'))).toBe('404 UNKNOWN_PRODUCT');
    expect((await guest.read('/v1/cart')).items).toEqual([]);
    expect(await shop.available(plenty)).toBe(10);
  });

  test('keeps its old hold when an increase is refused', async () => {
    const productId = await stockProduct(shop, 10);
    const guest = shop.guest();
    const set = (quantity: number) => guest.put(`/v1/cart/items/${skuOf(productId)}`, { quantity });
    await guest.add(productId, 4);
    expect(lines((await set(7)).body.items)).toEqual([[productId, 7]]);
    expect(outcome(await set(11))).toBe('409 INSUFFICIENT_STOCK');
    expect(lines((await guest.read('/v1/cart')).items)).toEqual([[productId, 7]]);
    expect(await shop.available(productId)).toBe(3);
    expect((await set(0)).body).toMatchObject({ items: [], expiresAt: null });
    expect(await shop.available(productId)).toBe(10);
  });

  test('releases the line that is removed, and all lines when emptied', async () => {
    const [first, second] = [await stockProduct(shop, 5), await stockProduct(shop, 5)];
    const guest = shop.guest();
    await guest.add(first, 1);
    await guest.add(second, 2);
    expect(lines((await guest.delete(`/v1/cart/items/${first}`)).body.items)).toEqual([
      [second, 2],
    ]);
    expect([await shop.available(first), await shop.available(second)]).toEqual([5, 3]);
    expect((await guest.delete('/v1/cart/items')).body.items).toEqual([]);
    expect(await shop.available(second)).toBe(5);
  });

  test('holds the batch that the buyer names, and no more than it has', async () => {
    const productId = await stockProduct(
      shop,
      { batchId: 'old', quantity: 5, expiresAt: Date.now() + DAY_MS },
      { batchId: 'new', quantity: 2, expiresAt: Date.now() + 9 * DAY_MS },
    );
    const add = (quantity: number) =>
      shop.guest().post('/v1/cart/items', { productId, quantity, batchId: 'new' });
    expect((await add(3)).body).toMatchObject({ code: 'INSUFFICIENT_STOCK', available: 2 });
    expect((await add(2)).body.items[0].batches).toMatchObject([{ batchId: 'new', quantity: 2 }]);
  });

  test('is offered what is in stock in the same category when refused', async () => {
    const category = 'Tea';
    const wanted = await stockProduct(shop, { quantity: 1, category });
    const other = await stockProduct(shop, { quantity: 9, category });
    await stockProduct(shop, { quantity: 0, category });
    const { body } = await shop.guest().add(wanted, 2);
    expect(body.alternatives).toMatchObject([{ productId: other }]);
  });

  test("moves to a customer who has none, and leaves the guest's empty", async () => {
    const productId = await stockProduct(shop, 5);
    const [guest, customer] = [shop.guest(), shop.customer()];
    await guest.add(productId, 2);
    const { body } = await customer.post('/v1/cart/merge', { sessionId: guest.sessionId });
    expect(lines(body.items)).toEqual([[productId, 2]]);
    await guest.delete('/v1/cart/items');
    expect(await shop.available(productId)).toBe(3);
  });
});
