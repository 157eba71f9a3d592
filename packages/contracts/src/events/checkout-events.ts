import { z } from 'zod';
import { quote } from '../api/quote.ts';
import { epochMs, money, units } from '../values.ts';
import { owner } from './parts.ts';

const ofCart = z.object({ cartId: z.string(), owner });

/** Normalised coupon codes, and the most points and store credit that the buyer wants to spend. */
export const cartChoices = z.object({
  coupons: z.array(z.string()),
  points: units,
  storeCredit: money,
});
export type CartChoices = z.infer<typeof cartChoices>;

/** Logged by commerce. */
export const checkoutEvents = {
  CART_CHOICES_SET: ofCart.extend({ choices: cartChoices }),
  /** The notes and metadata are its personal part, under the cart's id. */
  CART_NOTES_SET: ofCart.extend({ hasNotes: z.boolean() }),
  /** A checkout was refused because a campaign ran out, and the buyer was shown this total. */
  CART_REPRICED: ofCart.extend({ grandTotal: money }),
  /** `items` are its lines, held or expired. */
  CART_ABANDONED: ofCart.extend({
    idleSinceMs: epochMs,
    items: z.array(z.object({ productId: z.string(), quantity: units })),
  }),
  /** Follows an order's request in the same commit. It is what the buyer pays. */
  ORDER_PRICED: z.object({ orderId: z.string(), owner, quote }),
};

export const PUBLIC_CHECKOUT_EVENTS = {
  CART_ABANDONED: 'A cart with lines has been left unchanged for `carts.abandonedAfter`.',
};
