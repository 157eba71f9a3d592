import { describe, expect, test } from '@jest/globals';
import type { Client } from '../support/index.ts';
import { lines, outcome } from '../api/answers.ts';
import { stockProduct } from '../api/shelf.ts';
import { shop } from './shared-shop.ts';

describe('access', () => {
  test('each caller is told who they are', async () => {
    const me = (client: Client) => client.read('/v1/me');
    expect(await me(shop.guest())).toMatchObject({ type: 'guest', id: null });
    expect(await me(shop.operator)).toMatchObject({ type: 'operator', id: null });
    expect(await me(shop.customer('eve', { roles: ['admin'] }))).toMatchObject({
      type: 'operator',
    });
    expect(await me(shop.customer('ann', { membershipLevel: 'gold' }))).toEqual({
      type: 'customer',
      id: 'ann',
      roles: [],
      membershipLevel: 'gold',
    });
  });

  test('wrong credentials are refused, and never taken for a guest', async () => {
    const expired = shop.token({ sub: 'ann', exp: 1 });
    for (const authorization of [
      `Bearer ${expired}`,
      `Bearer ${shop.operatorKey}x`,
      'Basic YQ==',
    ]) {
      const answer = await shop.guest().get('/v1/cart', { authorization });
      expect(outcome(answer)).toBe('401 UNAUTHENTICATED');
      expect(answer.headers['www-authenticate']).toBe('Bearer');
    }
  });

  test("another person's order is a 404, except to an operator", async () => {
    const guest = shop.guest();
    await guest.add(await stockProduct(shop, 5), 1);
    const path = `/v1/orders/${(await guest.checkout()).body.id}`;
    for (const other of [shop.guest(), shop.stranger(), shop.customer(guest.sessionId)]) {
      expect(outcome(await other.get(path))).toBe('404 NOT_FOUND');
      expect(outcome(await other.post(`${path}/cancel`))).toBe('404 NOT_FOUND');
      expect((await other.read('/v1/orders')).data).toEqual([]);
    }
    expect(await guest.read(path)).toMatchObject({ cancellation: null });
    expect(outcome(await shop.operator.get(path))).toBe('200');
  });
});

describe('an idempotency key', () => {
  const key = { 'idempotency-key': 'key-1' };

  test('gives the first outcome with the cart as it is now, however it is spelled', async () => {
    const productId = await stockProduct(shop, 10);
    const guest = shop.guest();
    await guest.add(productId, 2, key);
    await guest.put(`/v1/cart/items/${productId}`, { quantity: 3 });

    const respelled = `{ "quantity": 2.0, "productId": "${productId}" }`;
    const repeat = await guest.post('/v1/cart/items', respelled, { 'idempotency-key': '"key-1"' });
    expect([repeat.status, lines(repeat.body.items)]).toEqual([201, [[productId, 3]]]);
    expect(await shop.available(productId)).toBe(7);
  });

  test('repeats a refusal, even once there is stock', async () => {
    const productId = await stockProduct(shop, 1);
    const [holder, guest] = [shop.guest(), shop.guest()];
    await holder.add(productId, 1);
    expect(outcome(await guest.add(productId, 1, key))).toBe('409 INSUFFICIENT_STOCK');
    await holder.delete('/v1/cart/items');
    expect(outcome(await guest.add(productId, 1, key))).toBe('409 INSUFFICIENT_STOCK');
    expect(await shop.available(productId)).toBe(1);
  });

  test('is refused with another body or route, and means nothing to another caller', async () => {
    const productId = await stockProduct(shop, 10);
    const guest = shop.guest();
    await guest.add(productId, 2, key);
    expect(outcome(await guest.add(productId, 3, key))).toBe('422 IDEMPOTENCY_KEY_REUSED');
    expect(outcome(await guest.checkout({}, key))).toBe('422 IDEMPOTENCY_KEY_REUSED');
    expect(outcome(await shop.guest().add(productId, 3, key))).toBe('201');
    expect(await shop.stock(productId)).toMatchObject({ held: 5, committed: 0 });
  });

  test("needs a guest's session id", async () => {
    const { body } = await shop.stranger().add('og-kush-1', 1, key);
    expect(body).toMatchObject({ status: 400, errors: [{ field: 'X-Session-Id' }] });
  });

  test('lasts through a crash of everything, as do carts, deadlines and orders', async () => {
    const productId = await stockProduct(shop, 10);
    const customer = shop.customer();
    const order = (quantity = 2) =>
      customer.post('/v1/orders', { items: [{ productId, quantity }] }, key);
    const { body: first } = await order();
    const { body: cart } = await customer.add(productId, 3);

    await shop.kill();
    await shop.start();

    expect(await order()).toMatchObject({ status: 201, body: { id: first.id } });
    expect(outcome(await order(1))).toBe('422 IDEMPOTENCY_KEY_REUSED');
    expect(await customer.read('/v1/cart')).toEqual(cart);
    expect(await shop.stock(productId)).toMatchObject({ held: 3, committed: 2, available: 5 });
  });

  test('does not keep a 503, and other routes work while a service is down', async () => {
    const productId = await stockProduct(shop, 10);
    const guest = shop.guest();
    await shop.available(productId);
    await shop.stop('commerce');

    const refused = await guest.add(productId, 2, key);
    expect([outcome(refused), refused.headers['retry-after']]).toEqual(['503 UNAVAILABLE', '1']);
    expect((await guest.get('/ready')).body.detail).toContain('commerce');
    expect(outcome(await guest.get('/health'))).toBe('200');
    expect(await shop.available(productId)).toBe(10);

    await shop.start('commerce');
    expect(outcome(await guest.add(productId, 2, key))).toBe('201');
    expect(await shop.available(productId)).toBe(8);
  });
});
