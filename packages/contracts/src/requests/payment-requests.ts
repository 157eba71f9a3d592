import { z } from 'zod';
import { pageOf, pageRequest } from '../api/paging.ts';
import { payment, paymentAttempt, paymentFilter, paymentProvider } from '../api/payment.ts';
import { paymentRecord } from '../api/payment.ts';
import { owner } from '../events/parts.ts';
import { identifier } from '../values.ts';

const service = 'payments';
const named = z.object({ paymentId: identifier });
/** A null owner is an operator, who may see anyone's. */
const seenBy = { owner: owner.nullable() };

export const PAYMENT_COMMANDS = {
  PAY_ORDER: {
    service,
    input: z.object({ ...seenBy, orderId: identifier, ...paymentAttempt.shape }),
    output: payment,
  },
  PAY_PAYMENT: {
    service,
    input: named.extend({ ...seenBy, ...paymentAttempt.shape }),
    output: payment,
  },
  /** Stripe says that something has changed, so the payment is read from it again. */
  RECHECK_PAYMENT: { service, input: named, output: z.object({}) },
  RETRY_REFUND: { service, input: named.extend({ refundId: identifier }), output: paymentRecord },
} as const;

export const PAYMENT_QUERIES = {
  GET_PAYMENT: { service, input: named.extend(seenBy), output: payment },
  /** Newest first. */
  LIST_PAYMENTS: {
    service,
    input: pageRequest.extend({ status: paymentFilter.optional() }),
    output: pageOf(paymentRecord),
  },
  GET_PAYMENT_PROVIDER: { service, input: z.object({}), output: paymentProvider },
} as const;
