import { event, settingsSchema } from '@holdfast/contracts';
import { describe, expect, test } from '@jest/globals';
import { orderPayments, payments } from '../../services/payments/src/payments/payments.ts';
import { createService } from '../../services/payments/src/service.ts';
import { DAY_MS, PaymentBench } from './payment-bench.ts';

const SECURE = 'pm_card_threeDSecure2Required';
const refused = (code, detail = expect.any(String)) => ({ problem: { code, detail } });

describe('a payment', () => {
  test('is declined, tried again on the same intent, and then left alone', async () => {
    const bench = await new PaymentBench().pay('pm_card_chargeDeclinedInsufficientFunds');
    expect(bench.payment.failure?.code).toBe('insufficient_funds');
    await bench.pay();
    await bench.pay();
    expect(bench.told).toEqual(['PAYMENT_FAILED', 'PAYMENT_SUCCEEDED']);
    expect(bench.books.intents()).toMatchObject([{ status: 'succeeded', amount: 1000 }]);
    expect(bench.payment).toMatchObject({ attempts: 2, calls: { nextAtMs: null } });
  });

  test('is charged once though each answer is lost until its key is forgotten', async () => {
    const bench = new PaymentBench();
    bench.attempt();
    for (let step = 0; step < 2; step++) {
      await bench.call();
      bench.nowMs += DAY_MS;
      (await bench.call())();
    }
    expect(bench.books.intents().map(({ status }) => status)).toEqual([
      'requires_payment_method',
      'succeeded',
    ]);
    expect(bench.told).toEqual(['PAYMENT_SUCCEEDED']);
  });

  test.each([
    ['createIntent', 'before', 'PAYMENT_SUCCEEDED', 1],
    ['createIntent', 'after', 'PAYMENT_SUCCEEDED', 1],
    ['confirmIntent', 'before', 'PAYMENT_FAILED', 0],
    ['confirmIntent', 'after', 'PAYMENT_SUCCEEDED', 1],
  ] as const)(
    'with a 500 from %s %s its effect ends in %s',
    async (write, when, outcome, charges) => {
      const bench = new PaymentBench();
      bench.books.failNext(write, when);
      bench.attempt();
      await bench.work(600_000);
      expect(bench.told).toEqual([outcome]);
      expect(bench.books.intents().filter(({ status }) => status === 'succeeded')).toHaveLength(
        charges,
      );
    },
  );

  test('is polled less and less often, and no client secret is logged', async () => {
    const bench = await new PaymentBench().pay(SECURE);
    await bench.work(1_800_000);
    expect(bench.log.length).toBeLessThan(30);
    bench.books.settleIntent(bench.intent.id, true);
    await bench.work(900_000);
    expect(bench.told).toEqual(['PAYMENT_SUCCEEDED']);
    expect(JSON.stringify(bench.log)).not.toContain(bench.intent.client_secret);
  });

  test('does not take what was read before an attempt for its outcome', async () => {
    const bench = await new PaymentBench().pay('pm_card_chargeDeclined');
    const record = await bench.call();
    bench.attempt();
    record();
    await bench.work();
    expect(bench.told).toEqual(['PAYMENT_FAILED', 'PAYMENT_SUCCEEDED']);
  });

  test("is refused when it is another's, late, or tried too often", async () => {
    const bench = new PaymentBench();
    expect(bench.attempt('pm_card_visa', 'bob')).toEqual(refused('NOT_PAYABLE'));
    expect(new PaymentBench({ expiresAtMs: 1000 }).attempt()).toEqual(refused('NOT_PAYABLE'));
    for (let count = 0; count < 10; count++) await bench.pay('pm_unknown');
    expect(bench.attempt()).toEqual(refused('NOT_PAYABLE', expect.stringContaining('10 times')));
  });

  test("keeps to Stripe's amounts", async () => {
    const detail = expect.stringContaining('from 0.50 USD to 999999.99 USD, and 0.49 USD is due');
    expect(new PaymentBench({ amount: 49 }).attempt()).toEqual(
      refused('AMOUNT_NOT_CHARGEABLE', detail),
    );
    expect(new PaymentBench({ amount: 1e6, currency: 'ISK' }).attempt()).toEqual(
      refused('AMOUNT_NOT_CHARGEABLE'),
    );
    const bench = await new PaymentBench({ currency: 'ISK' }).pay();
    bench.refund('r-1', 7);
    await bench.work();
    expect([bench.intent.amount, bench.refundsMade]).toEqual([100_000, [[700, 'succeeded']]]);
    expect(() => createService(settingsSchema.parse({ currency: 'KWD' }), bench.provider)).toThrow(
      'every amount of KWD',
    );
  });

  test('need not be for an order', () => {
    const bench = new PaymentBench({ orderId: null });
    expect([bench.payment.status, bench.all(orderPayments)]).toEqual(['pending', []]);
  });

  test('is never simulated by the service itself', () => {
    expect(() => createService(settingsSchema.parse({}))).toThrow('payments.stripe is not set');
  });
});

