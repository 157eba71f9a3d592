import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startSimulatedStripe } from '@holdfast/simulators';
import { afterAll, afterEach, expect, test } from '@jest/globals';
import { connectStripe } from '../../services/payments/src/stripe/connect-stripe.io.ts';

import { PaymentBench } from './payment-bench.ts';

const folder = mkdtempSync(join(tmpdir(), 'holdfast-stripe-'));
afterAll(() => rmSync(folder, { recursive: true }));

let stripe;
afterEach(() => stripe.stop());

test("Stripe's SDK declines, charges and refunds on the simulator, across its restart", async () => {
  const stateFile = join(folder, 'books.jsonl');
  const bench = new PaymentBench();
  const start = async () => {
    stripe = await startSimulatedStripe({ stateFile });
    bench.provider = connectStripe(stripe.settings);
  };
  await start();
  await bench.pay('pm_card_chargeDeclined');
  expect(bench.payment.failure).toEqual({
    code: 'generic_decline',
    message: 'The card was declined.',
  });
  stripe.books.failNext('confirmIntent', 'after');
  await bench.pay();
  await stripe.stop();
  bench.refund('a', 250);
  await bench.work();
  expect(bench.payment.calls.error).toMatch('Stripe did not answer');

  appendFileSync(stateFile, '{"cut');
  await start();
  await bench.call();
  await bench.work(5000);
  expect(bench.told).toEqual(['PAYMENT_FAILED', 'PAYMENT_SUCCEEDED', 'REFUND_SUCCEEDED']);
  expect(stripe.books.refunds(bench.payment.intentId)).toMatchObject([{ amount: 250 }]);
});

test('a wrong key fails no attempt, and a withdrawal cancels through the SDK', async () => {
  stripe = await startSimulatedStripe();
  const bench = new PaymentBench();
  bench.provider = connectStripe({ ...stripe.settings, secretKey: 'sk_test_wrong' });
  await bench.pay('pm_card_threeDSecure2Required');
  expect(bench.payment.calls.error).toBe('Stripe answered 401 (api_key_invalid)');
  bench.provider = connectStripe(stripe.settings);
  await bench.work(1000);
  expect(bench.payment.status).toBe('requiresAction');
  bench.withdraw();
  await bench.work();
  expect(stripe.books.intents()).toMatchObject([{ status: 'canceled' }]);
});
