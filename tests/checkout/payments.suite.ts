import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { STRIPE_WEBHOOK_PATH } from '@holdfast/contracts';
import { afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { eventually } from '../support/index.ts';
import { pay, shop } from './shared-shop.ts';

const SECURE = 'pm_card_threeDSecure2Required';
const STOCK = { 'paid-for': 100, 'paid-late': 1, 'paid-gone': 2 };

async function ordered(productId = 'paid-for') {
  const buyer = shop.customer();
  await buyer.add(productId, 1);
  const { body: order } = await buyer.checkout();
  expect(order.status).toBe('paymentPending');
  return { buyer, order };
}

const intentsOf = ({ id }) =>
  shop.stripe.books.intents().filter(({ metadata }) => metadata.orderId === id);
const submissionsOf = ({ id }) =>
  shop.warehouse.books.orders().filter(({ nabisOrderId }) => nabisOrderId === id);
const reaches = ({ id }, status) =>
  eventually(async () =>
    expect((await shop.operator.read(`/v1/orders/${id}`)).status).toBe(status),
  );
const answer = (url, answer) =>
  fetch(url, { method: 'POST', body: new URLSearchParams({ answer }), redirect: 'manual' });

async function loggedByPayments(after = 0) {
  const { data } = await shop.operator.read(
    `/v1/admin/events?source=payments&limit=500&after=${after}`,
  );
  return data.length < 500 ? data : [...data, ...(await loggedByPayments(data.at(-1).position))];
}

describe('payments', () => {
  beforeAll(async () => {
    for (const [id, quantity] of Object.entries(STOCK)) {
      shop.warehouse.books.adjust({ id, sku: id, name: id, category: id, batchId: 'B1', quantity });
    }
    await shop.sync();
    for (const id of Object.keys(STOCK)) {
      await shop.operator.send('PATCH', `/v1/admin/products/${id}`, { price: 1000 });
    }
  });
  afterEach(() => shop.stripe.webhooks.resume());

  test('an order reaches the warehouse once a decline is made good', async () => {
    const { buyer, order } = await ordered();
    const declined = await pay(buyer, order.id, 'pm_card_chargeDeclined');
    expect(declined.body).toMatchObject({ status: 'failed', failure: { code: 'generic_decline' } });
    expect((await buyer.read(`/v1/orders/${order.id}`)).status).toBe('paymentFailed');
    expect(submissionsOf(order)).toEqual([]);
    const paid = await pay(buyer, order.id);
    expect(paid.body).toMatchObject({ id: order.payment.id, status: 'succeeded', amount: 1200 });
    await reaches(order, 'submitted');
    expect(intentsOf(order)).toMatchObject([
      { status: 'succeeded', amount: 1200, currency: 'usd' },
    ]);
  });

  test('3-D Secure is refused, then approved, with no webhook at all', async () => {
    shop.stripe.webhooks.hold();
    const { buyer, order } = await ordered();
    await answer((await pay(buyer, order.id, SECURE)).body.nextAction.url, 'refuse');
    await reaches(order, 'paymentFailed');
    const { url } = (await pay(buyer, order.id, SECURE)).body.nextAction;
    expect(await (await fetch(url)).text()).toContain('Approve');
    expect((await answer(url, 'approve')).headers.get('location')).toBe(`${shop.url}/thanks`);
    await reaches(order, 'submitted');
    const written = JSON.stringify([await loggedByPayments(), shop.logs]);
    expect(written).toContain(intentsOf(order)[0].id);
    expect(written).not.toMatch(/_secret_|sk_test_|whsec_/);
  });

  test('browser and webhook both confirm: paid once, submitted once', async () => {
    const held = shop.stripe.webhooks.hold();
    const { buyer, order } = await ordered();
    await answer((await pay(buyer, order.id, SECURE)).body.nextAction.url, 'approve');
    const [earlier, success] = held;
    const copies = [success, success, success, earlier].map((each) =>
      shop.stripe.webhooks.send(each),
    );
    const [again, ...statuses] = await Promise.all([pay(buyer, order.id, SECURE), ...copies]);
    expect([again.body.status, ...statuses]).toEqual(['succeeded', 200, 200, 200, 200]);
    await reaches(order, 'submitted');
    const successes = (await loggedByPayments()).filter(
      ({ type, payload }) => type === 'PAYMENT_SUCCEEDED' && payload.orderId === order.id,
    );
    expect([successes.length, intentsOf(order).length, submissionsOf(order).length]).toEqual([
      1, 1, 1,
    ]);
  });

  test('a webhook must be signed and fresh, and is not believed even then', async () => {
    const { buyer, order } = await ordered();
    await pay(buyer, order.id, SECURE);
    const object = { ...intentsOf(order)[0], status: 'succeeded' };
    const body = { type: 'payment_intent.succeeded', data: { object } };
    const send = async (signature) =>
      (await shop.stranger().post(STRIPE_WEBHOOK_PATH, body, { 'stripe-signature': signature }))
        .status;
    const { webhooks } = shop.stripe;
    const text = JSON.stringify(body);
    const wrong = ['none', webhooks.sign(`${text} `), webhooks.sign(text, Date.now() - 400_000)];
    expect(await Promise.all(wrong.map(send))).toEqual([401, 401, 401]);
    expect(await send(webhooks.sign(text))).toBe(200);
    await eventually(async () => {
      const own = (await loggedByPayments()).filter(
        ({ payload }) => payload.paymentId === order.payment.id,
      );
      expect(own.at(-1).type).toBe('PAYMENT_CHECKED');
    });
    expect((await buyer.read(`/v1/payments/${order.payment.id}`)).status).toBe('requiresAction');
  });

  test("another's payment is not found, and a card number is not taken", async () => {
    const { buyer, order } = await ordered();
    expect((await shop.guest().get(`/v1/payments/${order.payment.id}`)).status).toBe(404);
    expect((await pay(shop.customer(), order.id)).status).toBe(404);
    expect((await pay(buyer, order.id, '4242424242424242')).status).toBe(400);
    expect(intentsOf(order)).toEqual([]);
    expect((await shop.operator.read('/v1/admin/payments/provider')).mode).toBe('simulated');
  });

  test('an operator finds a failed refund, and retries it', async () => {
    const { buyer, order } = await ordered();
    await pay(buyer, order.id, 'pm_card_pendingRefund');
    await buyer.post(`/v1/orders/${order.id}/cancel`);
    const { books } = shop.stripe;
    const made = (index) => eventually(() => books.refunds(intentsOf(order)[0].id)[index] ?? false);
    books.settleRefund((await made(0)).id, 'failed');
    const { id, refunds } = await eventually(async () => {
      const { data } = await shop.operator.read('/v1/admin/payments?status=refundFailed');
      return data.find(({ orderId }) => orderId === order.id) ?? false;
    });
    const retried = await shop.operator.post(
      `/v1/admin/payments/${id}/refunds/${refunds[0].id}/retry`,
    );
    expect(retried.status).toBe(200);
    books.settleRefund((await made(1)).id, 'succeeded');
    await eventually(async () => (await buyer.read(`/v1/payments/${id}`)).amountRefunded === 1200);
  });

  test('stock gone under a hold: checkout is refused, and nothing is charged', async () => {
    const buyer = shop.guest(randomUUID());
    expect((await buyer.add('paid-gone', 2)).status).toBe(201);
    const newest = () => shop.operator.read('/v1/admin/payments?limit=1');
    const before = (await newest()).data[0]?.id;
    shop.warehouse.books.adjust({ id: 'paid-gone', batchId: 'B1', quantity: -2 });
    await shop.sync();
    expect((await buyer.checkout()).status).toBe(409);
    expect((await newest()).data[0]?.id).toBe(before);
  });

  test('payment after the stock has gone: B has the unit, and A is refunded once', async () => {
    const path = shop.variables.HOLDFAST_CONFIG;
    const usual = JSON.parse(fs.readFileSync(path, 'utf8'));
    const limitTo = (timeLimit) => {
      fs.writeFileSync(
        path,
        JSON.stringify({ ...usual, payments: { ...usual.payments, timeLimit } }),
      );
      return shop.restart('commerce');
    };
    await limitTo('4s');
    const a = await ordered('paid-late');
    expect((await pay(a.buyer, a.order.id, 'pm_simulated_processing')).body.status).toBe(
      'processing',
    );
    await limitTo('30m');
    await reaches(a.order, 'cancelled');
    await eventually(async () => (await shop.available('paid-late')) === 1);
    const b = await ordered('paid-late');
    await pay(b.buyer, b.order.id);
    const { id } = shop.stripe.books.settleIntent(intentsOf(a.order)[0].id, true);
    await eventually(
      async () =>
        (await a.buyer.read(`/v1/payments/${a.order.payment.id}`)).amountRefunded === 1200,
    );
    await reaches(b.order, 'submitted');
    expect(shop.stripe.books.refunds(id)).toMatchObject([{ amount: 1200, status: 'succeeded' }]);
    expect(submissionsOf(a.order)).toEqual([]);
  });
});
