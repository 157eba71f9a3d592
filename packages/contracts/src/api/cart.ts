import { z } from 'zod';
import { metadata } from '../cart-metadata.ts';
import { pick } from '../events/parts.ts';
import { identifier, isoTime, LIMITS, lineQuantity, text, units } from '../values.ts';
import { PROMOTION_LIMITS, promotionCode } from './campaign.ts';
import { checkoutOptions } from './order.ts';
import { bill, lineTotals } from './quote.ts';

export const requestedLine = z.strictObject({
  productId: identifier,
  quantity: lineQuantity,
  batchId: identifier.optional(),
});
export type RequestedLine = z.infer<typeof requestedLine>;

export const requestedLines = z.array(requestedLine).min(1).max(LIMITS.lines);

export const directOrderOptions = checkoutOptions.extend({
  coupons: z.array(promotionCode).max(PROMOTION_LIMITS.couponsInCart).optional(),
});

/** A field that is given replaces the cart's, and null clears it. */
export const cartNotesChange = z.strictObject({
  notes: text(LIMITS.notesLength).nullable().optional(),
  metadata: metadata.nullable().optional(),
});

const expiredItem = z.object({
  productId: z.string(),
  sku: z.string(),
  name: z.string(),
  quantity: units,
});

export const cart = z.object({
  /** Null until the caller's first write. */
  id: z.string().nullable(),
  status: z.enum(['active', 'abandoned', 'checkedOut', 'convertedToOrder']),
  /** The order that it became. */
  orderId: z.string().nullable(),
  items: z.array(
    expiredItem.extend({
      ...lineTotals.shape,
      batches: z.array(pick),
      /** These two only for a unit that was won or agreed on, which has a deadline of its own. */
      claimId: z.string().optional(),
      expiresAt: isoTime.optional(),
    }),
  ),
  /** They count in no total. */
  expiredItems: z.array(expiredItem),
  /** When the holds end; null while nothing is held. */
  expiresAt: isoTime.nullable(),
  ...bill.shape,
  /** For the buyer, such as how much more earns free shipping. */
  messages: z.array(z.string()),
  notes: z.string().nullable(),
  metadata,
  /** From the shop's `decorateCart` hook. */
  extensions: z.record(z.string(), z.unknown()).optional(),
  /** The write was made, but this reply lacks the results of these hooks. */
  failedHooks: z.array(z.string()).optional(),
});
export type CartView = z.infer<typeof cart>;
