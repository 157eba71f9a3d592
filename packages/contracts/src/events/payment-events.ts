import { z } from 'zod';
import { epochMs, money } from '../values.ts';
import { owner } from './parts.ts';

/** `orderId` is null for a payment that is not for an order. */
export const ofPayment = z.object({ paymentId: z.string(), orderId: z.string().nullable(), owner });

/** What a service logs to have a payment opened, or part of one refunded. */
export const paymentTerms = ofPayment.extend({
  amount: money,
  currency: z.string(),
  description: z.string(),
  expiresAtMs: epochMs,
});
export const refundTerms = ofPayment.extend({ refundId: z.string(), amount: money });

const named = z.object({ paymentId: z.string() });

/** Logged by payments. */
export const paymentEvents = {
  /** Once for a payment, even after it was withdrawn. */
  PAYMENT_SUCCEEDED: ofPayment.extend({ amount: money, currency: z.string() }),
  /** An attempt failed, and the buyer may try again. */
  PAYMENT_FAILED: ofPayment.extend({ code: z.string(), message: z.string() }),
  /** The buyer has begun an attempt. */
  PAYMENT_ATTEMPTED: ofPayment,
  REFUND_SUCCEEDED: refundTerms,
  /** It may follow `REFUND_SUCCEEDED`, and then takes an operator. */
  REFUND_FAILED: refundTerms.extend({ reason: z.string() }),

  PAYMENT_OPENED: paymentTerms,
  CONFIRMATION_QUEUED: named.extend({ paymentMethodId: z.string(), returnUrl: z.string() }),
  INTENT_CREATED: named.extend({ intentId: z.string() }),
  /** Stripe has the attempt, and waits for the buyer or the bank. */
  INTENT_WAITING: named.extend({ status: z.enum(['requiresAction', 'processing']) }),
  /** It was withdrawn while its intent could still succeed. */
  PAYMENT_STOPPING: named,
  /** It can no longer succeed. */
  PAYMENT_CANCELLED: ofPayment,
  PAYMENT_RECHECK_ASKED: named,
  /** A turn of calls to Stripe has ended. With `keySpent`, an error is stored under its key. */
  PAYMENT_CHECKED: named.extend({
    nextAtMs: epochMs.nullable(),
    error: z.string().nullable(),
    keySpent: z.boolean(),
  }),
  /** Again for each retry by an operator. */
  REFUND_QUEUED: refundTerms,
  /** It had failed, and an operator has paid it back by other means. */
  REFUND_SETTLED: named.extend({ refundId: z.string() }),
};

export const PUBLIC_PAYMENT_EVENTS = {
  PAYMENT_SUCCEEDED: 'A payment is charged. One that came too late is then refunded.',
  PAYMENT_FAILED: 'An attempt to pay failed, and the buyer may try again.',
  REFUND_SUCCEEDED: 'Stripe has made a refund.',
  REFUND_FAILED: 'A refund failed, perhaps after it had succeeded, and waits for an operator.',
};
