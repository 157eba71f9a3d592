import { event, type Payload } from '@holdfast/contracts';
import { rowId, type Draft, type View } from '@holdfast/runtime/rules';
import { declareNoWinner, declareWinner, expireUnsold } from '../auctions/close-auction.ts';
import { factsOf, hasEnded, listings } from '../listings/listings.ts';
import { recordListing } from '../listings/record-listing.ts';
import { completeAcceptance, refuseAcceptance } from '../offers/accept-offer.ts';
import { claims, type Claim } from './claims.ts';

export function onClaimHeld(draft: Draft, held: Payload<'CLAIM_HELD'>): void {
  const claim = claimOf(draft, held);
  if (!claim) return;
  const { claimId, listingId, owner, price, offerId } = claim;
  const { expiresAtMs } = held;
  draft.record(event('CLAIM_GRANTED', { claimId, listingId, owner, price, expiresAtMs }));
  if (offerId === null) return declareWinner(draft, listingId, expiresAtMs);
  completeAcceptance(draft, offerId, expiresAtMs);
  outlastClaim(draft, listingId, expiresAtMs);
}

/** An expired listing cannot be bought, and the buyer was promised this long. */
function outlastClaim(draft: Draft, listingId: string, expiresAtMs: number): void {
  const listing = draft.get(listings, listingId);
  if (!listing || hasEnded(listing) || (listing.expiresAtMs ?? Infinity) >= expiresAtMs) return;
  recordListing(draft, { ...factsOf(listing), expiresAtMs });
}

/** An auction has no second winner. */
export function onSaleUndone(draft: Draft, { items }: { items: { productId: string }[] }): void {
  for (const { productId } of items) {
    if (draft.get(listings, productId)?.format === 'auction') expireUnsold(draft, productId);
  }
}

export function onClaimRefused(draft: Draft, refused: Payload<'CLAIM_REFUSED'>): void {
  const claim = claimOf(draft, refused);
  if (!claim) return;
  close(draft, claim);
  if (claim.offerId === null) declareNoWinner(draft, claim.listingId);
  else refuseAcceptance(draft, claim.offerId);
}

export function onClaimEnded(draft: Draft, ended: Payload<'CLAIM_ENDED'>): void {
  const claim = claimOf(draft, ended);
  if (!claim) return;
  close(draft, claim);
  if (claim.offerId === null && ended.reason !== 'ordered') expireUnsold(draft, claim.listingId);
}

function claimOf(view: View, answer: Payload<'CLAIM_REFUSED'>): Claim | null {
  const claim = view.get(claims, rowId(answer.listingId, answer.owner));
  return claim?.claimId === answer.claimId ? claim : null;
}

function close(draft: Draft, { claimId, listingId, owner }: Claim): void {
  draft.record(event('CLAIM_CLOSED', { claimId, listingId, owner }));
}
