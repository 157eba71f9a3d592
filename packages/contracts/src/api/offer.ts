import { z } from 'zod';
import { isoTime, LIMITS, money, text } from '../values.ts';
import { proposedPrice } from './bid.ts';

export const OFFER_LIMITS = { openOnListing: 500, lifetimeDays: 365 } as const;

export const offerStatus = z.enum([
  'PENDING',
  'ACCEPTED',
  'DECLINED',
  'COUNTERED',
  'EXPIRED',
  'CANCELLED',
]);
export type OfferStatus = z.infer<typeof offerStatus>;

export const offerRole = z.enum(['buyer', 'seller']);

export const newOffer = proposedPrice.extend({
  message: text(LIMITS.notesLength).nullish(),
  expiresAt: isoTime.nullish(),
});
export type NewOffer = z.infer<typeof newOffer>;

export const offer = z.object({
  id: z.string(),
  listingId: z.string(),
  buyer: z.string(),
  seller: z.string(),
  sentBy: offerRole,
  amount: money,
  currency: z.string(),
  message: z.string().nullable(),
  status: offerStatus,
  /** The offer that this one counters. */
  parentOfferId: z.string().nullable(),
  counterOfferId: z.string().nullable(),
  expiresAt: isoTime,
  /** Once accepted: until when the buyer can check out. */
  heldUntil: isoTime.nullable(),
  createdAt: isoTime,
});
export type OfferView = z.infer<typeof offer>;
