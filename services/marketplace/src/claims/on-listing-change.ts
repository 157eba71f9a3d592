import { event, type ListingFacts, type Problem } from '@holdfast/contracts';
import type { Draft, View } from '@holdfast/runtime/rules';
import { auctionOf, auctions } from '../auctions/auctions.ts';
import { offers, openOffers, termsOfOffer } from '../offers/offers.ts';

/** Bidders have bound themselves on these terms. */
export function frozenTerms(view: View, before: ListingFacts, after: ListingFacts): Problem | null {
  if (auctionOf(view, before.listingId).bidCount === 0) return null;
  const frozen = (what: string): Problem => ({
    code: 'WRONG_LISTING_STATE',
    detail: `The auction has a bid, so ${what} can no longer change.`,
  });
  const field = (['quantity', 'price'] as const).find((name) => before[name] !== after[name]);
  if (field) return frozen(`its ${field}`);
  const terms = ['startingPrice', 'bidIncrement', 'startsAtMs', 'endsAtMs'] as const;
  if (terms.some((name) => before.auction?.[name] !== after.auction?.[name])) {
    return frozen('its starting price, increment, start and end');
  }
  const needsReview = before.status === 'active' && after.status === 'pending_review';
  return needsReview ? frozen('what a moderator approved') : null;
}

export function onListingChanged(draft: Draft, listing: ListingFacts): void {
  keepAuctionInStep(draft, listing);
  endOffersIfOver(draft, listing);
}

/** An offer that is being accepted is left to inventory's answer. */
export function endOffersIfOver(draft: Draft, listing: ListingFacts): void {
  if (isAlive(listing)) return;
  const open = draft.get(openOffers, listing.listingId) ?? [];
  const type = listing.status === 'expired' ? 'OFFER_EXPIRED' : 'OFFER_CANCELLED';
  for (const offer of open.map(({ offerId }) => draft.get(offers, offerId))) {
    if (offer?.acceptance === null) draft.record(event(type, termsOfOffer(offer)));
  }
}

function keepAuctionInStep(draft: Draft, listing: ListingFacts): void {
  const { listingId } = listing;
  const auction = draft.get(auctions, listingId);
  if (auction && auction.stage !== 'open') return;
  const endsAtMs = isAlive(listing) ? (listing.auction?.endsAtMs ?? null) : null;
  if (endsAtMs === (auction?.dueAtMs ?? null)) return;
  if (endsAtMs === null && auction?.leading) {
    draft.record(event('AUCTION_DECIDED', { listingId, winningBidId: null }));
  } else draft.record(event('AUCTION_SCHEDULED', { listingId, endsAtMs }));
}

function isAlive({ status }: ListingFacts): boolean {
  return status === 'active' || status === 'pending_review';
}
