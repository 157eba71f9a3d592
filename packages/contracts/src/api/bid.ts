import { z } from 'zod';
import { isoTime, money, priceAmount, text } from '../values.ts';

export const bidStatus = z.enum(['ACTIVE', 'WON', 'LOST', 'CANCELLED']);

/** What a bid and an offer both say. */
export const proposedPrice = z.object({
  amount: priceAmount.refine((amount) => amount > 0, 'Expected at least 1'),
  /** If given, it must be the listing's. */
  currency: text(3).optional(),
});
export type ProposedPrice = z.infer<typeof proposedPrice>;

export const bid = z.object({
  id: z.string(),
  listingId: z.string(),
  /** Null for all but the bidder and admins. */
  bidder: z.string().nullable(),
  amount: money,
  currency: z.string(),
  status: bidStatus,
  isLeading: z.boolean(),
  createdAt: isoTime,
});
export type BidView = z.infer<typeof bid>;
