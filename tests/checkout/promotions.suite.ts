import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { stockProduct } from '../api/shelf.ts';
import { eventually } from '../support/index.ts';
import { shop } from './shared-shop.ts';

const CAMPAIGNS = '/v1/admin/campaigns';
const COUPONS = '/v1/admin/coupons';
const TENTH = { type: 'percentageDiscount', value: 10 };

const newCode = () => randomUUID().toUpperCase();
const apply = (buyer, code: string) => buyer.post('/v1/cart/coupons', { code });

async function create(path: string, terms) {
  const { status, body } = await shop.operator.post(path, terms);
  expect(status).toBe(201);
  return body;
}

async function priced(quantity = 100): Promise<string> {
  const productId = await stockProduct(shop, quantity);
  await shop.operator.send('PATCH', `/v1/admin/products/${productId}`, { price: 1000 });
  return productId;
}

function campaignOn(productId: string, terms) {
  const rules = { productIds: [productId] };
  return create(CAMPAIGNS, { name: 'Sale', code: newCode(), reward: TENTH, rules, ...terms });
}

async function singleUseCoupon() {
  const code = newCode();
  const terms = { name: 'Welcome', code, requiresCoupon: true, reward: TENTH };
  const { id: campaignId } = await create(CAMPAIGNS, terms);
  return create(COUPONS, { code, campaignId, usageLimitTotal: 1 });
}

async function guestsWith(productId: string, count: number) {
  const guests = Array.from({ length: count }, () => shop.guest());
  await Promise.all(guests.map((guest) => guest.add(productId, 1)));
  return guests;
}

async function checkOutAtOnce(guests) {
  const answers = await Promise.all(guests.map((guest) => guest.checkout()));
  return {
    discounts: answers.filter(({ status }) => status === 201).map(({ body }) => body.discountTotal),
    refusals: answers.filter(({ status }) => status !== 201).map(({ body }) => body),
  };
}

