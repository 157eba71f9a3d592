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
};

export const PUBLIC_PAYMENT_EVENTS = {};
