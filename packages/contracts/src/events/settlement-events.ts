import { z } from 'zod';
import { money, units } from '../values.ts';
import { owner } from './parts.ts';
import { ofPayment, paymentTerms, refundTerms } from './payment-events.ts';

/** Of store credit or of points. */
export const ledgerEntry = z.object({
  entryId: z.string(),
  /** Negative where it leaves the account. */
  amount: z.int(),
  /** After this entry. */
  balance: z.int(),
  reason: z.enum(['earned', 'spent', 'returned', 'reversed', 'shortage', 'merge', 'adjustment']),
  orderId: z.string().nullable(),
  /** The operator's reason for an adjustment. */
  note: z.string().optional(),
});
export type LedgerEntry = z.infer<typeof ledgerEntry>;

const refundReason = z.enum(['cancellation', 'shortage', 'late']);

/**
 * `lines` and `charges` say what it is for. `amount`, `storeCredit` and `pointsValue` say how it
 * goes back, and have the same sum. A late payment has only its `amount`.
 */
export const grantedRefund = z.object({
  refundId: z.string(),
  reason: refundReason,
  lines: z.array(z.object({ productId: z.string(), amount: money })),
  /** Shipping and extra charges, with their VAT. */
  charges: money,
  /** In money. */
  amount: money,
  storeCredit: money,
  pointsValue: money,
  pointsReturned: units,
  /** Of those that the order earned. */
  pointsReversed: units,
});
export type GrantedRefund = z.infer<typeof grantedRefund>;

const ofOrder = z.object({ orderId: z.string(), owner });
const ofRefund = ofOrder.extend({ refundId: z.string() });

/** Logged by commerce. */
export const settlementEvents = {
  PAYMENT_REQUESTED: paymentTerms,
  /** Its order is cancelled, so no attempt may begin, and one under way is to be stopped. */
  PAYMENT_WITHDRAWN: ofPayment,
  REFUND_REQUESTED: refundTerms.extend({ reason: refundReason }),

  ORDER_PAYMENT_FAILED: ofOrder.extend({ code: z.string() }),
  ORDER_PAYMENT_RETRIED: ofOrder,
  ORDER_PAID: ofOrder.extend({ paymentId: z.string(), amount: money, currency: z.string() }),
  /** Its stock was committed, but it will never be released. */
  ORDER_WITHDRAWN: ofOrder.extend({ productIds: z.array(z.string()) }),

  ORDER_REFUND_GRANTED: ofOrder.extend({ ...grantedRefund.shape, currency: z.string() }),
  ORDER_REFUND_SUCCEEDED: ofRefund,
  ORDER_REFUND_FAILED: ofRefund.extend({ reason: z.string() }),
  ORDER_REFUND_RETRIED: ofRefund,
  /** An operator has paid it back by other means. */
  ORDER_REFUND_SETTLED: ofRefund,

  STORE_CREDIT_CHANGED: ledgerEntry.extend({ owner }),
  LOYALTY_POINTS_CHANGED: ledgerEntry.extend({ owner }),
};

export const PUBLIC_SETTLEMENT_EVENTS = {
  ORDER_PAID: 'The payment of an order has succeeded.',
  ORDER_REFUND_GRANTED: 'Some or all of what an order cost is owed back.',
  LOYALTY_POINTS_CHANGED: "A customer's ledger of points has a new entry.",
};