describe('a withdrawal', () => {
  test('cancels the intent, even after a 500', async () => {
    const bench = await new PaymentBench().pay(SECURE);
    bench.books.failNext('cancelIntent', 'before');
    bench.withdraw();
    expect(bench.attempt()).toEqual(refused('NOT_PAYABLE'));
    await bench.work(5000);
    expect([bench.intent.status, bench.payment.status, bench.told]).toEqual([
      'canceled',
      'cancelled',
      [],
    ]);
  });

  test('while the intent is being made leaves it unconfirmed', async () => {
    const bench = new PaymentBench();
    bench.attempt();
    const record = await bench.call();
    bench.withdraw();
    record();
    await bench.work(DAY_MS);
    expect(bench.books.intents()).toMatchObject([{ status: 'requires_payment_method' }]);
    expect(bench.payment).toMatchObject({ status: 'cancelled', calls: { nextAtMs: null } });
  });

  test('that loses the race reports the success once', async () => {
    const bench = new PaymentBench();
    bench.attempt();
    (await bench.call())();
    await bench.call();
    bench.withdraw();
    await bench.work(DAY_MS);
    expect(bench.told).toEqual(['PAYMENT_SUCCEEDED']);
  });
});

describe('a refund', () => {
  const retry = (bench, refundId) =>
    bench.command('RETRY_REFUND', { paymentId: 'p-1', refundId }).decision;

  test('never passes the charge', async () => {
    const bench = await new PaymentBench().pay();
    for (const [id, amount] of [
      ['a', 600],
      ['a', 600],
      ['b', 401],
      ['c', 400],
    ] as const)
      bench.refund(id, amount);
    await bench.work();
    expect(bench.refundsMade).toEqual([
      [600, 'succeeded'],
      [400, 'succeeded'],
    ]);
    expect(bench.payment.refunds[1]).toMatchObject({ id: 'b', failureReason: 'exceeds_charge' });
    expect(retry(bench, 'b')).toEqual(refused('NOT_RETRYABLE'));
  });

  test('is made once though its answer is lost until its key is forgotten', async () => {
    const bench = await new PaymentBench().pay();
    bench.refund('a', 300);
    await bench.call();
    bench.nowMs += DAY_MS;
    await bench.work();
    expect(bench.refundsMade).toEqual([[300, 'succeeded']]);
    expect(bench.told).toEqual(['PAYMENT_SUCCEEDED', 'REFUND_SUCCEEDED']);
  });

  test.each(['before', 'after'] as const)(
    'is made once after a 500 %s its effect',
    async (when) => {
      const bench = await new PaymentBench().pay();
      bench.books.failNext('createRefund', when);
      bench.refund('a', 300);
      await bench.work();
      expect(bench.payment.calls.error).toBe('Stripe answered 500 (api_error)');
      await bench.work(2 * DAY_MS);
      expect(bench.refundsMade).toEqual([[300, 'succeeded']]);
      expect(bench.told).toEqual(['PAYMENT_SUCCEEDED', 'REFUND_SUCCEEDED']);
    },
  );

  test('that was settled by hand is neither listed as failed nor retried', async () => {
    const bench = await new PaymentBench().pay('pm_card_refundFail');
    bench.refund('a', 1000);
    await bench.work();
    expect(payments.columnsOf(bench.payment).filters).toEqual(['succeeded', 'refundFailed']);
    bench.hear(event('ORDER_REFUND_SETTLED', { orderId: 'o-1', owner: 'ann', refundId: 'a' }));
    expect(payments.columnsOf(bench.payment).filters).toEqual(['succeeded']);
    expect(retry(bench, 'a')).toEqual(refused('NOT_RETRYABLE', expect.stringContaining('settled')));
  });

  test('is followed while pending, may fail after succeeding, and is retried by hand', async () => {
    const bench = await new PaymentBench().pay('pm_card_pendingRefund');
    bench.refund('a', 1000);
    await bench.work(60_000);
    expect(retry(bench, 'a')).toEqual(refused('NOT_RETRYABLE'));
    for (const status of ['succeeded', 'failed'] as const) {
      bench.books.settleRefund(bench.books.refunds(bench.intent.id)[0].id, status);
      await bench.work(4 * DAY_MS);
    }
    expect(bench.told.slice(1)).toEqual(['REFUND_SUCCEEDED', 'REFUND_FAILED']);
    retry(bench, 'a');
    await bench.work(60_000);
    expect(bench.refundsMade).toEqual([
      [1000, 'failed'],
      [1000, 'pending'],
    ]);
  });
});
