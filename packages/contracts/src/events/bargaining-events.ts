import { z } from 'zod';
import { epochMs, money, units } from '../values.ts';
import { owner, ticket } from './parts.ts';

const id = z.string();
const ofListing = z.object({ listingId: id });

/** `owner` is the bidder. */
const ofBid = ofListing.extend({ bidId: id, owner, amount: money, currency: z.string() });

const leadingBid = z.object({ bidId: id, owner, amount: money });
export type LeadingBid = z.infer<typeof leadingBid>;

const ofOffer = ofListing.extend({
  offerId: id,
  buyer: owner,
  seller: owner,
  sentBy: z.enum(['buyer', 'seller']),
  amount: money,
  currency: z.string(),
});
export type OfferTerms = z.infer<typeof ofOffer>;

const ofClaim = ofListing.extend({ claimId: id, owner });

/** Logged by marketplace. */
export const bargainingEvents = {
  /** A null time calls the close off. */
  AUCTION_SCHEDULED: ofListing.extend({ endsAtMs: epochMs.nullable() }),
  BID_PLACED: ofBid.extend({ bidCount: units }),
  BID_OUTBID: ofBid.extend({ currentBid: money }),
  /** `leading` and `bidCount` are what is left. */
  BID_CANCELLED: ofBid.extend({ leading: leadingBid.nullable(), bidCount: units }),
  /** Gives a live bid its next lower or next higher one. */
  BID_LINKED: z.object({
    bidId: id,
    lower: id.nullable().optional(),
    higher: id.nullable().optional(),
  }),
  /** Its time is up, and inventory is asked for the leader's unit. */
  AUCTION_CLOSED: ofListing,
  AUCTION_DECIDED: ofListing.extend({ winningBidId: id.nullable() }),
  AUCTION_WON: ofBid.extend({ heldUntilMs: epochMs }),
  AUCTION_LOST: ofBid,
  /** The bidders of all higher bids than the next have been told the result. */
  BIDDERS_TOLD: ofListing.extend({ nextBidId: id.nullable() }),

  OFFER_MADE: ofOffer.extend({ parentOfferId: id.nullable(), expiresAtMs: epochMs }),
  OFFER_ACCEPTANCE_REQUESTED: z.object({ offerId: id, ticket }),
  OFFER_ACCEPTANCE_REFUSED: z.object({ offerId: id }),
  OFFER_ACCEPTED: ofOffer.extend({ heldUntilMs: epochMs }),
  OFFER_DECLINED: ofOffer,
  OFFER_COUNTERED: ofOffer.extend({ counterOfferId: id }),
  OFFER_EXPIRED: ofOffer,
  OFFER_CANCELLED: ofOffer,

  /** A claim without an offer is an auction's. */
  CLAIM_OPENED: ofClaim.extend({ offerId: id.nullable(), price: money }),
  CLAIM_CLOSED: ofClaim,
};

export const PUBLIC_BARGAINING_EVENTS = {
  BID_PLACED: 'A bid leads its auction.',
  BID_OUTBID: 'The bid of `owner` has lost the lead to somebody else.',
  BID_CANCELLED: 'A bid is taken back. `leading` is the highest one left.',
  AUCTION_WON: 'An auction has a winner, for whom the unit is held.',
  AUCTION_LOST: 'An auction has ended without this bidder winning. One for each such bidder.',
  OFFER_MADE: 'An offer or a counter-offer awaits its answer.',
  OFFER_ACCEPTED: 'An offer is accepted, and a unit is held for the buyer.',
  OFFER_DECLINED: 'The recipient has declined an offer.',
  OFFER_COUNTERED: 'The recipient has answered an offer with another.',
  OFFER_EXPIRED: 'An offer, or its listing, ran out of time.',
  OFFER_CANCELLED: 'An offer is withdrawn, or its listing is no longer for sale.',
};
