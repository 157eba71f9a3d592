import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { outcome } from '../api/answers.ts';
import { stockProduct } from '../api/shelf.ts';
import { eventually } from '../support/index.ts';
import { pay, shop } from './shared-shop.ts';

/** A product of 10.00 before VAT, and a customer with 500 points and 3.00 of credit. */
async function setUp() {
  const [productId, sub] = [await stockProduct(shop, 100), randomUUID()];
  await shop.operator.send('PATCH', `/v1/admin/products/${productId}`, { price: 1000 });
  for (const [ledger, amount] of Object.entries({ points: 500, credit: 300 })) {
    const path = `/v1/admin/${ledger}/customer:${sub}/adjustments`;
    const { body } = await shop.operator.post(path, { amount, reason: 'Welcome' });
    expect(body).toMatchObject({ balance: amount, reason: 'adjustment', note: 'Welcome' });
  }
  const ann = shop.customer(sub);
  const balances = async () => [
    (await ann.read('/v1/points')).balance,
    (await ann.read('/v1/credit')).balance,
  ];
  return { productId, ann, sub, balances };
}

describe('settlement', () => {
  test.each([
    ['points', { points: 200 }, 200, 'INSUFFICIENT_POINTS'],
    ['credit', { amount: 150 }, 150, 'INSUFFICIENT_CREDIT'],
  ])('checkouts and debits at once never spend the same %s', async (ledger, choice, cost, code) => {
    const { productId, ann, sub } = await setUp();
    const { balance } = await ann.read(`/v1/${ledger}`);
    await ann.add(productId, 1);
    await ann.put(`/v1/cart/${ledger}`, choice);
    const path = `/v1/admin/${ledger}/customer:${sub}/adjustments`;
    const debit = () => shop.operator.post(path, { amount: -cost, reason: 'Spent in store' });
    const answers = await Promise.all([ann.checkout(), debit(), ann.checkout(), debit(), debit()]);
    const losers = answers.filter(({ status }) => status !== 201).map(outcome);
    expect(losers).toHaveLength(3);
    expect([`409 ${code}`, '409 CART_EMPTY']).toEqual(expect.arrayContaining(losers));
    expect((await ann.read(`/v1/${ledger}`)).balance).toBe(balance - 2 * cost);
  });

  test('an unpaid order that is cancelled twice at once gives all back once', async () => {
    const { productId, ann, balances } = await setUp();
    await ann.add(productId, 2);
    await ann.put('/v1/cart/points', { points: 200 });
    await ann.put('/v1/cart/credit', { amount: 150 });
    const { body: order } = await ann.checkout();
    expect(await balances()).toEqual([300, 150]);
    const cancel = () => ann.post(`/v1/orders/${order.id}/cancel`);
    const answers = await Promise.all([cancel(), cancel()]);
    expect(answers.map(({ body }) => body.status)).toEqual(['cancelled', 'cancelled']);
    expect(await balances()).toEqual([500, 300]);
    await eventually(async () => expect(await shop.available(productId)).toBe(100));
  });

  test('a paid order that is cancelled goes back to the card, the credit and the points', async () => {
    const { productId, ann, balances } = await setUp();
    await ann.add(productId, 2);
    await ann.put('/v1/cart/points', { points: 500 });
    const { body: cart } = await ann.put('/v1/cart/credit', { amount: 300 });
    expect(cart).toMatchObject({ grandTotal: 2400, amountDue: 1600, pointsToEarn: 16 });
    const { body: order } = await ann.checkout();
    await pay(ann, order.id);
    await eventually(async () => expect(await balances()).toEqual([16, 0]));

    await ann.post(`/v1/orders/${order.id}/cancel`);
    await eventually(async () =>
      expect((await ann.read(`/v1/orders/${order.id}`)).refunds).toMatchObject([
        { status: 'succeeded', amount: 1600, storeCredit: 300, pointsReturned: 500 },
      ]),
    );
    expect(await balances()).toEqual([500, 300]);
    const { data } = await shop.operator.read(`/v1/admin/orders/${order.id}/timeline`);
    expect(data.map(({ type }) => type).filter((type) => /PAY|PAID|REFUND/.test(type))).toEqual([
      'PAYMENT_REQUESTED',
      'ORDER_PAID',
      'ORDER_REFUND_GRANTED',
      'ORDER_REFUND_SUCCEEDED',
    ]);
  });
});
