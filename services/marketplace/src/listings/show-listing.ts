import { toIsoTime, type ListingSummary, type ListingView, type Viewer } from '@holdfast/contracts';
import { personalData, type View } from '@holdfast/runtime/rules';
import { auctionOf } from '../auctions/auctions.ts';
import { favoriteCountOf } from '../favorites/counts.ts';
import { imagesOf } from '../images/images.ts';
import { contactId, listingViews, premiumOf, reviewId, type Listing } from './listings.ts';
import { isManagedBy } from './visibility.ts';

export function summaryOf(view: View, listing: Listing): ListingSummary {
  const { listingId: id, owner, status, title, price, currency, format } = listing;
  const isPremium = premiumOf(listing, view.nowMs) !== null;
  const [cover = null] = imagesOf(view, id);
  return { id, owner, status, title, price, currency, format, isPremium, cover };
}

export function viewOf(view: View, listing: Listing, viewer: Viewer): ListingView {
  const { listingId, description, categoryId, subcategoryId, locationId, attributes } = listing;
  const premium = premiumOf(listing, view.nowMs);
  const contact = viewer.isSignedIn ? view.get(personalData, contactId(listingId)) : undefined;
  const review = isManagedBy(listing, viewer)
    ? view.get(personalData, reviewId(listingId))
    : undefined;
  return {
    ...summaryOf(view, listing),
    description,
    categoryId,
    subcategoryId,
    locationId,
    attributes,
    condition: listing.condition,
    listingType: listing.listingType,
    quantity: listing.quantity,
    acceptOffers: listing.acceptOffers,
    contact: contact?.details.contact ?? null,
    reviewReason: review?.details.message ?? null,
    auction: auctionView(view, listing, viewer),
    premium: premium && { level: premium.level, until: toIsoTime(premium.untilMs) },
    viewCount: view.get(listingViews, listingId)?.viewCount ?? 0,
    favoriteCount: favoriteCountOf(view, listingId),
    createdAt: toIsoTime(listing.createdAtMs),
    updatedAt: toIsoTime(listing.updatedAtMs),
    expiresAt: toIsoTime(listing.expiresAtMs),
  };
}

function auctionView(view: View, listing: Listing, viewer: Viewer): ListingView['auction'] {
  const { listingId, auction } = listing;
  if (!auction) return null;
  const { startsAtMs, endsAtMs, ...prices } = auction;
  const { currentBid, bidCount, leader } = auctionOf(view, listingId);
  const window = { startsAt: toIsoTime(startsAtMs), endsAt: toIsoTime(endsAtMs) };
  const knowsLeader = leader === viewer.owner || isManagedBy(listing, viewer);
  return { ...prices, ...window, currentBid, bidCount, leader: knowsLeader ? leader : null };
}
