import { z } from 'zod';
import { identifier, isoTime, money, text } from '../values.ts';

export const paymentAttempt = z.strictObject({
  paymentMethodId: identifier.regex(/^pm_\w+$/, 'Expected the id of a payment method: pm_…'),
  returnUrl: text(2000)
    .refine((url) => /^https?:\/\//.test(url) && URL.canParse(url), 'Expected an http or https URL')
    .describe('Where the buyer comes back to after 3-D Secure.'),
});
export type PaymentAttempt = z.infer<typeof paymentAttempt>;

export const paymentStatus = z.enum([
  'pending',
  'processing',
  'requiresAction',
  'failed',
  'succeeded',
  'cancelled',
]);
export type PaymentStatus = z.infer<typeof paymentStatus>;

export const paymentRefund = z.object({
  id: z.string(),
  amount: money,
  status: z.enum(['pending', 'succeeded', 'failed', 'settled']),
  failureReason: z.string().nullable(),
});
export type PaymentRefund = z.infer<typeof paymentRefund>;

export const payment = z.object({
  id: z.string(),
  orderId: z.string().nullable(),
  status: paymentStatus,
  amount: money,
  currency: z.string(),
  amountRefunded: money,
  nextAction: z
    .object({ type: z.literal('redirect'), url: z.string() })
    .nullable()
    .describe('Where to send the buyer for 3-D Secure. Lists leave it null.'),
  failure: z.object({ code: z.string(), message: z.string() }).nullable(),
  refunds: z.array(paymentRefund),
  createdAt: isoTime,
  expiresAt: isoTime,
});
export type Payment = z.infer<typeof payment>;

export const paymentRecord = payment.extend({
  intentId: z.string().nullable().describe("The id of Stripe's payment intent."),
  error: z.string().nullable().describe('Why the last call to Stripe failed, until one succeeds.'),
});
export type PaymentRecord = z.infer<typeof paymentRecord>;

export const paymentFilter = z.enum([...paymentStatus.options, 'refundFailed']);

export const paymentProvider = z.object({
  name: z.literal('stripe'),
  mode: z.enum(['simulated', 'test', 'live']),
});

export const STRIPE_WEBHOOK_PATH = '/v1/payments/stripe/webhook';

/** Only what names the payment is read. */
export const stripeEvent = z.looseObject({
  data: z.looseObject({
    object: z.looseObject({
      metadata: z.looseObject({ holdfastPaymentId: identifier.optional() }).nullish(),
    }),
  }),
});