describe('promotions', () => {
  test('of 20 carts with a single-use coupon, one gets it and 19 are told', async () => {
    const [productId, { id, code }] = [await priced(), await singleUseCoupon()];
    const guests = await guestsWith(productId, 20);
    const applied = await Promise.all(
      guests.map((guest) => apply(guest, ` ${code.toLowerCase()} `)),
    );
    expect(applied.map(({ body }) => body.discountTotal)).toEqual(Array(20).fill(100));

    const { discounts, refusals } = await checkOutAtOnce(guests);
    expect(discounts).toEqual([100]);
    const detail = expect.stringContaining(code);
    const refusal = { status: 409, code: 'COUPON_USED_UP', couponCode: code, detail };
    expect(refusals).toMatchObject(Array(19).fill(refusal));
    expect(await shop.stock(productId)).toMatchObject({ committed: 1, held: 19 });
    const shown = await shop.operator.read(`${COUPONS}/${id}`);
    expect(shown).toMatchObject({ status: 'exhausted', uses: 1, usesToday: 1, spent: 100 });
  });

  test('checkouts at once never pass a budget, and no loser is charged more', async () => {
    const productId = await priced();
    const { id } = await campaignOn(productId, { budget: 350 });
    const { discounts, refusals } = await checkOutAtOnce(await guestsWith(productId, 10));
    expect(discounts).toEqual([100, 100, 100]);
    expect(refusals).toMatchObject(Array(7).fill({ code: 'PROMOTION_EXHAUSTED', campaignId: id }));
    expect(await shop.operator.read(`${CAMPAIGNS}/${id}`)).toMatchObject({ uses: 3, spent: 300 });
  });

  test('a cancelled order gives its use back, once', async () => {
    const [productId, { id, code }] = [await priced(), await singleUseCoupon()];
    const [first, second, third] = await guestsWith(productId, 3);
    await apply(first, code);
    const { body: order } = await first.checkout();
    const cancel = () => first.post(`/v1/orders/${order.id}/cancel`);
    await Promise.all([cancel(), cancel()]);
    await eventually(async () => (await shop.operator.read(`${COUPONS}/${id}`)).uses === 0);

    await apply(second, code);
    expect((await second.checkout()).body.discountTotal).toBe(100);
    await cancel();
    expect((await apply(third, code)).body.code).toBe('COUPON_USED_UP');
  });

  test('a gift takes stock, and an order goes on without one that is sold out', async () => {
    const [productId, giftId] = [await priced(), await priced(1)];
    const { id } = await campaignOn(productId, { reward: { type: 'gift', productId: giftId } });
    const [first, second] = await guestsWith(productId, 2);
    const [{ body: lucky }, { body: late }] = [await first.checkout(), await second.checkout()];
    expect(lucky).toMatchObject({
      grandTotal: 1200,
      items: [{ productId }, { productId: giftId }],
    });
    expect(late).toMatchObject({ grandTotal: 1200, items: [{ productId }] });
    expect(await shop.stock(giftId)).toMatchObject({ committed: 1, available: 0 });
    expect(await shop.operator.read(`${CAMPAIGNS}/${id}`)).toMatchObject({ uses: 1, spent: 1000 });
  });

  test('a preview changes nothing, and a coupon can be taken out again', async () => {
    const [productId, { code }] = [await priced(), await singleUseCoupon()];
    const [guest] = await guestsWith(productId, 1);
    const { body } = await guest.post('/v1/cart/coupons/preview', { code });
    expect(body).toEqual({ code, name: 'Welcome', amount: 100, gifts: [], grandTotal: 1080 });
    expect((await guest.read('/v1/cart')).coupons).toEqual([]);
    expect((await apply(guest, code)).body.grandTotal).toBe(1080);
    const removed = await guest.delete(`/v1/cart/coupons/${code.toLowerCase()}`);
    expect(removed.body).toMatchObject({ coupons: [], grandTotal: 1200 });
  });

  test('guesses by any route count toward one limit, which then holds up real codes too', async () => {
    const [productId, { code }] = [await priced(), await singleUseCoupon()];
    const customer = shop.customer(randomUUID());
    const ways = [
      () => apply(customer, newCode()),
      () => customer.post('/v1/cart/coupons/preview', { code: newCode() }),
      () =>
        customer.post('/v1/orders', { items: [{ productId, quantity: 1 }], coupons: [newCode()] }),
    ];
    const answers = await Promise.all([1, 2, 3, 4].flatMap(() => ways.map((guess) => guess())));
    expect(answers.map(({ status }) => status).sort()).toEqual([...Array(10).fill(404), 429, 429]);
    expect((await apply(customer, code)).body.code).toBe('RATE_LIMITED');
  });

  test('shoppers see active campaigns and no coupon code; operators see and change all', async () => {
    const [older, coupon] = [await singleUseCoupon(), await singleUseCoupon()];
    const { id, code, campaignId } = coupon;
    const running = () => shop.guest().read('/v1/campaigns?limit=1');
    const page = await running();
    expect(page.data).toMatchObject([{ id: campaignId, reward: TENTH }]);
    expect(JSON.stringify(page)).not.toContain(code);
    const next = await shop.operator.read(`${CAMPAIGNS}?limit=1&cursor=${page.nextCursor}`);
    expect(next.data).toMatchObject([{ id: older.campaignId, code: older.code }]);

    await shop.operator.send('PATCH', `${CAMPAIGNS}/${campaignId}`, { active: false });
    expect((await running()).data).toMatchObject([{ id: older.campaignId }]);
    await shop.operator.send('PATCH', `${COUPONS}/${id}`, { minTotal: 500 });
    for (const filter of [`campaignId=${campaignId}`, `code=${code.toLowerCase()}`]) {
      const { data } = await shop.operator.read(`${COUPONS}?${filter}`);
      expect(data).toEqual([{ ...coupon, minTotal: 500, status: 'inactive' }]);
    }
    for (const path of [`${COUPONS}/${id}`, `${CAMPAIGNS}/${campaignId}`]) {
      expect((await shop.operator.delete(path)).status).toBe(200);
      expect((await shop.operator.get(path)).status).toBe(404);
    }
  });
});
