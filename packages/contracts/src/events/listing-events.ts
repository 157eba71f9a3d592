import { z } from 'zod';
import { epochMs, money, units } from '../values.ts';
import { owner } from './parts.ts';
import { ofPayment, paymentTerms, refundTerms } from './payment-events.ts';

/** The warehouse that stands for all sellers. No configured one may have this id. */
export const SELLERS = 'sellers';

export const listingStatus = z.enum([
  'pending_review',
  'active',
  'denied',
  'sold',
  'expired',
  'deleted',
]);
export const listingFormat = z.enum(['classified', 'fixed', 'auction']);
export const listingCondition = z.enum(['brand_new', 'used', 'other']);
export const listingType = z.enum(['sale', 'rent', 'service', 'job']);
export const premiumLevel = z.enum(['bronze', 'silver', 'gold']);

export const listingFacts = z.object({
  listingId: z.string(),
  /** The seller. */
  owner,
  status: listingStatus,
  title: z.string(),
  description: z.string(),
  price: money.nullable(),
  currency: z.string(),
  categoryId: z.string().nullable(),
  subcategoryId: z.string().nullable(),
  locationId: z.string().nullable(),
  attributes: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
  condition: listingCondition.nullable(),
  listingType,
  format: listingFormat,
  /** What the seller still has, including what is held or ordered. */
  quantity: units,
  acceptOffers: z.boolean(),
  auction: z
    .object({ startingPrice: money, bidIncrement: money, startsAtMs: epochMs, endsAtMs: epochMs })
    .nullable(),
  premium: z.object({ level: premiumLevel, untilMs: epochMs }).nullable(),
  createdAtMs: epochMs,
  expiresAtMs: epochMs.nullable(),
});
export type ListingFacts = z.infer<typeof listingFacts>;

/** Logged by marketplace. */
export const listingEvents = {
  /** `quantityDelta` is what the seller added or took away. Shipping is not in it. */
  LISTING_CHANGED: listingFacts.extend({ quantityDelta: z.int() }),
  PREMIUM_PAYMENT_REQUESTED: paymentTerms,
  PREMIUM_PAYMENT_WITHDRAWN: ofPayment,
  PREMIUM_REFUND_REQUESTED: refundTerms,
};

export const PUBLIC_LISTING_EVENTS = {};
