import { z } from 'zod';
import { positiveDuration } from './duration.ts';
import { httpUrl } from './warehouse-settings.ts';

/** How the keys that are made for the simulator begin. */
export const SIMULATED_KEY_PREFIX = 'sk_test_simulated_';

const stripe = z.strictObject({
  secretKey: z.string().min(1).max(500),
  webhookSecret: z.string().min(1).max(500),
  /** In place of Stripe's own address. */
  baseUrl: httpUrl
    .refine((url) => /^\w+:\/\/[^/?#@]+\/?$/.test(url), 'Expected only a scheme, host and port')
    .optional(),
});
export type StripeSettings = z.output<typeof stripe>;

/** Keys at the top of the settings. */
export const paymentSettings = {
  payments: z
    .strictObject({
      enabled: z.boolean().default(false),
      /** An order that is unpaid for this long is cancelled. */
      timeLimit: positiveDuration.prefault('30m'),
      stripe: stripe.optional(),
    })
    .prefault({}),
};

/** Stripe takes these only in tens or hundreds of their minor unit. */
const COARSE_AT_STRIPE = ['BHD', 'IQD', 'JOD', 'KWD', 'LYD', 'MGA', 'OMR', 'TND'];

export function requireChargeableCurrency(currency: string): void {
  if (!COARSE_AT_STRIPE.includes(currency)) return;
  throw new Error(
    `Stripe cannot charge or refund every amount of ${currency} exactly. ` +
      'Choose another currency, or turn payments.enabled off.',
  );
}
