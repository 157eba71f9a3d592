import { event, insufficientStock, type Input } from '@holdfast/contracts';
import { existing, type Decision, type Draft } from '@holdfast/runtime/rules';
import { requestClaim } from '../claims/claims.ts';
import { endOffersIfOver } from '../claims/on-listing-change.ts';
import { listings } from '../listings/listings.ts';
import { offers, termsOfOffer } from './offers.ts';
import { notOnSale, withOpenOffer } from './open-offer.ts';

/** Only inventory knows whether a unit is free, so its answer settles the command. */
export function acceptOffer(
  draft: Draft,
  input: Input<'ACCEPT_OFFER'>,
  ticket: string,
  claimLifetimeMs: number,
): Decision<string> {
  return withOpenOffer(draft, input, 'recipient', ({ offerId, listingId, buyer, amount }) => {
    const problem = notOnSale(existing(draft, listings, listingId), draft.nowMs);
    if (problem) return { problem };
    draft.record(event('OFFER_ACCEPTANCE_REQUESTED', { offerId, ticket }));
    requestClaim(draft, { listingId, owner: buyer, price: amount, offerId }, claimLifetimeMs);
    return { deferred: true };
  });
}

export function completeAcceptance(draft: Draft, offerId: string, heldUntilMs: number): void {
  const offer = existing(draft, offers, offerId);
  if (offer.acceptance === null) return;
  draft.record(event('OFFER_ACCEPTED', { ...termsOfOffer(offer), heldUntilMs }));
  draft.settle(offer.acceptance, { result: offerId });
}

/** The offer stays open, since a cart may yet let the unit go. */
export function refuseAcceptance(draft: Draft, offerId: string): void {
  const { listingId, acceptance } = existing(draft, offers, offerId);
  if (acceptance === null) return;
  draft.record(event('OFFER_ACCEPTANCE_REFUSED', { offerId }));
  const problem = insufficientStock({ productId: listingId, requested: 1, available: 0 });
  draft.settle(acceptance, { problem });
  endOffersIfOver(draft, existing(draft, listings, listingId));
}
