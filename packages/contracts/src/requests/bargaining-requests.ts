import { z } from 'zod';
import { bid, proposedPrice } from '../api/bid.ts';
import { newOffer, offer, offerRole, offerStatus } from '../api/offer.ts';
import { pageOf, pageRequest } from '../api/paging.ts';
import { viewer } from '../api/viewer.ts';
import { identifier } from '../values.ts';

const service = 'marketplace';
const ofListing = z.object({ viewer, listingId: identifier });
const ofBid = ofListing.extend({ bidId: identifier });
const ofOffer = z.object({ viewer, offerId: identifier });

export const BARGAINING_COMMANDS = {
  PLACE_BID: { service, input: ofListing.extend(proposedPrice.shape), output: bid },
  CANCEL_BID: { service, input: ofBid, output: bid },
  MAKE_OFFER: { service, input: ofListing.extend(newOffer.shape), output: offer },
  /** Waits for inventory to hold the unit. */
  ACCEPT_OFFER: { service, input: ofOffer, output: offer },
  DECLINE_OFFER: { service, input: ofOffer, output: offer },
  /** Gives the new offer. */
  COUNTER_OFFER: { service, input: ofOffer.extend(newOffer.shape), output: offer },
  WITHDRAW_OFFER: { service, input: ofOffer, output: offer },
} as const;

/** Every list is newest first. */
export const BARGAINING_QUERIES = {
  GET_BID: { service, input: ofBid, output: bid },
  LIST_BIDS: { service, input: ofListing.extend(pageRequest.shape), output: pageOf(bid) },
  LIST_OWN_BIDS: { service, input: pageRequest.extend({ viewer }), output: pageOf(bid) },
  GET_OFFER: { service, input: ofOffer, output: offer },
  LIST_OFFERS: {
    service,
    input: pageRequest.extend({
      viewer,
      listingId: identifier.optional(),
      role: offerRole.optional(),
      status: z.array(offerStatus).optional(),
    }),
    output: pageOf(offer),
  },
} as const;
