import { requireChargeableCurrency, SIMULATED_KEY_PREFIX } from '@holdfast/contracts';
import type { Output, Settings, StripeSettings } from '@holdfast/contracts';
import type { Reactions, Reader, Service } from '@holdfast/runtime/rules';
import { makeCalls } from './calls/make-calls.io.ts';
import { withNextAction } from './payments/next-action.io.ts';
import { orderPayments, payments, type Payment } from './payments/payments.ts';
import { findPayment, listPayments, paymentRecord } from './payments/show-payments.ts';
import {
  askRecheck,
  openPayment,
  payOrder,
  payPayment,
  withdrawPayment,
} from './payments/take-payment.ts';
import { noteSettled, queueRefund, retryRefund } from './refunds/queue-refund.ts';
import { connectStripe } from './stripe/connect-stripe.io.ts';
import type { PaymentProvider } from './stripe/provider.ts';

const PREMIUM_REACTIONS: Reactions = {
  PREMIUM_PAYMENT_REQUESTED: openPayment,
  PREMIUM_PAYMENT_WITHDRAWN: withdrawPayment,
  PREMIUM_REFUND_REQUESTED: queueRefund,
};

/** Charges and refunds what other services ask for. It judges no order. */
export function createService(settings: Settings, provider = stripeOf(settings)): Service {
  requireChargeableCurrency(settings.currency);
  const patienceMs = Math.floor(settings.api.requestTimeout / 2);
  const isAnswered = (payment: Payment | undefined): boolean => !payment?.confirmation;
  const show = async (
    reader: Reader,
    paymentId: string,
    owner: string | null,
  ): Promise<Output<'GET_PAYMENT'>> =>
    withNextAction(await findPayment(reader, { paymentId, owner }), provider);
  const showAnswered = async (
    reader: Reader,
    { owner }: { owner: string | null },
    paymentId: string,
  ): Promise<Output<'GET_PAYMENT'>> => {
    await reader.waitFor(payments, paymentId, isAnswered, patienceMs);
    return show(reader, paymentId, owner);
  };

  return {
    name: 'payments',
    tables: [payments, orderPayments],
    commands: {
      PAY_ORDER: { decide: payOrder, present: showAnswered },
      PAY_PAYMENT: { decide: payPayment, present: showAnswered },
      RECHECK_PAYMENT: { decide: askRecheck, present: () => Promise.resolve({}) },
      RETRY_REFUND: {
        decide: retryRefund,
        present: async (reader, { paymentId }) =>
          paymentRecord(await findPayment(reader, { paymentId, owner: null })),
      },
    },
    queries: {
      GET_PAYMENT: (reader, { paymentId, owner }) => show(reader, paymentId, owner),
      LIST_PAYMENTS: listPayments,
      GET_PAYMENT_PROVIDER: () =>
        Promise.resolve({ name: 'stripe', mode: modeOf(settings.payments.stripe) }),
    },
    reactions: {
      PAYMENT_REQUESTED: openPayment,
      PAYMENT_WITHDRAWN: withdrawPayment,
      REFUND_REQUESTED: queueRefund,
      ORDER_REFUND_SETTLED: noteSettled,
      ...(settings.marketplace.enabled && PREMIUM_REACTIONS),
    },
    workers: [(context) => makeCalls(context, provider)],
  };
}

function stripeOf({ payments: { stripe } }: Settings): PaymentProvider {
  if (stripe) return connectStripe(stripe);
  throw new Error(
    'payments.stripe is not set. Give it a secretKey and a webhookSecret. ' +
      'Only "holdfast up" simulates Stripe.',
  );
}

function modeOf(stripe: StripeSettings | undefined): Output<'GET_PAYMENT_PROVIDER'>['mode'] {
  if (!stripe || stripe.secretKey.startsWith(SIMULATED_KEY_PREFIX)) return 'simulated';
  return /^[sr]k_test_/.test(stripe.secretKey) ? 'test' : 'live';
}
