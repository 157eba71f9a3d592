import {
  event,
  type Input,
  type Payload,
  type PaymentAttempt,
  type Problem,
} from '@holdfast/contracts';
import type { Decision, Draft } from '@holdfast/runtime/rules';
import { unchargeable } from '../stripe/amounts.ts';
import { hasEnded, nameOf, orderPayments, payments, type Payment } from './payments.ts';
import { unknownPayment } from './show-payments.ts';

/** Keeps an order from being used to try out stolen cards. */
const MAX_ATTEMPTS = 10;

export function openPayment(draft: Draft, terms: Payload<'PAYMENT_REQUESTED'>): void {
  if (!draft.get(payments, terms.paymentId)) draft.record(event('PAYMENT_OPENED', terms));
}

export function payOrder(draft: Draft, input: Input<'PAY_ORDER'>): Decision<string> {
  const { orderId, owner } = input;
  const link = draft.get(orderPayments, orderId);
  const payment = link && draft.get(payments, link.paymentId);
  if (!payment || (owner !== null && owner !== payment.owner)) {
    return { problem: notPayable(`The order ${JSON.stringify(orderId)} has nothing to pay.`) };
  }
  return attempt(draft, payment, input);
}

export function payPayment(draft: Draft, input: Input<'PAY_PAYMENT'>): Decision<string> {
  const { paymentId, owner } = input;
  const payment = draft.get(payments, paymentId);
  if (!payment || (owner !== null && owner !== payment.owner)) {
    return { problem: unknownPayment(paymentId) };
  }
  return attempt(draft, payment, input);
}

/** Results in the payment's id. While an attempt is with Stripe or the bank, no other begins. */
function attempt(
  draft: Draft,
  payment: Payment,
  { paymentMethodId, returnUrl }: PaymentAttempt,
): Decision<string> {
  const { paymentId, status } = payment;
  if (payment.withdrawn || status === 'cancelled') {
    return { problem: notPayable('The payment is cancelled. Place a new order.') };
  }
  if (status === 'succeeded' || status === 'processing') return { result: paymentId };
  const problem = barToAttempt(payment, draft.nowMs);
  if (problem) return { problem };
  draft.record(
    event('PAYMENT_ATTEMPTED', nameOf(payment)),
    event('CONFIRMATION_QUEUED', { paymentId, paymentMethodId, returnUrl }),
  );
  return { result: paymentId };
}

export function withdrawPayment(draft: Draft, { paymentId }: Payload<'PAYMENT_WITHDRAWN'>): void {
  const payment = draft.get(payments, paymentId);
  if (!payment || payment.withdrawn || payment.status === 'cancelled') return;
  // An intent that is not recorded has not been confirmed, and now never will be.
  if (payment.intentId === null) draft.record(event('PAYMENT_CANCELLED', nameOf(payment)));
  else draft.record(event('PAYMENT_STOPPING', { paymentId }));
}

export function askRecheck(draft: Draft, { paymentId }: Input<'RECHECK_PAYMENT'>): Decision<null> {
  const payment = draft.get(payments, paymentId);
  if (payment?.intentId && (!hasEnded(payment) || payment.refunds.length > 0)) {
    draft.record(event('PAYMENT_RECHECK_ASKED', { paymentId }));
  }
  return { result: null };
}

function barToAttempt(payment: Payment, nowMs: number): Problem | null {
  if (nowMs >= payment.expiresAtMs) return notPayable('The time to pay is up. Place a new order.');
  if (payment.attempts >= MAX_ATTEMPTS) {
    return notPayable(`A payment may be tried ${MAX_ATTEMPTS} times. Place a new order.`);
  }
  return unchargeable(payment.amount, payment.currency);
}

function notPayable(detail: string): Problem {
  return { code: 'NOT_PAYABLE', detail };
}
