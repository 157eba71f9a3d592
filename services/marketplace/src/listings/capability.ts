import { ProblemError, type ListingView, type Settings, type Viewer } from '@holdfast/contracts';
import { onDeadline, type Capability, type Reader } from '@holdfast/runtime/rules';
import { deleteListing, keepDeadline, noteShipped } from './end-listing.ts';
import { findListing, findListings } from './find-listings.ts';
import { listings, listingViews, sellers } from './listings.ts';
import { reviewListing } from './review-listing.ts';
import { viewOf } from './show-listing.ts';
import { noSuchListing } from './visibility.ts';
import { changeListing, createListing } from './write-listing.ts';

export function listingsCapability(
  settings: Settings,
  onView: (listingId: string) => void,
): Capability {
  return {
    tables: [listings, sellers, listingViews],
    commands: {
      CREATE_LISTING: { decide: (draft, input) => createListing(draft, input, settings), present },
      CHANGE_LISTING: { decide: (draft, input) => changeListing(draft, input, settings), present },
      REVIEW_LISTING: { decide: reviewListing, present },
      DELETE_LISTING: { decide: deleteListing, present },
    },
    queries: {
      async GET_LISTING(reader, input) {
        const listing = await findListing(reader, input);
        if (listing.status === 'active' && !input.isModerator && listing.owner !== input.owner)
          onView(listing.id);
        return listing;
      },
      LIST_LISTINGS: findListings,
    },
    reactions: { ORDER_SHIPPED: noteShipped },
    deadlines: [onDeadline(listings, keepDeadline)],
  };
}

async function present(reader: Reader, viewer: Viewer, listingId: string): Promise<ListingView> {
  const listing = await reader.get(listings, listingId);
  if (!listing) throw new ProblemError(noSuchListing(listingId));
  return reader.read((view) => viewOf(view, listing, viewer));
}
