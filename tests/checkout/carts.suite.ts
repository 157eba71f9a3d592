import { randomUUID } from 'node:crypto';
import { LIVE_MESSAGES } from '@holdfast/contracts';
import { describe, expect, test } from '@jest/globals';
import { WebSocket } from 'ws';
import { outcome } from '../api/answers.ts';
import { stockProduct } from '../api/shelf.ts';
import { eventually, query } from '../support/index.ts';
import { pay, shop } from './shared-shop.ts';

async function priced(price: number): Promise<string> {
  const productId = await stockProduct(shop, 100);
  await setPrice(productId, price);
  return productId;
}

const setPrice = (productId: string, price: number) =>
  shop.operator.send('PATCH', `/v1/admin/products/${productId}`, { price });

async function tenOff(productId: string, terms = {}, rules = {}) {
  const { body } = await shop.operator.post('/v1/admin/campaigns', {
    name: 'Ten off',
    code: randomUUID(),
    rules: { productIds: [productId], ...rules },
    reward: { type: 'percentageDiscount', value: 10 },
    ...terms,
  });
  return body.id;
}

describe('carts', () => {
  test('a cart is found by its id, from its first line to its payment', async () => {
    const [productId, ann] = [await priced(1000), shop.customer()];
    await ann.add(productId, 3);
    const notes = { notes: 'Ring twice', metadata: { source: 'newsletter' } };
    const { body: cart } = await ann.send('PATCH', '/v1/cart', notes);
    expect(cart).toMatchObject({ status: 'active', vatTotal: 600, grandTotal: 3600, ...notes });
    const path = `/v1/carts/${cart.id}`;
    expect([await ann.read(path), await shop.operator.read(path)]).toEqual([cart, cart]);
    expect(outcome(await shop.customer().get(path))).toBe('404 NOT_FOUND');

    const { body: order } = await ann.checkout({ expectedTotal: 3600 });
    expect(order).toMatchObject({ grandTotal: 3600, ...notes });
    const ended = { ...cart, orderId: order.id, expiresAt: null };
    expect(await ann.read(path)).toEqual({ ...ended, status: 'checkedOut' });
    expect(outcome(await shop.customer().get(path))).toBe('404 NOT_FOUND');
    expect(await ann.read('/v1/cart')).toMatchObject({ id: null, notes: null, grandTotal: 0 });

    await pay(ann, order.id);
    await eventually(async () =>
      expect(await shop.operator.read(path)).toEqual({ ...ended, status: 'convertedToOrder' }),
    );
  });

  test('a changed price is refused with the new cart, whose notes are not stored with it', async () => {
    const [productId, guest] = [await priced(1000), shop.guest()];
    await guest.add(productId, 1);
    await guest.send('PATCH', '/v1/cart', { notes: 'Beware of the goose' });
    await setPrice(productId, 2000);
    const refusal = await guest.checkout({ expectedTotal: 1200 }, { 'idempotency-key': 'first' });
    expect(outcome(refusal)).toBe('409 PRICE_CHANGED');
    expect(refusal.body.cart).toEqual(await guest.read('/v1/cart'));
    const kept = await query(
      shop.databaseUrl('commerce'),
      'SELECT state::text FROM idempotency_keys WHERE state::text LIKE $1',
      [`%${refusal.body.cart.id}%`],
    );
    expect(kept).toEqual([{ state: expect.not.stringContaining('goose') }]);
    expect(outcome(await guest.checkout({ expectedTotal: 2400 }))).toBe('201');
  });

  test("the loser of a campaign's last use is told, and may then buy at the full price", async () => {
    const productId = await priced(1000);
    await tenOff(productId, { usageLimitTotal: 1 });
    const buyers = [shop.guest(), shop.guest()];
    for (const buyer of buyers) await buyer.add(productId, 1);
    const answers = await Promise.all(buyers.map((buyer) => buyer.checkout()));
    expect(answers.map(outcome).sort()).toEqual(['201', '409 PROMOTION_EXHAUSTED']);
    const loser = answers.findIndex(({ status }) => status === 409);
    expect(answers[1 - loser].body.grandTotal).toBe(1080);
    expect(answers[loser].body.cart.grandTotal).toBe(1200);
    expect((await buyers[loser].checkout()).body.grandTotal).toBe(1200);
  });

  test('a direct order takes a coupon in any spelling', async () => {
    const [productId, code] = [await priced(1000), `direct-${randomUUID()}`];
    const campaignId = await tenOff(productId, { requiresCoupon: true });
    await shop.operator.post('/v1/admin/coupons', { code, campaignId });
    const items = [{ productId, quantity: 1 }];
    const order = (expectedTotal: number) =>
      shop.customer().post('/v1/orders', { items, coupons: [` ${code} `], expectedTotal });
    expect((await order(1200)).body).toMatchObject({ status: 409, quote: { grandTotal: 1080 } });
    expect(outcome(await order(1080))).toBe('201');
  });

  test('a member hears of a promotion once, and of their payment', async () => {
    const productId = await priced(1000);
    const campaignId = await tenOff(productId, {}, { membershipLevels: ['gold'] });
    const member = shop.customer(randomUUID(), { membershipLevel: 'gold' });
    const socket = new WebSocket(`${shop.url}/ws`, { headers: member.headers });
    const messages = [];
    socket.on('message', (data) => messages.push(JSON.parse(String(data))));
    const all = (type: string) =>
      messages.filter((each) => each.type === type).map((each) => LIVE_MESSAGES[type].parse(each));
    const heard = (type: string, fields: Record<string, unknown>) =>
      eventually(() => expect(all(type).at(-1)).toMatchObject(fields));
    await heard('ready', {});

    const { body: cart } = await member.add(productId, 1);
    expect(cart.discountTotal).toBe(100);
    await heard('cart.updated', { cart });
    await member.send('PATCH', '/v1/cart', { notes: 'Knock' });
    await heard('cart.updated', { cart: { notes: 'Knock' } });
    const { body: order } = await member.checkout();
    await pay(member, order.id, 'pm_card_chargeDeclined');
    await heard('order.updated', { order: { id: order.id, status: 'paymentFailed' } });
    expect(all('promotion.applied')).toMatchObject([
      { cartId: cart.id, promotion: { campaignId, amount: 100 } },
    ]);
    socket.close();
  });
});
