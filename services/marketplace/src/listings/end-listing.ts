import { SELLERS, type Input, type Payload } from '@holdfast/contracts';
import type { Decision, Draft } from '@holdfast/runtime/rules';
import { contactId, factsOf, hasEnded, listings, reviewId, type Listing } from './listings.ts';
import { recordListing } from './record-listing.ts';
import { noSuchListing, isManagedBy } from './visibility.ts';

/** A listing ends once. After that it can only be deleted. */
export function endListing(
  draft: Draft,
  listingId: string,
  status: 'sold' | 'expired' | 'deleted',
): void {
  const listing = draft.get(listings, listingId);
  if (!listing || listing.status === 'deleted') return;
  if (hasEnded(listing) && status !== 'deleted') return;
  recordListing(draft, { ...factsOf(listing), status });
  if (status !== 'deleted') return;
  draft.forgetPersonalData(contactId(listingId));
  draft.forgetPersonalData(reviewId(listingId));
}

export function deleteListing(draft: Draft, input: Input<'DELETE_LISTING'>): Decision<string> {
  const { listingId } = input;
  if (!isManagedBy(draft.get(listings, listingId), input)) {
    return { problem: noSuchListing(listingId) };
  }
  endListing(draft, listingId, 'deleted');
  return { result: listingId };
}

/** The time of the listing is up, or else that of its premium. */
export function keepDeadline(draft: Draft, listing: Listing): void {
  const hasExpired = draft.nowMs >= (listing.expiresAtMs ?? Infinity);
  if (hasExpired) endListing(draft, listing.listingId, 'expired');
  else recordListing(draft, { ...factsOf(listing), premium: null });
}

export function noteShipped(draft: Draft, { warehouseId, items }: Payload<'ORDER_SHIPPED'>): void {
  if (warehouseId !== SELLERS) return;
  for (const item of items) {
    const listing = draft.get(listings, item.productId);
    if (!listing) continue;
    const quantity = Math.max(0, listing.quantity - item.quantity);
    const status = quantity === 0 && !hasEnded(listing) ? 'sold' : listing.status;
    // A seller who ships more than the listing has left had those units after all.
    const excess = Math.max(0, item.quantity - listing.quantity);
    recordListing(draft, { ...factsOf(listing), quantity, status }, excess);
  }
}
