import { invalidField } from '@holdfast/contracts';
import type { ListingFacts, Problem, ProposedPrice, Viewer } from '@holdfast/contracts';
import { noSuchListing } from '../listings/visibility.ts';

/** Buyers may know of it, so they are told that it has ended, and not that there is none. */
export function wasPublished({ status }: ListingFacts): boolean {
  return status === 'active' || status === 'sold' || status === 'expired';
}

/** Why this person can neither bid nor make an offer. */
export function refusalOfBuyer(listing: ListingFacts, { owner }: Viewer): Problem | null {
  if (listing.owner === owner && listing.status !== 'deleted') {
    return { code: 'OWN_LISTING', detail: 'The listing is your own, so you cannot buy it.' };
  }
  return wasPublished(listing) ? null : noSuchListing(listing.listingId);
}

export function wrongCurrency(listing: ListingFacts, { currency }: ProposedPrice): Problem | null {
  if (currency === undefined || currency === listing.currency) return null;
  const expected = `Expected the listing's currency, ${listing.currency}`;
  return invalidField('currency', `${expected}, not ${JSON.stringify(currency)}`);
}
