import type { Problem, Viewer } from '@holdfast/contracts';
import type { Listing } from './listings.ts';

export function isOpen(listing: Listing, nowMs: number): boolean {
  return listing.status === 'active' && nowMs < (listing.expiresAtMs ?? Infinity);
}

export function isVisible(
  listing: Listing | undefined,
  viewer: Viewer,
  nowMs: number,
): listing is Listing {
  return isManagedBy(listing, viewer) || (listing !== undefined && isOpen(listing, nowMs));
}

export function isManagedBy(listing: Listing | undefined, viewer: Viewer): boolean {
  if (!listing || listing.status === 'deleted') return false;
  return viewer.isModerator || listing.owner === viewer.owner;
}

export function noSuchListing(listingId: string): Problem {
  return { code: 'NOT_FOUND', detail: `There is no listing ${JSON.stringify(listingId)}.` };
}

export function wrongState({ status }: Listing, advice: string): Problem {
  return { code: 'WRONG_LISTING_STATE', detail: `The listing is ${status}. ${advice}` };
}
