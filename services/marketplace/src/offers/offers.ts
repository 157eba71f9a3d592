import type { OfferStatus, OfferTerms, Problem, Viewer } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

export interface Offer extends OfferTerms {
  sequence: number;
  status: OfferStatus;
  parentOfferId: string | null;
  counterOfferId: string | null;
  madeAtMs: number;
  expiresAtMs: number;
  heldUntilMs: number | null;
  /** The ticket of the command that waits for inventory. Meanwhile the offer does not expire. */
  acceptance: string | null;
}

export const offers = defineTable<Offer>({
  name: 'offers',
  key: ['offerId'],
  opens: {
    OFFER_MADE: (made, { position, timestamp }) => ({
      ...made,
      sequence: position,
      status: 'PENDING',
      counterOfferId: null,
      madeAtMs: timestamp,
      heldUntilMs: null,
      acceptance: null,
    }),
  },
  evolve: {
    OFFER_ACCEPTANCE_REQUESTED: (offer, { ticket }) => ({ ...offer, acceptance: ticket }),
    OFFER_ACCEPTANCE_REFUSED: (offer) => ({ ...offer, acceptance: null }),
    OFFER_ACCEPTED: (offer, { heldUntilMs }) => ({
      ...offer,
      status: 'ACCEPTED',
      acceptance: null,
      heldUntilMs,
    }),
    OFFER_COUNTERED: (offer, { counterOfferId }) => ({
      ...offer,
      status: 'COUNTERED',
      counterOfferId,
    }),
    OFFER_DECLINED: (offer) => ({ ...offer, status: 'DECLINED' }),
    OFFER_EXPIRED: (offer) => ({ ...offer, status: 'EXPIRED' }),
    OFFER_CANCELLED: (offer) => ({ ...offer, status: 'CANCELLED' }),
  },
  columns: {
    sequence: ({ sequence }) => sequence,
    listing_id: ({ listingId }) => listingId,
    buyer: ({ buyer }) => buyer,
    seller: ({ seller }) => seller,
    parties: ({ buyer, seller }) => [buyer, seller],
    status: ({ status }) => status,
  },
  dueAtMs: ({ status, acceptance, expiresAtMs }) =>
    status === 'PENDING' && acceptance === null ? expiresAtMs : null,
});

type OpenOffers = { offerId: string; buyer: string }[];

/** A listing's pending offers. */
export const openOffers = defineTable<OpenOffers>({
  name: 'open_offers',
  key: ['listingId'],
  opens: { OFFER_MADE: () => [] },
  evolve: {
    OFFER_MADE: (open, { offerId, buyer }) => [...open, { offerId, buyer }],
    OFFER_ACCEPTED: without,
    OFFER_COUNTERED: without,
    OFFER_DECLINED: without,
    OFFER_EXPIRED: without,
    OFFER_CANCELLED: without,
  },
});

function without(open: OpenOffers, ended: OfferTerms): OpenOffers | undefined {
  const left = open.filter(({ offerId }) => offerId !== ended.offerId);
  return left.length > 0 ? left : undefined;
}

export function termsOfOffer(offer: OfferTerms): OfferTerms {
  const { listingId, offerId, buyer, seller, sentBy, amount, currency } = offer;
  return { listingId, offerId, buyer, seller, sentBy, amount, currency };
}

export function maySee({ buyer, seller }: Offer, { owner, isAdmin }: Viewer): boolean {
  return isAdmin || owner === buyer || owner === seller;
}

export function noSuchOffer(offerId: string): Problem {
  return { code: 'NOT_FOUND', detail: `You have no offer ${JSON.stringify(offerId)}.` };
}
