import { z } from 'zod';
import { ofPayment, paymentTerms, refundTerms } from './payment-events.ts';

/** Logged by commerce. */
export const settlementEvents = {
  PAYMENT_REQUESTED: paymentTerms,
  /** Its order is cancelled, so no attempt may begin, and one under way is to be stopped. */
  PAYMENT_WITHDRAWN: ofPayment,
  REFUND_REQUESTED: refundTerms.extend({ reason: z.enum(['cancellation', 'shortage', 'late']) }),
};

export const PUBLIC_SETTLEMENT_EVENTS = {};
