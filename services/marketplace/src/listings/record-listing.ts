import { event, type ListingFacts } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { replace } from '../categories/placement.ts';
import { onListingChanged } from '../claims/on-listing-change.ts';
import { cancelOpenPurchase } from '../premium/purchases.ts';
import { hasEnded, listings, mayBePremium } from './listings.ts';

/** Every change to a listing goes through here, so that all that hangs on it follows. */
export function recordListing(draft: Draft, after: ListingFacts, quantityDelta = 0): void {
  const { listingId, owner, status } = after;
  const before = draft.get(listings, listingId);
  draft.record(event('LISTING_CHANGED', { ...after, quantityDelta }));
  if (!before) {
    draft.record(event('LISTING_CREATED', { listingId, owner }));
  } else if (status !== before.status && !hasEnded(before)) {
    announce(draft, after);
  }
  replace(draft, placed(before), placed(after));
  if (!mayBePremium(after)) cancelOpenPurchase(draft, listingId);
  onListingChanged(draft, after);
}

function announce(draft: Draft, { listingId, owner, status }: ListingFacts): void {
  if (status === 'pending_review') return;
  if (status === 'active') draft.record(event('LISTING_PUBLISHED', { listingId, owner }));
  else if (status === 'denied') draft.record(event('LISTING_DENIED', { listingId, owner }));
  else draft.record(event('LISTING_ENDED', { listingId, owner, status }));
}

function placed(listing: ListingFacts | undefined): ListingFacts | null {
  return listing && listing.status !== 'deleted' ? listing : null;
}
