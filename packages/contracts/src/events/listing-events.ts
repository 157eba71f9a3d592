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

export const premiumStatus = z.enum(['pending', 'processing', 'paid', 'canceled']);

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

const ofListing = z.object({ listingId: z.string(), owner });

/** Logged by marketplace. */
export const listingEvents = {
  /** `quantityDelta` is what the seller added or took away. Shipping is not in it. */
  LISTING_CHANGED: listingFacts.extend({ quantityDelta: z.int() }),
  LISTING_CREATED: ofListing,
  LISTING_PUBLISHED: ofListing,
  LISTING_DENIED: ofListing,
  LISTING_ENDED: ofListing.extend({
    status: listingStatus.extract(['sold', 'expired', 'deleted']),
  }),
  /** The moderator's reason is its personal part. */
  LISTING_REVIEWED: ofListing.extend({ decision: z.enum(['approve', 'deny']), by: owner }),
  /** The details are its personal part. */
  LISTING_CONTACT_SET: ofListing,
  /** `views` are those since the last such event. */
  LISTING_VIEWS_COUNTED: z.object({ listingId: z.string(), views: units }),

  /** `expiresAtMs` ends the time to pay. */
  PREMIUM_ORDERED: ofListing.extend({
    paymentId: z.string(),
    level: premiumLevel,
    durationMs: z.int(),
    amount: money,
    currency: z.string(),
    expiresAtMs: epochMs,
  }),
  PREMIUM_STATUS_CHANGED: z.object({ paymentId: z.string(), status: premiumStatus }),
  PREMIUM_PAYMENT_REQUESTED: paymentTerms,
  PREMIUM_PAYMENT_WITHDRAWN: ofPayment,
  PREMIUM_REFUND_REQUESTED: refundTerms,
};

export const PUBLIC_LISTING_EVENTS = {
  LISTING_CREATED: 'A seller has made a listing, which waits for review.',
  LISTING_PUBLISHED: 'A listing has become active, for the first time or after a change.',
  LISTING_DENIED: 'A moderator has denied a listing.',
  LISTING_ENDED: 'A listing is sold, expired or deleted. It ends once.',
};
