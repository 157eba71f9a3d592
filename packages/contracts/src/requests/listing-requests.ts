import { z } from 'zod';
import { listing, listingChanges, listingFilters, listingReview } from '../api/listing.ts';
import { newListing, premiumPlan, premiumPurchase } from '../api/listing.ts';
import { pageOf, pageRequest } from '../api/paging.ts';
import { viewer } from '../api/viewer.ts';
import { premiumLevel } from '../events/listing-events.ts';
import { identifier } from '../values.ts';

const service = 'marketplace';
const ofListing = viewer.extend({ listingId: identifier });

export const LISTING_COMMANDS = {
  CREATE_LISTING: { service, input: viewer.extend({ terms: newListing }), output: listing },
  CHANGE_LISTING: {
    service,
    input: ofListing.extend({ changes: listingChanges }),
    output: listing,
  },
  REVIEW_LISTING: { service, input: ofListing.extend(listingReview.shape), output: listing },
  DELETE_LISTING: { service, input: ofListing, output: listing },
  ORDER_PREMIUM: {
    service,
    input: ofListing.extend({ level: premiumLevel }),
    output: premiumPurchase,
  },
} as const;

export const LISTING_QUERIES = {
  /** It counts as a view, unless the seller or a moderator asks. */
  GET_LISTING: { service, input: ofListing, output: listing },
  /** Premium first, and then the newest. */
  LIST_LISTINGS: {
    service,
    input: viewer.extend({ ...pageRequest.shape, filters: listingFilters }),
    output: pageOf(listing),
  },
  /** The latest purchase for a listing. */
  GET_PREMIUM: { service, input: ofListing, output: premiumPurchase },
  LIST_PREMIUM_PLANS: { service, input: z.object({}), output: pageOf(premiumPlan) },
} as const;
