import type { Payload, Problem } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

type BidTerms = Payload<'AUCTION_LOST'>;

/** An auction's live bids are a chain, so that none of its rules has to search them. */
export interface Bid extends BidTerms {
  sequence: number;
  placedAtMs: number;
  isCancelled: boolean;
  lower: string | null;
  higher: string | null;
}

export const bids = defineTable<Bid>({
  name: 'bids',
  key: ['bidId'],
  opens: {
    BID_PLACED: (placed, { position, timestamp }) => ({
      ...termsOfBid(placed),
      sequence: position,
      placedAtMs: timestamp,
      isCancelled: false,
      lower: null,
      higher: null,
    }),
  },
  evolve: {
    BID_LINKED: (bid, { lower = bid.lower, higher = bid.higher }) => ({ ...bid, lower, higher }),
    BID_CANCELLED: (bid) => ({ ...bid, isCancelled: true, lower: null, higher: null }),
  },
  columns: {
    sequence: ({ sequence }) => sequence,
    listing_id: ({ listingId }) => listingId,
    owner: ({ owner }) => owner,
    cancelled: ({ isCancelled }) => isCancelled,
  },
});

/** Whoever bid several times hears the result once. */
export const toldBidders = defineTable<{ bidId: string }>({
  name: 'told_bidders',
  key: ['listingId', 'owner'],
  opens: { AUCTION_WON: ({ bidId }) => ({ bidId }), AUCTION_LOST: ({ bidId }) => ({ bidId }) },
});

export function termsOfBid({ listingId, bidId, owner, amount, currency }: BidTerms): BidTerms {
  return { listingId, bidId, owner, amount, currency };
}

export function noSuchBid(bidId: string): Problem {
  return { code: 'NOT_FOUND', detail: `You have no bid ${JSON.stringify(bidId)} on this listing.` };
}
