import { z } from 'zod';
import { money } from '../values.ts';
import { positiveDuration } from './duration.ts';

/** Keys at the top of the settings. */
export const checkoutSettings = {
  checkout: z
    .strictObject({
      /** The least `subtotal`, so that no discount takes an order below it. */
      minimumOrderValue: money.default(0),
      requireShippingAddress: z.boolean().default(false),
      orderNumberPrefix: z
        .string()
        .regex(/^[\w#./-]{0,20}$/, 'Expected at most 20 letters, digits or any of # . / _ -')
        .default('ORD-'),
    })
    .prefault({}),
  carts: z
    .strictObject({
      guests: z.boolean().default(true),
      /** Without it, no cart is ever abandoned. */
      abandonedAfter: positiveDuration.optional(),
    })
    .prefault({}),
};
